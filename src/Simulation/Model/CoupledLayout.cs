namespace MooringSim.Simulation;

/// <summary>Per-seed rows at the start of memory: the seed, and the floater's motion.</summary>
internal static class FloaterRow
{
    /// <summary>The rows of a <see cref="MooringSim.Hydro.RandomSource"/>.</summary>
    public const int Seed = 0;

    /// <summary>The six rates half a step before the displacements.</summary>
    public const int HalfStepVelocity = Seed + 3;
    public const int Acceleration = HalfStepVelocity + 6;

    /// <summary>The floater's x, y and z axes in earth axes.</summary>
    public const int Axes = Acceleration + 6;

    /// <summary>The axis of pitch, which turns with yaw alone.</summary>
    public const int PitchAxis = Axes + 9;

    /// <summary>Angular velocity in earth axes.</summary>
    public const int Spin = PitchAxis + 3;

    /// <summary>0 while sound; afterwards the number, from 1, of the step at which it ran away.</summary>
    public const int FailedStep = Spin + 3;

    /// <summary>Then a <see cref="LinkRow"/> per line.</summary>
    public const int Links = FailedStep + 1;

    public static int Link(int line) => Links + line * LinkRow.Size;
}

/// <summary>Per-seed rows that join one line to the floater.</summary>
internal static class LinkRow
{
    /// <summary>The line's force and its moment about the floater's origin, in earth axes.</summary>
    public const int Load = 0;

    /// <inheritdoc cref="FloaterRow.FailedStep"/>
    public const int FailedStep = Load + 6;

    /// <summary>0 while whole; afterwards the number of the step in which it parted.</summary>
    public const int BrokenStep = FailedStep + 1;
    public const int Size = BrokenStep + 1;
}

/// <summary>Table entries of a section.</summary>
internal static class SectionEntry
{
    /// <summary>1/N; 0 if it never breaks.</summary>
    public const int InverseStrength = 0;

    /// <summary>Turns N into the unit of the <see cref="CycleCounter"/>; 0 if fatigue is not counted.</summary>
    public const int StressScale = InverseStrength + 1;
    public const int CounterRow = StressScale + 1;
    public const int PowersEntry = CounterRow + 1;
    public const int Size = PowersEntry + 1;
}

/// <summary>Entries at the start of the table.</summary>
internal static class FloaterEntry
{
    public const int Step = 0;
    public const int LineCount = Step + 1;
    public const int HullEntry = LineCount + 1;
    public const int HullRow = HullEntry + 1;
    public const int RestPose = HullRow + 1;

    /// <summary>Steps in the peak period of the waves.</summary>
    public const int WaveSteps = RestPose + 6;

    /// <summary>The inverse of mass plus added mass, row by row.</summary>
    public const int InverseMass = WaveSteps + 1;

    /// <summary>How fast ropes find their mean tension during the transient, 1/s.</summary>
    public const int TransientCreep = InverseMass + 36;
    public const int HasTurret = TransientCreep + 1;

    /// <summary>Its x and y in the floater's axes, or 0.</summary>
    public const int Turret = HasTurret + 1;

    /// <summary>Of the <see cref="FloaterRecord"/>.</summary>
    public const int RecordRow = Turret + 2;

    /// <summary>Then a <see cref="LinkEntry"/> per line.</summary>
    public const int Links = RecordRow + 1;
}

/// <summary>Table entries that join one line to the floater.</summary>
internal static class LinkEntry
{
    /// <summary>In floater axes.</summary>
    public const int Fairlead = 0;

    /// <summary>The same arm in earth axes, at rest.</summary>
    public const int RestArm = Fairlead + 3;

    public const int LineEntry = RestArm + 3;
    public const int LineRow = LineEntry + 1;
    public const int IsQuasiStatic = LineRow + 1;
    public const int SectionEntries = IsQuasiStatic + 1;
    public const int SectionRows = SectionEntries + 1;
    public const int CanBreak = SectionRows + 1;
    public const int BreakStep = CanBreak + 1;
    public const int CountsCycles = BreakStep + 1;

    /// <summary>0 for a line that ends at a junction.</summary>
    public const int HasFairlead = CountsCycles + 1;

    /// <summary>1 for a plain line and for the first of joined ones, unless it is removed.</summary>
    public const int LeadsGroup = HasFairlead + 1;

    /// <summary>The index of the next joined line, or −1.</summary>
    public const int NextInGroup = LeadsGroup + 1;

    /// <summary>On the first of joined lines; otherwise 0.</summary>
    public const int GroupEntry = NextInGroup + 1;

    /// <summary>0 unless the line's peaks are refined.</summary>
    public const int PeakEntry = GroupEntry + 1;

    /// <summary>Of the <see cref="LineRecord"/>.</summary>
    public const int RecordRow = PeakEntry + 1;
    public const int Size = RecordRow + 1;
}
