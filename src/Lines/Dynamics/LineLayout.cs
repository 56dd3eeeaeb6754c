namespace MooringSim.Lines;

/// <summary>
/// Table entries of a line, dynamic or quasi-static. A <see cref="StationEntry"/> per section follows; places count
/// from the first entry.
/// </summary>
internal static class LineEntry
{
    public const int SectionCount = 0;

    /// <summary>Where the node entries or the catenary grid start.</summary>
    public const int BodyPlace = SectionCount + 1;
    public const int SegmentCount = BodyPlace + 1;
    public const int Steps = SegmentCount + 1;
    public const int StepsPerRefresh = Steps + 1;
    public const int Step = StepsPerRefresh + 1;

    /// <summary>
    /// Non-zero if any segment may stretch too far for the series in <c>Stretch</c>, or follows a curve.
    /// </summary>
    public const int IsSoft = Step + 1;
    public const int StepsPerSample = IsSoft + 1;

    /// <summary>The sum over the segments of the squared tension at rest, N².</summary>
    public const int RestSquareTensions = StepsPerSample + 1;

    /// <summary>1 over the interval at which the waves are renewed, 1/s.</summary>
    public const int WaveRate = RestSquareTensions + 1;
    public const int MeetsSurface = WaveRate + 1;

    /// <summary>Non-zero if the seabed is level, with the same friction every way.</summary>
    public const int HasPlainGround = MeetsSurface + 1;

    /// <summary>The friction along the half segment at the anchor; 0 if that end is off the seabed.</summary>
    public const int AnchorFriction = HasPlainGround + 1;

    /// <summary>The anchor's tension at rest, N.</summary>
    public const int RestAnchorLoad = AnchorFriction + 1;

    /// <summary>Non-zero if the nodes keep <see cref="ExtraRow.Remainder"/>.</summary>
    public const int KeepsRemainders = RestAnchorLoad + 1;
    public const int Size = KeepsRemainders + 1;
}

/// <summary>
/// Table entries of a place where tension is measured: the anchor, then the top of each section but the last.
/// </summary>
internal static class StationEntry
{
    /// <summary>The segment next to it.</summary>
    public const int Segment = 0;
    public const int SegmentLength = Segment + 1;

    /// <summary>The weight from that segment's middle up to the station, N.</summary>
    public const int Weight = SegmentLength + 1;

    /// <summary>Of the section above the station, in water, N/m.</summary>
    public const int SectionWeight = Weight + 1;
    public const int Size = SectionWeight + 1;
}

/// <summary>Table entries of a node and of the segment above it. Δt is the line's step.</summary>
internal static class NodeEntry
{
    /// <summary>The segment as a vector at rest, m.</summary>
    public const int RestSpan = 0;

    /// <summary>(stretched length / length)² − 1 at rest.</summary>
    public const int RestSquareStrain = RestSpan + 3;
    public const int InverseSquareLength = RestSquareStrain + 1;

    /// <summary>EA + axial damping / Δt, N.</summary>
    public const int Stiffness = InverseSquareLength + 1;

    /// <summary>−axial damping / Δt, N.</summary>
    public const int Damping = Stiffness + 1;

    /// <summary>
    /// The shares of <see cref="TensionFilter"/> from the segments below, here and above, over this one's length, 1/m.
    /// </summary>
    public const int Filter = Damping + 1;

    /// <summary>Δt² / normal mass, m/N.</summary>
    public const int NormalMobility = Filter + 3;

    /// <summary>Δt² / axial mass, less the normal mobility.</summary>
    public const int ExtraAxialMobility = NormalMobility + 1;

    /// <summary>The displacement along the seabed's normal at which the node touches it, m.</summary>
    public const int SeabedLevel = ExtraAxialMobility + 1;
    public const int ContactSpring = SeabedLevel + 1;
    public const int ContactDamper = ContactSpring + 1;
    public const int Friction = ContactDamper + 1;
    public const int Weight = Friction + 1;
    public const int NormalDrag = Weight + 1;
    public const int AxialDrag = NormalDrag + 1;
    public const int PointDrag = AxialDrag + 1;

