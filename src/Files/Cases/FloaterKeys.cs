using MathNet.Numerics.LinearAlgebra;
using MooringSim.Hydro;
using static MooringSim.Files.CaseShape;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>The keys of a case's floater.</summary>
internal static class FloaterKeys
{
    private static Shape Matrix => List(Either(NotNegative, List(AnyNumber, 6, 6)), 6, 6);

    public static KeyTable<Member> Column { get; } =
        new KeyTable<Member>()
            .Key("centre_m!", List(Coordinate, 2, 2), "x and y of the axis.")
            .Writes(column => new[] { column.From.X, column.From.Y })
            .Key("bottom_m!", Between(-1e4, -1e-4), "z of the base.")
            .Writes(column => column.From.Z)
            .Key("top_m!", Coordinate, "z of the top. Drag acts up to here when a wave covers it.")
            .Writes(column => column.To.Z)
            .Key("diameter_m", Size, "Of a round column.")
            .Writes(column => column.IsRound ? column.Width : null)
            .Key(
                "width_m",
                Either(Size, List(Size, 2, 2)),
                "Of a square column, or the x and y sides of a rectangular one."
            )
            .Writes(column => column.IsRound ? null : new[] { column.Width, column.Height })
            .Key("corner_radius_m", Between(0, 1e5), "Of a rectangular section in a panel hull. Default 0.")
            .Writes(column => column.CornerRadius > 0 ? column.CornerRadius : null)
            .Key("drag_coefficient", Coefficient, "On the area that the flow sees. Default 1, or by rule with panels.")
            .Is(column => column.SidewaysDrag)
            .Key(
                "splash_drag_coefficient",
                Coefficient,
                "Replaces it from a third of the width under water upwards. Default: drag_coefficient, or by rule."
            )
            .Is(column => column.SplashDrag)
            .Key("base_drag_coefficient", Coefficient, "In heave, on the section. Default 0, or by rule with panels.")
            .Is(column => column.BaseDrag)
            .Key("added_mass_factor", Coefficient, "Multiplies the added mass of strip theory. Default 1.")
            .Is(column => column.AddedMassFactor);

    public static KeyTable<Member> Pontoon { get; } =
        new KeyTable<Member>()
            .Key("from_m!", Point, "One end of the axis.")
            .Writes(pontoon => pontoon.From)
            .Key("to_m!", Point, "The other end.")
            .Writes(pontoon => pontoon.To)
            .Key("diameter_m", Size, "Of a round pontoon or brace.")
            .Writes(pontoon => pontoon.IsRound ? pontoon.Width : null)
            .Key("width_m", Size, "Of a rectangular one.")
            .Writes(pontoon => pontoon.IsRound ? null : pontoon.Width)
            .Key("height_m", Size, "Of a rectangular one.")
            .Writes(pontoon => pontoon.IsRound ? null : pontoon.Height)
            .Key("corner_radius_m", Between(0, 1e5), "Of a rectangular section in a panel hull. Default 0.")
            .Writes(pontoon => pontoon.CornerRadius > 0 ? pontoon.CornerRadius : null)
            .Key(
                "drag_coefficient",
                Coefficient,
                "For sideways flow, on height times length. Default 1, or by rule with panels."
            )
            .Is(pontoon => pontoon.SidewaysDrag)
            .Key(
                "vertical_drag_coefficient",
                Coefficient,
                "For vertical flow, on width times length. Default: drag_coefficient, or by rule."
            )
            .Is(pontoon => pontoon.UpwardDrag)
            .Key("added_mass_factor", Coefficient, "Multiplies the added mass of strip theory. Default 1.")
            .Is(pontoon => pontoon.AddedMassFactor);

