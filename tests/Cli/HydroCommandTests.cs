using static MooringSim.Tests.Fixtures;
using static MooringSim.Tests.MadeMeshes;

namespace MooringSim.Tests;

public sealed class HydroCommandTests : Sandbox
{
    private const string Buoy = """
        water: {depth_m: 60}
        floater:
          mesh: hull.gdf
          centre_of_gravity_height_m: -3
          radii_of_gyration_m: [4, 6, 7]
          linear_damping_kN_m_s: [30, 30, 100, 3000, 6000, 3000]
        line_types:
          chain: {library: studless-r4, diameter_m: 0.07}
        lines:
          - &line {fairlead_m: [-8, 0, -3], anchor_m: [-500, 0], pretension_kN: 150, sections: [{type: chain}]}
          - {<<: *line, fairlead_m: [5, 5, -3], anchor_m: [250, 433]}
          - {<<: *line, fairlead_m: [5, -5, -3], anchor_m: [250, -433]}
        environments:
          sea: {heading_deg: 30, waves: {spectrum: jonswap, significant_height_m: 1.5, peak_period_s: 9}}
        simulation: {duration_s: 1500, lines: quasi-static}
        """;

    /// <summary>Hulme's values at Ka = 1, for a radius of 1 m.</summary>
    [Fact]
    public void ABareMeshGivesWamitsFilesForTheHullHeldFixed()
    {
        string period = $"{Math.Tau / Math.Sqrt(Water.StandardGravity)}";
        string[] arguments =
        [
            "hydro",
            Write("ball.gdf", Gdf(Hemisphere(16))),
            "--periods",
            period,
            "--headings",
            "90",
            "--out",
            In("ball"),
        ];

        Run(arguments).Succeeded();

        double Value(string extension, int row, int column) =>
            Numbers.Plain(TextFile.Words(File.ReadAllLines(In("ball" + extension))[row])[column])!.Value;
        Near(0.5740 * Math.Tau / 3, Value(".1", 0, 3), 0.01);
        Near(0.2484 * Math.Tau / 3, Value(".1", 14, 4), 0.01);
        Near(1.7209, Value(".3", 1, 3), 0.01);
        Near(Math.PI, Value(".hst", 14, 2), 0.01);
        Near(0.4697, Value(".8", 1, 6), 0.01);
        Near(0.4697, Value(".9", 1, 6), 0.02);
        Assert.False(File.Exists(In("ball.12d")));
        Run(arguments).Refused("ball.1", "never overwritten");
    }

    [Fact]
    public void TheFilesOfACaseGiveTheMotionsOfTheCaseItself()
    {
        Write("hull.gdf", Gdf(Lopsided(8)));
        Outcome hydro = Run("hydro", Write("solved.yaml", Buoy), "--headings", "30", "--out", In("hull"), "--json");
        Case solved = CaseReader.Read(In("solved.yaml"), Assert.Fail).Case;
        Vector3D centre = solved.Floater!.Hull(solved.Water).CentreOfBuoyancy;
        string files =
            "wamit: "
            + $"{{radiation: hull.1, excitation: hull.3, hydrostatics: hull.hst, drift: hull.12d, "
            + "stiffness_includes_weight: false, "
            + $"displaced_volume_m3: {hydro.Number("displaced_volume_m3")}, centre_of_buoyancy_m: [{centre.X}, "
            + $"{centre.Y}]}}";
        Case imported = CaseReader
            .Read(Write("imported.yaml", Buoy.Replace("mesh: hull.gdf", files)), Assert.Fail)
            .Case;

        SeedResults ours = new Scenario(solved, solved.Storms[0]).Sweep();
        SeedResults theirs = new Scenario(imported, solved.Storms[0]).Sweep();

        Near(ours.Mean(Statistic.MotionMean, 0), theirs.Mean(Statistic.MotionMean, 0), 0.01);
        Assert.All([0, 1, 2, 4], freedom =>
            Near(ours.Mean(Statistic.MotionDeviation, freedom), theirs.Mean(Statistic.MotionDeviation, freedom), 0.03)
        );
    }

    [Fact]
    public void EachDepthGetsItsOwnCoefficients()
    {
        Write("hull.gdf", Gdf(Lopsided(8)));
        Case deep = CaseReader.Read(Write("buoy.yaml", Buoy), Assert.Fail).Case;
        double HeaveMass(double depth) => deep.Floater!.Hull(new Water(depth)).AddedMass(1.5)[2, 2];

        // Water squeezed out from under the keel adds to the mass.
        Assert.InRange(HeaveMass(7) / HeaveMass(60), 1.2, 3);
        Run("check", In("buoy.yaml"), "--depth", "6").Refused("ground the floater");
    }

    [Fact]
    public void CheckDrawsTheMeshAndWarnsOfWavesTooShortForIt()
    {
        Write("hull.gdf", Gdf(Lopsided(8)));
        string choppy = Write("buoy.yaml", Buoy.Replace("1.5, peak_period_s: 9", "0.5, peak_period_s: 3"));

        Outcome outcome = Run("check", choppy, "--json", "--save", In("saved"));

        Assert.Equal(256, outcome.Number("panels"));
        Assert.Contains("Set panel_size_m to", outcome.Error);
        Assert.Contains("<polygon", File.ReadAllText(In("saved/hull-from-below.svg")));
    }

    [Theory]
    [InlineData("hydrodynamics: panels", "hydrodynamics: panels\n  panel_size_m: 0.05", "GB of memory")]
    [InlineData("hydrodynamics: panels", "hydrodynamics: strips\n  mesh: hull.gdf", "without hydrodynamics: panels")]
    [InlineData("hydrodynamics: panels", "mesh: absent.gdf", "absent.gdf: no such file")]
    [InlineData("height_m: 7}", "height_m: 7, added_mass_factor: 1.2}", "the solver finds the added mass")]
    [InlineData("height_m: 7}", "height_m: 7, corner_radius_m: 4}", "at most half the smaller side")]
    public void AHullThatCannotBeSolvedIsRefusedAtItsLine(string old, string changed, string message) =>
        Run("check", Write("rig.yaml", BuiltInCases.Text("starter").Replace(old, changed)))
            .Refused("rig.yaml:", message);

    [Fact]
    public void OverlappingMembersAreJoinedWithANoteAndTheirHiddenPartsTakeNoDrag()
    {
        List<string> notes = [];
        Case joined = CaseReader
            .Read(Write("rig.yaml", BuiltInCases.Text("starter").Replace("21.5", "28")), notes.Add)
            .Case;
        Case usual = BuiltInCases.Read("starter").Case;
        double Drag(Case system) => DragStrip.Of(system.Floater!, system.Water).Sum(strip => strip.SecondDrag);

        Assert.Contains("Members that overlap are joined", Assert.Single(notes));
        Near(usual.Floater!.Hull(usual.Water).Volume, joined.Floater!.Hull(joined.Water).Volume, 1e-9);
        Near(Drag(usual), Drag(joined), 0.08);
    }

    [Theory]
    [InlineData("midgard")]
    [InlineData("focal")]
    public void AResolvedPanelCaseReadsBackUnchanged(string name)
    {
        string text = CaseKeys.Write(BuiltInCases.Read(name).Case);
        Assert.Equal(text, CaseKeys.Write(CaseReader.Read(StoredCase.Parse(text), Assert.Fail).Case));
    }
}
