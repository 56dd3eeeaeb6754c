using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Lines;

/// <summary>What the seabed below and the surface above do to a line's inner nodes, in every step.</summary>
internal static class LineBounds<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    /// <summary>Follows the move of the nodes.</summary>
    [MethodImpl(Compile.Inline)]
    public static void TouchSeabed(LineView<T, TRows, TTable> line)
    {
        if (line.Head[LineEntry.HasPlainGround] > 0)
        {
            TouchPlainGround(line.Nodes, line.Entries, line.Segments);
        }
        else
        {
            TouchAnyGround(line.Nodes, line.Entries, line.Segments);
        }
    }

    /// <summary>The same for one inner node.</summary>
    [MethodImpl(Compile.Inline)]
    public static void TouchSeabed(LineView<T, TRows, TTable> line, int index)
    {
        if (line.Head[LineEntry.HasPlainGround] > 0)
        {
            TouchPlainGround(line.Node(index), line.Entry(index));
        }
        else
        {
            // To the loop over a line's inner nodes, this node is a line of two segments.
            TouchAnyGround(line.Node(index - 1), line.Entry(index - 1), segments: 2);
        }
    }

    /// <summary>
    /// Comes before the move. Lost buoyancy is a spring, which would gain energy if it were held like drag.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static void LeaveWater(LineView<T, TRows, TTable> line)
    {
        if (line.Head[LineEntry.MeetsSurface] > 0)
        {
            LoseBuoyancy(line.Nodes, line.Extra(0), line.Entries, line.Segments);
        }
    }

    [MethodImpl(Compile.Inline)]
    public static T DryShare<TEntry>(TRows node, TRows extra, TEntry entry)
        where TEntry : struct, IEntries =>
        LineForces<T, TEntry>.DryShare(entry, node[NodeRow.Displacement + 2] - extra[ExtraRow.Elevation]);

    [MethodImpl(Compile.Inline)]
    public static void TouchPlainGround<TEntry>(TRows node, TEntry entry)
        where TEntry : struct, IEntries
    {
        T penetration = entry[NodeEntry.SeabedLevel] - node[NodeRow.Displacement + 2];
        if (T.AnyLess(0f, penetration))
        {
            var travel = LaneVector<T>.Load(node, NodeRow.Travel);
            Correct(node, travel, LineForces<T, TEntry>.PlainContact(entry, penetration, travel));
        }
    }

    [MethodImpl(Compile.Hot)]
    public static void LoseBuoyancy(TRows node, TRows extra, TTable entry, int segments)
    {
        for (; segments > 1; segments--)
        {
            node = node.Skip(NodeRow.Size);
            extra = extra.Skip(ExtraRow.Size);
            entry = entry.Skip(NodeEntry.Size);
            T dry = DryShare(node, extra, entry);
            if (T.AnyLess(0f, dry))
            {
                var force = new LaneVector<T>(0f, 0f, dry * -entry[NodeEntry.Buoyancy]);
                LineDynamics<T, TRows, TTable>.Pushed(node, entry, force).Store(node, NodeRow.Travel);
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void TouchPlainGround(TRows node, TTable entry, int segments)
    {
        for (; segments > 1; segments--)
        {
            node = node.Skip(NodeRow.Size);
            entry = entry.Skip(NodeEntry.Size);
            TouchPlainGround(node, entry);
        }
    }

    [MethodImpl(Compile.Hot)]
    public static void TouchAnyGround(TRows node, TTable entry, int segments)
    {
        for (; segments > 1; segments--)
        {
            node = node.Skip(NodeRow.Size);
            entry = entry.Skip(NodeEntry.Size);
            var normal = LaneVector<T>.Shared(entry, NodeEntry.GroundNormal);
            T penetration = entry[NodeEntry.SeabedLevel] - LaneVector<T>.Load(node, NodeRow.Displacement).Dot(normal);
            if (T.AnyLess(0f, penetration))
            {
                var travel = LaneVector<T>.Load(node, NodeRow.Travel);
                Correct(
                    node,
                    travel,
                    LineForces<T, TTable>.SlopingContact(
                        entry,
                        penetration,
                        travel,
                        LaneVector<T>.Load(node, NodeRow.Tangent)
                    )
                );
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void Correct(TRows node, LaneVector<T> travel, LaneVector<T> correction)
    {
        (travel + correction).Store(node, NodeRow.Travel);
        (LaneVector<T>.Load(node, NodeRow.Displacement) + correction).Store(node, NodeRow.Displacement);
    }
}
