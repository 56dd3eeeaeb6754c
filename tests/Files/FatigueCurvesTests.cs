using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class FatigueCurvesTests : Sandbox
{
    /// <summary>A hundred cycles of 1,000 kN, on a wire of 0.1 m that breaks at 5,000 kN.</summary>
    [Theory]
    [InlineData("--curve six-strand-dnv --diameter 0.1", 3.4e14, 4.0, 400 / Math.PI)]
    [InlineData("--curve spiral-strand-dnv --diameter 0.1", 1.7e17, 4.8, 400 / Math.PI)]
    [InlineData("--curve polyester --breaking-load 5000", 0.259, 13.46, 0.2)]
    [InlineData("--curve tension --intercept 316 --slope 3 --breaking-load 5000", 316, 3, 0.2)]
    [InlineData("--curve chain-stress --intercept 1e11 --slope 3.2 --diameter 0.1", 1e11, 3.2, 200 / Math.PI)]
    public void EvenCyclesGiveMinersClosedForm(string options, double intercept, double slope, double range)
    {
        IEnumerable<string> rows = Enumerable
            .Range(0, 801)
            .Select(step => $"{step},{2000 + 500 * Math.Cos(Math.Tau * step / 8):F4}");
        string series = Write("series.csv", string.Join('\n', rows.Prepend("time_s,tension_kN")));
        Near(
            100 * Math.Pow(range, slope) / intercept,
            Run(["rainflow", series, .. options.Split(' '), "--json"]).Number("series.0.rainflow"),
            1e-6
        );
    }

    [Theory]
    [InlineData("polyester", 0.259, 13.46)]
    [InlineData("{of: tension, intercept: 250, slope: 3, safety_factor: 10}", 250, 3)]
    public void ASweepCountsACurveOfTensionOnTheHalfWornSection(string curve, double intercept, double slope)
    {
        Case system = CaseReader
            .Read(
                YamlFile.Parse(
                    "stored",
                    CaseKeys.Write(
                        WithType($"fatigue_curve: {curve}, corrosion_allowance_m: 0.02, wear_allowance_m: 0.006")
                    )
                ),
                Assert.Fail
            )
            .Case;
        Scenario scenario = system.WithoutRefinement().Named("storm");
        double strength = system.LineTypes.Single().BreakingLoad!.Value / 1000 * 0.9 * 0.9;
        double[] shares = [.. scenario.Series().Tension.Column(1).Select(tension => tension / strength)];
        Near(Rainflow.Sum(shares, slope) / intercept, scenario.Sweep().Mean(Statistic.SectionFatigueDamage, 1), 0.005);
    }

    [Theory]
    [InlineData("fatigue_curve: {of: chain-stress, intercept: 10.8, slope: 3}", "not its logarithm")]
    [InlineData("fatigue_curve: {of: tension, intercept: 6e10, slope: 3}", "what the curve is of")]
    [InlineData("corrosion_allowance_m: 0.08", "Are they in mm")]
    public void ACurveOrAllowanceThatCannotBeMeantIsRefused(string keys, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => WithType(keys)).Message);

    private Case WithType(string keys) =>
        MadeCases.Read(File.ReadAllText(SmallCase()).Changed("diameter_m: 0.13}", $"diameter_m: 0.13, {keys}}}"));
}
