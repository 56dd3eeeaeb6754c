namespace MooringSim.Simulation;

/// <summary>Compares a back end with the CPU's SIMD lanes on a short run, before it is trusted with a long one.</summary>
internal static class BackendCheck
{
    /// <summary>Devices round differently, and slack chain amplifies that; a real fault shows far above this.</summary>
    public const double Tolerance = 0.005;

    /// <summary>The scenario cut down to a few waves.</summary>
    public static Scenario Shortened(Scenario scenario)
    {
        double period = scenario.Storm.Sea.Waves?.PeakPeriod ?? 15;
        return scenario with { Case = scenario.Case with { Settings = scenario.Case.Settings with { Transient = 2 * period, Duration = 4 * period } } };
    }

    /// <summary>The largest difference in any force, motion or fatigue damage of a few seeds, as a share of the largest value of its kind. NaN counts as infinite.</summary>
    public static double Difference(IBackend backend, Scenario scenario, int seeds = 4)
    {
        int[] numbers = [.. Enumerable.Range(1, seeds)];
        SeedResults expected = Sweep.Run(new CpuBackend(1), scenario, numbers);
        SeedResults actual = Sweep.Run(backend, scenario, numbers);
        if (expected.Failures.Any() || actual.Failures.Any())
        {
            return double.PositiveInfinity;
        }

        return Statistic.All.Where(statistic => statistic.Units is "kN" or Statistic.MotionUnits || statistic.IsOptional).GroupBy(statistic => statistic.Units).Max(kind =>
        {
            double[] Values(SeedResults results) => [.. kind.SelectMany(statistic =>
                Enumerable.Range(0, results.Shape.Columns(statistic)).SelectMany(column => results.Column(statistic, column)))];
            (double First, double Second)[] pairs = [.. Values(expected).Zip(Values(actual)).Where(pair => !double.IsNaN(pair.First)).DefaultIfEmpty()];
            double worst = pairs.Max(pair => double.IsNaN(pair.Second) ? double.PositiveInfinity : Math.Abs(pair.First - pair.Second));
            return worst / Math.Max(pairs.Max(pair => Math.Abs(pair.First)), kind.Key == "1" ? 1e-30 : 1e-2);
        });
    }
}
