using MooringSim.Lines;
using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>Reads the <c>line_types</c> of a case file.</summary>
internal static class LineTypesReader
{
    public static LineType[] Read(Node root, Water water) =>
        [.. root.Required("line_types").Children.Select(node => ReadType(LineLibrary.Complete(node, water), water))];

    /// <summary>The lines of a deck, with what the case adds to their types.</summary>
    public static IReadOnlyList<MooringLine> Annotate(Case deck, Node root)
    {
        string[] names = [.. deck.LineTypes.Select(type => type.Name.Split('(')[0]).Distinct()];
        foreach (Node type in root.Items("line_types"))
        {
            type.Blame(() => Spelling.Choose(names, name => name, type.Key, "the deck has no line type"));
            string[] allowances = ["corrosion_allowance_m", "wear_allowance_m"];
            string[] allowed = ["breaking_load_kN", "fatigue_curve", "fatigue_diameter_m", .. allowances];
            IEnumerable<string> given = type.Children.Select(child => child.Key);
            type.Exclude("for a line type of a deck", [.. given.Except(allowed, StringComparer.OrdinalIgnoreCase)]);
            bool hasStress =
                type["fatigue_curve"] is { } curve && FatigueCurves.Read(curve).Measure != FatigueMeasure.Tension;
            if ((hasStress || allowances.Any(key => type[key] is not null)) && type["fatigue_diameter_m"] is null)
            {
                throw type.Error(
                    "fatigue_diameter_m is missing. A deck's diameter is the volume-equivalent one, "
                        + "which would give stresses that are far too low."
                );
            }
        }

        LineType Annotated(LineType type) =>
            root["line_types"]?[type.Name.Split('(')[0]] is { } node ? Completed(type, node, deck.Water) : type;
        return [.. deck.Lines.Select(line => line.WithTypes(Annotated))];
    }

    /// <summary>Adds the keys that stand alone, and those of strength.</summary>
    private static LineType Completed(LineType type, Node node, Water water)
    {
        type = MooringKeys.LineType(water).Read(node, type) with
        {
            Fatigue = node["fatigue_curve"] is { } curve ? FatigueCurves.Read(curve) : null,

            Allowance = node.Number("corrosion_allowance_m", 0) + node.Number("wear_allowance_m", 0),
        };
        if (type is { Fatigue: { Measure: FatigueMeasure.Tension, ReferenceStrength: null }, BreakingLoad: null })
        {
            throw node.Error("breaking_load_kN is missing, which a fatigue curve of tension needs.");
        }

        if (type.Allowance > type.NominalDiameter / 2)
        {
            throw node.Error($"the allowances of {type.Allowance} m take over half the diameter. Are they in mm?");
        }

        return type;
    }

    private static StrainCurve ReadCurve(Node node)
    {
        var curve = new StrainCurve([
            .. node.Children.Select(point => (point.Number("strain"), 1e3 * point.Number("tension_kN"))),
        ]);

        bool rises =
            curve.Pieces.All(piece => piece.Slope is > 0 and < 1e13)
            && curve.Points.SequenceEqual(curve.Points.Order());
        if (!rises)
        {
            throw node.Error("expected both strain and tension to rise from point to point.");
        }

        return curve;
    }

    private static LineType ReadType(Node node, Water water)
    {
        double diameter = node.Number("diameter_m");
        double mass = node.Number("mass_kg_m");
        StrainCurve? curve = node["tension_strain"] is { } points ? ReadCurve(points) : null;
        if (curve is not null && node["library"] is null)
        {
            node.Exclude("together with tension_strain", "axial_stiffness_kN");
        }

        double stiffness = curve?.SteepestSlope ?? 1e3 * node.Number("axial_stiffness_kN");
        double volume = node["submerged_weight_kN_m"] is { } weight
            ? (mass - 1e3 * weight.Value / water.Gravity) / water.Density
            : Math.PI / 4 * diameter * diameter;

        if (volume <= 0)
        {
            throw node.Required("submerged_weight_kN_m")
                .Error($"expected less than the weight in air, {mass * water.Gravity / 1e3:G6} kN/m.");
        }

        var type = new LineType
        {
            Name = node.Key,
            Diameter = diameter,
            Mass = mass,
            Volume = volume,
            AxialStiffness = stiffness,
            Curve = curve,
            Dynamic = ReadDynamic(node, stiffness),
            AxialDamping = LeastDamping.UsualTime * stiffness,
            NormalDragWidth = diameter * node.Number("normal_drag_coefficient"),
            AxialDragWidth = diameter * node.Number("axial_drag_coefficient", 0),
            NormalAddedMass = 1,
        };
        return Completed(type, node, water);
    }

    private static DynamicStiffness? ReadDynamic(Node node, double staticStiffness)
    {
        if (node["dynamic_stiffness_kN"] is not { } given)
        {
            node.Exclude("without dynamic_stiffness_kN", "dynamic_stiffness_slope", "creep_damping_kN_s");
            return null;
        }

        node.Exclude("together with dynamic_stiffness_kN", "tension_strain");
        double creep = 1e3 * node["creep_damping_kN_s"]?.Value ?? DynamicStiffness.UsualCreepTime * staticStiffness;
        var dynamic = new DynamicStiffness(1e3 * given.Value, node.Number("dynamic_stiffness_slope", 0), creep);
        if (dynamic.Slope == 0 && dynamic.Intercept < staticStiffness)
        {
            throw given.Error(
                $"expected at least the static stiffness, {staticStiffness / 1e3:G6} kN. Are the two swapped?"
            );
        }

        return dynamic;
    }
}
