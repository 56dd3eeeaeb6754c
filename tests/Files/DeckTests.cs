using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class DeckTests : Sandbox
{
    private const string TwoChains = """
        --------------------- MoorDyn Input File ---------------------
        Two chains in 200 m
        ----------------------- LINE TYPES -----------------------
        TypeName Diam Mass/m EA BA/-zeta EI Cd Ca CdAx CaAx
        (name) (m) (kg/m) (N) (N-s/-) (N-m^2) (-) (-) (-) (-)
        chain 0.18 200 8.5e8 -0.8 0 1.3 1.0 0.2 0.5
        ---------------------- POINTS ----------------------
        ID Type X Y Z Mass Volume CdA Ca
        (#) (-) (m) (m) (m) (kg) (m^3) (m^2) (-)
        1 Fixed -800 0 -200 0 0 0 0
        2 Coupled -30 0 -15 0 0 0 0
        3 Fixed 800 0 -200 0 0 0 0
        4 Coupled 30 0 -15 0 0 0 0
        ---------------------- LINES ----------------------
        ID LineType AttachA AttachB UnstrLen NumSegs LineOutputs
        (#) (name) (#) (#) (m) (-) (-)
        1 chain 1 2 820 20 -
        2 chain 3 4 820 20 -
        ---------------------- OPTIONS ----------------------
        200 WtrDpth
        ------------------------- need this line -------------------------
        """;

    [Theory]
    [InlineData("2 chain 3", "!2 chain 3", 1, 1148.5)]
    [InlineData("2 chain 3", "% 2 chain 3", 1, 1148.5)]
    [InlineData("200 WtrDpth", "250 WaterDepth", 2, 1715.9)]
    [InlineData("200 WtrDpth", "200 WtrDpth\n1 mc\n0 inertialF\n1 UnifyCurrentGrid", 2, 1148.5)]
    [InlineData(" -200 ", " ground ", 2, 1148.5)]
    [InlineData(" -200 ", " SeaFloor ", 2, 1148.5)]
    [InlineData("chain 1 2", "\"chain\" P1 Point02", 2, 1148.5)]
    [InlineData("- LINES -", "- MOORING LINES -", 2, 1148.5)]
    [InlineData("MoorDyn Input File", "Two lines and their points", 2, 1148.5)]
    public void ADeckIsReadAsMoorDynReadsIt(string old, string changed, int lines, double tension)
    {
        Outcome outcome = Run("check", Deck(old, changed), "--json");
        Assert.Equal(lines, outcome.Json["lines"]!.AsArray().Count);
        Near(tension, outcome.Number("lines.0.fairlead_tension_kN"), 1e-4);
        Assert.Empty(outcome.Error);
    }

    [Theory]
    [InlineData("2 chain 3", "--------\n2 chain 3", "deck.dat:19", "ends the section")]
    [InlineData("8.5e8", "8.5e5", "deck.dat:17", "units of its EA")]
    public void ADeckThatCannotBeMeantIsRefused(string old, string changed, string place, string message) =>
        Run("check", Deck(old, changed)).Refused(place, message);

    [Theory]
    [InlineData("0.7 mu_kT\n0 mu_kA", 0, 0)]
    [InlineData("0.7 mu_kT", 0, 0)]
    [InlineData("0.7 mu_kA\n0.5 FrictionCoefficient", 0.7, 1)]
    [InlineData("0.7 mu_kA\n0.7 mu_kT", 0.7, 0)]
    [InlineData("0.7 FrictionCoefficient", 0.7, 0)]
    public void FrictionIsThatAlongTheLine(string options, double friction, int warningCount)
    {
        List<string> warnings = [];
        Case system = CaseReader.Read(Deck("200 WtrDpth", $"200 WtrDpth\n{options}"), warnings.Add).Case;
        Assert.Equal((friction, warningCount), (system.Seabed.Friction, warnings.Count));
    }

    [Fact]
    public void ADeckWithoutADepthIsRefusedAtAnotherSite()
    {
        Deck("200 WtrDpth", "");
        Run("check", Write("site.yaml", "water: {depth_m: 250}\nmoordyn_deck: deck.dat"))
            .Refused("the deck is for 200 m");
    }

    [Fact]
    public void AMotionTurnsACoupledBodyAboutItsOwnPoint()
    {
        const string Body =
            "--- BODIES ---\nID Attachment X0 Y0 Z0\n(#) (-) (m) (m) (m)\n1 Coupled 0 0 -60 0 0 0 0 0 0 0 0 "
            + "0\n--- POINTS";
        string deck = Write(
            "deck.dat",
            TwoChains
                .Replace("--- POINTS", "\n" + Body)
                .Replace("Coupled -30 0 -15", "Body1 -30 0 45")
                .Replace("Coupled 30 0 -15", "Body1 30 0 45")
        );
        Run("convert", deck, "--out", In("case.yaml")).Succeeded();
        double pitch = double.DegreesToRadians(5);
        double[] still = [0, 0];
        var fairlead = new Vector3D(
            45 * Math.Sin(pitch) - 30 * Math.Cos(pitch),
            0,
            30 * Math.Sin(pitch) + 45 * Math.Cos(pitch) - 60
        );
        foreach (string path in new[] { deck, In("case.yaml") })
        {
            Case system = CaseReader.Read(path, _ => { }).Case;
            double driven = Drive.Run(system, new Motion([0, 1], [still, still, still, still, [pitch, pitch], still]))[
                0
            ][1];
            Near(HangingLine.Of(system.Lines[0], fairlead, system.Water).Shape.Tension, driven, 0.006);
        }
    }

    [Fact]
    public void AnExportKeepsItsFrictionAndDensityInOpenFast()
    {
        Case system = Midgard with
        {
            Water = Midgard.Water with { Density = 1000 },
            Seabed = new Seabed(Friction: 0.6),
        };
        string[] lines = DeckWriter.Write(MeshedMooring.Of(system), _ => { }).Split('\n');
        Assert.Superset(new HashSet<string> { "1000  rho", "0.6  mu_kT", "0.6  mu_kA" }, lines.ToHashSet());

        string openFast = string.Join(
            '\n',
            lines.Where(line =>
                !line.EndsWith("WtrDnsty", StringComparison.Ordinal)
                && !line.EndsWith("Coefficient", StringComparison.Ordinal)
            )
        );
        Case read = CaseReader.Read(Write("deck.dat", openFast), Assert.Fail).Case;
        Assert.Equal((1000, 0.6), (read.Water.Density, read.Seabed.Friction));
    }

    private string Deck(string old, string changed)
    {
        Assert.Contains(old, TwoChains);
        return Write("deck.dat", TwoChains.Replace(old, changed));
    }
}
