namespace MooringSim.Analysis;

/// <summary>
/// Holds the tilted answer against the contours' ordinary storms, which no score has touched. The audit takes only
/// records that the score chose, so it cannot show that high tensions are commoner than the score thinks.
/// </summary>
internal static class ContourCheck
{
    /// <summary>
    /// Of the excess below. Its line is only rough, and overshoots where the scatter grows with the sea.
    /// </summary>
    private const double LeastShareOfExcess = 0.4;

    /// <returns>Why the answer is too low, in a sentence; null if it is not.</returns>
    public static string? Fault(RiskAnswer answer)
    {
        double Radius(ContourEstimate storm) =>
            Tails.NormalVariate(1 / (storm.Years * answer.Plan.Climate.StatesPerYear));
        ContourEstimate storm = answer.Accident;
        WeightedEstimate level = answer.Followed.Tension.ReturnLevel(storm.Years);
        if (answer.Method != RiskMethod.TiltedBlocks || level.IsThin)
        {
            return null;
        }

        // If the mean maximum rises by b with the contour's radius β, and scatters by σ, then the level of that
        // contour's return period lies β(√(b² + σ²) − b) above the mean on it.
        double rise = Math.Max(0, (storm.Mean - answer.Design.Mean) / (Radius(storm) - Radius(answer.Design)));
        double excess = Radius(storm) * (double.Hypot(rise, storm.Error * Math.Sqrt(storm.Seeds)) - rise);
        double least = storm.Mean - Interval.Reach * storm.Error + LeastShareOfExcess * excess;
        return level.Interval.Upper < least
            ? $"tilted blocks give {level.Value:F0} kN for {storm.Years} years, "
                + $"but that contour's ordinary storms show that it is at least {least:F0} kN."
            : null;
    }
}
