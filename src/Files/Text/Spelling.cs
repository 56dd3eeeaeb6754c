namespace MooringSim.Files;

/// <summary>Helps with names that are nearly right.</summary>
internal static class Spelling
{
    /// <summary>"Did you mean …?" if one choice is close; otherwise the choices.</summary>
    public static string Suggest(string word, IEnumerable<string> choices)
    {
        string[] all = [.. choices];
        string typed = word[..Math.Min(word.Length, 100)].ToUpperInvariant();
        int Cost(string choice) => typed.Length > 3 && choice.StartsWith(typed, StringComparison.OrdinalIgnoreCase) ? 1 : Distance(typed, choice.ToUpperInvariant());
        return all.Length == 0 ? "There are none."
            : all.MinBy(Cost) is { } best && Cost(best) <= Math.Min(3, typed.Length / 3) ? $"Did you mean {best}?"
            : $"Expected one of: {string.Join(", ", all.Take(30))}{(all.Length > 30 ? ", …" : ".")}";
    }

    /// <summary>Finds a name, exactly if possible and otherwise ignoring case.</summary>
    public static T Choose<T>(IEnumerable<T> items, Func<T, string> nameOf, string name, string unknown)
    {
        T[] exact = [.. items.Where(item => nameOf(item) == name)];
        T[] found = exact.Length > 0 ? exact : [.. items.Where(item => nameOf(item).Equals(name, StringComparison.OrdinalIgnoreCase))];
        return found.Length == 1 ? found[0] : throw new InputException($"{unknown} {TextFile.Quote(name)}. {Suggest(name, items.Select(nameOf))}");
    }

    /// <summary>Levenshtein's edit distance.</summary>
    private static int Distance(string first, string second)
    {
        int[] row = [.. Enumerable.Range(0, second.Length + 1)];
        foreach (char letter in first)
        {
            int diagonal = row[0]++;
            for (int index = 1; index < row.Length; index++)
            {
                (diagonal, row[index]) = (row[index], Math.Min(Math.Min(row[index], row[index - 1]) + 1, diagonal + (letter == second[index - 1] ? 0 : 1)));
            }
        }

        return row[^1];
    }
}
