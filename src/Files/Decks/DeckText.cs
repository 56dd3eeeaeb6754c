using System.Text.RegularExpressions;

namespace MooringSim.Files;

/// <summary>A row of a MoorDyn deck. Every value is parsed in full, so a typing slip never becomes a zero.</summary>
internal sealed record DeckRow(string File, int Line, string[] Words)
{
    public InputException Error(string message) => InputException.At(File, Line, message);

    public string Note(string message) => $"{File}:{Line}: {message}";

    public string Word(int column, string name) => column < Words.Length ? Words[column] : throw Error($"{name} is missing: expected at least {column + 1} values, but found {Words.Length}.");

    public double Number(int column, string name, double least = -1e15, double most = 1e15) => Numbers.Alone(Word(column, name)) switch
    {
        null => throw Error($"{name}: expected a number, but {Numbers.Found(Words[column])}"),
        double value when value < least || value > most => throw Error($"{name}: expected {least:G3} to {most:G3}, but found {Words[column]}."),
        double value => value,
    };
}

internal enum DeckPart
{
    None,
    LineTypes,
    RodTypes,
    Bodies,
    Rods,
    Points,
    Lines,
    Options,
    Outputs,
    Other,
}

/// <summary>A MoorDyn deck cut into its sections, without comments, column titles or the counts of the old OpenFAST dialect.</summary>
internal sealed partial class DeckText
{
    private static readonly (DeckPart Part, string[] Titles)[] Sections =
    [
        (DeckPart.LineTypes, ["LINE DICTIONARY", "LINE TYPES"]),
        (DeckPart.RodTypes, ["ROD DICTIONARY", "ROD TYPES"]),
        (DeckPart.Bodies, ["BODIES", "BODY LIST", "BODY PROPERTIES"]),
        (DeckPart.Rods, ["RODS", "ROD LIST", "ROD PROPERTIES"]),
        (DeckPart.Points, ["POINTS", "POINT LIST", "POINT PROPERTIES", "CONNECTION PROPERTIES", "NODE PROPERTIES"]),
        (DeckPart.Lines, ["LINES", "LINE LIST", "LINE PROPERTIES"]),
        (DeckPart.Options, ["OPTIONS", "SOLVER OPTIONS"]),
        (DeckPart.Outputs, ["OUTPUT", "NEED THIS LINE"]),
    ];

    private readonly Dictionary<DeckPart, List<DeckRow>> rows = Enum.GetValues<DeckPart>().ToDictionary(part => part, _ => new List<DeckRow>());

    public DeckText(string file, string text)
    {
        DeckPart part = DeckPart.None;
        foreach ((int index, string line) in text.Split('\n').Index())
        {
            var row = new DeckRow(file, index + 1, TextFile.Words(line.Split('#')[0]));
            if (line.TrimStart().StartsWith("---", StringComparison.Ordinal))
            {
                string title = string.Join(' ', TextFile.Words(line.Replace('-', ' '))).ToUpperInvariant();
                DeckPart known = Sections.FirstOrDefault(section => section.Titles.Any(start => title.StartsWith(start, StringComparison.Ordinal))).Part;
                part = known != DeckPart.None || part == DeckPart.None ? known : title.Length == 0 ? part : DeckPart.Other;
                HasOptions |= part == DeckPart.Options;
                OtherTitle = part == DeckPart.Other && rows[part].Count == 0 ? title : OtherTitle;
            }
            else if (row.Words.Length > 0 && (part is DeckPart.Options or DeckPart.Outputs or DeckPart.None || !IsHeading(row, part)))
            {
                rows[part].Add(row);
            }
        }
    }

    public bool HasOptions { get; }

    /// <summary>The column titles over the line types.</summary>
    public DeckRow? TypeTitles { get; private set; }

    /// <summary>The title of the first section that is none of the known ones.</summary>
    public string OtherTitle { get; } = "";

    /// <summary>The rows that say how many rows a section has, where the dialect gives them.</summary>
    public Dictionary<DeckPart, DeckRow> Counts { get; } = [];

    public IReadOnlyList<DeckRow> this[DeckPart part] => rows[part];

    public static bool IsDeck(string text) => TypesHeader().IsMatch(text);

    [GeneratedRegex(@"^[ \t]*---[- \t]*LINE[ \t]+(TYPES|DICTIONARY)", RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex TypesHeader();

    private bool IsHeading(DeckRow row, DeckPart part)
    {
        if (rows[part].Count > 0)
        {
            return false;
        }

        if (row.Words.Length > 1 && row.Words[1].ToUpperInvariant() is "NTYPES" or "NCONNECTS" or "NLINES" && Numbers.Plain(row.Words[0]) is not null)
        {
            Counts[part] = row;
            return true;
        }

        bool isHeading = row.Words.All(word => Numbers.Alone(word) is null);
        TypeTitles ??= isHeading && part == DeckPart.LineTypes ? row : null;
        return isHeading;
    }
}
