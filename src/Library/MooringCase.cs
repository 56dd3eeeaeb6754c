using MooringSim.Files;
using MooringSim.Simulation;

namespace MooringSim.Library;

/// <summary>A checked case file, ready to sweep.</summary>
public sealed class MooringCase
{
    private readonly Case system;

    private MooringCase(Case system, IReadOnlyList<string> warnings) => (this.system, Warnings) = (system, warnings);

    /// <summary>What the file holds that is not modelled.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The names of the case's environments.</summary>
    public IReadOnlyList<string> Environments => [.. system.Storms.Select(storm => storm.Name)];

    /// <summary>Reads a case file, or the built-in case by the name <c>midgard</c>.</summary>
    /// <exception cref="InvalidDataException">The file is missing or wrong; the message says where and why.</exception>
    public static MooringCase Load(string path) => Boundary.Guard(() =>
    {
        List<string> warnings = [];
        return new MooringCase(CaseReader.Read(path, warnings.Add).WithStorms(path).Case, warnings);
    });

    /// <summary>Simulates seeds of one environment on every core of the CPU.</summary>
    /// <param name="environment">One of <see cref="Environments"/>.</param>
    /// <param name="seeds">Numbers from 1. A seed gives the same result here as in the command.</param>
    /// <param name="durationSeconds">Replaces the case's duration.</param>
    /// <param name="cancellation">Stops the sweep within a moment.</param>
    /// <exception cref="InvalidDataException">The case cannot be simulated so.</exception>
    public SweepResult Sweep(string environment, IEnumerable<int> seeds, double? durationSeconds = null, CancellationToken cancellation = default) => Boundary.Guard(() =>
    {
        int[] numbers = [.. seeds.Distinct()];
        double duration = durationSeconds ?? system.Settings.Duration;
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(numbers.DefaultIfEmpty().Min(), nameof(seeds));
        ArgumentOutOfRangeException.ThrowIfNotEqual(duration is > 0 and <= Settings.LongestDuration, true, nameof(durationSeconds));
        var scenario = new Scenario(system with { Settings = system.Settings with { Duration = duration } }, CaseReader.FindStorm(system, environment));
        Damage.Check(scenario.Case);
        List<SeedResult> results = [];
        new Sweep(new CpuBackend(Environment.ProcessorCount), [new SweepJob(scenario, numbers)]) { Cancellation = cancellation }.Run((_, batch) => results.AddRange(batch.Seeds));
        return new SweepResult(EnvironmentResults.Of(scenario).With(results));
    });
}
