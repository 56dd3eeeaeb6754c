namespace MooringSim.Analysis;

/// <summary>
/// Runs the storms of a risk analysis: tilted blocks where they can be trusted, and else whole storms.
/// </summary>
internal static class RiskAnalysis
{
    /// <param name="plan">One that is <see cref="RiskPlan.Resolved"/>.</param>
    /// <param name="warn">Hears at once that the tilted blocks are given up. The answer repeats it.</param>
    /// <returns>Null in a shard.</returns>
    public static RiskAnswer? Run(RiskPlan plan, ISimulator simulator, Action<string>? warn = null)
    {
        plan.RequireSound();
        var stages = new RiskStages(plan, simulator);
        string? fault = plan.Blocks is null ? null : new TiltedBlocks(stages).Run();
        string? fallback = fault is null
            ? null
            : $"{fault} So the answer comes from whole storms, which need far more time for the same precision.";
        if (fallback is not null)
        {
            warn?.Invoke(fallback);
        }

        if (plan.Blocks is null || fallback is not null)
        {
            new WholeStorms(stages, fallback).Run();
        }

        return plan.Effort.IsShard ? null : stages.Answer();
    }

    /// <summary>
    /// The edges of the weather that will be drawn, so that whatever cannot be simulated is refused at once.
    /// </summary>
    public static Scenario[] Corners(RiskPlan plan)
    {
        plan.RequireSound();
        var weather = new DrawnWeather(plan);
        Scenario Corner(ClimatePoint point)
        {
            SeaState sea = weather.Sea(point);
            string name =
                $"Hs {sea.Waves!.Height:F1} m, Tp {sea.Waves.PeakPeriod:F1} s, "
                + $"towards {plan.Sectors[point.Sector].Direction}°";
            return new Scenario(plan.Case, new Storm(name, sea));
        }

        IEnumerable<ClimatePoint> Points(int sector) =>
            [new(sector, 3, -3, 0), new(sector, 5, 3, 0), new(sector, Proposal.HighestVariate, 0, 0)];
        return [.. Enumerable.Range(0, plan.Sectors.Count).SelectMany(Points).Select(Corner)];
    }
}
