using static MooringSim.Tests.Awkward;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>What a risk analysis claims, and what it does to its file.</summary>
public sealed class RiskFileTests : Sandbox
{
    /// <summary>The true probability is 5.4e-6.</summary>
    [SkippableTheory]
    [InlineData("--strength-cov")]
    [InlineData("--model-cov")]
    public void WithScatterTheUpperEndStillCoversWhatNoDrawReached(string scatter)
    {
        NeedTime();
        Outcome risk = Risk("--seeds", "544", "--target", "1e-2", scatter, "0.02", "--safety-factors", "1.5", "--json");
        Assert.InRange(risk.Number("probabilities.0.upper"), 5.4e-6, 1e-2);
    }

    [Fact]
    public void TooFewDrawsGiveNoHeadline() => AssertNoHeadline(Risk("--seeds", "64", "--target", "1e-6"));

    [SkippableTheory]
    [InlineData("ship-risk.yaml", "ship-risk-climate.yaml")]
    [InlineData("fpso.yaml", "fpso-site.yaml")]
    public void NorDoTheyForAShip(string ship, string climate)
    {
        NeedTime();
        AssertNoHeadline(
            Run(
                "risk",
                Input(ship),
                "--climate",
                Input(climate),
                "--lines",
                "quasi-static",
                "--seeds",
                "160",
                "--out",
                In("ship.h5")
            )
        );
    }

    [SkippableFact]
    public void AFileHasOneAnswerAndIsLeftAloneByAnotherAnalysis()
    {
        NeedTime();
        Risk("--seeds", "200").Succeeded();
        Outcome longer = Risk("--seeds", "300", "--json");
        Assert.Equal(
            longer.Number("target_safety_factor"),
            Risk("--seeds", "200", "--json").Number("target_safety_factor")
        );

        byte[] before = File.ReadAllBytes(In("risk.h5"));
        Risk("--seeds", "200", "--target", "1e-3").Refused("another target");
        Risk("--seeds", "200", "--line", "2").Refused("risk.h5");
        Assert.Equal(before, File.ReadAllBytes(In("risk.h5")));
        AssertReportShows(longer, In("risk.h5"), "return_levels");
    }

    [SkippableFact]
    public void AnUnfinishedShardIsNotMerged()
    {
        NeedTime();
        Risk("--seeds", "700", "--shard", "1/2").Succeeded();
        Results first = ResultsReader.Read(In("risk.h5"));
        EnvironmentResults[] pilots =
        [
            .. first.Environments.Where(one => !one.Name.StartsWith("round", StringComparison.Ordinal)),
        ];
        ResultsWriter.WriteNew(
            In("second.h5"),
            first with
            {
                Shard = first.Shard! with { Index = 2 },
                Environments = pilots,
            }
        );
        Run("merge", In("risk.h5"), In("second.h5"), "--out", In("all.h5")).Refused("shard 2/2 is unfinished");
        Assert.False(File.Exists(In("all.h5")));
    }

    [SkippableFact]
    public void AnAllowanceWeakensALineAsALowerBreakingLoadDoes()
    {
        NeedTime();
        Outcome With(string name, string strength)
        {
            string text = InputText("risk-bound.yaml").Changed("breaking_load_kN: 9500", strength);
            return Run(
                "risk",
                Write($"{name}.yaml", text),
                "--climate",
                Input("risk-bound-climate.yaml"),
                "--lines",
                "quasi-static",
                "--seeds",
                "128",
                "--out",
                In($"{name}.h5"),
                "--json"
            );
        }

        Outcome worn = With("worn", "breaking_load_kN: 2500, corrosion_allowance_m: 0.013");
        Outcome weak = With("weak", $"breaking_load_kN: {2500 * 0.81}");
        Assert.True((bool)worn.Json["strength_is_worn"]!);
        Assert.True(weak.Number("lines.0.breaking_probability") > 0);
        Near(weak.Number("lines.0.breaking_probability"), worn.Number("lines.0.breaking_probability"), 1e-6);
    }

    private static void AssertNoHeadline(Outcome risk)
    {
        Assert.Contains("give no safety factor", risk.Output);
        Assert.DoesNotContain("must be", risk.Output);
        Assert.DoesNotContain("NaN", risk.Output);
    }

    private Outcome Risk(params string[] options) =>
        Run([
            "risk",
            Input("risk-bound.yaml"),
            "--climate",
            Input("risk-bound-climate.yaml"),
            "--lines",
            "quasi-static",
            "--out",
            In("risk.h5"),
            .. options,
        ]);
}
