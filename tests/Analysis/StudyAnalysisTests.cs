using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class StudyAnalysisTests
{
    [Fact]
    public void EachDepthGetsItsRowsAndItsOwnFailureProbability()
    {
        Level Depth(double depth) => new DepthLevel(new VariedValue("depth_m", depth), DepthLaw.FixedAnchors);
        var outline = new StudyOutline("depths") { Factors = ["depth_m"] };
        var plan = new StudyPlan(
            outline,
            Midgard,
            ["4*", "14*"],
            [
                [Depth(250), Depth(400)],
            ]
        );
        static double Law(Wanted one) =>
            one.Statistic == Statistic.TensionMaximum
                ? one.Scenario.Case.Water.Depth * (1000 * one.Sea.Waves!.Height + 100 * one.Variate)
                : 0;

        StudyAnswer answer = StudyAnalysis.Of(plan, "1", new FailureSettings()).Run(new LawSimulator(200, Law));
        Assert.Equal(
            ["4* depth_m=250", "14* depth_m=250", "4* depth_m=400", "14* depth_m=400"],
            answer.Rows.Select(row => row.Environment.Name)
        );
        Near(400.0 / 250, answer.Rows[2].Mean / answer.Rows[0].Mean, 1e-6);
        Assert.Equal(["depth_m 250", "depth_m 400"], answer.Failures.Select(variant => variant.Name));
        Near(answer.Rows[2].Mean, answer.Failures[1].Outcome.Answer!.Characteristic.Value, 1e-6);
    }
}
