namespace MooringSim.Analysis;

/// <summary>A seed to be simulated: a record, or a block of it.</summary>
internal sealed record TiltedSeed(TiltedRecord Record, WeatherDraw Label);

/// <summary>Puts a round's blocks, and the storms that audit them, into scenarios whose seeds share a table.</summary>
/// <param name="records">How many the round drew.</param>
internal sealed class TiltedGroups(RiskPlan plan, SectorPilot[] sectors, RiskAims aims, RiskRound round, int records)
{
    /// <summary>
    /// s. Blocks whose peak periods lie between two of these go together. The shortest in a group sets its time step and
    /// the windows of its refined peaks.
    /// </summary>
    private static readonly double[] PeriodEdges = [6, 10, 15];

    /// <param name="schemes">By sector.</param>
    public Scenario[] OfBlocks(IEnumerable<TiltedSeed> blocks, IReadOnlyList<Scheme?> schemes)
    {
        BlockPlan own = plan.Blocks!;
        Case system = plan.Case with { Settings = plan.Case.Settings with { Duration = own.Length, Transient = own.Lead } };
        Scenario Group(TiltedSeed[] seeds, int index)
        {
            // Each component of a spread sea has one direction, so a few of them cannot stand for a record's many.
            int sector = seeds[0].Record.Sector;
            bool canCut = plan.Template.Sea.Waves!.IsLongCrested && own.CutPeriod < sectors[sector].Score.Grid.Period;
            TiltedSampling sampling = SamplingOf(sector) with
            {
                CutPeriod = canCut ? own.CutPeriod : null,
                RefinedLines = aims.RefinedLines,
            };
            return ScenarioOf(system, $"blocks {index + 1}", seeds, sampling) with { Scheme = schemes[sector] };
        }

        return
        [
            .. blocks
                .GroupBy(block => (block.Record.Sector, Class: PeriodEdges.Count(edge => edge <= block.Label.Period)))
                .OrderBy(group => group.Key)
                .Select((group, index) => Group([.. group], index)),
        ];
    }

    /// <param name="schemes">By sector. Where there is none, the self-check chooses.</param>
    public Scenario[] OfAudit(IEnumerable<TiltedSeed> storms, IReadOnlyList<Scheme?> schemes) =>
        [
            .. from sector in storms.GroupBy(storm => storm.Record.Sector)
            orderby sector.Key
            select ScenarioOf(plan.Case, $"audit {sector.Key + 1}", [.. sector], SamplingOf(sector.Key)) with
            {
                Scheme = schemes[sector.Key],
            },
        ];

    private TiltedSampling SamplingOf(int sector) => new(sectors[sector].Score.Filters, records, aims.Carried);

    private Scenario ScenarioOf(Case system, string name, TiltedSeed[] seeds, TiltedSampling sampling)
    {
        TiltedRecord shortest = seeds.MinBy(seed => seed.Label.Period)!.Record;
        var labels = new ScenarioLabels { Draws = [.. seeds.Select(seed => seed.Label)], Tilted = sampling };
        return TiltedScenario.Of(system, new Storm($"{round.Name}, {name}", shortest.Sea), labels, sectors[shortest.Sector].Score);
    }
}
