using MooringSim.Analysis;
using MooringSim.Reliability;
using MooringSim.Tests;

namespace MooringSim.Benchmarks;

/// <summary>The tilted estimate beside a plain count of whole storms, in a climate narrow enough to count in.</summary>
internal static class CountBenchmark
{
    public static void Run(RiskMooring mooring, int storms)
    {
        using var sweeper = new Sweeper(new QuietListener(Console.Error.WriteLine));
        LineLoads[] plain = RiskMooring.PlainLoads(mooring.Narrow(target: 1e-2), storms, sweeper);
        foreach (double probability in (double[])[1e-2, 1e-3])
        {
            RiskAnswer answer = RiskAnalysis.Run(
                mooring.Narrow(probability).Resolved(),
                sweeper,
                Console.Error.WriteLine
            )!;
            double tension = answer.AtTarget.Value;
            Interval tilted = answer.Followed.Tension.Exceedance(tension).Interval;
            int passed = plain.Count(storm => storm[answer.Plan.Followed] > tension);
            Interval counted = Interval.OfCount(passed, storms);
            Console.WriteLine(
                $"{mooring.Name}: {answer.Method} give {tension:F0} kN for {probability} ({Show(tilted)}). "
                    + $"{passed} of {storms} plain storms pass it: {(double)passed / storms:G3} ({Show(counted)})."
            );
        }
    }

    private static string Show(Interval interval) => $"{interval.Lower:G3} to {interval.Upper:G3}";
}
