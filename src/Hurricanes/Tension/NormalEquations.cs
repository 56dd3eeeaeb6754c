using System.Numerics;

namespace MooringSim.Hurricanes;

/// <summary>
/// Least squares for nested sets of terms. The Cholesky factor of the first so many terms is the corner of the whole
/// factor, so one factorisation serves every degree, which a library's solver would not let us use.
/// </summary>
/// <param name="Gram">The lower triangle, row by row.</param>
/// <param name="Moments">For each output.</param>
internal sealed record NormalEquations(double[][] Gram, double[][] Moments)
{
    public static NormalEquations Of(double[][] rows, double[][] targets, Func<int, bool> isUsed)
    {
        int[] used = [.. Enumerable.Range(0, rows.Length).Where(isUsed)];
        double[][] columns = [.. rows[0].Select((_, term) => used.Select(row => rows[row][term]).ToArray())];
        return new(
            [.. columns.Select((column, term) => columns.Take(term + 1).Select(other => Dot(column, other)).ToArray())],
            [.. targets.Select(values => used.Select(row => values[row]).ToArray()).Select(values => columns.Select(column => Dot(column, values)).ToArray())]);
    }

    public static NormalEquations Sum(IEnumerable<NormalEquations> parts)
    {
        static double[][] Add(double[][] first, double[][] second) => [.. first.Zip(second, (one, other) => one.Zip(other, (left, right) => left + right).ToArray())];
        return parts.Aggregate((sum, part) => new(Add(sum.Gram, part.Gram), Add(sum.Moments, part.Moments)));
    }

    /// <summary>Over the length of the first.</summary>
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        (Vector<double> sums, int index) = (default, 0);
        for (; index + Vector<double>.Count <= first.Length; index += Vector<double>.Count)
        {
            sums += new Vector<double>(first[index..]) * new Vector<double>(second[index..]);
        }

        double sum = Vector.Sum(sums);
        for (; index < first.Length; index++)
        {
            sum += first[index] * second[index];
        }

        return sum;
    }

    /// <param name="ridge">Added to the diagonal of every term but the constant.</param>
    /// <returns>The coefficients, by output and number of terms.</returns>
    public Func<int, int, double[]> Factor(double ridge)
    {
        double[][] lower = [.. Gram.Select(row => row.ToArray())];
        foreach ((int index, double[] row) in lower.Index())
        {
            for (int column = 0; column < index; column++)
            {
                row[column] = (row[column] - Dot(row.AsSpan(0, column), lower[column])) / lower[column][column];
            }

            row[index] = Math.Sqrt(row[index] + (index == 0 ? 0 : ridge) - Dot(row.AsSpan(0, index), row));
        }

        return (output, count) =>
        {
            double[] solution = Moments[output][..count];
            for (int row = 0; row < count; row++)
            {
                solution[row] = (solution[row] - Dot(solution.AsSpan(0, row), lower[row])) / lower[row][row];
            }

            for (int row = count - 1; row >= 0; row--)
            {
                solution[row] /= lower[row][row];
                for (int column = 0; column < row; column++)
                {
                    solution[column] -= lower[row][column] * solution[row];
                }
            }

            return solution;
        };
    }
}
