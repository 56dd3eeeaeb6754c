using MooringSim.Reliability;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>What a fatigue safety factor is calibrated over.</summary>
/// <param name="Components">How many each design's segment has.</param>
internal sealed record FatigueCalibration(double[] Components, double Slope, double Years, double[] GlobalShares, double Target, double TwoLineTarget);

/// <summary>A set of designs and a target, for strength or for fatigue.</summary>
internal sealed record CalibrationFile(string Name, Calibration? Strength, double? MeanFactor, FatigueCalibration? Fatigue)
{
    private static readonly Shape Probability = Between(1e-12, 0.1);

    private static readonly Shape Root = Map(
        ("name", Text, "Default: the file's name."),
        ("strength", Map(
            ("target_probability!", Probability, "Annual."),
            ("strength_ratio", MarginalReader.Variable, "The real strength over the characteristic one. Default 1."),
            ("load_ratio", MarginalReader.Variable, "The real tension over the computed one. Default 1."),
            ("mean_factor", Between(0.1, 10), "Fixes the partial factor on the mean tension."),
            ("designs!", List(Map(
                ("name!", Text, "For the tables."),
                ("results", Text, "A results file with two return periods, which gives the three values below by the contour method."),
                ("line", Text, "Of the results. Default: the most loaded."),
                ("mean_kN", Positive, "The characteristic mean tension."),
                ("characteristic_kN", Positive, "The characteristic maximum."),
                ("annual_maximum_kN", MarginalReader.Variable, "Its distribution.")), 1, 200), "The test set.")), "Calibrates one safety factor, and a pair of partial factors."),
        ("fatigue", Map(
            ("components!", List(Between(1, 1e6), 1, 50), "Links or rope lengths in each design's segment."),
            ("slope", Between(1, 10), "Of the S–N curve. Default 3."),
            ("service_life_years", Between(2, 200), "Default 20."),
            ("global_shares", List(Between(0, 0.99), 1, 8), "k_g: the share of the S–N variance that a line's components have in common. Default 0.5."),
            ("target_probability", Probability, "Of one line failing in the last year. Default 1e-3."),
            ("two_line_target_probability", Probability, "Default 1e-5.")), "Calibrates the fatigue safety factor."));

    /// <param name="fromResults">Makes a design from a results file and, perhaps, a line's name.</param>
    public static CalibrationFile Read(string path, Func<Results, string?, TestDesign> fromResults)
    {
        Node root = YamlFile.Read(path);
        Root.Check(root);
        TestDesign Design(Node node)
        {
            if (node["results"] is { } file)
            {
                node.Exclude("together with results", "mean_kN", "characteristic_kN", "annual_maximum_kN");
                return file.Blame(() => fromResults(ResultsReader.Read(file.PathValue), node["line"]?.Text)) with { Name = node.Required("name").Text };
            }

            return node.Number("characteristic_kN") <= node.Number("mean_kN") ? throw node.Required("characteristic_kN").Error("expected more than mean_kN.")
                : new(node.Required("name").Text, node.Number("mean_kN"), node.Number("characteristic_kN") - node.Number("mean_kN"), MarginalReader.Read(node.Required("annual_maximum_kN")));
        }

        return (root["strength"] ?? root["fatigue"]) is null ? throw new InputException($"{path}: expected strength or fatigue.") : new(
            YamlFile.NameOf(root),
            root["strength"] is not { } strength ? null : new([.. strength.Items("designs").Select(Design)],
                MarginalReader.Read(strength, "strength_ratio", Marginal.Constant(1)), MarginalReader.Read(strength, "load_ratio", Marginal.Constant(1)), strength.Number("target_probability")),
            root["strength"]?["mean_factor"]?.Value,
            root["fatigue"] is not { } fatigue ? null : new(fatigue.Required("components").Values, fatigue.Number("slope", 3), fatigue.Number("service_life_years", 20),
                fatigue["global_shares"]?.Values ?? [0.5], fatigue.Number("target_probability", 1e-3), fatigue.Number("two_line_target_probability", 1e-5)));
    }
}
