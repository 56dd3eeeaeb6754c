using System.Runtime.CompilerServices;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>
/// Does <see cref="RefinePeak.LastStage"/> with a team for each line, and the finer line on the chip.
/// </summary>
/// <param name="linesEntry">Where the table lists the lines, one for each item.</param>
internal readonly struct PeakTeam(StormClock clock, int linesEntry) : ITeamKernel
{
    [MethodImpl(Compile.Inline)]
    public void Run<TTeam, TRows, TChip, TTable>(TTeam team, TRows rows, TChip chip, TTable table)
        where TTeam : struct, ITeam
        where TRows : struct, IRows<SingleLane, TRows>
        where TChip : struct, IRows<SingleLane, TChip>
        where TTable : struct, ITable<TTable>
    {
        var replay = new PeakReplay<SingleLane, TRows, TTable>(rows, table, (int)table[linesEntry + team.Item], clock);

        // An idle team takes one step and keeps nothing, since leaving early would make its meetings conditional.
        int steps = replay.IsBusy ? replay.Steps : 1;
        int rowCount = (int)replay.Entry[PeakEntry.FineRowCount];
        TTable head = table.Skip((int)replay.Entry[PeakEntry.FineEntry]);
        TChip series = chip.Skip(rowCount);
        TChip notes = series.Skip((int)replay.Entry[PeakEntry.SeriesRows] + SegmentNotes.Rows * team.Rank);
        var thread = new SegmentThread<TChip, TTable>(new(chip, head), team.Rank, notes);
        var turns = new Turns(team.Rank, team.Size);
        int lineSteps = (int)head[LineEntry.Steps];
        turns.Copy(rows.Skip((int)replay.Entry[PeakEntry.FineRow]), chip, rowCount);
        int step = 1;
        do
        {
            replay.SampleWaves(series, step, turns);
            team.Meet();
            thread.FeelWaves(series);
            if (thread.Leads)
            {
                replay.Aim(chip, step);
            }

            thread.Advance(team, lineSteps);
            if (thread.Leads)
            {
                replay.Record(chip, step);
            }
        } while (++step <= steps);

        if (thread.Leads)
        {
            replay.Conclude();
        }
    }
}
