using System.Runtime.CompilerServices;
using MooringSim.Hydro;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>
/// Takes one seed through many steps of the floater, with all its state on the chip and a thread for each segment.
/// It does what <see cref="FloaterStep"/> and <see cref="LineStep"/> do in turn.
/// </summary>
internal readonly struct StormTeam(StormClock clock, StormPlaces places, int firstStep, int steps) : ITeamKernel
{
    [MethodImpl(Compile.Inline)]
    public void Run<TTeam, TRows, TChip, TTable>(TTeam team, TRows rows, TChip chip, TTable table)
        where TTeam : struct, ITeam
        where TRows : struct, IRows<SingleLane, TRows>
        where TChip : struct, IRows<SingleLane, TChip>
        where TTable : struct, ITable<TTable>
    {
        TRows storedHull = rows.Skip((int)table[FloaterEntry.HullRow]);
        TChip hull = chip.Skip(places.StateRows);
        TTable hullEntry = table.Skip((int)table[FloaterEntry.HullEntry]);
        TChip series = HullLoads<SingleLane, TChip, TTable>.Series(hull, hullEntry);
        var turns = new Turns(team.Rank, team.Size);
        turns.Copy(rows, chip, places.StateRows);
        turns.Copy(storedHull, hull, places.HullRows);

        int line = (int)table[places.ThreadsEntry + 2 * team.Rank];
        TTable link = LineStep.Entry(table, line);
        var thread = new SegmentThread<TChip, TTable>(
            new(chip.Skip((int)link[LinkEntry.LineRow]), table.Skip((int)link[LinkEntry.LineEntry])),
            (int)table[places.ThreadsEntry + 2 * team.Rank + 1],
            chip.Skip(places.Notes + SegmentNotes.Rows * team.Rank)
        );
        team.Meet();
        int step = firstStep;
        do
        {
            Moment moment = clock.At(step);
            clock.SampleSea<SingleLane, TRows, TChip, TTable>(rows, hull, hullEntry, moment, turns);
            team.Meet();
            HullLoads<SingleLane, TChip, TTable>.MixChannels(hull, hullEntry, turns);
            thread.FeelWaves(series);
            team.Meet();
            MoveFloater(team, chip, table, hullEntry, moment);

            var lineStep = new LineStep(moment, clock.Windows);
            if (thread.Leads)
            {
                lineStep.Prepare<SingleLane, TChip, TTable>(chip, hull, table, line);
            }

            thread.Advance(team, places.MostSteps);
            if (thread.Leads)
            {
                lineStep.Finish<SingleLane, TChip, TRows, TTable>(chip, rows, table, line);
            }

            team.Meet();
        } while (++step < firstStep + steps);

        turns.Copy(chip, rows, places.StateRows);
        turns.Copy(hull, storedHull, places.HullRows);
    }

    [MethodImpl(Compile.Inline)]
    private void MoveFloater<TTeam, TChip, TTable>(
        TTeam team,
        TChip chip,
        TTable table,
        TTable hullEntry,
        Moment moment
    )
        where TTeam : struct, ITeam
        where TChip : struct, IRows<SingleLane, TChip>
        where TTable : struct, ITable<TTable>
    {
        TChip hull = chip.Skip(places.StateRows);
        TChip sums = chip.Skip(places.Sums);
        if (team.Rank == 0)
        {
            HullLoads<SingleLane, TChip, TTable>.Compute(hull, hullEntry, moment.Ramp);
        }

        team.Meet();
        if (team.Rank < StormPlaces.Summers)
        {
            TChip own = sums.Skip(6 * team.Rank);
            LaneVector<SingleLane>.Zero.Store(own, 0);
            LaneVector<SingleLane>.Zero.Store(own, 3);
            SpreadLoads<SingleLane, TChip, TTable>.Add(
                hull,
                hullEntry,
                moment.Ramp,
                new(team.Rank, StormPlaces.Summers),
                own
            );
        }

        team.Meet();
        for (int row = team.Rank; team.Rank < 6 && row < 6 * StormPlaces.Summers; row += 6)
        {
            hull[HullRow.Load + team.Rank] += sums[row];
        }

        team.Meet();
        if (team.Rank == 0)
        {
            new FloaterStep(clock, moment).Move<SingleLane, TChip, TTable>(chip, hull, table);
        }

        team.Meet();
    }
}
