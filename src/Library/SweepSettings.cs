using MooringSim.Sweeps;

namespace MooringSim.Library;

/// <summary>What simulates the seeds.</summary>
public enum SweepDevice
{
    /// <summary>A GPU if one agrees with the CPU on a short run, and otherwise the CPU.</summary>
    Auto,

    /// <summary>The CPU's cores.</summary>
    Cpu,

    /// <summary>A CUDA or OpenCL GPU. It is an error if there is none.</summary>
    Gpu,
}

/// <summary>What to sweep, and on what. Whatever is left out is as the case says.</summary>
public sealed class SweepSettings
{
    /// <summary>Names of the case's environments.</summary>
    public IReadOnlyList<string>? Environments { get; init; }

    /// <summary>Numbers from 1. A seed gives the same result here as in the command.</summary>
    public IEnumerable<int>? Seeds { get; init; }

    /// <summary>The default is <see cref="SweepDevice.Auto"/>.</summary>
    public SweepDevice Device { get; init; }

    /// <summary>CPU threads. The default is one for each core.</summary>
    public int? Threads { get; init; }

    /// <summary>Is told the share that is done, from 0 to 1, on any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the sweep within a moment, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    internal SweepRequest ToRequest(int usualSeeds)
    {
        int[] seeds = [.. (Seeds ?? Enumerable.Range(1, usualSeeds)).Distinct()];
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(seeds.DefaultIfEmpty().Min(), nameof(seeds));
        return new SweepRequest(seeds)
        {
            Threads = (int)Boundary.Within(Threads ?? Basics.Threads.Limit, 1, 4096, nameof(Threads)),
            Device = Device switch
            {
                SweepDevice.Cpu => DeviceWish.Cpu,
                SweepDevice.Gpu => DeviceWish.Gpu,
                _ => DeviceWish.Auto,
            },
        };
    }
}
