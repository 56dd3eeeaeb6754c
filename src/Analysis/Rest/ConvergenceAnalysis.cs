using MathNet.Numerics.Statistics;

namespace MooringSim.Analysis;

/// <summary>A line's maximum and standard deviation of tension, kN.</summary>
internal readonly record struct TensionSpread(double Maximum, double Deviation);

internal sealed record LineConvergence(string Line, TensionSpread Usual, TensionSpread Fine)
{
    private const double LargestSoundChange = 0.02;

    public double MaximumChange => Fine.Maximum / Usual.Maximum - 1;

    public double DeviationChange => Fine.Deviation / Usual.Deviation - 1;

    public bool IsUnsettled => Math.Abs(MaximumChange) > LargestSoundChange;
}

/// <param name="Storm">What was simulated; absent under a given motion.</param>
internal sealed record ConvergenceAnswer(Scenario? Storm, IReadOnlyList<LineConvergence> Lines);

/// <summary>How the tensions change at half the mesh and step.</summary>
internal static class ConvergenceAnalysis
{
    public const int Seeds = 16;
    private const double MostWaves = 120;

    private static readonly Scheme Halved = Scheme.Finer with { StepScale = 0.5 };

    public static ConvergenceAnswer InStorm(Scenario scenario, ISimulator simulator)
    {
        double duration = Math.Min(
            scenario.Case.Settings.Duration,
            MostWaves * (scenario.Storm.Sea.Waves?.PeakPeriod ?? 15)
        );
        Case system = scenario.Case with { Settings = scenario.Case.Settings with { Duration = duration } };
        TensionSpread[] Simulate(Scheme scheme)
        {
            SeedResults results = simulator.Try(scenario with { Case = system, Scheme = scheme }, Seeds);
            if (results.Failures.Any())
            {
                throw new SimulationException("a seed of the convergence check diverged.");
            }

            double Mean(Statistic statistic, int line) => results.Column(statistic, line).Average();
            return
            [
                .. system.Lines.Select(
                    (_, line) =>
                        new TensionSpread(Mean(Statistic.TensionMaximum, line), Mean(Statistic.TensionDeviation, line))
                ),
            ];
        }

        return new ConvergenceAnswer(scenario with { Case = system }, Compare(system, Simulate));
    }

    public static ConvergenceAnswer UnderMotion(Case system, Motion motion)
    {
        TensionSpread Spread(double[] tensions) => new(tensions.Max() / 1000, tensions.StandardDeviation() / 1000);
        return new ConvergenceAnswer(
            Storm: null,
            Compare(system, scheme => [.. Drive.Run(system, motion, scheme: scheme).Select(Spread)])
        );
    }

    private static LineConvergence[] Compare(Case system, Func<Scheme, TensionSpread[]> simulate)
    {
        TensionSpread[] usual = simulate(Scheme.Usual);
        TensionSpread[] fine = simulate(Halved);
        IEnumerable<int> present = Enumerable.Range(0, system.Lines.Count).Where(line => !system.Lines[line].IsRemoved);
        return [.. present.Select(line => new LineConvergence(system.Lines[line].Name, usual[line], fine[line]))];
    }
}
