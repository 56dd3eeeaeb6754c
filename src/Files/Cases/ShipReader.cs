using MooringSim.Hydro;
using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>Reads the <c>ship</c> of a floater, and checks its turret against the lines.</summary>
internal static class ShipReader
{
    public static Ship? Read(Node floater)
    {
        if (floater["ship"] is not { } node)
        {
            return null;
        }

        floater.Exclude("on a ship, whose drag and wind follow its heading", "columns", "pontoons", "rotor");
        if (floater["hydrodynamics"]?.Is("strips") == true)
        {
            throw floater.Required("hydrodynamics").Error("a ship has no members for strip theory. Leave this out.");
        }

        bool hasOwnHull = (floater["mesh"] ?? floater["wamit"]) is not null;
        if (hasOwnHull)
        {
            node.Exclude("together with a mesh or wamit, which give the displacement", "displacement_t");
        }
        else
        {
            node.Required("displacement_t");
        }

        Ship ship = FloaterKeys.Ship.Read(
            node,
            new Ship(node.Number("length_m"), node.Number("breadth_m"), node.Number("draught_m"))
        );
        if (ship.Breadth > ship.Length || ship.Draught > ship.Length)
        {
            throw node.Error("expected length_m to be the largest of the three dimensions.");
        }

        return node["turret_m"] is { } turret ? ship with { Turret = ReadTurret(turret, ship) } : ship;
    }

    /// <summary>Refuses a fairlead that cannot be on the turret, as when a deck's are given round the origin.</summary>
    public static void RequireFairleadsOnTurret(Node floater, Case system)
    {
        if (system.Floater?.Ship is not { Turret: { } turret } ship)
        {
            return;
        }

        if (
            system.Lines.FirstOrDefault(line =>
                line.HasFairlead && (line.Fairlead - turret).HorizontalLength > ship.Breadth / 2
            ) is
            { } stray
        )
        {
            throw floater
                .Required("ship")
                .Required("turret_m")
                .Error(
                    $"the fairlead of line {stray.Name} is {(stray.Fairlead - turret).HorizontalLength:G4} m from the "
                        + "turret's axis, which is more than half the breadth. "
                        + "Fairleads and anchors count from amidships, not from the turret."
                );
        }
    }

    private static Vector3D ReadTurret(Node node, Ship ship)
    {
        var turret = new Vector3D(node.Values[0], node.Values[1], 0);
        if (Math.Abs(turret.X) > ship.Length / 2 + ship.TurretOverhang || Math.Abs(turret.Y) > ship.Breadth / 2)
        {
            throw node.Error(
                $"the turret lies outside the hull. Expected x within ±{ship.Length / 2} m of amidships and y within "
                    + $"±{ship.Breadth / 2} m; for an external turret, give turret_overhang_m."
            );
        }

        return turret;
    }
}