    private static KeyTable<FlowCoefficients> FlowLoads { get; } =
        new KeyTable<FlowCoefficients>()
            .Key(
                "reference_height_m",
                Between(-1e4, 1000),
                "z at which the speed is taken. Default 10 for wind and 0 for current."
            )
            .Writes(flow => flow.Height)
            .Key("drag_kN_s2_m2", NotNegative, "Force per speed squared, the same from every side.")
            .Writes(flow => flow.AllRound?.Drag / Kilo)
            .Key("centre_height_m", Coordinate, "z at which that force acts.")
            .Writes(flow => flow.AllRound?.CentreHeight)
            .Key("frontal_area_m2", Positive, "Of a ship above the water, for its wind loads, instead of one drag.")
            .Writes(flow => flow.Areas?.Frontal)
            .Key("lateral_area_m2", Positive, "Of a ship above the water.")
            .Writes(flow => flow.Areas?.Lateral)
            .Key("lateral_centre_m", List(Coordinate, 2, 2), "x and z of the centre of that area.")
            .Writes(flow => flow.Areas is { Centre: var centre } ? new[] { centre.X, centre.Z } : null)
            .Key(
                "headings",
                List(
                    Map(
                        ("heading_deg!", Direction, "The direction of the flow in floater axes."),
                        (
                            "loads_kN_s2_m2!",
                            List(AnyNumber, 6, 6),
                            "Three forces and three moments (kN m) per speed squared."
                        )
                    ),
                    3,
                    360
                ),
                "A table all round the circle, instead of one drag."
            )
            .Writes(flow => flow is { AllRound: null, Areas: null } ? flow.Headings.Zip(flow.Loads, HeadingRow) : null);

    public static KeyTable<Ship> Ship { get; } =
        new KeyTable<Ship>()
            .Key("length_m!", Size, "At the waterline. The origin is amidships, and the bow points to +x.")
            .Writes(ship => ship.Length)
            .Key("breadth_m!", Size, "At the waterline.")
            .Writes(ship => ship.Breadth)
            .Key("draught_m!", Size, "Of the level hull.")
            .Writes(ship => ship.Draught)
            .Key("displacement_t", Between(1e-6, 1e7), "Shapes the simple hull form. Left out with a mesh or wamit.")
            .Is(ship => ship.Displacement, Kilo)
            .Key(
                "turret_m",
                List(Coordinate, 2, 2),
                "x and y of the turret's axis. Without it the ship is spread-moored."
            )
            .Writes(ship => ship.Turret is { } turret ? new[] { turret.X, turret.Y } : null)
            .Key(
                "turret_overhang_m",
                Between(0, 200),
                "How far beyond the bow or stern an external turret may lie. Default 0."
            )
            .Is(ship => ship.TurretOverhang)
            .Key(
                "cross_flow_drag_coefficient",
                Coefficient,
                "On length times draught. Default: from breadth and draught."
            )
            .Is(ship => ship.CrossFlowDrag)
            .Key("surge_drag_coefficient", Coefficient, "On breadth times draught. Default: skin friction.")
            .Is(ship => ship.SurgeDrag)
            .Key("roll_damping_ratio", Between(0, 1), "Viscous, as a share of critical. Default 0.05.")
            .Is(ship => ship.RollDamping);

    private static KeyTable<Rotor> Rotor { get; } =
        new KeyTable<Rotor>()
            .Key("hub_m!", Point, "In floater axes.")
            .Writes(rotor => rotor.Hub)
            .Key("wind_speeds_m_s!", List(Above(0, 200), 1, 200), "Rising, at the hub.")
            .Writes(rotor => rotor.Speeds)
            .Key("thrust_kN!", List(Between(0, 1e6), 1, 200), "One for each speed.")
            .Writes(rotor => rotor.Thrusts.Select(thrust => thrust / Kilo));

    private static KeyTable<ConstantLoad> ConstantLoad { get; } =
        new KeyTable<ConstantLoad>()
            .Key("force_kN!", List(Between(-1e7, 1e7), 3, 3), "In floater axes.")
            .Writes(load => load.Force * (1 / Kilo))
            .Key("at_m!", Point, "Where it acts.")
            .Writes(load => load.Point);

