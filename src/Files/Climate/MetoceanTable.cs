using System.Text.RegularExpressions;
using MooringSim.Reliability;

namespace MooringSim.Files;

/// <summary>Reads a hindcast or buoy record: time, significant height, a period and, if present, the wind.</summary>
internal static partial class MetoceanTable
{
    private const double HighestWave = 35;
    private const double LongestPeriod = 60;
    private const double FastestWind = 98;
    private const int MostRowsNamed = 10;

    private static readonly string[] Heights =
    [
        "hs",
        "hm0",
        "wvht",
        "swh",
        "vhm0",
        "hsig",
        "wavehs",
        "significant wave height",
        "significant height",
        "sea surface wave significant height",
        "signifikant bølgehøyde",
    ];

    private static readonly string[] PeakPeriods =
    [
        "tp",
        "dpd",
        "pp1d",
        "vtpk",
        "wavetp",
        "peak period",
        "peak wave period",
        "topperiode",
    ];

    private static readonly string[] MeanPeriods =
    [
        "tz",
        "tm02",
        "tm2",
        "apd",
        "vtm02",
        "wavetz",
        "zero up crossing period",
        "zero crossing period",
        "mean zero crossing period",
    ];

    private static readonly string[] WindsAtTenMetres =
    [
        "wind speed 10m",
        "windspeed 10m",
        "w10",
        "ws10",
        "u10 speed",
        "si10",
    ];
    private static readonly string[] Winds = ["wspd", "wind speed", "windspeed", "wind", "vind", "vindhastighet"];
    private static readonly string[] MissingWords = ["", "nan", "na", "n/a", "#n/a", "mm", "null", "-", "--"];

    public static MetoceanRecord Read(string path, TableOptions options, DirectionConventions conventions = default)
    {
        bool isNetCdf = File.Exists(path) && ResultsReader.IsHdf5(path);
        TextTable table = isNetCdf ? NetCdfRecord.Read(path, options) : TextTable.Read(path, options);
        int height = Find(table, Heights) ?? throw MissingColumn(table, "significant wave height", Heights);
        int? peak = Find(table, PeakPeriods);
        int period = peak
            ?? Find(table, MeanPeriods)
            ?? throw MissingColumn(table, "wave period", [.. PeakPeriods, .. MeanPeriods]);
        int? windAtTen = Find(table, WindsAtTenMetres);
        int? wind = windAtTen ?? Find(table, Winds);

        List<ColumnRequest> requests =
        [
            Request(table, height, Dimension.Length, HighestWave),
            Request(table, period, Dimension.Time, LongestPeriod),
        ];
        if (wind is { } column)
        {
            requests.Add(Request(table, column, Dimension.Speed, FastestWind));
        }

        DateTime[] times = TimeColumn.Read(table);
        double[][] values = table.Read(requests);
        foreach ((int index, ColumnRequest request) in requests.Index())
        {
            BlankMissingCodes(table, request, values[index]);
        }

        int[] rows = InOrderOfTime(table, height, times);
        Observation[] observations =
        [
            .. rows.Select(row => new Observation(
                times[row],
                values[0][row],
                values[1][row],
                wind is null ? double.NaN : values[2][row]
            )),
        ];
        var directions = new DirectionColumns(table, IsMissing, conventions);
        directions.AddTo(observations, rows);
        int[] used = [.. TimeColumn.Of(table), .. requests.Select(request => request.Column), .. directions.Used];
        LeaveOutGlitches(table, rows, observations);
        return new MetoceanRecord(Path.GetFileNameWithoutExtension(path), observations, IsPeakPeriod: peak is not null)
        {
            IsWindHeightKnown = windAtTen is not null || wind is null,
            UnusedColumns =
            [
                .. table
                    .Columns.Except(used)
                    .Select(column => table.Headings[column].Text)
                    .Where(heading => heading.Length > 0),
            ],
        };
    }

    /// <summary>A hindcast of several places numbers them, as in significant_wave_height_0.</summary>
    private static int? Find(TextTable table, string[] names)
    {
        if (table.Find(names) is { } exact)
        {
            return exact;
        }

        int[] numbered =
        [
            .. table.Columns.Where(column => names.Contains(PlaceNumber().Replace(table.Headings[column].Name, ""))),
        ];
        if (numbered.Length > 1)
        {
            throw table.Error($"the columns {table.Listed(numbered)} are of several places. Keep one.");
        }

        return numbered.Length == 1 ? numbered[0] : null;
    }

    [GeneratedRegex(" [0-9]+$")]
    private static partial Regex PlaceNumber();

    private static InputException MissingColumn(TextTable table, string what, string[] names) =>
        table.Error($"found no column of {what}. Head it with one of: {string.Join(", ", names)}.");

    private static ColumnRequest Request(TextTable table, int column, Dimension dimension, double most) =>
        table.Measured(column, dimension) with
        {
            Most = most,
            IsMissing = IsMissing,
        };

    private static bool IsMissing(string cell) => MissingWords.Contains(cell, StringComparer.OrdinalIgnoreCase);

    private static void BlankMissingCodes(TextTable table, ColumnRequest request, double[] values)
    {
        for (int row = 0; row < values.Length; row++)
        {
            double written = values[row] / request.Unit!.Scale;
            bool isImpossible = values[row] < 0 || values[row] > request.Most;
            if (isImpossible && (Dropouts.IsFillValue(written) || Math.Round(written) is -9 or -10) || written == 99)
            {
                values[row] = double.NaN;
            }
            else if (isImpossible)
            {
                throw table.Error(
                    row,
                    request.Column,
                    $"expected 0 to {request.Most / request.Unit.Scale:G4}, "
                        + $"or a code for a missing value such as 99 or -999, but found {written:G6}."
                );
            }
        }
    }

    /// <summary>Row numbers by rising time, without those that repeat an earlier row's.</summary>
    private static int[] InOrderOfTime(TextTable table, int column, DateTime[] times)
    {
        int[] sorted = [.. Enumerable.Range(0, times.Length).OrderBy(row => times[row])];
        int[] distinct = [.. sorted.DistinctBy(row => times[row])];
        int repeated = sorted.Length - distinct.Length;
        if (repeated > Math.Max(2, times.Length / 100))
        {
            throw table.Error(
                sorted.Except(distinct).First(),
                column,
                "many rows share a time. Expected one place, with the hour in each date."
            );
        }

        if (repeated > 0)
        {
            table.Options.Warn($"{table.File}: {repeated} rows repeat the time of an earlier row and are left out.");
        }

        return distinct;
    }

    /// <param name="rows">The table's row behind each observation.</param>
    private static void LeaveOutGlitches(TextTable table, int[] rows, Observation[] observations)
    {
        foreach (Glitch glitch in Glitches.Find(observations))
        {
            IEnumerable<int> lines = glitch.Places.Take(MostRowsNamed).Select(place => table.LineOf(rows[place]));
            string more = glitch.Places.Length > MostRowsNamed ? ", …" : "";
            string count = glitch.Places.Length == 1 ? "1 row is" : $"{glitch.Places.Length} rows are";
            table.Options.Warn(
                $"{table.File}: {count} left out, because {glitch.Cause}: line {string.Join(", ", lines)}{more}."
            );
            foreach (int place in glitch.Places)
            {
                observations[place] = observations[place] with { Height = double.NaN };
            }
        }
    }
}
