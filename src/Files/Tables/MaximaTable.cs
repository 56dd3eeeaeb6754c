namespace MooringSim.Files;

/// <summary>Reads a table of maxima from a basin or another program, one row for each storm.</summary>
internal static class MaximaTable
{
    private static readonly string[] Labels = ["test", "seed", "run", "no", "nr", "number", "id", "index", "case", "realisation", "realization", "simulation", "time", "date", "forsøk", "frø"];
    private static readonly string[] Summaries = ["mean", "average", "avg", "sum", "total", "max", "maximum", "min", "minimum", "std", "stdev", "sd", "median", "count", "snitt", "gjennomsnitt", "middel", "totalt"];
    private static readonly Dictionary<string, double> Kilonewtons = new() { ["kn"] = 1, ["mn"] = 1e3, ["n"] = 1e-3 };
    private static readonly string[] OtherUnits = ["t", "te", "tonne", "tonnes", "tonn", "ton", "tons", "kip", "kips", "lbf", "kg", "kgf"];

    /// <param name="heading">Which column; may be left out if only one can be meant.</param>
    /// <returns>The column's heading, and its values in kN.</returns>
    public static (string Name, double[] Maxima) Read(string path, string? heading, Action<string> warn)
    {
        TextTable table = TextTable.Read(path);
        int column = Choose(table, heading);
        foreach ((int row, TableRow cells) in table.Rows.Index())
        {
            if (cells.Cells.FirstOrDefault(cell => cell.Length > 0 && char.IsLetter(cell[0]) && Summaries.Contains(TextTable.Normalise(cell).Split(' ')[0])) is { } word)
            {
                throw table.Error(row, column, $"the row {TextFile.Quote(word)} looks like a summary of the others, not a storm. Remove it.");
            }
        }

        double[] values = Tensions(table, column, warn);
        return Array.FindIndex(values, value => value <= 0) is >= 0 and int first
            ? throw table.Error(first, column, $"expected a tension above 0, but found {values[first]}. Remove rows that stand for missing tests.")
            : (table.Header.Cells[column], values);
    }

    /// <summary>A column in kN, from the unit in its heading.</summary>
    public static double[] Tensions(TextTable table, int column, Action<string> warn)
    {
        string[] words = Words(table, column);
        if (OtherUnits.Contains(words[^1]) && words.Length > 1)
        {
            throw table.Error($"{TextFile.Quote(table.Header.Cells[column])}: expected tensions in kN, MN or N.");
        }

        double? scale = words.Where(Kilonewtons.ContainsKey).Select(unit => (double?)Kilonewtons[unit]).LastOrDefault();
        if (scale is null)
        {
            warn($"{table.File}: the heading names no unit, so kN is assumed.");
        }

        return [.. table.Column(column).Select(value => value * (scale ?? 1))];
    }

    public static bool NamesForceUnit(TextTable table, int column) => Words(table, column) is { Length: > 1 } words && Kilonewtons.ContainsKey(words[^1]) || table.Name(column) == "kn";

    /// <summary>A spreadsheet may have turned tension_kN into "Tension K N".</summary>
    private static string[] Words(TextTable table, int column) => $" {table.Name(column)} ".Replace(" k n ", " kn ").Replace(" m n ", " mn ").Trim().Split(' ');

    private static int Choose(TextTable table, string? heading)
    {
        if (heading is not null)
        {
            return table.Find(heading, $"line {heading}", $"line {heading} kN", $"line {heading} tension kN") ?? table.Require(heading);
        }

        int[] withUnits = [.. table.Columns.Where(column => NamesForceUnit(table, column))];
        int[] candidates = withUnits.Length > 0 ? withUnits
            : [.. table.Columns.Where(column => !Labels.Contains(Words(table, column)[0]) && (table.Name(column).Length > 0 || table.Header.Cells.Length == 1))];
        return candidates.Length == 1 ? candidates[0]
            : throw table.Error($"expected one column of tensions, but the headings are {string.Join(", ", table.Header.Cells.Take(30).Select(TextFile.Quote))}. Name it with --line.");
    }
}
