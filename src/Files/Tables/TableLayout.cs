using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace MooringSim.Files;

/// <summary>Works out a table's separator and header row, passing over titles, comments, a row of units and empty rows.</summary>
internal static partial class TableLayout
{
    private const int MostColumns = 2000;
    private const int LinesSampled = 300;
    private const char Spaces = ' ';
    private const char OneColumn = '\u0001';
    private static readonly SearchValues<char> NumberOrDateLetters = SearchValues.Create("0123456789+-.,:/' eEdDTZ");
    private static readonly SearchValues<char> EmptyRowLetters = SearchValues.Create(" \t,;|\"");
    private static readonly string[] Units = ["", "s", "sec", "m", "deg", "kn", "mn", "n", "m s", "yr"];

    public static TextTable Find(string file, string[] lines)
    {
        if (Array.FindIndex(lines, line => line.Length > 50 * MostColumns) is >= 0 and int overlong)
        {
            throw InputException.At(file, overlong + 1, $"the line is longer than {50 * MostColumns} characters, the limit for a table.");
        }

        (int Line, string Text)[] filled = [.. lines.Select((text, index) => (Line: index + 1, Text: text)).Where(line => line.Text.AsSpan().ContainsAnyExcept(EmptyRowLetters))];
        foreach (char separator in (char[])['\t', ';', '|', ',', Spaces, OneColumn])
        {
            TableRow[] sample = [.. filled.Take(LinesSampled).Select(line => Split(line, separator))];
            int first = Array.FindIndex(sample, 0, row => IsData(row) && row.Cells.Length >= Width(sample));
            bool isSplit = Width(sample) > 1 || separator == OneColumn || (first >= 0 && separator != Spaces && filled[first].Text.TrimEnd(' ').EndsWith(separator));
            if (first >= 0 && isSplit && Header(sample[..first], sample[first], separator) is { } header)
            {
                // In a lone column, "about 4500" under a heading is a spoilt value, not a heading under a title.
                if (separator == OneColumn && first > 1 && Numbers.Alone(TextFile.Words(header.Cells[0]).LastOrDefault("")) / Numbers.Alone(sample[first].Cells[0]) is > 0.1 and < 10)
                {
                    throw InputException.At(file, header.Line, $"expected a number, but found {TextFile.Quote(header.Cells[0])}.");
                }

                return new TextTable(file, header, [.. filled.Skip(first).Where(line => !Comment().IsMatch(line.Text)).Select(line => Fit(file, Split(line, separator), header, separator))]);
            }
        }

        (int Line, string Text) numeric = filled.FirstOrDefault(line => IsData(Split(line, Spaces)) || IsData(Split(line, ',')) || IsData(Split(line, ';')));
        throw numeric.Line == 0
            ? new InputException($"{file}: found no rows of numbers.")
            : InputException.At(file, numeric.Line, "expected a header row above this one, with one name for each column. If commas are both separator and decimal mark, save with semicolons.");
    }

    /// <summary>The commonest number of cells in rows of data.</summary>
    private static int Width(TableRow[] sample) => sample.Where(IsData).CountBy(row => row.Cells.Length).DefaultIfEmpty().MaxBy(count => (count.Value, count.Key)).Key;

    private static bool IsNumeric(string cell) => cell.AsSpan().ContainsAnyInRange('0', '9') && !char.IsLetter(cell[0]) && !cell.AsSpan().ContainsAnyExcept(NumberOrDateLetters);

    /// <summary>A number, or what stands for one that went wrong. Taking such a row for a title would drop it silently.</summary>
    private static bool IsValue(string cell) => IsNumeric(cell) || (cell.StartsWith('#') && !Comment().IsMatch(cell)) || cell.ToUpperInvariant() is "NAN" or "INF" or "-INF" or "INFINITY" or "N/A";

