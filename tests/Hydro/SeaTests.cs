using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using MooringSim.Lanes;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class SeaTests
{
    [Theory]
    [InlineData(4, 8, 13.6261)]
    [InlineData(4, 14, 26.5370)]
    [InlineData(15, 16, 477.046)]
    public void TorsethaugenMatchesOtherImplementationsAtItsPeak(double height, double period, double density) =>
        Near(density, SpectrumFormulas.Of(new Waves(SpectrumShape.Torsethaugen, height, period))(1 / period), 3e-4);

    [Fact]
    public void JonswapHoldsItsVarianceAndReducesToPiersonMoskowitz()
    {
        var waves = new Waves(SpectrumShape.Jonswap, 8, 11);
        Near(4, Integrate.GaussLegendre(SpectrumFormulas.Of(waves), 0.02, 2, 1024), 0.005);
        Near(5.0 / 16 * 64 * 11 * Math.Exp(-1.25), SpectrumFormulas.Of(waves with { Peakedness = 1 })(1.0 / 11), 1e-12);
    }

    [Fact]
    public void NpdWindMatchesOtherImplementations()
    {
        var wind = new Wind(30);
        Near(36.488, wind.MeanSpeedAt(50), 1e-4);
        Near(306.14, wind.Density(0.01, 10), 1e-4);
        Near(
            4.183,
            Math.Sqrt(
                Integrate.GaussLegendre(
                    logarithm => Math.Exp(logarithm) * wind.Density(Math.Exp(logarithm), 10),
                    -Math.Log(3600),
                    Math.Log(0.5),
                    64
                )
            ),
            1e-3
        );
    }

    [Theory]
    [InlineData(false, null)]
    [InlineData(true, 4.0)]
    public void TheRealisedSeaHasItsVarianceAndPeriodAndDoesNotRepeat(bool isJonswap, double? spreading)
    {
        var waves = new Waves(isJonswap ? SpectrumShape.Jonswap : SpectrumShape.Torsethaugen, 6, 11)
        {
            Spreading = spreading,
        };
        IReadOnlyList<SeedSeries> all = Replay.Run(
            new CpuBackend(1),
            new CoupledModel(Midgard.QuasiStatic().Lasting(40, 4000).In(new SeaState(waves))),
            [.. Enumerable.Range(1, 16)]
        );
        double[][] seas = [.. all.Select(series => series.Elevation.Select(value => (double)value).ToArray())];
        var spectrum = new WaveSpectrum(waves);
        double secondMoment = Integrate.GaussLegendre(
            frequency => frequency * frequency * spectrum.Density(frequency),
            spectrum.LowestFrequency,
            spectrum.HighestFrequency,
            256
        );
        Near(6, 4 * Math.Sqrt(seas.Average(sea => sea.Variance())), 0.02);
        Near(
            4000 * Math.Sqrt(secondMoment) / 1.5,
            seas.Average(sea => sea.Zip(sea.Skip(1)).Count(pair => pair.First < 0 && pair.Second >= 0)),
            0.02
        );
        Assert.InRange(Correlation.Pearson(seas[0], seas[1]), -0.2, 0.2);
        Assert.InRange(Correlation.Auto(seas[0], 1000, 10_000).Max(Math.Abs), 0, 0.25);
    }

    [Fact]
    public void GustsHaveTheVarianceOfTheirSpectrum()
    {
        var wind = new Wind(30);
        var model = new CoupledModel(Midgard.QuasiStatic().Lasting(0, 8000).In(new SeaState(Wind: wind)));
        using IBatch batch = new CpuBackend(1).CreateBatch(0, model, 8);
        var realisation = new Realisation(model, batch, [.. Enumerable.Range(1, batch.Width)]);
        var row = new float[batch.Width];
        double squares = 0;
        while (realisation.Step < realisation.StepCount)
        {
            realisation.Advance();
            batch.Read(model.Hull.FirstRow + HullRow.Gust, row);
            squares += row.Average(gust => gust * gust);
        }

        Near(4.183, Math.Sqrt(squares / realisation.StepCount), 0.03);
    }

    [Fact]
    public void WavesAtFiniteDepthHaveTheirShallowAndDeepLimits()
    {
        var water = new Water(10);
        Near(0.02 / Math.Sqrt(water.Gravity * 10), new LinearWave(0.02, 0, water).Number, 1e-3);
        Near(25 / water.Gravity, new LinearWave(5, 0, water).Number, 1e-9);
        Assert.Equal(0, new LinearWave(0.5, 0, water).Velocity(new(0, 0, -10), Vector3D.UnitZ).Magnitude, 12);
    }

    [Fact]
    public void PhiloxGivesItsPublishedFirstBlock()
    {
        Philox block = Philox.Block(0, 0, 0);
        Assert.Equal(
            [0x6627E8D5, 0xE169C58D, 0xBC57AC4C, 0x9B00DBD8],
            new[] { block.First, block.Second, block.Third, block.Fourth }
        );
    }
}
