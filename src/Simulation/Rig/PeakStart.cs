using System.Runtime.CompilerServices;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>Picks each seed's next window for a line, and starts the finer line from its snapshot.</summary>
internal static class PeakStart<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    /// <summary>
    /// A window that peaked below this share of the highest refined one is taken not to hold the maximum.
    /// </summary>
    private const float LeastShare = 0.92f;

    /// <summary>
    /// Of the fairlead's tension. Another load gets a window of its own if that is higher by so much.
    /// </summary>
    private const float LeastExcess = 0.003f;

    public static void Begin(PeakReplay<T, TRows, TTable> replay)
    {
        for (int lane = 0; lane < T.Count; lane++)
        {
            Choose(new OneLane<T, TRows>(replay.Store, lane), replay.Layout, replay.HasPeaks(lane));
        }

        if (replay.IsBusy)
        {
            Start(replay);
        }
    }

    public static void Settle(PeakReplay<T, TRows, TTable> replay, bool setsMoving)
    {
        LineSettling<T, TRows, TTable>.Relax(
            replay.Fine,
            (int)replay.Entry[PeakEntry.SettlingSteps],
            replay.Entry[PeakEntry.SpeedKept]
        );
        if (setsMoving)
        {
            replay.LayTravel(SnapshotRow.Travel);
            LineDynamics<T, TRows, TTable>.Refresh(replay.Fine);
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void Choose(OneLane<T, TRows> store, PeakStore layout, bool hasPeaks)
    {
        float highestWaiting = 0;
        int chosen = 0;
        for (int index = 0; index < PeakStore.Candidates && hasPeaks; index++)
        {
            OneLane<T, TRows> candidate = store.Skip(layout.Candidate(index));
            float peak = candidate[CandidateRow.Peaks + layout.Top];
            if (
                candidate[CandidateRow.State] == 0
                && peak > highestWaiting
                && MayHoldMaximum(candidate.Skip(CandidateRow.Peaks), store, layout)
            )
            {
                highestWaiting = peak;
                chosen = layout.Candidate(index);
            }
        }

        store[PeakStore.Active] = chosen;
        store[PeakStore.HasFailed] = 0;
        if (chosen > 0)
        {
            store[chosen + CandidateRow.State] = CandidateRow.Tried;
        }

        for (int row = 0; row < layout.PeakSize; row++)
        {
            store[layout.Latest + row] = 0;
        }
    }

    [MethodImpl(Compile.Inline)]
    private static bool MayHoldMaximum(OneLane<T, TRows> peaks, OneLane<T, TRows> store, PeakStore layout)
    {
        OneLane<T, TRows> done = store.Skip(layout.CoarseOfRefined);
        float excess = 0;
        for (int row = PeakRow.Uplift; row < layout.Top; row++)
        {
            excess = Math.Max(excess, peaks[row] - done[row]);
        }

        float highest = Math.Min(done[layout.Top], store[layout.Refined + layout.Top]);
        return peaks[layout.Top] > LeastShare * highest || excess > LeastExcess * highest;
    }

    /// <summary>
    /// Leaves the finer line at rest, with the drag and inertia of the snapshot's motion as fixed loads.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void Start(PeakReplay<T, TRows, TTable> replay)
    {
        LineView<T, TRows, TTable> fine = replay.Fine;
        TRows rows = fine.Rows;
        for (int row = 0; row < (int)replay.Entry[PeakEntry.FineRowCount]; row++)
        {
            rows[row] = 0f;
        }

        replay.LayShape();
        replay.LayFriction();
        replay.LayTravel(SnapshotRow.Travel);
        TRows top = fine.Node(fine.Segments);
        LaneVector<T>.Load(top, NodeRow.Displacement).Store(rows, FairleadRow.Target);
        (LaneVector<T>.Load(top, NodeRow.Travel) * (1 / fine.Head[LineEntry.Step])).Store(
            rows,
            FairleadRow.TargetVelocity
        );
        rows[FairleadRow.CurrentFactor] = replay.Coarse.Rows[FairleadRow.CurrentFactor];
        rows[FairleadRow.CurrentFactor + 1] = replay.Coarse.Rows[FairleadRow.CurrentFactor + 1];
        LineDynamics<T, TRows, TTable>.Advance(rows, fine.Head, isStart: true);

        // The waves' acceleration is their change since they were last felt.
        for (int step = -1; step <= 0; step++)
        {
            replay.SampleWaves(replay.FineSeries, step, Turns.All);
            LineWater<T, TRows, TTable>.FeelWaves(rows, fine.Head, replay.FineSeries);
        }

        LineDynamics<T, TRows, TTable>.Refresh(fine);
        replay.LayTravel(SnapshotRow.TravelGain);
        LineSettling<T, TRows, TTable>.HoldInertia(fine);
    }
}
