using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace MooringSim.Reliability;

/// <summary>Fits a <see cref="WaveClimate"/> to observed sea states.</summary>
internal static class ClimateFit
{
    private const int FewestInBin = 30;
    private const int FewestBins = 4;

    public static WaveClimate Of(string name, IEnumerable<SeaPoint> seas, bool isHybrid, double stateHours)
    {
        SeaPoint[] sorted = [.. seas.OrderBy(sea => sea.Height)];
        Bin[] bins = Bins(sorted);
        if (bins.Length < FewestBins)
        {
            throw new InputException($"the heights fill only {bins.Length} bins of {FewestInBin} sea states, and a fit needs {FewestBins}. The record is too short or too even.");
        }

        // Swell makes the period nearly constant in low seas. An exponent free to follow that would give absurd periods in high ones.
        double[] heights = [.. bins.Select(bin => bin.Height)];
        double[] mean = Curve(heights, [.. bins.Select(bin => bin.LogMean)], Math.Pow, Generate.LinearSpaced(50, 0.01, 0.5), double.NegativeInfinity);

        // The floor keeps the variance positive at heights beyond the record.
        double floor = 0.25 * bins.Min(bin => bin.LogVariance);
        double[] variance = Curve(heights, [.. bins.Select(bin => bin.LogVariance)], (height, rate) => Math.Exp(-rate * height), Generate.LogSpaced(300, -2, 0.7), floor);
        return new WaveClimate(name, Heights([.. sorted.Select(sea => sea.Height)], isHybrid), mean, variance, stateHours);
    }

    /// <summary>Bins of equal width, joined upwards until each is full enough.</summary>
    private static Bin[] Bins(SeaPoint[] sorted)
    {
        double width = sorted[^1].Height / 20;
        List<List<SeaPoint>> bins = [[]];
        foreach (IGrouping<double, SeaPoint> band in sorted.GroupBy(sea => Math.Floor(sea.Height / width)))
        {
            bins[^1].AddRange(band);
            bins.AddRange(bins[^1].Count >= FewestInBin ? [[]] : []);
        }

        return [.. bins.Where(bin => bin.Count >= FewestInBin).Select(bin =>
            new Bin(bin.Average(sea => sea.Height), bin.Average(sea => Math.Log(sea.Period)), bin.Select(sea => Math.Log(sea.Period)).Variance()))];
    }

    /// <summary>Least squares for c₁ + c₂ f(h, c₃), which is linear once c₃ is chosen. c₁ keeps above a floor; with a floor, c₂ keeps above 0.</summary>
    private static double[] Curve(double[] heights, double[] values, Func<double, double, double> basis, double[] exponents, double floor) => exponents.Select(exponent =>
    {
        double[] terms = [.. heights.Select(height => basis(height, exponent))];
        (double constant, double slope) = Fit.Line(terms, values);
        return constant < floor ? [floor, Fit.LineThroughOrigin(terms, [.. values.Select(value => value - floor)]), exponent]
            : slope < 0 && double.IsFinite(floor) ? [values.Average(), 0, exponent]
            : new[] { constant, slope, exponent };
    }).Where(curve => curve.All(double.IsFinite)).MinBy(curve => heights.Zip(values, (height, value) => Math.Pow(curve[0] + curve[1] * basis(height, curve[2]) - value, 2)).Sum())!;

    /// <summary>Least squares on the quantiles, weighted by height squared: likelihood would follow the many calm days and miss the storms.</summary>
    private static HeightDistribution Heights(double[] sorted, bool isHybrid)
    {
        List<(double Variate, double Height, double Weight)> points = [];
        for (int above = 0, step; above < sorted.Length; above += step)
        {
            step = 1 + above / 100;
            points.Add((Tails.NormalVariate((above + 0.5) / sorted.Length), sorted[^(above + 1)], step * Math.Pow(sorted[^(above + 1)], 2)));
        }

        HeightDistribution Model(double[] free) => isHybrid
            ? HybridHeights.Smooth(free[0], Math.Exp(free[1]), 3.5 * Math.Tanh(free[2]))
            : new WeibullHeights(Math.Exp(free[0]), Math.Exp(free[1]), free[2] * free[2]);
        double Error(double[] free)
        {
            var model = Model(free);
            return points.Sum(point => point.Weight * Math.Pow(model.At(point.Variate) - point.Height, 2)) / sorted.Length;
        }

        double middle = Math.Log(sorted[sorted.Length / 2]);
        return Model(Minimum.Of(Error, isHybrid ? [middle, -0.5, 0.3] : [middle, 0.3, 0.5]));
    }

    private sealed record Bin(double Height, double LogMean, double LogVariance);
}
