using MooringSim.Analysis;
using MooringSim.Simulation;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>Reads two adjacent lines, the climate, and what is assumed of weak and ordinary lines.</summary>
internal static class CollapseReader
{
    public static Shape Keys { get; } =
        Map([
            .. StudyShape.ReferenceKeys,
            ("first_line!", Text, "The line that fails first."),
            ("second_line!", Text, "Its neighbour."),
            .. StudyShape.ClimateKeys,
            (
                "heading_share",
                Above(0, 1),
                "For a climate without sectors, the share of sea states that come from the environment's direction; "
                    + "the others are taken as harmless. Default 1."
            ),
            (
                "grid_duration_s",
                Between(600, Settings.LongestDuration),
                "Of the long-term grid's storms. Default: the case's."
            ),
            ("weak_probability", Above(0, 0.5), "q: that a line is weak. Default 0.01."),
            (
                "annual_line_failure",
                Above(0, 0.5),
                "The observed annual probability that any one line fails. Default 0.0074."
            ),
            (
                "weak_shape",
                Between(0.05, 50),
                "r of a weak line's beta strength. Default: the one that gives annual_line_failure."
            ),
            ("strength_ratio!", MarginalReader.Variable, "An ordinary line's strength over its minimum breaking load."),
            (
                "characteristic_strength_ratio",
                Between(0.5, 1.5),
                "Over the breaking load, for the partial factors. Default 0.95."
            ),
            ("load_ratio", MarginalReader.Variable, "The real tension over the computed one. Default 1."),
            (
                "direct!",
                Map(
                    (
                        "weak_strength_factor!",
                        CaseShape.StrengthFactor,
                        "The first line's strength over its breaking load."
                    ),
                    (
                        "strength_factors!",
                        List(CaseShape.StrengthFactor, 1, 20),
                        "The same for all other lines; one sweep for each."
                    )
                ),
                "Simulated breaks in the environment's storm."
            ),
        ]);

    public static PlanFile<CollapsePlan> Read(CaseReference reference)
    {
        Node root = reference.Root;
        root.Required("long_term");
        StudyPlan grid = StudyReader.Read(reference);
        int first = reference.Line(root.Required("first_line"));
        int second = reference.Line(root.Required("second_line"));
        if (first == second || reference.Case.IsDamaged)
        {
            throw root.Required("second_line").Error("expected two different lines of an undamaged case.");
        }

        Node direct = root.Required("direct");
        var plan = new CollapsePlan(grid, reference.Template(), first, second)
        {
            Strength = MarginalReader.Ratio(root, "strength_ratio"),
            Load = MarginalReader.Ratio(root, "load_ratio"),
            WeakFactor = direct.Number("weak_strength_factor"),
            StrengthFactors = [.. direct.Required("strength_factors").Values.Distinct().Order()],
            HeadingShare = root.Number("heading_share", 1),
            WeakProbability = root.Number("weak_probability", 0.01),
            AnnualLineFailure = root.Number("annual_line_failure", 0.0074),
            GridDuration = root["grid_duration_s"]?.Value,
            WeakShape = root["weak_shape"]?.Value,
            CharacteristicStrength = root.Number("characteristic_strength_ratio", 0.95),
        };
        if (grid.Outline.Climate!.Sectors.Count > 0)
        {
            root.Exclude("together with a climate whose sectors give the directions", "heading_share");
        }

        if (plan.Sectors.Count == 0)
        {
            throw root.Required("climate")
                .Error(
                    $"none of its sectors pulls within {CollapsePlan.WidestAngle}° of either line. Choose other lines."
                );
        }

        // Lines can only be given a strength if they have a breaking load.
        direct.Blame(() => reference.Case.WithStrength(plan.WeakFactor));
        var contents = new YamlMap { { "climate", ClimateFile.Write(grid.Outline.Climate!) } };
        return reference.Planning(plan, contents);
    }
}
