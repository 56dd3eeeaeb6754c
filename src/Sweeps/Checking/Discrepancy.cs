using MathNet.Numerics.Statistics;

namespace MooringSim.Sweeps;

/// <summary>How far the mean of one stored number is from that of a finer run of the same seeds.</summary>
/// <param name="Subject">Such as "the maximum of line 3".</param>
/// <param name="Share">Positive if the stored number is higher.</param>
/// <param name="Noise">
/// The standard error of that share. Snaps and fishtailing are chaotic, which no mesh cures.
/// </param>
/// <param name="Tolerance">The share that a user may count on.</param>
internal sealed record Discrepancy(string Subject, double Share, double Noise, double Tolerance)
{
    /// <summary>1 at the tolerance.</summary>
    public double Size => Math.Abs(Share) / Tolerance;

    /// <summary>Whether it is beyond the tolerance by more than chance explains, at 95 %.</summary>
    public bool IsCertain => Math.Abs(Share) - 1.645 * Noise > Tolerance;

    /// <param name="scale">What the difference is a share of.</param>
    public static Discrepancy Of(string subject, double[] stored, double[] finer, double scale, double tolerance)
    {
        double[] shares = [.. stored.Zip(finer, (own, other) => (own - other) / scale)];
        double noise = shares.Length > 1 ? shares.StandardDeviation() / Math.Sqrt(shares.Length) : 0;
        return new Discrepancy(subject, shares.Average(), noise, tolerance);
    }

    public override string ToString() => $"{Subject} is {Share:+0.0 %;-0.0 %;0.0 %}";
}
