using MooringSim.Lanes;

namespace MooringSim.Lines;

/// <summary>Flattens a meshed line, at its own equilibrium, into the table that <c>LineDynamics</c> reads.</summary>
internal static class LineTables
{
    public static int RowCount(LineMesh mesh) => FairleadRow.Size + mesh.Nodes.Count * NodeRow.Size;

    /// <param name="current">The current's velocity at a height z.</param>
    /// <returns>The index of the line's first entry.</returns>
    public static int Add(TableBuilder table, LineMesh mesh, Vector3D fairlead, Seabed seabed, LineStepping stepping, Func<double, Vector3D> current)
    {
        HangingLine rest = mesh.Hang(fairlead);
        int first = table.Reserve(LineEntry.Size + mesh.Nodes.Count * NodeEntry.Size);
        table.Set(first + LineEntry.SegmentCount, mesh.Segments.Count);
        table.Set(first + LineEntry.Refreshes, stepping.Refreshes);
        table.Set(first + LineEntry.Substeps, stepping.Substeps);
        table.Set(first + LineEntry.Step, stepping.Step);

        double arc = 0;
        double verticalBelow = 0;
        Vector3D position = rest.PositionAt(0);
        for (int index = 0; index < mesh.Nodes.Count; index++)
        {
            int entry = first + LineEntry.Size + index * NodeEntry.Size;
            MeshNode node = mesh.Nodes[index];
            SetNode(table, entry, node, stepping.Step);
            table.Set(entry + NodeEntry.Current, current(position.Z));
            if (index == mesh.Segments.Count)
            {
                break;
            }

            MeshSegment segment = mesh.Segments[index];
            double verticalAbove = rest.VerticalTensionAt(arc + segment.Length / 2);
            double reaction = Math.Max(0, node.Weight + verticalBelow - verticalAbove);
            SetContact(table, entry, node, seabed, stepping.Step, position.Z + mesh.Water.Depth, reaction);
            arc += segment.Length;
            Vector3D next = rest.PositionAt(arc);
            SetSegment(table, entry, segment, next - position, stepping.Step);
            (position, verticalBelow) = (next, verticalAbove);
        }

        return first;
    }

    private static void SetNode(TableBuilder table, int entry, MeshNode node, double step)
    {
        table.Set(entry + NodeEntry.NormalMobility, step * step / node.NormalMass);
        table.Set(entry + NodeEntry.ExtraAxialMobility, step * step * (1 / node.AxialMass - 1 / node.NormalMass));
        table.Set(entry + NodeEntry.Weight, node.Weight);
        table.Set(entry + NodeEntry.NormalDrag, node.NormalDrag);
        table.Set(entry + NodeEntry.AxialDrag, node.AxialDrag);
        table.Set(entry + NodeEntry.PointDrag, node.PointDrag);
        table.Set(entry + NodeEntry.NormalMass, node.NormalMass);
        table.Set(entry + NodeEntry.ExtraAxialMass, node.AxialMass - node.NormalMass);
    }

    private static void SetSegment(TableBuilder table, int entry, MeshSegment segment, Vector3D span, double step)
    {
        // Chain and wire break near 1 to 2 % strain; only light fibre rope goes much further.
        const double LightestSteelLine = 3000;
        double squareStrain = span.Dot(span) / (segment.Length * segment.Length) - 1;
        bool isSoft = segment.Type.Mass < LightestSteelLine * segment.Type.Volume || squareStrain > 0.02;
        table.Set(entry + NodeEntry.RestSpan, span);
        table.Set(entry + NodeEntry.RestSquareStrain, squareStrain);
        table.Set(entry + NodeEntry.InverseSquareLength, 1 / (segment.Length * segment.Length));
        table.Set(entry + NodeEntry.Stiffness, segment.Type.AxialStiffness / segment.Length);
        table.Set(entry + NodeEntry.Damping, segment.Type.AxialDamping / (segment.Length * step));
        table.Set(entry + NodeEntry.IsSoft, isSoft ? 1 : 0);
    }

    private static void SetContact(TableBuilder table, int entry, MeshNode node, Seabed seabed, double step, double height, double reaction)
    {
        // Statics has a rigid seabed. Raising the springs by their few millimetres of compression keeps that equilibrium exact.
        double stiffness = seabed.Stiffness * node.ContactArea;
        double spring = stiffness * step * step / node.NormalMass;
        double damper = seabed.Damping * node.ContactArea * step / node.NormalMass;
        table.Set(entry + NodeEntry.SeabedLevel, reaction / stiffness - height);
        table.Set(entry + NodeEntry.ContactSpring, spring / (1 + spring + damper));
        table.Set(entry + NodeEntry.ContactDamper, damper / (1 + spring + damper));
        table.Set(entry + NodeEntry.Friction, seabed.Friction * node.NormalMass / node.AxialMass);
    }
}
