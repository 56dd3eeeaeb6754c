namespace MooringSim.Analysis;

/// <summary>A seed to be simulated: a record, or a block of it.</summary>
internal sealed record TiltedSeed(int Sector, SeaState Sea, WeatherDraw Label);

/// <summary>Puts blocks, and the storms that audit them, into scenarios whose seeds share a table.</summary>
/// <param name="round">Begins each scenario's name.</param>
/// <param name="records">How many the round drew.</param>
internal sealed class TiltedGroups(RiskPlan plan, SectorPilot[] sectors, RiskAims aims, string round, int records)
{
    /// <summary>
    /// s. Blocks whose peak periods lie between two of these go together. The shortest in a group sets its time step
    /// and the windows of its refined peaks.
    /// </summary>
    private static readonly double[] PeriodEdges = [6, 14];

    /// <param name="schemes">By sector.</param>
    public Scenario[] OfBlocks(IEnumerable<TiltedSeed> seeds, BlockPlan blocks, IReadOnlyList<Scheme?> schemes) =>
        [
            .. seeds
                .GroupBy(seed => (seed.Sector, Class: PeriodEdges.Count(edge => edge <= seed.Label.Period)))
                .OrderBy(group => group.Key)
                .Select(
                    (group, index) => OfBlocks($"blocks {index + 1}", [.. group], blocks, schemes[group.Key.Sector])
                ),
        ];

    /// <param name="seeds">Of one sector.</param>
    public Scenario OfBlocks(string name, TiltedSeed[] seeds, BlockPlan blocks, Scheme? scheme)
    {
        // Each component of a spread sea has one direction, so a few of them cannot stand for a record's many.
        int sector = seeds[0].Sector;
        bool canCut = plan.Template.Sea.Waves!.IsLongCrested && blocks.CutPeriod < sectors[sector].Score.Grid.Period;
        TiltedSampling sampling = SamplingOf(sector) with
        {
            Lead = blocks.Lead,
            CutPeriod = canCut ? blocks.CutPeriod : null,
            RefinedLines = aims.RefinedLines,
        };
        Settings settings = plan.Case.Settings with { Duration = blocks.Length, Transient = blocks.Lead };
        return ScenarioOf(plan.Case with { Settings = settings }, name, seeds, sampling) with { Scheme = scheme };
    }

    /// <param name="schemes">By sector. Where there is none, the self-check chooses.</param>
    public Scenario[] OfAudit(IEnumerable<TiltedSeed> storms, IReadOnlyList<Scheme?> schemes) =>
        [
            .. from sector in storms.GroupBy(storm => storm.Sector)
            orderby sector.Key
            select ScenarioOf(plan.Case, $"audit {sector.Key + 1}", [.. sector], SamplingOf(sector.Key)) with
            {
                Scheme = schemes[sector.Key],
            },
        ];

    private TiltedSampling SamplingOf(int sector) => new(sectors[sector].Score.Filters, records, aims.Carried);

    private Scenario ScenarioOf(Case system, string name, TiltedSeed[] seeds, TiltedSampling sampling)
    {
        TiltedSeed shortest = seeds.MinBy(seed => seed.Label.Period)!;
        var labels = new ScenarioLabels { Draws = [.. seeds.Select(seed => seed.Label)], Tilted = sampling };
        return TiltedScenario.Of(
            system,
            new Storm($"{round}, {name}", shortest.Sea),
            labels,
            sectors[shortest.Sector].Score
        );
    }
}
