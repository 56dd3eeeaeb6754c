using MooringSim.Reliability;

namespace MooringSim.Files;

/// <summary>Reads a hindcast or buoy record: time, significant height, a period and, if present, the wind at 10 m.</summary>
internal static class MetoceanTable
{
    private static readonly string[] Heights = ["hs", "hm0", "wvht", "swh", "vhm0", "significant wave height", "significant height", "signifikant bølgehøyde"];
    private static readonly string[] PeakPeriods = ["tp", "dpd", "pp1d", "vtpk", "peak period", "peak wave period", "topperiode"];
    private static readonly string[] MeanPeriods = ["tz", "tm02", "tm2", "apd", "vtm02", "zero up crossing period", "zero crossing period"];
    private static readonly string[] Winds = ["wind speed 10m", "w10", "ws10", "wspd", "wind speed", "wind", "vind", "vindhastighet"];
    private static readonly string[] MissingWords = ["", "nan", "na", "n/a", "#n/a", "mm", "null", "-", "--"];
    private static readonly double[] MissingCodes = [99, 99.9, 99.99, 999, 999.9, 9999, 99999, -9, -99, -99.9, -999, -999.9, -9999, -32767, -32768];

    public static MetoceanRecord Read(string path, Action<string> warn)
    {
        TextTable table = TextTable.Read(path);
        int? Find(string[] names, params string[] units) => table.Find([.. names.SelectMany(name => units.Select(unit => $"{name} {unit}").Prepend(name))]);
        InputException Lack(string what, IEnumerable<string> names) => table.Error($"found no column of {what}. Head it with one of: {string.Join(", ", names)}.");
        int height = Find(Heights, "m") ?? throw Lack("significant wave height in m", Heights);
        int? peak = Find(PeakPeriods, "s", "sec");
        int period = peak ?? Find(MeanPeriods, "s", "sec") ?? throw Lack("wave period in s", PeakPeriods.Concat(MeanPeriods));
        DateTime[] times = TimeColumn.Read(table);
        (double[] heights, double[] periods) = (Values(table, height, 35), Values(table, period, 60));
        double[]? winds = Find(Winds, "m s") is { } wind ? Values(table, wind, 98) : null;
        List<Observation> rows = [];
        int repeated = 0;
        foreach (int row in Enumerable.Range(0, times.Length).OrderBy(row => times[row]))
        {
            var observation = new Observation(times[row], heights[row], periods[row], winds?[row] ?? double.NaN);
            if (rows.Count == 0 || rows[^1].Time != observation.Time)
            {
                rows.Add(observation);
            }
            else if (++repeated > Math.Max(2, times.Length / 100))
            {
                throw table.Error(row, height, "many rows share a time. Expected one place, with the hour in each date.");
            }
        }

        if (repeated > 0)
        {
            warn($"{path}: {repeated} rows repeat the time of an earlier row and are left out.");
        }

        return new MetoceanRecord(Path.GetFileNameWithoutExtension(path), rows, peak is not null);
    }

    private static double[] Values(TextTable table, int column, double most) => [.. table.Column(column, cell => MissingWords.Contains(cell, StringComparer.OrdinalIgnoreCase)).Select((value, row) =>
        MissingCodes.Contains(value) || value > 1e19 ? double.NaN
        : value < 0 || value > most ? throw table.Error(row, column, $"expected 0 to {most}, or a code for a missing value such as 99 or -999, but found {value}.")
        : value)];
}
