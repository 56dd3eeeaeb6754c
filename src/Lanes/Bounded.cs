namespace MooringSim.Lanes;

/// <summary>
/// Runs a kernel with every row and entry that it touches held against the sizes of its memory and its table. Debug
/// builds run all kernels so.
/// </summary>
internal readonly struct Bounded<TKernel>(TKernel kernel, int rowCount, int entryCount) : IKernel
    where TKernel : unmanaged, IKernel
{
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable> =>
        kernel.Run<T, Rows<T, TRows>, Table<TTable>>(
            new(rows, new Cursor(0, rowCount)),
            new(table, new Cursor(0, entryCount)),
            item
        );

    private readonly record struct Cursor(int Place, int Count)
    {
        public Cursor Skip(int steps) => this with { Place = Place + steps };

        public int At(int offset) =>
            (uint)(Place + offset) < Count
                ? Place + offset
                : throw new ArgumentOutOfRangeException(
                    nameof(offset),
                    $"{typeof(TKernel).Name} reached place {Place + offset} of {Count}."
                );
    }

    private struct Rows<T, TRows>(TRows all, Cursor cursor) : IRows<T, Rows<T, TRows>>
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
    {
        public T this[int row]
        {
            get => all[cursor.At(row)];
            set => all[cursor.At(row)] = value;
        }

        public readonly Rows<T, TRows> Skip(int rows) => new(all, cursor.Skip(rows));

        public float GetLane(int row, int lane) => all.GetLane(cursor.At(row), lane);

        public void SetLane(int row, int lane, float value) => all.SetLane(cursor.At(row), lane, value);
    }

    private readonly struct Table<TTable>(TTable all, Cursor cursor) : ITable<Table<TTable>>
        where TTable : struct, ITable<TTable>
    {
        public float this[int index] => all[cursor.At(index)];

        public Table<TTable> Skip(int count) => new(all, cursor.Skip(count));
    }
}
