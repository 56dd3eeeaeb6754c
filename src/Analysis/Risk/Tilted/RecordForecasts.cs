namespace MooringSim.Analysis;

/// <summary>What a forecast expects of some scored records, before any is simulated.</summary>
internal sealed class RecordForecasts(Forecast forecast, RiskAims aims, TiltedRecord[] records)
{
    /// <summary>
    /// Where f is less than this, a block is chosen by W f instead. The root would spend the blocks on calm seas, for a
    /// far tail of the forecast that no data stand behind.
    /// </summary>
    private const double RarePassing = 1e-3;

    /// <summary>The logarithm of each aim's level.</summary>
    public double[] Levels() => Threads.Map(aims.All, LevelOf);

    /// <summary>
    /// As <see cref="BlockChances"/> takes them. An aim's error is least if a block is chosen by W √f, where f is the
    /// mean square of what it adds to its record's chance of passing. Each aim gets its own share, so one whose
    /// forecast is poor cannot starve the others.
    /// </summary>
    public double[][] Worths(IReadOnlyList<double> logLevels)
    {
        double[][] squares = Array.ConvertAll(records, record =>
            new double[Math.Min(BlockChances.Ranked, record.Scores.Length)]
        );
        foreach ((RiskAim aim, double level) in aims.All.Zip(logLevels))
        {
            double[] Worth(TiltedRecord record) =>
                [
                    .. MeanSquares(forecast.Of(record, aim), level)
                        .Select(square => record.Weight * square / Math.Sqrt(square + RarePassing)),
                ];
            double[][] worths = [.. records.InParallel().Select(Worth)];
            double total = worths.Sum(record => record.Sum());
            foreach ((double[] sums, double[] own) in squares.Zip(worths).Where(_ => total > 0))
            {
                for (int rank = 0; rank < sums.Length; rank++)
                {
                    sums[rank] += Math.Pow(aim.Share * own[rank] / total, 2);
                }
            }
        }

        return Array.ConvertAll(squares, record => Array.ConvertAll(record, Math.Sqrt));
    }

    /// <summary>Roughly. Against a certain strength, it is each block's chance of being the first to pass.</summary>
    private static IEnumerable<double> MeanSquares(BlockForecast[] blocks, double logLevel)
    {
        double unpassed = 1;
        foreach ((int rank, BlockForecast block) in blocks.Index())
        {
            double passing = block.Passing(logLevel);
            if (block.Scatter == 0)
            {
                yield return unpassed * passing;
                unpassed *= 1 - passing;
                continue;
            }

            // The blocks share one strength, so a later one adds something only if it is higher than the first.
            yield return block.MeanSquare(logLevel) * (rank == 0 ? 1 : block.Beating(blocks[0]));
        }
    }

    /// <summary>The best block nearly decides whether its record passes, so the others are left out here.</summary>
    private double LevelOf(RiskAim aim)
    {
        BlockForecast[] best = Array.ConvertAll(records, record => forecast.Of(record, aim)[0]);
        return forecast.LevelOf(aim, level =>
            records.Zip(best, (record, block) => record.Weight * block.Passing(level)).Average()
        );
    }
}
