using System.Runtime.CompilerServices;
using MooringSim.Hydro;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>
/// Brings one line per item to where the floater has just moved, and hands back its load. The first of some lines that
/// junctions join does so for them all.
/// </summary>
internal readonly struct LineStep(Moment moment, PeakWindows windows) : IKernel
{
    /// <summary>A wave has at least thirty steps, so these miss under 3 % of a swing.</summary>
    private const int StepsPerSurvey = 2;

    [MethodImpl(Compile.Hot)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        TTable entry = Entry(table, item);
        if (entry[LinkEntry.LeadsGroup] == 0)
        {
            return;
        }

        TRows hull = rows.Skip((int)table[FloaterEntry.HullRow]);
        TRows series = HullLoads<T, TRows, TTable>.Series(hull, table.Skip((int)table[FloaterEntry.HullEntry]));
        for (int line = item; line >= 0; line = (int)Entry(table, line)[LinkEntry.NextInGroup])
        {
            Prepare<T, TRows, TTable>(rows, hull, table, line);
        }

        var place = new RigPlace(
            (int)entry[LinkEntry.LineRow],
            (int)entry[LinkEntry.LineEntry],
            (int)entry[LinkEntry.GroupEntry]
        );
        if (entry[LinkEntry.IsQuasiStatic] > 0)
        {
            QuasiStaticLine<T, TRows, TTable>.Advance(rows.Skip(place.Row), table.Skip(place.Entry));
        }
        else
        {
            LineRig<T, TRows, TTable>.FeelWaves(rows, table, place, series);
            LineRig<T, TRows, TTable>.Advance(rows, table, place, isStart: moment.Step == 0);
        }

        for (int line = item; line >= 0; line = (int)Entry(table, line)[LinkEntry.NextInGroup])
        {
            Finish<T, TRows, TRows, TTable>(rows, rows, table, line);
        }
    }

    [MethodImpl(Compile.Inline)]
    public static TTable Entry<TTable>(TTable table, int line)
        where TTable : struct, ITable<TTable> => table.Skip(FloaterEntry.Links + line * LinkEntry.Size);

    /// <summary>Gives a line its target and its current.</summary>
    [MethodImpl(Compile.Hot)]
    public void Prepare<T, TRows, TTable>(TRows rows, TRows hull, TTable table, int index)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        TTable entry = Entry(table, index);
        TRows line = rows.Skip((int)entry[LinkEntry.LineRow]);
        line[FairleadRow.IsBroken] = T.Min(rows[FloaterRow.Link(index) + LinkRow.BrokenStep], 1f);
        if (entry[LinkEntry.HasFairlead] > 0)
        {
            Fairleads<T, TRows, TTable>.Aim(rows, hull, line, table, entry);
        }

        if (entry[LinkEntry.IsQuasiStatic] > 0)
        {
            return;
        }

        TTable head = table.Skip((int)entry[LinkEntry.LineEntry]);
        TRows current = hull.Skip(HullRow.Current);
        T share = current[FlowRow.Scale] * moment.Ramp;
        line[FairleadRow.CurrentFactor] = current[FlowRow.Turn] * share;
        line[FairleadRow.CurrentFactor + 1] = current[FlowRow.Turn + 1] * share;
        line[FairleadRow.LeastCreep] =
            moment.Sample < 0 ? head[LineEntry.Step] * table[FloaterEntry.TransientCreep] : 0f;
    }

    /// <summary>Hands back a line's load, and records what it went through.</summary>
    /// <param name="store">All the seed's rows, of which <paramref name="rows"/> may be a copy of the first.</param>
    [MethodImpl(Compile.Hot)]
    public void Finish<T, TRows, TStore, TTable>(TRows rows, TStore store, TTable table, int index)
        where TStore : struct, IRows<T, TStore>
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        TTable entry = Entry(table, index);
        TRows link = rows.Skip(FloaterRow.Link(index));
        TRows line = rows.Skip((int)entry[LinkEntry.LineRow]);
        int sectionCount = (int)table[(int)entry[LinkEntry.LineEntry] + LineEntry.SectionCount];
        if (entry[LinkEntry.CanBreak] > 0)
        {
            TTable sections = table.Skip((int)entry[LinkEntry.SectionEntries]);
            LineRecorder<T, TRows, TTable>.Break(link, line, entry, sections, sectionCount, moment);
        }

        if (entry[LinkEntry.HasFairlead] > 0)
        {
            Fairleads<T, TRows, TTable>.HandBack(rows, link, line, table, entry);
        }

        link[LinkRow.FailedStep] = moment.NoteFailure(link[LinkRow.FailedStep], line[FairleadRow.Distress]);
        if (moment.Sample >= 0)
        {
            Record<T, TRows, TTable>(rows, line, table, entry, sectionCount);
        }

        if (entry[LinkEntry.PeakEntry] > 0 && moment.Step > 0)
        {
            PeakKeeper<T, TRows, TStore, TTable>.Note(rows, store, table, index, windows, moment.Step);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void Survey<T, TRows, TTable>(TRows line, TTable head, TTable entry)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        if (entry[LinkEntry.IsQuasiStatic] > 0)
        {
            QuasiStaticLine<T, TRows, TTable>.Survey(line, head);
        }
        else
        {
            LineSurvey<T, TRows, TTable>.Take(line, head);
        }
    }

    [MethodImpl(Compile.Inline)]
    private void Record<T, TRows, TTable>(TRows rows, TRows line, TTable table, TTable entry, int sectionCount)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        TRows record = rows.Skip((int)entry[LinkEntry.RecordRow]);
        TRows sections = rows.Skip((int)entry[LinkEntry.SectionRows]);
        LineRecorder<T, TRows, TTable>.RecordLine(
            record,
            line,
            sectionCount,
            table[FloaterEntry.WaveSteps],
            moment.Sample
        );
        LineRecorder<T, TRows, TTable>.RecordSections(sections, line, sectionCount, moment.Sample);
        if (moment.Sample % StepsPerSurvey == 0)
        {
            Survey<T, TRows, TTable>(line, table.Skip((int)entry[LinkEntry.LineEntry]), entry);
            LineRecorder<T, TRows, TTable>.RecordSurvey(record, sections, line, sectionCount, moment.Sample);
        }

        if (entry[LinkEntry.CountsCycles] > 0)
        {
            TTable counted = table.Skip((int)entry[LinkEntry.SectionEntries]);
            LineRecorder<T, TRows, TTable>.CountCycles(rows, line, table, counted, sectionCount, moment.Sample);
        }
    }
}
