using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Reliability;

/// <summary>What a pilot draw gave: the maximum of each of several responses, all above zero.</summary>
internal sealed record PilotDraw(ClimatePoint Point, double[] Maxima);

/// <summary>
/// One response near one height and period: its logarithm's mean and slope, and its relative scatter.
/// </summary>
internal readonly record struct LocalResponse(double LogMean, double PerWind, double Scatter)
{
    /// <summary>
    /// Of the maximum's logarithm. A mooring stiffens as it is pulled, so the maximum's own tail is heavier than
    /// Gumbel's.
    /// </summary>
    public Gumbel At(double wind) => Gumbel.OfMoments(LogMean + PerWind * wind, Scatter);

    /// <summary>The same for a seed whose severity is known.</summary>
    /// <param name="severity">
    /// How far its maximum in another sea state was above the mean, in standard deviations.
    /// </param>
    /// <param name="persistence">The correlation of a seed's maxima in two sea states.</param>
    public Gumbel At(double wind, double severity, double persistence) =>
        Gumbel.OfMoments(
            LogMean + PerWind * wind + persistence * severity * Scatter,
            Scatter * Math.Sqrt(1 - persistence * persistence)
        );
}

/// <summary>
/// A rough picture of the responses from pilot draws, by local linear regression, which can follow a resonance where a
/// polynomial would not. It only steers the sampling: no estimate rests on it.
/// </summary>
internal sealed class PilotSurface
{
    private const int Neighbours = 14;

    /// <summary>The kernel's least width, in standard deviations of the height.</summary>
    private const double LeastWidth = 0.5;

    /// <summary>Responses change more slowly with the period's variate than with the height's.</summary>
    private const double PeriodStretch = 1.6;

    /// <summary>Too much scatter spreads the draws a little; too little leaves a tail that is hardly drawn.</summary>
    private const double ScatterMargin = 1.1;
    private const double LeastScatter = 0.01;

    private readonly ILookup<int, Sample> sectors;
    private readonly Dictionary<Sample, double[]> misses;

    public PilotSurface(IReadOnlyList<PilotDraw> draws)
    {
        Responses = draws[0].Maxima.Length;
        Sample[] samples = [.. draws.Select(draw => new Sample(draw.Point, Array.ConvertAll(draw.Maxima, Math.Log)))];
        sectors = samples.ToLookup(sample => sample.Point.Sector);
        misses = samples.ToDictionary(sample => sample, MissWithoutIt);
    }

    public int Responses { get; }

    /// <summary>A sector with too few draws of its own borrows those of all.</summary>
    public LocalResponse[] Near(ClimatePoint place)
    {
        Sample[] samples = SamplesFor(place.Sector);
        double[] weights = Weights(samples, place);
        Matrix<double> fit = Fit(samples, weights, place);
        LocalResponse Response(int index)
        {
            double variance =
                samples.Select((sample, row) => weights[row] * Math.Pow(misses[sample][index], 2)).Sum()
                / weights.Sum();
            return new LocalResponse(
                fit[0, index],
                fit[3, index],
                Math.Clamp(ScatterMargin * Math.Sqrt(variance), LeastScatter, 0.5)
            );
        }

        return [.. Enumerable.Range(0, Responses).Select(Response)];
    }

    private static double[] Weights(Sample[] samples, ClimatePoint place)
    {
        double[] distances = Array.ConvertAll(samples, sample =>
            double.Hypot(sample.Point.Height - place.Height, (sample.Point.Period - place.Period) / PeriodStretch)
        );
        double reach = distances.Order().ElementAt(Math.Min(Neighbours, samples.Length - 1));
        double width = Math.Max(LeastWidth, reach / 1.5);
        return Array.ConvertAll(distances, distance => Math.Exp(-0.5 * Math.Pow(distance / width, 2)));
    }

    /// <returns>For each response, a column of its level at the place and its three slopes.</returns>
    private static Matrix<double> Fit(Sample[] samples, double[] weights, ClimatePoint place)
    {
        const int Terms = 4;
        const double Ridge = 0.02;
        var normal = new double[Terms, Terms];
        var sums = new double[Terms, samples[0].Logarithms.Length];
        foreach ((int row, Sample sample) in samples.Index())
        {
            ClimatePoint point = sample.Point;
            double[] terms = [1, point.Height - place.Height, point.Period - place.Period, point.Wind];
            for (int term = 0; term < Terms; term++)
            {
                double weighted = weights[row] * terms[term];
                for (int other = 0; other < Terms; other++)
                {
                    normal[term, other] += weighted * terms[other];
                }

                for (int response = 0; response < sample.Logarithms.Length; response++)
                {
                    sums[term, response] += weighted * sample.Logarithms[response];
                }
            }
        }

        for (int term = 1; term < Terms; term++)
        {
            normal[term, term] += Ridge;
        }

        return Matrix<double>.Build.DenseOfArray(normal).Solve(Matrix<double>.Build.DenseOfArray(sums));
    }

    private Sample[] SamplesFor(int sector) =>
        sectors[sector].Count() > Neighbours / 2 ? [.. sectors[sector]] : [.. sectors.SelectMany(all => all)];

    private double[] MissWithoutIt(Sample sample)
    {
        Sample[] others = [.. SamplesFor(sample.Point.Sector).Where(other => other != sample)];
        Matrix<double> fit = Fit(others, Weights(others, sample.Point), sample.Point);
        double Miss(double logarithm, int index) => logarithm - fit[0, index] - fit[3, index] * sample.Point.Wind;
        return [.. sample.Logarithms.Select(Miss)];
    }

    private sealed record Sample(ClimatePoint Point, double[] Logarithms);
}
