using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Lines;

/// <summary>Where the parts of one dynamic line lie, in per-seed memory and in the table.</summary>
internal readonly struct LineView<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    /// <summary>Starts at its <see cref="FairleadRow"/>.</summary>
    public readonly TRows Rows;

    /// <summary>Starts at its <see cref="LineEntry"/>.</summary>
    public readonly TTable Head;

    public readonly int Segments;

    /// <summary>Starts at the anchor's <see cref="NodeRow"/>.</summary>
    public readonly TRows Nodes;

    /// <summary>Starts at the anchor's <see cref="NodeEntry"/>.</summary>
    public readonly TTable Entries;

    [MethodImpl(Compile.Inline)]
    public LineView(TRows rows, TTable head)
    {
        Rows = rows;
        Head = head;
        Segments = (int)head[LineEntry.SegmentCount];
        Nodes = rows.Skip(FairleadRow.Station((int)head[LineEntry.SectionCount] + 1));
        Entries = head.Skip((int)head[LineEntry.BodyPlace]);
    }

    public bool KeepsRemainders
    {
        [MethodImpl(Compile.Inline)]
        get => Head[LineEntry.KeepsRemainders] > 0;
    }

    [MethodImpl(Compile.Inline)]
    public TRows Node(int index) => Nodes.Skip(index * NodeRow.Size);

    [MethodImpl(Compile.Inline)]
    public TTable Entry(int index) => Entries.Skip(index * NodeEntry.Size);

    /// <summary>A node's <see cref="ExtraRow"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public TRows Extra(int index) => Nodes.Skip((Segments + 1) * NodeRow.Size + index * ExtraRow.Size);
}
