using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MooringSim.Files;

/// <param name="Key">Its name in JSON and CSV, which scripts rely on.</param>
/// <param name="Heading">Its name for people.</param>
/// <param name="Format">How people see its numbers; empty for text.</param>
internal sealed record Column(string Key, string Heading, string Format = "");

/// <summary>A cell with a format of its own.</summary>
internal sealed record Formatted(object? Value, string Format);

/// <summary>Findings in rows and columns, to be shown as text, JSON, CSV or HTML. Cells are text, numbers, flags or null.</summary>
internal sealed record Table(string Title, IReadOnlyList<Column> Columns, IReadOnlyList<object?[]> Rows)
{
    /// <summary>Sentences that belong under the table.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Forces are shown to the kN at full scale, and to five digits at model scale.</summary>
    public const string Force = "force";

    public const string Probability = "0.00e+0";

    /// <summary>For a column of <see cref="Formatted"/> cells.</summary>
    public const string AsGiven = "as given";

    private static readonly JsonSerializerOptions JsonStyle = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public bool HasHeadings => Columns.Any(column => column.Heading.Length > 0);

    public static Table Of<T>(string title, IEnumerable<T> items, params (string Key, string Heading, string Format, Func<T, object?> Value)[] columns) => new(
        title, [.. columns.Select(column => new Column(column.Key, column.Heading, column.Format))], [.. items.Select(item => columns.Select(column => column.Value(item)).ToArray())]);

    public static string Show(object? cell, string format) => cell switch
    {
        null or double.NaN => "-",
        Formatted own => Show(own.Value, own.Format),
        bool flag => flag ? "yes" : "no",
        double value => Show(value, format),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture)!,
    };

    /// <summary>JSON has no NaN or infinity; they become null.</summary>
    public static JsonNode? Json(object? cell) => cell switch
    {
        double value => double.IsFinite(value) ? value : null,
        Formatted own => own.Value is "" ? null : Json(own.Value),
        int value => value,
        long value => value,
        bool flag => flag,
        _ => cell?.ToString(),
    };

    public static string Text(JsonNode json) => json.ToJsonString(JsonStyle);

    public Table Noting(params IEnumerable<string?> notes) => this with { Notes = [.. Notes, .. notes.OfType<string>().Where(note => note.Length > 0)] };

    public JsonArray ToJson() => [.. Rows.Select(row => new JsonObject(Columns.Zip(row, (column, cell) => KeyValuePair.Create(column.Key, Json(cell)))))];

    public byte[] ToCsv()
    {
        using var stream = new MemoryStream();
        CsvFile.Write(stream, Columns.Select(column => column.Key), Rows.Select(row => row.Select(Csv)));
        return stream.ToArray();
    }

    /// <summary>Aligned text: words to the left and numbers to the right.</summary>
    public override string ToString()
    {
        string[][] cells = [[.. Columns.Select(column => column.Heading)], .. Rows.Select(row => row.Zip(Columns, (cell, column) => Show(cell, column.Format)).ToArray())];
        int[] widths = [.. Columns.Select((_, column) => cells.Max(row => row[column].Length))];
        string Line(string[] row) => "  " + string.Join("  ", row.Select((cell, column) => Columns[column].Format.Length == 0 ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]))).TrimEnd();
        return string.Join('\n', [Title, .. cells.Skip(HasHeadings ? 0 : 1).Select(Line), .. Notes]) + "\n";
    }

    private static object Csv(object? cell) => cell switch
    {
        null or double.NaN => "",
        Formatted own => Csv(own.Value),
        double value => CsvFile.Rounded(value, 8),
        _ => cell,
    };

    private static string Show(double value, string format)
    {
        string text = value.ToString(format != Force ? format : Math.Abs(value) >= 100 ? "F0" : "G4", CultureInfo.InvariantCulture);
        return text.StartsWith('-') && text.Trim('-', '0', '.').Length == 0 ? text[1..] : text;
    }
}
