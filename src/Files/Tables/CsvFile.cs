using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace MooringSim.Files;

/// <summary>Writes comma-separated tables with decimal points.</summary>
internal static class CsvFile
{
    /// <param name="rows">Cells are text or numbers.</param>
    public static void Write(string path, IEnumerable<string> header, IEnumerable<IEnumerable<object>> rows) => OutputFile.Write(path, stream => Write(stream, header, rows));

    public static void Write(Stream stream, IEnumerable<string> header, IEnumerable<IEnumerable<object>> rows)
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" });
        foreach (IEnumerable<object> row in rows.Prepend(header))
        {
            foreach (object cell in row)
            {
                // An apostrophe stops a spreadsheet from running a user's name as a formula.
                csv.WriteField(cell is string name ? (name.Length > 0 && "=+-@\t\r".Contains(name[0]) ? "'" : "") + name : Convert.ToString(cell, CultureInfo.InvariantCulture));
            }

            csv.NextRecord();
        }
    }

    /// <summary>A number rounded to significant digits, so that it is written no longer than that.</summary>
    public static double Rounded(double value, int digits = 6) => double.IsFinite(value) ? Numbers.Plain(Numbers.Write(value, digits))!.Value : value;
}
