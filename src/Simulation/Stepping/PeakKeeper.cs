using System.Runtime.CompilerServices;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>Keeps, as a storm passes, what is needed to simulate a line's highest windows again.</summary>
/// <typeparam name="TStore">All the seed's rows. On a GPU, the busy ones are a copy on the chip.</typeparam>
internal static class PeakKeeper<T, TRows, TStore, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
    where TStore : struct, IRows<T, TStore>
{
    /// <summary>Marks, among the holders, a load whose highest value has just come.</summary>
    private const float NewHolder = -1;

    /// <summary>Follows each step of the floater.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Note(TRows rows, TStore all, TTable table, int index, PeakWindows windows, int step)
    {
        TTable entry = LineStep.Entry(table, index);
        TTable head = table.Skip((int)entry[LinkEntry.LineEntry]);
        TRows line = rows.Skip((int)entry[LinkEntry.LineRow]);
        TStore store = all.Skip((int)table[(int)entry[LinkEntry.PeakEntry] + PeakEntry.StoreRow]);
        var layout = PeakStore.Of(head, windows);
        int window = windows.Number(step);
        int place = windows.PlaceIn(step);
        TStore path = store.Skip(layout.Recording(window) + layout.SnapshotSize + place * PeakStore.PathSize);
        for (int row = 0; row < PeakStore.PathSize; row++)
        {
            path[row] = line[FairleadRow.Target + row];
        }

        if (place == 0)
        {
            NoteTravelGain(new LineView<T, TRows, TTable>(line, head), store.Skip(layout.Recording(window)));
        }

        if (place < windows.Steps - 1)
        {
            return;
        }

        TRows sections = rows.Skip((int)entry[LinkEntry.SectionRows]);
        TakePeaks(rows.Skip((int)entry[LinkEntry.RecordRow]), sections, store.Skip(layout.Latest), layout);
        int start = step - 2 * windows.Steps;
        for (int lane = 0; lane < T.Count; lane++)
        {
            File(new OneLane<T, TStore>(store, lane), layout, window, start, canRefine: start >= windows.FirstSettled);
        }

        TStore snapshot = store.Skip(layout.Recording(window + 1));
        TakeSnapshot(new LineView<T, TRows, TTable>(line, head), snapshot);
        snapshot[layout.HeldAtAnchor] = line[FairleadRow.HeldAtAnchor];
    }

    /// <summary>
    /// The recorder's maxima then start again from nothing, until <see cref="MergePeaks"/> puts them back.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void TakePeaks(TRows record, TRows sections, TStore peaks, PeakStore layout)
    {
        peaks[PeakRow.Sample] = record[LineRecord.PeakSample];
        peaks[PeakRow.SlackRecency] = record[LineRecord.RecencyAtPeak];
        peaks[PeakRow.Uplift] = record[LineRecord.AnchorUplift];
        peaks[PeakRow.Stations] = record[LineRecord.AnchorLoad];
        record[LineRecord.AnchorUplift] = 0f;
        record[LineRecord.AnchorLoad] = 0f;
        record[LineRecord.Statistics + RunningStatistics.Maximum] = 0f;
        for (int section = 0; section < layout.Sections; section++)
        {
            peaks[PeakRow.Stations + 1 + section] = sections[section * SectionRecord.Size + SectionRecord.Maximum];
            sections[section * SectionRecord.Size + SectionRecord.Maximum] = 0f;
        }
    }

    /// <summary>
    /// Gives the window the lowest candidate, if it is higher than the window there or holds the highest of another
    /// load.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void File(OneLane<T, TStore> store, PeakStore layout, int window, int start, bool canRefine)
    {
        OneLane<T, TStore> latest = store.Skip(layout.Latest);
        OneLane<T, TStore> highest = store.Skip(PeakStore.Coarse);
        OneLane<T, TStore> holders = store.Skip(layout.Holders);
        bool holdsLoad = false;
        for (int row = PeakRow.Uplift; row < layout.Top; row++)
        {
            holders[row] = latest[row] > highest[row] ? NewHolder : holders[row];
            holdsLoad |= holders[row] == NewHolder;
        }

        layout.Merge(latest, highest);
        int lowest = LowestFreeSlot(store, layout);
        bool isKept =
            canRefine
            && lowest > 0
            && (holdsLoad || latest[layout.Top] > store[lowest + CandidateRow.Peaks + layout.Top]);
        for (int row = PeakRow.Uplift; row < layout.Top; row++)
        {
            holders[row] = holders[row] == NewHolder ? (isKept ? lowest : 0) : holders[row];
        }

        if (!isKept)
        {
            return;
        }

        OneLane<T, TStore> candidate = store.Skip(lowest);
        candidate[CandidateRow.Start] = start;
        latest.CopyTo(candidate.Skip(CandidateRow.Peaks), layout.PeakSize);
        store
            .Skip(layout.Recording(window - 1))
            .CopyTo(candidate.Skip(layout.CandidateSnapshot), layout.SnapshotSize + layout.WindowSize);
        store
            .Skip(layout.Recording(window) + layout.SnapshotSize)
            .CopyTo(candidate.Skip(layout.CandidatePath + layout.WindowSize), layout.WindowSize);
    }

    /// <returns>Its first row, or 0 if every candidate holds the highest of some load.</returns>
    [MethodImpl(Compile.Inline)]
    private static int LowestFreeSlot(OneLane<T, TStore> store, PeakStore layout)
    {
        int lowest = 0;
        float lowestPeak = float.MaxValue;
        for (int index = 0; index < PeakStore.Candidates; index++)
        {
            int candidate = layout.Candidate(index);
            float peak = store[candidate + CandidateRow.Peaks + layout.Top];
            if (peak < lowestPeak && !HoldsLoad(store.Skip(layout.Holders), candidate, layout))
            {
                lowestPeak = peak;
                lowest = candidate;
            }
        }

        return lowest;
    }

    [MethodImpl(Compile.Inline)]
    private static bool HoldsLoad(OneLane<T, TStore> holders, int candidate, PeakStore layout)
    {
        bool holds = false;
        for (int row = PeakRow.Uplift; row < layout.Top; row++)
        {
            holds |= holders[row] == candidate;
        }

        return holds;
    }

    [MethodImpl(Compile.Hot)]
    private static void TakeSnapshot(LineView<T, TRows, TTable> line, TStore snapshot)
    {
        for (int index = 0; index <= line.Segments; index++)
        {
            TStore kept = snapshot.Skip(index * SnapshotRow.Size);
            LaneVector<T>.Load(line.Node(index), NodeRow.Displacement).Store(kept, SnapshotRow.Displacement);
            LaneVector<T>.Load(line.Node(index), NodeRow.Travel).Store(kept, SnapshotRow.Travel);
            kept[SnapshotRow.MeanStrain] = line.Extra(index)[ExtraRow.MeanStrain];
        }
    }

    /// <summary>
    /// One step after a snapshot. Over a whole step of the floater, the mesh's own jolts mostly cancel.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void NoteTravelGain(LineView<T, TRows, TTable> line, TStore snapshot)
    {
        for (int index = 0; index <= line.Segments; index++)
        {
            TStore kept = snapshot.Skip(index * SnapshotRow.Size);
            LaneVector<T> gain =
                LaneVector<T>.Load(line.Node(index), NodeRow.Travel) - LaneVector<T>.Load(kept, SnapshotRow.Travel);
            gain.Store(kept, SnapshotRow.TravelGain);
        }
    }
}
