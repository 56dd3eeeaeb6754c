using MooringSim.Lines;
using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>Writes a mooring as a MoorDyn version 2 deck.</summary>
internal static class DeckWriter
{
    /// <summary>
    /// 1/s. MoorDyn's friction is a damper on each node up to the Coulomb limit; this is its rate, per mass of the
    /// lightest grounded node.
    /// </summary>
    private const double FrictionRate = 50;

    /// <summary>s. Quicker creep is over within the usual time that MoorDyn is given to find rest.</summary>
    private const double SlowCreep = 10;

    /// <param name="step">MoorDyn's time step, s; by default a safe one for our mesh.</param>
    /// <param name="gridName">Of the file beside the deck that holds the <see cref="Grid"/>.</param>
    public static string Write(
        MeshedMooring mooring,
        Action<string> warn,
        double? step = null,
        string gridName = "seabed.txt"
    )
    {
        Case system = mooring.Case;
        if (system.LineTypes.FirstOrDefault(type => type.Curve is not null) is { } curved)
        {
            throw new InputException(
                $"line type {curved.Name} has a tension_strain curve, which is not written to decks. "
                    + "Give it axial_stiffness_kN instead."
            );
        }

        WarnOfLosses(system, warn);
        if (CreepTime(system) >= SlowCreep)
        {
            warn(
                "MoorDyn must wait for the rope to creep before it starts, which takes it minutes. "
                    + "A lower creep_damping_kN_s shortens that."
            );
        }

        Dictionary<string, string> names = TypeNames(system);
        var layout = new DeckLayout(names, system.Water, warn);
        foreach ((LineMesh mesh, HangingLine rest) in mooring.Meshes.Zip(mooring.Rests))
        {
            layout.Add(mesh, rest);
        }

        string[] rows =
        [
            Title("MoorDyn Input File"),
            "Written by MooringSim",
            Title("LINE TYPES"),
            "TypeName Diam Mass/m EA BA/-zeta EI Cd Ca CdAx CaAx",
            "(name) (m) (kg/m) (N) (N-s/-) (N-m^2) (-) (-) (-) (-)",
            .. system.LineTypes.Select(type => TypeRow(type, names[type.Name])),
            Title("POINTS"),
            "ID Attachment X Y Z Mass Volume CdA Ca",
            "(#) (-) (m) (m) (m) (kg) (m^3) (m^2) (-)",
            .. layout.Points,
            Title("LINES"),
            "ID LineType AttachA AttachB UnstrLen NumSegs LineOutputs",
            "(#) (name) (#) (#) (m) (-) (-)",
            .. layout.Lines,
            Title("OPTIONS"),
            .. OptionRows(system, mooring.Meshes, step),
            .. system.Seabed.Floor is null ? Array.Empty<string>() : [Row(gridName, "SeafloorFile")],
            Title("need this line"),
            "",
        ];
        return string.Join('\n', rows);
    }

    /// <summary>The seabed under a mooring as a grid; null if it is level.</summary>
    public static GridFloor? Grid(Case system)
    {
        if (system.Seabed.Floor is not SlopingFloor plane)
        {
            return system.Seabed.Floor as GridFloor;
        }

        double reach = Math.Ceiling(1.1 * system.Lines.Max(line => line.Anchor.HorizontalLength));
        double[] ticks = [-reach, reach];

        double Depth(double x, double y) => -plane.HeightUnder(new Vector3D(x, y, 0));
        return new GridFloor(ticks, ticks, [.. ticks.Select(y => Array.ConvertAll(ticks, x => Depth(x, y)))]);
    }

    private static string Stiffness(LineType type) =>
        type.Dynamic switch
        {
            null => Barred(type.AxialStiffness),
            { Slope: 0 } => Barred(type.AxialStiffness, type.Dynamic.Intercept),
            _ => Barred(type.AxialStiffness, type.Dynamic.Intercept, type.Dynamic.Slope),
        };

    private static string Barred(params double[] values) =>
        string.Join('|', values.Select(value => Rounding.Write(value, 10)));

    private static string TypeRow(LineType type, string name) =>
        Row(
            name,
            type.VolumeDiameter,
            type.Mass,
            Stiffness(type),
            type.Dynamic is null ? type.AxialDamping : Barred(type.Dynamic.CreepDamping, type.AxialDamping),
            0,
            type.NormalDragWidth / type.VolumeDiameter,
            type.NormalAddedMass,
            type.AxialDragWidth / (Math.PI * type.VolumeDiameter),
            type.AxialAddedMass
        );

