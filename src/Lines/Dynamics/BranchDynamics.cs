using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Lines;

/// <summary>
/// Steps lines that meet at junctions, all with one step. <c>rows</c> and <c>table</c> start at the very beginning,
/// and <c>group</c> at the <see cref="GroupEntry"/>.
/// </summary>
internal static class BranchDynamics<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    /// <summary>A junction has no segment, so its span's rows are free to sum the force on it.</summary>
    private const int Force = NodeRow.Span;

    /// <inheritdoc cref="LineDynamics{T, TRows, TTable}.Advance"/>
    [MethodImpl(Compile.Hot)]
    public static void Advance(TRows rows, TTable table, TTable group, bool isStart, bool endsWithRefresh = true)
    {
        LineView<T, TRows, TTable> junctions = Junctions(rows, table, group);
        var schedule = StepSchedule.Of(junctions.Head, isStart, endsWithRefresh);
        int members = (int)group[GroupEntry.MemberCount];
        for (int index = 0; index < members; index++)
        {
            Begin(junctions, Line(rows, table, Member(group, index)), Member(group, index));
        }

        for (int step = 1, sampled = 0, refreshed = 0; step <= schedule.Steps; step++)
        {
            if (!isStart)
            {
                MoveJunctions(rows, table, group);
            }

            bool samples = schedule.Samples(step, sampled);
            bool refreshes = schedule.Refreshes(step, refreshed);
            for (int index = 0; index < members; index++)
            {
                LineView<T, TRows, TTable> line = Line(rows, table, Member(group, index));
                if (!isStart)
                {
                    LineDynamics<T, TRows, TTable>.Move(line);
                    MoveEnds(junctions, line, Member(group, index), (float)step / schedule.Steps);
                }

                LineDynamics<T, TRows, TTable>.Stretch(line);
                if (samples)
                {
                    LineGauges<T, TRows, TTable>.Measure(line.Rows, line.Head, line.Nodes, line.Entries);
                }

                if (refreshes)
                {
                    LineDynamics<T, TRows, TTable>.Refresh(line);
                }
            }

            sampled = samples ? step : sampled;
            if (refreshes)
            {
                refreshed = step;
                RefreshJunctions(junctions);
            }
        }

        for (int index = 0; index < members && endsWithRefresh; index++)
        {
            LineView<T, TRows, TTable> line = Line(rows, table, Member(group, index));
            LineRinging<T, TRows, TTable>.Watch(line.Rows, line.Head, line.Nodes, schedule.StepsWatched);
        }
    }

    public static void FeelWaves(TRows rows, TTable table, TTable group, TRows series)
    {
        for (int index = 0; index < (int)group[GroupEntry.MemberCount]; index++)
        {
            LineView<T, TRows, TTable> line = Line(rows, table, Member(group, index));
            LineWater<T, TRows, TTable>.FeelWaves(line.Rows, line.Head, series);
        }

        LineView<T, TRows, TTable> junctions = Junctions(rows, table, group);
        LineWater<T, TRows, TTable>.FeelWaves(junctions.Rows, junctions.Head, series);
    }

    [MethodImpl(Compile.Inline)]
    private static LineView<T, TRows, TTable> Junctions(TRows rows, TTable table, TTable group) =>
        new(rows.Skip((int)group[GroupEntry.JunctionsRow]), table.Skip((int)group[GroupEntry.JunctionsEntry]));

    [MethodImpl(Compile.Inline)]
    private static TTable Member(TTable group, int index) => group.Skip(GroupEntry.Size + index * MemberEntry.Size);

    [MethodImpl(Compile.Inline)]
    private static LineView<T, TRows, TTable> Line(TRows rows, TTable table, TTable member) =>
        new(rows.Skip((int)member[MemberEntry.LineRow]), table.Skip((int)member[MemberEntry.LineEntry]));

    [MethodImpl(Compile.Hot)]
    private static void Begin(LineView<T, TRows, TTable> junctions, LineView<T, TRows, TTable> line, TTable member)
    {
        TRows shared = junctions.Rows;
        shared[FairleadRow.CurrentFactor] = line.Rows[FairleadRow.CurrentFactor];
        shared[FairleadRow.CurrentFactor + 1] = line.Rows[FairleadRow.CurrentFactor + 1];
        LineGauges<T, TRows, TTable>.Reset(line.Rows, line.Head);
        if (member[MemberEntry.Upper] == 0)
        {
            LineDynamics<T, TRows, TTable>.AimTop(line);
            return;
        }

        // The gauge at the top adds this weight. The junction has it already.
        TRows top = line.Node(line.Segments);
        top[NodeRow.SlowForce + 2] = -line.Entry(line.Segments)[NodeEntry.Weight];
    }

    [MethodImpl(Compile.Hot)]
    private static void MoveJunctions(TRows rows, TTable table, TTable group)
    {
        LineView<T, TRows, TTable> junctions = Junctions(rows, table, group);
        for (int index = 1; index < junctions.Segments; index++)
        {
            LaneVector<T>.Load(junctions.Node(index), NodeRow.SlowForce).Store(junctions.Node(index), Force);
        }

        for (int index = 0; index < (int)group[GroupEntry.MemberCount]; index++)
        {
            // An end that is at no junction pulls on node 0, which nothing reads.
            TTable member = Member(group, index);
            LineView<T, TRows, TTable> line = Line(rows, table, member);
            T whole = 1f - line.Rows[FairleadRow.IsBroken];
            AddPull(junctions.Node((int)member[MemberEntry.Lower]), line.Node(0), line.Entry(0), whole);
            AddPull(
                junctions.Node((int)member[MemberEntry.Upper]),
                line.Node(line.Segments - 1),
                line.Entry(line.Segments - 1),
                -whole
            );
        }

        LineBounds<T, TRows, TTable>.LeaveWater(junctions);
        for (int index = 1; index < junctions.Segments; index++)
        {
            Remainders<T, TRows, TTable>.MoveNode(junctions, index, LaneVector<T>.Load(junctions.Node(index), Force));
        }
    }

    /// <summary>Branches have no tension filter, so a segment's pull is its own.</summary>
    [MethodImpl(Compile.Inline)]
    private static void AddPull(TRows junction, TRows segment, TTable entry, T sign)
    {
        T perLength = segment[NodeRow.Tension] * (sign * entry[NodeEntry.Filter + 1]);
        LaneVector<T>
            .Load(junction, Force)
            .Plus(LaneVector<T>.Load(segment, NodeRow.Span), perLength)
            .Store(junction, Force);
    }

    [MethodImpl(Compile.Inline)]
    private static void MoveEnds(
        LineView<T, TRows, TTable> junctions,
        LineView<T, TRows, TTable> line,
        TTable member,
        float fraction
    )
    {
        if (member[MemberEntry.Lower] > 0)
        {
            Follow(line, end: 0, junctions, (int)member[MemberEntry.Lower]);
        }

        if (member[MemberEntry.Upper] > 0)
        {
            Follow(line, end: line.Segments, junctions, (int)member[MemberEntry.Upper]);
        }
        else
        {
            FairleadPath<T, TRows, TTable>.Follow(line, fraction);
        }
    }

    /// <summary>A broken line's ends stay where they were.</summary>
    [MethodImpl(Compile.Inline)]
    private static void Follow(
        LineView<T, TRows, TTable> line,
        int end,
        LineView<T, TRows, TTable> junctions,
        int junction
    )
    {
        T isBroken = line.Rows[FairleadRow.IsBroken];
        CopyUnless(isBroken, junctions.Node(junction), line.Node(end), NodeRow.Displacement);
        if (line.KeepsRemainders)
        {
            CopyUnless(isBroken, junctions.Extra(junction), line.Extra(end), ExtraRow.Remainder);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void CopyUnless(T isHeld, TRows from, TRows to, int row) =>
        LaneVector<T>.IfLess(0f, isHeld, LaneVector<T>.Load(to, row), LaneVector<T>.Load(from, row)).Store(to, row);

    [MethodImpl(Compile.Hot)]
    private static void RefreshJunctions(LineView<T, TRows, TTable> junctions)
    {
        for (int index = 1; index < junctions.Segments; index++)
        {
            LaneVector<T>
                .Shared(junctions.Entry(index), NodeEntry.RestSpan)
                .Store(junctions.Node(index), NodeRow.Tangent);
        }

        LineWater<T, TRows, TTable>.Refresh(junctions);
    }
}
