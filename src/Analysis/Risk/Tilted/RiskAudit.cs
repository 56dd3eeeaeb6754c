using MathNet.Numerics.Statistics;

namespace MooringSim.Analysis;

/// <summary>A tilted record that was run as a whole storm, beside its blocks.</summary>
/// <param name="OfBlocks">The followed line's highest tension in those that were simulated, kN.</param>
/// <param name="Rank">From 0, of the block in which the storm peaks; null if it failed.</param>
/// <param name="IsPaired">Whether the blocks should have given the storm's maximum.</param>
internal sealed record AuditedStorm(RiskDraw Storm, double Tension, double OfBlocks, int? Rank, bool IsPaired)
{
    public double LogRatio => Math.Log(Tension / OfBlocks);
}

/// <summary>
/// Whole storms check the blocks. A block starts from rest shortly before its waves, so it lacks whatever builds up
/// over hours, such as the chain's creep along the seabed. Only a whole storm can show a peak that the score does not
/// see.
/// </summary>
internal sealed class RiskAudit
{
    /// <summary>Of the logarithm of storm over blocks. More is warned of.</summary>
    private const double UsualDeviation = 0.02;

    /// <summary>Of that logarithm's mean and of its deviation. With more, the blocks are given up.</summary>
    private const double LargestError = 0.05;

    /// <summary>Of the storms, those that may fail or peak unseen before the blocks are given up.</summary>
    private const double LargestMissedShare = 0.2;

    public RiskAudit(RiskPlan plan, RiskSample sample, IEnumerable<EnvironmentResults> rounds)
    {
        ILookup<int, RiskDraw> blocks = sample.Draws.ToLookup(draw => draw.Weather.RandomSeed);
        Storms =
        [
            .. from round in rounds
            where round.Labels.Draws is [{ Block: null }, ..]
            from storm in RiskDraw.In(round, plan.Case)
            orderby storm.Weather.Seed
            select Beside(plan, storm, [.. blocks[storm.Weather.RandomSeed]]),
        ];
        Missed = Storms.Count(storm => !(storm.Rank < plan.Blocks!.SeenRanks || storm.LogRatio < UsualDeviation));

        double[] ratios = [.. Storms.Where(storm => storm.IsPaired).Select(storm => storm.LogRatio)];
        Mean = ratios.DefaultIfEmpty().Average();
        Deviation = ratios.Length > 1 ? ratios.StandardDeviation() : LargestError;
        Error = Deviation / Math.Sqrt(Math.Max(1, ratios.Length));

        // On a tail that falls as the power −n, a factor e^δ multiplies the probability by the mean of e^(nδ).
        WeightedMaxima plain = sample.Maxima(plan.Followed);
        double steepness = plain.Steepness(plain.ReturnLevel(1 / plan.Target).Value);
        Factor = Math.Exp(
            steepness is > 0 and < double.PositiveInfinity && ratios.Length > 0
                ? Mean + Math.Log(ratios.Average(ratio => Math.Exp(steepness * (ratio - Mean)))) / steepness
                : Mean
        );
    }

    public IReadOnlyList<AuditedStorm> Storms { get; }

    /// <summary>How many failed, or were clearly higher than their blocks in one that the score ranked low.</summary>
    public int Missed { get; }

    /// <summary>Of the logarithm of storm over blocks, as are the next two.</summary>
    public double Mean { get; }

    public double Deviation { get; }

    /// <summary>The mean's standard error.</summary>
    public double Error { get; }

    /// <summary>What every load of a block is multiplied by.</summary>
    public double Factor { get; }

    /// <summary>Why the blocks cannot be trusted, in a sentence; null if they can.</summary>
    public string? Fault =>
        Missed > LargestMissedShare * Storms.Count ? Misses
        : Deviation > LargestError || Math.Abs(Mean) > LargestError ? Differences
        : null;

    /// <summary>The same for a lesser doubt.</summary>
    public string? Doubt =>
        Fault
        ?? (
            Deviation > UsualDeviation || Math.Abs(Mean) > UsualDeviation ? Differences
            : Missed > 0 ? Misses
            : null
        );

    private string Misses =>
        $"{Missed} of the audit's {Storms.Count} whole storms failed, "
        + "or peaked where the score of the waves expected no peak.";

    private string Differences =>
        $"the audit's whole storms differ from their blocks by {100 * Mean:+0.0;-0.0} % on average, "
        + $"with a deviation of {100 * Deviation:F1} %.";

    /// <summary>
    /// Blocks of different records, drawn by what they add to the target's probability. If too few pass the target, the
    /// highest of the rest make up the number.
    /// </summary>
    public static RiskDraw[] Choose(RiskPlan plan, RiskSample sample, int count, Random random)
    {
        double level = sample.Maxima(plan.Followed).ReturnLevel(1 / plan.Target).Value;
        HashSet<int> failed =
        [
            .. sample.Draws.Where(draw => draw.Loads.HasFailed).Select(draw => draw.Weather.RandomSeed),
        ];
        bool IsSound(RiskDraw draw) => !failed.Contains(draw.Weather.RandomSeed);

        // Efraimidis and Spirakis's keys draw by weight without replacement.
        IEnumerable<RiskDraw> passing = sample
            .Exceeding(plan.Followed, level)
            .Where(IsSound)
            .OrderBy(draw => -Math.Log(random.Open()) / draw.Weight);
        IEnumerable<RiskDraw> rest = sample
            .Draws.OrderBy(draw => !IsSound(draw))
            .ThenByDescending(draw => draw.Loads[plan.Followed]);
        return [.. passing.Concat(rest).DistinctBy(draw => draw.Weather.RandomSeed).Take(count)];
    }

    /// <summary>
    /// A storm may rightly be higher than its blocks, if it peaks in one that was not simulated. The weights allow for
    /// that, so it says nothing of the blocks' error.
    /// </summary>
    private static AuditedStorm Beside(RiskPlan plan, RiskDraw storm, RiskDraw[] blocks)
    {
        double tension = storm.Loads[plan.Followed];
        double ofBlocks = blocks.Max(block => block.Loads[plan.Followed]);
        int? rank = storm.Loads.HasFailed ? null : storm.Weather.Ranks[plan.Blocks!.At(storm.PeakTime(plan.Followed))];
        bool isPaired = double.IsFinite(tension + ofBlocks) && (rank < blocks.Length || tension < ofBlocks);
        return new AuditedStorm(storm, tension, ofBlocks, rank, isPaired);
    }
}
