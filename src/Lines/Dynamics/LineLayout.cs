namespace MooringSim.Lines;

/// <summary>
/// Table entries of a line, dynamic or quasi-static. A <see cref="StationEntry"/> per section follows; places count
/// from the first entry.
/// </summary>
internal static class LineEntry
{
    public const int SectionCount = 0;

    /// <summary>Where the node entries or the catenary grid start.</summary>
    public const int BodyPlace = 1;
    public const int SegmentCount = 2;
    public const int Steps = 3;
    public const int StepsPerRefresh = 4;
    public const int Step = 5;

    /// <summary>
    /// Non-zero if any segment may stretch too far for the series in <c>Stretch</c>, or follows a curve.
    /// </summary>
    public const int IsSoft = 6;
    public const int StepsPerSample = 7;

    /// <summary>The sum over the segments of the squared tension at rest, N².</summary>
    public const int RestSquareTensions = 8;

    /// <summary>1 over the interval at which the waves are renewed, 1/s.</summary>
    public const int WaveRate = 9;
    public const int MeetsSurface = 10;

    /// <summary>Non-zero if the seabed is level, with the same friction every way.</summary>
    public const int HasPlainGround = 11;

    /// <summary>The friction along the half segment at the anchor; 0 if that end is off the seabed.</summary>
    public const int AnchorFriction = 12;

    /// <summary>The anchor's tension at rest, N.</summary>
    public const int RestAnchorLoad = 13;

    /// <summary>Non-zero if the nodes keep <see cref="ExtraRow.Remainder"/>.</summary>
    public const int KeepsRemainders = 14;
    public const int Size = 15;
}

/// <summary>
/// Table entries of a place where tension is measured: the anchor, then the top of each section but the last.
/// </summary>
internal static class StationEntry
{
    /// <summary>The segment next to it.</summary>
    public const int Segment = 0;
    public const int SegmentLength = 1;

    /// <summary>The weight from that segment's middle up to the station, N.</summary>
    public const int Weight = 2;

    /// <summary>Of the section above the station, in water, N/m.</summary>
    public const int SectionWeight = 3;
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

    /// <summary>EA + axial damping / Δt, N.</summary>
    public const int Stiffness = 5;

    /// <summary>−axial damping / Δt, N.</summary>
    public const int Damping = 6;

    /// <summary>
    /// The shares of <see cref="TensionFilter"/> from the segments below, here and above, over this one's length, 1/m.
    /// </summary>
    public const int Filter = 7;

    /// <summary>Δt² / normal mass, m/N.</summary>
    public const int NormalMobility = 10;

    /// <summary>Δt² / axial mass, less the normal mobility.</summary>
    public const int ExtraAxialMobility = 11;

    /// <summary>The displacement along the seabed's normal at which the node touches it, m.</summary>
    public const int SeabedLevel = 12;
    public const int ContactSpring = 13;
    public const int ContactDamper = 14;
    public const int Friction = 15;
    public const int Weight = 16;
    public const int NormalDrag = 17;
    public const int AxialDrag = 18;
    public const int PointDrag = 19;

    /// <summary>The current at the node's resting depth, m/s.</summary>
    public const int Current = 20;
    public const int NormalMass = 23;
    public const int ExtraAxialMass = 24;

    /// <summary>
    /// How many bends the tension–strain curve has, and how far from this entry their pairs of strain and change of
    /// slope (N) lie.
    /// </summary>
    public const int BendCount = 25;
    public const int BendsPlace = 26;

    /// <summary>How far from this entry the segment's <see cref="RopeEntry"/> lies, or 0.</summary>
    public const int RopePlace = 27;

    /// <summary>The two entries of a <c>WaveProbe</c>. The first is 0 where the waves do not reach.</summary>
    public const int WaveTerms = 28;

    /// <summary>Displaced plus added mass across the line, and how much more it is along it, kg.</summary>
    public const int WaveMass = 30;
    public const int ExtraAxialWaveMass = 31;

    /// <summary>What the node loses out of the water, N; 0 if it is taken to stay under.</summary>
    public const int Buoyancy = 32;

    /// <summary>The dry share at rest in still water, before clamping to 0 and 1.</summary>
    public const int RestDryness = 33;
    public const int DrynessPerMetre = 34;
    public const int FrictionAcross = 35;
    public const int GroundNormal = 36;

    /// <summary>
    /// How far the segment's tension at rest is from the mean of its neighbours', as beside a clump weight, N.
    /// </summary>
    public const int RestKink = 39;
    public const int Size = 40;
}

/// <summary>
/// Table entries of a segment with a dynamic stiffness. A gain is that stiffness over the static one.
/// </summary>
internal static class RopeEntry
{
    public const int StaticStiffness = 0;
    public const int RestStrain = 1;

    /// <summary>Without a mean tension.</summary>
    public const int LeastGain = 2;
    public const int GainPerStrain = 3;
    public const int HighestGain = 4;

