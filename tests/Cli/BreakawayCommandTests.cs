using MooringSim.Basics;
using MooringSim.Hurricanes;
using MooringSim.Reliability;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class BreakawayCommandTests : Sandbox
{
    [Fact]
    public void DraggingAnchorsGiveFewerCollisionsAndEveryProbabilityHasAnInterval()
    {
        Outcome free = Run("breakaway", "annual", Example("zane-barnes.yaml"), "--report", In("report.html"), "--json");
        Outcome dragging = Run("breakaway", "annual", Changed("dragging_share: 0 ", "dragging_share: 0.25 "), "--json");
        Assert.Equal(free.Number("failure"), dragging.Number("failure"));
        Assert.True(dragging.Number("collision_interval.1") < free.Number("collision_interval.0"));
        Assert.True(
            Run("breakaway", "site", Example("zane-barnes.yaml"), "--years", "3000", "--json")
                .Number("sites.0.collision") < free.Number("collision")
        );
    }

    [SkippableFact]
    public void AndrewDrivesTheRigNorthWestUntilItGrounds()
    {
        NeedTime();
        Outcome replay = Run(
            "breakaway",
            "replay",
            Example("zane-barnes.yaml"),
            "--report",
            In("report.html"),
            "--json"
        );
        Assert.InRange(replay.Number("drift_bearing_deg"), 270, 360);
        Assert.InRange(replay.Number("end_depth_m"), 5, 18.3);
        Outcome sure = Run(
            "breakaway",
            "forecast",
            Changed("holding_h: 1 ", "forecast_error_factor: 0\nholding_h: 1 "),
            "--trials",
            "2000",
            "--json"
        );
        Assert.Equal(replay.Number("failure"), sure.Number("failure"), 0.01);
    }

    [Theory]
    [InlineData("[-6, 7]", "[-6, 27]", "A is on land")]
    [InlineData("hour: 9,", "hour: 2,", "out of order")]
    [InlineData("site_nm: [0, 0]", "site_nm: [0, 20]", "the rig draws")]
    [InlineData("[0.63, 0.12, 0.25]", "[0.63, 0.12, 0.35]", "sum to 1.1")]
    public void BadInputGetsOneMessage(string old, string changed, string message) =>
        Run("breakaway", "replay", Changed(old, changed)).Refused("rig.yaml:", message);

    private string Changed(string old, string changed) =>
        Write("rig.yaml", BuiltInCases.Text("zane-barnes").Replace(old, changed));
}
