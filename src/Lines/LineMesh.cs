namespace MooringSim.Lines;

/// <summary>A weightless spring and damper between two nodes, cut from a section of the line.</summary>
internal sealed record MeshSegment(LineType Type, double Length, int Section);

/// <summary>What is lumped at a node: weight in N, masses in kg, drag factors ½ ρ Cd A in kg/m, seabed area in m².</summary>
internal sealed record MeshNode(
    double Weight, double NormalMass, double AxialMass, double NormalDrag, double AxialDrag, double PointDrag, double ContactArea);

/// <summary>A line as point masses joined by springs. Node 0 is the anchor and the last node is the fairlead.</summary>
internal sealed class LineMesh
{
    private readonly Catenary catenary;

    public LineMesh(MooringLine line, Water water, IReadOnlyList<int> segmentCounts)
    {
        Line = line;
        Water = water;
        Segments = [.. line.Sections.SelectMany((section, index) =>
            Enumerable.Repeat(new MeshSegment(section.Type, section.Length / segmentCounts[index], index), segmentCounts[index]))];
        Nodes = [.. Enumerable.Range(0, Segments.Count + 1).Select(Lump)];
        catenary = new Catenary(
            Segments.Select((segment, index) => new CatenaryPiece(segment.Length, 0, segment.Type.AxialStiffness, Nodes[index + 1].Weight)),
            line.Anchor.Z + water.Depth);
    }

    public MooringLine Line { get; }

    public Water Water { get; }

    public IReadOnlyList<MeshSegment> Segments { get; }

    public IReadOnlyList<MeshNode> Nodes { get; }

    /// <summary>The equilibrium of the point masses themselves, which differs slightly from the smooth catenary.</summary>
    public HangingLine Hang(Vector3D fairlead) => new(catenary, Line.Anchor, fairlead, Water);

    /// <summary>
    /// The longest stable step of semi-implicit Euler (s), and the section that sets it. The scheme is stable
    /// while 4M − 2ΔtC − Δt²K is positive definite; Gershgorin's theorem bounds that node by node.
    /// </summary>
    public (double Step, int Section) StabilityLimit()
    {
        (double Step, int Section) limit = (double.PositiveInfinity, 0);
        for (int index = 1; index < Segments.Count; index++)
        {
            (MeshSegment below, MeshSegment above) = (Segments[index - 1], Segments[index]);
            double mass = Math.Min(Nodes[index].AxialMass, Nodes[index].NormalMass);
            (double stiffnessBelow, double stiffnessAbove) = (below.Type.AxialStiffness / below.Length, above.Type.AxialStiffness / above.Length);
            double frequencySquared = 2 * (stiffnessBelow + stiffnessAbove) / mass;
            double dampingRate = 2 * (below.Type.AxialDamping / below.Length + above.Type.AxialDamping / above.Length) / mass;
            double step = 4 / (dampingRate + Math.Sqrt(dampingRate * dampingRate + 4 * frequencySquared));
            limit = step < limit.Step ? (step, (stiffnessBelow > stiffnessAbove ? below : above).Section) : limit;
        }

        return limit;
    }

    private MeshNode Lump(int index)
    {
        MeshSegment[] sides = [.. new[] { index - 1, index }.Where(side => side >= 0 && side < Segments.Count).Select(side => Segments[side])];
        double Half(Func<LineType, double> perLength) => sides.Sum(side => 0.5 * side.Length * perLength(side.Type));
        bool endsSection = index > 0 && (index == Segments.Count || Segments[index].Section != Segments[index - 1].Section);
        Attachment point = endsSection ? Line.Sections[Segments[index - 1].Section].Attachment : Attachment.None;
        double density = Water.Density;
        double pointMass = point.Mass + point.AddedMass * density * point.Volume;
        return new MeshNode(
            Half(type => type.SubmergedWeight(Water)) + point.SubmergedWeight(Water),
            Half(type => type.Mass + type.NormalAddedMass * density * type.Volume) + pointMass,
            Half(type => type.Mass + type.AxialAddedMass * density * type.Volume) + pointMass,
            0.5 * density * Half(type => type.NormalDragWidth),
            0.5 * density * Half(type => type.AxialDragWidth),
            0.5 * density * point.DragArea,
            Half(type => type.VolumeDiameter));
    }
}
