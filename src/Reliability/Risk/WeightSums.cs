using MathNet.Numerics.Distributions;

namespace MooringSim.Reliability;

/// <summary>
/// The first, second and fourth powers of the weights that exceed some level, summed. Draws that share a seed are not
/// independent, so their weights are added before the power is taken.
/// </summary>
/// <param name="Count">Of all the draws, whether they exceed it or not.</param>
internal readonly record struct WeightSums(double Total, double Squares, double Fourths, int Count)
{
    public double Mean => Total / Count;

    public double EffectiveDraws => Total > 0 && Squares > 0 ? Total * Total / Squares : 0;

    /// <summary>
    /// Half the interval of the mean's logarithm. A few heavy draws make the variance itself uncertain, so this
    /// takes Student's quantile with Satterthwaite's degrees of freedom.
    /// </summary>
    public double Reach
    {
        get
        {
            // The fourth powers of faint weights underflow, and signed weights may cancel.
            if (Fourths <= 0 || EffectiveDraws == 0)
            {
                return 0;
            }

            double freedom = Math.Clamp(2 * Squares * Squares / Fourths, 2, 1000);
            double error = Math.Sqrt(Math.Max(0, Squares / (Total * Total) - 1.0 / Count));
            return StudentT.InvCDF(0, 1, freedom, (1 + Interval.Level) / 2) * error;
        }
    }

    /// <param name="before">The weight that the same seed has brought so far.</param>
    public WeightSums Plus(double weight, double before)
    {
        double old = before * before;
        double square = (before + weight) * (before + weight);
        return new WeightSums(Total + weight, Squares + square - old, Fourths + square * square - old * old, Count);
    }
}
