using System.Text;
using System.Text.RegularExpressions;

namespace MooringSim.Files;

/// <summary>Reads text as editors and spreadsheets save it: any common encoding and line ending.</summary>
internal static partial class TextFile
{
    public const int Megabyte = 1 << 20;
    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <returns>The text, with \n between lines and plain spaces, digits and minus signs.</returns>
    public static string Read(string path, int mostBytes)
    {
        byte[] bytes = ReadBytes(path, mostBytes);
        string text = Decode(path, bytes).TrimStart('\uFEFF').TrimEnd('\u001A');
        if (text.Contains('\0', StringComparison.Ordinal) || text.StartsWith("PK\u0003", StringComparison.Ordinal))
        {
            throw new InputException($"{path}: this is not a text file. Save a spreadsheet as CSV first.");
        }

        text = text.AsSpan().ContainsAnyInRange('\uFF01', '\uFF5E') ? string.Concat(text.Select(letter => letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - 0xFEE0) : letter)) : text;
        return text.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n').Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace('\u2009', ' ').Replace('\u2212', '-');
    }

    public static string[] Lines(string path, int mostBytes) => Read(path, mostBytes).Split('\n');

    public static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A user's text, cut short and cleaned so that it fits in a one-line message.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(60).Select(letter => char.IsControl(letter) ? ' ' : letter))}{(text.Length > 60 ? "…" : "")}'";

    public static FileStream Open(string path)
    {
        try
        {
            return Directory.Exists(path) ? throw new InputException($"{path}: this is a folder; expected a file.") : File.OpenRead(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(File.Exists(path) ? $"{path}: cannot be read. {exception.Message}" : $"{path}: no such file.");
        }
    }

    private static byte[] ReadBytes(string path, int mostBytes)
    {
        // Counted while reading, because a pipe has no length.
        using FileStream file = Open(path);
        using var memory = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = file.Read(buffer)) > 0;)
        {
            memory.Write(buffer, 0, count);
            if (memory.Length > mostBytes || (file.CanSeek && file.Length > mostBytes))
            {
                throw new InputException($"{path}: larger than {mostBytes / Megabyte} MB, the limit for this kind of file.");
            }
        }

        return memory.ToArray();
    }

    private static string Decode(string path, byte[] bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Western,
        };
        string text = encoding.GetString(bytes);
        return encoding == Western && !text.Contains('\0', StringComparison.Ordinal) && NotWestern().Match(text) is { Success: true } garbled
            ? throw InputException.At(path, text.AsSpan(0, garbled.Index).Count('\n') + 1, "this text is neither UTF-8 nor Western European, so its letters cannot be told. Save the file as UTF-8.")
            : text;
    }

    /// <summary>Other code pages come out as runs of accented letters, and damaged UTF-8 as pairs that start with Ã.</summary>
    [GeneratedRegex(@"[^\x00-\x7F\u00A0]{4}|Ã[^\x00-\x7F]")]
    private static partial Regex NotWestern();
}
