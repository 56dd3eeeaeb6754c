using System.Globalization;
using System.Text.RegularExpressions;

namespace MooringSim.Files;

/// <summary>Numbers as people write them, whatever the machine's locale.</summary>
internal static partial class Numbers
{
    /// <summary>A finite number with a decimal point and no grouping. Fortran's D exponent is allowed.</summary>
    public static double? Plain(string text) =>
        double.TryParse(text.Replace('D', 'e').Replace('d', 'e'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    /// <summary>A finite number with the given decimal mark. The other mark, a space or an apostrophe may group thousands.</summary>
    public static double? WithMark(string text, char decimalMark)
    {
        char other = decimalMark == '.' ? ',' : '.';
        if (text.AsSpan().ContainsAny(other, ' ', '\''))
        {
            if (!(decimalMark == '.' ? GroupedWithPoint() : GroupedWithComma()).IsMatch(text))
            {
                return null;
            }

            text = string.Concat(text.Where(letter => letter != other && letter is not (' ' or '\'')));
        }

        return Plain(text.Replace(',', '.'));
    }

    /// <summary>The decimal mark that a cell proves, if only one of the two gives it a value.</summary>
    public static char? ProvenMark(string text) => !text.AsSpan().ContainsAny('.', ',') ? null : (WithMark(text, '.'), WithMark(text, ',')) switch
    {
        (not null, null) => '.',
        (null, not null) => ',',
        _ => null,
    };

    /// <summary>A number that stands alone: a comma is a decimal mark unless it could equally group thousands.</summary>
    public static double? Alone(string text) => Plain(text) ?? (ProvenMark(text) is { } mark ? WithMark(text, mark) : text.Contains(',') ? null : WithMark(text, '.'));

    /// <summary>The end of a message about text that <see cref="Alone"/> refused.</summary>
    public static string Found(string text) => $"found {TextFile.Quote(text)}"
        + (text.Contains(',') && WithMark(text, ',') is not null ? ", in which the comma may be a decimal mark or a thousands separator. Use a decimal point." : ".");

    public static string Write(double value, int digits = 15) => (value + 0.0).ToString($"G{digits}", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([, '][0-9]{3})+(\.[0-9]*)?$")]
    private static partial Regex GroupedWithPoint();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([. '][0-9]{3})+(,[0-9]*)?$")]
    private static partial Regex GroupedWithComma();
}