    public static KeyTable<Floater> Floater { get; } =
        new KeyTable<Floater>()
            .Key(
                "mass_t",
                Between(1e-6, 1e7),
                "Without the lines. If left out, the hull is ballasted to float level at z = 0."
            )
            .Is(floater => floater.Mass, Kilo)
            .Key("centre_of_gravity_height_m!", Coordinate, "z of the centre of gravity.")
            .Writes(floater => floater.CentreOfGravity.Z)
            .Key("centre_of_gravity_offset_m", List(Coordinate, 2, 2), "Its x and y; only with mass_t. Default 0.")
            .Writes(floater =>
                floater.Mass is null ? null : new[] { floater.CentreOfGravity.X, floater.CentreOfGravity.Y }
            )
            .Key("radii_of_gyration_m!", List(Size, 3, 3), "In roll, pitch and yaw, about the centre of gravity.")
            .Writes(floater => floater.RadiiOfGyration)
            .Key(
                "hydrodynamics",
                Choice("strips", "panels"),
                "Strip theory, or the built-in panel solver. Default: strips, or panels if there is a mesh."
            )
            .Writes(floater => floater.Shape is null ? null : "panels")
            .Key("panel_size_m", Size, "Of the panels. Default: from the wetted area; a mesh file keeps its own.")
            .Writes(floater => floater.Shape?.PanelSize)
            .Key(
                "mesh",
                Text,
                "A .gdf, Nemoh, HAMS, Gmsh or STL file to solve. Columns and pontoons then only take drag."
            )
            .Writes(floater => floater.Shape?.Source?.Path)
            .Key("mesh_scale", MeshScale, "Metres per unit of the mesh file. Default 1.")
            .Writes(floater => floater.Shape?.Source?.Scale)
            .Key("mesh_offset_m", Point, "Added to the scaled mesh, to bring its waterline to z = 0. Default 0.")
            .Writes(floater => floater.Shape?.Source?.Offset)
            .Key("mesh_up_axis", Choice("y", "z"), "Which axis of the mesh file points up. Default z.")
            .Writes(floater => floater.Shape?.Source?.Up is { } up ? Spelling.Word(up) : null)
            .Key("mesh_checksum", Text, "Of the mesh file. Results record it, and another file is then refused.")
            .Writes(floater => floater.Shape?.Source?.Checksum)
            .Key(
                "slow_drift",
                Choice("best", "newman"),
                "best (default) uses the full difference-frequency matrix wherever one is known."
            )
            .Writes(floater => floater.UsesNewman ? "newman" : null)
            .Key("wamit", WamitReader.Keys, "Coefficients from a panel code. Columns and pontoons then only take drag.")
            .Writes(floater => floater.Imported?.Source)
            .Key("ship", Ship, "Makes the loads follow the heading, through any yaw.")
            .Writes(floater => Ship.Write(floater.Ship))
            .Key("columns", List(Column, 0, 50), "Vertical members.")
            .Writes(floater => floater.Members.Where(member => member.IsColumn).Select(Column.Write))
            .Key("pontoons", List(Pontoon, 0, 50), "Submerged members that are not vertical.")
            .Writes(floater => floater.Members.Where(member => !member.IsColumn).Select(Pontoon.Write))
            .Key("linear_damping_kN_m_s", Matrix, "Six diagonal terms or six rows, in kN, m, s and rad.")
            .Writes(floater => Rows(floater.LinearDamping))
            .Key("quadratic_damping_kN_m_s", Matrix, "The same, multiplying |v| v of each freedom.")
            .Writes(floater => Rows(floater.QuadraticDamping))
            .Key("drift_factor", Coefficient, "Multiplies the potential drift. Default 1.")
            .Is(floater => floater.DriftFactor)
            .Key("wind_loads", FlowLoads, "Needed if any environment has wind.")
            .Writes(floater => FlowLoads.Write(floater.WindLoads))
            .Key(
                "current_loads",
                FlowLoads,
                "Added to the drag on the members. On a ship they replace the default steady loads."
            )
            .Writes(floater => FlowLoads.Write(floater.CurrentLoads))
            .Key("rotor", Rotor, "A wind turbine's thrust, on the wind relative to its hub.")
            .Writes(floater => Rotor.Write(floater.Rotor))
            .Key("constant_loads", List(ConstantLoad, 1, 100), "Thrusters, risers and the like.")
            .Writes(floater => floater.ConstantLoads.Select(ConstantLoad.Write));

    private static double[][]? Rows(Matrix<double> matrix) =>
        matrix.FrobeniusNorm() == 0 ? null : (matrix / Kilo).ToRowArrays();

    private static YamlMap HeadingRow(double heading, double[] loads) =>
        new() { { "heading_deg", Rounding.Degrees(heading) }, { "loads_kN_s2_m2", loads.Select(load => load / Kilo) } };
}
