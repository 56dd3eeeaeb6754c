using MooringSim.Lanes;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class DeterminismTests
{
    private static readonly Scenario Storm = Midgard.Lasting(30, 60).In("14*");

    [Fact]
    public void ASeedsBitsDependOnNeitherThreadsNorBatchNorRange()
    {
        SeedResults all = Sweeps.Sweep.Run(new CpuBackend(1, LaneWidth.Native), Storm, [.. Enumerable.Range(1, 40)]);
        foreach (
            (CpuBackend backend, int[] seeds) in new (CpuBackend, int[])[]
            {
                (new(3, LaneWidth.Native), [.. Enumerable.Range(6, 35)]),
                (new(2), [37]),
                (new(1, LaneWidth.Wide), [3, 19, 40]),
            }
        )
        {
            Assert.All(Sweeps.Sweep.Run(backend, Storm, seeds).Seeds, seed =>
                Assert.Equal(all.Seeds[seed.Seed - 1].Values, seed.Values)
            );
        }

        Assert.Equal(40, all.Column(Statistic.TensionMaximum, 4).Distinct().Count());
    }

    [Fact]
    public void ADivergingSeedIsFlaggedAndSpoilsNoOther()
    {
        var model = new CoupledModel(Storm);
        using IBatch batch = new CpuBackend(1).CreateBatch(0, model, 4);
        var realisation = new Realisation(model, batch, [1, 2, 3, 4]);
        var row = new float[batch.Width];
        int nodeRow = model.LineRows[6] + FairleadRow.Station(3) + 9 * NodeRow.Size + NodeRow.Travel;
        while (realisation.Step < realisation.StepCount)
        {
            realisation.Advance();
            if (realisation.Step == model.TransientSteps + 50)
            {
                batch.Read(nodeRow, row);
                row[2] = float.NaN;
                batch.Write(nodeRow, row);
            }
        }

        IReadOnlyList<SeedResult> spoilt = realisation.Results().Seeds;
        IReadOnlyList<SeedResult> clean = Storm.Sweep(4).Seeds;
        Assert.Equal(
            (SeedStatus.LineDiverged, 6, 10.2f),
            (spoilt[2].Status, spoilt[2].FailedLine, spoilt[2].FailedTime)
        );
        Assert.All(spoilt[2].Values, value => Assert.True(float.IsNaN(value)));
        Assert.All([0, 1, 3], seed => Assert.Equal(clean[seed].Values, spoilt[seed].Values));
    }

    [Fact]
    public void RunningStatisticsMatchThoseOfTheSavedSeries()
    {
        // Refined windows replace parts of the series, and leave the sums alone.
        Scenario coarse = Storm with { Case = Storm.Case.WithoutRefinement() };
        SeedResults results = coarse.Sweep();
        SeedSeries series = coarse.Series();
        double[] tension = series.Tension.Column(4);
        Assert.Equal(series.TensionPeak.Column(4).Max(), results.Mean(Statistic.TensionMaximum, 4));
        Assert.Equal(results.Mean(Statistic.TensionMaximum, 4), results.Mean(Statistic.SectionTensionMaximum, 9));
        Near(tension.Average(), results.Mean(Statistic.TensionMean, 4), 1e-6);
        Near(tension.Average(), results.Mean(Statistic.SectionTensionMean, 9), 1e-6);
        Near(
            MathNet.Numerics.Statistics.Statistics.PopulationStandardDeviation(tension),
            results.Mean(Statistic.TensionDeviation, 4),
            1e-5
        );
        Near(series.Motion.Column(4).Min(), results.Mean(Statistic.MotionMinimum, 4), 1e-6);
        Near(
            series.Motion.Column(0).Zip(series.Motion.Column(1), double.Hypot).Max(),
            results.Mean(Statistic.OffsetMaximum, 0),
            1e-6
        );
    }
}
