using System.Diagnostics;
using MooringSim.Files;
using MooringSim.Simulation;

namespace MooringSim.Benchmarks;

/// <summary>What the benchmarks share.</summary>
internal static class Timing
{
    private static readonly Case MidgardCase = BuiltInCases.Read("midgard").Case;

    public static Scenario Midgard { get; } = new(MidgardCase, MidgardCase.FindStorm("4*"));

    public static int Lanes => new CpuBackend(1).Lanes;

    public static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>Wall time of a whole sweep: the model's set-up, the sea, the transient and the storm.</summary>
    public static double Sweep(IBackend backend, Scenario scenario, int seeds)
    {
        // Compiles the kernels first.
        Sweeps.Sweep.Run(backend, BackendCheck.Shortened(scenario), [1]);
        return Seconds(() =>
        {
            if (Sweeps.Sweep.Run(backend, scenario, [.. Enumerable.Range(1, seeds)]).Failures.Any())
            {
                throw new SimulationException("a seed failed, so the timing means nothing.");
            }
        });
    }

    public static Scenario Lasting(this Scenario scenario, double duration) =>
        scenario with
        {
            Case = scenario.Case with { Settings = scenario.Case.Settings with { Duration = duration } },
        };
}
