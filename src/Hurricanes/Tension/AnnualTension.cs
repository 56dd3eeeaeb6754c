using MooringSim.Reliability;

namespace MooringSim.Hurricanes;

/// <summary>The annual probability that one tension is exceeded. FORM and SORM are NaN where they fail.</summary>
/// <param name="Design">The hurricane's variables at the design point, if one was found.</param>
/// <param name="Extrapolated">The share of the sampled probability that rests on conditions outside those simulated.</param>
internal sealed record TensionLevel(double Tension, double FirstOrder, double SecondOrder, Estimate Sampled, double[]? Design, double Extrapolated);

/// <summary>The distribution of the annual extreme tension: equations 1 to 3 of Mathisen and Hørte (2014).</summary>
internal sealed class AnnualTension
{
    private const int Samples = 12_000;
    private const double LevelRatio = 1.16;
    private const double RarestLevel = 3e-5;
    private const int MostLevels = 24;
    private readonly HurricaneModel model;
    private readonly Func<Condition, Gumbel> response;

    public AnnualTension(HurricaneModel model, Func<Condition, Gumbel> response, Func<Condition, bool> isExtrapolating)
    {
        (this.model, this.response) = (model, response);
        int count = model.Variables.Count;
        List<(double Tension, DesignPoint? Design, double Second)> found = [];
        for (double tension = 0.9 * Maxima(new double[count]).Max(one => one.Location); found.Count < MostLevels; tension *= LevelRatio)
        {
            found.Add(Solve(tension, found.LastOrDefault(level => level.Design is not null).Design));
            if (found[^1].Design is { } design && Annual(double.IsNaN(found[^1].Second) ? design.FirstOrder : found[^1].Second) < RarestLevel || (found.Count > 3 && found[^3..].All(level => level.Design is null)))
            {
                break;
            }
        }

        // One sample, drawn round the origin and every design point, serves all the levels.
        double[][] centres = [new double[count], .. found.Where(level => level.Design?.Index > 0).Select(level => level.Design!.Point[..count])];
        var sample = Sampling.Around(centres, Samples / centres.Length * centres.Length, Draws.From(1)).ToArray().AsParallel().AsOrdered().Select(draw =>
        {
            Condition[] intervals = [.. model.Intervals(model.At(draw.Point))];
            Gumbel[] maxima = [.. intervals.Select(response)];
            return (IsOutside: isExtrapolating(intervals[maxima.Index().MaxBy(one => one.Item.Mean).Index]),
                Terms: found.Select(level => draw.Weight * Tails.OneMinusExp(-Math.Exp(LogRate(maxima, level.Tension)))).ToArray());
        }).ToArray();
        Levels = [.. found.Select((level, index) =>
        {
            Estimate each = Estimate.Mean(sample.Select(draw => draw.Terms[index]));
            return new TensionLevel(
                level.Tension, Annual(level.Design?.FirstOrder ?? double.NaN), Annual(level.Second), new Estimate(Annual(each.Value), model.Rate * Math.Exp(-model.Rate * each.Value) * each.Error),
                level.Design is null ? null : model.At(level.Design.Point[..count]), sample.Average(draw => draw.IsOutside ? draw.Terms[index] : 0) / each.Value);
        })];
    }

    public IReadOnlyList<TensionLevel> Levels { get; }

    /// <summary>The tension at a return period, by one of the methods; NaN outside the levels that it solved.</summary>
    public double Tension(double years, Func<TensionLevel, double> probability) => Math.Exp(Between(probability, level => -Math.Log(probability(level)), level => Math.Log(level.Tension), Math.Log(years)));

    public double ReturnPeriod(double tension, Func<TensionLevel, double> probability) => Math.Exp(Between(probability, level => Math.Log(level.Tension), level => -Math.Log(probability(level)), Math.Log(tension)));

    /// <summary>ln Σ exp(−(z − location)/scale): the logarithm of the expected number of exceedances, from the product in equation 1.</summary>
    private static double LogRate(Gumbel[] maxima, double tension)
    {
        double least = maxima.Min(one => one.Reduced(tension));
        return Math.Log(maxima.Sum(one => Math.Exp(least - one.Reduced(tension)))) - least;
    }

    private double Between(Func<TensionLevel, double> probability, Func<TensionLevel, double> from, Func<TensionLevel, double> to, double at)
    {
        TensionLevel[] solved = [.. Levels.Where(level => probability(level) > 0)];
        return solved.Length < 2 || !(at >= from(solved[0]) && at <= from(solved[^1])) ? double.NaN : Interpolation.Linear([.. solved.Select(from)], [.. solved.Select(to)], at);
    }

    private double Annual(double eachHurricane) => Tails.OneMinusExp(-model.Rate * eachHurricane);

    private Gumbel[] Maxima(double[] point) => [.. model.Intervals(model.At(point)).Select(response)];

    /// <summary>One more variate stands for the luck of the storm. The margin is in tension, not in the rate, which would be nearly a step.</summary>
    private (double, DesignPoint?, double) Solve(double tension, DesignPoint? nearby)
    {
        double LimitState(double[] point)
        {
            (Gumbel[] maxima, double luck) = (Maxima(point[..^1]), Math.Log(Tails.Hazard(-point[^1])));
            double reached = maxima.Max(one => one.At(-luck));
            for (int iteration = 0; iteration < 6; iteration++)
            {
                (double rate, double slope) = (0, 0);
                foreach (Gumbel one in maxima)
                {
                    double term = Math.Exp(-one.Reduced(reached));
                    (rate, slope) = (rate + term, slope + term / one.Scale);
                }

                reached += (Math.Log(rate) - luck) * rate / slope;
            }

            return Math.Log(tension / reached);
        }

        DesignPoint? design = null;
        try
        {
            design = new DesignPoint(LimitState, model.Variables.Count + 1, nearby?.Point);
            return (tension, design, design.SecondOrder());
        }
        catch (SimulationException)
        {
            return (tension, design, double.NaN);
        }
    }
}
