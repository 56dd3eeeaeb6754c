using ILGPU;
using ILGPU.Runtime;
using MooringSim.Gpu;

namespace MooringSim.Sweeps;

internal enum DeviceWish
{
    /// <summary>Whichever will finish first: the CPU, or the GPUs that agree with it on a short run.</summary>
    Auto,
    Cpu,
    Gpu,
}

/// <summary>Picks the back end for a sweep, and says which and why.</summary>
internal sealed class DeviceChoice(Action<string> say, Action<string> warn) : IDisposable
{
    /// <summary>
    /// s. A sweep that the CPU finishes sooner is over before a GPU's kernels are compiled and checked.
    /// </summary>
    private const double UsualSetUpSeconds = 20;

    private readonly List<GpuDevice> opened = [];
    private Context? context;
    private IBackend? backend;
    private CpuBackend? fallback;

    /// <summary>Which of ILGPU's devices count as GPUs.</summary>
    public Func<Context, IEnumerable<Device>> Candidates { get; init; } = GpuBackend.Gpus;

    /// <summary>What the CPU's measured time, in s, counts as. Tests have no GPU that could beat it.</summary>
    public Func<double, double> CpuSeconds { get; init; } = measured => measured;

    public bool IsChosen => backend is not null;

    /// <param name="seeds">Of each scenario.</param>
    public IBackend Choose(DeviceWish wish, int threads, IReadOnlyList<Scenario> scenarios, int seeds)
    {
        var cpu = new CpuBackend(threads);
        if (wish == DeviceWish.Cpu)
        {
            return Take(cpu, "");
        }

        context = GpuBackend.Discover();
        opened.AddRange(Candidates(context).Select(device => new GpuDevice(context, device)));
        if (opened.Count == 0)
        {
            return WithoutGpu(wish, cpu, "no CUDA or OpenCL GPU was found");
        }

        var model = new CoupledModel(scenarios[0]);
        double cpuSeconds = double.PositiveInfinity;
        if (wish == DeviceWish.Auto)
        {
            var speed = BackendSpeed.Measure(cpu, model, seeds);
            cpuSeconds = CpuSeconds(speed.SecondsFor(seeds) * scenarios.Count);
            say($"The CPU runs {speed.SeedsPerSecond:G3} seeds a second, and would need {cpuSeconds:F0} s.");
        }

        if (cpuSeconds < UsualSetUpSeconds)
        {
            return Take(cpu, " (it will finish before a GPU's kernels are compiled)");
        }

        DeviceVerdict[] trusted =
        [
            .. opened.Select(device => Check(device, model, seeds)).Where(verdict => verdict.IsTrusted),
        ];
        if (trusted.Length == 0)
        {
            return WithoutGpu(wish, cpu, "no GPU passed the check");
        }

        double gpuSeconds = SecondsOn(trusted, scenarios.Count, seeds);
        say($"The {(trusted.Length == 1 ? "GPU" : "GPUs")} would need {gpuSeconds:F0} s, counting compilation.");
        if (cpuSeconds <= gpuSeconds)
        {
            return Take(cpu, " (it will finish first)");
        }

        fallback = wish == DeviceWish.Auto ? cpu : null;
        double[] speeds = [.. trusted.Select(verdict => verdict.Speed.SeedsPerSecond)];
        return Take(new GpuBackend([.. trusted.Select(verdict => verdict.Device)]) { Speeds = speeds }, "");
    }

    /// <summary>
    /// Does some work on the chosen back end. If that is a GPU of our own choice and it fails, the CPU does the work.
    /// </summary>
    public void WithFallback(Action<IBackend> work)
    {
        try
        {
            work(backend ?? throw new InvalidOperationException("No device is chosen yet."));
        }
        catch (Exception exception)
            when (fallback is not null && exception is not (InputException or OperationCanceledException or IOException)
            )
        {
            warn($"the GPU failed, so the CPU takes over: {exception.GetBaseException().Message}");

            // The failed back end is not disposed, since its driver may fail again.
            backend = fallback;
            fallback = null;
            context = null;
            opened.Clear();
            work(backend);
        }
    }

    public void Dispose()
    {
        opened.ForEach(device => device.Dispose());
        context?.Dispose();
    }

    private static double SecondsOn(DeviceVerdict[] gpus, int scenarios, int seeds)
    {
        double sweepsPerSecond = gpus.Sum(gpu => 1 / gpu.Speed.SecondsFor(seeds));
        return gpus.Sum(gpu => gpu.SetUpSeconds) + scenarios / sweepsPerSecond;
    }

    private DeviceVerdict Check(GpuDevice device, CoupledModel model, int seeds)
    {
        var verdict = DeviceVerdict.Of(device, model, seeds);
        string speed = verdict.IsTrusted ? $", and runs {verdict.Speed.SeedsPerSecond:G3} seeds a second" : "";
        say($"{device.Name} {verdict.Describe()}{speed}.");
        return verdict;
    }

    private IBackend WithoutGpu(DeviceWish wish, CpuBackend cpu, string lack) =>
        wish == DeviceWish.Gpu
            ? throw new SimulationException($"--device gpu: {lack}. Use --device cpu, or see mooringsim devices.")
            : Take(cpu, $" ({lack})");

    private IBackend Take(IBackend chosen, string reason)
    {
        backend = chosen;
        say($"Device: {chosen.Description}{reason}.");
        return chosen;
    }
}
