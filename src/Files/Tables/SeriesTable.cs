namespace MooringSim.Files;

/// <summary>Reads tension series at even steps of time.</summary>
internal static class SeriesTable
{
    /// <returns>The step in s, and each column of tensions in kN.</returns>
    public static (double Step, (string Name, double[] Values)[] Columns) Read(string path, Action<string> warn)
    {
        TextTable table = TextTable.Read(path);
        int time = table.Find("time", "t", "t s", "tid", "tid s") ?? table.Require("time_s");
        double[] times = table.Times(time);
        double step = (times[^1] - times[0]) / (times.Length - 1);
        if (Enumerable.Range(1, times.Length - 1).FirstOrDefault(row => Math.Abs((times[row] - times[row - 1]) / step - 1) > 0.2) is > 0 and int uneven)
        {
            throw table.Error(uneven, time, $"expected even steps of {step:G4} s, but this one is {times[uneven] - times[uneven - 1]:G4} s.");
        }

        // Where some headings name a unit of force, the other columns hold something else, such as motions.
        int[] named = [.. table.Columns.Where(column => column != time && table.Name(column).Length > 0)];
        int[] forces = [.. named.Where(column => MaximaTable.NamesForceUnit(table, column))];
        int[] used = forces.Length > 0 ? forces : [.. named.Where(table.HasNumbers)];
        foreach (int unused in named.Except(used))
        {
            warn($"{path}: the column {TextFile.Quote(table.Header.Cells[unused])} is not used, as its heading does not end in kN, MN or N.");
        }

        return used.Length > 0
            ? (step, [.. used.Select(column => (table.Header.Cells[column], MaximaTable.Tensions(table, column, warn)))])
            : throw table.Error("expected a column of tensions beside the time.");
    }
}