    private static string[] OptionRows(Case system, IReadOnlyList<LineMesh> meshes, double? step) =>
        [
            Row(step ?? Rounding.ToDigits(meshes.Min(mesh => SafeStep(mesh, system.Seabed)), 2), "dtM"),
            Row(system.Water.Depth, "WtrDpth"),
            Row(system.Water.Density, "WtrDnsty"),
            Row(system.Water.Gravity, "g"),
            Row(system.Seabed.Stiffness, "kBot"),
            Row(system.Seabed.Damping, "cBot"),
            Row(system.Seabed.Friction, "FrictionCoefficient"),
            Row(Rounding.ToDigits(FrictionRate * meshes.Min(mesh => mesh.Nodes[1].LeastMass), 2), "FricDamp"),
            // OpenFAST knows these by other names, and each program passes over the other's.
            Row(system.Water.Density, "rho"),
            Row(system.Seabed.FrictionAcross ?? system.Seabed.Friction, "mu_kT"),
            Row(system.Seabed.Friction, "mu_kA"),
            Row(1, "ICgenDynamic"),
            Row(4, "CdScaleIC"),
            .. SettlingRows(system),
        ];

    /// <summary>
    /// MoorDyn starts a viscoelastic rope slack, and must wait for it to creep to its static tension.
    /// </summary>
    private static string[] SettlingRows(Case system)
    {
        double creepTime = CreepTime(system);
        if (creepTime < SlowCreep)
        {
            return [Row(100, "TmaxIC")];
        }

        return
        [
            Row(Math.Ceiling(8 * creepTime), "TmaxIC"),
            Row(Math.Ceiling(creepTime / 20), "dtIC"),
            Row(1e-5, "threshIC"),
        ];
    }

    /// <summary>A bound on that of the slowest rope, s.</summary>
    private static double CreepTime(Case system) =>
        system.LineTypes.Max(type => type.Dynamic?.CreepDamping / type.AxialStiffness ?? 0) / 2;

    private static void WarnOfLosses(Case system, Action<string> warn)
    {
        (bool IsLost, string What)[] losses =
        [
            (system.Floater is not null, "the floater"),
            (system.ReferencePoint != default, "the point that motions refer to"),
            (system.Storms.Count > 0, "the environments"),
            (system.LineTypes.Any(type => type.BreakingLoad is not null), "breaking loads"),
            (system.Lines.Any(line => line.IsRemoved), "removed lines"),
            (system.Lines.Any(line => line.CanBreak), "line breaks"),
            (system.Lines.Any(line => line.Sections[^1].Attachment != Attachment.None), "attachments at a fairlead"),
        ];
        if (losses.Any(loss => loss.IsLost))
        {
            warn(
                "a deck holds the mooring alone. Left out: "
                    + $"{string.Join(", ", losses.Where(loss => loss.IsLost).Select(loss => loss.What))}."
            );
        }
    }

    /// <summary>A deck's names are single words.</summary>
    private static Dictionary<string, string> TypeNames(Case system) =>
        system
            .LineTypes.Index()
            .ToDictionary(
                type => type.Item.Name,
                type =>
                    type.Item.Name.All(char.IsAsciiLetterOrDigit)
                        ? type.Item.Name
                        : $"{string.Concat(type.Item.Name.Where(char.IsAsciiLetterOrDigit))}_{type.Index + 1}"
            );

    /// <summary>MoorDyn steps the seabed explicitly too.</summary>
    private static double SafeStep(LineMesh mesh, Seabed seabed)
    {
        double contact = mesh.Nodes.Max(node => node.ContactArea / node.LeastMass);
        return 0.5
            / (
                Math.Sqrt(mesh.FastestMode.FrequencySquared + seabed.Stiffness * contact)
                + mesh.FastestMode.DampingRate
                + seabed.Damping * contact
                + FrictionRate * seabed.Friction
            );
    }

    private static string Title(string words) => $"---------------------- {words} ----------------------";

    public static string Row(params object[] cells) =>
        string.Join("  ", cells.Select(cell => cell is double value ? Rounding.Write(value, 10) : cell));
}
