using System.Diagnostics;
using MooringSim.Gpu;

namespace MooringSim.Sweeps;

/// <summary>A device's result against the CPU's. The difference is NaN if the device could not run at all.</summary>
internal sealed record DeviceVerdict(GpuDevice Device, double Difference, string? Fault)
{
    /// <summary>Spent on compiling the kernels and on the check, s.</summary>
    public double SetUpSeconds { get; init; }

    /// <summary>Of a device that is trusted.</summary>
    public BackendSpeed Speed { get; init; }

    public bool IsTrusted => Difference <= BackendCheck.Tolerance;

    /// <param name="seeds">Of the model that are to be run; 0 if the speed is not wanted.</param>
    public static DeviceVerdict Of(GpuDevice device, CoupledModel model, int seeds)
    {
        try
        {
            var backend = new GpuBackend([device]);
            var clock = Stopwatch.StartNew();
            double difference = BackendCheck.Difference(backend, BackendCheck.Shortened(model.Scenario));
            var verdict = new DeviceVerdict(device, difference, Fault: null)
            {
                SetUpSeconds = clock.Elapsed.TotalSeconds,
            };
            return verdict.IsTrusted && seeds > 0
                ? verdict with
                {
                    Speed = BackendSpeed.Measure(backend, model, seeds),
                }
                : verdict;
        }
        catch (Exception exception) when (exception is not InputException)
        {
            // Drivers fail in every way there is, and none of them should stop a run that the CPU can do.
            return new DeviceVerdict(device, double.NaN, exception.GetBaseException().Message);
        }
    }

    public string Describe()
    {
        if (Fault is not null)
        {
            return $"failed: {Fault}";
        }

        string verb = IsTrusted ? "agrees with" : "DISAGREES with";
        return $"{verb} the CPU (largest difference {100 * Difference:G2} %, allowed {100 * BackendCheck.Tolerance} %)";
    }
}
