namespace MooringSim.Analysis;

/// <summary>What a forecast expects of some scored records, before any is simulated.</summary>
internal sealed class RecordForecasts(Forecast forecast, RiskAims aims, TiltedRecord[] records)
{
    /// <summary>The logarithm of each aim's level.</summary>
    public double[] Levels() => Threads.Map(aims.All, LevelOf);

    /// <summary>
    /// As <see cref="BlockChances"/> takes them. The sum of the aims' squared relative errors is least if a block is
    /// chosen by W √(Σ share² f / P²), where f is the mean square of what it adds to its record's chance of passing.
    /// </summary>
    public double[][] Worths(IReadOnlyList<double> logLevels)
    {
        double[] Worth(TiltedRecord record)
        {
            var squares = new double[Math.Min(BlockChances.Ranked, record.Scores.Length)];
            foreach ((RiskAim aim, double level) in aims.All.Zip(logLevels))
            {
                foreach ((int rank, double square) in MeanSquares(forecast.Of(record, aim), level).Index())
                {
                    squares[rank] += square * Math.Pow(aim.Share / aim.Probability, 2);
                }
            }

            return Array.ConvertAll(squares, square => record.Weight * Math.Sqrt(square));
        }

        return [.. records.InParallel().Select(Worth)];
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
