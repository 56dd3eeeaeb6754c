using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MooringSim.Lanes;
using MooringSim.Simulation;

namespace MooringSim.Benchmarks;

/// <summary>Where a core's time goes, and how well lanes and threads are used.</summary>
internal static class CoreBenchmark
{
    /// <summary>Counted from the source: 27 to stretch a segment and 37 to move a node. Drag, contact and gauges come on top.</summary>
    private const double OperationsPerNodeStep = 64;

    public static void Run()
    {
        Scenario scenario = Timing.Midgard;
        double PerSeed(CpuBackend backend, int seeds) => Enumerable.Range(0, 2).Min(_ => Timing.Sweep(backend, scenario, seeds)) / seeds;
        double one = PerSeed(new CpuBackend(1), 4 * Timing.Lanes);
        foreach (LaneWidth width in Enum.GetValues<LaneWidth>().Where(width => width != LaneWidth.Wide || Vector512.IsHardwareAccelerated))
        {
            var backend = new CpuBackend(1, width);
            double seconds = backend.Lanes == Timing.Lanes ? one : PerSeed(backend, 4 * backend.Lanes);
            Console.WriteLine($"{backend.Lanes,2} lanes: {seconds:F3} core-seconds per seed, {seconds / one:F2} times the widest");
        }

        for (int threads = 2; threads <= Environment.ProcessorCount; threads *= 2)
        {
            Console.WriteLine($"{threads} threads: {one / PerSeed(new CpuBackend(threads), 4 * Timing.Lanes * threads):F2} times one");
        }

        Split(scenario);
    }

    private static void Split(Scenario scenario)
    {
        var model = new CoupledModel(scenario);
        using var batch = new TimedBatch(new CpuBackend(1).CreateBatch(0, model, 1));
        var realisation = new Realisation(model, batch, [.. Enumerable.Range(1, batch.Width)]);
        while (realisation.Step < realisation.StepCount)
        {
            realisation.Advance();
        }

        double all = batch.Seconds.Sum();
        Console.WriteLine($"Time: sea synthesis {batch.Seconds[0] / all:P0}, floater {batch.Seconds[1] / all:P0}, lines {batch.Seconds[2] / all:P0}; set-up {Timing.Seconds(() => _ = new CoupledModel(scenario)):F2} s per environment");
        double rate = model.Discretisation.Meshes.Zip(model.Discretisation.Steppings, (mesh, stepping) => (double)mesh.Segments.Count * stepping.Steps).Sum() * realisation.StepCount * batch.Width / batch.Seconds[2];
        double peak = Vector512.IsHardwareAccelerated ? Peak<WideLanes>() : Peak<NativeLanes>();
        Console.WriteLine($"Lines: {rate / 1e9:F2} billion node-steps per second, at least {OperationsPerNodeStep * rate / peak:P0} of the measured peak of {peak / 1e9:F0} GFLOP/s");
    }

    /// <summary>Independent chains of fused multiply-adds, enough to fill the pipeline.</summary>
    [MethodImpl(Compile.Hot)]
    private static double Peak<T>()
        where T : struct, ILanes<T>
    {
        const int Rounds = 200_000_000;
        (T gain, T offset) = (0.999f, Environment.TickCount64 % 7 * 1e-3f + 1e-3f);
        (T a, T b, T c, T d, T e, T f, T g, T h, T i, T j) = (1f, 2f, 3f, 4f, 5f, 6f, 7f, 8f, 9f, 10f);
        long start = Stopwatch.GetTimestamp();
        for (int round = 0; round < Rounds; round++)
        {
            (a, b, c, d, e) = (T.MultiplyAdd(a, gain, offset), T.MultiplyAdd(b, gain, offset), T.MultiplyAdd(c, gain, offset), T.MultiplyAdd(d, gain, offset), T.MultiplyAdd(e, gain, offset));
            (f, g, h, i, j) = (T.MultiplyAdd(f, gain, offset), T.MultiplyAdd(g, gain, offset), T.MultiplyAdd(h, gain, offset), T.MultiplyAdd(i, gain, offset), T.MultiplyAdd(j, gain, offset));
        }

        return T.AnyLess(a + b + c + d + e + f + g + h + i + j, 0f) ? double.NaN : 20.0 * T.Count * Rounds / Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>Adds up the time of the launches: synthesis, floater and lines.</summary>
    private sealed class TimedBatch(IBatch inner) : IBatch
    {
        public double[] Seconds { get; } = new double[3];

        public int Width => inner.Width;

        public void Launch<TKernel>(TKernel kernel, int items)
            where TKernel : unmanaged, IKernel
        {
            long start = Stopwatch.GetTimestamp();
            inner.Launch(kernel, items);
            Seconds[kernel is LineStep ? 2 : kernel is FloaterStep ? 1 : 0] += (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
        }

        public void Write(int firstRow, float[] values) => inner.Write(firstRow, values);

        public void Read(int firstRow, float[] values) => inner.Read(firstRow, values);

        public void Dispose() => inner.Dispose();
    }
}
