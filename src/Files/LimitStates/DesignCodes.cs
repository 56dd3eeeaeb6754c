using MooringSim.Reliability;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>Reads the safety factors of the standards.</summary>
internal static class DesignCodes
{
    private static readonly Shape Factor = Either(Between(0.1, 20), List(Between(0.1, 20), 2, 2));

    private static readonly Shape Root = Named(Map(
        ("edition!", Text, "Printed with every check."),
        ("remark", Text, "Printed with every check."),
        ("return_period_years", Above(1, 1e6), "Of the design weather. Default 100."),
        ("steady_part", Choice("mean", "pretension"), "What the first of two factors multiplies."),
        ("maximum", Choice("mean", "most-probable"), "Which storm maximum is characteristic. Default mean."),
        ("strength_factor", Between(0.1, 2), "Multiplies the breaking load. Default 1."),
        ("classes!", Named(Map(
            ("intact!", Factor, "All lines whole."),
            ("one_failure!", Factor, "One line missing."),
            ("transient!", Factor, "Just after one line breaks."),
            ("two_failures", Factor, "Two lines missing."),
            ("two_failures_transient", Factor, "Just after the second breaks.")), 10), "By consequence class.")), 100);

    /// <param name="path">A user's copy; the built-in data by default.</param>
    public static DesignCode[] Read(string? path = null)
    {
        Node root = path is null ? BuiltInCases.Parse("design-codes") : YamlFile.Read(path);
        Root.Check(root);
        static LoadFactors Factors(Node node) => node.Kind == NodeKind.List ? new(node.Values[0], node.Values[1]) : new(node.Value, node.Value);
        return [.. root.Children.Select(code => new DesignCode(
            code.Key, code.Required("edition").Text, code.Items("classes").ToDictionary(one => one.Key, one => one.Children.ToDictionary(condition => condition.Key.ToLowerInvariant(), Factors)))
        {
            Remark = code["remark"]?.Text ?? "",
            ReturnPeriod = code.Number("return_period_years", 100),
            FactorsPretension = code["steady_part"]?.Is("pretension") == true,
            UsesMostProbable = code["maximum"]?.Is("most-probable") == true,
            StrengthFactor = code.Number("strength_factor", 1),
        })];
    }
}
