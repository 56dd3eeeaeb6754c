using MooringSim.Lines;
using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>Reads the <c>junctions</c> and <c>lines</c> of a case file.</summary>
internal sealed class LinesReader(
    LineType[] types,
    Junction[] junctions,
    Water water,
    SeaFloor? floor,
    Action<string> warn
)
{
    public static IReadOnlyList<MooringLine> Read(Node root, Water water, SeaFloor? floor, Action<string> warn)
    {
        Junction[] junctions =
        [
            .. root.Items("junctions").Select(node => new Junction(node.Key, ReadAttachment(node))),
        ];
        var reader = new LinesReader(LineTypesReader.Read(root, water), junctions, water, floor, warn);
        var lines = new MooringDraft(water);
        foreach (Node node in root.Required("lines").Children)
        {
            lines.Add(reader.ReadLine(node, lines), problem => InputException.At(node.File, node.Line, problem));
        }

        foreach ((Node node, Junction junction) in root.Items("junctions").Zip(junctions))
        {
            if (LineGroups.Problem(lines.Lines, junction) is { } problem)
            {
                throw InputException.At(node.File, node.Line, problem);
            }
        }

        return root.Required("lines").Blame(lines.Settled);
    }

    private static Attachment ReadAttachment(Node node)
    {
        if (node["volume_m3"] is null)
        {
            node.Exclude("without volume_m3", "height_m");
        }

        return MooringKeys.Attachment.Read(node, Attachment.None);
    }

    private MooringLine ReadLine(Node node, MooringDraft draft)
    {
        Junction? lower = JunctionAt(node, "from_junction", "anchor_m");
        Junction? upper = JunctionAt(node, "to_junction", "fairlead_m");
        if (lower is not null && lower == upper)
        {
            throw node.Required("to_junction").Error("expected another junction than from_junction.");
        }

        var line = new MooringLine(
            node["name"]?.Text ?? $"{draft.Lines.Count + 1}",
            lower is null ? ReadAnchor(node.Required("anchor_m")) : default,
            upper is null ? node.Required("fairlead_m").Point : default,
            [.. node.Items("sections").Select(ReadSection)]
        )
        {
            Lower = lower,
            Upper = upper,
        };
        line = SeabedReader.Grounded(line, floor, water, note => warn($"{node.File}:{node.Line}: {note}"));
        if (line.IsBranch)
        {
            node.Exclude("for a line that ends at a junction; give each section its length_m", "pretension_kN");
        }

        Node[] unsized = [.. node.Items("sections").Where(section => section["length_m"] is null)];
        if (unsized.Length > (node["pretension_kN"] is null ? 0 : 1))
        {
            throw unsized[^1]
                .Error("length_m is missing. One section may leave it out, if the line has a pretension_kN.");
        }

        if (node["pretension_kN"] is not { } pretension)
        {
            return line;
        }

        int section =
            unsized.Length > 0
                ? node.Items("sections").ToList().IndexOf(unsized[0])
                : line.Sections.Index().MaxBy(one => one.Item.Length).Index;
        return pretension.Blame(() => draft.Tensioned(line, 1e3 * pretension.Value, section));
    }

    private Junction? JunctionAt(Node line, string key, string insteadOf)
    {
        if (line[key] is not { } name)
        {
            return null;
        }

        line.Exclude($"together with {key}", insteadOf);
        return name.Blame(() => Spelling.Choose(junctions, junction => junction.Name, name.Text, "unknown junction"));
    }

    private Vector3D ReadAnchor(Node node)
    {
        var place = new Vector3D(node.Values[0], node.Values[1], 0);
        return node.Values.Length > 2 ? node.Point : place with { Z = floor?.HeightUnder(place) ?? -water.Depth };
    }

    private LineSection ReadSection(Node node)
    {
        Node name = node.Required("type");
        LineType type = name.Blame(() => Spelling.Choose(types, one => one.Name, name.Text, "unknown line type"));
        Attachment attachment = node["attachment"] is { } point ? ReadAttachment(point) : Attachment.None;
        return MooringKeys.Section.Read(
            node,
            new LineSection(type, node.Number("length_m", 1)) { Attachment = attachment }
        );
    }
}
