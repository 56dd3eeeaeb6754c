using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class LimitStateTests : Sandbox
{
    private const string Scatter = """
        case: small.yaml
        set: {line_types.chain.fatigue_curve: studless}
        seeds: 4
        service_life_years: 25
        sea_states: scatter.csv
        directions: [{heading_deg: 45, probability: 0.5}, {heading_deg: 90, probability: 0.5}]
        """;

    [Fact]
    public void ADesignCheckAppliesTheCodesFactorsAndItsExitCodeIsTheVerdict()
    {
        Outcome passed = Run("design", Small(), "--seeds", "8", "--code", "api", "--code", "dnv:1", "--out", In("out.h5"), "--report", In("report.html"), "--json");
        Results results = ResultsReader.Read(In("out.h5"));
        EnvironmentResults intact = results.Environment("storm intact");
        (double[] maxima, double mean, double strength) = (intact.Maxima(1), intact.Seeds.Mean("tension_mean", 1), 0.0274 * 130 * 130 * (44 - 0.08 * 130));
        Near(1.67 * maxima.Average() / strength, passed.Number("governing.0.utilisation"), 1e-3);
        double mostProbable = maxima.Average() - 0.45005 * MathNet.Numerics.Statistics.Statistics.StandardDeviation(maxima);
        Near((1.1 * mean + 1.5 * (mostProbable - mean)) / (0.95 * strength), passed.Number("governing.3.utilisation"), 1e-3);
        Assert.Equal(9, results.Environments.Count);
        Assert.True(passed.Number("one_failure_ratio") > 1.1);

        string strict = Write("codes.yaml", "mine: {edition: ours, classes: {1: {intact: 15, one_failure: 1, transient: 1}}}");
        Outcome failed = Run("design", In("small.yaml"), "--seeds", "8", "--codes", strict, "--out", In("out.h5"));
        Assert.Equal((1, true), (failed.Code, failed.Output.Contains("ours", StringComparison.Ordinal)));
        Run("design", In("small.yaml"), "--code", "dnv:3").Refused("dnv has no class");
    }

    [Fact]
    public void FatigueSumsItsScatterDiagramAndRaisesTheFactorForAnEquallyLoadedNeighbour()
    {
        Small();
        Write("scatter.csv", "Hs (m);Tp (s);probability;Remarks\n3;9;0,9;swell\n6;12;0,1;\n");
        Outcome fatigue = Run("fatigue", Write("fatigue.yaml", Scatter), "--out", In("out.h5"), "--report", In("report.html"), "--json");
        double annual = ResultsReader.Read(In("out.h5")).Environments.Zip([0.45, 0.45, 0.05, 0.05], (state, share) => share * state.Seeds.Mean("section_fatigue_damage", 2) * 365 * 86_400 / 300).Sum();
        Near(annual, fatigue.Number("segments.2.annual_damage"), 1e-6);
        Near(25 * annual * (5 + 15 * Math.Max(0, fatigue.Number("segments.2.damage_ratio") - 0.8)), fatigue.Number("segments.2.utilisation"), 1e-6);
        Assert.Equal([5, 5, 6.5, 8], new[] { 0.3, 0.8, 0.9, 1 }.Select(ratio => Math.Round(Reliability.FatigueReliability.RequiredFactor(ratio), 9)));

        Write("scatter.csv", "hs,tp,probability\n3,9,0.8\n6,12,0.1\n");
        Run("fatigue", In("fatigue.yaml")).Refused("fatigue.yaml:5", "sum to 0.9");
        Write("scatter.csv", "hs,tp,wind_speed_m_s,probability\n3,9,calm,0.9\n6,12,gale,0.1\n");
        Run("fatigue", In("fatigue.yaml")).Refused("scatter.csv:2", "wind_speed_m_s", "calm");
        Run("fatigue", Write("unknown.yaml", Scatter.Replace("studless", "rope"))).Refused("unknown.yaml:2", "spiral-strand");
    }

    [Fact]
    public void FatigueTakesChangedProbabilitiesWhenItReusesItsSeeds()
    {
        Small();
        Outcome Fatigue(string output) => Run("fatigue", Write("fatigue.yaml", Scatter), "--out", In(output), "--json");
        Write("scatter.csv", "hs,tp,probability\n3,9,0.9\n6,12,0.1\n");
        Fatigue("reused.h5").Succeeded();
        Write("scatter.csv", "hs,tp,probability\n3,9,0.5\n6,12,0.5\n");
        Outcome again = Fatigue("reused.h5");
        Assert.Contains("already done", again.Error);
        Assert.Equal(Fatigue("fresh.h5").Number("life_years"), again.Number("life_years"));
    }

    [Fact]
    public void SimulatedCollapseFollowsTheApproximationAtBothEnds()
    {
        Small(duration: 900);
        File.Copy(Example("midgard-climate.yaml"), In("climate.yaml"));
        Outcome collapse = Run("collapse", Write("collapse.yaml", """
            case: small.yaml
            set: {simulation.lines: quasi-static}
            environments: [storm]
            seeds: 16
            first_line: 2
            second_line: 3
            climate: climate.yaml
            long_term: {heights_m: [5, 9, 13], period_variates: [-2, 2]}
            strength_ratio: {distribution: lognormal, mean: 1.05, deviation: 0.05}
            direct: {weak_strength_factor: 0.1, strength_factors: [0.18, 0.9]}
            """), "--out", In("out.h5"), "--report", In("report.html"), "--json");
        Assert.Equal((16, 1, 0), (collapse.Number("direct.0.first_failures"), collapse.Number("direct.0.probability"), collapse.Number("direct.1.probability")));
        Assert.Equal((1, 0), (Math.Round(collapse.Number("direct.0.approximation"), 2), Math.Round(collapse.Number("direct.1.approximation"), 2)));
        Assert.True(collapse.Number("events.4.conditional") <= collapse.Number("events.3.conditional") && collapse.Number("events.3.conditional") <= collapse.Number("events.6.conditional"));
        Assert.InRange(collapse.Number("offset_ratio_at_largest_offset"), 0.7, 1.15);
    }

    [Theory]
    [InlineData("design", "semi-350m.yaml")]
    [InlineData("fatigue", "midgard-fatigue.yaml")]
    [InlineData("collapse", "semi-350m-collapse.yaml")]
    [InlineData("hurricane", "gulf-hurricanes.yaml")]
    public void TheShippedExamplesAreSound(string command, string example) => Assert.Contains("is sound", Run(command, Example(example), "--dry-run").Succeeded().Error);

    private string Small(int duration = 300) => Write("small.yaml", BuiltInCases.Text("starter").Replace("duration_s: 10800", $"duration_s: {duration}\n  transient_s: 200"));
}
