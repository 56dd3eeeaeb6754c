namespace MooringSim.Analysis;

/// <summary>How a sea state is divided into blocks that can be simulated alone. Times are in s.</summary>
/// <param name="Lead">The run from rest before each block. A <see cref="LeadTrial"/> may lengthen it.</param>
internal sealed record BlockPlan(int Count, double Length, double Lead)
{
    /// <summary>In a sea state with fewer, blocks and their lead-ins would cost about as much as the whole.</summary>
    private const int FewestBlocks = 8;

    /// <summary>A stiff mooring's blocks must still hold a wave group, and let heave and pitch settle.</summary>
    private const double ShortestMemory = 100;

    /// <summary>On Midgard, blocks with this lead-in scatter by 0.6 % about their whole storms.</summary>
    private const double LeadPeriods = 2;

    /// <summary>After a block, before its short series wrap round.</summary>
    private const double LeastSpare = 80;

    /// <summary>What one block costs to simulate.</summary>
    public double Seconds => Lead + Length;

    /// <summary>Of the short series that hold a block.</summary>
    public double CutPeriod => RandomSeries.PeriodFor(Seconds + LeastSpare);

    /// <summary>Of the score's filters: the power of two nearest to four natural periods.</summary>
    public double Segment => Math.Pow(2, Math.Round(Math.Log2(4 / LeadPeriods * Lead)));

    /// <summary>A peak that lies in a block of a later rank than these was missed by the score.</summary>
    public int SeenRanks => Math.Clamp(Count / 4, 3, BlockChances.Ranked);

    /// <param name="naturalPeriod">The moored floater's longest.</param>
    /// <returns>Null if the sea state is too short.</returns>
    public static BlockPlan? For(double duration, double naturalPeriod)
    {
        double memory = Math.Max(naturalPeriod, ShortestMemory);
        int count = (int)Math.Round(duration / memory);
        return count < FewestBlocks
            ? null
            : new BlockPlan(count, Rounding.ToDigits(duration / count, 6), Math.Ceiling(LeadPeriods * memory));
    }

    /// <summary>The block that holds a time.</summary>
    public int At(double time) => Math.Clamp((int)Math.Ceiling(time / Length) - 1, 0, Count - 1);

    /// <summary>The blocks by falling score.</summary>
    public static int[] InRank(float[] scores) =>
        [.. Enumerable.Range(0, scores.Length).OrderByDescending(block => scores[block])];
}
