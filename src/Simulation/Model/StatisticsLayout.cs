using MooringSim.Lanes;

namespace MooringSim.Simulation;

/// <summary>
/// Where a storm's statistics lie. They are one block of rows, apart from its state, and no force reads them.
/// </summary>
internal sealed class StatisticsLayout
{
    public StatisticsLayout(TableBuilder table, Case system)
    {
        Floater = table.ReserveRows(FloaterRecord.Size);
        Lines = [.. system.Lines.Select(_ => table.ReserveRows(LineRecord.Size))];
        Sections = [.. system.Sections.Select(_ => table.ReserveRows(SectionRecord.Size))];
        Counters =
        [
            .. system.Sections.Select(one =>
                one.Section.Type.Fatigue is null ? 0 : table.ReserveRows(CycleCounter.Size)
            ),
        ];
        End = table.RowCount;
        table.Set(FloaterEntry.RecordRow, Floater);
    }

    /// <summary>The first row of the <see cref="FloaterRecord"/>, and of the block.</summary>
    public int Floater { get; }

    public IReadOnlyList<int> Lines { get; }

    public IReadOnlyList<int> Sections { get; }

    /// <summary>For each section, the first row of its <see cref="CycleCounter"/>, or 0.</summary>
    public IReadOnlyList<int> Counters { get; }

    /// <summary>The first row after the block.</summary>
    public int End { get; }
}
