using MooringSim.Reliability;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class MesherTests : Sandbox
{
    private const string DeepRope = """
        water: {depth_m: 2000}
        line_types:
          chain: {library: studless-r4, diameter_m: 0.15}
          rope: {library: polyester, diameter_m: 0.25}
        lines:
          - fairlead_m: [-30, 0, -15]
            anchor_m: [-2600, 0]
            pretension_kN: 1200
            sections: [{type: chain, length_m: 200}, {type: rope}, {type: chain, length_m: 150}]

        """;

    /// <summary>Moorings whose reference would take long are left to the benchmark of the same name.</summary>
    [SkippableFact]
    public void EachDefaultMaximumIsWithinThreePercentOrWarnedAbout()
    {
        NeedTime();
        const int Count = 40;
        const double Refinement = 5;
        IEnumerable<RandomMooring> drawn = Enumerable.Range(1001, 1000).Select(RandomMooring.Draw);
        RandomMooring[] moorings = [.. drawn.Where(mooring => MeshTrial.Cost(mooring, Refinement) < 1.5e8).Take(Count)];
        MeshTrial[] trials = [.. moorings.Select(mooring => MeshTrial.Of(mooring, Refinement))];

        Assert.DoesNotContain(trials, trial => trial.IsSilentlyWrong);
        Assert.InRange(trials.Count(trial => trial.IsWarned), 0, Count / 10);
        Assert.All(["chain", "wire", "rope"], make =>
            Assert.Contains(trials, trial => trial.Description.StartsWith(make, StringComparison.Ordinal))
        );
    }

    /// <summary>1,510 kN is from a separate lumped-mass code with 270 segments.</summary>
    [Fact]
    public void DeepRopeAtLowPretensionHasItsConvergedPeaks()
    {
        Case system = CaseReader.Read(Write("deep.yaml", DeepRope), Assert.Fail).Case;
        Motion motion = MotionTable.Read(Data("lines/deep-rope.motion.csv"), TableOptions.Silent);
        Near(1510e3, Drive.Run(system, motion)[0].Max(), 0.03);
    }

    /// <summary>
    /// Steep chains snap, and converge so slowly that one finer mesh can hide much of the error. The maxima, in kN, are
    /// from MoorDyn 2.7.1 on 160 segments; on 80 they are within 0.6 %.
    /// </summary>
    [SkippableTheory]
    [InlineData(520, 780, 1041, 6, 11, 3516)]
    [InlineData(480, 576, 832, 7, 9, 5449)]
    public void ASteepChainThatSnapsIsNearMoorDynAndWarnedAbout(
        double depth,
        double span,
        double length,
        double heave,
        double period,
        double peer
    )
    {
        NeedTime();
        Case system = MadeCases.Read(
            $$"""
            water: {depth_m: {{depth}}}
            line_types: {chain: {library: studless-r4, diameter_m: 0.12} }
            lines: [{fairlead_m: [0, 0, -15], anchor_m: [{{-span}}, 0], sections: [{type: chain, length_m: {{length}}}]}]
            """
        );
        Motion motion = Sampled(50, 0.1, time =>
            new Vector3D(0.7, 0, 1) * (heave * Moment.Smoothed(time / 20) * Math.Sin(Math.Tau * time / period))
        );
        DrivenTension driven = Drive.Run(system, motion, checksMesh: true)[0];
        Near(1000 * peer, driven.Tensions.Max(), 0.03);
        Assert.False(driven.Change!.Value.IsSound);
    }

    [Fact]
    public void DriveWarnsOfAMeshThatIsTooCoarse()
    {
        string coarse = Write(
            "coarse.yaml",
            DeepRope.Replace("200}", "200, segments: 8}").Replace("{type: rope}", "{type: rope, segments: 20}")
        );
        Outcome outcome = Run("drive", coarse, "--motion", Data("lines/deep-rope.motion.csv"), "--out", In("out.csv"))
            .Succeeded();
        Assert.Contains("warning: the mesh is too coarse for line 1", outcome.Error);
    }
}
