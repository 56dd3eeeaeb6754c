namespace MooringSim.Files;

internal readonly record struct TableRow(int Line, string[] Cells);

/// <summary>A table of text with named columns, and the means to read its numbers.</summary>
internal sealed class TextTable
{
    public const int MostBytes = 256 * TextFile.Megabyte;
    private readonly Lazy<char?> provenMark;

    public TextTable(string file, TableRow header, IReadOnlyList<TableRow> rows)
    {
        (File, Header, Rows) = (file, header, rows);
        provenMark = new(() => rows.SelectMany(row => row.Cells).Select(Numbers.ProvenMark).FirstOrDefault(mark => mark is not null));
    }

    public string File { get; }

    /// <summary>Has one empty cell if the file is a bare column of numbers.</summary>
    public TableRow Header { get; }

    public IReadOnlyList<TableRow> Rows { get; }

    public IEnumerable<int> Columns => Enumerable.Range(0, Header.Cells.Length);

    public static TextTable Read(string path) => TableLayout.Find(path, TextFile.Lines(path, MostBytes));

    /// <summary>A heading as lower-case words: "Time (s)" and "time_s" are both "time s".</summary>
    public static string Normalise(string heading) =>
        string.Join(' ', TextFile.Words(string.Concat(heading.Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' '))));

    public string Name(int column) => Normalise(Header.Cells[column]);

    /// <summary>Whether any cell starts like a number, so that a spoilt column is not taken for remarks.</summary>
    public bool HasNumbers(int column) => Rows.Any(row => row.Cells[column].TrimStart('-', '+', '.', ',') is [>= '0' and <= '9', ..]);

    /// <summary>The column with the earliest of these headings, if any.</summary>
    public int? Find(params string[] headings)
    {
        foreach (string heading in headings.Select(Normalise))
        {
            int[] found = [.. Columns.Where(column => Name(column) == heading)];
            if (found.Length > 0)
            {
                return found.Length == 1 ? found[0] : throw Error($"two columns are headed {TextFile.Quote(Header.Cells[found[0]])}.");
            }
        }

        return null;
    }

    public int Require(string heading) => Find(heading)
        ?? throw Error($"no column is headed {heading}. The headings are: {string.Join(", ", Header.Cells.Take(30).Select(TextFile.Quote))}.");

    public InputException Error(string message) => InputException.At(File, Header.Line, message);

    public InputException Error(int row, int column, string message) =>
        InputException.At(File, Rows[row].Line, Header.Cells[column].Length == 0 ? message : $"{Header.Cells[column]}: {message}");

    /// <param name="isMissing">Cells that become NaN instead of an error.</param>
    public double[] Column(int column, Func<string, bool>? isMissing = null)
    {
        var values = new double[Rows.Count];
        char? mark = Rows.Select(row => Numbers.ProvenMark(row.Cells[column])).FirstOrDefault(proven => proven is not null) ?? provenMark.Value;
        for (int row = 0; row < values.Length; row++)
        {
            string cell = Rows[row].Cells[column];
            values[row] = isMissing?.Invoke(cell) == true ? double.NaN
                : (mark is null ? Numbers.Alone(cell) : Numbers.WithMark(cell, mark.Value)) ?? throw Error(row, column, Complaint(cell, mark));
        }

        return values;
    }

    /// <summary>A column of rising times in s.</summary>
    public double[] Times(int column)
    {
        double[] times = Column(column);
        return times.Length < 2 ? throw Error("expected at least two rows.")
            : Enumerable.Range(1, times.Length - 1).FirstOrDefault(row => times[row] <= times[row - 1]) is > 0 and int late ? throw Error(late, column, $"expected a time after {times[late - 1]} s, but found {times[late]}.")
            : times;
    }

    private static string Complaint(string cell, char? mark) =>
        cell.Length == 0 ? "expected a number, but the cell is empty."
        : mark is not null && Numbers.ProvenMark(cell) is not null ? $"{TextFile.Quote(cell)} has another decimal mark than the '{mark}' of the other rows."
        : $"expected a finite number, but {Numbers.Found(cell)}";
}
