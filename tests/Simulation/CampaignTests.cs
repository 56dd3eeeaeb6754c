using System.Text.RegularExpressions;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>What <c>run</c> stores for whole cases that are drawn at random. The benchmark runs many more.</summary>
public sealed class CampaignTests : Sandbox
{
    [SkippableFact]
    public void ADozenCasesAgreeWithAMeshThreeTimesFiner()
    {
        NeedTime();

        // Every make of line and kind of sea, from among the cases whose references are cheap.
        int[] seeds = [12, 25, 31, 32, 50, 60, 66, 69, 90, 105, 122, 139];
        CampaignRun[] runs = [.. seeds.Select(seed => new CampaignRun(seed, nodeSteps: 4e7))];
        Assert.All(runs, run => Assert.False(run.IsSilentlyOff, $"{run}"));
        Assert.InRange(runs.Count(run => run.Warning is not null), 0, 1);
    }

    /// <summary>
    /// On the usual mesh this ship's damage is 12 to 16 % high, but only half as much round its maxima.
    /// </summary>
    [SkippableFact]
    public void FatigueIsJudgedInOrdinaryWaves()
    {
        NeedTime();
        string source = Write("ship.yaml", RandomCase.Draw(220).Text("{duration_s: 3600}"));
        CheckOutcome check = Swept(source, "--seeds", "1").Environments[0].Check!;
        Assert.Contains("fatigue damage", check.Note);
        Assert.True(check.Scheme.MeshScale > 1, check.Note);
    }

    [SkippableFact]
    public void AStormWhoseFinerWavesDoNotFitInMemorySaysThatItIsUnchecked()
    {
        NeedTime();
        string source = Write("long.yaml", RandomCase.Draw(225).Text("{duration_s: 5000}"));
        Assert.Contains(Swept(source, "--seeds", "1").Warnings, warning => warning.Contains("Use shorter storms"));
    }

    [Fact]
    public void ACalmGivesTheStatics()
    {
        foreach (RandomCase drawn in PlainCases())
        {
            string source = Write("calm.yaml", drawn.Text("{duration_s: 30, transient_s: 60}", "{}"));
            Outcome rest = Run("check", source, "--json");
            SeedResults calm = Swept(source, "--seeds", "1").Environments[0].Seeds;
            for (int line = 0; line < calm.Shape.Lines; line++)
            {
                double pretension = rest.Number($"lines.{line}.fairlead_tension_kN");
                Near(pretension, calm.Mean(Statistic.TensionMaximum, line), 0.01);
                Near(pretension, calm.Mean(Statistic.TensionMinimum, line), 0.01);
            }
        }
    }

    [SkippableFact]
    public void SteadyWindGivesTheSameLoadsWithDynamicAndQuasiStaticLines()
    {
        NeedTime();
        const string Damped = "floater:\n  linear_damping_kN_m_s: [1500, 1500, 1000, 1e6, 1e6, 2e6]\n";
        foreach (RandomCase drawn in PlainCases())
        {
            string text = drawn.Text("{duration_s: 30, transient_s: 2000}", "{wind: {speed_m_s: 25, gusts: false}}");

            // Quasi-static lines have no friction. A slope would make their tables slow, and has a test of its own.
            text = Regex.Replace(text, "seabed: .*", "seabed: {friction: 0}");
            string source = Write("steady.yaml", text.Changed("floater:\n", Damped));
            SeedResults dynamic = Swept(source, "--seeds", "1").Environments[0].Seeds;
            SeedResults catenary = Swept(source, "--seeds", "1", "--lines", "quasi-static").Environments[0].Seeds;

            Statistic[] loads = [Statistic.TensionMaximum, Statistic.AnchorLoadMaximum, Statistic.AnchorUpliftMaximum];
            foreach (
                (Statistic load, int line) in loads.SelectMany(
                    _ => Enumerable.Range(0, dynamic.Shape.Lines),
                    (load, line) => (load, line)
                )
            )
            {
                Assert.Equal(
                    dynamic.Mean(load, line),
                    catenary.Mean(load, line),
                    0.02 * dynamic.Mean(Statistic.TensionMaximum, line)
                );
            }
        }
    }

    /// <summary>2,622 kN is from OpenFAST 4.1.2 with MoorDyn, on 50 segments to a line.</summary>
    [SkippableFact]
    public void TheHighestTensionInARegularWaveIsOpenFasts()
    {
        string text = File.ReadAllText(Data("volturnus-regular-wave.yaml"))
            .Changed(": IEA-15", $": {Public("volturnus/IEA-15")}");
        Near(2622, Swept(Write("volturnus.yaml", text)).Environments[0].Maxima(line: 0)[0], 0.015);
    }

    private static IEnumerable<RandomCase> PlainCases() =>
        Enumerable
            .Range(1, 100)
            .Select(RandomCase.Draw)
            .Where(drawn =>
                drawn.HasPlainLines
                && drawn.Description.StartsWith("semi", StringComparison.Ordinal)
                && !drawn.Description.Contains("missing")
            )
            .Take(IsThorough ? 6 : 2);
}
