using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace MooringSim.Reliability;

/// <summary>
/// Draws seeds and weather together. A seed whose wave groups and gusts give a high maximum in one storm does so in
/// others too. So a round first runs many seeds, its scouts, in one storm, and then sends the worst of them into milder
/// and likelier weather, where an ordinary seed would hardly ever exceed the level. The weights undo both choices.
/// </summary>
/// <param name="persistence">The correlation of a seed's maxima in two sea states; 0 makes all seeds alike.</param>
internal sealed class SeedSampler(SamplingGoal goal, double persistence)
{
    /// <summary>Under this, scouts would cost more than they tell.</summary>
    public const double LeastPersistence = 0.55;

    /// <summary>Of the draws, those that take any seed, in case a scout misleads.</summary>
    private const double DefensiveShare = 0.15;

    /// <summary>Severity is rounded to steps of this many standard deviations.</summary>
    private const double SeverityStep = 0.5;

    private readonly Dictionary<double, Weather> bySeverity = [];

    /// <summary>
    /// From the same seeds in two storms. It is held lower than was seen, since other weather differs more.
    /// </summary>
    public static double Persistence(double[] first, double[] second, bool hasDirections)
    {
        double seen = Correlation(first, second) * (hasDirections ? 0.9 : 1);
        return seen >= LeastPersistence ? Math.Min(seen, 0.85) : 0;
    }

    /// <param name="scouts">Each seed's maximum in one storm; NaN if it failed.</param>
    public ClimateDraw[] Round(double[] scouts, int count, Random random)
    {
        Weather[] weathers = [.. Severity(scouts).Select(WeatherFor)];
        double total = weathers.Sum(weather => weather.Worth);
        double Chance(Weather weather) =>
            total > 0
                ? DefensiveShare / scouts.Length + (1 - DefensiveShare) * weather.Worth / total
                : 1.0 / scouts.Length;
        var choice = new Categorical(Array.ConvertAll(weathers, Chance), random);
        ClimateDraw Draw()
        {
            int scout = choice.Sample();
            ClimateDraw draw = weathers[scout].Proposal.Draw(random);
            return new ClimateDraw(draw.Point, draw.Weight / (scouts.Length * Chance(weathers[scout])), scout);
        }

        return [.. Enumerable.Range(0, count).Select(_ => Draw())];
    }

    private static double Correlation(double[] first, double[] second)
    {
        int[] sound = [.. Enumerable.Range(0, first.Length).Where(seed => first[seed] > 0 && second[seed] > 0)];
        return MathNet.Numerics.Statistics.Correlation.Pearson(
            sound.Select(seed => Math.Log(first[seed])),
            sound.Select(seed => Math.Log(second[seed]))
        );
    }

    private static IEnumerable<double> Severity(double[] scouts)
    {
        const double Worst = 10;
        double[] logarithms = Array.ConvertAll(scouts, Math.Log);
        (double mean, double deviation) = logarithms.Where(double.IsFinite).MeanStandardDeviation();
        double Of(double logarithm) =>
            double.IsNaN(logarithm) ? Worst / 2 : Math.Clamp((logarithm - mean) / deviation, -3, Worst);
        return logarithms.Select(logarithm =>
            deviation > 0 ? SeverityStep * Math.Round(Of(logarithm) / SeverityStep) : 0
        );
    }

    private Weather WeatherFor(double severity)
    {
        if (!bySeverity.TryGetValue(severity, out Weather? weather))
        {
            double[] worth = goal.Worth(severity, persistence);
            weather = new Weather(
                goal.Broad.Aimed(worth),
                goal.Broad.Boxes.Zip(worth, (box, own) => box.Probability * own).Sum()
            );
            bySeverity[severity] = weather;
        }

        return weather;
    }

    /// <summary>Where to send a seed of some severity, and how much that is worth in all.</summary>
    private sealed record Weather(Proposal Proposal, double Worth);
}
