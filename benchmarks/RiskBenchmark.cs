using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Reliability;
using MooringSim.Simulation;

namespace MooringSim.Benchmarks;

/// <summary>
/// What the sampling of <c>risk</c> gains, and whether plain sampling and the long-term grid agree with it.
/// </summary>
internal static class RiskBenchmark
{
    private const double Years = 10_000;

    /// <summary>
    /// Plain sampling takes only seas above this normal variate of the height, to be affordable. It therefore reads
    /// low: on Midgard, by about 4 % at 10 years and 2 % at 30.
    /// </summary>
    private const double LowestVariate = 3.6;
    private const int PlainStorms = 768;

    /// <param name="riskPath">
    /// The results of a risk analysis that follows one line, in a climate without sectors.
    /// </param>
    /// <param name="gridPath">Those of a long-term study of the same line and climate.</param>
    public static void Run(string riskPath, string gridPath)
    {
        Results results = ResultsReader.Read(riskPath);
        RiskPlan plan = StoredRisk.In(results)!;
        var risk = new RiskAnswer(plan, results.Environments);
        WeightedEstimate level = risk.Followed.Tension.ReturnLevel(Years);
        double error = risk.Followed.Tension.Exceedance(level.Value).Precision / Interval.Reach;
        double plain = Years * plan.Climate.StatesPerYear / (error * error);
        Console.WriteLine(
            $"risk: {Show(level.Value, level.Interval)} from {risk.Storms:F0} storms. "
                + $"Plain sampling would need {plain:G2}, or {plain / risk.Storms:G2} times as many."
        );

        Results grid = ResultsReader.Read(gridPath);
        LongTermAnswer integral = LongTermAnalysis.Run(
            new LongTermPlan(
                StoredStudy.Read(grid)!,
                grid.Environments,
                plan.Case.Lines[plan.Line!.Value].Name,
                new FailureSettings()
            )
        );
        int storms = grid.Environments.Sum(environment => environment.Seeds.Seeds.Count);
        foreach (ReturnLevel own in integral.Levels)
        {
            WeightedEstimate direct = risk.Followed.Tension.ReturnLevel(own.Years);
            double gain =
                storms * Math.Pow(own.Tension.Interval.HalfWidth / direct.Interval.HalfWidth, 2) / risk.Storms;
            Console.WriteLine(
                $"{own.Years} years: risk {Show(direct.Value, direct.Interval)}, "
                    + $"grid {Show(own.Tension.Value, own.Tension.Interval)}. "
                    + $"The grid needs {gain:F1} times the storms for the same interval."
            );
        }

        WeightedMaxima sampled = SamplePlainly(plan);
        foreach (double years in (double[])[10, 30])
        {
            WeightedEstimate direct = risk.Followed.Tension.ReturnLevel(years);
            WeightedEstimate counted = sampled.ReturnLevel(years);
            Console.WriteLine(
                $"{years} years: risk {Show(direct.Value, direct.Interval)}, "
                    + $"plain sampling {Show(counted.Value, counted.Interval)}."
            );
        }
    }

    private static string Show(double tension, Interval interval) =>
        $"{tension:F0} kN ({interval.Lower:F0} to {interval.Upper:F0})";

    private static WeightedMaxima SamplePlainly(RiskPlan plan)
    {
        const int FirstSeed = 1_000_000;
        Random random = Draws.From(FirstSeed);
        var high = new NormalBin(LowestVariate, Proposal.HighestVariate);
        ClimateDraw[] draws =
        [
            .. Enumerable
                .Range(0, PlainStorms)
                .Select(_ => new ClimateDraw(
                    new ClimatePoint(0, high.Draw(random), random.Normal(), random.Normal()),
                    high.Probability
                )),
        ];
        Scenario[] groups = new DrawnWeather(plan).Scenarios("plain", draws, FirstSeed, firstScout: null);
        IEnumerable<double> maxima = new Sweeper(new QuietListener(Console.Error.WriteLine))
            .Sweep(groups, new Stage("plain"))
            .SelectMany(group => group.Seeds.Column(Statistic.TensionMaximum, plan.Line!.Value));
        Console.WriteLine(
            $"Plain sampling: {PlainStorms} storms, which are those above Hs "
                + $"{plan.Climate.Heights.At(LowestVariate):F1} m in "
                + $"{PlainStorms / high.Probability / plan.Climate.StatesPerYear:F0} years."
        );
        return new WeightedMaxima(
            maxima.Select(maximum => new WeightedMaximum(maximum, high.Probability)),
            plan.Climate.StatesPerYear
        );
    }
}
