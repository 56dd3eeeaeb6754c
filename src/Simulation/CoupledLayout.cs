namespace MooringSim.Simulation;

/// <summary>Per-seed rows at the start of memory: the seed, and the floater's motion.</summary>
internal static class FloaterRow
{
    /// <summary>The low and the high 16 bits.</summary>
    public const int Seed = 0;

    /// <summary>The six rates half a step before the displacements.</summary>
    public const int HalfStepVelocity = 2;
    public const int Acceleration = 8;

    /// <summary>The floater's x, y and z axes in earth axes.</summary>
    public const int Axes = 14;

    /// <summary>The axis of pitch, which turns with yaw alone.</summary>
    public const int PitchAxis = 23;

    /// <summary>Angular velocity in earth axes.</summary>
    public const int Spin = 26;

    /// <summary>0 while sound; afterwards the number, from 1, of the step at which it ran away.</summary>
    public const int FailedStep = 29;

    /// <summary>A <see cref="RunningStatistics"/> per freedom.</summary>
    public const int Statistics = 30;

    /// <summary>Then a <see cref="LinkRow"/> per line.</summary>
    public const int Links = Statistics + 6 * RunningStatistics.Size;
}

/// <summary>Per-seed rows that join one line to the floater and keep its results.</summary>
internal static class LinkRow
{
    /// <summary>The line's force and its moment about the floater's origin, in earth axes.</summary>
    public const int Load = 0;

    /// <inheritdoc cref="FloaterRow.FailedStep"/>
    public const int FailedStep = 6;
    public const int Statistics = 7;
    public const int Size = Statistics + RunningStatistics.Size;
}

/// <summary>Entries at the start of the table.</summary>
internal static class FloaterEntry
{
    public const int Step = 0;
    public const int LineCount = 1;
    public const int HullEntry = 2;
    public const int HullRow = 3;
    public const int RestAngles = 4;

    /// <summary>The inverse of mass plus added mass, row by row.</summary>
    public const int InverseMass = 7;

    /// <summary>Then a <see cref="LinkEntry"/> per line.</summary>
    public const int Links = 43;
}

/// <summary>Table entries that join one line to the floater.</summary>
internal static class LinkEntry
{
    /// <summary>In floater axes.</summary>
    public const int Fairlead = 0;

    /// <summary>The same arm in earth axes, at rest.</summary>
    public const int RestArm = 3;
    public const int LineEntry = 6;
    public const int LineRow = 7;
    public const int IsQuasiStatic = 8;
    public const int Size = 9;
}
