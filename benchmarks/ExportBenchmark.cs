using MooringSim.Files;
using MooringSim.Lines;
using MooringSim.Simulation;

namespace MooringSim.Benchmarks;

/// <summary>Whether MoorDyn finds our tensions at rest in the decks that we write.</summary>
internal static class ExportBenchmark
{
    private const string Types = """
        water: {depth_m: 150}
        line_types:
          chain: {library: studless-r4, diameter_m: 0.12}
          rope: {library: polyester, diameter_m: 0.18}

        """;

    private const string Chain =
        "lines: [{fairlead_m: [0, 0, -10], anchor_m: [-600, 0], pretension_kN: 1500, sections: [{type: chain}]}]\n";

    private static readonly Dictionary<string, string> Features = new()
    {
        ["bridle"] = """
            junctions: {plate: {mass_t: 2}}
            lines:
              - {from_junction: plate, fairlead_m: [0, 15, -12], sections: [{type: chain, length_m: 75}]}
              - {from_junction: plate, fairlead_m: [0, -10, -12], sections: [{type: chain, length_m: 74}]}
              - {anchor_m: [-600, 0], to_junction: plate, sections: [{type: chain, length_m: 556}]}
            """,
        ["slope"] = Chain + "seabed: {slope_deg: 4, rises_towards_deg: 0}",
        ["grid"] =
            Chain
            + "seabed: {grid: {x_m: [-700, -300, 100], y_m: [-50, 50], depths_m: [[140, 160, 147], [140, 160, 147]]}}",
        ["fairlead above the water"] = Chain.Replace("-10]", "15]"),
        ["surface buoy"] = Chain.Replace(
            "[{type: chain}]",
            "[{type: chain, attachment: {mass_t: 30, volume_m3: 200, height_m: 8}}, {type: chain, length_m: 100}]"
        ),
        ["viscoelastic rope"] = Chain.Replace("type: chain", "type: rope, segments: 4"),
    };

    public static void Run(string library)
    {
        string Finding(KeyValuePair<string, string> feature) =>
            $"{feature.Key}: "
            + $"{OnOurExport(library, CaseReader.Read(YamlFile.Parse(feature.Key, Types + feature.Value), _ => { }).Case)}";

        // MoorDyn prints as it goes, so our findings come together at the end.
        Console.WriteLine($"\nOur tension at rest against MoorDyn's\n{string.Join('\n', Features.Select(Finding))}");
    }

    public static string OnOurExport(string library, Case system)
    {
        string grid = Path.GetTempFileName();
        try
        {
            File.WriteAllText(grid, DeckWriter.Grid(system) is { } floor ? DepthGridFile.Write(floor) : "");
            return Difference(
                library,
                system,
                DeckWriter.Write(MeshedMooring.Of(Affordable(system)), _ => { }, gridName: grid)
            );
        }
        finally
        {
            File.Delete(grid);
        }
    }

    /// <summary>The largest at any fairlead.</summary>
    public static string Difference(string library, Case system, string deck)
    {
        MooringLine[] lines = [.. system.Lines.Where(line => line.HasFairlead)];
        using var peer = new MoorDyn(library, deck);
        if (peer.Drive(_ => [.. lines.Select(line => line.Fairlead)], 0.1, 100) is not { } theirs)
        {
            return "failed";
        }

        double Excess(MooringLine line, int index) =>
            HangingLine.Of(line, line.Fairlead, system.Water).Shape.Tension / theirs[^50..].Average(row => row[index])
            - 1;
        return $"{100 * lines.Select(Excess).MaxBy(Math.Abs):+0.00;-0.00} %";
    }

    /// <summary>
    /// MoorDyn's step falls with the square of the segment length, so the finest automatic meshes would take it hours.
    /// </summary>
    private static Case Affordable(Case system)
    {
        double longest = system.Lines.Max(line => line.Length);
        LineSection Share(LineSection section, MooringLine line) =>
            section with
            {
                Segments = section.Segments
                    ?? (int)Math.Ceiling(50 * section.Length / (line.IsBranch ? longest : line.Length)),
            };
        MooringLine Meshed(MooringLine line) =>
            line with
            {
                Sections = [.. line.Sections.Select(section => Share(section, line))],
            };
        return system with { Lines = [.. system.Lines.Select(Meshed)] };
    }
}
