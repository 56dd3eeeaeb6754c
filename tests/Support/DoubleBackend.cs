using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MooringSim.Lanes;
using MooringSim.Simulation;

namespace MooringSim.Tests;

/// <summary>Runs a model on <see cref="DoubleLanes"/>, on one thread.</summary>
internal sealed unsafe class DoubleBackend : IBackend
{
    public string Description => "CPU, in double precision";

    public int Workers => 1;

    public string DeviceOf(int worker) => Description;

    public IBatch CreateBatch(int worker, CoupledModel model, int seeds) => new Batch(model.Table, model.RowCount);

    public void Dispose() { }

    private sealed class Batch : IBatch
    {
        private readonly float[] table;
        private readonly double* numbers;

        public Batch(float[] table, int rowCount)
        {
            this.table = table;
            nuint bytes = (nuint)rowCount * (nuint)sizeof(DoubleLanes);
            numbers = (double*)NativeMemory.AlignedAlloc(bytes, (nuint)sizeof(DoubleLanes));
            NativeMemory.Clear(numbers, bytes);
        }

        public int Width => DoubleLanes.Count;

        public void Launch<TKernel>(TKernel kernel, int items)
            where TKernel : unmanaged, IKernel
        {
            fixed (float* first = table)
            {
                for (int item = 0; item < items; item++)
                {
                    kernel.Run<DoubleLanes, Rows, Table>(new Rows((DoubleLanes*)numbers), new Table(first), item);
                }
            }
        }

        public void Write(int firstRow, float[] values)
        {
            for (int index = 0; index < values.Length; index++)
            {
                numbers[firstRow * Width + index] = values[index];
            }
        }

        public void Read(int firstRow, float[] values)
        {
            for (int index = 0; index < values.Length; index++)
            {
                values[index] = (float)numbers[firstRow * Width + index];
            }
        }

        public void Dispose() => NativeMemory.AlignedFree(numbers);
    }

    private readonly struct Rows(DoubleLanes* first) : IRows<DoubleLanes, Rows>
    {
        public DoubleLanes this[int row]
        {
            [MethodImpl(Compile.Inline)]
            get => first[row];
            [MethodImpl(Compile.Inline)]
            set => first[row] = value;
        }

        [MethodImpl(Compile.Inline)]
        public Rows Skip(int rows) => new(first + rows);

        public float GetLane(int row, int lane) => (float)((double*)(first + row))[lane];

        public void SetLane(int row, int lane, float value) => ((double*)(first + row))[lane] = value;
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
