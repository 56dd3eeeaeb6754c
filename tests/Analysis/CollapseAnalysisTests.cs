using MooringSim.Reliability;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class CollapseAnalysisTests
{
    [SkippableFact]
    public void ANeighbourThatGainsMoreLoadFollowsMoreOften()
    {
        NeedTime();
        CollapseAnswer mild = Answer(gain: 1.2);
        CollapseAnswer severe = Answer(gain: 1.6);
        Near(1.2, mild.TensionRatio, 1e-6);
        Near(1.6, severe.TensionRatio, 1e-6);
        Assert.True(severe.Annual.Probability > 2 * mild.Annual.Probability);

        // Every break of the weak line is counted, and no other line broke.
        Assert.All(mild.Direct, breaks => Assert.Equal((16, 0), (breaks.First, breaks.Second)));
    }

    /// <param name="gain">Of every tension, when the first line is missing.</param>
    private static CollapseAnswer Answer(double gain)
    {
        CollapsePlan plan = CollapseReader
            .Read(CaseReference.Read(Example("semi-350m-collapse.yaml"), CollapseReader.Keys, Assert.Fail))
            .Plan;
        plan = plan with { Grid = plan.Grid with { Case = plan.Case.OnStrips().QuasiStatic().Lasting(200, 900) } };
        double Law(Wanted one)
        {
            double factor = one.Scenario.Case.Lines[plan.First].IsRemoved ? gain : 1;
            return one.Statistic switch
            {
                Statistic.TensionMaximum or Statistic.SectionTensionMaximum => factor
                    * 300e3
                    * one.Sea.Waves!.Height
                    * (1 + 0.05 * one.Variate),
                Statistic.BreakTime => one.Column == plan.First ? 100 : double.NaN,
                _ => 0,
            };
        }

        return CollapseAnalysis.Of(plan).Run(new LawSimulator(16, Law));
    }

    /// <summary>
    /// With a tension in proportion to the height and nothing else uncertain, the strength is a return value.
    /// </summary>
    [Fact]
    public void SectorsAndPartialFactorsFollowTheHeightsClosedForm()
    {
        CollapsePlan plan = CollapseReader
            .Read(CaseReference.Read(Example("semi-350m-collapse.yaml"), CollapseReader.Keys, Assert.Fail))
            .Plan with
        {
            Strength = Marginal.Constant(1),
            Load = Marginal.Constant(1),
            GridDuration = null,
        };
        Assert.Equal([0, 45, 90], plan.Sectors.Select(sector => sector.Direction));
        var simulator = new LawSimulator(16, one =>
            one.Statistic == Statistic.TensionMean ? 2e6 : 400e3 * one.Sea.Waves!.Height * (1 + 0.01 * one.Variate)
        );
        EnvironmentResults[] Grid(Sector sector) => [.. simulator.Sweep(plan.GridIn(sector))];
        AnnualCollapse annual = AnnualCollapse.Of(
            plan,
            [.. plan.Sectors.Select(sector => new SectorGrid(sector, Grid(sector), Grid(sector)))]
        );
        CollapseFactors factors = CollapseFactors.Of(annual, simulator.Sweep([new Scenario(plan.Case, plan.Storm)])[0]);

        // The two sectors with the whole climate's heights have half the time, and the third adds nothing.
        static double Strength(double probability) =>
            1.006 * 400 * 2.472 * Math.Pow(Math.Log(0.5 * 2920 / probability), 1 / 1.356);
        Near(Strength(1e-4), factors.Single.WithLoad, 0.01);
        Near((0.95 * Strength(1e-5 / 0.0198) - 2000) / (400 * 16 - 2000), factors.Partial[0].OnDynamic, 0.015);
    }
}
