using System.Runtime.CompilerServices;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>
/// Takes one finer line per item through a stage of its next window. Each stage is a launch, so that none keeps a
/// GPU for long.
/// </summary>
internal readonly struct RefinePeak(StormClock clock, int stage) : IKernel
{
    /// <summary>
    /// The line is laid on the snapshot in stage 0. In these, it sags from those straight segments into its own
    /// equilibrium.
    /// </summary>
    public const int SettlingStages = 4;

    /// <summary>It follows the fairlead through the window.</summary>
    public const int LastStage = SettlingStages + 1;

    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        if (LineStep.Entry(table, item)[LinkEntry.PeakEntry] == 0)
        {
            return;
        }

        var replay = new PeakReplay<T, TRows, TTable>(rows, table, item, clock);
        if (stage == 0)
        {
            PeakStart<T, TRows, TTable>.Begin(replay);
        }
        else if (replay.IsBusy && stage < LastStage)
        {
            PeakStart<T, TRows, TTable>.Settle(replay, setsMoving: stage == SettlingStages);
        }
        else if (replay.IsBusy)
        {
            Follow(rows, table, replay);
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void Follow<T, TRows, TTable>(TRows rows, TTable table, PeakReplay<T, TRows, TTable> replay)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        var place = new RigPlace(
            (int)replay.Entry[PeakEntry.FineRow],
            (int)replay.Entry[PeakEntry.FineEntry],
            group: 0
        );
        for (int step = 1; step <= replay.Steps; step++)
        {
            replay.SampleWaves(replay.FineSeries, step, Turns.All);
            LineRig<T, TRows, TTable>.FeelWaves(rows, table, place, replay.FineSeries);
            replay.Aim(replay.Fine.Rows, step);
            LineRig<T, TRows, TTable>.Advance(rows, table, place, isStart: false);
            replay.Record(replay.Fine.Rows, step);
        }

        replay.Conclude();
    }
}
