using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Lines;

/// <summary>Table entries of a quasi-static line, from its <see cref="LineEntry.BodyPlace"/>.</summary>
internal static class QuasiStaticEntry
{
    /// <summary>The resting fairlead, from the point of the seabed under the anchor, m.</summary>
    public const int RestOffset = 0;
    public const int Length = RestOffset + 3;
    public const int KneeWidth = Length + 1;
    public const int FirstColumn = KneeWidth + 1;
    public const int ColumnsPerUnit = FirstColumn + 1;
    public const int LowestHeight = ColumnsPerUnit + 1;
    public const int RowsPerMetre = LowestHeight + 1;

    /// <summary>
    /// Then <see cref="QuasiStaticTables.Rows"/> × <see cref="QuasiStaticTables.Columns"/> of <see cref="CellEntry"/>.
    /// </summary>
    public const int Grid = RowsPerMetre + 1;
}

/// <summary>Table entries of a quasi-static line with its fairlead in one place. Forces are in N.</summary>
internal static class CellEntry
{
    public const int Horizontal = 0;
    public const int Vertical = Horizontal + 1;
    public const int AnchorLoad = Vertical + 1;
    public const int Uplift = AnchorLoad + 1;

    /// <summary>Then the <see cref="StationRow"/> of each section's top, without its peak.</summary>
    public const int Sections = Uplift + 1;
    public const int SectionSize = 4;

    [MethodImpl(Compile.Inline)]
    public static int Section(int index) => Sections + index * SectionSize;
}

/// <summary>
/// Tabulates a line's catenary pull against its chord and the fairlead's height. Columns are even in
/// e / (|e| + knee), with e the chord less the length, which crowds them where the line comes taut.
/// </summary>
internal static class QuasiStaticTables
{
    public const int Columns = 192;
    public const int Rows = 13;

    /// <summary>A grid takes a third of a second, and the variants of one storm mostly have the same lines.</summary>
    private static readonly ConditionalWeakTable<IReadOnlyList<LineSection>, Grid> LastGrids = [];

    /// <param name="heightRange">How far the fairlead may rise or fall, m.</param>
    /// <returns>The index of the line's first entry.</returns>
    public static int Add(TableBuilder table, MooringLine line, Vector3D fairlead, Water water, double heightRange)
    {
        Vector3D foot = line.Anchor with { Z = line.FloorUnder(line.Anchor, water) };
        Vector3D offset = fairlead - foot;
        Vector3D direction = HangingLine.Of(line, fairlead, water).Direction;
        double length = line.Length;
        double knee = 0.04 * length;
        double Crowd(double chord) => (chord - length) / (Math.Abs(chord - length) + knee);

        // The resting point lies on the grid, so an unloaded system is in equilibrium exactly.
        double shortest = Crowd(0.4 * offset.Length);
        double columnWidth = (Crowd(1.2 * Math.Max(length, offset.Length)) - shortest) / (Columns - 1);
        double firstColumn =
            Crowd(offset.Length) - columnWidth * Math.Ceiling((Crowd(offset.Length) - shortest) / columnWidth);
        double rowHeight = Math.Min(heightRange, 0.95 * (fairlead.Z - line.FloorUnder(fairlead, water))) / (Rows / 2);
        double lowestHeight = offset.Z - rowHeight * (Rows / 2);

        int cellSize = CellEntry.Section(line.Sections.Count);
        int head = table.Reserve(LineEntry.Size);
        int first = table.Reserve(QuasiStaticEntry.Grid + cellSize * Rows * Columns);
        table.Set(head + LineEntry.SectionCount, line.Sections.Count);
        table.Set(head + LineEntry.BodyPlace, first - head);
        table.Set(first + QuasiStaticEntry.RestOffset, offset);
        table.Set(first + QuasiStaticEntry.Length, length);
        table.Set(first + QuasiStaticEntry.KneeWidth, knee);
        table.Set(first + QuasiStaticEntry.FirstColumn, firstColumn);
        table.Set(first + QuasiStaticEntry.ColumnsPerUnit, 1 / columnWidth);
        table.Set(first + QuasiStaticEntry.LowestHeight, lowestHeight);
        table.Set(first + QuasiStaticEntry.RowsPerMetre, 1 / rowHeight);
        var key = new GridKey(line.Anchor, fairlead, water, heightRange);
        if (LastGrids.TryGetValue(line.Sections, out Grid? last) && last.Key == key)
        {
            table.Set(first + QuasiStaticEntry.Grid, last.Cells);
            return head;
        }

        var cells = new double[cellSize * Rows * Columns];
        Parallel.For(0, Rows * Columns, Threads.Options, cell =>
        {
            double crowded = Math.Max(firstColumn + columnWidth * (cell % Columns), -0.999);
            double chord = Math.Max(0, length + knee * crowded / (1 - Math.Abs(crowded)));
            double height = lowestHeight + rowHeight * (cell / Columns);
            double span = Math.Sqrt(Math.Max(0, chord * chord - height * height));
            Vector3D top = foot + direction * span + Vector3D.UnitZ * Math.Min(height, chord);
            Cell(line, HangingLine.Of(line, top, water)).CopyTo(cells, cell * cellSize);
        });
        LastGrids.AddOrUpdate(line.Sections, new Grid(key, cells));
        table.Set(first + QuasiStaticEntry.Grid, cells);
        return head;
    }

    private static double[] Cell(MooringLine line, HangingLine hanging)
    {
        List<double> entries = [hanging.Shape.Horizontal, hanging.Shape.Vertical, hanging.AnchorLoad, hanging.Uplift];
        double from = 0;
        foreach (LineSection section in line.Sections)
        {
            SectionSurvey survey = SectionSurvey.Of(hanging, from, from + section.Length);
            from += section.Length;
            entries.AddRange(hanging.TensionBelow(from), survey.LeastTension, survey.Clearance, survey.Grounded);
        }

        return [.. entries];
    }

    private readonly record struct GridKey(Vector3D Anchor, Vector3D Fairlead, Water Water, double HeightRange);

    private sealed record Grid(GridKey Key, double[] Cells);
}
