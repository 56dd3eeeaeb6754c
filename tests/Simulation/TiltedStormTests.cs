using MathNet.Numerics.Statistics;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>Tilted records in the engine: whole, and cut into blocks.</summary>
public sealed class TiltedStormTests
{
    private static readonly Case Chain = CaseReader
        .Read(RiskMooring.Named("chain").CasePath, _ => { })
        .Case.QuasiStatic();
    private static readonly SeaState Sea = Chain.Storms[0].Sea;

    private static readonly SeaState Crossed = Sea with
    {
        Waves = Sea.Waves! with { Spreading = 4, Swell = new Waves(SpectrumShape.Jonswap, 4, 18, Direction: 1.5) },
    };

    [Fact]
    public void ARecordWithNoTiltIsTheOrdinarySeed()
    {
        SeedSeries ordinary = Chain.Lasting(200, MadeScore.Duration).In(Sea).Series();
        SeedSeries record = MadeScore.Whole(Chain, Sea, isTilted: false).Series();

        Assert.InRange(Miss(ordinary.Elevation, record.Elevation), 0, 1e-3);
        Assert.Equal(ordinary.Tension.Column(2), record.Tension.Column(2), Within(2e-3));
    }

    [Fact]
    public void TheWavesThatAReportShowsAreThoseThatAreSimulated()
    {
        Scenario whole = MadeScore.Whole(Chain, Sea);
        SeedSeries series = whole.Series();
        float[] shown = Array.ConvertAll(RecordWaves.At(whole.SeaOf(1), series.Time), value => (float)value.Real);

        // The score's band leaves out a hundredth of the variance.
        Assert.InRange(Miss(series.Elevation, shown), 0, 0.12);
        Assert.InRange(
            Miss(MadeScore.Whole(Chain, Sea, isTilted: false).Series().Elevation, shown),
            0.15,
            double.PositiveInfinity
        );
    }

    /// <summary>The first block's window wraps round the record's end.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ABlockHasTheWavesAndTheTensionOfItsStretchOfTheWholeStorm(bool isCrossed)
    {
        const double Length = 100;
        double[] starts = [0, 200, 333.4];
        SeaState sea = isCrossed ? Crossed : Sea;
        SeedSeries whole = MadeScore.Whole(Chain, sea).Series();
        var model = new CoupledModel(MadeScore.Blocks(Chain, sea, starts, lead: 320, Length));

        foreach ((double start, SeedSeries block) in starts.Zip(Replay.Run(new CpuBackend(1), model, [1, 2, 3])))
        {
            int first = (int)Math.Round(start / model.Step);
            Range stretch = first..(first + block.Time.Length);
            Assert.InRange(Miss(whole.Elevation[stretch], block.Elevation), 0, 0.05);
            Near(whole.Tension.Column(2)[stretch].Max(), block.Tension.Column(2).Max(), start == 0 ? 0.05 : 0.01);
        }
    }

    /// <summary>The motion across the wind sea comes from the swell alone, whatever the wind sea's height.</summary>
    [Fact]
    public void SeedsWithTheirOwnWavesShareASwellThatKeepsItsOwnHeightAndDirection()
    {
        var swell = new Waves(SpectrumShape.Jonswap, 5, 9, Direction: Math.PI / 2);
        SeaState With(double height, double period) =>
            new(new Waves(SpectrumShape.Jonswap, height, period) { Swell = swell });
        SeaState[] seas = [With(2, 8), With(10, 13)];
        Case system = Chain.Lasting(300, 1500);
        Scenario shared = system.In(seas[0]) with
        {
            OwnSeas = Enumerable.Range(1, 32).ToDictionary(seed => seed, seed => new SeedSea(seas[seed % 2], seed)),
        };
        SeedResults together = shared.Sweep(32);

        foreach ((int parity, SeaState sea) in seas.Index())
        {
            SeedResults own = together with { Seeds = [.. together.Seeds.Where(seed => seed.Seed % 2 == parity)] };
            SeedResults alone = system.In(sea).Sweep(16);
            Assert.All([1, 2, 3, 4], freedom =>
                Near(alone.Mean(Statistic.MotionDeviation, freedom), own.Mean(Statistic.MotionDeviation, freedom), 0.12)
            );
            Near(alone.Mean(Statistic.MotionMean, 1), own.Mean(Statistic.MotionMean, 1), 0.12);
        }
    }

    /// <summary>
    /// A shared table must be as fine for its longest waves as their own would be. This ship, undamped, shows it most.
    /// </summary>
    [SkippableFact]
    public void AShipInLongWavesIsAsRightBesideShortOnesAsAlone()
    {
        NeedTime();
        Case read = CaseReader.Read(RiskMooring.Named("ship").CasePath, _ => { }).Case;
        Case ship = read with { Floater = read.Floater! with { LinearDamping = 0 * read.Floater.LinearDamping } };
        SeaState Like(double height, double period) => ship.Storms[0].Sea.Like(height, period, wind: 36, current: 0.9);
        SeaState[] seas = [Like(1.5, 7), Like(17, 19)];
        Case system = ship.Lasting(480, 1500);
        Scenario shared = system.In(seas[0]) with
        {
            OwnSeas = Enumerable
                .Range(1, 32)
                .ToDictionary(seed => seed, seed => new SeedSea(seas[seed <= 16 ? 1 : 0], seed)),
        };

        Near(
            system.In(seas[1]).Sweep(16).Mean(Statistic.TensionMaximum, 0),
            shared.Sweep(16).Mean(Statistic.TensionMaximum, 0),
            0.01
        );
    }

    /// <summary>The root mean square of the difference, over that of the first.</summary>
    private static double Miss(float[] expected, float[] actual) =>
        expected.Zip(actual, (first, second) => first - second).RootMeanSquare() / expected.RootMeanSquare();
}
