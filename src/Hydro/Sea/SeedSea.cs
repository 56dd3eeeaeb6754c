using System.Numerics;

namespace MooringSim.Hydro;

/// <summary>One seed's own weather, and the seed whose random numbers it takes.</summary>
internal sealed record SeedSea(SeaState Sea, int RandomSeed)
{
    /// <summary>The time in that sea at which the transient ends, s.</summary>
    public double Start { get; init; }

    /// <summary>All of a scenario's seeds have one, or none has.</summary>
    public Tilt? Tilt { get; init; }
}

/// <summary>
/// What replaces the random factors of one seed's Fourier components, from frequency 0 up. Each random one is complex
/// normal, with a mean square of 1.
/// </summary>
/// <param name="SteadyGust">Of the gusts that are too slow for the series, m/s.</param>
internal sealed record GivenFactors(Complex[] Waves, Complex[] Gusts, double SteadyGust);
