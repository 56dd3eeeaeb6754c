namespace MooringSim.Reliability;

/// <summary>
/// Shares a number of simulations among the blocks of many records. A record's blocks are ranked by falling score, and
/// their chances never rise with the rank. One uniform number then chooses a record's first few, so that each simulated
/// block knows all those before it.
/// </summary>
internal static class BlockChances
{
    /// <summary>Later blocks get only the floor.</summary>
    public const int Ranked = 16;

    /// <summary>
    /// Of the simulations, those that ignore the score. They keep the estimate unbiased however poor it is.
    /// </summary>
    private const double FloorShare = 0.05;

    /// <param name="worths">
    /// For each record and its first ranks, the root-mean-square weight that the block would add to the estimate.
    /// </param>
    /// <param name="blocks">In a record.</param>
    /// <param name="budget">The expected number to be simulated.</param>
    /// <returns>By record and rank.</returns>
    public static double[][] Of(IReadOnlyList<double[]> worths, int blocks, double budget)
    {
        double[][] falling = [.. worths.Select(NeverRising)];
        double allWorth = Math.Max(double.Epsilon, falling.Sum(record => record.Sum()));
        double allFloors = worths.Count * Enumerable.Range(1, blocks).Sum(rank => 1.0 / (rank * rank));
        double Share(double[] record, int rank) =>
            (1 - FloorShare) * (rank < record.Length ? record[rank] / allWorth : 0)
            + FloorShare / ((rank + 1.0) * (rank + 1)) / allFloors;
        double[][] shares = Array.ConvertAll(falling, record =>
            Enumerable.Range(0, blocks).Select(rank => Share(record, rank)).ToArray()
        );

        double scale = ScaleFor([.. shares.SelectMany(record => record)], budget);
        return Array.ConvertAll(shares, record => Array.ConvertAll(record, share => Math.Min(1, scale * share)));
    }

    private static double[] NeverRising(double[] worths)
    {
        double[] raised = [.. worths];
        for (int rank = raised.Length - 2; rank >= 0; rank--)
        {
            raised[rank] = Math.Max(raised[rank], raised[rank + 1]);
        }

        return raised;
    }

    /// <summary>Solves Σ min(1, scale × share) = budget, by setting aside the blocks that are certain.</summary>
    private static double ScaleFor(double[] shares, double budget)
    {
        Array.Sort(shares);
        double left = shares.Sum();
        for (int certain = 0; certain < shares.Length; certain++)
        {
            double largest = shares[^(certain + 1)];
            double scale = (budget - certain) / left;
            if (scale * largest <= 1)
            {
                return scale;
            }

            left -= largest;
        }

        return double.PositiveInfinity;
    }
}
