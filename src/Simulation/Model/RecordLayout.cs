namespace MooringSim.Simulation;

/// <summary>Per-seed rows that keep what the floater went through.</summary>
internal static class FloaterRecord
{
    /// <summary>
    /// The largest squared horizontal distance of the origin, or of a turret, from its place in the case file, m².
    /// </summary>
    public const int SquareOffset = 0;

    /// <summary>A <see cref="RunningStatistics"/> per freedom.</summary>
    public const int Statistics = SquareOffset + 1;
    public const int Size = Statistics + 6 * RunningStatistics.Size;
}

/// <summary>Per-seed rows that keep what a line went through.</summary>
internal static class LineRecord
{
    public const int AnchorLoad = 0;
    public const int AnchorUplift = AnchorLoad + 1;
    public const int SlackEvents = AnchorUplift + 1;

    /// <summary>Set to <see cref="FloaterEntry.WaveSteps"/> by slack, and counts down to 0.</summary>
    public const int SlackRecency = SlackEvents + 1;
    public const int RecencyAtPeak = SlackRecency + 1;

    /// <summary>The highest fairlead tension since the host last cleared this row.</summary>
    public const int BlockPeak = RecencyAtPeak + 1;

    /// <summary>The sample in which the fairlead tension was highest.</summary>
    public const int PeakSample = BlockPeak + 1;

    /// <summary>The highest fairlead tension of the coupled run, before any peak is refined.</summary>
    public const int CoarsePeak = PeakSample + 1;

    /// <summary>1 if one of the line's maxima lies in a window that could not be refined.</summary>
    public const int IsUnrefined = CoarsePeak + 1;

    /// <summary>m.</summary>
    public const int LeastGrounded = IsUnrefined + 1;
    public const int Statistics = LeastGrounded + 1;
    public const int Size = Statistics + RunningStatistics.Size;
}

/// <summary>
/// Per-seed rows that keep what a section went through. Its highest and mean tension are those at its top.
/// </summary>
internal static class SectionRecord
{
    public const int Maximum = 0;

    /// <summary>A compensated sum.</summary>
    public const int Sum = Maximum + 1;

    /// <summary>Anywhere along the section.</summary>
    public const int LeastTension = Sum + 2;

    /// <summary>m.</summary>
    public const int LeastClearance = LeastTension + 1;
    public const int MostGrounded = LeastClearance + 1;
    public const int Size = MostGrounded + 1;
}
