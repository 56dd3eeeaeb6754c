using MooringSim.Files;
using MooringSim.Reliability;
using MooringSim.Report;

namespace MooringSim.Cli;

/// <summary>Stops a sweep when the most loaded line's 90 % fractile is known well enough.</summary>
/// <param name="Share">The half-width of the fractile's interval, as a share of the fractile.</param>
internal sealed record PrecisionGoal(double Share)
{
    public const int FirstRound = 64;
    public const int DefaultMostSeeds = 100_000;
    private const double Fractile = 0.9;

    /// <summary>Judges the first seeds alone, so that the rounds are the same whatever an earlier run has left in the file.</summary>
    /// <returns>The precision that they reach, and how many seeds to have after the next round.</returns>
    public (double Reached, int Next) Judge(EnvironmentResults environment, int[] seeds)
    {
        Simulation.SeedResults judged = environment.Seeds with { Seeds = [.. environment.Seeds.Seeds.Where(seed => seed.Seed >= seeds[0] && seed.Seed <= seeds[^1])] };
        double[] maxima = judged.Column(Simulation.Statistic.TensionMaximum, judged.MostLoadedLine());
        if (judged.Failures.Any() || GumbelFit.Problem(maxima) is not null)
        {
            return (double.NaN, seeds.Length);
        }

        var fit = new MaximaFit(maxima, FitMethod.Moments);
        double reached = FitFindings.Precision(fit, Fractile);
        return (reached, reached <= Share ? seeds.Length : (int)(Math.Clamp(fit.CountNeeded(Fractile, Share), 1.1 * seeds.Length, 4.0 * seeds.Length) / 32 + 1) * 32);
    }
}
