using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>The tables that <c>drive</c> reads and writes.</summary>
internal static class MotionTable
{
    private static readonly string[] Headings = ["time_s", "x_m", "y_m", "z_m", "roll_deg", "pitch_deg", "yaw_deg"];

    public static Motion Read(string path, Action<string> warn)
    {
        TextTable table = TextTable.Read(path);
        int?[] columns = [.. Headings.Select((heading, index) => index < 4 ? table.Require(heading) : table.Find(heading))];
        foreach (int unused in table.Columns.Where(column => !columns.Contains(column) && table.Name(column).Length > 0))
        {
            // Passing over a rotation in other units would change the answer.
            string heading = TextFile.Quote(table.Header.Cells[unused]);
            if (Headings[4..].FirstOrDefault(rotation => table.Name(unused).StartsWith(rotation[..3], StringComparison.Ordinal)) is { } meant)
            {
                throw table.Error($"unknown column {heading}. Did you mean {meant}?");
            }

            warn($"{path}: the column {heading} is not used.");
        }

        double[] times = table.Times(columns[0]!.Value);
        return new Motion(times, [.. columns[1..].Select((column, freedom) => column is null
            ? new double[times.Length]
            : [.. table.Column(column.Value).Select(value => freedom < 3 ? value : double.DegreesToRadians(value))])]);
    }

    /// <param name="tensions">N, for each line.</param>
    public static void WriteTensions(string path, Case system, double[] times, double[][] tensions) => CsvFile.Write(
        path,
        system.Lines.Select(line => $"line_{line.Name}_tension_kN").Prepend("time_s"),
        times.Select((time, row) => tensions.Select(line => (object)CsvFile.Rounded(line[row] / 1000)).Prepend(time)));
}
