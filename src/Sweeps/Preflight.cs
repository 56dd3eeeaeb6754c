namespace MooringSim.Sweeps;

/// <summary>Tries, before any long work, whatever could refuse a late scenario.</summary>
internal static class Preflight
{
    /// <summary>Results are held in memory until they are written: about 2 GB at this many.</summary>
    private const long MostValues = 250_000_000;

    /// <summary>
    /// A storm of more floater steps than this may not fit in memory, so its model is built in advance.
    /// </summary>
    private const int LongStorm = 200_000;
    private const int ManySegments = 100_000;
    private const double UsableShareOfMemory = 0.7;

    /// <summary>Of each scenario, in one file.</summary>
    public static int MostSeeds(IEnumerable<Scenario> scenarios) => (int)(MostValues / scenarios.Sum(ValuesPerSeed));

    public static void RequireRoom(SweepRequest request, IReadOnlyList<Scenario> scenarios)
    {
        long values = scenarios.Sum(scenario => ValuesPerSeed(scenario) * request.FirstCount(scenario));
        if (values > MostValues)
        {
            throw new InputException(
                $"these seeds and environments make {values:N0} values, "
                    + $"and one file holds at most {MostValues:N0}. Run fewer at a time."
            );
        }
    }

    /// <returns>How many threads' seas the memory holds.</returns>
    /// <exception cref="InputException">A scenario cannot be simulated.</exception>
    public static int Check(IReadOnlyList<Scenario> scenarios)
    {
        WeatherChecks.Require(scenarios);
        foreach (Case variant in scenarios.Select(scenario => scenario.Case).Distinct())
        {
            Discretisation.RequireFewSegments(variant);
            Damage.Check(variant);
            variant.Prepare();
        }

        return scenarios
            .Where(scenario => HullWork.For([scenario]).Length == 0)
            .Select(FittingThreads)
            .DefaultIfEmpty(int.MaxValue)
            .Min();
    }

    public static List<string> Doubts(IReadOnlyList<Scenario> scenarios) =>
        [.. HullDoubts.AboutWaves(scenarios), .. MooringDoubts.AboutSweep(scenarios)];

    private static long ValuesPerSeed(Scenario scenario) => ResultShape.Of(scenario.Case).ValueCount;

    private static int FittingThreads(Scenario scenario)
    {
        var discretisation = new Discretisation(scenario.Case, scenario.Storm.Sea);
        (int transient, int samples) = CoupledModel.CountSteps(scenario.Case.Settings.Duration, discretisation);
        if (transient + samples < LongStorm && discretisation.Meshes.Sum(mesh => mesh.Segments.Count) < ManySegments)
        {
            return int.MaxValue;
        }

        long bytesPerThread = (long)new CoupledModel(scenario).RowCount * new CpuBackend(1).Lanes * sizeof(float);
        double usable = UsableShareOfMemory * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        return (int)Math.Clamp(usable / bytesPerThread, 1, int.MaxValue);
    }
}
