using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Lines;

/// <summary>The rows in which a <see cref="SegmentThread{TRows, TTable}"/> reports to its line's leader.</summary>
internal static class SegmentNotes
{
    public const int LeastStretch = 0;
    public const int SquareSpeed = LeastStretch + 1;
    public const int Rows = SquareSpeed + 1;
}

/// <summary>
/// One thread of a team that steps lines: it has a segment and the node above it. The thread of the top segment also
/// leads its line. The laws and their order are those of <see cref="LineDynamics{T, TRows, TTable}"/>.
/// </summary>
internal readonly struct SegmentThread<TRows, TTable>
    where TRows : struct, IRows<SingleLane, TRows>
    where TTable : struct, ITable<TTable>
{
    public readonly LineView<SingleLane, TRows, TTable> Line;
    private readonly int segment;
    private readonly TRows notes;
    private readonly HeldEntry<TTable> lower;
    private readonly HeldEntry<TTable> upper;
    private readonly StepSchedule schedule;
    private readonly float flowPerTravel;
    private readonly float waveRate;
    private readonly bool isSoft;
    private readonly bool meetsSurface;
    private readonly bool hasPlainGround;
    private readonly bool keepsRemainders;

    /// <param name="segment">
    /// Counts from the anchor. A thread beyond the line's top only keeps the others company.
    /// </param>
    /// <param name="notes">This thread's own. Those of a line's threads follow each other.</param>
    [MethodImpl(Compile.Inline)]
    public SegmentThread(LineView<SingleLane, TRows, TTable> line, int segment, TRows notes)
    {
        Line = line;
        this.segment = segment;
        this.notes = notes;
        lower = new HeldEntry<TTable>(line.Entry(Math.Min(segment, line.Segments)));
        upper = new HeldEntry<TTable>(line.Entry(Math.Min(segment + 1, line.Segments)));
        schedule = StepSchedule.Of(line.Head, isStart: false, endsWithRefresh: true);
        flowPerTravel = -1 / line.Head[LineEntry.Step];
        waveRate = line.Head[LineEntry.WaveRate];
        isSoft = line.Head[LineEntry.IsSoft] > 0;
        meetsSurface = line.Head[LineEntry.MeetsSurface] > 0;
        hasPlainGround = line.Head[LineEntry.HasPlainGround] > 0;
        keepsRemainders = line.KeepsRemainders;
    }

    public bool Leads
    {
        [MethodImpl(Compile.Inline)]
        get => segment == Line.Segments - 1;
    }

    [MethodImpl(Compile.Inline)]
    public void FeelWaves(TRows series)
    {
        if (segment < Line.Segments && upper[NodeEntry.WaveTerms] > 0)
        {
            LineWater<SingleLane, TRows, TTable>.FeelWaves(
                Line.Node(segment + 1),
                Line.Extra(segment + 1),
                upper.Table,
                series,
                waveRate
            );
        }
    }

    /// <summary>
    /// Crosses one step of the floater, once the leader has set the target. The whole team must call it, and only the
    /// leader may rely on the line's gauges afterwards.
    /// </summary>
    /// <param name="mostSteps">Of any line of the team.</param>
    [MethodImpl(Compile.Inline)]
    public void Advance<TTeam>(TTeam team, int mostSteps)
        where TTeam : struct, ITeam
    {
        if (Leads)
        {
            LineDynamics<SingleLane, TRows, TTable>.AimTop(Line);
            LineGauges<SingleLane, TRows, TTable>.Reset(Line.Rows, Line.Head);
        }

        TRows own = notes;
        own[SegmentNotes.LeastStretch] = 1f;
        own[SegmentNotes.SquareSpeed] = 0f;
        team.Meet();
        int ownSteps = segment < Line.Segments ? schedule.Steps : 0;
        int step = 1;
        int sampled = 0;
        int refreshed = 0;

        // A loop that may not be entered makes its meetings conditional, which some OpenCL compilers get wrong.
        do
        {
            if (step <= ownSteps)
            {
                Move(step);
            }

            team.Meet();
            if (step <= ownSteps)
            {
                Stretch();
            }

            team.Meet();
            if (step <= ownSteps && Leads && schedule.Samples(step, sampled))
            {
                sampled = step;
                LineGauges<SingleLane, TRows, TTable>.Measure(Line.Rows, Line.Head, Line.Nodes, Line.Entries);
            }

            if (step <= ownSteps && schedule.Refreshes(step, refreshed))
            {
                refreshed = step;
                Refresh();
            }
        } while (++step <= mostSteps);

        team.Meet();
        if (Leads)
        {
            GatherNotes();
        }
    }

    [MethodImpl(Compile.Inline)]
    private void Move(int step)
    {
        TRows below = Line.Node(segment);
        TRows node = Line.Node(segment + 1);
        if (Leads)
        {
            FairleadPath<SingleLane, TRows, TTable>.Follow(Line, (float)step / schedule.Steps);
            return;
        }

        // To the loops over a line's inner nodes, this node is a line of two segments.
        if (meetsSurface)
        {
            LineBounds<SingleLane, TRows, TTable>.LoseBuoyancy(below, Line.Extra(segment), lower.Table, 2);
        }

        LaneVector<SingleLane> force =
            LaneVector<SingleLane>.Load(node, NodeRow.SlowForce) - Pull(below, lower, segment);
        force += Pull(node, upper, segment + 1);
        if (keepsRemainders)
        {
            Remainders<SingleLane, TRows, TTable>.MoveNode(Line, segment + 1, force);
            return;
        }

        LineDynamics<SingleLane, TRows, TTable>.MoveNode(node, upper, force);
        if (hasPlainGround)
        {
            LineBounds<SingleLane, TRows, TTable>.TouchPlainGround(node, upper);
        }
        else
        {
            LineBounds<SingleLane, TRows, TTable>.TouchAnyGround(below, lower.Table, 2);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static LaneVector<SingleLane> Pull(TRows node, HeldEntry<TTable> entry, int index) =>
        LineGauges<SingleLane, TRows, TTable>.Pull(node, entry, index);

    [MethodImpl(Compile.Inline)]
    private void Stretch()
    {
        TRows node = Line.Node(segment);
        if (isSoft)
        {
            LineDynamics<SingleLane, TRows, TTable>.StretchRope(Line, segment, 1);
            return;
        }

        LaneVector<SingleLane> change = LineDynamics<SingleLane, TRows, TTable>.ChangeOfSpan(node);
        if (keepsRemainders)
        {
            change += Remainders<SingleLane, TRows, TTable>.OfSpan(Line.Extra(segment));
        }

        LineDynamics<SingleLane, TRows, TTable>.StretchSteelSegment(node, lower, change);
    }

    [MethodImpl(Compile.Inline)]
    private void Refresh()
    {
        TRows own = notes;
        own[SegmentNotes.LeastStretch] = SingleLane.Min(
            own[SegmentNotes.LeastStretch],
            Line.Node(segment)[NodeRow.Stretch]
        );
        if (Leads)
        {
            return;
        }

        TRows node = Line.Node(segment + 1);
        LineDynamics<SingleLane, TRows, TTable>.RefreshTangent(node);
        own[SegmentNotes.SquareSpeed] = LineWater<SingleLane, TRows, TTable>.RefreshNode(
            node,
            Line.Extra(segment + 1),
            upper,
            flowPerTravel,
            Line.Rows[FairleadRow.CurrentFactor],
            Line.Rows[FairleadRow.CurrentFactor + 1]
        );
    }

    [MethodImpl(Compile.Inline)]
    private void GatherNotes()
    {
        SingleLane leastStretch = 1f;
        SingleLane squareSpeeds = 0f;
        for (int back = 0; back <= segment; back++)
        {
            leastStretch = SingleLane.Min(leastStretch, notes[SegmentNotes.LeastStretch - back * SegmentNotes.Rows]);
            squareSpeeds += notes[SegmentNotes.SquareSpeed - back * SegmentNotes.Rows];
        }

        TRows rows = Line.Rows;
        rows[FairleadRow.LeastStretch] = leastStretch;
        rows[FairleadRow.Distress] = LineWater<SingleLane, TRows, TTable>.Distress(squareSpeeds, Line.Segments);
        LineRinging<SingleLane, TRows, TTable>.Watch(Line.Rows, Line.Head, Line.Nodes, schedule.StepsWatched);
    }
}
