using MooringSim.Reliability;

namespace MooringSim.Tests;

/// <summary>One value that a <see cref="LawSimulator"/> wants.</summary>
/// <param name="Variate">A standard Gumbel variate. A sweep's seeds spread evenly over its distribution.</param>
internal sealed record Wanted(Scenario Scenario, int Seed, Statistic Statistic, int Column, double Variate)
{
    public SeaState Sea => Scenario.SeaOf(Seed).Sea;
}

/// <summary>
/// Answers a sweep from a law in SI units instead of simulating it, so that an analysis has a known answer.
/// </summary>
internal sealed class LawSimulator(int count, Func<Wanted, double> law) : ISimulator
{
    /// <summary>
    /// In a stage a variate is random, and the same wherever its random seed is used. A law's NaN fails the seed.
    /// </summary>
    public IReadOnlyList<EnvironmentResults> Sweep(IReadOnlyList<Scenario> scenarios, Stage? stage = null) =>
        stage is null
            ? [.. scenarios.Select(Results)]
            :
            [
                .. scenarios.Select(scenario =>
                    EnvironmentResults.Of(scenario).With(scenario.FixedSeeds!.Select(seed => Drawn(scenario, seed)))
                ),
            ];

    public SeedResults Try(Scenario scenario, int seeds) => Results(scenario).Seeds;

    public IReadOnlyList<SeedSeries> Replay(Scenario scenario, IReadOnlyList<int> seeds) =>
        Fixtures.Simulator().Replay(scenario, seeds);

    /// <summary>
    /// Maxima that lie on a Gumbel distribution, with no sampling error but that of its cut-off tail.
    /// </summary>
    public static double[] Maxima(Gumbel gumbel, int count) =>
        [.. Enumerable.Range(1, count).Select(seed => gumbel.At(Variate(seed, count)))];

    private static double Variate(int seed, int count) => -Math.Log(-Math.Log((seed - 0.5) / count));

    private SeedResult Drawn(Scenario scenario, int seed)
    {
        var shape = ResultShape.Of(scenario.Case);
        double variate = Gumbel.Variate(Draws.From(scenario.SeaOf(seed).RandomSeed).Open());
        double Value(Statistic statistic, int column) => law(new Wanted(scenario, seed, statistic, column, variate));
        return double.IsNaN(Value(Statistic.TensionMaximum, 0))
            ? SeedResult.Failed(seed, SeedStatus.LineDiverged, line: 0, time: 1, shape)
            : SeedResult.Completed(seed, shape, Value);
    }

    private EnvironmentResults Results(Scenario scenario)
    {
        var shape = ResultShape.Of(scenario.Case);
        SeedResult Result(int seed) =>
            SeedResult.Completed(seed, shape, (statistic, column) =>
                law(new Wanted(scenario, seed, statistic, column, Variate(seed, count)))
            );
        return EnvironmentResults.Of(scenario).With(Enumerable.Range(1, count).Select(Result));
    }
}
