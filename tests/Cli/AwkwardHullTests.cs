using System.Text.RegularExpressions;
using static MooringSim.Tests.Awkward;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>
/// Meshes and coefficients that give impossible answers if they are taken as they come. Masses are in t.
/// </summary>
public sealed class AwkwardHullTests : Sandbox
{
    private const string Heave = "coefficients.0.heave_added_mass_t";

    [Fact]
    public void ADepthOfNineteenWavenumbersIsSolved()
    {
        Outcome solved = Hydro(Input("barge.gdf"), "--depth", "350", "--periods", "8.6");
        Near(4468, solved.Number(Heave), 0.001);
        Near(1248, solved.Number("coefficients.0.surge_added_mass_t"), 0.001);
    }

    [Fact]
    public void TheAddedMassIsSmoothInEveryDepth()
    {
        PanelMesh mesh = new([.. MadeMeshes.Hemisphere(3).Select(face => new Panel(face))], planes: []);
        double frequency = Math.Sqrt(Water.StandardGravity * 0.5);
        double AddedMass(double depth) =>
            MadeMeshes.Solved(mesh, new Water(depth), frequency).AddedMass(frequency)[2, 2];
        double deep = AddedMass(500);
        double step = IsThorough ? 0.05 : 0.25;
        for (double depthNumber = 6; depthNumber < 42; depthNumber += step)
        {
            Near(deep, AddedMass(depthNumber / 0.5), 0.005);
        }
    }

    [Fact]
    public void ASunkenLidIsLeftOut()
    {
        Outcome solved = Hydro(Input("sunk-lid.gdf"), "--periods", "8");
        Assert.Contains("lid", solved.Error);
        Near(4254, solved.Number(Heave), 0.001);
    }

    [SkippableFact]
    public void ACaseWithASunkenLidCanBeChecked()
    {
        NeedTime();
        Near(3840 * 1.025, Run("check", Input("sunk-lid.yaml"), "--json").Number("mass_t"), 0.03);
    }

    [SkippableFact]
    public void AnInnerSkinIsLeftOut()
    {
        NeedTime();
        Outcome hollow = Hydro(Input("hollow.stl"), "--periods", "8");
        Near(3840, hollow.Number("displaced_volume_m3"), 0.001);
        Near(Hydro(Input("solid.stl"), "--periods", "8").Number(Heave), hollow.Number(Heave), 0.001);
    }

    [Fact]
    public void ATankInsideAHullDisplacesNothing()
    {
        IEnumerable<Polygon> tank = MadeMeshes.Box().Select(face => face.Moved(at => at * 0.2 - Vector3D.UnitZ * 2));
        Near(1000, Read([.. MadeMeshes.Box(), .. tank]).Hydrostatics.Volume, 1e-6);
    }

    [Fact]
    public void APlateWithNoThicknessIsRefused() =>
        Hydro(Input("two-sided-plate.gdf"), "--periods", "8").Refused("water on both sides");

    [Fact]
    public void AVerticalFinWithNoThicknessIsRefusedToo()
    {
        Vector3D[] fin = [new(-4, 0, -7), new(4, 0, -7), new(4, 0, -11), new(-4, 0, -11)];
        Polygon[] faces = [.. MadeMeshes.Box(), new(fin), new([.. Enumerable.Reverse(fin)])];
        Assert.Contains("water on both sides", Assert.Throws<InputException>(() => Read(faces)).Message);
    }

    [Theory]
    [InlineData("cylinder.gdf", "8.1", "the gap under the hull")]
    [InlineData("barge.gdf", "6.1", "the gap under the hull")]
    [InlineData("thin-disc.gdf", "1000", "the distance between two faces")]
    [InlineData("thin-disc.gdf", "1000", "cannot be trusted")]
    public void PanelsThatAreWiderThanAGapAreWarnedOf(string mesh, string depth, string warning) =>
        Assert.Contains(
            warning,
            Hydro(Input(mesh), "--depth", depth, "--periods", "8").Json["warnings"]!.ToJsonString()
        );

