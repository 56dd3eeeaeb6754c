using MooringSim.Analysis;

namespace MooringSim.Sweeps;

/// <summary>Which seeds to run, and on what.</summary>
/// <param name="Seeds">Of each scenario that does not fix its own.</param>
internal sealed record SweepRequest(IReadOnlyList<int> Seeds)
{
    /// <summary>Stands in <see cref="Series"/> for the seed with the highest tension.</summary>
    public const int WorstSeed = 0;

    /// <summary>Absent if the sweep is not split. The seeds are this part's.</summary>
    public Shard? Shard { get; init; }

    public DeviceWish Device { get; init; } = DeviceWish.Cpu;

    public int Threads { get; init; } = Basics.Threads.Limit;

    /// <summary>Seeds whose time series are saved.</summary>
    public IReadOnlyList<int> Series { get; init; } = [];

    /// <summary>If given, the seeds are only a limit.</summary>
    public PrecisionGoal? Precision { get; init; }

    /// <summary>How many seeds a scenario gets before anything is judged.</summary>
    public int FirstCount(Scenario scenario) =>
        scenario.FixedSeeds?.Count ?? (Precision is null ? Seeds.Count : PrecisionGoal.FirstRound);
}
