using System.Numerics;

namespace MooringSim.Tests;

/// <summary>A score with made-up filters on a short record, and scenarios whose records are tilted along it.</summary>
internal static class MadeScore
{
    /// <summary>s.</summary>
    public const double Duration = 800;
    public const double TiltTime = 400;

    public static ScoreGrid Grid { get; } = new(Period: 1024, Segment: 256, Step: 1, PeakFrequency: 0.075);

    public static ScoreFilters Filters { get; } =
        new(Grid, [.. Enumerable.Range(0, ScoreInput.Count).Select(Response)], GustHeight: 10);

    /// <summary>In one sea, each seed's blocks from some starts.</summary>
    public static Scenario Blocks(Case system, SeaState sea, double[] starts, double lead, double length)
    {
        WeatherDraw Block(double start, int index) =>
            Draw(sea, index + 1, isTilted: true) with
            {
                Block = new BlockDraw(start, index, 1),
            };
        var sampling = new TiltedSampling(FiltersOf(system), Records: 1, Carried: [])
        {
            CutPeriod = sea.Waves!.IsLongCrested ? RandomSeries.PeriodFor(lead + length + 80) : null,
        };
        var labels = new ScenarioLabels { Draws = [.. starts.Select(Block)], Tilted = sampling };
        return TiltedScenario.Of(system.Lasting(lead, length), new Storm("blocks", sea), labels);
    }

    /// <summary>The whole record of those blocks, as seed 1.</summary>
    public static Scenario Whole(Case system, SeaState sea, bool isTilted = true)
    {
        var labels = new ScenarioLabels
        {
            Draws = [Draw(sea, 1, isTilted)],
            Tilted = new TiltedSampling(FiltersOf(system), 1, []),
        };
        return TiltedScenario.Of(system.Lasting(200, Duration), new Storm("whole", sea), labels);
    }

    private static ScoreFilters FiltersOf(Case system) => Filters with { GustHeight = system.Floater!.WindHeight };

    private static WeatherDraw Draw(SeaState sea, int seed, bool isTilted)
    {
        const double Level = 5000;
        double tilt = isTilted ? new Score(Filters, sea).LawIn(TiltSea.Of(sea)).SaddleAt(Level, noise: 0).Tilt : 0;
        var record = new RecordDraw(Weight: 1, TiltSea.Of(sea), tilt, TiltTime);
        return WeatherDraw.Of(seed, sea) with { RandomSeed = 1, Record = record };
    }

    /// <summary>Each input is delayed and smoothed, so that its impulse response ends well within the filter.</summary>
    private static Complex[] Response(int input)
    {
        (double gain, double delay, double width) = input switch
        {
            ScoreInput.Along => (60, 3, 0.1),
            ScoreInput.Across => (20, 2, 0.1),
            ScoreInput.Gust => (1, 25, 0.015),
            _ => (4.0 * (input - ScoreInput.Envelopes), 30, 0.015),
        };
        Complex At(double frequency) =>
            Complex.FromPolarCoordinates(
                gain * Math.Exp(-Math.Pow(frequency / width, 2)),
                -Math.Tau * frequency * delay
            );
        int count = input < ScoreInput.Gust ? Grid.FilterWaves : Grid.FilterSlow;
        return [.. Enumerable.Range(0, Grid.FilterWaves).Select(index => index < count ? At(index / Grid.Segment) : 0)];
    }
}
