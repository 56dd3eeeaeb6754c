using MooringSim.Lanes;

namespace MooringSim.Lines;

/// <summary>Flattens meshed lines, at their own equilibrium, into the table that <c>LineDynamics</c> reads.</summary>
/// <param name="current">The current's velocity at a height z.</param>
/// <param name="waveInterval">How often the waves at the nodes are renewed, s; absent in a sea without waves.</param>
internal sealed class LineTables(
    TableBuilder table,
    Seabed seabed,
    LineStepping stepping,
    Func<double, Vector3D> current,
    double? waveInterval
)
{
    private readonly List<WaveProbe> probes = [];

    /// <summary>Of the nodes added so far. The sea must answer them.</summary>
    public IReadOnlyList<WaveProbe> Probes => probes;

    public static int RowCount(LineMesh mesh) => RowCount(mesh.Line.Sections.Count, mesh.Nodes.Count);

    /// <param name="rows">The first row of each of the group's lines.</param>
    public GroupTables Add(RestingGroup group, IReadOnlyList<int> rows)
    {
        int[] entries = [.. group.Lines.Select(Add)];
        return new GroupTables(entries, group.Junctions.Count > 0 ? AddJunctions(group, entries, rows) : 0);
    }

    /// <returns>The index of the line's first entry.</returns>
    public int Add(RestingMesh line)
    {
        LineMesh mesh = line.Mesh;
        int first = AddHead(mesh.Line.Sections.Count, line.Nodes, mesh.Water);
        SetStations(first, mesh);
        SetAnchor(first, line);

        // Chain and wire break near 1 to 2 % strain; only fibre rope goes much further.
        static bool IsSoft(LineType type, double tension) =>
            type.Curve is not null || type.Dynamic is not null || type.IsFibre || tension > 0.005 * type.AxialStiffness;
        IReadOnlyList<double> tensions = line.Filter.RestTensions;
        table.Set(
            first + LineEntry.IsSoft,
            mesh.Segments.Where((segment, index) => IsSoft(segment.Type, tensions[index])).Any() ? 1 : 0
        );
        table.Set(first + LineEntry.RestSquareTensions, 1e-12 + tensions.Sum(tension => tension * tension));
        foreach ((int index, MeshSegment segment) in mesh.Segments.Index())
        {
            int entry = first + NodesPlace(mesh.Line.Sections.Count) + index * NodeEntry.Size;
            SetSegment(entry, segment, line.Nodes[index + 1].Place - line.Nodes[index].Place, tensions[index]);
            table.Set(
                entry + NodeEntry.RestKink,
                tensions[index] - (tensions.ElementAtOrDefault(index - 1) + tensions.ElementAtOrDefault(index + 1)) / 2
            );
            (double below, double own, double above) = line.Filter.Shares(index);
            table.Set(entry + NodeEntry.Filter, new Vector3D(below, own, above) * (1 / segment.Length));
        }

        return first;
    }

    /// <summary>
    /// The junctions become the inner nodes of a line without segments, so that they share the nodes' laws.
    /// </summary>
    /// <returns>The index of the <see cref="GroupEntry"/>.</returns>
    private int AddJunctions(RestingGroup group, int[] entries, IReadOnlyList<int> rows)
    {
        RestingNode[] inner = [.. group.Junctions.Select(junction => junction.Node)];
        int junctions = AddHead(sections: 0, [inner[0], .. inner, inner[^1]], group.Water);
        Dictionary<Junction, int> numbers = [];
        foreach (RestingJunction junction in group.Junctions)
        {
            numbers[junction.Junction] = numbers.Count + 1;
            table.Set(
                junctions + NodesPlace(0) + numbers.Count * NodeEntry.Size + NodeEntry.RestSpan,
                junction.Tangent
            );
        }

        int first = table.Reserve(GroupEntry.Size + entries.Length * MemberEntry.Size);
        table.Set(first + GroupEntry.MemberCount, entries.Length);
        table.Set(first + GroupEntry.JunctionsEntry, junctions);
        table.Set(first + GroupEntry.JunctionsRow, table.ReserveRows(RowCount(0, inner.Length + 2)));
        foreach ((int index, RestingMesh member) in group.Lines.Index())
        {
            int entry = first + GroupEntry.Size + index * MemberEntry.Size;
            table.Set(entry + MemberEntry.LineEntry, entries[index]);
            table.Set(entry + MemberEntry.LineRow, rows[index]);
            table.Set(entry + MemberEntry.Lower, member.Mesh.Line.Lower is { } lower ? numbers[lower] : 0);
            table.Set(entry + MemberEntry.Upper, member.Mesh.Line.Upper is { } upper ? numbers[upper] : 0);
        }

        return first;
    }

    private static int RowCount(int sections, int nodes) =>
        FairleadRow.Station(sections + 1) + nodes * (NodeRow.Size + ExtraRow.Size);

    private static int NodesPlace(int sections) => LineEntry.Size + sections * StationEntry.Size;

    private int AddHead(int sections, IReadOnlyList<RestingNode> nodes, Water water)
    {
        bool hasLevelGround = seabed is { Floor: null, FrictionAcross: null };
        int first = table.Reserve(NodesPlace(sections) + nodes.Count * NodeEntry.Size);
        table.Set(first + LineEntry.SectionCount, sections);
        table.Set(first + LineEntry.BodyPlace, NodesPlace(sections));
        table.Set(first + LineEntry.SegmentCount, nodes.Count - 1);
        table.Set(first + LineEntry.Steps, stepping.Steps);
        table.Set(first + LineEntry.StepsPerRefresh, stepping.StepsPerRefresh);
        table.Set(first + LineEntry.Step, stepping.Step);
        table.Set(first + LineEntry.StepsPerSample, stepping.StepsPerSample);
        table.Set(first + LineEntry.WaveRate, 1 / waveInterval ?? 0);
        table.Set(first + LineEntry.MeetsSurface, nodes.Any(node => node.Waterline is not null) ? 1 : 0);
        table.Set(first + LineEntry.HasPlainGround, hasLevelGround ? 1 : 0);
        table.Set(first + LineEntry.KeepsRemainders, stepping.KeepsRemainders ? 1 : 0);

        // Node 0 never moves on its own.
        for (int index = 1; index < nodes.Count; index++)
        {
            int entry = first + NodesPlace(sections) + index * NodeEntry.Size;
            SetNode(entry, nodes[index].Lump);
            SetContact(entry, nodes[index]);
            SetWater(entry, nodes[index], water);
        }

        return first;
    }

    private void SetStations(int first, LineMesh mesh)
    {
        for (int station = 0; station < mesh.Line.Sections.Count; station++)
        {
            int index = Math.Max(0, mesh.Segments.Count(segment => segment.Section < station) - 1);
            MeshSegment segment = mesh.Segments[index];
            double halfWeight = segment.Type.SubmergedWeight(mesh.Water) * segment.Length / 2;
            table.Set(
                first + LineEntry.Size + station * StationEntry.Size,
                [
                    index,
                    segment.Length,
                    station == 0 ? -halfWeight : halfWeight,
                    mesh.Line.Sections[station].Type.SubmergedWeight(mesh.Water),
                ]
            );
        }
    }

    private void SetAnchor(int first, RestingMesh line)
    {
        RestingNode anchor = line.Nodes[0];
        int entry = first + NodesPlace(line.Mesh.Line.Sections.Count);
        table.Set(entry + NodeEntry.GroundNormal, anchor.Normal);
        table.Set(entry + NodeEntry.SeabedLevel, -anchor.Clearance);

        double rise = (line.Nodes[1].Place.Z - anchor.Place.Z) / line.Mesh.Segments[0].Length;
        bool isOnSeabed = line.Mesh.Line.Lower is null && anchor.Clearance < anchor.Lump.Diameter;
        table.Set(first + LineEntry.AnchorFriction, isOnSeabed ? seabed.Friction : 0);
        table.Set(first + LineEntry.RestAnchorLoad, Math.Max(0, anchor.Pull.Length - anchor.Lump.Weight * rise));
    }

    private void SetNode(int entry, MeshNode node)
    {
        double squareStep = stepping.Step * stepping.Step;
        table.Set(entry + NodeEntry.NormalMobility, squareStep / node.NormalMass);
        table.Set(entry + NodeEntry.ExtraAxialMobility, squareStep * (1 / node.AxialMass - 1 / node.NormalMass));
        table.Set(entry + NodeEntry.Weight, node.Weight);
        table.Set(entry + NodeEntry.NormalDrag, node.NormalDrag);
        table.Set(entry + NodeEntry.AxialDrag, node.AxialDrag);
        table.Set(entry + NodeEntry.PointDrag, node.PointDrag);
        table.Set(entry + NodeEntry.NormalMass, node.NormalMass);
        table.Set(entry + NodeEntry.ExtraAxialMass, node.AxialMass - node.NormalMass);
    }

    private void SetWater(int entry, RestingNode node, Water water)
    {
        table.Set(entry + NodeEntry.Current, current(node.Place.Z));
        if (node.Waterline is { } waterline)
        {
            table.Set(entry + NodeEntry.Buoyancy, node.Lump.Buoyancy);
            table.Set(entry + NodeEntry.RestDryness, (node.Place.Z + waterline.Top) / waterline.Extent);
            table.Set(entry + NodeEntry.DrynessPerMetre, 1 / waterline.Extent);
        }

        // The added mass is already that of the part that is wet at rest, and the kernel takes the wet share again.
        double wet = node.DryShare < 1 ? 1 - node.DryShare : 1;
        table.Set(entry + NodeEntry.WaveMass, node.Lump.Buoyancy / water.Gravity + node.Lump.NormalAddedMass / wet);
        table.Set(entry + NodeEntry.ExtraAxialWaveMass, (node.Lump.AxialAddedMass - node.Lump.NormalAddedMass) / wet);
        if (waveInterval is not null)
        {
            probes.Add(
                new WaveProbe(node.Place, WantsElevation: node.Waterline is not null, entry + NodeEntry.WaveTerms)
            );
        }
    }

    private void SetContact(int entry, RestingNode node)
    {
        // Statics has a rigid seabed. Raising the springs by their few millimetres of compression keeps that
        // equilibrium exact.
        MeshNode lump = node.Lump;
        double stiffness = seabed.Stiffness * lump.ContactArea;
        double spring = stiffness * stepping.Step * stepping.Step / lump.NormalMass;
        double damper = seabed.Damping * lump.ContactArea * stepping.Step / lump.NormalMass;
        table.Set(entry + NodeEntry.SeabedLevel, node.Reaction / stiffness - node.Clearance);
        table.Set(entry + NodeEntry.ContactSpring, spring / (1 + spring + damper));
        table.Set(entry + NodeEntry.ContactDamper, damper / (1 + spring + damper));
        table.Set(entry + NodeEntry.Friction, seabed.Friction * lump.NormalMass / lump.AxialMass);
        table.Set(entry + NodeEntry.FrictionAcross, seabed.FrictionAcross ?? seabed.Friction);
        table.Set(entry + NodeEntry.GroundNormal, node.Normal);
    }

    /// <param name="tension">What the segment carries at rest, before the filter.</param>
    private void SetSegment(int entry, MeshSegment segment, Vector3D span, double tension)
    {
        LineType type = segment.Type;
        bool isSlack = span.Length < segment.Length * (1 - 1e-7) || tension == 0;
        double strain = isSlack
            ? Math.Min(0, span.Length / segment.Length - 1)
            : type.Strain(Roots.OfRising(force => force / (1 + type.Strain(force)) - tension, tension, 0.01 * tension));
        table.Set(entry + NodeEntry.RestSpan, span);
        table.Set(entry + NodeEntry.RestSquareStrain, strain * (2 + strain));
        table.Set(entry + NodeEntry.InverseSquareLength, 1 / (segment.Length * segment.Length));
        table.Set(
            entry + NodeEntry.Stiffness,
            (type.Curve?.Pieces[0].Slope ?? type.AxialStiffness) + type.AxialDamping / stepping.Step
        );
        table.Set(entry + NodeEntry.Damping, -type.AxialDamping / stepping.Step);
        if (type.Curve?.Pieces is { } pieces)
        {
            int bends = table.Reserve(2 * (pieces.Count - 1));
            table.Set(
                bends,
                pieces
                    .Zip(pieces.Skip(1))
                    .SelectMany(pair => new[] { pair.Second.Strain, pair.Second.Slope - pair.First.Slope })
            );
            table.Set(entry + NodeEntry.BendCount, pieces.Count - 1);
            table.Set(entry + NodeEntry.BendsPlace, bends - entry);
        }

        if (type.Dynamic is { } dynamic)
        {
            int rope = table.Reserve(RopeEntry.Size);
            table.Set(entry + NodeEntry.RopePlace, rope - entry);
            table.Set(rope + RopeEntry.StaticStiffness, type.AxialStiffness);
            table.Set(rope + RopeEntry.RestStrain, Math.Max(0, strain));
            table.Set(rope + RopeEntry.LeastGain, dynamic.Intercept / type.AxialStiffness);
            table.Set(rope + RopeEntry.GainPerStrain, dynamic.Slope);
            table.Set(rope + RopeEntry.HighestGain, type.HighestStiffness / type.AxialStiffness);
            table.Set(rope + RopeEntry.CreepRate, stepping.Step * type.AxialStiffness / dynamic.CreepDamping);
        }
    }
}

/// <summary>Where a group's lines lie in the table.</summary>
/// <param name="Group">Of the <see cref="GroupEntry"/>; 0 for a plain line.</param>
internal sealed record GroupTables(IReadOnlyList<int> Lines, int Group);
