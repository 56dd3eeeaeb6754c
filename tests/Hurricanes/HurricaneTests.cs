using MooringSim.Hurricanes;
using MooringSim.Reliability;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class HurricaneTests : Sandbox
{
    private static readonly HurricanePlan Gulf = HurricaneReader
        .Read(CaseReference.Read(Example("gulf-hurricanes.yaml"), HurricaneReader.Keys, _ => { }), TableOptions.Silent)
        .Plan;

    [Theory]
    [InlineData(10, 10.70, 29.8, 1.39)]
    [InlineData(100, 16.04, 48.5, 2.26)]
    [InlineData(1000, 20.46, 66.6, 3.03)]
    [InlineData(10_000, 24.44, 84.4, 3.75)]
    public void TableFourOfThePaperIsReproduced(double years, params double[] expected) =>
        Assert.All(expected.Index(), one =>
            Near(one.Item, Gulf.Model.ReturnValue((HurricaneVariable)one.Index, years), 0.03)
        );

    [Fact]
    public void TheShapeIsEightyPercentAtHalfTheDuration() =>
        Assert.All(new[] { 0, 0.4, 1 }, linear => Near(0.8, HurricaneModel.Shape(-20, 40, linear), 0.003));

    [SkippableFact]
    public void ASeedWithItsOwnWeatherMatchesAnOrdinaryRunOfThatWeather()
    {
        NeedTime();
        Condition[] conditions =
        [
            new(6, 9, 14, 0.3, 50, 40, -90),
            new(16, 17, 50, 2.2, 50, -30, 60),
            new(11, 12, 25, 1.5, 50, 0, 170),
        ];
        Case system = Gulf.Case.Lasting(600, 1800) with
        {
            Settings = Gulf.Case.Lasting(600, 1800).Settings with { Block = 900 },
        };
        Scenario group = ConditionSpace.Scenarios(system, Gulf.DesignStorm.Sea, conditions).Single();
        SeedResults together = group.Sweep(3);
        foreach ((int seed, SeedSea own) in group.OwnSeas!)
        {
            SeedResults alone = Sweeps.Sweep.Run(new CpuBackend(1), system.In(own.Sea), [own.RandomSeed]);
            Assert.All(
                new[]
                {
                    (Statistic.TensionMean, 3),
                    (Statistic.TensionMaximum, 3),
                    (Statistic.TensionDeviation, 3),
                    (Statistic.BlockMaximumMean, 6),
                    (Statistic.MotionMean, 1),
                    (Statistic.MotionDeviation, 2),
                },
                one => Near(alone.Mean(one.Item1, one.Item2), together.Column(one.Item1, one.Item2)[seed - 1], 0.02)
            );
        }

        Near(
            together.Mean(Statistic.TensionMaximum, 3),
            together.Mean(Statistic.BlockMaximumMean, 3)
                + together.Mean(Statistic.BlockMaximumDeviation, 3) / Math.Sqrt(2),
            1e-5
        );
    }

    [Fact]
    public void TheSurfaceRecoversAKnownResponseFromNoisyDataAndKnowsItsBounds()
    {
        Random random = new(1);
        var surface = new ResponseSurface(
            Gulf.Space,
            [
                .. Gulf
                    .Space.Fill(60)
                    .Select(one => new SimulatedCondition(
                        one,
                        new Gumbel(
                            Known(one).Location * (1 + 0.01 * random.Normal()),
                            Known(one).Scale * (1 + 0.2 * random.Normal() / 2)
                        )
                    )),
            ]
        );
        Condition[] fresh = [.. Gulf.Space.Fill(7)];
        Assert.InRange(
            Math.Sqrt(fresh.Average(one => Math.Pow(surface.At(one).Location / Known(one).Location - 1, 2))),
            0,
            0.02
        );
        Assert.InRange(
            Math.Sqrt(surface.HeldOut.Average(one => Math.Pow(one.Predicted.Location / one.Simulated.Location - 1, 2))),
            0.01,
            0.025
        );
        Assert.Equal(
            (false, true),
            (surface.IsExtrapolating(fresh[0]), surface.IsExtrapolating(fresh[0] with { Wind = 150 }))
        );
    }

    [Fact]
    public void TheAnnualDistributionMatchesSimulatedYears()
    {
        var annual = new AnnualTension(Gulf.Model, Known, _ => false);
        var random = new Random(2);
        double Hurricane() =>
            Gulf
                .Model.Intervals(new Hurricane(Gulf.Model.Variables.Draw(random)))
                .Max(interval => Known(interval).Fractile(random.Open()));
        double[] years =
        [
            .. Enumerable
                .Range(0, 100_000)
                .Select(_ =>
                    Enumerable.Range(0, random.Count(Gulf.Model.Rate)).Select(_ => Hurricane()).DefaultIfEmpty().Max()
                )
                .OrderDescending(),
        ];
        Near(years[1000], annual.Tension(100, level => level.Sampled.Value), 0.025);
        Near(years[1000], annual.Tension(100, level => level.SecondOrder), 0.04);
        Near(
            annual.Tension(10_000, level => level.Sampled.Value),
            annual.Tension(10_000, level => level.SecondOrder),
            0.04
        );
        Near(
            100,
            annual.ReturnPeriod(annual.Tension(100, level => level.SecondOrder), level => level.SecondOrder),
            1e-6
        );
    }

    private static Gumbel Known(Condition one)
    {
        double Along(double offset) => Math.Cos(double.DegreesToRadians(one.WaveDirection + offset - 35));
        double location =
            1700 * Math.Exp(0.012 * one.Wind * Along(one.WindOffset) + 0.1 * one.Current * Along(one.CurrentOffset))
            + 4 * one.Height * one.Height;
        return new(location, 0.04 * location);
    }
}
