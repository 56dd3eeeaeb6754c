namespace MooringSim.Lines;

/// <summary>Table entries of a lumped-mass line, followed by one <see cref="NodeEntry"/> per node.</summary>
internal static class LineEntry
{
    public const int SegmentCount = 0;
    public const int Refreshes = 1;
    public const int Substeps = 2;
    public const int Step = 3;
    public const int Size = 4;
}

/// <summary>Table entries of a node and of the segment above it. Δt is the line's step.</summary>
internal static class NodeEntry
{
    /// <summary>The segment as a vector at rest, m.</summary>
    public const int RestSpan = 0;

    /// <summary>(stretched length / length)² − 1 at rest.</summary>
    public const int RestSquareStrain = 3;
    public const int InverseSquareLength = 4;

    /// <summary>EA / length, N/m.</summary>
    public const int Stiffness = 5;

    /// <summary>Axial damping / (length Δt), N/m.</summary>
    public const int Damping = 6;

    /// <summary>Non-zero where strains may be too large for the series in <c>Stretch</c>.</summary>
    public const int IsSoft = 7;

    /// <summary>Δt² / normal mass, m/N.</summary>
    public const int NormalMobility = 8;

    /// <summary>Δt² / axial mass, less the normal mobility.</summary>
    public const int ExtraAxialMobility = 9;

    /// <summary>The vertical displacement at which the node touches the seabed, m.</summary>
    public const int SeabedLevel = 10;
    public const int ContactSpring = 11;
    public const int ContactDamper = 12;
    public const int Friction = 13;
    public const int Weight = 14;
    public const int NormalDrag = 15;
    public const int AxialDrag = 16;
    public const int PointDrag = 17;

    /// <summary>The current at the node's resting depth, m/s.</summary>
    public const int Current = 18;
    public const int NormalMass = 21;
    public const int ExtraAxialMass = 22;
    public const int Size = 23;
}

/// <summary>Per-seed rows of a node. Displacements count from rest, which keeps single precision accurate on long lines.</summary>
internal static class NodeRow
{
    public const int Displacement = 0;

    /// <summary>Velocity times Δt, m.</summary>
    public const int Travel = 3;

    /// <summary>The stretch of the segment above, one step ago.</summary>
    public const int Stretch = 6;

    /// <summary>Weight and drag, held between refreshes, N.</summary>
    public const int SlowForce = 7;
    public const int Tangent = 10;
    public const int Size = 13;
}

/// <summary>Per-seed rows through which a line, dynamic or quasi-static, meets the floater. Node rows follow.</summary>
internal static class FairleadRow
{
    /// <summary>Input: where the fairlead will be at the end of the step, from rest, m.</summary>
    public const int Target = 0;

    /// <summary>Input: its velocity then, m/s.</summary>
    public const int TargetVelocity = 3;

    /// <summary>The pull on the floater at the end of the step, N.</summary>
    public const int Force = 6;
    public const int Tension = 9;

    /// <summary>The highest tension during the step.</summary>
    public const int Peak = 10;
    public const int Trough = 11;

    /// <summary>Below 1 while the line's state can be trusted; otherwise larger, or NaN.</summary>
    public const int Distress = 12;

    /// <summary>Working space: the path's four polynomial coefficients, or a table look-up.</summary>
    public const int Scratch = 13;
    public const int Size = 25;
}
