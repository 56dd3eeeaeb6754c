using System.Numerics;
using MathNet.Numerics.Statistics;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>Seas as a site's own documents give them.</summary>
public sealed class SiteSeaTests : Sandbox
{
    [Fact]
    public void ARegularWaveIsACosineAndGivesTheLinearMotion()
    {
        Scenario scenario = Site("waves: {spectrum: regular, height_m: 0.02, period_s: 9}", duration: 90);
        SeedSeries series = (scenario with { Case = scenario.Case.QuasiStatic() }).Series(seed: 5);
        Assert.All(series.Time.Zip(series.Elevation), row =>
            Assert.InRange(row.Second - 0.01 * Math.Cos(Math.Tau * row.First / 9), -2e-5, 2e-5)
        );
        Complex heave = LinearResponse.At(new Statics(scenario.Case), scenario.Case.Floater!, Math.Tau / 9, 0)[2];
        Near(0.01 * heave.Magnitude / Math.Sqrt(2), series.Motion.Column(2).StandardDeviation(), 0.03);
    }

    [Fact]
    public void WindSeaAndSwellEachKeepTheirHeightAndDirection()
    {
        const string WindSea = "{spectrum: jonswap, significant_height_m: 1, peak_period_s: 7}";
        const string Swell =
            "{spectrum: jonswap, significant_height_m: 1.5, peak_period_s: 15, peakedness: 6, direction_deg: 90}";
        SeedResults Sweep(string weather) => Site(weather, duration: 3600).Sweep(16);
        SeedResults both = Sweep($"waves: {WindSea}, swell: {Swell}");
        Near(
            Sweep($"waves: {WindSea}").Mean(Statistic.MotionDeviation, 4),
            both.Mean(Statistic.MotionDeviation, 4),
            0.07
        );
        Near(
            Sweep($"swell: {Swell}").Mean(Statistic.MotionDeviation, 3),
            both.Mean(Statistic.MotionDeviation, 3),
            0.07
        );
    }

    [Theory]
    [InlineData("frequency_hz,density_m2_s", 1)]
    [InlineData("omega (rad/s),S (m2 s/rad)", Math.Tau)]
    public void ATableOfASpectrumGivesThatSpectrumsSea(string header, double perHertz)
    {
        var jonswap = new Waves(SpectrumShape.Jonswap, 4, 10) { Peakedness = 2 };
        var spectrum = new WaveSpectrum(jonswap);
        IEnumerable<string> rows = Enumerable
            .Range(10, 300)
            .Select(step => $"{step * 0.002 * perHertz:F6},{spectrum.Density(step * 0.002) / perHertz:F6}\n");
        Write("spectrum.csv", $"{header}\n{string.Concat(rows)}");
        float[] expected = Site("waves: {spectrum: jonswap, significant_height_m: 4, peak_period_s: 10, peakedness: 2}")
            .Series()
            .Elevation;
        Scenario table = Site("waves: {spectrum: table, file: spectrum.csv}");
        Assert.InRange(
            expected.Zip(table.Series().Elevation, (one, other) => (double)one - other).RootMeanSquare(),
            0,
            0.06
        );
        Assert.Equal(CaseKeys.Write(table.Case), CaseKeys.Write(MadeCases.Read(CaseKeys.Write(table.Case))));
    }

    [Fact]
    public void AMeasuredRecordIsTheSimulatedSurface()
    {
        static double Surface(double time) =>
            Math.Sin(0.55 * time + 1) * (1 + 0.5 * Math.Sin(0.03 * time)) + 0.4 * Math.Cos(0.9 * time);
        Write(
            "record.csv",
            "Time (s),Wave (cm)\n"
                + string.Concat(
                    Enumerable.Range(0, 1201).Select(row => $"{100 + row / 2.0:F1},{100 * Surface(row / 2.0):F2}\n")
                )
        );
        SeedSeries series = Site("waves: {spectrum: record, file: record.csv}", duration: 500).Series(seed: 9);
        Assert.InRange(
            series.Time.Zip(series.Elevation, (time, elevation) => elevation - Surface(time)).RootMeanSquare(),
            0,
            0.04
        );
        Assert.Contains(
            "every seed has the same waves",
            Run("run", In("case.yaml"), "--env", "site", "--dry-run").Succeeded().Error
        );
        Run("run", In("case.yaml"), "--env", "site", "--duration", "700", "--dry-run").Refused("lasts 600 s");
    }

    [Theory]
    [InlineData("waves: {spectrum: table, file: bare.csv}", "names no unit")]
    [InlineData("waves: {spectrum: regular, significant_height_m: 2, period_s: 9}", "with spectrum: regular")]
    [InlineData("waves: {spectrum: regular, height_m: 30, period_s: 9}", "impossibly steep")]
    [InlineData(
        "waves: {spectrum: table, frequencies_hz: [0.1, 0.3, 0.2], densities_m2_s: [0, 1, 0]}",
        "frequencies that rise"
    )]
    public void ABadSeaGetsOneMessage(string weather, string message)
    {
        Write("bare.csv", "frequency,density\n0.05,0\n0.1,9\n0.2,0\n");
        Run("check", Write("case.yaml", MadeCases.Roped + $"  site: {{{weather}}}\n")).Refused(message);
    }

    private Scenario Site(string weather, double duration = 200)
    {
        string text =
            MadeCases.Roped.Changed("0.18}", "0.18, axial_stiffness_kN: 14e4}")
            + $"  site: {{{weather}}}\nsimulation: {{duration_s: {duration}, transient_s: 300}}";
        return CaseReader.Read(Write("case.yaml", text), Assert.Fail).Case.Named("site");
    }
}
