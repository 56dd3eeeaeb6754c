using MooringSim.Lines;

namespace MooringSim.Files;

/// <summary>Reads the <c>seabed</c> of a case file, and puts anchors on it.</summary>
internal static class SeabedReader
{
    /// <summary>m. An anchor that is deeper under the seabed means a wrong depth.</summary>
    private const double DeepestBurial = 50;

    /// <param name="usual">A deck's seabed, or the default one.</param>
    public static Seabed Read(Node root, Seabed usual, Water water, Action<string> warn)
    {
        if (root["seabed"] is not { } node)
        {
            return usual;
        }

        // A deck's friction across its lines goes with its own friction along them.
        Seabed seabed = MooringKeys.Seabed.Read(
            node,
            node["friction"] is null ? usual : usual with { FrictionAcross = null }
        );
        return seabed with
        {
            FrictionAcross = seabed.FrictionAcross == seabed.Friction ? null : seabed.FrictionAcross,
            Floor = usual.Floor ?? Floor(root, water, warn),
        };
    }

    /// <summary>A line on a floor. An anchor under the mudline is raised to it.</summary>
    public static MooringLine Grounded(MooringLine line, SeaFloor? floor, Water water, Action<string> note)
    {
        line = line with { Floor = floor };
        double mudline = line.FloorUnder(line.Anchor, water);
        double burial = mudline - line.Anchor.Z;
        if (line.Lower is not null || burial <= 0 || burial > Math.Min(DeepestBurial, water.Depth))
        {
            return line;
        }

        if (burial > 1e-5 * water.Depth)
        {
            note(
                $"the anchor of line {line.Name} is {burial:G3} m under the seabed. Soil is not modelled, "
                    + "so it is put on the seabed above, and the line keeps its length."
            );
        }

        return line with
        {
            Anchor = line.Anchor with { Z = mudline },
        };
    }

    private static SeaFloor? Floor(Node root, Water water, Action<string> warn)
    {
        Node node = root.Required("seabed");
        if (node["grid"] is not { } grid)
        {
            double slope = node.Number("slope_deg", 0);
            if (node["slope_deg"] is null)
            {
                node.Exclude("without slope_deg", "rises_towards_deg");
            }

            return slope == 0
                ? null
                : new SlopingFloor(
                    water.Depth,
                    double.DegreesToRadians(slope),
                    double.DegreesToRadians(node.Number("rises_towards_deg"))
                );
        }

        node.Exclude("together with grid", "slope_deg", "rises_towards_deg");
        GridFloor floor =
            grid.Kind == NodeKind.Map ? Inline(grid) : grid.Blame(() => DepthGridFile.Read(grid.PathValue));
        double depth = -floor.HeightUnder(default);
        if (Math.Abs(depth / water.Depth - 1) > 0.1)
        {
            warn(
                $"{grid.Place}the depth at the origin is {depth:G4} m, but the waves and the hull take depth_m, "
                    + $"{water.Depth} m."
            );
        }

        IEnumerable<Node> ends = root.Items("lines")
            .SelectMany(line => new[] { line["anchor_m"], line["fairlead_m"] })
            .OfType<Node>();
        Vector3D[] places = [.. ends.Select(end => new Vector3D(end.Values[0], end.Values[1], 0))];
        return places.Length == 0 ? floor : floor.Around(places);
    }

    private static GridFloor Inline(Node grid)
    {
        if (new[] { grid.Required("x_m"), grid.Required("y_m") }.FirstOrDefault(given => !given.IsRising) is { } ticks)
        {
            throw ticks.Error("expected each value to be greater than the one before.");
        }

        var floor = new GridFloor(
            grid.Required("x_m").Values,
            grid.Required("y_m").Values,
            [.. grid.Items("depths_m").Select(row => row.Values)]
        );
        if (floor.Depths.Length != floor.Ys.Length || floor.Depths.Any(row => row.Length != floor.Xs.Length))
        {
            throw grid.Required("depths_m")
                .Error($"expected {floor.Ys.Length} rows, one for each y, of {floor.Xs.Length} depths.");
        }

        return floor;
    }
}
