using System.Net;
using System.Text;
using MooringSim.Files;

namespace MooringSim.Report;

/// <summary>One HTML file that needs no other file and runs no script. Charts and downloads are data addresses.</summary>
internal static class HtmlPage
{
    private const int MostRowsShown = 200;

    private const string Style = """
        body { font: 15px/1.45 system-ui, Arial, sans-serif; color: #1c1c1c; max-width: 1180px; margin: 0 auto; padding: 1rem 1.5rem 4rem; overflow-wrap: anywhere; }
        h2 { border-bottom: 2px solid #0072b2; margin-top: 2.5rem; } h3 { font-size: 1rem; margin: 1.4rem 0 .3rem; white-space: pre-line; }
        nav ol { columns: 2 22rem; } a { color: #005a8c; } .save { font-size: .8rem; font-weight: normal; margin-left: .6rem; }
        .table { overflow-x: auto; } table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
        th, td { padding: .15rem .7rem; border-bottom: 1px solid #ddd; text-align: left; overflow-wrap: normal; } th { vertical-align: bottom; } .number { text-align: right; white-space: nowrap; } th.number { white-space: normal; }
        .charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 480px), 1fr)); gap: 1rem; margin-top: 1rem; }
        figure { margin: 0; break-inside: avoid; } img { width: 100%; } p { margin: .35rem 0; max-width: 60rem; }
        .warning { background: #fff3e0; border-left: 4px solid #d55e00; padding: .4rem .8rem; } @media print { nav, .save { display: none; } }
        """;

    public static string Of(string title, IReadOnlyList<Section> sections)
    {
        var page = new StringBuilder($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <title>{Text(title)}</title><style>{Style}</style></head><body>
            <h1>{Text(title)}</h1><p>MooringSim {Results.ThisVersion}. Intervals are 90 % and cover sampling error only.</p>

            """);
        if (sections.Count > 2)
        {
            page.Append("<nav><ol>").AppendJoin("", sections.Select((section, index) => $"<li><a href=\"#part-{index + 1}\">{Text(section.Title)}</a></li>")).Append("</ol></nav>\n");
        }

        foreach ((int index, Section section) in sections.Index())
        {
            page.AppendJoin('\n', [
                $"<section id=\"part-{index + 1}\"><h2>{Text(section.Title)}</h2>",
                .. section.Warnings.Select(warning => $"<p class=\"warning\">Warning: {Text(warning)}</p>"),
                .. section.Tables.Select(entry => Table(entry.Key, entry.Table)),
                "<div class=\"charts\">",
                .. section.Charts.Select(entry => Figure(entry.Key, entry.Chart.Value)),
                "</div></section>\n"]);
        }

        return page.Append("</body></html>\n").ToString();
    }

    private static string Text(string text) => WebUtility.HtmlEncode(text);

    private static string Address(string type, byte[] bytes) => $"data:{type};base64,{Convert.ToBase64String(bytes)}";

    private static string Save(string key, string extension, string address) => $"<a class=\"save\" download=\"{Text(key)}.{extension}\" href=\"{address}\">{extension.ToUpperInvariant()}</a>";

    private static string Figure(string key, Chart chart)
    {
        string address = Address("image/svg+xml", Encoding.UTF8.GetBytes(chart.ToSvg()));
        return $"<figure><img alt=\"{Text(chart.Title)}\" src=\"{address}\"><figcaption>{Save(key, "svg", address)}</figcaption></figure>";
    }

    private static string Table(string key, Table table)
    {
        string Cell(string tag, Column column, string text) => $"<{tag}{(column.Format.Length > 0 ? " class=\"number\"" : "")}>{Text(text)}</{tag}>";
        string Row(object?[] row) => $"<tr>{string.Concat(table.Columns.Zip(row, (column, cell) => Cell("td", column, Files.Table.Show(cell, column.Format))))}</tr>";
        return $"<h3>{Text(table.Title)}{Save(key, "csv", Address("text/csv", table.ToCsv()))}{Save(key, "json", Address("application/json", Encoding.UTF8.GetBytes(Files.Table.Text(table.ToJson()))))}</h3>"
            + $"<div class=\"table\"><table>{(table.HasHeadings ? $"<tr>{string.Concat(table.Columns.Select(column => Cell("th", column, column.Heading)))}</tr>" : "")}"
            + $"{string.Concat(table.Rows.Take(MostRowsShown).Select(Row))}</table></div>"
            + string.Concat(table.Noting(table.Rows.Count > MostRowsShown ? $"The first {MostRowsShown} of {table.Rows.Count} rows; the CSV has all." : null).Notes.Select(note => $"<p>{Text(note)}</p>"));
    }
}
