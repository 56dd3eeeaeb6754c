using System.CommandLine;
using ILGPU;
using ILGPU.Runtime;
using MooringSim.Files;
using MooringSim.Gpu;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal static class DevicesCommand
{
    public static Command Create(Terminal terminal)
    {
        Option<bool> emulate = Options.Flag("--emulator", "Also check ILGPU's CPU emulator, which runs the GPU code slowly without a GPU.");
        return Options.Command("devices", "List the devices, and check each GPU against the CPU on a short run.", [emulate], parsed =>
        {
            terminal.Output.WriteLine(new CpuBackend(Environment.ProcessorCount).Description);
            using Context context = GpuBackend.Discover();
            Device[] devices = [.. parsed.GetValue(emulate) ? context.Devices : GpuBackend.Gpus(context)];
            if (!GpuBackend.Gpus(context).Any())
            {
                terminal.Output.WriteLine("No CUDA or OpenCL GPU was found.");
            }

            bool allAgree = true;
            foreach (Device device in devices)
            {
                Case system = BuiltInCases.Midgard().Case;
                var verdict = DeviceVerdict.Of(context, device, new Scenario(system, CaseReader.FindStorm(system, "4*")));
                terminal.Output.WriteLine($"{device.Name} ({device.AcceleratorType}) {verdict.Words}.");
                allAgree &= verdict.IsTrusted;
            }

            return allAgree ? Program.Success : Program.Failure;
        });
    }
}
