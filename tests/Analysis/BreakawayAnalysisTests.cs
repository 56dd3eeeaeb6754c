using MooringSim.Reliability;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class BreakawayAnalysisTests
{
    [Fact]
    public void AMooringThatHoldsNothingFailsInEveryYearWithAHurricane()
    {
        BreakawayPlan plan = BreakawayReader.Read(Example("zane-barnes.yaml"), TableOptions.Silent);
        plan = plan with
        {
            Passage = plan.Passage with { Rig = plan.Passage.Rig with { Capacity = Marginal.Constant(0) } },
        };
        AnnualBreakaway answer = BreakawayAnalysis.Annual(plan, years: 4000, Fixtures.Simulator());
        Near(1 - Math.Exp(-plan.Climate!.Rate), answer.Risk.Fails.Value, 0.06);
    }
}
