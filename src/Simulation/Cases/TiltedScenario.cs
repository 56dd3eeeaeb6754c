using MooringSim.Hydro;

namespace MooringSim.Simulation;

/// <summary>
/// Makes the scenario that some tilted draws describe. A sweep and a later replay both come this way, so they simulate
/// the same storms.
/// </summary>
internal static class TiltedScenario
{
    /// <param name="reference">Its weather is that of the draw with the shortest period.</param>
    /// <param name="score">That of the labels, if it is at hand with its wave groups.</param>
    public static Scenario Of(Case system, Storm reference, ScenarioLabels labels, Score? score = null)
    {
        TiltedSampling sampling = labels.Tilted!;
        score ??= new Score(sampling.Score, reference.Sea);
        Dictionary<int, SeedSea> records = labels
            .Draws.DistinctBy(draw => draw.RandomSeed)
            .ToDictionary(draw => draw.RandomSeed, draw => RecordOf(draw, reference.Sea, score));
        Dictionary<int, double> starts = labels
            .Draws.Where(draw => draw.Block is not null)
            .ToDictionary(draw => draw.Seed, draw => draw.Block!.Start);
        return new Scenario(system, reference)
        {
            OwnSeas = labels.Draws.ToDictionary(draw => draw.Seed, draw => records[draw.RandomSeed]),
            FixedSeeds = [.. labels.Draws.Select(draw => draw.Seed)],
            Labels = labels,
            RefinedLines = sampling.RefinedLines,
            Excerpt =
                starts.Count == 0 ? null : new Excerpt(score.Grid.Period, starts) { CutPeriod = sampling.CutPeriod },
        };
    }

    public static SeedSea RecordOf(WeatherDraw draw, SeaState reference, Score score) =>
        new(draw.SeaLike(reference), draw.RandomSeed)
        {
            Tilt = new Tilt(score.GroupsIn(draw.Record!.Sea), draw.Record.Strength, draw.Record.Time),
        };
}
