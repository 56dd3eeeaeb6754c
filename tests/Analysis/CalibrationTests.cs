using MooringSim.Reliability;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class CalibrationTests
{
    [Fact]
    public void OneDesignGetsTheFactorThatReachesTheTargetsFractile()
    {
        var annual = new Gumbel(3000, 300);
        var design = new GivenDesign(new TestDesign("only", 1500, 2500, Marginal.Of(annual)));
        var plan = new StrengthCalibrationPlan(
            [design],
            Marginal.Constant(1),
            Marginal.Constant(1),
            Target: 1e-4,
            MeanFactor: null
        );
        Near(annual.Fractile(1 - 1e-4) / 4000, StrengthCalibration.Run(plan).Single.Steady, 0.002);
    }

    /// <summary>
    /// The paper's factor is 5 over its six designs. Slow stress lacks the 10 % that its wave-frequency stress is too
    /// high.
    /// </summary>
    [Fact]
    public void SlowStressNeedsAHigherFatigueFactor()
    {
        FatigueDesign[] designs = [new("waves", 1744), new("slow", 1744) { SlowShare = 1 }];
        var plan = new FatigueCalibrationPlan(designs, Slope: 3, Years: 20, [0.5], Target: 1e-3, TwoLineTarget: 1e-5);
        FatigueFactors factors = FatigueCalibration.Run(plan, Fixtures.Simulator()).Factors[0];
        Near(5, factors.Alone[0], 0.05);
        Near(Math.Pow(0.9, -3), factors.Alone[1] / factors.Alone[0], 0.05);
        Assert.InRange(factors.OneLine, factors.Alone[0], factors.Alone[1]);
    }

    [Fact]
    public void TheSixDesignsHaveThePapersDepthsAndComponents()
    {
        IReadOnlyList<FatigueDesign> designs = CalibrationReader
            .Read(Example("calibration-fatigue-designs.yaml"), _ => { })
            .Fatigue!.Designs;
        Assert.Equal([70, 350, 2000, 70, 350, 1000], designs.Select(design => design.Simulated!.Case.Water.Depth));
        Assert.Equal([765, 1744, 1223, 765, 2216, 1357], designs.Select(design => design.Components));
    }
}
