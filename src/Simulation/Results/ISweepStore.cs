namespace MooringSim.Simulation;

/// <summary>Keeps a sweep's results as they come. It may start with those of an earlier run.</summary>
internal interface ISweepStore : IDisposable
{
    /// <summary>How to go on after a stop; null if nothing is kept.</summary>
    string? Resumption { get; }

    /// <summary>Everything known of a planned environment.</summary>
    EnvironmentResults this[int index] { get; }

    /// <summary>Fails now, before any long work, if the results could not be kept.</summary>
    void RequireWritable();

    void Add(int index, IReadOnlyList<SeedResult> seeds);

    /// <summary>Changes anything but an environment's seeds.</summary>
    void Change(int index, Func<EnvironmentResults, EnvironmentResults> change);

    /// <summary>Makes the results last, and returns the planned environments.</summary>
    Results Finish();
}
