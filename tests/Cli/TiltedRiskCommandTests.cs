using System.Text.Json.Nodes;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>The command <c>risk</c> in sea states that are long enough for blocks of tilted waves.</summary>
public sealed class TiltedRiskCommandTests : Sandbox
{
    private static readonly RiskMooring Chain = RiskMooring.Named("chain");

    private static string Site => File.ReadAllText(Chain.ClimatePath).Changed("duration_h: 1", "duration_h: 0.4");

    [Fact]
    public void TheAnswerNamesItsWavesAndAStormThatAReplayRepeats()
    {
        Outcome risk = Run([
            .. Command(),
            "--seeds",
            "96",
            "--out",
            In("risk.h5"),
            "--json",
            "--report",
            In("risk.html"),
        ]);

        Assert.Equal("tilted blocks", (string?)risk.Json["method"]);
        Assert.InRange(risk.Number("audit_correction"), -0.01, 0.01);
        Assert.InRange(risk.Number("group_envelope_m") / risk.Number("ordinary_envelope_m"), 1.5, 3);
        Assert.Contains("The waves that bring the tension of 10000 years", File.ReadAllText(In("risk.html")));

        Results results = ResultsReader.Read(In("risk.h5"));
        double seconds = results.Environments.Sum(group => group.Seeds.Seeds.Count * SecondsOf(group));
        Assert.Equal(Math.Ceiling(seconds / 10_800), risk.Number("seeds"));

        int block = results
            .Environments.SelectMany(group => group.Labels.Draws)
            .Last(draw => draw.Block is not null)
            .Seed;
        foreach (int seed in (int[])[(int)risk.Number("audit.0.seed"), block])
        {
            Outcome replay = Run("replay", In("risk.h5"), "--seed", $"{seed}", "--csv", In($"{seed}.txt"));
            Assert.DoesNotContain("warning", replay.Succeeded().Error);
        }

        AssertReportShows(risk, In("risk.h5"), "return_levels");
    }

    /// <summary>
    /// A whole round is under 500 storms here. The first is every shard's, so the second has no other.
    /// </summary>
    [SkippableFact]
    public void ShardsAndAddedRoundsGiveTheAnswerOfOneRun()
    {
        NeedTime();
        string[] risk = [.. Command(), "--seeds", "620"];
        Run([.. risk, "--shard", "1/2", "--out", In("1.h5")]).Succeeded();
        Run([.. risk, "--shard", "2/2", "--out", In("2.h5"), "--threads", "1"]).Succeeded();
        Run("merge", In("1.h5"), "--out", In("half.h5")).Refused("shard 2/2 is missing");
        Run("merge", In("1.h5"), In("2.h5"), "--out", In("merged.h5")).Succeeded();
        Outcome merged = Run([.. risk, "--out", In("merged.h5"), "--json"]);
        Assert.DoesNotContain("Ran ", merged.Error);

        Outcome shorter = Run([.. Command(), "--seeds", "64", "--out", In("grown.h5"), "--json"]);
        Outcome grown = Run([.. risk, "--out", In("grown.h5"), "--json"]);
        Assert.Equal(merged.Output, grown.Output);
        Assert.Equal(2 * 16, grown.Number("audited_storms"));
        Assert.True(grown.Number("records") > 5 * shorter.Number("records"));

        string[] again = [.. risk, "--out", In("grown.h5")];
        Run([.. again, "--stream", "1"]).Refused("another stream");
        Run([.. again, "--whole-storms"]).Refused("another method");

        // Another scatter gets rounds of its own, and leaves the first answer whole.
        Outcome scattered = Run([
            .. Command(),
            "--seeds",
            "64",
            "--model-cov",
            "0.1",
            "--out",
            In("grown.h5"),
            "--json",
        ]);
        Assert.Equal(shorter.Number("records"), scattered.Number("records"));
        Results all = ResultsReader.Read(In("grown.h5"));
        RiskPlan first = StoredRisk.In(all)! with { ModelScatter = 0 };
        Assert.Equal(grown.Number("records"), new RiskAnswer(first, all.Environments).Sample.Records);
    }

    [SkippableFact]
    public void WithSectorsEveryLineThatFacesSomeWeatherHasItsFigures()
    {
        NeedTime();
        string sectors = Site + "sectors: [{towards_deg: 45, share: 0.5}, {towards_deg: 225, share: 0.5}]\n";
        string aligned = System.Text.RegularExpressions.Regex.Replace(sectors, @"offset_deg: \d+", "offset_deg: 0");
        Outcome risk = Run([.. Command(climate: aligned), "--seeds", "900", "--out", In("risk.h5"), "--json"]);

        // Lines 1 and 3 mirror each other, and only their own sectors' draws load them.
        Assert.Equal("tilted blocks", (string?)risk.Json["method"]);
        Near(risk.Number("lines.1.tension_10000_years_kN"), risk.Number("lines.3.tension_10000_years_kN"), 0.04);
        Assert.InRange(risk.Number("sectors.0.share_of_exceedances"), 0.3, 0.7);
        Assert.True(risk.Number("lines.0.tension_100_years_kN") > risk.Number("lines.1.tension_100_years_kN"));
    }

    [SkippableTheory]
    [InlineData("bridle")]
    [InlineData("rope")]
    [InlineData("removed line")]
    [InlineData("rotor")]
    [InlineData("spread sea and swell")]
    public void WholeStormsConfirmTheBlocksOfA(string feature)
    {
        NeedTime();
        const string Rotor =
            "  rotor: {hub_m: [0, 0, 60], wind_speeds_m_s: [3, 11, 120], thrust_kN: [20, 300, 1500]}\n";
        const string Swell =
            "    swell: {spectrum: jonswap, significant_height_m: 3, peak_period_s: 18, direction_deg: 80}\n";
        string chain = File.ReadAllText(Chain.CasePath)
            .Changed("transient_s: 480", "transient_s: 480, lines: quasi-static");
        string system = feature switch
        {
            "bridle" => MadeCases.Bridled.Changed(", fatigue_curve: studless", ""),
            "rope" => File.ReadAllText(RiskMooring.Named("rope").CasePath),
            "removed line" => chain + "damage: {removed: [1]}\n",
            "rotor" => chain.Changed("  wind_loads:", Rotor + "  wind_loads:"),
            _ => chain.Changed("jonswap,", "jonswap, spreading_exponent: 4,").Changed("    wind:", Swell + "    wind:"),
        };
        string climate = Write("site.yaml", Site.Changed("duration_h: 0.4", "duration_h: 0.5"));

        JsonNode risk = Run(
            "risk",
            Write("case.yaml", system),
            "--climate",
            climate,
            "--seeds",
            "64",
            "--out",
            In("risk.h5"),
            "--json"
        ).Json;

        Assert.Equal(
            ("tilted blocks", 16, 0),
            ((string?)risk["method"], (int)risk["audited_storms"]!, (int)risk["audit_missed"]!)
        );
        Assert.InRange((double)risk["audit_correction"]!, -0.02, 0.02);
        Assert.InRange((double)risk["audit_deviation"]!, 0, 0.02);
    }

    private static double SecondsOf(EnvironmentResults group)
    {
        Settings settings = StoredCase.ScenarioOf(group, folder: "").Case.Settings;
        return settings.Duration + settings.Transient!.Value;
    }

    private string[] Command(string? climate = null) =>
        ["risk", Chain.CasePath, "--climate", Write("site.yaml", climate ?? Site), "--lines", "quasi-static"];
}
