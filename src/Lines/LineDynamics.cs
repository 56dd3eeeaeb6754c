using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Lines;

/// <summary>
/// Steps a lumped-mass line by semi-implicit Euler. <c>rows</c> starts at the line's <see cref="FairleadRow"/>,
/// <c>line</c> at its <see cref="LineEntry"/>; all-zero rows are the line at rest.
/// </summary>
internal static class LineDynamics<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    private const int PathStart = FairleadRow.Scratch;
    private const int PathLinear = PathStart + 3;
    private const int PathSquare = PathStart + 6;
    private const int PathCube = PathStart + 9;

    /// <summary>m/s. No node of a sound solution comes near the speed of sound in the line.</summary>
    private const float RunawaySpeed = 300;

    [MethodImpl(Compile.Hot)]
    public static void Start(TRows rows, TTable line)
    {
        int segments = (int)line[LineEntry.SegmentCount];
        for (int index = 0; index < segments; index++)
        {
            TRows node = Node(rows, index);
            node[NodeRow.Stretch] = LineForces<T, TTable>.Stretch(Entry(line, index), LaneVector<T>.Zero, out _);
        }

        RefreshSlowForces(rows, line, 0);
        MeasureFairlead(rows, line, 0, 0);
    }

    /// <summary>Moves the fairlead to its target over one step of the floater.</summary>
    /// <param name="currentShare">How far the current has ramped up, 0 to 1.</param>
    [MethodImpl(Compile.Hot)]
    public static void Advance(TRows rows, TTable line, float currentShare)
    {
        int refreshes = (int)line[LineEntry.Refreshes];
        int substeps = (int)line[LineEntry.Substeps];
        float steps = refreshes * substeps;
        PlanPath(rows, line, steps);
        rows[FairleadRow.Peak] = 0f;
        rows[FairleadRow.Trough] = float.MaxValue;
        int done = 0;
        for (int refresh = 0; refresh < refreshes; refresh++)
        {
            for (int substep = 0; substep < substeps; substep++)
            {
                StepNodes(rows, line);
                done++;
                MoveFairlead(rows, line, done / steps);
            }

            RefreshSlowForces(rows, line, currentShare);
            MeasureFairlead(rows, line, done / steps, currentShare);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static TRows Node(TRows rows, int index) => rows.Skip(FairleadRow.Size + index * NodeRow.Size);

    [MethodImpl(Compile.Inline)]
    private static TTable Entry(TTable line, int index) => line.Skip(LineEntry.Size + index * NodeEntry.Size);

    /// <summary>A cubic Hermite path. Any kink in velocity would send a false tension wave down the line.</summary>
    [MethodImpl(Compile.Hot)]
    private static void PlanPath(TRows rows, TTable line, float steps)
    {
        TRows top = Node(rows, (int)line[LineEntry.SegmentCount]);
        var start = LaneVector<T>.Load(top, NodeRow.Displacement);
        LaneVector<T> change = LaneVector<T>.Load(rows, FairleadRow.Target) - start;
        LaneVector<T> startSlope = LaneVector<T>.Load(top, NodeRow.Travel) * steps;
        LaneVector<T> endTravel = LaneVector<T>.Load(rows, FairleadRow.TargetVelocity) * line[LineEntry.Step];
        LaneVector<T> cube = startSlope.Plus(endTravel, steps).Plus(change, -2f);
        start.Store(rows, PathStart);
        startSlope.Store(rows, PathLinear);
        (change - startSlope - cube).Store(rows, PathSquare);
        cube.Store(rows, PathCube);
        endTravel.Store(top, NodeRow.Travel);
    }

    [MethodImpl(Compile.Hot)]
    private static void MoveFairlead(TRows rows, TTable line, float fraction)
    {
        LaneVector<T> path = LaneVector<T>.Load(rows, PathSquare).Plus(LaneVector<T>.Load(rows, PathCube), fraction);
        path = LaneVector<T>.Load(rows, PathLinear).Plus(path, fraction);
        LaneVector<T>.Load(rows, PathStart).Plus(path, fraction).Store(Node(rows, (int)line[LineEntry.SegmentCount]), NodeRow.Displacement);
    }

    /// <summary>One pass from the anchor up. Each segment's pull is computed once and carried to the next node.</summary>
    [MethodImpl(Compile.Hot)]
    private static void StepNodes(TRows rows, TTable line)
    {
        TRows node = Node(rows, 0);
        TTable entry = Entry(line, 0);
        var position = LaneVector<T>.Load(node, NodeRow.Size + NodeRow.Displacement);
        LaneVector<T> pullBelow = SegmentPull(node, entry, position);
        for (int remaining = (int)line[LineEntry.SegmentCount] - 1; remaining > 0; remaining--)
        {
            node = node.Skip(NodeRow.Size);
            entry = entry.Skip(NodeEntry.Size);
            var next = LaneVector<T>.Load(node, NodeRow.Size + NodeRow.Displacement);
            LaneVector<T> pullAbove = SegmentPull(node, entry, next - position);
            LaneVector<T> force = LaneVector<T>.Load(node, NodeRow.SlowForce) - pullBelow + pullAbove;

            // The mass matrix has one value along the tangent and another across it, so its inverse has too.
            var tangent = LaneVector<T>.Load(node, NodeRow.Tangent);
            LaneVector<T> travel = LaneVector<T>.Load(node, NodeRow.Travel)
                .Plus(force, entry[NodeEntry.NormalMobility])
                .Plus(tangent, force.Dot(tangent) * entry[NodeEntry.ExtraAxialMobility]);
            travel = LineForces<T, TTable>.SeabedContact(entry, position.Z, travel);
            travel.Store(node, NodeRow.Travel);
            (position + travel).Store(node, NodeRow.Displacement);
            position = next;
            pullBelow = pullAbove;
        }
    }

    /// <summary>The pull of a segment on its lower node, N.</summary>
    [MethodImpl(Compile.Inline)]
    private static LaneVector<T> SegmentPull(TRows node, TTable entry, LaneVector<T> change)
    {
        T stretch = LineForces<T, TTable>.Stretch(entry, change, out LaneVector<T> span);
        T tension = LineForces<T, TTable>.SegmentTension(entry, stretch, node[NodeRow.Stretch]);
        node[NodeRow.Stretch] = stretch;
        return span * tension;
    }

    [MethodImpl(Compile.Hot)]
    private static void RefreshSlowForces(TRows rows, TTable line, float currentShare)
    {
        TRows node = Node(rows, 0);
        TTable entry = Entry(line, 0);
        T flowPerTravel = -1 / line[LineEntry.Step];
        T squareSpeeds = 0f;
        int segments = (int)line[LineEntry.SegmentCount];
        for (int remaining = segments - 1; remaining > 0; remaining--)
        {
            LaneVector<T> chord = LaneVector<T>.Load(node, 2 * NodeRow.Size + NodeRow.Displacement) - LaneVector<T>.Load(node, NodeRow.Displacement)
                + LaneVector<T>.Shared(entry, NodeEntry.RestSpan) + LaneVector<T>.Shared(entry, NodeEntry.Size + NodeEntry.RestSpan);
            node = node.Skip(NodeRow.Size);
            entry = entry.Skip(NodeEntry.Size);
            LaneVector<T> tangent = chord.Direction();
            LaneVector<T> flow = (LaneVector<T>.Load(node, NodeRow.Travel) * flowPerTravel).Plus(LaneVector<T>.Shared(entry, NodeEntry.Current), currentShare);
            tangent.Store(node, NodeRow.Tangent);
            LineForces<T, TTable>.WeightAndDrag(entry, flow, tangent).Store(node, NodeRow.SlowForce);

            // A sum, unlike a maximum, carries NaN on every device.
            squareSpeeds += flow.Dot(flow);
        }

        rows[FairleadRow.Distress] = squareSpeeds * (1 / (RunawaySpeed * RunawaySpeed * segments));
    }

    /// <summary>The force on the floater: the top segment's pull, with the weight, drag and inertia of its upper half.</summary>
    [MethodImpl(Compile.Hot)]
    private static void MeasureFairlead(TRows rows, TTable line, float fraction, float currentShare)
    {
        int segments = (int)line[LineEntry.SegmentCount];
        TRows below = Node(rows, segments - 1);
        TTable entry = Entry(line, segments - 1);
        LaneVector<T> change = LaneVector<T>.Load(below, NodeRow.Size + NodeRow.Displacement) - LaneVector<T>.Load(below, NodeRow.Displacement);
        T stretch = LineForces<T, TTable>.Stretch(entry, change, out LaneVector<T> span);
        span.Direction().Store(below, NodeRow.Size + NodeRow.Tangent);
        LaneVector<T> force = TopHalfSegmentLoad(rows, line, fraction, currentShare)
            .Plus(span, -LineForces<T, TTable>.SegmentTension(entry, stretch, below[NodeRow.Stretch]));
        T tension = force.Length();
        force.Store(rows, FairleadRow.Force);
        rows[FairleadRow.Tension] = tension;
        rows[FairleadRow.Peak] = T.Max(rows[FairleadRow.Peak], tension);
        rows[FairleadRow.Trough] = T.Min(rows[FairleadRow.Trough], tension);
    }

    [MethodImpl(Compile.Hot)]
    private static LaneVector<T> TopHalfSegmentLoad(TRows rows, TTable line, float fraction, float currentShare)
    {
        int segments = (int)line[LineEntry.SegmentCount];
        TTable entry = Entry(line, segments);
        float rate = 1 / (line[LineEntry.Step] * line[LineEntry.Refreshes] * line[LineEntry.Substeps]);
        var square = LaneVector<T>.Load(rows, PathSquare);
        var cube = LaneVector<T>.Load(rows, PathCube);
        LaneVector<T> slope = LaneVector<T>.Load(rows, PathLinear).Plus(square, 2 * fraction).Plus(cube, 3 * fraction * fraction);
        LaneVector<T> deceleration = square.Plus(cube, 3 * fraction) * (-2 * rate * rate);
        LaneVector<T> flow = (slope * -rate).Plus(LaneVector<T>.Shared(entry, NodeEntry.Current), currentShare);
        var tangent = LaneVector<T>.Load(Node(rows, segments), NodeRow.Tangent);
        return LineForces<T, TTable>.WeightAndDrag(entry, flow, tangent)
            .Plus(deceleration, entry[NodeEntry.NormalMass])
            .Plus(tangent, deceleration.Dot(tangent) * entry[NodeEntry.ExtraAxialMass]);
    }
}
