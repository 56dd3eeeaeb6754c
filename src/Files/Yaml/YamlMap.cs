using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace MooringSim.Files;

/// <summary>A number that must read back to the same bits, however many digits that takes.</summary>
internal sealed record Unrounded(double Value);

/// <summary>Keys and values to write as YAML, in order. Null values and empty lists are left out.</summary>
internal sealed class YamlMap : IEnumerable<(string Key, object Value)>
{
    private const int LongestInlineMap = 110;
    private readonly List<(string Key, object Value)> fields = [];

    public static YamlMap Of<T>(IEnumerable<T> items, Func<T, string> key, Func<T, object?> value)
    {
        var map = new YamlMap();
        map.fields.AddRange(from item in items let own = value(item) where own is not null select (key(item), own));
        return map;
    }

    /// <summary>What was read, ready to be written again.</summary>
    public static object ValueOf(Node node) =>
        node.Kind switch
        {
            NodeKind.Scalar => node.Text,
            NodeKind.List => node.Children.Select(ValueOf).ToArray(),
            _ => Of(node.Children, child => child.Key, ValueOf),
        };

    /// <param name="value">Text, a number, a flag, a point, a map, or a list of these.</param>
    public void Add(string key, object? value)
    {
        bool isEmptyList = value is IEnumerable items and not string && !items.Cast<object>().Any();
        if (value is not null && !isEmptyList)
        {
            fields.Add((key, value));
        }
    }

    /// <summary>Keeps even an empty list, which may differ from a key's default.</summary>
    public void Add(Node node) => fields.Add((node.Key, ValueOf(node)));

    public bool Has(string key) => fields.Any(field => field.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    public override string ToString() => string.Concat(Block().Select(line => line + "\n"));

    public IEnumerator<(string Key, object Value)> GetEnumerator() => fields.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Anything but a plain word is quoted; JSON's quoting is valid YAML.</summary>
    private static string Quote(string text)
    {
        bool startsWithLetter = text.Length > 0 && char.IsAsciiLetter(text[0]);
        bool isWord = startsWithLetter && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-');
        return isWord ? text : $"\"{string.Concat(text.EnumerateRunes().Select(Escape))}\"";
    }

    /// <summary>YAML has no escapes for surrogate pairs, so such letters stand as they are.</summary>
    private static string Escape(Rune rune) =>
        rune.IsBmp
            ? JsonEncodedText.Encode(rune.ToString(), JavaScriptEncoder.UnsafeRelaxedJsonEscaping).Value
            : rune.ToString();

    private static string Inline(object value) =>
        value switch
        {
            string text => Quote(text),
            bool flag => flag ? "true" : "false",
            double number => Rounding.Write(number),
            Unrounded number => number.Value.ToString("R", CultureInfo.InvariantCulture),
            int number => Rounding.Write(number),
            Vector3D point => Inline(new[] { point.X, point.Y, point.Z }),
            YamlMap map => $"{{{string.Join(", ", map.fields.Select(field => Inline(field.Key, field.Value)))}}}",
            _ => $"[{string.Join(", ", ((IEnumerable)value).Cast<object>().Select(Inline))}]",
        };

    private static string Inline(string key, object value) => $"{Quote(key)}: {Inline(value)}";

    /// <returns>Null for a value that stays on its key's line.</returns>
    private static IEnumerable<string>? BlockOf(object value)
    {
        if (value is string || Inline(value).Length <= LongestInlineMap)
        {
            return null;
        }

        return value is YamlMap map ? map.Block() : (value as IEnumerable)?.Cast<object>().SelectMany(ListItem);
    }

    private static IEnumerable<string> ListItem(object item)
    {
        IEnumerable<string> lines = BlockOf(item) ?? [Inline(item)];
        return lines.Select((line, index) => (index == 0 ? "- " : "  ") + line);
    }

    private IEnumerable<string> Block()
    {
        foreach ((string key, object value) in fields)
        {
            IEnumerable<string>? block = BlockOf(value);
            yield return block is null ? Inline(key, value) : $"{Quote(key)}:";
            foreach (string line in block ?? [])
            {
                yield return "  " + line;
            }
        }
    }
}
