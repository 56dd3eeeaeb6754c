using MooringSim.Library;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class DamageTests : Sandbox
{
    [Fact]
    public void AfterABreakTheFloaterSettlesWhereItRestsWithoutTheLine()
    {
        Case system = Midgard.Lasting(10, 1500);
        SeedSeries broken = system.QuasiStatic().Breaking(4, 100).In(new SeaState()).Series();
        var rest = new Statics(system.Removing(4));
        Assert.Equal((0, 0), (Math.Round(broken.Motion[495, 0] - broken.Motion[0, 0], 2), broken.Tension[505, 4]));
        Assert.All(new[] { 0, 1, 2 }, freedom => Near(rest.Rest.Pose[freedom], broken.Motion.Column(freedom)[^2000..].Average() - broken.Motion[0, freedom], 0.01));
        Assert.Equal(new Statics(system).Mass, rest.Mass);
        Assert.InRange(system.Removing(4).Lasting(10, 100).In(new SeaState()).Sweep().Mean("motion_std", 0), 0, 1e-3);
    }

    [Fact]
    public void ALineBreaksInJustThoseSeedsThatPassItsStrengthAndItsNeighboursFollow()
    {
        Scenario intact = Midgard.Lasting(200, 400).In("4*");
        double[] Peaks(SeedResults results, int line) => [.. results.Column(Statistic.Named("section_tension_max"), 2 * line).Zip(results.Column(Statistic.TensionMaximum, line), Math.Max)];
        double[] peaks = Peaks(intact.Sweep(16), 4);
        double strength = (peaks.Order().ElementAt(7) + peaks.Order().ElementAt(8)) / 2;
        SeedResults weak = (intact with { Case = intact.Case.WithStrength(4, strength / 23_040) }).Sweep(16);
        Assert.Equal(peaks.Select(peak => peak > strength), weak.Column(Statistic.Named("break_time"), 4).Select(double.IsFinite));

        SeedResults collapse = (intact with { Case = Enumerable.Range(0, 14).Aggregate(intact.Case, (system, line) => system.WithStrength(line, 0.16)).Breaking(4, 10) }).Sweep(16);
        Assert.Empty(collapse.Failures);
        Assert.Contains(collapse.Column(Statistic.Named("break_time"), 6), time => time > 10);
    }

    [Fact]
    public void AnchorLoadAndUpliftAtRestAreTheCatenarys()
    {
        Case system = Midgard with { Lines = [.. Midgard.Lines.Select(line => line.WithPretension(1.2e7, 0, Midgard.Water))] };
        HangingLine taut = HangingLine.Of(system.Lines[4], Pose.Of(new Statics(system).Rest.Pose).Place(system.Lines[4].Fairlead), system.Water);
        SeedResults results = system.Lasting(1, 10).In(new SeaState()).Sweep();
        Near(taut.TensionAt(0) / 1000, results.Mean("anchor_load_max", 4), 0.01);
        Near(taut.VerticalTensionAt(0) / 1000, results.Mean("anchor_uplift_max", 4), 0.02);
    }

    /// <summary>A weightless rope pulled slowly along itself traces its own curve.</summary>
    [Theory]
    [InlineData(0.02, 1500)]
    [InlineData(0.04, 5000)]
    public void ARopeFollowsItsTensionStrainCurve(double strain, double expected)
    {
        Case rope = CaseReader.Read(Write("rope.yaml", """
            water: {depth_m: 1100}
            line_types:
              rope: {diameter_m: 0.2, mass_kg_m: 30, submerged_weight_kN_m: 0.0005, normal_drag_coefficient: 1.2,
                tension_strain: [{strain: 0.01, tension_kN: 500}, {strain: 0.03, tension_kN: 2500}, {strain: 0.05, tension_kN: 7500}]}
            lines: [{fairlead_m: [0, 0, -50], anchor_m: [-606, 0, -858], sections: [{type: rope, length_m: 1000}]}]
            """), _ => { }).Case;
        Motion pull = Sampled(300, 0.5, time => new Basics.Vector3D(0.6, 0, 0.8) * (1000 * (strain - 0.01) * (1 - Math.Cos(Math.PI * Math.Min(1, time / 200))) / 2));
        double[] tensions = Drive.Run(rope, pull)[0];
        Near(500e3, tensions[0], 0.005);
        Near(1000 * expected, tensions[^50..].Average(), 0.005);
        Near(1000 * expected, HangingLine.Of(rope.Lines[0], rope.Lines[0].Fairlead + new Basics.Vector3D(0.6, 0, 0.8) * (1000 * (strain - 0.01)), rope.Water).Shape.Tension, 0.005);
    }

    [Fact]
    public void TheStarterCaseHasItsPretensionAndTheRuleStrengthOfItsChain()
    {
        Run("init", In("mine.yaml")).Succeeded();
        Outcome check = Run("check", In("mine.yaml"), "--json");
        Near(1300, check.Number("lines.2.fairlead_tension_kN"), 1e-5);
        Near(0.0274 * 130 * 130 * (44 - 0.08 * 130), check.Number("line_types.0.breaking_load_kN"), 1e-5);
        Run("init", In("mine.yaml")).Refused("already exists");
        Run("run", In("mine.yaml"), "--break", "2=20000").Refused("the storm lasts");
    }

    [Fact]
    public void ACaseTakesItsMooringFromADeckAndTheLibraryGivesTheCommandsSeeds()
    {
        Run("convert", ShortCase(), "--out", In("deck.dat")).Succeeded();
        string text = File.ReadAllText(In("case.yaml"));
        string withDeck = Write("with-deck.yaml", text[..text.IndexOf("line_types:", StringComparison.Ordinal)] + "moordyn_deck: deck.dat\n" + text[text.IndexOf("\nenvironments:", StringComparison.Ordinal)..]);
        Run("run", withDeck, "--strength-factor", "1").Refused("no breaking_load_kN");
        Run("run", In("case.yaml"), "--out", In("out.h5")).Succeeded();
        SweepResult stored = SweepResult.Read(In("out.h5"))[0];
        Assert.Equal(stored.Maxima("5"), MooringCase.Load(In("case.yaml")).Sweep("4*", [3, 1, 2]).Maxima("5"));
        Near(stored.Fractile("5", 0.9), MooringCase.Load(withDeck).Sweep("4*", [1, 2, 3]).Fractile("5", 0.9), 1e-3);
        Assert.Throws<InvalidDataException>(() => MooringCase.Load(In("deck.dat")));
    }

    [Fact]
    public void TheConvergenceCheckSeesACoarseMesh()
    {
        string[] Check(string path) => [.. Run("check", path, "--motion", Data("lines/chain-263m-storm.motion.csv"), "--json").Json["warnings"]?.AsArray().Select(warning => $"{warning}") ?? []];
        Run("convert", Data("lines/chain-263m-storm.dat"), "--out", In("line.yaml")).Succeeded();
        Assert.Empty(Check(In("line.yaml")));
        Assert.Single(Check(Write("coarse.yaml", File.ReadAllText(In("line.yaml")).Replace("length_m: 811.675", "length_m: 811.675, segments: 4"))));
    }
}