    [Fact]
    public void ASoundMeshKeepsItsIdentitiesAndOneTurnedPanelBreaksThem()
    {
        List<Polygon> faces = MadeMeshes.Lopsided(6);
        HullVerdict Judged(IEnumerable<Polygon> polygons) =>
            HullVerdict.Of(
                MadeMeshes.Solved(
                    new PanelMesh([.. polygons.Select(face => new Panel(face))], planes: []),
                    new Water(100),
                    0.6,
                    0.9
                ),
                [0]
            );
        Assert.Empty(Judged(faces).Doubts);
        IEnumerable<Polygon> turned = faces.Select(
            (face, index) => index is > 20 and < 50 ? new Polygon([.. Enumerable.Reverse(face.Corners)]) : face
        );
        Assert.Contains(Judged(turned).Doubts, doubt => doubt.Contains("cannot be trusted"));
    }

    [SkippableFact]
    public void TheHorizontalDriftInANineFileIsTheFarFields()
    {
        NeedTime();
        Run("hydro", Input("shaped-ship.yaml"), "--headings", "180", "--periods", "9.5,10.5,11.5", "--out", In("ship"))
            .Succeeded();
        double[] Surge(string extension) =>
            [
                .. from row in File.ReadLines(In($"ship.{extension}")).Select(TextFile.Words)
                where row is [_, _, _, "1", ..]
                orderby double.Parse(row[0])
                select double.Parse(row[6]),
            ];
        Assert.Equal([-11.1, -13.2, -6.6], Surge("9"), Within(0.01));
        Assert.Equal(Surge("8"), Surge("9"), Within(1e-4));
    }

    [Theory]
    [InlineData(2, "100 % off the far field's. Name hull.8")]
    [InlineData(0.5, "50 % off the far field's. Name hull.8")]
    public void ANineFileIsHeldAgainstTheEightFileBesideIt(double factor, string warning)
    {
        string Drift(double surge, params int[] modes) =>
            string.Concat(
                from period in (int[])[4, 8, 16]
                from mode in modes
                let load = mode == 1 ? surge : 0
                select $"{period} 0 0 {mode} {load} 0 {load} 0\n"
            );

        string Warnings(string name) =>
            Check("about-origin.yaml", "wamit: {", $"wamit: {{drift: {In(name)}, ").Succeeded().Error;

        Write("hull.9", Drift(3 * factor, 1, 2, 3, 4, 5, 6));
        Assert.Contains("Prefer a .8 file", Warnings("hull.9"));

        Write("hull.8", Drift(3, 1, 2, 6));
        Assert.Contains(warning, Warnings("hull.9"));
        Assert.DoesNotContain("pressure integration", Warnings("hull.8"));
    }

    [Fact]
    public void CoefficientsAboutAnotherPointAreNoticedAndCanBeMoved()
    {
        const string Roll = "natural_periods_s.roll";
        Outcome origin = Run("check", Input("about-origin.yaml"), "--json");
        Near(6.19, origin.Number(Roll), 0.002);
        Assert.DoesNotContain("reference_point_m", origin.Error);
        Assert.Contains("reference_point_m", Run("check", Input("about-cog.yaml")).Succeeded().Error);

        Outcome moved = Check("about-cog.yaml", "wamit: {", "wamit: {reference_point_m: [0, 0, -3], ");
        Near(6.19, moved.Number(Roll), 0.002);
        Assert.DoesNotContain("reference_point_m", moved.Error);
        Assert.Contains(
            "reference_point_m",
            Check("about-origin.yaml", "wamit: {", "wamit: {reference_point_m: [0, 0, -3], ").Succeeded().Error
        );
    }

    [Theory]
    [InlineData("hull.3sc")]
    [InlineData("hull.3fk")]
    public void APartOfTheWaveForceIsRefusedByItsName(string name)
    {
        File.Copy(Input("about-origin.3"), In(name));
        Check("about-origin.yaml", Input("about-origin.3"), In(name)).Refused("excitation", ".3 file");
    }

