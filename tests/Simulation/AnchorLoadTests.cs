using static MooringSim.Tests.Awkward;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>
/// The loads at the foot of a line in steady wind. The figures are those of dynamic lines, without friction where a
/// line is quasi-static.
/// </summary>
public sealed class AnchorLoadTests : Sandbox
{
    [SkippableFact]
    public void AQuasiStaticLineWithAFloatingBuoyHasItsTrueLoads()
    {
        NeedTime();
        SeedResults seeds = Seeds(Input("quasi-static-buoy.yaml"));
        Near(272, seeds.Mean(Statistic.SectionTensionMaximum, 0), 0.02);
        Near(158, seeds.Mean(Statistic.AnchorLoadMaximum, 0), 0.02);
        Assert.Equal(0, seeds.Mean(Statistic.AnchorUpliftMaximum, 0));
    }

    [SkippableFact]
    public void QuasiStaticLinesOnASlopeHaveTheirTrueAnchorLoads()
    {
        NeedTime();
        SeedResults seeds = Seeds(Input("quasi-static-slope.yaml"));
        Near(478, seeds.Mean(Statistic.AnchorLoadMaximum, 0), 0.02);
        Near(1855, seeds.Mean(Statistic.AnchorLoadMaximum, 2), 0.02);
    }

    [SkippableFact]
    public void BothLineModelsAgreeOnAnotherSlopeWithALineThatLifts()
    {
        NeedTime();
        string text = InputText("uplift-slope.yaml")
            .Changed("friction: 0.7", "friction: 0")
            .Changed("slope_deg: 5", "slope_deg: 4");
        AssertAlike(Write("case.yaml", text), line: 2);
    }

    [SkippableFact]
    public void BothLineModelsAgreeOnAnotherBuoy()
    {
        NeedTime();
        AssertAlike(
            Write("case.yaml", InputText("quasi-static-buoy.yaml").Changed("volume_m3: 250", "volume_m3: 200")),
            line: 0
        );
    }

    [SkippableFact]
    public void UpliftIsNormalToTheSeabed()
    {
        NeedTime();
        SeedResults seeds = Seeds(Input("uplift-slope.yaml"));
        Assert.Equal(0, seeds.Mean(Statistic.AnchorUpliftMaximum, 0), 0.5);
        Near(115, seeds.Mean(Statistic.AnchorUpliftMaximum, 2), 0.06);
    }

    private void AssertAlike(string source, int line)
    {
        SeedResults dynamic = Seeds(source, "--lines", "dynamic");
        SeedResults catenary = Seeds(source, "--lines", "quasi-static");
        foreach (Statistic load in (Statistic[])[Statistic.AnchorLoadMaximum, Statistic.AnchorUpliftMaximum])
        {
            Assert.Equal(
                dynamic.Mean(load, line),
                catenary.Mean(load, line),
                0.02 * dynamic.Mean(Statistic.TensionMaximum, line)
            );
        }
    }

    private SeedResults Seeds(string source, params string[] options) =>
        Swept(source, ["--seeds", "1", .. options]).Environments[0].Seeds;
}
