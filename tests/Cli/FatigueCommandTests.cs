using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class FatigueCommandTests : Sandbox
{
    private const string Scatter = """
        case: small.yaml
        set: {line_types.chain.fatigue_curve: studless}
        seeds: 4
        service_life_years: 25
        sea_states: scatter.csv
        directions: [{heading_deg: 45, probability: 0.5}, {heading_deg: 90, probability: 0.5}]
        """;

    [SkippableFact]
    public void FatigueSumsItsScatterDiagramAndRaisesTheFactorForAnEquallyLoadedNeighbour()
    {
        NeedTime();
        SmallCase();
        Write("scatter.csv", "Hs (m);Tp (s);probability;Remarks\n3;9;0,9;swell\n6;12;0,1;\n");
        Outcome fatigue = Run(
            "fatigue",
            Write("fatigue.yaml", Scatter),
            "--out",
            In("out.h5"),
            "--report",
            In("report.html"),
            "--json"
        );
        double annual = ResultsReader
            .Read(In("out.h5"))
            .Environments.Zip([0.45, 0.45, 0.05, 0.05], (state, share) =>
                share * state.Seeds.Mean(Statistic.SectionFatigueDamage, 2) * 365 * 86_400 / 300
            )
            .Sum();
        Near(annual, fatigue.Number("segments.2.annual_damage"), 1e-6);
        Near(
            25 * annual * (5 + 15 * Math.Max(0, fatigue.Number("segments.2.damage_ratio") - 0.8)),
            fatigue.Number("segments.2.utilisation"),
            1e-6
        );
        Assert.Equal(
            [5, 5, 6.5, 8],
            new[] { 0.3, 0.8, 0.9, 1 }.Select(ratio =>
                Math.Round(Reliability.FatigueReliability.RequiredFactor(ratio), 9)
            )
        );

        Write("scatter.csv", "hs,tp,probability\n3,9,0.8\n6,12,0.1\n");
        Run("fatigue", In("fatigue.yaml")).Refused("fatigue.yaml:5", "sum to 0.9");
        Write("scatter.csv", "hs,tp,wind_speed_m_s,probability\n3,9,calm,0.9\n6,12,gale,0.1\n");
        Run("fatigue", In("fatigue.yaml")).Refused("scatter.csv:2", "wind_speed_m_s", "calm");
        Run("fatigue", Write("unknown.yaml", Scatter.Replace("studless", "rope")))
            .Refused("unknown.yaml:2", "spiral-strand");
    }

    [SkippableFact]
    public void FatigueTakesChangedProbabilitiesWhenItReusesItsSeeds()
    {
        NeedTime();
        SmallCase();
        Outcome Fatigue(string output) => Run("fatigue", Write("fatigue.yaml", Scatter), "--out", In(output), "--json");
        Write("scatter.csv", "hs,tp,probability\n3,9,0.9\n6,12,0.1\n");
        Fatigue("reused.h5").Succeeded();
        Write("scatter.csv", "hs,tp,probability\n3,9,0.5\n6,12,0.5\n");
        Outcome again = Fatigue("reused.h5");
        Assert.Contains("already done", again.Error);
        Assert.Equal(Fatigue("fresh.h5").Number("life_years"), again.Number("life_years"));
        AssertReportShows(again, In("reused.h5"), "segments");
    }
}
