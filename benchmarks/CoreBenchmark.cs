using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MooringSim.Lanes;
using MooringSim.Simulation;

namespace MooringSim.Benchmarks;

/// <summary>Where a core's time goes, and how well lanes and threads are used.</summary>
internal static class CoreBenchmark
{
    /// <summary>
    /// Counted from the source: 25 to stretch a segment and 35 to move a node. Drag, contact and gauges come on top.
    /// </summary>
    private const double OperationsPerNodeStep = 60;

    public static void Run()
    {
        Scenario scenario = Timing.Midgard;
        double PerSeed(CpuBackend backend, int seeds) =>
            Enumerable.Range(0, 2).Min(_ => Timing.Sweep(backend, scenario, seeds)) / seeds;
        double one = PerSeed(new CpuBackend(1), 4 * Timing.Lanes);
        foreach (
            LaneWidth width in Enum.GetValues<LaneWidth>()
                .Where(width => width != LaneWidth.Wide || Vector512.IsHardwareAccelerated)
        )
        {
            var backend = new CpuBackend(1, width);
            double seconds = backend.Lanes == Timing.Lanes ? one : PerSeed(backend, 4 * backend.Lanes);
            Console.WriteLine(
                $"{backend.Lanes, 2} lanes: {seconds:F3} core-seconds per seed, {seconds / one:F2} times the widest"
            );
        }

        for (int threads = 2; threads <= Environment.ProcessorCount; threads *= 2)
        {
            Console.WriteLine($"{threads} threads: {Speedup(scenario, threads):F2} times one");
        }

        Split(scenario);
    }

    /// <summary>The two take turns with the same work per thread, and each keeps its best time.</summary>
    private static double Speedup(Scenario scenario, int threads)
    {
        int seeds = 4 * Timing.Lanes;
        double one = double.PositiveInfinity;
        double many = double.PositiveInfinity;
        for (int round = 0; round < 2; round++)
        {
            one = Math.Min(one, Timing.Sweep(new CpuBackend(1), scenario, seeds));
            many = Math.Min(many, Timing.Sweep(new CpuBackend(threads), scenario, seeds * threads));
        }

        return threads * one / many;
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
        Console.WriteLine(
            $"Time: sea synthesis {batch.Seconds[0] / all:P0}, floater {batch.Seconds[1] / all:P0}, "
                + $"lines {batch.Seconds[2] / all:P0}, refining the peaks {batch.Seconds[3] / all:P0}; "
                + $"set-up {Timing.Seconds(() => _ = new CoupledModel(scenario)):F2} s per environment"
        );
        double rate = (double)model.NodeSteps * realisation.StepCount * batch.Width / batch.Seconds[2];
        double peak = Enumerable
            .Range(0, 5)
            .Max(_ => Vector512.IsHardwareAccelerated ? Peak<WideLanes>() : Peak<NativeLanes>());
        Console.WriteLine(
            $"Lines: {rate / 1e9:F2} billion node-steps per second, at least "
                + $"{OperationsPerNodeStep * rate / peak:P0} of the measured peak of {peak / 1e9:F0} GFLOP/s"
        );
    }

    /// <summary>Operations per second, counting a multiply-add as two.</summary>
    private static double Peak<T>()
        where T : struct, ILanes<T>
    {
        const int Rounds = 100_000_000;
        return 24.0 * T.Count * Rounds / Timing.Seconds(() => MultiplyAndAdd<T>(Rounds, 0.999f, 1e-3f));
    }

    /// <summary>
    /// Twelve independent chains fill the pipeline. A call in here, even to the clock, would push them out of the
    /// registers.
    /// </summary>
    [MethodImpl(Compile.Hot | MethodImplOptions.NoInlining)]
    private static T MultiplyAndAdd<T>(int rounds, T gain, T offset)
        where T : struct, ILanes<T>
    {
        T a = 1f,
            b = 2f,
            c = 3f,
            d = 4f,
            e = 5f,
            f = 6f,
            g = 7f,
            h = 8f,
            i = 9f,
            j = 10f,
            k = 11f,
            l = 12f;
        for (int round = 0; round < rounds; round++)
        {
            a = T.MultiplyAdd(a, gain, offset);
            b = T.MultiplyAdd(b, gain, offset);
            c = T.MultiplyAdd(c, gain, offset);
            d = T.MultiplyAdd(d, gain, offset);
            e = T.MultiplyAdd(e, gain, offset);
            f = T.MultiplyAdd(f, gain, offset);
            g = T.MultiplyAdd(g, gain, offset);
            h = T.MultiplyAdd(h, gain, offset);
            i = T.MultiplyAdd(i, gain, offset);
            j = T.MultiplyAdd(j, gain, offset);
            k = T.MultiplyAdd(k, gain, offset);
            l = T.MultiplyAdd(l, gain, offset);
        }

        return a + b + c + d + e + f + g + h + i + j + k + l;
    }

    /// <summary>Adds up the time of the launches: synthesis, floater, lines and refinement.</summary>
    private sealed class TimedBatch(IBatch inner) : IBatch
    {
        public double[] Seconds { get; } = new double[4];

        public int Width => inner.Width;

        public void Launch<TKernel>(TKernel kernel, int items)
            where TKernel : unmanaged, IKernel
        {
            long start = Stopwatch.GetTimestamp();
            inner.Launch(kernel, items);
            int part = kernel switch
            {
                RefinePeak or MergePeaks => 3,
                LineStep => 2,
                FloaterStep => 1,
                _ => 0,
            };
            Seconds[part] += (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
        }

        public void Write(int firstRow, float[] values) => inner.Write(firstRow, values);

        public void Read(int firstRow, float[] values) => inner.Read(firstRow, values);

        public void Dispose() => inner.Dispose();
    }
}