    [Theory]
    [InlineData("hull.12s")]
    [InlineData("renamed.12d")]
    public void SumFrequenciesAreRefusedByTheirNameOrTheirDiagonal(string name)
    {
        int[] periods = [6, 10];
        IEnumerable<string> rows =
            from first in periods
            from second in periods
            where second <= first
            from mode in Enumerable.Range(1, 6)
            select $"{first} {second} 0 0 {mode} 5 53.13 3 4\n";
        Check("about-origin.yaml", "wamit: {", $"wamit: {{drift: {Write(name, string.Concat(rows))}, ")
            .Refused("sum frequencies");
    }

    [Fact]
    public void CapytainesFileGivesThePeriodsOfTheSameHullsWamitFiles()
    {
        string text = Regex.Replace(
            InputText("about-origin.yaml"),
            "radiation:.*hst",
            $"radiation: {Input("capytaine-barge.nc")}"
        );
        Outcome read = Run("check", Write("case.yaml", text), "--json");
        Outcome expected = Run("check", Input("about-origin.yaml"), "--json");
        Assert.All(Freedoms.Names, name =>
            Near(expected.Number($"natural_periods_s.{name}"), read.Number($"natural_periods_s.{name}"), 0.005)
        );
    }

    [Theory]
    [InlineData("half.stl")]
    [InlineData("nemoh-mesher-input.dat")]
    public void HalfAHullIsMirrored(string name) =>
        Near(3840, MeshFile.Read(Input(name), new MeshPlacement(), _ => { }).Hydrostatics.Volume, 0.001);

    [Fact]
    public void AMeshWithYUpIsNamedAndCanBeTurned()
    {
        string lying = Write(
            "lying.gdf",
            MadeMeshes.Gdf([
                .. MadeMeshes.Lopsided(5).Select(face => face.Moved(at => new Vector3D(at.X, at.Z, -at.Y))),
            ])
        );
        Assert.Contains("--up", Hydro(lying, "--periods", "8").Error);
        IEnumerable<Polygon> box = MadeMeshes.Box().Select(face => face.Moved(at => new Vector3D(at.X, at.Z, -at.Y)));
        Hydro(Write("box.gdf", MadeMeshes.Gdf([.. box])), "--periods", "8").Refused("--up");
        Near(
            Read(MadeMeshes.Lopsided(5)).Hydrostatics.Volume,
            Hydro(lying, "--up", "y", "--periods", "8").Number("displaced_volume_m3"),
            1e-4
        );
    }

    [Theory]
    [InlineData("name: turbine\ncomponents:\n  floating_platform:\n    joints: []\n", "windIO")]
    [InlineData("site:\n  water_depth: 200\nplatform:\n  members: []\n", "RAFT")]
    [InlineData("%YAML 1.1\n# Type: Model\n# Program: OrcaFlex 11.4\n---\nGeneral:\n  UnitsSystem: SI\n", "OrcaFlex")]
    public void AnotherProgramsModelIsNamed(string text, string format) =>
        Run("check", Write("model.yaml", text)).Refused(format, "MooringSim reads");

    [Fact]
    public void AMapFileIsNamed() => Run("check", Input("legs.map")).Refused("MAP++", "MoorDyn");

    private PanelMesh Read(IReadOnlyList<Polygon> faces) =>
        MeshFile.Read(Write("made.gdf", MadeMeshes.Gdf(faces)), new MeshPlacement(), _ => { });

    private Outcome Hydro(string mesh, params string[] options) =>
        Run(["hydro", mesh, "--out", In($"{Guid.NewGuid():N}"), "--headings", "0", "--json", .. options]);

    private Outcome Check(string name, string old, string changed)
    {
        string text = InputText(name).Changed(": about-", $": {Input("about-")}").Changed(old, changed);
        return Run("check", Write(name, text), "--json");
    }
}
