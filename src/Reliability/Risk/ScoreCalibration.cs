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

    /// <summary>Of the whole line's slope. A flatter piece would send the aims far out, so it joins the next.</summary>
    private const double FlattestPiece = 0.1;

    /// <summary>In the logarithm over a deviation of the score, for a response that the score hardly sees.</summary>
    private const double LeastRise = 1e-3;
    private const double LeastDeviation = 1e-3;
    private const int FewestInPiece = 12;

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
        score = Column.Of(rising.Select(block => block.Score));
        traits = [.. rising[0].Traits.Select((_, index) => Column.Of(rising.Select(block => block.Traits[index])))];

        ScoredBlock[][] pieces = Pieces(rising);
        (knots, terms) = RisingFit(rising, [.. pieces.Skip(1).Select(piece => piece[0].Score)]);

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

    /// <summary>
    /// Thirds by number. Most blocks have high scores, so the lowest third is cut again into thirds by score, lest the
    /// line be wrong in the mild seas, which are by far the commonest.
    /// </summary>
    private static ScoredBlock[][] Pieces(ScoredBlock[] rising)
    {
        double lowest = rising[0].Score;
        double third = rising[rising.Length / 3].Score;
        double[] edges =
        [
            double.Lerp(lowest, third, 1.0 / 3),
            double.Lerp(lowest, third, 2.0 / 3),
            third,
            rising[2 * rising.Length / 3].Score,
        ];
        List<ScoredBlock[]> pieces = [];
        int first = 0;
        foreach (int end in edges.Select(edge => Array.FindIndex(rising, block => block.Score >= edge)))
        {
            if (end - first >= FewestInPiece && rising.Length - end >= FewestInPiece)
            {
                pieces.Add(rising[first..end]);
                first = end;
            }
        }

        return [.. pieces, rising[first..]];
    }

    private (double[] Knots, double[] Terms) RisingFit(ScoredBlock[] blocks, List<double> bends)
    {
        double[] straight = Fit(blocks, knots: []);
        straight[1] = Math.Max(straight[1], LeastRise);
        while (bends.Count > 0)
        {
            double[] bent = Fit(blocks, [.. bends]);
            bool IsFlat(int piece) => bent.Skip(1).Take(piece + 1).Sum() < FlattestPiece * straight[1];
            int flat = Enumerable.Range(0, bends.Count + 1).FirstOrDefault(IsFlat, -1);
            if (flat < 0)
            {
                return ([.. bends], bent);
            }

            bends.RemoveAt(Math.Min(flat, bends.Count - 1));
        }

        return ([], straight);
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
