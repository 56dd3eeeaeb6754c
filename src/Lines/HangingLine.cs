namespace MooringSim.Lines;

/// <summary>A line at rest in still water, placed in earth axes.</summary>
internal sealed class HangingLine
{
    private readonly Catenary catenary;
    private readonly Vector3D foot;
    private readonly Vector3D direction;

    public HangingLine(Catenary catenary, Vector3D anchor, Vector3D fairlead, Water water)
    {
        this.catenary = catenary;
        foot = anchor with { Z = -water.Depth };
        Vector3D offset = fairlead - foot;
        double span = offset.HorizontalLength;
        direction = span > 0 ? new Vector3D(offset.X / span, offset.Y / span, 0) : Vector3D.UnitX;
        Shape = catenary.Solve(span, Math.Max(offset.Z, 0));
        Fairlead = fairlead;
    }

    public CatenaryShape Shape { get; }

    public Vector3D Fairlead { get; }

    /// <summary>The pull on the floater, N.</summary>
    public Vector3D FairleadForce => direction * -Shape.Horizontal - Vector3D.UnitZ * Shape.Vertical;

    public static HangingLine Of(MooringLine line, Vector3D fairlead, Water water) =>
        new(Catenary.Of(line, water), line.Anchor, fairlead, water);

    /// <summary>The point at an unstretched length from the anchor.</summary>
    public Vector3D PositionAt(double arc)
    {
        (double run, double height) = catenary.Position(Shape, arc);
        return foot + direction * run + Vector3D.UnitZ * height;
    }

    public double VerticalTensionAt(double arc) => catenary.VerticalTension(Shape, arc);

    public double TensionAt(double arc) => double.Hypot(Shape.Horizontal, VerticalTensionAt(arc));
}
