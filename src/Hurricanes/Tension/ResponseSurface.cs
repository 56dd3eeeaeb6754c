using MooringSim.Reliability;

namespace MooringSim.Hurricanes;

/// <summary>
/// The Gumbel parameters of an interval's maximum, between the simulated conditions. Their logarithms are polynomials in the
/// steepness and in three vectors: the waves, the current, and the mean load of all the weather. That makes them smooth and
/// periodic in every direction.
/// </summary>
internal sealed class ResponseSurface
{
    private const int Folds = 5;
    private const int Inputs = 8;
    private const int HighestDegree = 5;

    /// <summary>A polynomial needs several conditions for each of its terms.</summary>
    private const int ConditionsPerTerm = 2;
    private static readonly double[] Ridges = [1e-7, 1e-6, 1e-5, 1e-4, 1e-3];

    /// <summary>Each term is an earlier term times one input. Lower degrees come first.</summary>
    private static readonly (int Parent, int Input, int Degree)[] Terms = ListTerms();
    private readonly ConditionSpace space;
    private readonly double[] sizes;
    private readonly double[][] coefficients;

    /// <summary>What the squares of height, wind and current add to the mean load, at their largest. Beyond a load of 1 its logarithm is used.</summary>
    private readonly double[] weights = [0.5, 10, 3];

    public ResponseSurface(ConditionSpace space, IReadOnlyList<(Condition Condition, Gumbel Maximum)> data)
    {
        this.space = space;
        sizes = [data.Max(one => one.Condition.Height), data.Max(one => one.Condition.Wind), data.Max(one => one.Condition.Current)];
        int most = Terms.Count(term => term.Degree <= 2 || ConditionsPerTerm * Terms.Count(other => other.Degree <= term.Degree) <= data.Count);
        double[][] targets = [[.. data.Select(one => Math.Log(one.Maximum.Location))], [.. data.Select(one => Math.Log(one.Maximum.Scale))]];
        FitWeights([.. data.Select(one => one.Condition)], targets[0], Math.Min(most, Terms.Count(term => term.Degree <= 3)));
        double[][] rows = [.. data.Select(one => Basis(one.Condition, most))];

        // Whole groups are held out, so that a tested wave direction was never fitted.
        int Fold(int row) => row / ConditionSpace.GroupSize % Folds;
        NormalEquations[] parts = [.. Enumerable.Range(0, Folds).AsParallel().AsOrdered().Select(fold => NormalEquations.Of(rows, targets, row => Fold(row) == fold))];
        var trials = Ridges.SelectMany(ridge => Enumerable.Range(0, Folds).Select(fold => (Ridge: ridge, Fold: fold))).AsParallel().AsOrdered()
            .Select(trial => (trial.Ridge, Solver: NormalEquations.Sum(parts.Where((_, fold) => fold != trial.Fold)).Factor(trial.Ridge * data.Count))).ToArray().ToLookup(trial => trial.Ridge, trial => trial.Solver);
        (double Ridge, int Count, double[] Predicted)[] best = [.. targets.Select((values, output) => trials
            .SelectMany(ridge => Enumerable.Range(2, HighestDegree - 1).Select(degree => Math.Min(most, Terms.Count(term => term.Degree <= degree))).Distinct().Select(count =>
                ridge.Select(solver => solver(output, count)).ToArray() is var fits ? (Ridge: ridge.Key, Count: count, Predicted: rows.Select((row, index) => NormalEquations.Dot(fits[Fold(index)], row)).ToArray()) : default))
            .MinBy(trial => trial.Predicted.Zip(values, (one, other) => Math.Pow(one - other, 2)).Sum()))];
        coefficients = [.. best.Select((choice, output) => NormalEquations.Sum(parts).Factor(choice.Ridge * data.Count)(output, choice.Count))];

        // A scale from a few blocks scatters, and the mean of its logarithm lies below the logarithm of its mean.
        double bias = Math.Log(targets[1].Zip(best[1].Predicted, (actual, predicted) => Math.Exp(2 * (actual - predicted))).Average()) / 2;
        coefficients[1][0] += bias;
        HeldOut = [.. data.Select((one, row) => (one.Maximum, new Gumbel(Math.Exp(best[0].Predicted[row]), Math.Exp(best[1].Predicted[row] + bias))))];
        Degrees = (Terms[best[0].Count - 1].Degree, Terms[best[1].Count - 1].Degree);
    }