    /// <summary>Spreadsheet errors such as #DIV/0! and #N/A also start with a hash.</summary>
    [GeneratedRegex("^#(?![A-Z/0]+[!?]|[A-Z]/[A-Z])")]
    private static partial Regex Comment();

    private static bool IsData(TableRow row) => row.Cells.Length > 0 && row.Cells.Any(IsValue) && !Comment().IsMatch(row.Cells[0])
        && (row.Cells.All(cell => cell.Length == 0 || IsValue(cell)) || (IsNumeric(row.Cells[^1]) && !row.Cells[0].EndsWith(':'))
            || 2 * row.Cells.Count(IsNumeric) > row.Cells.Length || (row.Cells is [string number, _] && IsNumeric(number) && number.Length > 4));

    private static TableRow? Header(TableRow[] above, TableRow first, char separator)
    {
        if (above.Length == 0)
        {
            // Without a header, "1,4589" could be one number or two.
            return separator == OneColumn && Numbers.Plain(first.Cells[0]) is not null ? new TableRow(first.Line, [""]) : null;
        }

        bool Fits(TableRow row) => row.Cells.Length >= first.Cells.Length && !row.Cells.All(IsNumeric)
            && (separator != Spaces || row.Cells.Length == first.Cells.Length)
            && (separator != OneColumn || (!IsNumeric(first.Cells[0]) && IsValue(first.Cells[0])) || Numbers.WithMark(first.Cells[0], '.') is not null || Numbers.WithMark(first.Cells[0], ',') is not null);
        above = [.. above.Select(row => row.Cells is ["#", .. string[] rest] ? row with { Cells = rest } : row)];
        int index = Array.FindLastIndex(above, Fits);
        if (index < 0 || (separator == Spaces && above[(index + 1)..].Any(row => !IsData(row))) || above[(index + 1)..].Any(IsData))
        {
            return null;
        }

        TableRow header = above[index];
        bool isUnits = header.Cells[0] == "#yr" || header.Cells.All(cell => cell.StartsWith('(') || cell.StartsWith('[') || Units.Contains(TextTable.Normalise(cell)));
        return isUnits && index > 0 && Fits(above[index - 1])
            ? above[index - 1] with { Cells = [.. above[index - 1].Cells.Select((name, column) => WithUnit(name, header.Cells.ElementAtOrDefault(column) ?? ""))] }
            : header;
    }

    private static string WithUnit(string name, string unit) =>
        TextTable.Normalise(unit) is { Length: > 0 } words && !TextTable.Normalise(name).EndsWith(" " + words, StringComparison.Ordinal) ? $"{name} {unit}".Trim() : name;

    private static TableRow Fit(string file, TableRow row, TableRow header, char separator)
    {
        int width = header.Cells.Length;
        return row.Cells.Length == width ? row
            : row.Cells.Length < width && separator != Spaces ? row with { Cells = [.. row.Cells, .. Enumerable.Repeat("", width - row.Cells.Length)] }
            : throw InputException.At(file, row.Line, $"expected {width} cells, as in the header on line {header.Line}, but found {row.Cells.Length}.");
    }

    private static TableRow Split((int Line, string Text) line, char separator)
    {
        string[] cells = separator == Spaces ? [.. TextFile.Words(line.Text).Select(word => word.Trim('"'))]
            : line.Text.Contains('"') ? SplitQuoted(line.Text, separator)
            : line.Text.Split(separator, StringSplitOptions.TrimEntries);
        if (separator == OneColumn)
        {
            cells = [cells[0].TrimEnd(';', ',', '\t')];
        }

        return new TableRow(line.Line, cells.Length > 0 && cells[^1].Length == 0 ? cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)] : cells);
    }

    private static string[] SplitQuoted(string text, char separator)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim | TrimOptions.InsideQuotes,
            BufferSize = text.Length + 2,
            ProcessFieldBufferSize = 64,
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        return parser.Read() ? parser.Record! : [""];
    }
}
