using MooringSim.Hurricanes;
using MooringSim.Reliability;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class StormTableTests : Sandbox
{
    /// <summary>The table has other units, and directions that pass through north.</summary>
    [Fact]
    public void StormsDrawnFromThePapersModelGiveItBack()
    {
        HurricaneModel truth = HurricaneReader
            .Read(
                CaseReference.Read(Example("gulf-hurricanes.yaml"), HurricaneReader.Keys, _ => { }),
                TableOptions.Silent
            )
            .Plan.Model;
        Random random = Draws.From(1);
        IEnumerable<string> rows = Enumerable
            .Range(0, 4000)
            .Select(_ => truth.Variables.Draw(random))
            .Select(storm =>
                $"{storm[0] / 0.3048:F5};{storm[1] / StormField.Knot:F5};{100 * storm[2]:F5};{(storm[4] + 360) % 360:F2}"
            );
        HurricaneModel fitted = Read(
            string.Join('\n', rows.Prepend("Hs (ft);Peak wind (knots);Peak current (cm/s);Wave direction (deg)")),
            years: 4000 / 0.356
        ).Model;

        Near(0.356, fitted.Rate, 1e-6);
        HurricaneVariable[] peaks =
        [
            HurricaneVariable.PeakHeight,
            HurricaneVariable.PeakWind,
            HurricaneVariable.PeakCurrent,
        ];
        Assert.Equal([16.04, 48.5, 2.26], peaks.Select(peak => fitted.ReturnValue(peak, 100)), Within(0.04));
        Moments direction = fitted.MarginalOf(HurricaneVariable.WaveDirection).Moments();
        Assert.Equal([35, 45], [direction.Mean, direction.Deviation], Within(0.06));
        double[] severe = fitted.Variables.At([1, .. new double[19]]);
        Near(truth.Variables.At([1, .. new double[19]])[1], severe[1], 0.02);
    }

    [Theory]
    [InlineData("hs_m\n7\n8\n9", "at least 10 storms")]
    [InlineData("hs_m\n7\n8\n9\n7\n8\n9\n7\n8\n9\n5", "below its least value")]
    [InlineData("hs_m\n7\n8\n9\n7\n8\n9\n7\n8\n9\n999", "storms.csv:11")]
    [InlineData("hs_m\n7\n8\n9\n7\n8\n9\n7\n8\n9\n10", "peak_wind_m_s is missing")]
    [InlineData("hs_m,period_factor\n7,4\n8,4\n9,4\n7,4\n8,4\n9,4\n7,4\n8,4\n9,4\n10,4", "both here and in the table")]
    public void ATableThatCannotGiveTheModelIsRefused(string table, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Read(table, years: 50)).Message);

    private HurricanePlan Read(string table, double years)
    {
        Write("storms.csv", table);
        Write(
            "gulf-modu.yaml",
            BuiltInCases.Text("gulf-modu").Changed("hydrodynamics: panels", "hydrodynamics: strips")
        );
        IEnumerable<string> kept = BuiltInCases
            .Text("gulf-storms")
            .Split('\n')
            .Where(line => !line.StartsWith("    - {peak", StringComparison.Ordinal));
        string text = string.Join('\n', kept)
            .Changed("  table:", "  table: storms.csv")
            .Changed("years: 59", $"years: {years}");
        return HurricaneReader
            .Read(CaseReference.Read(Write("site.yaml", text), HurricaneReader.Keys, _ => { }), TableOptions.Silent)
            .Plan;
    }
}
