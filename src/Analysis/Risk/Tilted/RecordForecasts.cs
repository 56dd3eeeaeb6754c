namespace MooringSim.Analysis;

/// <summary>What a forecast expects of some scored records, before any is simulated.</summary>
internal sealed class RecordForecasts(Forecast forecast, RiskAims aims, TiltedRecord[] records)
{
    /// <summary>The logarithm of each aim's level.</summary>
    public double[] Levels() => Threads.Map(aims.All, LevelOf);

    /// <summary>
    /// As <see cref="BlockChances"/> takes them. The sum of the aims' squared relative errors is least if a block is
    /// chosen by W √(Σ share² f / P²), where f is its chance of being the first of its record to pass.
    /// </summary>
    public double[][] Worths(IReadOnlyList<double> logLevels)
    {
        double[] Worth(TiltedRecord record)
        {
            var squares = new double[Math.Min(BlockChances.Ranked, record.Scores.Length)];
            foreach ((RiskAim aim, double level) in aims.All.Zip(logLevels))
            {
                double unpassed = 1;
                foreach ((int rank, BlockForecast block) in forecast.Of(record, aim).Index())
                {
                    double first = unpassed * block.Passing(level);
                    squares[rank] += first * Math.Pow(aim.Share / aim.Probability, 2);
                    unpassed -= first;
                }
            }

            return Array.ConvertAll(squares, square => record.Weight * Math.Sqrt(square));
        }

        return [.. records.InParallel().Select(Worth)];
    }

    /// <summary>The best block nearly decides whether its record passes, so the others are left out here.</summary>
    private double LevelOf(RiskAim aim)
    {
        BlockForecast[] best = Array.ConvertAll(records, record => forecast.Of(record, aim)[0]);
        return forecast.LevelOf(aim, level => records.Zip(best, (record, block) => record.Weight * block.Passing(level)).Average());
    }
}
