using MathNet.Numerics.LinearAlgebra;
using MooringSim.Hydro;

namespace MooringSim.Files;

/// <summary>Reads the <c>floater</c> of a case file.</summary>
internal static class FloaterReader
{
    public static Floater Read(Node node, Water water, Action<string> warn)
    {
        Ship? ship = ShipReader.Read(node);
        bool isPanelled = HullShapeReader.IsPanelled(node);
        Member[] members = [.. new MemberReader(isPanelled).Read(node, water, warn).Select(entry => entry.Member)];
        if (
            ship is null
            && node["wamit"] is null
            && node["mesh"] is null
            && !members.Any(member => member.PiercesSurface)
        )
        {
            throw node.Error(
                "expected at least one column whose top_m is above the water, or a mesh, a ship or wamit."
            );
        }

        if (node["mass_t"] is null)
        {
            node.Exclude("without mass_t, since ballasting level sets it", "centre_of_gravity_offset_m");
        }

        double[] offset = node["centre_of_gravity_offset_m"]?.Values ?? [0, 0];
        double? mass = 1e3 * node["mass_t"]?.Value;
        var centre = new Vector3D(offset[0], offset[1], node.Number("centre_of_gravity_height_m"));
        var floater = new Floater
        {
            CentreOfGravity = centre,
            Shape = isPanelled ? HullShapeReader.Read(node, members, ship, water, warn) : null,
            Ship = ship,
            Rotor = node["rotor"] is { } rotor ? ReadRotor(rotor) : null,
            ConstantLoads =
            [
                .. node.Items("constant_loads")
                    .Select(load => new ConstantLoad(
                        load.Required("force_kN").Point * 1e3,
                        load.Required("at_m").Point
                    )),
            ],
            UsesNewman = node["slow_drift"]?.Is("newman") == true,
            Imported = node["wamit"] is { } files ? WamitReader.Read(files, water, mass, centre, warn) : null,
            RadiiOfGyration = node.Required("radii_of_gyration_m").Point,
            Members = members,
            LinearDamping = ReadDamping(node["linear_damping_kN_m_s"]),
            QuadraticDamping = ReadDamping(node["quadratic_damping_kN_m_s"]),

            WindLoads = node["wind_loads"] is { } wind ? ReadFlow(wind, ship, isWind: true) : null,
            CurrentLoads = node["current_loads"] is { } current ? ReadFlow(current, ship, isWind: false) : null,
        };
        return FloaterKeys.Floater.Read(node, floater);
    }

    private static Matrix<double> ReadDamping(Node? node)
    {
        Matrix<double> damping = Matrix<double>.Build.Dense(6, 6, (row, column) => 1e3
            * (
                node?.Children[row] switch
                {
                    null => 0,
                    { Kind: NodeKind.List } list => list.Children[column].Value,
                    Node diagonal => row == column ? diagonal.Value : 0,
                }
            ));

        if (damping.Diagonal().Minimum() < 0)
        {
            throw node!.Error("a negative term on the diagonal would feed energy into the motion.");
        }

        return damping;
    }

    private static Rotor ReadRotor(Node node)
    {
        Node speeds = node.Required("wind_speeds_m_s");
        double[] thrusts = [.. node.Required("thrust_kN").Values.Select(thrust => 1e3 * thrust)];
        if (!speeds.IsRising || speeds.Children.Count != thrusts.Length)
        {
            throw speeds.Error($"expected {thrusts.Length} rising speeds, one for each of thrust_kN.");
        }

        Node hub = node.Required("hub_m");
        return hub.Point.Z >= 0.1
            ? new Rotor(hub.Point, speeds.Values, thrusts)
            : throw hub.Error("expected a hub above the water.");
    }

    private static FlowCoefficients ReadAreas(Node node, Ship ship, double height)
    {
        node.Exclude("together with the areas", "drag_kN_s2_m2", "centre_height_m", "headings");
        double[] centre = node.Required("lateral_centre_m").Values;
        var areas = new WindAreas(
            node.Number("frontal_area_m2"),
            node.Number("lateral_area_m2"),
            new Vector3D(centre[0], 0, centre[1])
        );
        if (areas.Frontal > areas.Lateral || Math.Abs(centre[0]) > ship.Length / 2 || centre[1] <= 0)
        {
            throw node.Error(
                "expected a lateral area that is larger than the frontal one, "
                    + "with its centre over the hull and above the water."
            );
        }

        return FlowCoefficients.OfAreas(areas, ship, height);
    }

    private static FlowCoefficients ReadFlow(Node node, Ship? ship, bool isWind)
    {
        double height = node.Number("reference_height_m", isWind ? 10 : 0);
        if (isWind ? height < 0.1 : height > 0)
        {
            throw node.Required("reference_height_m")
                .Error(
                    isWind ? "expected at least 0.1 m above the water." : "expected 0 or a negative z, under water."
                );
        }

        string[] areaKeys = ["frontal_area_m2", "lateral_area_m2", "lateral_centre_m"];
        if (isWind && ship is not null && areaKeys.Any(key => node[key] is not null))
        {
            return ReadAreas(node, ship, height);
        }

        node.Exclude("except for the wind on a ship", areaKeys);
        if (node["headings"] is not { } table)
        {
            return FlowCoefficients.Uniform(1e3 * node.Number("drag_kN_s2_m2"), node.Number("centre_height_m"), height);
        }

        node.Exclude("together with headings", "drag_kN_s2_m2", "centre_height_m");
        var rows = table
            .Children.Select(row =>
                (Heading: (row.Number("heading_deg") % 360 + 360) % 360, Loads: row.Required("loads_kN_s2_m2").Values)
            )
            .OrderBy(row => row.Heading)
            .ToArray();
        double[] gaps =
        [
            .. rows.Select(
                (row, index) =>
                    (index + 1 < rows.Length ? rows[index + 1].Heading : rows[0].Heading + 360) - row.Heading
            ),
        ];

        if (gaps.Min() < 0.01 || gaps.Max() > 120)
        {
            throw table.Error("expected headings all round the circle, each once (360° is 0°) and at most 120° apart.");
        }

        return new FlowCoefficients(
            [.. rows.Select(row => double.DegreesToRadians(row.Heading))],
            [.. rows.Select(row => row.Loads.Select(load => 1e3 * load).ToArray())],
            height
        );
    }
}
