using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace MooringSim.Reliability;

/// <summary>A simulated block: its highest score, some traits of its weather, and its highest response.</summary>
internal sealed record ScoredBlock(double Score, double[] Traits, double LogMaximum);

/// <summary>
/// What a block's score says of its maximum M. ln M is taken as normal. Its mean is a rising broken line in the score
/// plus a linear term in the weather's traits, and its variance follows the score. It only steers the sampling.
/// </summary>
internal sealed class ScoreCalibration
{
    /// <summary>On the traits, which go together in a climate. It is a share of their variance.</summary>
    private const double Ridge = 0.02;

    /// <summary>
    /// Of the whole line's slope. A flatter piece would send the aims far out, so the line is kept straight.
    /// </summary>
    private const double FlattestPiece = 0.25;

    /// <summary>In the logarithm over a deviation of the score, for a response that the score hardly sees.</summary>
    private const double LeastRise = 1e-3;
    private const double LeastDeviation = 1e-3;
    private const int Pieces = 3;

    private readonly Column score;
    private readonly Column[] traits;
    private readonly double[] knots;

    /// <summary>The constant, the slope, its change at each knot, and then one for each trait.</summary>
    private readonly double[] terms;
    private readonly double[] middles;
    private readonly double[] variances;

    public ScoreCalibration(IReadOnlyList<ScoredBlock> blocks)
    {
        ScoredBlock[] rising = [.. blocks.OrderBy(block => block.Score)];
        ScoredBlock[][] pieces = [.. rising.Chunk((rising.Length + Pieces - 1) / Pieces)];
        score = Column.Of(rising.Select(block => block.Score));
        traits = [.. rising[0].Traits.Select((_, index) => Column.Of(rising.Select(block => block.Traits[index])))];

        double[] straight = Fit(rising, knots: []);
        double[] bends = [.. pieces.Skip(1).Select(piece => piece[0].Score)];
        double[] bent = Fit(rising, bends);
        bool rises = Enumerable
            .Range(1, bends.Length + 1)
            .All(count => bent.Skip(1).Take(count).Sum() > Math.Max(LeastRise, FlattestPiece * straight[1]));
        straight[1] = Math.Max(straight[1], LeastRise);
        (knots, terms) = rises ? (bends, bent) : ([], straight);

        double SquareMiss(ScoredBlock block) =>
            Math.Pow(block.LogMaximum - Mean(block.Score) - Offset(block.Traits), 2);
        middles = Array.ConvertAll(pieces, piece => piece[piece.Length / 2].Score);
        variances = Array.ConvertAll(pieces, piece => piece.Average(SquareMiss));
    }

    /// <summary>Of ln M, in the middle weather.</summary>
    public double Mean(double at)
    {
        double mean = terms[0] + terms[1] * score.Reduced(at);
        for (int knot = 0; knot < knots.Length; knot++)
        {
            mean += terms[2 + knot] * Math.Max(0, at - knots[knot]) / score.Deviation;
        }

        return mean;
    }

    /// <summary>Of <see cref="Mean"/>. It is above zero.</summary>
    public double Slope(double at) => terms.Skip(1).Take(1 + knots.Count(knot => knot <= at)).Sum() / score.Deviation;

    /// <summary>The reverse of <see cref="Mean"/>.</summary>
    public double ScoreAt(double mean)
    {
        double from = knots.Where(knot => Mean(knot) <= mean).DefaultIfEmpty(score.Least).Last();
        return from + (mean - Mean(from)) / Slope(from);
    }

    /// <summary>Of ln M.</summary>
    public double Deviation(double at) =>
        Math.Max(LeastDeviation, Math.Sqrt(Interpolation.Linear(middles, variances, at)));

    /// <summary>What the weather adds to the mean. Each trait is held within the range that was seen.</summary>
    public double Offset(double[] weather)
    {
        double offset = 0;
        for (int index = 0; index < traits.Length; index++)
        {
            Column trait = traits[index];
            offset +=
                terms[2 + knots.Length + index] * trait.Reduced(Math.Clamp(weather[index], trait.Least, trait.Most));
        }

        return offset;
    }

    private double[] Fit(ScoredBlock[] blocks, double[] knots)
    {
        double[] Row(ScoredBlock block) =>
            [
                1,
                score.Reduced(block.Score),
                .. knots.Select(knot => Math.Max(0, block.Score - knot) / score.Deviation),
                .. traits.Zip(block.Traits, (trait, value) => trait.Reduced(value)),
            ];
        Matrix<double> rows = Matrix<double>.Build.DenseOfRowArrays(blocks.Select(Row));
        Matrix<double> normal = rows.TransposeThisAndMultiply(rows);
        for (int term = 1; term < normal.RowCount; term++)
        {
            normal[term, term] += blocks.Length * (term < 2 + knots.Length ? 1e-6 : Ridge);
        }

        Vector<double> logarithms = Vector<double>.Build.DenseOfEnumerable(blocks.Select(block => block.LogMaximum));
        return [.. normal.Solve(rows.TransposeThisAndMultiply(logarithms))];
    }

    private sealed record Column(double Mean, double Deviation, double Least, double Most)
    {
        /// <summary>One that never changes reduces to 0.</summary>
        public static Column Of(IEnumerable<double> values)
        {
            double[] all = [.. values];
            (double mean, double deviation) = all.MeanStandardDeviation();
            bool varies = deviation > 1e-9 * (1 + Math.Abs(mean));
            return new Column(mean, varies ? deviation : 1, all.Min(), all.Max());
        }

        public double Reduced(double value) => (value - Mean) / Deviation;
    }
}
