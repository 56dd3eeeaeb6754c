namespace MooringSim.Analysis;

/// <summary>A simulated storm or block, with what it gave.</summary>
/// <param name="Earlier">The highest loads in the blocks that rank before it in its record.</param>
internal sealed record RiskDraw(
    WeatherDraw Weather,
    EnvironmentResults Group,
    SeedResult Result,
    LineLoads Loads,
    LineLoads Earlier
)
{
    /// <summary>0 for a storm that no estimate counts.</summary>
    public double Weight => Weather.Block is { } block ? Weather.Record!.Weight / block.Chance : Weather.Weight;

    /// <summary>Each of a group's seeds, as if it were first in its record.</summary>
    public static IEnumerable<RiskDraw> In(EnvironmentResults group, Case system)
    {
        LineLoads none = LineLoads.None(system.Lines.Count);
        return group.Labels.Draws.Zip(group.Seeds.Seeds, (weather, seed) =>
            new RiskDraw(weather, group, seed, LineLoads.Of(system, group.Seeds, seed), none)
        );
    }

    /// <summary>When a response is highest, in s from the start of the whole record.</summary>
    public double PeakTime(RiskResponse response) =>
        (Weather.Block?.Start ?? 0) + Group.Seeds.Value(Result, Statistic.TensionMaximumTime, Loads.LineOf(response));
}

/// <summary>
/// The weighted draws of some rounds. With M_k the highest load in a record's first k blocks by score, W the record's
/// weight and π_k each block's chance, a record adds
///   Y(x) = W Σ_k 1{M_(k−1) ≤ x &lt; M_k} / π_k
/// over its simulated blocks. The mean of Y is unbiased for the probability that a sea state passes x, however poor the
/// score. A whole storm is a record of one block, with π = 1.
/// </summary>
internal sealed class RiskSample
{
    private readonly RiskPlan plan;
    private readonly TiltedSampling? tilted;

    public RiskSample(RiskPlan plan, IReadOnlyList<EnvironmentResults> rounds)
    {
        this.plan = plan;
        RiskDraw[] all = [.. rounds.SelectMany(group => RiskDraw.In(group, plan.Case)).Where(draw => draw.Weight > 0)];
        tilted = rounds.Select(group => group.Labels.Tilted).FirstOrDefault();
        IEnumerable<RiskDraw> linked = tilted is null
            ? all
            : all.GroupBy(draw => draw.Weather.RandomSeed).SelectMany(InRank);
        Draws = [.. linked.OrderBy(draw => draw.Weather.Seed)];
        Records = tilted is null
            ? Draws.Count
            : rounds.DistinctBy(RiskRound.In).Sum(group => group.Labels.Tilted!.Records);
    }

    public IReadOnlyList<RiskDraw> Draws { get; }

    /// <summary>How many sea states were drawn.</summary>
    public int Records { get; }

    /// <returns>Null if the draws carry whatever they reach.</returns>
    public ProbabilityRange? Carried(RiskResponse response) => tilted?.Carried[response.IndexIn(plan.Case)];

    /// <param name="audit">Corrects the blocks' loads to those of whole storms.</param>
    public WeightedMaxima Maxima(RiskResponse response, RiskAudit? audit = null)
    {
        double factor = audit?.Factor ?? 1;
        WeightedMaximum Of(RiskDraw draw) =>
            new(factor * draw.Loads[response], draw.Weight, draw.Weather.RandomSeed)
            {
                Earlier = factor * draw.Earlier[response],
            };
        var basis = new SampleBasis(Records) { LogError = audit?.Error ?? 0, Carried = Carried(response) };
        return new WeightedMaxima(Draws.Select(Of), plan.Climate.StatesPerYear, basis);
    }

    /// <summary>Of each record that passes a level as it was simulated, the first draw to do so.</summary>
    public RiskDraw[] Exceeding(RiskResponse response, double level) =>
        [.. Draws.Where(draw => draw.Loads[response] > level && draw.Earlier[response] <= level)];

    private static IEnumerable<RiskDraw> InRank(IEnumerable<RiskDraw> blocks)
    {
        LineLoads? highest = null;
        foreach (RiskDraw block in blocks.OrderBy(block => block.Weather.Block!.Rank))
        {
            yield return block with
            {
                Earlier = highest ?? block.Earlier,
            };
            highest = highest?.Highest(block.Loads) ?? block.Loads;
        }
    }
}
