using System.Runtime.Intrinsics;
using MooringSim.Lanes;

namespace MooringSim.Simulation;

/// <summary>Something that runs batches of seeds, with a thread for each worker.</summary>
internal interface IBackend : IDisposable
{
    /// <summary>For people.</summary>
    string Description { get; }

    int Workers { get; }

    /// <summary>What a worker runs on. Devices of the same name give the same bits for a seed.</summary>
    string DeviceOf(int worker);

    /// <param name="seeds">How many seeds this worker could use; the batch may be wider or narrower.</param>
    IBatch CreateBatch(int worker, CoupledModel model, int seeds);
}

internal enum LaneWidth
{
    Scalar,
    Native,
    Wide,
}

/// <summary>Threads that each run one seed per SIMD lane.</summary>
internal sealed class CpuBackend(int threads, LaneWidth? lanes = null) : IBackend
{
    public const string DeviceName = "cpu";

    // Vector<float> stays at 256 bits on AVX-512 machines.
    private readonly LaneWidth width = lanes ?? (Vector512.IsHardwareAccelerated ? LaneWidth.Wide : LaneWidth.Native);

    public int Lanes =>
        width switch
        {
            LaneWidth.Wide => WideLanes.Count,
            LaneWidth.Native => NativeLanes.Count,
            _ => 1,
        };

    public string Description => $"CPU, {threads} thread{(threads == 1 ? "" : "s")} of {Lanes} SIMD lanes";

    public int Workers => threads;

    public string DeviceOf(int worker) => DeviceName;

    public IBatch CreateBatch(int worker, CoupledModel model, int seeds) =>
        width switch
        {
            LaneWidth.Wide => new HostBatch<WideLanes>(model.Table, model.RowCount),
            LaneWidth.Native => new HostBatch<NativeLanes>(model.Table, model.RowCount),
            _ => new HostBatch<SingleLane>(model.Table, model.RowCount),
        };

    public void Dispose() { }
}