    /// <summary>Δt × static stiffness / creep damping.</summary>
    public const int CreepRate = 5;
    public const int Size = 6;
}

/// <summary>Table entries of lines that junctions join. A <see cref="MemberEntry"/> per line follows.</summary>
internal static class GroupEntry
{
    public const int MemberCount = 0;

    /// <summary>Of the line whose inner nodes are the junctions.</summary>
    public const int JunctionsEntry = 1;
    public const int JunctionsRow = 2;
    public const int Size = 3;
}

internal static class MemberEntry
{
    public const int LineEntry = 0;
    public const int LineRow = 1;

    /// <summary>The junction at each end, counted from 1; 0 for an anchor or a fairlead.</summary>
    public const int Lower = 2;
    public const int Upper = 3;
    public const int Size = 4;
}

/// <summary>
/// Per-seed rows of a node that only some lines use. They follow all the nodes' own, to stay out of the cache.
/// </summary>
internal static class ExtraRow
{
    /// <summary>The waves' velocity at the end of the present interval, and in its middle, m/s.</summary>
    public const int LastVelocity = 0;
    public const int WaveVelocity = 3;

    /// <summary>N.</summary>
    public const int WaveInertia = 6;
    public const int Elevation = 9;

    /// <summary>The segment's mean tension over its static stiffness, less that at rest.</summary>
    public const int MeanStrain = 10;

    /// <summary>What rounding has left out of the displacement, m.</summary>
    public const int Remainder = 11;
    public const int Size = 14;
}

/// <summary>
/// Per-seed rows of a node and of the segment above it. Displacements count from rest, which keeps single precision
/// accurate on long lines.
/// </summary>
internal static class NodeRow
{
    public const int Displacement = 0;

    /// <summary>Velocity times Δt, m.</summary>
    public const int Travel = 3;

    /// <summary>The segment as a vector, m.</summary>
    public const int Span = 6;
    public const int Stretch = 9;

    /// <summary>Before filtering, and times length / stretched length, N.</summary>
    public const int Tension = 10;

    /// <summary>Weight and drag, held between refreshes, N.</summary>
    public const int SlowForce = 11;
    public const int Tangent = 14;
    public const int Size = 17;
}

/// <summary>
/// Per-seed rows through which a line, dynamic or quasi-static, meets the floater. Node rows follow the stations'.
/// </summary>
internal static class FairleadRow
{
    /// <summary>Input: where the fairlead will be at the end of the step, from rest, m.</summary>
    public const int Target = 0;

    /// <summary>Input: its velocity then, m/s.</summary>
    public const int TargetVelocity = 3;

    /// <summary>The pull on the floater at the end of the step, N.</summary>
    public const int Force = 6;

    /// <summary>The lowest fairlead tension during the step.</summary>
    public const int Trough = 9;

    /// <summary>Below 1 while the line's state can be trusted; otherwise larger, or NaN.</summary>
    public const int Distress = 10;

    /// <summary>The highest pull on the anchor during the step, away from the seabed along its normal, N.</summary>
    public const int Uplift = 11;

    /// <summary>The least stretch of any segment during the step: negative if the line was slack.</summary>
    public const int LeastStretch = 12;

    /// <summary>Working space: the path's four polynomial coefficients, or a table look-up.</summary>
    public const int Scratch = 13;

    /// <summary>Input: the complex factor that turns and scales the table's current into this seed's.</summary>
    public const int CurrentFactor = 25;

    /// <summary>The running mean of the roughness of the tension along the line, over the most that is sound.</summary>
    public const int Ringing = 27;

    /// <summary>Input: 1 once the line has parted.</summary>
    public const int IsBroken = 28;

    /// <summary>Input: the least share of the way to its tension that a rope's mean goes in a step.</summary>
    public const int LeastCreep = 29;

    /// <summary>The anchor's tension less that at rest, N.</summary>
    public const int AnchorLoadChange = 30;

    /// <summary>What the friction of the half segment at the anchor holds, N.</summary>
    public const int HeldAtAnchor = 31;

    /// <summary>
    /// Then a <see cref="StationRow"/> for the anchor and for the top of each section; the last is the fairlead.
    /// </summary>
    public const int Stations = 32;

    public static int Station(int index) => Stations + index * StationRow.Size;
}

/// <summary>Per-seed rows of a place where tension is measured, N.</summary>
internal static class StationRow
{
    /// <summary>At the end of the step.</summary>
    public const int Tension = 0;

    /// <summary>The highest during the step.</summary>
    public const int Peak = 1;

    /// <summary>The lowest anywhere in the section below the station, when the line was last surveyed.</summary>
    public const int LeastTension = 2;

    /// <summary>That section's least height above the seabed then, m.</summary>
    public const int Clearance = 3;

    /// <summary>How much of it lay on the seabed then, m.</summary>
    public const int Grounded = 4;
    public const int Size = 5;
}
