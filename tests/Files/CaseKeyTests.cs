using System.Text.Json.Nodes;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>
/// The resolved case is the key by which a sweep resumes. If a key left no mark on it, one case could take
/// another's seeds.
/// </summary>
public sealed class CaseKeyTests : Sandbox
{
    /// <summary>They say what to sweep or which files are meant, and change no seed's result.</summary>
    private static readonly string[] Inert =
    [
        "format_version",
        "simulation.environments",
        "simulation.seeds",
        "floater.mesh_checksum",
        "floater.wamit.checksum",
        "floater.wamit.source",
        "environments.*.waves.checksum",
    ];

    [SkippableFact]
    public void EveryKeyChangesTheResolvedCase()
    {
        NeedTime();
        WriteFilesNamedOneAndTwo();
        JsonObject schema = CaseKeys.Root.Schema();
        HashSet<string> shown = [.. Inert];
        foreach (string source in Directory.GetFiles(Data("keys")))
        {
            Node root = YamlFile.Read(Write(Path.GetFileName(source), File.ReadAllText(source)));
            string resolved = Resolve(root);
            Assert.Equal(resolved, Resolve(YamlFile.Parse(root.File, resolved)));
            foreach (Edit edit in Edits(root, schema, key: "", path: "").Where(edit => !shown.Contains(edit.Key)))
            {
                if (Attempt.At(() => Resolve(root.With(edit.Path, edit.Value))).Answer is { } changed)
                {
                    Assert.True(changed != resolved, $"{edit.Path}: {edit.Value.Text} leaves {source} as it was.");
                    shown.Add(edit.Key);
                }
            }
        }

        // The same table serves both flows, and both systems of waves.
        static string Shared(string key) => key.Replace("current_loads", "wind_loads").Replace("swell", "waves");
        Assert.Empty(Keys(schema, key: "").Select(Shared).Except(shown.Select(Shared)).Order());
    }

    private static string Resolve(Node root) => CaseKeys.Write(CaseReader.Read(root, _ => { }).Case);

    private static string Join(string path, string step) => path.Length == 0 ? step : $"{path}.{step}";

    private static IEnumerable<JsonNode> Alternatives(JsonNode schema) =>
        schema["anyOf"]?.AsArray().OfType<JsonNode>() ?? [schema];

    private static IEnumerable<string> Keys(JsonNode schema, string key) =>
        Alternatives(schema)
            .SelectMany(one =>
                one["properties"] is JsonObject fields
                    ? fields.SelectMany(field => Keys(field.Value!, Join(key, field.Key)))
                : one["additionalProperties"] is JsonObject named ? Keys(named, Join(key, "*"))
                : one["items"] is { } items ? Keys(items, key)
                : [key]
            );

    private static IEnumerable<Edit> Edits(Node node, JsonNode schema, string key, string path) =>
        Alternatives(schema)
            .SelectMany(one =>
                node.Kind switch
                {
                    NodeKind.List when one["items"] is { } items => node.Children.SelectMany(
                        (item, index) => Edits(item, items, key, Join(path, $"{index + 1}"))
                    ),
                    NodeKind.Map when one["properties"] is { } fields => node.Children.SelectMany(child =>
                        Edits(child, fields[child.Key]!, Join(key, child.Key), Join(path, child.Key))
                    ),
                    NodeKind.Map when one["additionalProperties"] is { } named => node.Children.SelectMany(child =>
                        Edits(child, named, Join(key, "*"), Join(path, child.Key))
                    ),
                    NodeKind.Scalar => OtherValues(node, one)
                        .Select(text => new Edit(key, path, node with { Text = text })),
                    _ => [],
                }
            );

    private static IEnumerable<string> OtherValues(Node node, JsonNode schema) =>
        schema["type"]?.ToString() switch
        {
            "number" => [$"{(node.Value == 0 ? 0.01 : 1.01 * node.Value)}"],
            "integer" => [$"{node.Value + 1}"],
            "boolean" => [node.IsTrue ? "false" : "true"],
            "object" or "array" => [],
            null => schema["enum"]!.AsArray().Select(word => (string)word!).Except([node.Text]),
            _ => new[] { node.Text.Replace("one", "two"), "wire", "2" }.Except([node.Text]),
        };

    private void WriteFilesNamedOneAndTwo()
    {
        Case mooring = CaseReader.Read(Awkward.Input("about-origin.yaml"), _ => { }).Case;
        foreach ((string name, int size) in new[] { ("one", 1), ("two", 2) })
        {
            Array.ForEach([".1", ".3", ".hst"], extension =>
                File.Copy(Awkward.Input($"about-origin{extension}"), In(name + extension))
            );
            Write($"{name}.gdf", MadeMeshes.Gdf([.. CubeFaces(side: 20)]));
            Write($"{name}-grid.csv", $"x_m,y_m,z_m\n-500,-50,-10{size}\n50,-50,-100\n-500,50,-10{size}\n50,50,-100\n");
            Write($"{name}.8", $"4 0 0 1 {size} 0 {size} 0\n8 0 0 1 {size} 0 {size} 0\n16 0 0 1 {size} 0 {size} 0\n");
            Write(
                $"{name}.csv",
                "time_s,elevation_m\n"
                    + string.Concat(Enumerable.Range(0, 512).Select(row => $"{row},{size * Math.Sin(0.6 * row):F4}\n"))
            );
            Write(
                $"{name}.dat",
                DeckWriter.Write(MeshedMooring.Of(mooring with { Seabed = new Seabed(Friction: size) }), _ => { })
            );
        }
    }

    /// <summary>A cube round the origin floats with any axis up.</summary>
    private static IEnumerable<Polygon> CubeFaces(double side)
    {
        Vector3D[] axes = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];
        return from axis in Enumerable.Range(0, 3)
            from sign in (double[])[-0.5, 0.5]
            let centre = axes[axis] * (sign * side)
            let along = axes[(axis + 1) % 3] * (side / 2)
            let across = axes[(axis + 2) % 3] * (sign * side)
            select new Polygon([
                centre - along - across,
                centre + along - across,
                centre + along + across,
                centre - along + across,
            ]);
    }

    /// <param name="Key">As the schema has it.</param>
    /// <param name="Path">To one value of the case.</param>
    private sealed record Edit(string Key, string Path, Node Value);
}
