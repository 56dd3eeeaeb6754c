using System.Numerics;

namespace MooringSim.Hydro;

/// <summary>How one record is made likelier to hold a high score.</summary>
/// <param name="Strength">θ, 1/kN. With 0, the record is an ordinary seed's.</param>
/// <param name="Time">Of the high score, s. It is a multiple of the grid's slow step.</param>
internal sealed record Tilt(WaveGroups Groups, double Strength, double Time);

/// <summary>
/// The part of a score along which records are tilted, at a record's own frequencies:
///   G(t) = Σ_j λ_j |c_j(t)|² + Re Σ_k L_k z_k e^(iω_k t),  with c_j(t) = Σ_k F_jk z_k e^(iω_k t).
/// The F_j are orthonormal, so the density exp(θG − ψ) stays normal, and its normaliser ψ is exact. That holds however
/// well they match the score.
/// </summary>
internal sealed class WaveGroups
{
    private readonly GroupTerm[] terms;

    /// <summary>Of the linear term, less its parts along the groups, kN².</summary>
    private readonly double restSquare;

    public WaveGroups(Score score, TiltSea sea)
    {
        Score = score;
        Sea = sea;
        float[] waves = score.Sea.RecordWaves(sea);
        Complex[] linear = [.. score.OnWaves.Zip(waves, (response, size) => response * size)];
        Complex[] gusts = [.. score.OnGusts.Zip(score.Sea.RecordGusts(sea), (response, size) => response * size)];

        GroupShape[] shapes = score.LawIn(sea).Shapes;
        List<Complex[]> filters = [];
        foreach (GroupShape shape in shapes)
        {
            Complex[] filter = OnRecord(shape, waves);
            ScoreLaw.Orthonormalise(filter, filters);
            filters.Add(filter);
        }

        Slopes = [.. filters.Select(filter => ScoreLaw.Dot(filter, linear))];
        terms = [.. shapes.Zip(Slopes, (shape, slope) => new GroupTerm(shape.Strength, Math.Pow(slope.Magnitude, 2)))];
        restSquare =
            ScoreLaw.Dot(linear, linear).Real + ScoreLaw.Dot(gusts, gusts).Real - terms.Sum(term => term.SquareSlope);

        IEnumerable<Complex[]> absent = Enumerable.Repeat(new Complex[linear.Length], ScoreLaw.Groups - filters.Count);
        Rows = Interleaved([.. filters, .. absent, linear, gusts]);
    }

    public Score Score { get; }

    public TiltSea Sea { get; }

    /// <summary>Each F_j, then L of the waves and of the gusts, as pairs of a real and an imaginary part.</summary>
    public float[] Rows { get; }

    /// <summary>
    /// The linear term is Re Σ_j β_j c_j, and more that is independent of the groups. These are the β_j.
    /// </summary>
    private Complex[] Slopes { get; }

    /// <summary>λ_j, kN.</summary>
    public double StrengthOf(int group) => terms.ElementAtOrDefault(group).Strength;

    /// <summary>
    /// The density of records that are tilted at a time drawn evenly from some, over that of ordinary ones: the mean of
    /// exp(θG − ψ), with ψ = ln E exp θG.
    /// </summary>
    /// <param name="statistic">The record's G at each of those times.</param>
    public double Ratio(double tilt, float[] statistic)
    {
        double normaliser = terms.Sum(term => term.Cumulant(tilt)) + tilt * tilt * restSquare / 4;
        double sum = 0;
        foreach (float value in statistic)
        {
            sum += Math.Exp(tilt * value - normaliser);
        }

        return sum / statistic.Length;
    }

    /// <summary>
    /// With κ = 1 − θλ, the tilt turns a group's variate c into c/√κ + θβ*/2κ. This is that change, less the part that
    /// adding θL*/2 to the factors already makes.
    /// </summary>
    public Complex Change(int group, Complex variate, double tilt)
    {
        double kept = 1 - tilt * StrengthOf(group);
        Complex shift = tilt / 2 * Complex.Conjugate(Slopes.ElementAtOrDefault(group));
        return variate * (1 / Math.Sqrt(kept) - 1) + shift * (1 / kept - 1);
    }

    private static float[] Interleaved(Complex[][] vectors)
    {
        var rows = new float[2 * vectors.Sum(vector => vector.Length)];
        int row = 0;
        foreach (Complex value in vectors.SelectMany(vector => vector))
        {
            rows[row++] = (float)value.Real;
            rows[row++] = (float)value.Imaginary;
        }

        return rows;
    }

    /// <summary>Beside a swell, neighbouring components differ in size, and each counts by its own.</summary>
    private Complex[] OnRecord(GroupShape shape, float[] waves)
    {
        double[] smooth = Array.ConvertAll(Score.Sea.FilterWaves(Sea), size => size * size);
        Complex Weighted(Complex response, int component) =>
            Score.Sea.Between(smooth, component) is > 0 and double square
                ? response * (waves[component] / Math.Sqrt(square))
                : 0;
        return [.. Score.Grid.OnRecord(Array.ConvertAll(shape.Vector, Complex.Conjugate)).Select(Weighted)];
    }
}
