using MathNet.Numerics.LinearAlgebra;
using MooringSim.Hydro;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>A line at one moment.</summary>
/// <param name="Nodes">From the anchor, in earth axes, m.</param>
/// <param name="Tensions">Of the segments between them, N.</param>
internal sealed record LineState(Vector3D[] Nodes, double[] Tensions);

/// <summary>Reads the shapes and tensions of the lines in the first lane of a batch.</summary>
internal sealed class LineProbe(CoupledModel model)
{
    private readonly MooringSpread spread = new(model.Scenario.Case);

    /// <summary>Unstretched, from the anchor to each node, m.</summary>
    public double[] Arcs(int line)
    {
        double arc = 0;
        return [0, .. model.Discretisation.Meshes[line].Segments.Select(segment => arc += segment.Length)];
    }

    /// <returns>Null for a line that is removed. A quasi-static one is the catenary at the floater's pose.</returns>
    public LineState?[] Read(IBatch batch)
    {
        Case system = model.Scenario.Case;
        if (system.Settings.LineModel == LineModel.Dynamic)
        {
            return [.. system.Lines.Select((line, index) => line.IsRemoved ? null : ReadDynamic(batch, index))];
        }

        var rows = new float[Freedoms.Count * batch.Width];
        batch.Read(model.Hull.FirstRow + HullRow.Displacement, rows);
        Vector<double> pose =
            model.Statics.Rest.Pose
            + Vector<double>.Build.Dense(Freedoms.Count, freedom => rows[freedom * batch.Width]);
        bool isSound = pose.All(value => Math.Abs(value) < 100 * system.Water.Depth);
        return
        [
            .. spread
                .Lines(isSound ? pose : model.Statics.Rest.Pose)
                .Select((line, index) => line is null ? null : Sample(line, Arcs(index))),
        ];
    }

    private static LineState Sample(HangingLine line, double[] arcs) =>
        new(
            [.. arcs.Select(line.PositionAt)],
            [.. arcs.Zip(arcs.Skip(1), (lower, upper) => line.TensionAt((lower + upper) / 2))]
        );

    private LineState ReadDynamic(IBatch batch, int line)
    {
        LineMesh mesh = model.Discretisation.Meshes[line];
        int segments = mesh.Segments.Count;
        var rows = new float[(segments + 1) * NodeRow.Size * batch.Width];
        batch.Read(model.LineRows[line] + FairleadRow.Station(mesh.Line.Sections.Count + 1), rows);
        float Row(int node, int row) => rows[(node * NodeRow.Size + row) * batch.Width];
        Vector3D Vector(int node, int row) => new(Row(node, row), Row(node, row + 1), Row(node, row + 2));

        int head = (int)model.Table[FloaterEntry.Links + line * LinkEntry.Size + LinkEntry.LineEntry];
        int firstEntry = head + (int)model.Table[head + LineEntry.BodyPlace];
        var state = new LineState(new Vector3D[segments + 1], new double[segments]);
        state.Nodes[0] = mesh.Line.Anchor + Vector(0, NodeRow.Displacement);
        for (int segment = 0; segment < segments; segment++)
        {
            Vector3D span = Vector(segment, NodeRow.Span);
            SingleLane perMetre = LineForces<SingleLane, Entries>.Filtered(
                new Entries(model.Table, firstEntry + segment * NodeEntry.Size),
                Row(Math.Max(0, segment - 1), NodeRow.Tension),
                Row(segment, NodeRow.Tension),
                Row(segment + 1, NodeRow.Tension)
            );
            state.Nodes[segment + 1] = state.Nodes[segment] + span;
            state.Tensions[segment] = Math.Max(0, perMetre.Value * span.Length);
        }

        return state;
    }

    private readonly struct Entries(float[] table, int first) : IEntries
    {
        public float this[int index] => table[first + index];
    }
}
