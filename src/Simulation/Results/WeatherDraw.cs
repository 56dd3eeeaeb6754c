using MooringSim.Hydro;

namespace MooringSim.Simulation;

/// <summary>One seed's weather from a climate, in m, s and m/s, and in degrees from +x towards +y.</summary>
/// <param name="Weight">
/// The climate's density over the sampling density, for a whole storm that an estimate counts as it is. Otherwise 0.
/// </param>
internal sealed record WeatherDraw(int Seed, double Weight, double Height, double Period, double Direction)
{
    /// <summary>Whose random waves and gusts it has.</summary>
    public int RandomSeed { get; init; }

    /// <summary>Whether its period is not the one that was drawn, which could not be simulated.</summary>
    public bool IsMoved { get; init; }

    public double Wind { get; init; }

    public double WindDirection { get; init; }

    public double Current { get; init; }

    public double CurrentDirection { get; init; }

    /// <summary>Present for a tilted record, and for each of its blocks.</summary>
    public RecordDraw? Record { get; init; }

    public BlockDraw? Block { get; init; }

    /// <summary>For a tilted record that is run whole: the rank by score of each of its blocks, from 0.</summary>
    public IReadOnlyList<int> Ranks { get; init; } = [];

    /// <summary>With its own random numbers, and no weight.</summary>
    public static WeatherDraw Of(int seed, SeaState sea) =>
        new(seed, Weight: 0, sea.Waves!.Height, sea.Waves.PeakPeriod, Rounding.Degrees(sea.Heading))
        {
            RandomSeed = seed,
            Wind = sea.Wind?.Speed ?? 0,
            WindDirection = Rounding.Degrees(sea.Wind?.Direction ?? sea.Heading),
            Current = sea.CurrentAt(0).Length,
            CurrentDirection = Rounding.Degrees(sea.Current?.Direction ?? sea.Heading),
        };

    /// <param name="reference">Gives the spectrum's shape and directions, and the current's profile.</param>
    public SeaState SeaLike(SeaState reference) =>
        new(
            reference.Waves! with
            {
                Height = Height,
                PeakPeriod = Period,
            },
            reference.Wind is { } wind
                ? wind with
                {
                    Speed = Wind,
                    Direction = double.DegreesToRadians(WindDirection),
                }
                : null,
            CurrentLike(reference)
        );

    private Current? CurrentLike(SeaState reference)
    {
        double surface = reference.CurrentAt(0).Length;
        if (
            reference.Current is not { } profile
            || (Math.Abs(Current - surface) < 1e-9 && CurrentDirection == Rounding.Degrees(profile.Direction))
        )
        {
            return reference.Current;
        }

        double[] speeds = [.. profile.Speeds.Select(speed => speed * Current / surface)];
        return new Current(profile.Depths, speeds, double.DegreesToRadians(CurrentDirection));
    }
}

/// <summary>How a record was tilted.</summary>
/// <param name="Weight">The density of its weather and its waves in the climate, over their sampling density.</param>
/// <param name="Sea">For which its wave groups were found.</param>
/// <param name="Strength">As a <see cref="Tilt"/> has it, and the time too.</param>
internal sealed record RecordDraw(double Weight, TiltSea Sea, double Strength, double Time);

/// <summary>One block of a record.</summary>
/// <param name="Start">In the record, s.</param>
/// <param name="Rank">Among the record's blocks by falling score, from 0.</param>
/// <param name="Chance">With which it was chosen to be simulated.</param>
internal sealed record BlockDraw(double Start, int Rank, double Chance);

/// <summary>What the tilted draws of one scenario share.</summary>
/// <param name="Records">That their round drew in all, whether any block of them was simulated or not.</param>
/// <param name="Carried">
/// The annual probabilities that the draws were aimed at: for each line, for the highest tension in any line, and for
/// the highest share of a breaking load.
/// </param>
internal sealed record TiltedSampling(ScoreFilters Score, int Records, IReadOnlyList<ProbabilityRange> Carried)
{
    /// <summary>The run from rest before each block, s. Null for whole storms.</summary>
    public double? Lead { get; init; }

    /// <inheritdoc cref="Excerpt.CutPeriod"/>
    public double? CutPeriod { get; init; }

    /// <inheritdoc cref="Scenario.RefinedLines"/>
    public IReadOnlyList<int>? RefinedLines { get; init; }
}