    /// <summary>The current at the node's resting depth, m/s.</summary>
    public const int Current = PointDrag + 1;
    public const int NormalMass = Current + 3;
    public const int ExtraAxialMass = NormalMass + 1;

    /// <summary>
    /// How many bends the tension–strain curve has, and how far from this entry their pairs of strain and change of
    /// slope (N) lie.
    /// </summary>
    public const int BendCount = ExtraAxialMass + 1;
    public const int BendsPlace = BendCount + 1;

    /// <summary>How far from this entry the segment's <see cref="RopeEntry"/> lies, or 0.</summary>
    public const int RopePlace = BendsPlace + 1;

    /// <summary>The two entries of a <c>WaveProbe</c>. The first is 0 where the waves do not reach.</summary>
    public const int WaveTerms = RopePlace + 1;

    /// <summary>Displaced plus added mass across the line, and how much more it is along it, kg.</summary>
    public const int WaveMass = WaveTerms + 2;
    public const int ExtraAxialWaveMass = WaveMass + 1;

    /// <summary>What the node loses out of the water, N; 0 if it is taken to stay under.</summary>
    public const int Buoyancy = ExtraAxialWaveMass + 1;

    /// <summary>The dry share at rest in still water, before clamping to 0 and 1.</summary>
    public const int RestDryness = Buoyancy + 1;
    public const int DrynessPerMetre = RestDryness + 1;
    public const int FrictionAcross = DrynessPerMetre + 1;
    public const int GroundNormal = FrictionAcross + 1;

    /// <summary>
    /// How far the segment's tension at rest is from the mean of its neighbours', as beside a clump weight, N.
    /// </summary>
    public const int RestKink = GroundNormal + 3;
    public const int Size = RestKink + 1;
}

/// <summary>
/// Table entries of a segment with a dynamic stiffness. A gain is that stiffness over the static one.
/// </summary>
internal static class RopeEntry
{
    public const int StaticStiffness = 0;
    public const int RestStrain = StaticStiffness + 1;

    /// <summary>Without a mean tension.</summary>
    public const int LeastGain = RestStrain + 1;
    public const int GainPerStrain = LeastGain + 1;
    public const int HighestGain = GainPerStrain + 1;

    /// <summary>Δt × static stiffness / creep damping.</summary>
    public const int CreepRate = HighestGain + 1;
    public const int Size = CreepRate + 1;
}

/// <summary>Table entries of lines that junctions join. A <see cref="MemberEntry"/> per line follows.</summary>
internal static class GroupEntry
{
    public const int MemberCount = 0;

    /// <summary>Of the line whose inner nodes are the junctions.</summary>
    public const int JunctionsEntry = MemberCount + 1;
    public const int JunctionsRow = JunctionsEntry + 1;
    public const int Size = JunctionsRow + 1;
}

internal static class MemberEntry
{
    public const int LineEntry = 0;
    public const int LineRow = LineEntry + 1;

    /// <summary>The junction at each end, counted from 1; 0 for an anchor or a fairlead.</summary>
    public const int Lower = LineRow + 1;
    public const int Upper = Lower + 1;
    public const int Size = Upper + 1;
}

/// <summary>
/// Per-seed rows of a node that only some lines use. They follow all the nodes' own, to stay out of the cache.
/// </summary>
internal static class ExtraRow
{
    /// <summary>The waves' velocity at the end of the present interval, and in its middle, m/s.</summary>
    public const int LastVelocity = 0;
    public const int WaveVelocity = LastVelocity + 3;

    /// <summary>N.</summary>
    public const int WaveInertia = WaveVelocity + 3;
    public const int Elevation = WaveInertia + 3;

    /// <summary>The segment's mean tension over its static stiffness, less that at rest.</summary>
    public const int MeanStrain = Elevation + 1;

