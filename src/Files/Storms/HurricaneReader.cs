using MooringSim.Analysis;
using MooringSim.Hurricanes;
using MooringSim.Lines;
using MooringSim.Reliability;
using MooringSim.Simulation;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>Reads a case, one of its lines, the hurricanes of its site, and the conditions to simulate.</summary>
internal static class HurricaneReader
{
    private static readonly (string Key, Shape Range, string Meaning)[] Sides =
    [
        ("height_m!", Between(0.5, 40), "Hs."),
        ("period_factor!", Between(2, 10), "Tp over √Hs."),
        ("wind_per_height!", Between(0.2, 20), "Wind in m/s over Hs."),
        ("current_per_wind!", Between(1e-3, 0.3), "Surface current over wind."),
        ("wind_offset_deg!", Between(-180, 180), "The wind's direction less the waves'."),
        ("current_offset_deg!", Between(-180, 180), "The current's direction less the waves'."),
    ];

    public static Shape Keys { get; } =
        Map([
            .. StudyShape.ReferenceKeys.Where(key => key.Item1 != "seeds"),
            ("line!", Text, "The line to follow."),
            ("hurricanes_per_year", Between(1e-3, 50), "Their Poisson rate."),
            ("storms", StormTable.Keys, "The site's own, which give the rate and the variables that they have."),
            (
                "variables!",
                Map([
                    .. HurricaneModel.Names.Select(name =>
                        (name, MarginalReader.Variable, "A number or a distribution.")
                    ),
                ]),
                "Of a random hurricane."
            ),
            ("correlations", MarginalReader.Correlations, "Of the variables' normal variates."),
            (
                "scale_factors",
                List(Between(0.2, 3), 0, 8),
                "Statistical uncertainty: factors on the Weibull scales of peak height and wind. Default 0.8 and 1.2."
            ),
            (
                "scale_uncertainty",
                Between(0, 1),
                "The coefficient of variation of that factor, for the risk of failure. Default 0, "
                    + "or from the number of storms."
            ),
            ("strength_ratio", MarginalReader.Variable, "A line's strength over its minimum breaking load. Default 1."),
            ("load_ratio", MarginalReader.Variable, "The real tension over the computed one. Default 1."),
            (
                "conditions!",
                Map([
                    ("count", Whole(160, 20_000), "Rounded up to a multiple of 16. Default 3200."),
                    ("intervals", Whole(4, 400), "Of 15 minutes, simulated in each. Default 16."),
                    (
                        "checks",
                        Whole(0, 1600),
                        "Simulated directly where each of two return periods is decided. Default 32."
                    ),
                    ("highest_wind_m_s", Between(10, 120), "No condition has more. Default 100."),
                    .. Sides.Select(side => (side.Key, List(side.Range, 2, 2), $"Least and most: {side.Meaning}")),
                ]),
                "The box that is simulated."
            ),
        ]);

    public static PlanFile<HurricanePlan> Read(CaseReference reference, TableOptions options)
    {
        if (reference.Root["storms"] is not null)
        {
            reference = CaseReference.Of(StormTable.Resolve(reference.Root, options), _ => { });
        }

        Node root = reference.Root;
        Case system = reference.Case;
        Storm storm = reference.Template();
        int line = reference.Line(root.Required("line"));
        if (
            storm.Sea.Waves is not { Spreading: null, Swell: null, IsRandom: true }
            || system.Floater!.WindLoads is null
            || storm.Sea.Wind is { Gusts: false }
        )
        {
            throw new InputException(
                $"{root.File}: expected one long-crested spectrum and gusty wind in the environment, "
                    + "and wind_loads on the floater."
            );
        }

        Node box = root.Required("conditions");
        Extent[] sides = [.. Sides.Select(side => ReadExtent(box.Required(side.Key.TrimEnd('!'))))];
        var space = new ConditionSpace(sides, box.Number("highest_wind_m_s", 100));
        var plan = new HurricanePlan(
            YamlFile.NameOf(root),
            system,
            line,
            storm,
            ReadModel(root, system.Lines[line]),
            space
        )
        {
            Conditions = (int)box.Number("count", 3200),
            Checks = (int)box.Number("checks", 32),
            Intervals = (int)box.Number("intervals", 16),
            ScaleFactors = root["scale_factors"]?.Values ?? [0.8, 1.2],
            ScaleUncertainty = root.Number("scale_uncertainty", 0),
            Strength = MarginalReader.Ratio(root, "strength_ratio"),
            Load = MarginalReader.Ratio(root, "load_ratio"),
        };
        return reference.Planning(plan, []) with { Seeds = ConditionSpace.GroupSize };
    }

    private static Extent ReadExtent(Node range)
    {
        if (!range.IsRising)
        {
            throw range.Error("expected the least, then a greater most.");
        }

        return new Extent(range.Values[0], range.Values[1]);
    }

    private static HurricaneModel ReadModel(Node root, MooringLine line)
    {
        Node[] given = [.. HurricaneModel.Names.Select(root.Required("variables").Required)];
        Nataf variables = MarginalReader.Joint(given, root["correlations"], areNormalised: true);
        HurricaneVariable[] positive =
        [
            HurricaneVariable.PeakHeight,
            HurricaneVariable.PeakWind,
            HurricaneVariable.PeakCurrent,
            HurricaneVariable.PeriodFactor,
        ];
        foreach (HurricaneVariable variable in positive)
        {
            if (!(variables.Marginals[(int)variable].At(-7) > 0))
            {
                throw given[(int)variable].Error("expected a distribution that stays above 0.");
            }
        }

        Vector3D pull = line.Fairlead - line.Anchor;
        return new HurricaneModel(
            variables,
            root.Number("hurricanes_per_year"),
            double.RadiansToDegrees(Math.Atan2(pull.Y, pull.X))
        );
    }
}
