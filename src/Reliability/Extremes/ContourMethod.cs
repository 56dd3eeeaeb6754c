namespace MooringSim.Reliability;

/// <summary>The annual maximum of a tension, and the characteristic tension that a safety factor multiplies.</summary>
internal readonly record struct AnnualMaximum(Gumbel Distribution, double Characteristic)
{
    /// <summary>The Gumbel distribution through two tensions with their return periods in years.</summary>
    public static AnnualMaximum Through(
        (double Years, double Tension) shorter,
        (double Years, double Tension) longer,
        double characteristic
    )
    {
        double first = Gumbel.VariateOfExceedance(1 / shorter.Years);
        double second = Gumbel.VariateOfExceedance(1 / longer.Years);
        double scale = (longer.Tension - shorter.Tension) / (second - first);
        return new(new Gumbel(shorter.Tension - scale * first, scale), characteristic);
    }

    public double FailureProbability(double safetyFactor) => Distribution.Exceedance(safetyFactor * Characteristic);

    public double SafetyFactor(double probability) =>
        Distribution.At(Gumbel.VariateOfExceedance(probability)) / Characteristic;
}

/// <summary>
/// The storm maxima in the worst sea state of a contour, and the fractile of them that stands for its return period.
/// </summary>
internal sealed record DesignStorm(double Years, MaximaFit Fit, double Fractile)
{
    public double Tension => Fit.Gumbel.Fractile(Fractile);
}

/// <summary>
/// The annual failure probability from two contours (Olsen 2011, section 3.3). The characteristic tension is the mean
/// maximum on the shorter.
/// </summary>
internal sealed class ContourMethod
{
    private readonly AnnualMaximum[] draws;

    public ContourMethod(DesignStorm shorter, DesignStorm longer)
    {
        if (longer.Tension <= shorter.Tension || shorter.Fit.Mean <= 0)
        {
            throw new InputException(
                $"the {longer.Years}-year tension ({longer.Tension:G5} kN) must be above the "
                    + $"{shorter.Years}-year tension ({shorter.Tension:G5} kN), and both positive. "
                    + "Are the two samples swapped?"
            );
        }

        Estimate = AnnualMaximum.Through(
            (shorter.Years, shorter.Tension),
            (longer.Years, longer.Tension),
            shorter.Fit.Mean
        );

        // Reversing one side pairs unrelated trials. A draw in which the longer tension falls below the shorter is kept
        // as a nearly vertical line.
        draws =
        [
            .. shorter.Fit.Plausible.Zip(longer.Fit.Plausible.Reverse(), (first, second) =>
                AnnualMaximum.Through(
                    (shorter.Years, first.Fractile(shorter.Fractile)),
                    (
                        longer.Years,
                        Math.Max(
                            second.Fractile(longer.Fractile),
                            first.Fractile(shorter.Fractile) + 1e-6 * first.Scale
                        )
                    ),
                    first.Mean
                )
            ),
        ];
    }

    public AnnualMaximum Estimate { get; }

    public Interval Interval(Func<AnnualMaximum, double> quantity) => Reliability.Interval.Of(draws.Select(quantity));
}
