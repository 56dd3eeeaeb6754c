using MooringSim.Hydro;
using MooringSim.Panels;

namespace MooringSim.Files;

/// <summary>Reads what a floater gives the panel solver: its mesh file, or its members to mesh.</summary>
internal static class HullShapeReader
{
    /// <summary>Refuses keys that do not go with the kind of hull.</summary>
    public static bool IsPanelled(Node floater)
    {
        bool needsSolving = floater["mesh"] is not null || (floater["ship"] is not null && floater["wamit"] is null);
        bool isPanelled = floater["hydrodynamics"]?.Is("panels") ?? needsSolving;
        if (isPanelled)
        {
            floater.Exclude(
                "together with hydrodynamics: panels or a mesh, which compute the same coefficients",
                "wamit"
            );
        }
        else
        {
            floater.Exclude("without hydrodynamics: panels", "mesh", "panel_size_m");
        }

        if (floater["mesh"] is null)
        {
            floater.Exclude("without a mesh", "mesh_scale", "mesh_offset_m", "mesh_up_axis", "mesh_checksum");
        }

        return isPanelled;
    }

    /// <summary>A case with its hull put on panels, whatever it was on.</summary>
    public static Node OnPanels(Node root, double? panelSize)
    {
        if (root["floater"] is not { } floater || floater["wamit"] is not null)
        {
            throw (root["floater"] ?? root).Error(
                "expected a floater with columns or a mesh to solve, and without wamit."
            );
        }

        Node panelled = root.With("floater.hydrodynamics", ObjectNodes.From("hydrodynamics", "panels"));
        return panelSize is { } size
            ? panelled.With("floater.panel_size_m", ObjectNodes.From("panel_size_m", size))
            : panelled;
    }

    public static HullShape Read(
        Node floater,
        IReadOnlyList<Member> members,
        Ship? ship,
        Water water,
        Action<string> warn
    )
    {
        var cache = new FlowCache(FlowCache.UsualFolder, warn);
        double? panelSize = floater["panel_size_m"]?.Value;
        if (ship?.Displacement is { } displacement)
        {
            Node blamed = floater.Required("ship").Required("displacement_t");
            return blamed.Blame(() => HullShape.Of(ship, displacement / water.Density, panelSize, cache));
        }

        if (floater["mesh"] is not { } file)
        {
            return (floater["panel_size_m"] ?? floater).Blame(() => HullShape.Of(members, panelSize, cache));
        }

        var placement = new MeshPlacement(
            floater.Number("mesh_scale", 1),
            floater["mesh_offset_m"]?.Point ?? default,
            panelSize
        )
        {
            Up = floater["mesh_up_axis"] is { } axis ? Enum.Parse<UpAxis>(axis.Text, ignoreCase: true) : null,
        };
        PanelMesh mesh = file.Blame(() => ReadMesh(file.PathValue, placement, water, warn));
        string checksum = Checksum.Of([file.PathValue], floater["mesh_checksum"]);
        return new HullShape(mesh, panelSize, cache)
        {
            Source = new MeshSource(file.Text, placement.Scale, placement.Offset, checksum, placement.Up),
        };
    }

    private static PanelMesh ReadMesh(string path, MeshPlacement placement, Water water, Action<string> warn)
    {
        PanelMesh mesh = MeshFile.Read(path, placement, warn);
        if (mesh.Waterline.Count == 0)
        {
            throw new InputException(
                $"{path} lies wholly under water, so it cannot float. Raise it with mesh_offset_m."
            );
        }

        PanelSolver.RequireAfloat(mesh, water.Depth);
        return mesh;
    }
}
