using System.Globalization;
using System.Text.RegularExpressions;

namespace MooringSim.Files;

/// <summary>Reads the times of a table: one column of dates in any common spelling, or a column each for year, month, day and hour.</summary>
internal static partial class TimeColumn
{
    private static readonly string[] Months = CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames;

    public static DateTime[] Read(TextTable table)
    {
        int[] Headed(params string[] words) => [.. table.Columns.Where(column => words.Contains(table.Name(column).Split(' ')[0]))];
        int[] columns = Headed("yy", "yyyy", "year", "år") is [int year] && year + 3 < table.Header.Cells.Length
            ? [.. Enumerable.Range(year, Headed("mm", "mn", "min", "minute").Contains(year + 4) ? 5 : 4)]
            : [.. Headed("date", "dato", "datetime", "timestamp").Concat(Headed("time", "tid", "hour", "klokkeslett"))];
        if (columns.Length is 0 or 3)
        {
            throw table.Error("expected a column headed time or date, or columns for year, month, day and hour.");
        }

        Stamp[] stamps = [.. table.Rows.Select((row, index) => Split(string.Join(' ', columns.Select(column => row.Cells[column])), columns.Length > 3)
            ?? throw table.Error(index, columns[0], $"expected a date such as 2020-01-31 18:00, but found {TextFile.Quote(row.Cells[columns[0]])}."))];
        bool canBeDayFirst = stamps.All(stamp => stamp.Time(isDayFirst: true) is not null);
        bool canBeMonthFirst = stamps.All(stamp => stamp.Time(isDayFirst: false) is not null);
        if (!canBeDayFirst && !canBeMonthFirst)
        {
            bool isMostlyDayFirst = stamps.Count(stamp => stamp.Time(true) is null) <= stamps.Count(stamp => stamp.Time(false) is null);
            int row = Array.FindIndex(stamps, stamp => stamp.Time(isMostlyDayFirst) is null);
            throw table.Error(row, columns[0], $"{TextFile.Quote(table.Rows[row].Cells[columns[0]])} is not a date in the spelling of the other rows.");
        }

        return canBeDayFirst && canBeMonthFirst && stamps.Any(stamp => stamp.Time(true) != stamp.Time(false))
            ? throw table.Error("the dates could be day first or month first. Write them as 2020-01-31.")
            : [.. stamps.Select(stamp => stamp.Time(canBeDayFirst)!.Value)];
    }

    private static Stamp? Split(string text, bool isYearFirst)
    {
        // A spreadsheet's own dates count days from 1900.
        if (Numbers.Plain(text.Replace(',', '.')) is > 10_000 and < 80_000 and double days && DateTime.FromOADate(days) is var date)
        {
            return new(date.Year, date.Day, date.Month, Math.Round(date.TimeOfDay.TotalMinutes) / 60, true);
        }

        double offsetHours = 0;
        if (Zone().Match(text) is { Success: true } zone)
        {
            offsetHours = (zone.Groups[1].Value == "-" ? -1 : 1) * (Whole(zone.Groups[2].Value) + Whole(zone.Groups[3].Value) / 60.0);
            text = text[..zone.Index];
        }

        string[] parts = [.. Part().Matches(text).Select(match => match.Value)];
        if (parts is [{ Length: 8 or 10 or 12 or 14 } packed, ..] && char.IsDigit(packed[0]))
        {
            parts = [packed[..4], .. packed[4..].Chunk(2).Select(pair => new string(pair)), .. parts[1..]];
        }

        int MonthOf(string word) => Array.FindIndex(Months, 0, 12, month => word.StartsWith(month, StringComparison.OrdinalIgnoreCase)) + 1;
        bool Has(string word) => parts.Contains(word, StringComparer.OrdinalIgnoreCase);
        string[] kept = [.. parts.Where(part => char.IsDigit(part[0]) || MonthOf(part) > 0)];
        if (kept.Length < 3 || kept.Take(6).Any(part => part.Length > 9))
        {
            return null;
        }

        int[] numbers = [.. kept.Take(6).Select(part => char.IsDigit(part[0]) ? Whole(part) : MonthOf(part)), 0, 0, 0];
        double hours = (Has("am") || Has("pm") ? numbers[3] % 12 + (Has("pm") ? 12 : 0) : numbers[3]) + numbers[4] / 60.0 + numbers[5] / 3600.0;
        static int Year(int year) => year >= 100 ? year : year + (year < 50 ? 2000 : 1900);
        return hours > 24 || numbers[4] > 59 ? null
            : isYearFirst || kept[0].Length == 4 && char.IsDigit(kept[0][0]) ? new(Year(numbers[0]), numbers[2], numbers[1], hours - offsetHours, true)
            : MonthOf(kept[0]) > 0 ? new(Year(numbers[2]), numbers[1], numbers[0], hours - offsetHours, true)
            : new(Year(numbers[2]), numbers[0], numbers[1], hours - offsetHours, MonthOf(kept[1]) > 0 || text.Contains($"{kept[0]}.{kept[1]}.", StringComparison.Ordinal));
    }

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex("[0-9]+|[A-Za-z]+")]
    private static partial Regex Part();

    [GeneratedRegex(@"(?<=:[0-9]{2}(?:\.[0-9]+)? ?)([+-])([0-9]{2}):?([0-9]{2})$")]
    private static partial Regex Zone();

    /// <param name="IsSure">The first number is the day, whatever the other rows show.</param>
    private readonly record struct Stamp(int Year, int First, int Second, double Hours, bool IsSure)
    {
        public DateTime? Time(bool isDayFirst) => (isDayFirst || IsSure ? (First, Second) : (Second, First)) is (int day, int month)
            && Year is > 1000 and < 9000 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(Year, month)
            ? new DateTime(Year, month, day).AddSeconds(Math.Round(3600 * Hours))
            : null;
    }
}
