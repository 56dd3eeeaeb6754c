using MooringSim.Hurricanes;

namespace MooringSim.Analysis;

/// <summary>The annual extreme tension in hurricanes, after Mathisen and Hørte (2014).</summary>
internal static class HurricaneAnalysis
{
    /// <summary>Each scenario must get the seeds 1 to <see cref="ConditionSpace.GroupSize"/>.</summary>
    public static Question<HurricaneAnswer> Of(HurricanePlan plan)
    {
        Condition[] conditions = plan.Space.Fill((int)Math.Ceiling((double)plan.Conditions / ConditionSpace.GroupSize));
        IEnumerable<Scenario> groups = ConditionSpace.Scenarios(plan.InBlocks, plan.DesignStorm.Sea, conditions);
        var design = new Scenario(plan.Case, plan.DesignStorm with { Name = "design" });
        return new([design, .. groups], (swept, simulator) => Answer(plan, conditions, swept, simulator));
    }

    private static HurricaneAnswer Answer(
        HurricanePlan plan,
        Condition[] conditions,
        IReadOnlyList<EnvironmentResults> swept,
        ISimulator simulator
    )
    {
        var design = new MaximaFit(swept[0].Maxima(plan.Line), FitMethod.Moments);
        SimulatedCondition[] usable = [.. Usable(plan.Line, conditions, swept.Skip(1))];
        int failed = conditions.Length - usable.Length;
        if (failed > conditions.Length / 10)
        {
            throw new SimulationException(
                $"{failed} of {conditions.Length} conditions capsized the floater, "
                    + "diverged or left the line without load. Narrow the conditions, or check the case."
            );
        }

        var surface = new ResponseSurface(plan.Space, usable);
        HurricaneVariant Integrate(HurricaneModel model) =>
            new(model, new AnnualTension(model, surface.At, surface.IsExtrapolating));
        HurricaneVariant[] variants = [.. Models(plan).InParallel().Select(Integrate)];
        ResponseSurface? SurfaceOf(int line)
        {
            SimulatedCondition[] own = [.. Usable(line, conditions, swept.Skip(1))];
            return own.Length < 0.9 * usable.Length ? null : new ResponseSurface(plan.Space, own, isTested: false);
        }

        ResponseSurface?[] surfaces =
        [
            .. Enumerable
                .Range(0, plan.Case.Lines.Count)
                .InParallel()
                .Select(line => line == plan.Line ? surface : SurfaceOf(line)),
        ];
        return new HurricaneAnswer(
            plan,
            variants,
            Estimated.Of(design, fit => fit.Location),
            new SurfaceCheck(plan, surface, failed)
        )
        {
            Risk = HurricaneRisk.Of(plan, surfaces),
            Checks = [.. DirectCheck.Of(plan, surface, variants[0], simulator)],
        };
    }

    private static HurricaneModel[] Models(HurricanePlan plan) =>
        [
            plan.Model,
            plan.Model with
            {
                Simplification = Simplification.Collinear,
            },
            plan.Model with
            {
                Simplification = Simplification.AlongLine,
            },
            .. plan.ScaleFactors.Select(factor => plan.Model with { ScaleFactor = factor }),
        ];

    private static IEnumerable<SimulatedCondition> Usable(
        int line,
        Condition[] conditions,
        IEnumerable<EnvironmentResults> groups
    ) =>
        conditions
            .Zip(groups.SelectMany(group => HurricanePlan.IntervalMaxima(group.Seeds, line)), (condition, maximum) =>
                new SimulatedCondition(condition, maximum)
            )
            .Where(one => one.Maximum is { Location: > 0, Scale: > 0 });
}
