using System.Collections.Concurrent;
using System.Numerics;

namespace MooringSim.Hydro;

/// <summary>What was learned of a tension. Results keep it, so that any tilted record can be made again.</summary>
/// <param name="Responses">By <see cref="ScoreInput"/>, at the grid's frequencies of a filter on the waves.</param>
/// <param name="GustHeight">m. Null if the floater feels no gusts.</param>
internal sealed record ScoreFilters(ScoreGrid Grid, Complex[][] Responses, double? GustHeight);

/// <summary>The signals that a score filters.</summary>
internal static class ScoreInput
{
    /// <summary>The elevation, with each component times the cosine of its angle to the mean direction.</summary>
    public const int Along = 0;

    /// <summary>The same with the sine. It is zero in a long-crested sea.</summary>
    public const int Across = Along + 1;

    /// <summary>The gust times the mean wind, as it enters a drag.</summary>
    public const int Gust = Across + 1;

    /// <summary>Then the squared envelope of each band.</summary>
    public const int Envelopes = Gust + 1;
    public const int Count = Envelopes + ScoreGrid.Bands;
}

/// <summary>
/// A cheap guess at a tension from the waves and the gusts, in kN and less its level in a calm:
///   s(t) = (h_w * η)(t) + (h_g * U u)(t) + Σ_b (h_b * |ζ_b|²)(t),
/// where η is the elevation, U and u are the mean wind and the gust, and ζ_b is the analytic wave signal in band b. It
/// only steers the sampling, and no estimate rests on it.
/// </summary>
internal sealed class Score
{
    private readonly ConcurrentDictionary<TiltSea, ScoreLaw> laws = new();
    private readonly ConcurrentDictionary<TiltSea, Lazy<WaveGroups>> groups = new();

    /// <param name="reference">Gives the spectrum's shape and directions, which all the score's seas share.</param>
    public Score(ScoreFilters filters, SeaState reference)
    {
        Filters = filters;
        Sea = new ScoreSea(Grid, reference, filters.GustHeight);
        Complex[] along = Grid.OnRecord(filters.Responses[ScoreInput.Along]);
        Complex[] across = Grid.OnRecord(filters.Responses[ScoreInput.Across]);
        Complex OnComponent(int index) =>
            along[index] * Math.Cos(Sea.Angles[index]) + across[index] * Math.Sin(Sea.Angles[index]);
        Complex[] Slow(int input) => Grid.OnRecord(filters.Responses[input].AsSpan(0, Grid.FilterSlow));

        OnWaves = [.. Enumerable.Range(0, Grid.Waves).Select(OnComponent)];
        OnGusts = Slow(ScoreInput.Gust);
        OnEnvelopes = [.. Enumerable.Range(ScoreInput.Envelopes, ScoreGrid.Bands).Select(Slow)];
        Pairs = PairResponses();
    }

    public ScoreFilters Filters { get; }

    public ScoreGrid Grid => Filters.Grid;

    public ScoreSea Sea { get; }

    /// <summary>At a record's frequencies, as are the next two.</summary>
    public Complex[] OnWaves { get; }

    public Complex[] OnGusts { get; }

    public Complex[][] OnEnvelopes { get; }

    /// <summary>
    /// What two waves of unit amplitude at a filter's frequencies add together: Σ_b w_b(f_k) w_b(f_l) H_b(f_l − f_k),
    /// by k and l.
    /// </summary>
    public Complex[][] Pairs { get; }

    public ScoreLaw LawIn(TiltSea sea) => laws.GetOrAdd(sea, _ => new ScoreLaw(this, sea));

    public WaveGroups GroupsIn(TiltSea sea) =>
        groups.GetOrAdd(sea, _ => new Lazy<WaveGroups>(() => new WaveGroups(this, sea))).Value;

    private Complex[][] PairResponses()
    {
        int count = Grid.FilterWaves;
        Complex[][] pairs = [.. Enumerable.Range(0, count).Select(_ => new Complex[count])];
        for (int band = 0; band < ScoreGrid.Bands; band++)
        {
            double[] weights =
            [
                .. Enumerable.Range(0, count).Select(index => Grid.BandWeight(band, index / Grid.Segment)),
            ];
            Complex[] response = Filters.Responses[ScoreInput.Envelopes + band];
            for (int lower = 0; lower < count; lower++)
            {
                pairs[lower][lower] += weights[lower] * weights[lower] * response[0].Real;
                for (int upper = lower + 1; upper < count; upper++)
                {
                    pairs[lower][upper] += weights[lower] * weights[upper] * response[upper - lower];
                    pairs[upper][lower] = Complex.Conjugate(pairs[lower][upper]);
                }
            }
        }

        return pairs;
    }
}
