using System.Runtime.CompilerServices;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>
/// Keeps what happens to a line, step by step. <c>link</c> starts at its <see cref="LinkRow"/>, <c>record</c> at its
/// <see cref="LineRecord"/>, and <c>line</c> at its <see cref="FairleadRow"/>.
/// </summary>
internal static class LineRecorder<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    /// <summary>
    /// Silences a line that broke in an earlier step, and notes whether it breaks in this one. Nothing breaks in the
    /// transient.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static void Break(TRows link, TRows line, TTable entry, TTable sections, int sectionCount, Moment moment)
    {
        T broken = link[LinkRow.BrokenStep];
        for (int row = FairleadRow.Force; row < FairleadRow.Scratch; row++)
        {
            line[row] = T.IfLess(0f, broken, 0f, line[row]);
        }

        for (int row = FairleadRow.Stations; row < FairleadRow.Station(sectionCount + 1); row++)
        {
            line[row] = T.IfLess(0f, broken, 0f, line[row]);
        }

        T utilisation = moment.Step >= entry[LinkEntry.BreakStep] ? 2f : 0f;
        for (int section = 0; section < sectionCount && moment.Sample >= 0; section++)
        {
            utilisation = T.Max(
                utilisation,
                line[FairleadRow.Station(section + 1) + StationRow.Peak]
                    * sections[section * SectionEntry.Size + SectionEntry.InverseStrength]
            );
        }

        link[LinkRow.BrokenStep] = T.IfLess(0f, broken, broken, T.IfLess(1f, utilisation, (float)moment.Step, 0f));
    }

    /// <param name="waveSteps">Steps in a wave period. Slack within half of that of the last is the same event.</param>
    [MethodImpl(Compile.Hot)]
    public static void RecordLine(TRows record, TRows line, int sectionCount, float waveSteps, int sample)
    {
        TRows fairlead = line.Skip(FairleadRow.Station(sectionCount));
        T stretch = line[FairleadRow.LeastStretch];
        T recency = T.Max(record[LineRecord.SlackRecency] - 1f, 0f);
        record[LineRecord.SlackEvents] += T.IfLess(stretch, 0f, T.IfLess(recency, 0.5f * waveSteps, 1f, 0f), 0f);
        recency = T.IfLess(stretch, 0f, waveSteps, recency);
        record[LineRecord.SlackRecency] = recency;
        T highest = record[LineRecord.Statistics + RunningStatistics.Maximum];
        record[LineRecord.RecencyAtPeak] = T.IfLess(
            highest,
            fairlead[StationRow.Peak],
            recency,
            record[LineRecord.RecencyAtPeak]
        );
        record[LineRecord.PeakSample] = T.IfLess(
            highest,
            fairlead[StationRow.Peak],
            (float)sample,
            record[LineRecord.PeakSample]
        );
        record[LineRecord.CoarsePeak] = T.Max(record[LineRecord.CoarsePeak], fairlead[StationRow.Peak]);
        record[LineRecord.BlockPeak] = T.Max(record[LineRecord.BlockPeak], fairlead[StationRow.Peak]);
        record[LineRecord.AnchorLoad] = T.Max(
            record[LineRecord.AnchorLoad],
            line[FairleadRow.Stations + StationRow.Peak]
        );
        record[LineRecord.AnchorUplift] = T.Max(record[LineRecord.AnchorUplift], line[FairleadRow.Uplift]);
        RunningStatistics.AddUnless<T, TRows>(
            line.Skip(FairleadRow.IsBroken),
            record.Skip(LineRecord.Statistics),
            fairlead.Skip(StationRow.Tension),
            fairlead.Skip(StationRow.Peak),
            line.Skip(FairleadRow.Trough),
            sample
        );
    }

    [MethodImpl(Compile.Hot)]
    public static void RecordSections(TRows sections, TRows line, int sectionCount, int sample)
    {
        for (int index = 0; index < sectionCount; index++)
        {
            TRows station = line.Skip(FairleadRow.Station(index + 1));
            TRows section = sections.Skip(index * SectionRecord.Size);
            section[SectionRecord.Maximum] = T.Max(section[SectionRecord.Maximum], station[StationRow.Peak]);
            RunningStatistics.Accumulate(section.Skip(SectionRecord.Sum), station[StationRow.Tension]);
        }
    }

    /// <summary>Follows a survey of the line. One that has broken keeps what it had.</summary>
    [MethodImpl(Compile.Hot)]
    public static void RecordSurvey(TRows record, TRows sections, TRows line, int sectionCount, int sample)
    {
        T broken = line[FairleadRow.IsBroken];
        T grounded = 0f;
        for (int index = 0; index < sectionCount; index++)
        {
            TRows station = line.Skip(FairleadRow.Station(index + 1));
            TRows section = sections.Skip(index * SectionRecord.Size);
            Lower(section.Skip(SectionRecord.LeastTension), station[StationRow.LeastTension], broken, sample);
            Lower(section.Skip(SectionRecord.LeastClearance), station[StationRow.Clearance], broken, sample);
            T aground = T.IfLess(0f, broken, 0f, station[StationRow.Grounded]);
            section[SectionRecord.MostGrounded] = T.Max(section[SectionRecord.MostGrounded], aground);
            grounded += aground;
        }

        Lower(record.Skip(LineRecord.LeastGrounded), grounded, broken, sample);
    }

    [MethodImpl(Compile.Hot)]
    public static void CountCycles(TRows rows, TRows line, TTable table, TTable sections, int sectionCount, int sample)
    {
        for (int index = 0; index < sectionCount; index++)
        {
            TTable section = sections.Skip(index * SectionEntry.Size);
            if (section[SectionEntry.StressScale] > 0)
            {
                CycleCounter.Add<T, TRows, TTable>(
                    rows.Skip((int)section[SectionEntry.CounterRow]),
                    line.Skip(FairleadRow.Scratch),
                    line.Skip(FairleadRow.IsBroken),
                    line.Skip(FairleadRow.Station(index + 1) + StationRow.Tension),
                    section[SectionEntry.StressScale],
                    table.Skip((int)section[SectionEntry.PowersEntry]),
                    sample
                );
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void Lower(TRows least, T value, T broken, int sample) =>
        least[0] = T.IfLess(0f, broken, least[0], sample == 0 ? value : T.Min(least[0], value));
}
