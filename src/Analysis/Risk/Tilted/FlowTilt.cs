namespace MooringSim.Analysis;

/// <summary>
/// Draws the variates of the wind and the current, their speeds and their directions, where they raise a load. Each
/// stays normal, so its weight is exact.
/// </summary>
internal sealed class FlowTilt
{
    public const int Variates = 4;

    /// <summary>The load's slope and curvature in each variate are taken between ± this.</summary>
    public const double Probe = 1.5;

    private const double FarthestMean = 3;

    /// <summary>A narrower law than the climate's would leave unbounded weights in its tails.</summary>
    private const double LargestVariance = 2.5;

    private readonly double[] means;
    private readonly double[] deviations;

    /// <param name="tilt">The density is multiplied by the exponential of this times the effect.</param>
    public FlowTilt(IReadOnlyList<FlowEffect> effects, double tilt)
    {
        double Variance(FlowEffect effect) => 1 / Math.Clamp(1 - 2 * tilt * effect.Curvature, 1 / LargestVariance, 1);
        deviations = [.. effects.Select(effect => Math.Sqrt(Variance(effect)))];
        means =
        [
            .. effects.Select(effect =>
                Math.Clamp(tilt * effect.Slope * Variance(effect), -FarthestMean, FarthestMean)
            ),
        ];
    }

    public static ClimatePoint With(ClimatePoint point, double[] variates) =>
        point with
        {
            Wind = variates[0],
            WindOffset = variates[1],
            Current = variates[2],
            CurrentOffset = variates[3],
        };

    /// <param name="normals">Standard ones.</param>
    public double[] Shifted(double[] normals) =>
        [.. normals.Select((normal, index) => means[index] + deviations[index] * normal)];

    /// <summary>This density over the climate's.</summary>
    public double Ratio(double[] variates)
    {
        double ratio = 1;
        foreach ((int index, double variate) in variates.Index())
        {
            double own = (variate - means[index]) / deviations[index];
            ratio *= Math.Exp((variate * variate - own * own) / 2) / deviations[index];
        }

        return ratio;
    }
}

/// <summary>What a variate u adds to a load's logarithm: Slope u + Curvature u².</summary>
internal readonly record struct FlowEffect(double Slope, double Curvature)
{
    /// <summary>From the logarithms at −<see cref="FlowTilt.Probe"/>, 0 and +<see cref="FlowTilt.Probe"/>.</summary>
    public static FlowEffect Through(double below, double centre, double above) =>
        new(
            (above - below) / (2 * FlowTilt.Probe),
            (above + below - 2 * centre) / (2 * FlowTilt.Probe * FlowTilt.Probe)
        );
}
