using static MooringSim.Tests.Awkward;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>The stored numbers away from storms, by the command and with every default on.</summary>
public sealed class MildSeaTests : Sandbox
{
    [Theory]
    [InlineData(1300)]
    [InlineData(2400)]
    public void AFlatCalmGivesThePretension(double pretension)
    {
        string text = InputText("refined-calm.yaml").Changed("pretension_kN: 1300", $"pretension_kN: {pretension}");
        EnvironmentResults calm = Swept(Write("calm.yaml", text)).Environments[0];
        Assert.All(Enumerable.Range(0, 4).SelectMany(line => calm.Maxima(line)), maximum =>
            Near(pretension, maximum, 0.005)
        );
    }

    [SkippableTheory]
    [InlineData("five-seas.yaml", "900")]
    [InlineData("refined-mild.yaml", "1500")]
    [InlineData("refined-swell.yaml", "1500")]
    public void MaximaAreThoseOfThePlainSchemeOnAFinerMesh(string name, string duration)
    {
        NeedTime();
        Results stored = Swept(Input(name), "--duration", duration);
        Results fine = Swept(Write("fine.yaml", Finer(InputText(name))), "--duration", duration);
        Assert.Empty(stored.Warnings);
        foreach (
            (SeedResults own, SeedResults truth) in stored.Environments.Zip(fine.Environments, (one, other) =>
                (one.Seeds, other.Seeds)
            )
        )
        {
            for (int line = 0; line < 4; line++)
            {
                double tension = truth.Mean(Statistic.TensionMaximum, line);
                Near(tension, own.Mean(Statistic.TensionMaximum, line), 0.02);
                Assert.Equal(
                    truth.Mean(Statistic.AnchorLoadMaximum, line),
                    own.Mean(Statistic.AnchorLoadMaximum, line),
                    0.04 * tension
                );
            }
        }
    }

    [SkippableFact]
    public void TheAnchorLoadIsRefinedWhereItPeaksAndNotOnlyWhereTheFairleadDoes()
    {
        NeedTime();
        SeedResults storm = Swept(Input("five-seas.yaml"), "--env", "h9t13").Environments[0].Seeds;
        Near(1286, storm.Mean(Statistic.AnchorLoadMaximum, storm.MostLoadedLine()), 0.02);
    }

    [Theory]
    [InlineData("h2t6")]
    [InlineData("h4t8")]
    public void TheSeriesOfAReplayHasTheDamageOfItsSweep(string sea)
    {
        string text = InputText("five-seas.yaml")
            .Changed("library: studless-r4", "library: studless-r4, fatigue_curve: studless");
        Run("run", Write("case.yaml", text), "--env", sea, "--seeds", "1", "--duration", "500", "--out", In("out.h5"))
            .Succeeded();
        Run("replay", In("out.h5"), "--csv", In("series.csv")).Succeeded();
        Outcome counted = Run("rainflow", In("series.csv"), "--curve", "studless", "--diameter", "0.13", "--json");
        SeedResults seeds = ResultsReader.Read(In("out.h5")).Environments[0].Seeds;
        int line = seeds.MostLoadedLine();
        Near(seeds.Mean(Statistic.SectionFatigueDamage, line), counted.Number($"series.{line}.rainflow"), 0.15);
    }

    [Fact]
    public void AMeshThatIsTooCoarseIsReplacedAlikeInEveryShard()
    {
        string coarse = Write(
            "coarse.yaml",
            InputText("four-lines.yaml").Changed("{type: chain}", "{type: chain, segments: 7}")
        );
        string[] storm = ["--duration", "200", "--seeds", "21-36"];
        Outcome whole = Run(["run", coarse, .. storm, "--out", In("whole.h5")]).Succeeded();
        Assert.Contains("so the sweep uses a mesh", whole.Error);

        Run(["run", coarse, .. storm, "--shard", "2/2", "--threads", "1", "--out", In("shard.h5")]).Succeeded();
        EnvironmentResults all = ResultsReader.Read(In("whole.h5")).Environments[0];
        EnvironmentResults part = ResultsReader.Read(In("shard.h5")).Environments[0];
        Assert.Equal(all.Scheme, part.Scheme);
        Assert.Equal(all.Maxima(line: 1)[8..], part.Maxima(line: 1));
    }

    [Fact]
    public void ThePlainSchemeIsNeverReplacedAndIsWarnedOfInstead()
    {
        string text = InputText("four-lines.yaml")
            .Changed("{type: chain}", "{type: chain, segments: 5}")
            .Changed("simulation: {", "simulation: {refine_peaks: false, ");
        Results results = Swept(Write("coarse.yaml", text), "--duration", "200");
        Assert.Equal(1, results.Environments[0].Scheme.MeshScale);
        Assert.Contains(results.Warnings, warning => warning.Contains("too coarse"));
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(3, false)]
    [InlineData(4, false)]
    public void AReferenceThatFailsIsNoAgreement(int failed, bool agrees)
    {
        Case system = CaseReader.Read(Input("four-lines.yaml"), _ => { }).Case;
        var storms = new Scenario(
            system with
            {
                Settings = new() { Duration = 20, Transient = 20 },
            },
            system.Storms[0]
        );
        SeedResults own = Sweep.Run(new CpuBackend(1), storms, [1, 2, 3, 4]);
        SeedResult OnReference(SeedResult seed) =>
            seed.Seed <= failed
                ? SeedResult.Failed(seed.Seed, SeedStatus.LineDiverged, line: 0, time: 1, own.Shape)
                : seed;

        SeedResults fine = own with { Seeds = [.. own.Seeds.Select(OnReference)] };
        Assert.Equal(agrees, new SchemeTest(storms, Scheme.Usual, own, Scheme.Finest, fine).Agrees);
    }

    [SkippableFact]
    public void ALongSelfCheckShowsProgressAndItsSeedsAreKept()
    {
        NeedTime();
        string said = Run("run", Input("slow-self-check.yaml"), "--out", In("out.h5")).Succeeded().Error;
        Assert.Contains("% of 1 self-check", said);
        Assert.DoesNotContain("% of 8 seeds", said);
    }

    private static string Finer(string text) =>
        text.Changed("simulation: {", "simulation: {refine_peaks: false, mesh_refinement: 3, ");
}
