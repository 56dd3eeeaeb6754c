namespace MooringSim.Reliability;

/// <summary>An estimate from weighted draws.</summary>
/// <param name="EffectiveDraws">How many draws of equal weight would say as much.</param>
internal readonly record struct WeightedEstimate(double Value, Interval Interval, double EffectiveDraws)
{
    /// <summary>With fewer, the interval is itself too uncertain to trust.</summary>
    public const double FewestDraws = 10;

    public static WeightedEstimate Unknown { get; } = new(double.NaN, new Interval(double.NaN, double.NaN), 0);

    public bool IsThin => !(EffectiveDraws >= FewestDraws);

    /// <summary>Half the interval, as a share of the value.</summary>
    public double Precision => Value > 0 ? Interval.HalfWidth / Value : double.NaN;
}

/// <summary>The maximum of a sea state or of a block in it, with its weight. One that failed is infinite.</summary>
/// <param name="Seed">Of its waves and gusts, if other draws may share them.</param>
internal readonly record struct WeightedMaximum(double Maximum, double Weight, int? Seed = null)
{
    /// <summary>
    /// The highest of the blocks that rank before it in its record. It counts only for the levels above that, so that a
    /// storm is counted once.
    /// </summary>
    public double Earlier { get; init; }
}

/// <summary>What stands behind some weighted maxima.</summary>
/// <param name="Records">How many sea states were drawn, whether any block of them was simulated or not.</param>
internal sealed record SampleBasis(int Records)
{
    /// <summary>The standard error of a logarithm that all the maxima share.</summary>
    public double LogError { get; init; }

    /// <summary>The annual probabilities at which the draws were aimed. No others are reported.</summary>
    public ProbabilityRange? Carried { get; init; }
}
