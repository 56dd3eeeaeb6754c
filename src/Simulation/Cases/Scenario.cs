using MooringSim.Hydro;

namespace MooringSim.Simulation;

/// <summary>Makes a short scenario a part of a longer one, with the same waves and gusts.</summary>
/// <param name="SeriesPeriod">Of the longer one's random series, s.</param>
/// <param name="Starts">For each seed, the time in the longer one at which the part begins, s.</param>
internal sealed record Excerpt(double SeriesPeriod, IReadOnlyDictionary<int, double> Starts)
{
    /// <summary>
    /// Of the shorter series into which each seed's part of a tilted record is cut, s. They are far cheaper to
    /// synthesise. Without it, the whole record is.
    /// </summary>
    public double? CutPeriod { get; init; }
}

/// <summary>One storm on one variant of a case: what a group of a results file holds.</summary>
internal sealed record Scenario(Case Case, Storm Storm)
{
    public string Name => Storm.Name;

    /// <summary>
    /// If given, each seed has weather of its own, which differs from the storm's in anything but the waves' direction
    /// and the current's profile.
    /// </summary>
    public IReadOnlyDictionary<int, SeedSea>? OwnSeas { get; init; }

    /// <summary>The seeds to run, if the analysis chooses them and not the user.</summary>
    public IReadOnlyList<int>? FixedSeeds { get; init; }

    public ScenarioLabels Labels { get; init; } = new();

    /// <summary>Without one, a sweep lets its self-check choose, and a model takes the usual one.</summary>
    public Scheme? Scheme { get; init; }

    public Excerpt? Excerpt { get; init; }

    /// <summary>If given, only these lines have their peaks refined.</summary>
    public IReadOnlyList<int>? RefinedLines { get; init; }

    /// <summary>If given, each seed brings back a <see cref="SeedResult.Trace"/> with this step, s.</summary>
    public double? TraceStep { get; init; }

    public bool IsTilted => OwnSeas?.Values.First().Tilt is not null;

    /// <summary>The first of the seeds that it can run.</summary>
    public int[] FirstSeeds(int count) =>
        [.. (FixedSeeds ?? OwnSeas?.Keys ?? Enumerable.Range(1, count)).Order().Take(count)];

    /// <summary>Joins the parts of a name. It becomes an HDF5 group, so it can hold no slash.</summary>
    public static string NameFrom(IEnumerable<string> parts) => string.Join(' ', parts).Trim().Replace('/', '|');

    /// <summary>A name that two scenarios share, if there is one.</summary>
    public static string? RepeatedName(IEnumerable<Scenario> scenarios) =>
        scenarios.CountBy(scenario => scenario.Name).FirstOrDefault(name => name.Value > 1).Key;

    public SeedSea SeaOf(int seed) =>
        (OwnSeas?[seed] ?? new SeedSea(Storm.Sea, seed)) with
        {
            Start = Excerpt?.Starts[seed] ?? 0,
        };
}
