using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Lines;

/// <summary>
/// The top node's way across one step of the floater: a cubic Hermite path. Any kink in velocity would send a false
/// tension wave down the line.
/// </summary>
internal static class FairleadPath<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    private const int Start = FairleadRow.Scratch;
    private const int Linear = Start + 3;
    private const int Square = Start + 6;
    private const int Cube = Start + 9;

    [MethodImpl(Compile.Hot)]
    public static void Plan(TRows rows, TRows top, TTable line)
    {
        T steps = line[LineEntry.Steps];
        var start = LaneVector<T>.Load(top, NodeRow.Displacement);
        LaneVector<T> change = LaneVector<T>.Load(rows, FairleadRow.Target) - start;
        LaneVector<T> startSlope = LaneVector<T>.Load(top, NodeRow.Travel) * steps;
        LaneVector<T> endTravel = LaneVector<T>.Load(rows, FairleadRow.TargetVelocity) * line[LineEntry.Step];
        LaneVector<T> cube = startSlope.Plus(endTravel, steps).Plus(change, -2f);
        start.Store(rows, Start);
        startSlope.Store(rows, Linear);
        (change - startSlope - cube).Store(rows, Square);
        cube.Store(rows, Cube);
        endTravel.Store(top, NodeRow.Travel);
    }

    [MethodImpl(Compile.Hot)]
    public static void Follow(LineView<T, TRows, TTable> line, float fraction)
    {
        TRows rows = line.Rows;
        TRows top = line.Node(line.Segments);
        LaneVector<T> path = LaneVector<T>.Load(rows, Square).Plus(LaneVector<T>.Load(rows, Cube), fraction);
        path = LaneVector<T>.Load(rows, Linear).Plus(path, fraction);
        var start = LaneVector<T>.Load(rows, Start);
        if (line.KeepsRemainders)
        {
            Remainders<T, TRows, TTable>.Place(top, line.Extra(line.Segments), start, path * fraction);
            return;
        }

        start.Plus(path, fraction).Store(top, NodeRow.Displacement);
    }

    /// <summary>
    /// The weight, drag and inertia of the half segment at the fairlead. They are small and slow, so one value serves
    /// the whole step.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static void LoadTopHalfSegment(TRows rows, TRows top, TRows extra, TTable line, TTable entry)
    {
        float rate = 1 / (line[LineEntry.Step] * line[LineEntry.Steps]);
        LaneVector<T> tangent = LaneVector<T>.Load(top, NodeRow.Span - NodeRow.Size).Direction();
        LaneVector<T> flow = LineForces<T, TTable>.PlusCurrent(
            LaneVector<T>.Load(rows, FairleadRow.TargetVelocity) * -1f,
            entry,
            rows[FairleadRow.CurrentFactor],
            rows[FairleadRow.CurrentFactor + 1]
        );
        tangent.Store(top, NodeRow.Tangent);
        LaneVector<T> load = LineWater<T, TRows, TTable>.Load(top, extra, entry, flow, out _);
        load -= new LaneVector<T>(
            0f,
            0f,
            LineBounds<T, TRows, TTable>.DryShare(top, extra, entry) * entry[NodeEntry.Buoyancy]
        );

        // The mean over the step, which rounding in the end positions cannot disturb.
        LaneVector<T> deceleration =
            (LaneVector<T>.Load(rows, Linear) * rate - LaneVector<T>.Load(rows, FairleadRow.TargetVelocity)) * rate;
        load.Plus(deceleration, entry[NodeEntry.NormalMass])
            .Plus(tangent, deceleration.Dot(tangent) * entry[NodeEntry.ExtraAxialMass])
            .Store(top, NodeRow.SlowForce);
    }
}
