using MooringSim.Reliability;
using MooringSim.Report;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>The answer of tilted blocks against plain storms, and what happens where it cannot be trusted.</summary>
public sealed class TiltedRiskTests
{
    private static RiskPlan Quick
    {
        get
        {
            RiskPlan plan = RiskMooring.Named("chain").Narrow(target: 1e-2);
            return plan with
            {
                Case = plan.Case.QuasiStatic(),
                Effort = new RiskEffort { Storms = 64 },
            };
        }
    }

    /// <summary>Line 2 is made the weakest, though line 3 is loaded most.</summary>
    [SkippableFact]
    public void TensionsAndAnUncertainBreakingLoadAgreeWithAPlainCountOfStorms()
    {
        NeedTime();
        const int Storms = 4096;
        static MooringLine Weakened(MooringLine line, double load) =>
            line with
            {
                Sections = [.. line.Sections.Select(own => own with { Type = own.Type with { BreakingLoad = load } })],
            };
        RiskPlan plan = Quick with
        {
            StrengthScatter = 0.08,
            Effort = new RiskEffort { Storms = 700 },
        };
        IReadOnlyList<MooringLine> lines = plan.Case.Lines;
        plan = plan with
        {
            Case = plan.Case with { Lines = [lines[0], Weakened(lines[1], 2.8e6), lines[2], lines[3]] },
        };

        RiskAnswer answer = RiskAnalysis.Run(plan.Resolved(), Simulator())!;
        LineLoads[] plain = RiskMooring.PlainLoads(plan, Storms, Simulator());

        Assert.Equal(RiskMethod.TiltedBlocks, answer.Method);
        foreach (double years in (double[])[10, 100])
        {
            double level = answer.Followed.Tension.ReturnLevel(years).Value;
            AssertAgrees(
                answer.Followed.Tension.Exceedance(level),
                [.. plain.Select(storm => storm.Tensions.Max() > level ? 1.0 : 0)]
            );
        }

        double Breaks(LineLoads storm) => Tails.NormalExceedance(-Math.Log(storm.Utilisations.Max()) / plan.LogScatter);
        AssertAgrees(answer.Followed.Breaking!.Value, [.. plain.Select(Breaks)]);
    }

    [Fact]
    public void TensionsThatTheWavesDoNotExplainAreFoundInThePilot()
    {
        // Another seed's storm has the right statistics, and nothing to do with this seed's waves.
        Scenario Swapped(Scenario pilot) =>
            pilot.TraceStep is null
                ? pilot
                : pilot with
                {
                    OwnSeas = pilot.OwnSeas!.ToDictionary(
                        own => own.Key,
                        own => own.Value with { RandomSeed = own.Key + 5000 }
                    ),
                };

        AssertFallsBack(
            new Meddler(Swapped, results => results),
            "in the pilot, the score of the waves missed the highest tension"
        );
    }

    [SkippableFact]
    public void BlocksThatDifferFromTheirStormsAreFoundInTheAudit()
    {
        NeedTime();
        AssertFallsBack(
            new Meddler(scenario => scenario, results => WithBlocksTimes(0.9f, results)),
            "differ from their blocks by +10."
        );
    }

    /// <summary>The audit cannot see this, since its storms are as low as their blocks.</summary>
    [SkippableFact]
    public void AnAnswerBelowTheContoursOrdinaryStormsIsGivenUp()
    {
        NeedTime();
        var higher = new LawSimulator(0, one => 1e6 * (20 + 0.2 * one.Variate));
        RiskPlan plan = Quick with
        {
            Target = 1e-4,
            Effort = new RiskEffort { Storms = 160 },
        };
        RiskAnswer answer = RiskAnalysis.Run(
            plan.Resolved(),
            new Meddler(scenario => scenario, results => results, higher)
        )!;

        Assert.Equal(RiskMethod.WholeStorms, answer.Method);
        Assert.Contains("ordinary storms show that it is at least", answer.Fallback);
    }

    [SkippableFact]
    public void ASmallBiasOfTheBlocksIsTakenOutAndToldOf()
    {
        NeedTime();
        RiskAnswer sound = RiskAnalysis.Run(Quick.Resolved(), Simulator())!;
        RiskAnswer biased = RiskAnalysis.Run(
            Quick.Resolved(),
            new Meddler(scenario => scenario, results => WithBlocksTimes(0.97f, results))
        )!;

        Near(sound.AtTarget.Value, biased.AtTarget.Value, 1e-4);
        Assert.DoesNotContain(RiskReport.Of(sound).Warnings, warning => warning.Contains("audit"));
        Assert.Contains(RiskReport.Of(biased).Warnings, warning => warning.Contains("corrected by the audit"));
    }

    private static EnvironmentResults WithBlocksTimes(float factor, EnvironmentResults results)
    {
        int lines = results.LineNames.Count;
        SeedResult Scaled(SeedResult seed) =>
            seed with
            {
                Values = [.. seed.Values.Select((value, index) => index < lines ? factor * value : value)],
            };
        return results.Labels.Tilted?.Lead is null
            ? results
            : results with
            {
                Seeds = results.Seeds with { Seeds = [.. results.Seeds.Seeds.Select(Scaled)] },
            };
    }

    private static void AssertAgrees(WeightedEstimate tilted, double[] storms)
    {
        (double mean, double deviation) = MathNet.Numerics.Statistics.Statistics.MeanStandardDeviation(storms);
        double error = double.Hypot(deviation / Math.Sqrt(storms.Length), tilted.Interval.HalfWidth / Interval.Reach);
        Assert.Equal(mean, tilted.Value, 3 * error);
        Assert.InRange(error, 0, 0.25 * mean);
    }

    private static void AssertFallsBack(ISimulator simulator, string cause)
    {
        List<string> heard = [];
        RiskAnswer answer = RiskAnalysis.Run(Quick.Resolved(), simulator, heard.Add)!;

        Assert.Equal((RiskMethod.WholeStorms, 32), (answer.Method, answer.Draws.Count));
        Assert.Contains(cause, Assert.Single(heard));
        Assert.Contains(heard[0], RiskReport.Of(answer).Warnings);
    }

    /// <summary>
    /// Changes what goes into the engine, or what comes out. Plain whole storms come from a law, to be quick.
    /// </summary>
    private sealed class Meddler(
        Func<Scenario, Scenario> before,
        Func<EnvironmentResults, EnvironmentResults> after,
        LawSimulator? plain = null
    ) : ISimulator
    {
        private readonly LawSimulator law = plain ?? new(0, one => 1e6 * (3 + 0.1 * one.Variate));

        public IReadOnlyList<EnvironmentResults> Sweep(IReadOnlyList<Scenario> scenarios, Stage? stage = null) =>
            scenarios[0] is { IsTilted: false, TraceStep: null }
                ? law.Sweep(scenarios, stage)
                : [.. Simulator().Sweep([.. scenarios.Select(before)], stage).Select(after)];

        public SeedResults Try(Scenario scenario, int seeds) => throw new NotSupportedException();

        public IReadOnlyList<SeedSeries> Replay(Scenario scenario, IReadOnlyList<int> seeds) =>
            throw new NotSupportedException();
    }
}
