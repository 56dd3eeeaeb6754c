using System.Runtime.InteropServices;
using ILGPU;
using ILGPU.Backends.OpenCL;
using ILGPU.Runtime.CPU;
using ILGPU.Runtime.OpenCL;
using MooringSim.Gpu;
using MooringSim.Lanes;
using Silk.NET.OpenCL;

namespace MooringSim.Tests;

/// <summary>Runs ILGPU's OpenCL C, unmodified, on the first OpenCL device. ILGPU's own OpenCL accelerator refuses PoCL.</summary>
internal sealed unsafe class PoclBackend : IBackend
{
    private readonly Context compiler = GpuDevice.CreateContext(builder => builder.DefaultCPU());
    private readonly Dictionary<Type, nint> kernels = [];
    private readonly CL api;
    private readonly nint device;
    private readonly nint context;
    private readonly nint queue;

    private PoclBackend(CL api, nint device)
    {
        (this.api, this.device) = (api, device);
        context = api.CreateContext(null, 1, &device, null, null, null);
        queue = api.CreateCommandQueue(context, device, CommandQueueProperties.None, null);
    }

    public string Description => "PoCL";

    public string Name => "pocl";

    public int Workers => 1;

    public static PoclBackend? Open()
    {
        try
        {
            CL api = CL.GetApi();
            nint platform, device;
            return api.GetPlatformIDs(1, &platform, null) == 0 && api.GetDeviceIDs(platform, DeviceType.All, 1, &device, null) == 0 ? new PoclBackend(api, device) : null;
        }
        catch (Exception exception) when (exception is FileNotFoundException or DllNotFoundException)
        {
            return null;
        }
    }

    public IBatch CreateBatch(int worker, CoupledModel model, int seeds) => new Batch(this, model, seeds);

    public void Dispose()
    {
        api.ReleaseCommandQueue(queue);
        api.ReleaseContext(context);
        compiler.Dispose();
    }

    private nint Kernel(Type type)
    {
        if (!kernels.TryGetValue(type, out nint kernel))
        {
            using var backend = new CLBackend(compiler, new CLCapabilityContext(false, false, true, false, false), CLDeviceVendor.Other, new CLCVersion(3, 0));
            var compiled = (CLCompiledKernel)backend.Compile(GpuTests.Entry(type), default);
            nint program = api.CreateProgramWithSource(context, 1, [compiled.Source], null, null);
            nint target = device;
            if (api.BuildProgram(program, 1, &target, "-cl-std=CL3.0", null, null) != 0)
            {
                byte* log = stackalloc byte[1 << 16];
                api.GetProgramBuildInfo(program, device, ProgramBuildInfo.BuildLog, 1 << 16, log, null);
                Assert.Fail(Marshal.PtrToStringUTF8((nint)log));
            }

            kernels[type] = kernel = api.CreateKernel(program, compiled.Name, null);
        }

        return kernel;
    }

    private sealed class Batch : IBatch
    {
        private readonly PoclBackend owner;
        private readonly (nint Memory, long Length) rows;
        private readonly (nint Memory, long Length) table;

        public Batch(PoclBackend owner, CoupledModel model, int width)
        {
            (this.owner, Width) = (owner, width);

            // A device's fresh memory may hold anything, so nothing may rely on zeros.
            rows = Upload([.. Enumerable.Repeat(float.NaN, model.RowCount * width)]);
            table = Upload(model.Table);
        }

        public int Width { get; }

        /// <summary>ILGPU's convention: each view's memory, the extent, then the parameters, with a view as an offset and a length.</summary>
        public void Launch<TKernel>(TKernel kernel, int items)
            where TKernel : unmanaged, IKernel
        {
            nint handle = owner.Kernel(typeof(TKernel));
            uint index = 0;
            void Argument<T>(T value)
                where T : unmanaged => Assert.Equal(0, owner.api.SetKernelArg(handle, index++, (nuint)sizeof(T), &value));
            Argument(rows.Memory);
            Argument(table.Memory);
            Argument(items * Width);
            Argument(new View(0, rows.Length));
            Argument(new View(0, table.Length));
            Argument(Width);
            Argument(kernel);
            (nuint threads, nuint group) = ((nuint)(items * Width), 1);
            Assert.Equal(0, owner.api.EnqueueNdrangeKernel(owner.queue, handle, 1, null, &threads, &group, 0, null, null));
        }

        public void Write(int firstRow, float[] values) =>
            Assert.Equal(0, owner.api.EnqueueWriteBuffer(owner.queue, rows.Memory, true, (nuint)(4 * firstRow * Width), (nuint)(4 * values.Length), in values[0], 0, null, null));

        public void Read(int firstRow, float[] values)
        {
            fixed (float* first = values)
            {
                Assert.Equal(0, owner.api.EnqueueReadBuffer(owner.queue, rows.Memory, true, (nuint)(4 * firstRow * Width), (nuint)(4 * values.Length), first, 0, null, null));
            }
        }

        public void Dispose()
        {
            owner.api.ReleaseMemObject(rows.Memory);
            owner.api.ReleaseMemObject(table.Memory);
        }

        private (nint, long) Upload(float[] values)
        {
            fixed (float* first = values)
            {
                return (owner.api.CreateBuffer(owner.context, MemFlags.ReadWrite | MemFlags.CopyHostPtr, (nuint)(4 * values.Length), first, null), values.Length);
            }
        }

        private readonly record struct View(int Index, long Length);
    }
}