    /// <summary>For each condition, what was simulated and what a surface fitted without it predicts.</summary>
    public IReadOnlyList<(Gumbel Simulated, Gumbel Predicted)> HeldOut { get; }

    /// <summary>Of the two polynomials, as cross-validation chose them.</summary>
    public (int Location, int Scale) Degrees { get; }

    public bool IsExtrapolating(Condition condition) => !space.Holds(condition);

    public Gumbel At(Condition condition) => Basis(space.Confine(condition), Math.Max(coefficients[0].Length, coefficients[1].Length)) is var basis
        ? new(Math.Exp(NormalEquations.Dot(coefficients[0], basis)), Math.Exp(NormalEquations.Dot(coefficients[1], basis)))
        : default;

    private static (int, int, int)[] ListTerms()
    {
        List<(int Parent, int Input, int Degree)> terms = [(0, 0, 0)];
        for (int parent = 0; terms[parent].Degree < HighestDegree; parent++)
        {
            terms.AddRange([.. Enumerable.Range(terms[parent].Input, Inputs - terms[parent].Input).Select(input => (parent, input, terms[parent].Degree + 1))]);
        }

        return [.. terms];
    }

    /// <summary>Tries each weight up and down, in ever smaller steps, on a small polynomial.</summary>
    private void FitWeights(Condition[] conditions, double[] target, int count)
    {
        double Misfit()
        {
            double[][] rows = [.. conditions.Select(condition => Basis(condition, count))];
            double[] fit = NormalEquations.Of(rows, [target], _ => true).Factor(Ridges[0] * rows.Length)(0, count);
            return rows.Zip(target, (row, value) => Math.Pow(NormalEquations.Dot(fit, row) - value, 2)).Sum();
        }

        double least = Misfit();
        foreach ((double factor, int index) in new[] { 2, 0.5, 1.4, 0.7, 1.15, 0.87 }.SelectMany(factor => Enumerable.Range(0, weights.Length).Select(index => (factor, index))))
        {
            for (int step = 0; step < 4; step++)
            {
                weights[index] *= factor;
                if (Misfit() is var misfit && misfit >= least)
                {
                    weights[index] /= factor;
                    break;
                }

                least = misfit;
            }
        }
    }

    private double[] Basis(Condition one, int count)
    {
        Vector3D Vector(double size, double offset) => Vector3D.Towards(double.DegreesToRadians(one.WaveDirection + offset)) * size;
        (Vector3D waves, Vector3D wind, Vector3D current) = (Vector(one.Height / sizes[0], 0), Vector(one.Wind / sizes[1], one.WindOffset), Vector(one.Current / sizes[2], one.CurrentOffset));
        Vector3D load = waves * (weights[0] * waves.Length) + wind * (weights[1] * wind.Length) + current * (weights[2] * current.Length);
        load *= 1.5 * Math.Asinh(load.Length) / Math.Max(load.Length, 1e-12) / Math.Asinh(weights.Sum());
        (double least, double most) = space.Ranges[1];
        double[] inputs = [2 * one.Height / sizes[0] - 1, (2 * one.Period / Math.Sqrt(one.Height) - least - most) / (most - least), 1.5 * waves.X, 1.5 * waves.Y, load.X, load.Y, 1.5 * current.X, 1.5 * current.Y];
        var basis = new double[count];
        basis[0] = 1;
        for (int term = 1; term < count; term++)
        {
            basis[term] = basis[Terms[term].Parent] * inputs[Terms[term].Input];
        }

        return basis;
    }
}
