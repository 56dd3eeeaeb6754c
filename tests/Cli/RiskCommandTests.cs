namespace MooringSim.Tests;

public sealed class RiskCommandTests : Sandbox
{
    /// <summary>
    /// Sea states of six minutes keep the storms short. They hold too few blocks, so they are run whole.
    /// </summary>
    private const string Climate = """
        sea_state_duration_h: 0.1
        height: {scale_m: 1.2, shape: 1.4}
        period: {log_mean: [1.776, 0.329, 0.450], log_variance: [0.005, 0.05, 0.300]}
        wind: {speed_m_s: [0, 5.2, 0.65], scatter: 0.08, offset_deviation_deg: 15}

        """;

    [SkippableFact]
    public void ShardsMergeToTheWholeRunWhoseDrawsCanBeReplayed()
    {
        Fixtures.NeedTime();
        string[] risk =
        [
            "risk",
            SmallCase(),
            "--climate",
            Write("climate.yaml", Climate),
            "--lines",
            "quasi-static",
            "--seeds",
            "700",
            "--strength-cov",
            "0.05",
            "--stream",
            "1",
        ];
        Outcome whole = Run([.. risk, "--out", In("whole.h5"), "--json"]);
        Assert.True(whole.Number("return_levels.3.tension_kN") > whole.Number("return_levels.1.upper"));
        Assert.Equal(
            (100, 10_000),
            (whole.Number("return_levels.1.return_period_years"), whole.Number("return_levels.3.return_period_years"))
        );
        Assert.Equal(Math.Ceiling((448 + 700) * (360 + 200) / 10_800.0), whole.Number("seeds"));

        Run([.. risk, "--shard", "1/2", "--out", In("1.h5")]).Succeeded();
        Run([.. risk, "--shard", "2/2", "--out", In("2.h5")]).Succeeded();
        Run("merge", In("1.h5"), In("2.h5"), "--out", In("merged.h5")).Succeeded();
        Outcome resumed = Run([.. risk, "--out", In("merged.h5"), "--json"]);
        Assert.DoesNotContain("Ran ", resumed.Error);
        Assert.Equal(whole.Output, resumed.Output);

        int draw = ResultsReader
            .Read(In("whole.h5"))
            .Environments.SelectMany(group => group.Labels.Draws)
            .Last(one => one.Weight > 0)
            .Seed;
        Assert.DoesNotContain(
            "warning",
            Run("replay", In("whole.h5"), "--seed", $"{draw}", "--csv", In("draw.txt")).Succeeded().Error
        );
        AssertReportShows(whole, In("merged.h5"), "probabilities");
    }

    [Fact]
    public void AClimateOutsideTheHullsCoefficientsIsRefusedBeforeAnyStorm()
    {
        string hull = MadeHull.Write(In(""));
        string shortSeas = Write(
            "short.yaml",
            Climate
                .Changed("wind:", "# wind:")
                .Changed("[1.776, 0.329,", "[1.0, 0.2,")
                .Changed("scale_m: 1.2", "scale_m: 0.3")
        );
        Run("risk", hull, "--climate", shortSeas, "--out", In("out.h5"))
            .Refused("short.yaml", "outside the excitation");
        Assert.False(File.Exists(In("out.h5")));
    }

    [Fact]
    public void ContradictoryInputIsNamed()
    {
        Run("risk", "midgard", "--climate", Fixtures.Example("midgard-sectors.yaml"), "--heading", "10")
            .Refused("has direction sectors");
        Run("risk", "midgard", "--climate", Write("record.csv", "")).Refused("contour");
        Assert.Contains(
            "is sound",
            Run("risk", "midgard", "--climate", Fixtures.Example("midgard-sectors.yaml"), "--dry-run").Succeeded().Error
        );
    }

    [Fact]
    public void RareShortSeasAreMovedIntoAHullsPeriodsInsteadOfEndingTheRun()
    {
        Case system = CaseReader.Read(MadeHull.Write(In("")), _ => { }).Case;
        var plan = new RiskPlan(system, ClimateFile.Read(YamlFile.Parse("climate", Climate)), system.Storms[0]);
        var weather = new DrawnWeather(plan);
        var rare = new Reliability.ClimatePoint(Sector: 0, Height: 0, Period: -4, Wind: 0);
        Assert.Throws<InputException>(() => Discretisation.RequireWaveData(system, weather.Sea(rare)));
        Assert.Null(Record.Exception(() => Discretisation.RequireWaveData(system, weather.CoveredSea(rare))));
    }
}
