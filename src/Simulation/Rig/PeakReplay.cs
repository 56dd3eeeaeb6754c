using System.Runtime.CompilerServices;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>
/// Feeds one line's finer mesh from a kept window, and keeps its answer. Each seed is at a time of its own.
/// </summary>
internal readonly struct PeakReplay<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    /// <summary>
    /// Of its maximum. A tension that swings less has no peaks, only the small error of its mesh at rest.
    /// </summary>
    private const float LeastSwing = 0.03f;

    public readonly TTable Entry;
    public readonly TRows Store;
    public readonly PeakStore Layout;
    public readonly LineView<T, TRows, TTable> Coarse;
    public readonly LineView<T, TRows, TTable> Fine;
    private readonly TRows rows;
    private readonly TRows statistics;
    private readonly StormClock clock;

    [MethodImpl(Compile.Inline)]
    public PeakReplay(TRows rows, TTable table, int line, StormClock clock)
    {
        TTable link = LineStep.Entry(table, line);
        this.rows = rows;
        this.clock = clock;
        Entry = table.Skip((int)link[LinkEntry.PeakEntry]);
        Store = rows.Skip((int)Entry[PeakEntry.StoreRow]);
        Coarse = new(rows.Skip((int)link[LinkEntry.LineRow]), table.Skip((int)link[LinkEntry.LineEntry]));
        Fine = new(rows.Skip((int)Entry[PeakEntry.FineRow]), table.Skip((int)Entry[PeakEntry.FineEntry]));
        Layout = PeakStore.Of(Coarse.Head, clock.Windows);
        statistics = rows.Skip((int)link[LinkEntry.RecordRow] + LineRecord.Statistics);
    }

    /// <summary>Whether any seed has a window to refine.</summary>
    public bool IsBusy
    {
        [MethodImpl(Compile.Inline)]
        get => T.AnyLess(0f, Store[PeakStore.Active]);
    }

    /// <summary>Of the floater, from the snapshot to the end of the candidate's own window.</summary>
    public int Steps
    {
        [MethodImpl(Compile.Inline)]
        get => 2 * clock.Windows.Steps;
    }

    /// <summary>The finer line's own copy of the sea's series.</summary>
    public TRows FineSeries
    {
        [MethodImpl(Compile.Inline)]
        get => Fine.Rows.Skip((int)Entry[PeakEntry.FineRowCount]);
    }

    [MethodImpl(Compile.Inline)]
    public bool HasPeaks(int lane) =>
        statistics.GetLane(RunningStatistics.Minimum, lane)
        < (1 - LeastSwing) * Store.GetLane(PeakStore.Coarse + Layout.Top, lane);

    /// <summary>A seed with nothing to refine goes through its first candidate, and keeps nothing.</summary>
    [MethodImpl(Compile.Inline)]
    public OneLane<T, TRows> Candidate(int lane) =>
        new(Store.Skip(Math.Max((int)Store.GetLane(PeakStore.Active, lane), Layout.Candidate(0))), lane);

    /// <summary>
    /// The finer nodes go on the straight segments of the snapshot, which keeps every strain as it was.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void LayShape()
    {
        int parts = (int)Entry[PeakEntry.Parts];
        for (int lane = 0; lane < T.Count; lane++)
        {
            OneLane<T, TRows> snapshot = Candidate(lane).Skip(Layout.CandidateSnapshot);
            for (int index = 0; index <= Fine.Segments; index++)
            {
                for (int axis = 0; axis < 3; axis++)
                {
                    float displacement = Between(snapshot.Skip(SnapshotRow.Displacement + axis), index, parts);
                    Fine.Node(index)
                        .SetLane(
                            NodeRow.Displacement + axis,
                            lane,
                            displacement + Entry[PeakEntry.Offsets + 3 * index + axis]
                        );
                }

                Fine.Extra(index)
                    .SetLane(
                        ExtraRow.MeanStrain,
                        lane,
                        snapshot[index / parts * SnapshotRow.Size + SnapshotRow.MeanStrain]
                    );
            }
        }
    }

    /// <summary>
    /// The seabed's friction remembers earlier waves, as a tension that falls towards the anchor. One long segment
    /// hides that fall, so its parts are stretched unevenly to show it.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void LayFriction()
    {
        int parts = (int)Entry[PeakEntry.Parts];
        TTable segment = Coarse.Entry(0);
        float compliance = 1 / (segment[NodeEntry.Stiffness] + segment[NodeEntry.Damping]);
        for (int lane = 0; lane < T.Count; lane++)
        {
            float strain = compliance * Candidate(lane)[Layout.CandidateSnapshot + Layout.HeldAtAnchor];
            for (int index = 1; index < parts; index++)
            {
                var node = new OneLane<T, TRows>(Fine.Node(index), lane);
                float share = (float)index / parts;
                for (int axis = 0; axis < 3; axis++)
                {
                    node[NodeRow.Displacement + axis] +=
                        segment[NodeEntry.RestSpan + axis] * strain * share * (share - 1);
                }
            }
        }
    }

    /// <summary>Gives the finer nodes a travel, or a gain of travel, in their own shorter step.</summary>
    /// <param name="row">The <see cref="SnapshotRow"/> that has it.</param>
    [MethodImpl(Compile.Hot)]
    public void LayTravel(int row)
    {
        int parts = (int)Entry[PeakEntry.Parts];
        float stepRatio = Fine.Head[LineEntry.Step] / Coarse.Head[LineEntry.Step];
        for (int lane = 0; lane < T.Count; lane++)
        {
            OneLane<T, TRows> snapshot = Candidate(lane).Skip(Layout.CandidateSnapshot + row);
            for (int index = 0; index <= Fine.Segments; index++)
            {
                for (int axis = 0; axis < 3; axis++)
                {
                    Fine.Node(index)
                        .SetLane(NodeRow.Travel + axis, lane, stepRatio * Between(snapshot.Skip(axis), index, parts));
                }
            }
        }
    }

    /// <param name="step">Counts from 1 after the snapshot.</param>
    [MethodImpl(Compile.Hot)]
    public void SampleWaves<TFine>(TFine series, int step, Turns turns)
        where TFine : struct, IRows<T, TFine>
    {
        for (int lane = 0; lane < T.Count; lane++)
        {
            clock
                .WavesAt((int)Candidate(lane)[CandidateRow.Start] + step)
                .Sample<SingleLane, OneLane<T, TRows>, OneLane<T, TFine>>(new(rows, lane), new(series, lane), 1, turns);
        }
    }

    [MethodImpl(Compile.Hot)]
    public void Aim<TFine>(TFine line, int step)
        where TFine : struct, IRows<T, TFine>
    {
        for (int lane = 0; lane < T.Count; lane++)
        {
            OneLane<T, TRows> path = Path(lane, step);
            for (int row = 0; row < PeakStore.PathSize; row++)
            {
                line.SetLane(FairleadRow.Target + row, lane, path[row]);
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    public void Record<TFine>(TFine line, int step)
        where TFine : struct, IRows<T, TFine>
    {
        TRows store = Store;
        store[PeakStore.HasFailed] = T.IfLess(line[FairleadRow.Distress], 1f, store[PeakStore.HasFailed], 1f);
        for (int lane = 0; lane < T.Count && step > clock.Windows.Steps; lane++)
        {
            int sample = clock.At((int)Candidate(lane)[CandidateRow.Start] + step).Sample;
            if (sample >= 0 && Store.GetLane(PeakStore.Active, lane) > 0)
            {
                Record(new OneLane<T, TFine>(line, lane), lane, step, sample);
            }
        }
    }

    /// <summary>Counts the window as refined, unless the finer line has failed.</summary>
    [MethodImpl(Compile.Hot)]
    public void Conclude()
    {
        for (int lane = 0; lane < T.Count; lane++)
        {
            var store = new OneLane<T, TRows>(Store, lane);
            if (store[PeakStore.Active] > 0 && store[PeakStore.HasFailed] == 0)
            {
                OneLane<T, TRows> candidate = Candidate(lane);
                store[Layout.Latest + PeakRow.SlackRecency] = candidate[CandidateRow.Peaks + PeakRow.SlackRecency];
                Layout.Merge(store.Skip(Layout.Latest), store.Skip(Layout.Refined));
                Layout.Merge(candidate.Skip(CandidateRow.Peaks), store.Skip(Layout.CoarseOfRefined));
                candidate[CandidateRow.State] = CandidateRow.Refined;
            }
        }
    }

    /// <summary>A value of the snapshot's nodes, at a node of the finer line.</summary>
    [MethodImpl(Compile.Inline)]
    private static float Between(OneLane<T, TRows> values, int node, int parts)
    {
        float below = values[node / parts * SnapshotRow.Size];
        float above = values[(node + parts - 1) / parts * SnapshotRow.Size];
        return below + (float)(node % parts) / parts * (above - below);
    }

    [MethodImpl(Compile.Inline)]
    private OneLane<T, TRows> Path(int lane, int step) =>
        Candidate(lane).Skip(Layout.CandidatePath + (step - 1) * PeakStore.PathSize);

    [MethodImpl(Compile.Inline)]
    private void Record<TFine>(OneLane<T, TFine> line, int lane, int step, int sample)
        where TFine : struct, IRows<T, TFine>
    {
        var peaks = new OneLane<T, TRows>(Store.Skip(Layout.Latest), lane);
        OneLane<T, TFine> fairlead = line.Skip(FairleadRow.Station(Layout.Sections));
        OneLane<T, TRows> path = Path(lane, step);
        path[StationRow.Tension] = fairlead[StationRow.Tension];
        path[StationRow.Peak] = fairlead[StationRow.Peak];
        if (fairlead[StationRow.Peak] > peaks[Layout.Top])
        {
            peaks[PeakRow.Sample] = sample;
        }

        peaks[PeakRow.Uplift] = Math.Max(peaks[PeakRow.Uplift], line[FairleadRow.Uplift]);
        for (int station = 0; station <= Layout.Sections; station++)
        {
            float peak = line[FairleadRow.Station(station) + StationRow.Peak];
            peaks[PeakRow.Stations + station] = Math.Max(peaks[PeakRow.Stations + station], peak);
        }
    }
}
