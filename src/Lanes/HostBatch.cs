using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace MooringSim.Lanes;

/// <summary>A batch in the host's own memory, where one seed's rows can be reached alone.</summary>
internal interface IHostBatch : IBatch
{
    void WriteLane(int firstRow, int lane, ReadOnlySpan<float> values);

    void ReadLane(int firstRow, int lane, Span<float> values);
}

internal static class HostBatch
{
    /// <summary>With as many lanes as this processor has.</summary>
    public static IHostBatch Widest(float[] table, int rowCount) =>
        Vector512.IsHardwareAccelerated
            ? new HostBatch<WideLanes>(table, rowCount)
            : new HostBatch<NativeLanes>(table, rowCount);
}

/// <summary>One vector of seeds, run on the calling thread.</summary>
internal sealed unsafe class HostBatch<T> : IHostBatch
    where T : unmanaged, ILanes<T>
{
    private const int CacheLineBytes = 64;
    private readonly float[] table;
    private readonly int rowCount;
    private T* rows;

    public HostBatch(float[] table, int rowCount)
    {
        this.table = table;
        this.rowCount = rowCount;
        nuint bytes = (nuint)rowCount * (nuint)sizeof(T);
        rows = (T*)NativeMemory.AlignedAlloc(bytes, CacheLineBytes);
        NativeMemory.Clear(rows, bytes);
    }

    public int Width => T.Count;

    [MethodImpl(Compile.Hot)]
    public void Launch<TKernel>(TKernel kernel, int items)
        where TKernel : unmanaged, IKernel
    {
        fixed (float* first = table)
        {
            for (int item = 0; item < items; item++)
            {
#if DEBUG
                new Bounded<TKernel>(kernel, rowCount, table.Length).Run<T, Rows, Table>(
                    new Rows(rows),
                    new Table(first),
                    item
                );
#else
                kernel.Run<T, Rows, Table>(new Rows(rows), new Table(first), item);
#endif
            }
        }
    }

    public void Write(int firstRow, float[] values) => values.CopyTo(Slice(firstRow, values.Length));

    public void Read(int firstRow, float[] values) => Slice(firstRow, values.Length).CopyTo(values);

    [MethodImpl(Compile.Hot)]
    public void WriteLane(int firstRow, int lane, ReadOnlySpan<float> values)
    {
        Span<float> all = Slice(firstRow, values.Length * T.Count);
        for (int row = 0; row < values.Length; row++)
        {
            all[row * T.Count + lane] = values[row];
        }
    }

    [MethodImpl(Compile.Hot)]
    public void ReadLane(int firstRow, int lane, Span<float> values)
    {
        Span<float> all = Slice(firstRow, values.Length * T.Count);
        for (int row = 0; row < values.Length; row++)
        {
            values[row] = all[row * T.Count + lane];
        }
    }

    public void Dispose()
    {
        NativeMemory.AlignedFree(rows);
        rows = null;
    }

    private Span<float> Slice(int firstRow, int length)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(firstRow + length / Width, rowCount);
        return new Span<float>(rows + firstRow, length);
    }

    private readonly struct Rows(T* first) : IRows<T, Rows>
    {
        public T this[int row]
        {
            [MethodImpl(Compile.Inline)]
            get => first[row];
            [MethodImpl(Compile.Inline)]
            set => first[row] = value;
        }

        [MethodImpl(Compile.Inline)]
        public Rows Skip(int rows) => new(first + rows);

        [MethodImpl(Compile.Inline)]
        public float GetLane(int row, int lane) => ((float*)(first + row))[lane];

        [MethodImpl(Compile.Inline)]
        public void SetLane(int row, int lane, float value) => ((float*)(first + row))[lane] = value;
    }

    private readonly struct Table(float* first) : ITable<Table>
    {
        public float this[int index]
        {
            [MethodImpl(Compile.Inline)]
            get => first[index];
        }

        [MethodImpl(Compile.Inline)]
        public Table Skip(int count) => new(first + count);
    }
}
