using System.CommandLine;
using System.Runtime.InteropServices;
using ILGPU;
using ILGPU.Runtime;
using MooringSim.Files;
using MooringSim.Gpu;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal sealed class DevicesCommand(Terminal terminal) : ICommand
{
    private const int TimedSeeds = 512;

    private readonly Option<bool> emulate = Options.Flag(
        "--emulator",
        "Also check ILGPU's CPU emulator, which runs the GPU code slowly without a GPU."
    );

    private readonly Option<bool> benchmark = Options.Flag(
        "--benchmark",
        "Also time each device on the built-in Midgard case, and print a table."
    );

    public Command Create(string name) =>
        Options.Command(
            name,
            "List the devices, and check each GPU against the CPU on a short run.",
            [emulate, benchmark],
            Run
        );

    private int Run(ParseResult parsed)
    {
        var cpu = new CpuBackend(Threads.Limit);
        terminal.Output.WriteLine(cpu.Description);
        using Context context = GpuBackend.Discover();
        if (!GpuBackend.Gpus(context).Any())
        {
            terminal.Output.WriteLine("No CUDA or OpenCL GPU was found.");
        }

        bool isTimed = parsed.GetValue(benchmark);
        var model = new Lazy<CoupledModel>(Midgard);
        List<DeviceVerdict> verdicts = [];
        foreach (Device found in parsed.GetValue(emulate) ? context.Devices : GpuBackend.Gpus(context))
        {
            using var device = new GpuDevice(context, found);
            bool isGpu = found.AcceleratorType != AcceleratorType.CPU;
            verdicts.Add(DeviceVerdict.Of(device, model.Value, isTimed && isGpu ? TimedSeeds : 0));
            terminal.Output.WriteLine($"{device.Name} {verdicts[^1].Describe()}.");
        }

        if (isTimed)
        {
            PrintSpeeds(cpu, model.Value, verdicts.Where(verdict => verdict.Speed.Seeds > 0));
        }

        return verdicts.All(verdict => verdict.IsTrusted) ? Program.Success : Program.Failure;
    }

    private CoupledModel Midgard()
    {
        Case system = BuiltInCases.Read("midgard").Case;
        var scenario = new Scenario(system, system.FindStorm("4*"));
        new HullSolving(terminal).Solve([scenario]);
        return new CoupledModel(scenario);
    }

    /// <summary>As a Markdown table, which most issue trackers and reports take.</summary>
    private void PrintSpeeds(CpuBackend cpu, CoupledModel model, IEnumerable<DeviceVerdict> gpus)
    {
        void Row(string name, BackendSpeed speed, string setUp) =>
            terminal.Output.WriteLine($"| {name} | {speed.Seeds} | {speed.SeedsPerSecond:G3} | {setUp} |");

        // The first run compiles the CPU's kernels.
        BackendSpeed.Measure(cpu, model, TimedSeeds);
        terminal.Output.WriteLine();
        terminal.Output.WriteLine(
            $"MooringSim {Results.ThisVersion} on {RuntimeInformation.OSDescription}, "
                + $"{RuntimeInformation.ProcessArchitecture}."
        );
        terminal.Output.WriteLine(
            "Three-hour seeds of Midgard in 4*, from their seas and first steps, without refining the peaks:"
        );
        terminal.Output.WriteLine();
        terminal.Output.WriteLine("| Device | Seeds at once | Seeds per second | Compilation and check, s |");
        terminal.Output.WriteLine("|---|---|---|---|");
        Row(cpu.Description, BackendSpeed.Measure(cpu, model, TimedSeeds), "");
        foreach (DeviceVerdict gpu in gpus)
        {
            Row(gpu.Device.Name, gpu.Speed, $"{gpu.SetUpSeconds:F0}");
        }
    }
}
