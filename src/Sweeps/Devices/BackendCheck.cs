namespace MooringSim.Sweeps;

/// <summary>
/// Compares a back end with the CPU's SIMD lanes on a short run, before it is trusted with a long one.
/// </summary>
internal static class BackendCheck
{
    /// <summary>Devices round differently, and slack chain amplifies that; a real fault shows far above this.</summary>
    public const double Tolerance = 0.005;

    /// <summary>The scenario cut down to a few waves, with just enough transient to keep its meshes.</summary>
    public static Scenario Shortened(Scenario scenario)
    {
        double period = scenario.Storm.Sea.Waves?.PeakPeriod ?? 15;
        Settings settings = scenario.Case.Settings with { Transient = 3 * period, Duration = 3 * period };
        return scenario with { Case = scenario.Case with { Settings = settings } };
    }

    /// <summary>
    /// The largest difference in any force, motion or fatigue damage of a few seeds, as a share of the largest value of
    /// its kind. NaN counts as infinite.
    /// </summary>
    public static double Difference(IBackend backend, Scenario scenario, int seeds = 4)
    {
        int[] numbers = scenario.FirstSeeds(seeds);
        SeedResults expected = Sweep.Run(new CpuBackend(1), scenario, numbers);
        SeedResults actual = Sweep.Run(backend, scenario, numbers);
        if (expected.Failures.Any() || actual.Failures.Any())
        {
            return double.PositiveInfinity;
        }

        // Counts, flags, times and grounded lengths jump with the least rounding.
        IEnumerable<Statistic> smooth = StatisticTraits.All.Where(statistic =>
            statistic.Unit() is StatisticUnit.Kilonewtons or StatisticUnit.Motion
            || (statistic.IsOptional() && statistic != Statistic.MaximumUnrefined)
        );
        return smooth
            .GroupBy(statistic => statistic.Unit())
            .Max(kind => Difference(kind.Key, Values(expected, kind), Values(actual, kind)));
    }

    private static IEnumerable<double> Values(SeedResults results, IEnumerable<Statistic> statistics) =>
        statistics.SelectMany(statistic =>
            Enumerable
                .Range(0, results.Shape.Columns(statistic))
                .SelectMany(column => results.Column(statistic, column))
        );

    private static double Difference(StatisticUnit unit, IEnumerable<double> expected, IEnumerable<double> actual)
    {
        double largest = unit == StatisticUnit.None ? 1e-30 : 1e-2;
        double worst = 0;
        foreach ((double wanted, double got) in expected.Zip(actual).Where(pair => !double.IsNaN(pair.First)))
        {
            largest = Math.Max(largest, Math.Abs(wanted));
            worst = Math.Max(worst, double.IsNaN(got) ? double.PositiveInfinity : Math.Abs(wanted - got));
        }

        return worst / largest;
    }
}
