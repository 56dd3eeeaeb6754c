using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Simulation;

/// <summary>
/// Puts the highest loads among the results of one line per item. Each is the finer line's, plus whatever the coupled
/// run reached beyond the windows that were refined. A window that is only one of many like peaks thus adds nothing,
/// and one that could not be refined gets the correction of the others.
/// </summary>
internal readonly struct MergePeaks(StormClock clock) : IKernel
{
    /// <summary>Of the fairlead's tension. A maximum with a larger part that was not refined is flagged.</summary>
    private const float LargestUnrefined = 0.01f;

    [MethodImpl(Compile.Hot)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        TTable entry = LineStep.Entry(table, item);
        if (entry[LinkEntry.PeakEntry] == 0)
        {
            return;
        }

        var replay = new PeakReplay<T, TRows, TTable>(rows, table, item, clock);
        PeakStore layout = replay.Layout;
        TRows record = rows.Skip((int)entry[LinkEntry.RecordRow]);
        TRows peaks = replay.Store.Skip(layout.Latest);
        for (int lane = 0; lane < T.Count; lane++)
        {
            float unrefined = Combine(new OneLane<T, TRows>(replay.Store, lane), layout);
            bool isFlagged = replay.HasPeaks(lane) && unrefined > LargestUnrefined * peaks.GetLane(layout.Top, lane);
            record.SetLane(LineRecord.IsUnrefined, lane, isFlagged ? 1 : 0);
        }

        record[LineRecord.PeakSample] = peaks[PeakRow.Sample];
        record[LineRecord.RecencyAtPeak] = peaks[PeakRow.SlackRecency];
        record[LineRecord.AnchorUplift] = peaks[PeakRow.Uplift];
        record[LineRecord.AnchorLoad] = peaks[PeakRow.Stations];
        record[LineRecord.Statistics + RunningStatistics.Maximum] = peaks[layout.Top];
        TRows sections = rows.Skip((int)entry[LinkEntry.SectionRows]);
        for (int section = 0; section < layout.Sections; section++)
        {
            sections[section * SectionRecord.Size + SectionRecord.Maximum] = peaks[PeakRow.Stations + 1 + section];
        }
    }

    /// <summary>Leaves the maxima in the rows of the window at hand.</summary>
    /// <returns>The largest part of any that was not refined, N.</returns>
    [MethodImpl(Compile.Hot)]
    private static float Combine<T, TRows>(OneLane<T, TRows> store, PeakStore layout)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
    {
        OneLane<T, TRows> coarse = store.Skip(PeakStore.Coarse);
        OneLane<T, TRows> covered = store.Skip(layout.CoarseOfRefined);
        OneLane<T, TRows> refined = store.Skip(layout.Refined);
        OneLane<T, TRows> maxima = store.Skip(layout.Latest);

        int source = coarse[layout.Top] > covered[layout.Top] ? PeakStore.Coarse : layout.Refined;
        store.Skip(source).CopyTo(maxima, PeakRow.Uplift);

        float unrefined = 0;
        for (int row = PeakRow.Uplift; row < layout.PeakSize; row++)
        {
            float beyond = coarse[row] - covered[row];
            maxima[row] = refined[row] + beyond;
            unrefined = Math.Max(unrefined, beyond);
        }

        return unrefined;
    }
}