    /// <summary>What rounding has left out of the displacement, m.</summary>
    public const int Remainder = MeanStrain + 1;
    public const int Size = Remainder + 3;
}

/// <summary>
/// Per-seed rows of a node and of the segment above it. Displacements count from rest, which keeps single precision
/// accurate on long lines.
/// </summary>
internal static class NodeRow
{
    public const int Displacement = 0;

    /// <summary>Velocity times Δt, m.</summary>
    public const int Travel = Displacement + 3;

    /// <summary>The segment as a vector, m.</summary>
    public const int Span = Travel + 3;
    public const int Stretch = Span + 3;

    /// <summary>Before filtering, and times length / stretched length, N.</summary>
    public const int Tension = Stretch + 1;

    /// <summary>Weight and drag, held between refreshes, N.</summary>
    public const int SlowForce = Tension + 1;
    public const int Tangent = SlowForce + 3;
    public const int Size = Tangent + 3;
}

/// <summary>
/// Per-seed rows through which a line, dynamic or quasi-static, meets the floater. Node rows follow the stations'.
/// </summary>
internal static class FairleadRow
{
    /// <summary>Input: where the fairlead will be at the end of the step, from rest, m.</summary>
    public const int Target = 0;

    /// <summary>Input: its velocity then, m/s.</summary>
    public const int TargetVelocity = Target + 3;

    /// <summary>The pull on the floater at the end of the step, N.</summary>
    public const int Force = TargetVelocity + 3;

    /// <summary>The lowest fairlead tension during the step.</summary>
    public const int Trough = Force + 3;

    /// <summary>Below 1 while the line's state can be trusted; otherwise larger, or NaN.</summary>
    public const int Distress = Trough + 1;

    /// <summary>The highest pull on the anchor during the step, away from the seabed along its normal, N.</summary>
    public const int Uplift = Distress + 1;

    /// <summary>The least stretch of any segment during the step: negative if the line was slack.</summary>
    public const int LeastStretch = Uplift + 1;

    /// <summary>Working space: the path's four polynomial coefficients, or a table look-up.</summary>
    public const int Scratch = LeastStretch + 1;

    /// <summary>Input: the complex factor that turns and scales the table's current into this seed's.</summary>
    public const int CurrentFactor = Scratch + 12;

    /// <summary>The running mean of the roughness of the tension along the line, over the most that is sound.</summary>
    public const int Ringing = CurrentFactor + 2;

    /// <summary>Input: 1 once the line has parted.</summary>
    public const int IsBroken = Ringing + 1;

    /// <summary>Input: the least share of the way to its tension that a rope's mean goes in a step.</summary>
    public const int LeastCreep = IsBroken + 1;

    /// <summary>The anchor's tension less that at rest, N.</summary>
    public const int AnchorLoadChange = LeastCreep + 1;

    /// <summary>What the friction of the half segment at the anchor holds, N.</summary>
    public const int HeldAtAnchor = AnchorLoadChange + 1;

    /// <summary>
    /// Then a <see cref="StationRow"/> for the anchor and for the top of each section; the last is the fairlead.
    /// </summary>
    public const int Stations = HeldAtAnchor + 1;

    public static int Station(int index) => Stations + index * StationRow.Size;
}

/// <summary>Per-seed rows of a place where tension is measured, N.</summary>
internal static class StationRow
{
    /// <summary>At the end of the step.</summary>
    public const int Tension = 0;

    /// <summary>The highest during the step.</summary>
    public const int Peak = Tension + 1;

    /// <summary>The lowest anywhere in the section below the station, when the line was last surveyed.</summary>
    public const int LeastTension = Peak + 1;

    /// <summary>That section's least height above the seabed then, m.</summary>
    public const int Clearance = LeastTension + 1;

    /// <summary>How much of it lay on the seabed then, m.</summary>
    public const int Grounded = Clearance + 1;
    public const int Size = Grounded + 1;
}
