using MooringSim.Lines;

namespace MooringSim.Files;

/// <summary>Reads the <c>line_types</c> and <c>lines</c> of a case file.</summary>
internal static class LinesReader
{
    /// <summary>s. Assumed: it damps the ringing of single segments and does next to nothing at wave frequencies.</summary>
    public const double DampingTime = 0.002;

    public static IReadOnlyList<MooringLine> Read(Node root, Water water)
    {
        LineType[] types = [.. root.Required("line_types").Children.Select(node => ReadType(node, water))];
        List<MooringLine> lines = [];
        foreach (Node node in root.Required("lines").Children)
        {
            MooringLine line = ReadLine(node, $"{lines.Count + 1}", types, water);
            lines.Add(lines.Any(other => other.Name == line.Name) ? throw node.Error($"two lines are named {line.Name}.") : line);
        }

        return lines;
    }

    private static LineType ReadType(Node node, Water water)
    {
        double diameter = node.Number("diameter_m");
        double mass = node.Number("mass_kg_m");
        double stiffness = 1e3 * node.Number("axial_stiffness_kN");
        double volume = node["submerged_weight_kN_m"] is { } weight ? (mass - 1e3 * weight.Value / water.Gravity) / water.Density : Math.PI / 4 * diameter * diameter;
        return volume <= 0 ? throw node.Required("submerged_weight_kN_m").Error($"expected less than the weight in air, {mass * water.Gravity / 1e3:G6} kN/m.") : new LineType
        {
            Name = node.Key,
            Diameter = diameter,
            Mass = mass,
            Volume = volume,
            AxialStiffness = stiffness,
            AxialDamping = 1e3 * node["axial_damping_kN_s"]?.Value ?? DampingTime * stiffness,
            NormalDragWidth = diameter * node.Number("normal_drag_coefficient"),
            AxialDragWidth = diameter * node.Number("axial_drag_coefficient", 0),
            NormalAddedMass = node.Number("normal_added_mass_coefficient", 1),
            AxialAddedMass = node.Number("axial_added_mass_coefficient", 0),
            BreakingLoad = 1e3 * node["breaking_load_kN"]?.Value,
        };
    }

    private static MooringLine ReadLine(Node node, string number, LineType[] types, Water water)
    {
        double[] anchor = node.Required("anchor_m").Values;
        var line = new MooringLine(
            node["name"]?.Text ?? number,
            new Vector3D(anchor[0], anchor[1], anchor.Length > 2 ? anchor[2] : -water.Depth),
            node.Required("fairlead_m").Point,
            [.. node.Items("sections").Select(section => ReadSection(section, types))]);
        return line.Problem(water) is { } problem ? throw InputException.At(node.File, node.Line, problem) : line;
    }

    private static LineSection ReadSection(Node node, LineType[] types)
    {
        Node name = node.Required("type");
        return new LineSection(name.Blame(() => Spelling.Choose(types, type => type.Name, name.Text, "unknown line type")), node.Number("length_m"))
        {
            Segments = (int?)node["segments"]?.Value,
            Attachment = node["attachment"] is { } point
                ? new Attachment(1e3 * point.Number("mass_t", 0), point.Number("volume_m3", 0), point.Number("drag_area_m2", 0), point.Number("added_mass_coefficient", 0))
                : Attachment.None,
        };
    }
}
