using System.Text.Json.Nodes;
using MooringSim.Files;
using MooringSim.Reliability;

namespace MooringSim.Report;

/// <summary>A single figure, with its name in JSON, its name for people and, if it is an estimate, its interval.</summary>
internal sealed record Fact(string Key, string Label, object? Value, string Format = "", Interval? Interval = null);

/// <summary>What one analysis found. The terminal, JSON, saved files and the HTML report are all drawn from this.</summary>
internal sealed class Section(string title)
{
    public string Title => title;

    public List<(string Key, Table Table)> Tables { get; } = [];

    /// <summary>Drawn only if they are asked for.</summary>
    public List<(string Key, Lazy<Chart> Chart)> Charts { get; } = [];

    /// <summary>Reasons to distrust the figures.</summary>
    public List<string> Warnings { get; } = [];

    public JsonObject Json { get; } = [];

    public Section Add(string key, Table table)
    {
        Tables.Add((key, table));
        Json[key] = table.ToJson();
        return this;
    }

    public Section Add(string key, Func<Chart> draw)
    {
        Charts.Add((key, new Lazy<Chart>(draw)));
        return this;
    }

    /// <summary>Figures that become JSON fields of the section itself.</summary>
    public Section Facts(string key, string heading, IEnumerable<Fact?> facts, params string?[] notes)
    {
        Fact[] all = [.. facts.OfType<Fact>()];
        foreach (Fact fact in all)
        {
            Json[fact.Key] = Table.Json(fact.Value);
            if (fact.Interval is { } interval)
            {
                Json[fact.Key + "_interval"] = new JsonArray(Table.Json(interval.Lower), Table.Json(interval.Upper));
            }
        }

        Table table = Table.Of(
            heading,
            all,
            ("quantity", "", "", fact => fact.Label),
            ("value", "", Table.AsGiven, fact => new Formatted(fact.Value, fact.Format)),
            ("lower", "90 % interval", Table.AsGiven, fact => new Formatted(fact.Interval?.Lower as object ?? "", fact.Format)),
            ("upper", "", Table.AsGiven, fact => new Formatted(fact.Interval?.Upper as object ?? "", fact.Format)));
        Tables.Add((key, (all.Any(fact => fact.Interval is not null) ? table : table with { Columns = [.. table.Columns.Take(2)], Rows = [.. table.Rows.Select(row => row[..2])] }).Noting(notes)));
        return this;
    }

    public Section Warn(bool isSo, string warning)
    {
        if (isSo && !Warnings.Contains(warning))
        {
            Warnings.Add(warning);
            Json["warnings"] = new JsonArray([.. Warnings.Select(text => (JsonNode)text)]);
        }

        return this;
    }
}
