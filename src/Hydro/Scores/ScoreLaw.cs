using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Hydro;

/// <summary>One squared term of a score, with the linear term that shares its variate.</summary>
/// <param name="Strength">λ, kN.</param>
/// <param name="SquareSlope">|b|², kN².</param>
internal readonly record struct GroupTerm(double Strength, double SquareSlope)
{
    /// <summary>ln E exp θ(λ|c|² + Re b*c) for a unit complex normal c.</summary>
    public double Cumulant(double tilt) =>
        -Math.Log(1 - tilt * Strength) + tilt * tilt * SquareSlope / (4 * (1 - tilt * Strength));

    /// <summary>The cumulant's derivative, which is the term's mean under the tilt.</summary>
    public double Mean(double tilt)
    {
        double kept = 1 - tilt * Strength;
        return Strength / kept + tilt * SquareSlope * (1 + kept) / (4 * kept * kept);
    }
}

/// <summary>
/// The distribution of a score at one moment of one sea. In the sea's unit complex normal factors z it is
///   s = Re(hᴴz) + zᴴQz,  with Q_kl = σ_k σ_l Σ_b w_b(f_k) w_b(f_l) H_b(f_l − f_k).
/// The leading eigenvectors of Q are the wave groups that drive the slow drift.
/// </summary>
internal sealed class ScoreLaw
{
    public const int Groups = 4;

    /// <summary>Of 1/λ for the strongest group, at which its tilted variance would be infinite.</summary>
    private const double StrongestTilt = 0.97;

    /// <summary>Over the score's standard deviation. No aim lies so far out.</summary>
    private const double FarthestTilt = 12;
    private const int LanczosSteps = 24;

    private readonly GroupTerm[] terms;

    /// <summary>Of all that the leading groups leave, which is nearly normal.</summary>
    private readonly double restMean;
    private readonly double restVariance;
    private readonly double mostTilt;

    public ScoreLaw(Score score, TiltSea sea)
    {
        double[] waves = score.Sea.FilterWaves(sea);
        Complex[][] matrix =
        [
            .. score.Pairs.Select((row, k) => row.Select((pair, l) => waves[k] * waves[l] * pair).ToArray()),
        ];
        Complex[][] responses = score.Filters.Responses;
        Complex[] linear = [.. waves.Select((size, k) => size * Complex.Conjugate(responses[ScoreInput.Along][k]))];
        double gusts = score
            .Sea.FilterGusts(sea)
            .Select((size, k) => Math.Pow(size * responses[ScoreInput.Gust][k].Magnitude, 2))
            .Sum();

        Shapes = Leading(matrix, waves);
        terms = Array.ConvertAll(Shapes, shape => new GroupTerm(
            shape.Strength,
            Math.Pow(Dot(shape.Vector, linear).Magnitude, 2)
        ));
        double squares = matrix.Sum(row => Dot(row, row).Real) + (Dot(linear, linear).Real + gusts) / 2;
        restMean = matrix.Select((row, k) => row[k].Real).Sum() - terms.Sum(term => term.Strength);
        restVariance = Math.Max(0, squares - terms.Sum(term => term.Strength * term.Strength + term.SquareSlope / 2));

        double strongest = terms.Select(term => term.Strength).Append(0).Max();
        mostTilt = squares > 0 ? Math.Min(StrongestTilt / strongest, FarthestTilt / Math.Sqrt(squares)) : 0;
    }

    /// <summary>The strongest first, at a filter's frequencies.</summary>
    public GroupShape[] Shapes { get; }

    /// <summary>Σ conj(first) second, in one order on every processor.</summary>
    public static Complex Dot(Complex[] first, Complex[] second)
    {
        Complex sum = 0;
        for (int index = 0; index < first.Length; index++)
        {
            sum += Complex.Conjugate(first[index]) * second[index];
        }

        return sum;
    }

    /// <summary>Takes from a vector its parts along some orthonormal ones, and scales it to unit length.</summary>
    /// <returns>The length that was left.</returns>
    public static double Orthonormalise(Complex[] vector, IEnumerable<Complex[]> others)
    {
        foreach (Complex[] other in others)
        {
            Complex part = Dot(other, vector);
            for (int index = 0; index < vector.Length; index++)
            {
                vector[index] -= part * other[index];
            }
        }

        double length = Math.Sqrt(Dot(vector, vector).Real);
        for (int index = 0; index < vector.Length; index++)
        {
            vector[index] /= length;
        }

        return length;
    }

    /// <summary>The tilt θ that makes a level likeliest. It minimises ln E exp θ(s + noise − level).</summary>
    /// <param name="noise">The variance of a normal term that is added to the score, kN².</param>
    public Saddle SaddleAt(double level, double noise)
    {
        double variance = restVariance + noise;
        double Excess(double tilt)
        {
            double mean = restMean + tilt * variance;
            foreach (GroupTerm term in terms)
            {
                mean += term.Mean(tilt);
            }

            return mean - level;
        }

        double best =
            Excess(0) >= 0 ? 0
            : Excess(mostTilt) <= 0 ? mostTilt
            : Roots.Between(Excess, 0, mostTilt);
        double exponent = terms.Sum(term => term.Cumulant(best)) + best * (restMean + best * variance / 2 - level);
        return new Saddle(best, exponent);
    }

    /// <summary>By Lanczos's method, which takes a hundredth of the time of a full decomposition.</summary>
    private static GroupShape[] Leading(Complex[][] matrix, double[] waves)
    {
        // A chirp has a part in groups at any time, where a smooth start would have one only in those at time 0.
        Complex[] next = [.. waves.Select((size, k) => Complex.FromPolarCoordinates(size, 0.618 * k * k))];
        List<Complex[]> basis = [];
        List<Complex[]> images = [];
        while (basis.Count < Math.Min(LanczosSteps, waves.Length))
        {
            double whole = Math.Sqrt(Dot(next, next).Real);
            if (!(Orthonormalise(next, basis.Concat(basis)) > 1e-9 * whole))
            {
                break;
            }

            basis.Add(next);
            Complex[] conjugate = Array.ConvertAll(next, Complex.Conjugate);
            images.Add(Array.ConvertAll(matrix, row => Complex.Conjugate(Dot(row, conjugate))));
            next = [.. images[^1]];
        }

        if (basis.Count == 0)
        {
            return [];
        }

        var parts = Matrix<double>
            .Build.Dense(basis.Count, basis.Count, (k, l) => Dot(basis[Math.Min(k, l)], images[Math.Max(k, l)]).Real)
            .Evd(Symmetricity.Symmetric);
        GroupShape Shape(int part)
        {
            Complex At(int k) =>
                basis.Select((own, step) => own[k] * parts.EigenVectors[step, part]).Aggregate(Complex.Add);
            return new GroupShape(parts.D[part, part], [.. Enumerable.Range(0, waves.Length).Select(At)]);
        }

        // Eigenvalues come in rising order.
        return [.. Enumerable.Range(0, basis.Count).Reverse().Take(Groups).Select(Shape)];
    }
}

/// <summary>An eigenvalue of a score's matrix in kN, and its unit vector.</summary>
internal sealed record GroupShape(double Strength, Complex[] Vector);

/// <param name="Tilt">θ, 1/kN.</param>
/// <param name="Exponent">Chernoff's bound on the logarithm of the level's probability at one moment.</param>
internal readonly record struct Saddle(double Tilt, double Exponent);
