using MooringSim.Hydro;

namespace MooringSim.Analysis;

/// <summary>Turns points of a climate into weather, and that into scenarios whose seeds each have their own.</summary>
internal sealed class DrawnWeather(RiskPlan plan)
{
    /// <summary>
    /// Draws that share a table. More would save set-up, but share the drag's linearisation more widely.
    /// </summary>
    private const int GroupSize = 64;

    /// <summary>
    /// Hs over the peak's wavelength. A lognormal period has steeper seas in its tail, and the ocean has not.
    /// </summary>
    private const double SteepestSea = 0.1;

    private const double ShortestPeriod = 4;
    private const double LongestPeriod = 40;
    private const double LowestHeight = 0.1;

    /// <summary>Weather is rounded, so that the case stored with the results gives the same storm again.</summary>
    private const int Digits = 5;

    /// <summary>A period that the hull's files do not cover is moved towards the usual one, until they do.</summary>
    public SeaState CoveredSea(ClimatePoint point)
    {
        const double Step = 0.25;
        bool IsCovered(Waves waves) =>
            plan
                .Case.Prepare()
                .Statics.Rest.Hull.DescribeMissingData(new WaveSpectrum(waves), plan.Case.Floater!.DirectionsIn(waves))
                is null;
        SeaState sea = Sea(point);
        Waves usual = Sea(point with { Height = Math.Max(point.Height, 3), Period = 0 }).Waves!;
        while (
            plan.Case.Floater!.Imported is not null
            && !IsCovered(sea.Waves!)
            && Math.Abs(usual.PeakPeriod - sea.Waves!.PeakPeriod) > Step
        )
        {
            double period = sea.Waves.PeakPeriod + Math.CopySign(Step, usual.PeakPeriod - sea.Waves.PeakPeriod);
            sea = sea with { Waves = sea.Waves with { PeakPeriod = Rounding.ToDigits(period, Digits) } };
        }

        return sea;
    }

    public SeaState Sea(ClimatePoint point)
    {
        Sector sector = plan.Sectors[point.Sector];
        double height = Rounding.ToDigits(Math.Max(LowestHeight, sector.Heights.At(point.Height)), Digits);
        double steepest = Math.Sqrt(Math.Tau * height / (plan.Case.Water.Gravity * SteepestSea));
        double period = Math.Max(
            Math.Min(plan.Climate.Period(height, point.Period), LongestPeriod),
            Math.Max(ShortestPeriod, steepest)
        );
        SeaState usual = plan.Template.Sea.TurnedTo(double.DegreesToRadians(sector.Direction));
        double Speed(FlowModel flow, double variate, double fastest) =>
            Rounding.ToDigits(Math.Clamp(flow.Speed(height, variate), 0.01, fastest), Digits);
        double Towards(FlowModel flow, double variate) =>
            double.DegreesToRadians(Math.Round(Math.IEEERemainder(sector.Direction + flow.OffsetAt(variate), 360), 2));

        SeaState sea = usual with
        {
            Waves = usual.Waves! with { Height = height, PeakPeriod = Rounding.ToDigits(period, Digits) },
        };
        if (plan.Climate.Wind is { } wind)
        {
            sea = sea with
            {
                Wind = new Wind(
                    Speed(wind, point.Wind, 120),
                    Towards(wind, point.WindOffset),
                    usual.Wind?.Gusts ?? true
                ),
            };
        }

        if (plan.Climate.Current is { } current)
        {
            Current profile = usual.Like(height, period, wind: 0, Speed(current, point.Current, 10)).Current!;
            double[] speeds = [.. profile.Speeds.Select(speed => Rounding.ToDigits(speed, Digits))];
            sea = sea with { Current = new Current(profile.Depths, speeds, Towards(current, point.CurrentOffset)) };
        }

        return sea;
    }

    /// <summary>A point's weather as results keep it, with no weight.</summary>
    /// <param name="sea">That which <see cref="CoveredSea"/> gave.</param>
    public WeatherDraw Label(int seed, ClimatePoint point, SeaState sea)
    {
        double drawnPeriod = plan.Climate.Period(sea.Waves!.Height, point.Period);
        return WeatherDraw.Of(seed, sea) with { IsMoved = Math.Abs(sea.Waves.PeakPeriod / drawnPeriod - 1) > 1e-3 };
    }

    /// <param name="firstSeed">The points are numbered from here, in their order.</param>
    /// <param name="firstScout">
    /// The seed of the round's first scout. Null in a pilot, where each draw has its own seed and a weight of 0.
    /// </param>
    public Scenario[] Scenarios(string name, IReadOnlyList<ClimateDraw> points, int firstSeed, int? firstScout = null)
    {
        Drawn Of(ClimateDraw draw, int index)
        {
            SeaState sea = CoveredSea(draw.Point);
            WeatherDraw label = Label(firstSeed + index, draw.Point, sea) with
            {
                RandomSeed = firstScout + draw.Scout ?? firstSeed + index,
                Weight = firstScout is null ? 0 : draw.Weight,
            };
            return new Drawn(draw.Point.Sector, sea, label);
        }

        IEnumerable<Drawn[]> groups = points
            .Select(Of)
            .GroupBy(draw => draw.Sector)
            .OrderBy(sector => sector.Key)
            .SelectMany(Grouped);
        return [.. groups.Select((group, index) => ScenarioOf($"{name}, group {index + 1}", group))];
    }

    /// <summary>Seas of like height go together, in groups that fill whole vectors of lanes where they can.</summary>
    private static IEnumerable<Drawn[]> Grouped(IEnumerable<Drawn> sector)
    {
        const int Lanes = 16;
        Drawn[] rising = [.. sector.OrderBy(draw => draw.Sea.Waves!.Height)];
        double count = Math.Ceiling((double)rising.Length / GroupSize);
        return rising.Chunk(Lanes * (int)Math.Ceiling(rising.Length / count / Lanes));
    }

    private Scenario ScenarioOf(string name, Drawn[] group)
    {
        Drawn[] draws = [.. group.OrderBy(draw => draw.Label.Seed)];
        SeaState shortest = draws.MinBy(draw => draw.Sea.Waves!.PeakPeriod)!.Sea;
        return new Scenario(plan.Case, new Storm(name, shortest))
        {
            OwnSeas = draws.ToDictionary(draw => draw.Label.Seed, draw => new SeedSea(draw.Sea, draw.Label.RandomSeed)),
            FixedSeeds = [.. draws.Select(draw => draw.Label.Seed)],
            Labels = new ScenarioLabels { Draws = [.. draws.Select(draw => draw.Label)] },
        };
    }

    private sealed record Drawn(int Sector, SeaState Sea, WeatherDraw Label);
}
