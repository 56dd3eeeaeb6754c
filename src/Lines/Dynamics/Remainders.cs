using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Lines;

/// <summary>
/// Compensated (Kahan) summation of the nodes' travel. A displacement of 100 m is rounded to 8 µm, which a short,
/// stiff segment turns into many kN. Such lines keep what each rounding leaves over, and count it in their stretch.
/// </summary>
internal static class Remainders<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    /// <summary>
    /// Moves an inner node as <c>LineDynamics</c> and <c>LineBounds</c> do, and then takes back their rounding.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static void MoveNode(LineView<T, TRows, TTable> line, int index, LaneVector<T> force)
    {
        TRows node = line.Node(index);
        var before = LaneVector<T>.Load(node, NodeRow.Displacement);
        LineDynamics<T, TRows, TTable>.MoveNode(node, line.Entry(index), force);
        LineBounds<T, TRows, TTable>.TouchSeabed(line, index);

        TRows extra = line.Extra(index);
        Place(
            node,
            extra,
            before,
            LaneVector<T>.Load(node, NodeRow.Travel) + LaneVector<T>.Load(extra, ExtraRow.Remainder)
        );
    }

    /// <summary>Puts a node at the sum of a long displacement and a short one.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Place(TRows node, TRows extra, LaneVector<T> start, LaneVector<T> way)
    {
        LaneVector<T> rounded = start + way;
        rounded.Store(node, NodeRow.Displacement);
        (way - (rounded - start)).Store(extra, ExtraRow.Remainder);
    }

    /// <summary>What the remainders add to the span of the segment above a node, m.</summary>
    [MethodImpl(Compile.Inline)]
    public static LaneVector<T> OfSpan(TRows extra) =>
        LaneVector<T>.Load(extra, ExtraRow.Size + ExtraRow.Remainder) - LaneVector<T>.Load(extra, ExtraRow.Remainder);

    [MethodImpl(Compile.Hot)]
    public static void MoveNodes(LineView<T, TRows, TTable> line)
    {
        LaneVector<T> pullBelow = LineGauges<T, TRows, TTable>.Pull(line.Node(0), line.Entry(0), segment: 0);
        for (int index = 1; index < line.Segments; index++)
        {
            TRows node = line.Node(index);
            LaneVector<T> pull = LineGauges<T, TRows, TTable>.Pull(node, line.Entry(index), index);
            MoveNode(line, index, LaneVector<T>.Load(node, NodeRow.SlowForce) - pullBelow + pull);
            pullBelow = pull;
        }
    }

    [MethodImpl(Compile.Hot)]
    public static void StretchSteel(TRows node, TRows extra, TTable entry, int segments)
    {
        for (; segments > 0; segments--)
        {
            LaneVector<T> change = LineDynamics<T, TRows, TTable>.ChangeOfSpan(node) + OfSpan(extra);
            LineDynamics<T, TRows, TTable>.StretchSteelSegment(node, entry, change);
            node = node.Skip(NodeRow.Size);
            extra = extra.Skip(ExtraRow.Size);
            entry = entry.Skip(NodeEntry.Size);
        }
    }
}
