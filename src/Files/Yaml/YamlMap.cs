using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace MooringSim.Files;

/// <summary>Keys and values to write as YAML, in order. Null values and empty lists are left out.</summary>
internal sealed class YamlMap : IEnumerable<(string Key, object Value)>
{
    private const int LongestInlineMap = 110;
    private readonly List<(string Key, object Value)> fields = [];

    /// <param name="value">Text, a number, a flag, a point, a map, or a list of these.</param>
    public void Add(string key, object? value)
    {
        if (value is not null && (value is string || value is not IEnumerable items || items.Cast<object>().Any()))
        {
            fields.Add((key, value));
        }
    }

    public static YamlMap Of<T>(IEnumerable<T> items, Func<T, string> key, Func<T, object> value)
    {
        var map = new YamlMap();
        map.fields.AddRange(items.Select(item => (key(item), value(item))));
        return map;
    }

    public override string ToString() => string.Concat(Block().Select(line => line + "\n"));

    public IEnumerator<(string Key, object Value)> GetEnumerator() => fields.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Anything but a plain word is quoted; JSON's quoting is valid YAML.</summary>
    private static string Quote(string text) => text.Length > 0 && char.IsAsciiLetter(text[0]) && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-')
        ? text
        : $"\"{string.Concat(text.EnumerateRunes().Select(rune => rune.IsBmp ? JsonEncodedText.Encode(rune.ToString(), JavaScriptEncoder.UnsafeRelaxedJsonEscaping).Value : rune.ToString()))}\"";

    private static string Inline(object value) => value switch
    {
        string text => Quote(text),
        bool flag => flag ? "true" : "false",
        double number => Numbers.Write(number),
        int number => Numbers.Write(number),
        Vector3D point => Inline(new[] { point.X, point.Y, point.Z }),
        YamlMap map => $"{{{string.Join(", ", map.fields.Select(field => $"{Quote(field.Key)}: {Inline(field.Value)}"))}}}",
        _ => $"[{string.Join(", ", ((IEnumerable)value).Cast<object>().Select(Inline))}]",
    };

    private static IEnumerable<string>? BlockOf(object value) => value is string || Inline(value).Length <= LongestInlineMap ? null
        : value is YamlMap map ? map.Block()
        : (value as IEnumerable)?.Cast<object>().SelectMany(item => (BlockOf(item) ?? [Inline(item)]).Select((line, index) => (index == 0 ? "- " : "  ") + line));

    private IEnumerable<string> Block() => fields.SelectMany(field =>
        BlockOf(field.Value)?.Select(line => "  " + line).Prepend($"{Quote(field.Key)}:") ?? [$"{Quote(field.Key)}: {Inline(field.Value)}"]);
}
