using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Lines;

/// <summary>
/// Steps a lumped-mass line by semi-implicit Euler. All-zero rows are the line at rest. A step is several short loops
/// over the nodes rather than one long one, because the processor then overlaps several nodes.
/// </summary>
internal static class LineDynamics<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    /// <summary>
    /// Moves the fairlead to its target over one step of the floater or, at the start, only finds the forces at rest.
    /// </summary>
    /// <param name="rows">Starts at the line's <see cref="FairleadRow"/>.</param>
    /// <param name="head">Starts at its <see cref="LineEntry"/>.</param>
    [MethodImpl(Compile.Hot)]
    public static void Advance(TRows rows, TTable head, bool isStart, bool endsWithRefresh = true)
    {
        var line = new LineView<T, TRows, TTable>(rows, head);
        var schedule = StepSchedule.Of(head, isStart, endsWithRefresh);
        AimTop(line);
        LineGauges<T, TRows, TTable>.Reset(rows, head);
        for (int step = 1, sampled = 0, refreshed = 0; step <= schedule.Steps; step++)
        {
            if (!isStart)
            {
                Move(line);
                FairleadPath<T, TRows, TTable>.Follow(line, (float)step / schedule.Steps);
            }

            Stretch(line);
            if (schedule.Samples(step, sampled))
            {
                sampled = step;
                LineGauges<T, TRows, TTable>.Measure(rows, head, line.Nodes, line.Entries);
            }

            if (schedule.Refreshes(step, refreshed))
            {
                refreshed = step;
                Refresh(line);
            }
        }

        if (endsWithRefresh)
        {
            LineRinging<T, TRows, TTable>.Watch(rows, head, line.Nodes, schedule.StepsWatched);
        }
    }

    [MethodImpl(Compile.Inline)]
    public static void AimTop(LineView<T, TRows, TTable> line)
    {
        TRows top = line.Node(line.Segments);
        FairleadPath<T, TRows, TTable>.Plan(line.Rows, top, line.Head);
        FairleadPath<T, TRows, TTable>.LoadTopHalfSegment(
            line.Rows,
            top,
            line.Extra(line.Segments),
            line.Head,
            line.Entry(line.Segments)
        );
    }

    /// <summary>Takes the inner nodes through one step.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Move(LineView<T, TRows, TTable> line)
    {
        LineBounds<T, TRows, TTable>.LeaveWater(line);
        if (line.KeepsRemainders)
        {
            Remainders<T, TRows, TTable>.MoveNodes(line);
            return;
        }

        MoveNodes(line.Nodes, line.Entries, line.Segments);
        LineBounds<T, TRows, TTable>.TouchSeabed(line);
    }

    [MethodImpl(Compile.Inline)]
    public static void Stretch(LineView<T, TRows, TTable> line)
    {
        if (line.Head[LineEntry.IsSoft] > 0)
        {
            StretchRope(line, first: 0, line.Segments);
        }
        else if (line.KeepsRemainders)
        {
            Remainders<T, TRows, TTable>.StretchSteel(line.Nodes, line.Extra(0), line.Entries, line.Segments);
        }
        else
        {
            StretchSteel(line.Nodes, line.Entries, line.Segments);
        }
    }

    [MethodImpl(Compile.Inline)]
    public static void Refresh(LineView<T, TRows, TTable> line)
    {
        RefreshTangents(line.Rows, line.Nodes, line.Segments);
        LineWater<T, TRows, TTable>.Refresh(line);
    }

    /// <summary>
    /// The mass matrix has one value along the tangent and another across it, so its inverse has too.
    /// </summary>
    /// <returns>The node's travel after a step under a force.</returns>
    [MethodImpl(Compile.Inline)]
    public static LaneVector<T> Pushed<TEntry>(TRows node, TEntry entry, LaneVector<T> force)
        where TEntry : struct, IEntries
    {
        var tangent = LaneVector<T>.Load(node, NodeRow.Tangent);
        return LaneVector<T>
            .Load(node, NodeRow.Travel)
            .Plus(force, entry[NodeEntry.NormalMobility])
            .Plus(tangent, force.Dot(tangent) * entry[NodeEntry.ExtraAxialMobility]);
    }

    [MethodImpl(Compile.Inline)]
    public static void MoveNode<TEntry>(TRows node, TEntry entry, LaneVector<T> force)
        where TEntry : struct, IEntries
    {
        LaneVector<T> travel = Pushed(node, entry, force);
        travel.Store(node, NodeRow.Travel);
        (LaneVector<T>.Load(node, NodeRow.Displacement) + travel).Store(node, NodeRow.Displacement);
    }

    /// <summary>Of the segment above a node, since rest, m.</summary>
    [MethodImpl(Compile.Inline)]
    public static LaneVector<T> ChangeOfSpan(TRows node) =>
        LaneVector<T>.Load(node, NodeRow.Size + NodeRow.Displacement) - LaneVector<T>.Load(node, NodeRow.Displacement);

    /// <param name="change">Of the span of the segment above the node, since rest.</param>
    [MethodImpl(Compile.Inline)]
    public static void StretchSteelSegment<TEntry>(TRows node, TEntry entry, LaneVector<T> change)
        where TEntry : struct, IEntries
    {
        T squareStrain = LineForces<T, TEntry>.SquareStrain(entry, change, out LaneVector<T> span);
        T stretch = LineForces<T, TEntry>.SmallStretch(squareStrain);
        span.Store(node, NodeRow.Span);
        node[NodeRow.Tension] = T.Max(LineForces<T, TEntry>.SegmentTension(entry, stretch, node[NodeRow.Stretch]), 0f);
        node[NodeRow.Stretch] = stretch;
    }

    [MethodImpl(Compile.Inline)]
    public static void RefreshTangent(TRows node) =>
        (LaneVector<T>.Load(node, NodeRow.Span - NodeRow.Size) + LaneVector<T>.Load(node, NodeRow.Span))
            .Direction()
            .Store(node, NodeRow.Tangent);

    [MethodImpl(Compile.Hot)]
    private static void StretchSteel(TRows node, TTable entry, int segments)
    {
        var position = LaneVector<T>.Load(node, NodeRow.Displacement);
        for (; segments > 0; segments--)
        {
            var next = LaneVector<T>.Load(node, NodeRow.Size + NodeRow.Displacement);
            StretchSteelSegment(node, entry, next - position);
            position = next;
            node = node.Skip(NodeRow.Size);
            entry = entry.Skip(NodeEntry.Size);
        }
    }

    [MethodImpl(Compile.Hot)]
    public static void StretchRope(LineView<T, TRows, TTable> line, int first, int segments)
    {
        TRows node = line.Node(first);
        TRows extra = line.Extra(first);
        TTable entry = line.Entry(first);
        bool keepsRemainders = line.KeepsRemainders;
        for (; segments > 0; segments--)
        {
            LaneVector<T> change = ChangeOfSpan(node);
            if (keepsRemainders)
            {
                change += Remainders<T, TRows, TTable>.OfSpan(extra);
            }

            T stretch = LineForces<T, TTable>.Stretch(
                LineForces<T, TTable>.SquareStrain(entry, change, out LaneVector<T> span)
            );
            span.Store(node, NodeRow.Span);
            T tension =
                LineForces<T, TTable>.SegmentTension(entry, stretch, node[NodeRow.Stretch])
                + LineForces<T, TTable>.CurveTension(entry, stretch);
            if (entry[NodeEntry.RopePlace] > 0)
            {
                TTable rope = entry.Skip((int)entry[NodeEntry.RopePlace]);
                T mean = extra[ExtraRow.MeanStrain];
                tension += LineForces<T, TTable>.DynamicTension(
                    rope,
                    stretch,
                    mean,
                    line.Rows[FairleadRow.LeastCreep],
                    out T creep
                );
                extra[ExtraRow.MeanStrain] = mean + creep;
            }

            node[NodeRow.Tension] = T.Max(tension, 0f);
            node[NodeRow.Stretch] = stretch;
            node = node.Skip(NodeRow.Size);
            extra = extra.Skip(ExtraRow.Size);
            entry = entry.Skip(NodeEntry.Size);
        }
    }

    /// <summary>From the anchor up. Each segment's pull is computed once and carried to the next node.</summary>
    [MethodImpl(Compile.Hot)]
    private static void MoveNodes(TRows node, TTable entry, int segments)
    {
        (T below, T own) = (node[NodeRow.Tension], node[NodeRow.Size + NodeRow.Tension]);
        LaneVector<T> pullBelow =
            LaneVector<T>.Load(node, NodeRow.Span) * LineForces<T, TTable>.Filtered(entry, 0f, below, own);
        for (; segments > 1; segments--)
        {
            entry = entry.Skip(NodeEntry.Size);
            T above = node[2 * NodeRow.Size + NodeRow.Tension];
            T tension = LineForces<T, TTable>.Filtered(entry, below, own, above);
            below = own;
            own = above;
            node = node.Skip(NodeRow.Size);
            LaneVector<T> force = LaneVector<T>.Load(node, NodeRow.SlowForce) - pullBelow;
            pullBelow = LaneVector<T>.Load(node, NodeRow.Span) * tension;
            MoveNode(node, entry, force + pullBelow);
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void RefreshTangents(TRows rows, TRows node, int segments)
    {
        T leastStretch = T.Min(rows[FairleadRow.LeastStretch], node[NodeRow.Stretch]);
        for (; segments > 1; segments--)
        {
            node = node.Skip(NodeRow.Size);
            RefreshTangent(node);
            leastStretch = T.Min(leastStretch, node[NodeRow.Stretch]);
        }

        rows[FairleadRow.LeastStretch] = leastStretch;
    }
}
