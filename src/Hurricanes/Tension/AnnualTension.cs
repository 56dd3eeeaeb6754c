using MooringSim.Reliability;

namespace MooringSim.Hurricanes;

/// <summary>The annual probability that one tension is exceeded. FORM and SORM are NaN where they fail.</summary>
/// <param name="Design">The hurricane at the design point, if one was found.</param>
/// <param name="Extrapolated">
/// The share of the sampled probability that rests on conditions outside those simulated.
/// </param>
internal sealed record TensionLevel(
    double Tension,
    double FirstOrder,
    double SecondOrder,
    Estimate Sampled,
    Hurricane? Design,
    double Extrapolated
);

/// <summary>The distribution of the annual extreme tension: equations 1 to 3 of Mathisen and Hørte (2014).</summary>
internal sealed class AnnualTension
{
    private const int Samples = 12_000;
    private const double LevelRatio = 1.16;
    private const double RarestLevel = 3e-5;
    private const int MostLevels = 24;
    private const int MostUnsolvedInARow = 3;
    private readonly HurricaneModel model;
    private readonly Func<Condition, Gumbel> response;
    private readonly Func<Condition, bool> isExtrapolating;

    public AnnualTension(HurricaneModel model, Func<Condition, Gumbel> response, Func<Condition, bool> isExtrapolating)
    {
        this.model = model;
        this.response = response;
        this.isExtrapolating = isExtrapolating;
        List<Solution> solutions = SolveRisingLevels();

        // One sample, drawn round the origin and every design point, serves all the levels.
        IEnumerable<DesignPoint> designs = solutions
            .Select(solution => solution.Design)
            .OfType<DesignPoint>()
            .Where(design => design.Index > 0);
        double[][] centres = [Origin, .. designs.Select(design => design.Point[..^1])];
        WeightedPoint[] points =
        [
            .. Sampling.Around(centres, Samples / centres.Length * centres.Length, Draws.From(1)),
        ];
        Draw[] draws = [.. points.InParallel().Select(point => Evaluate(point, solutions))];
        Levels = [.. solutions.Select((solution, index) => Level(solution, draws, index))];
    }

    public IReadOnlyList<TensionLevel> Levels { get; }

    private double[] Origin => new double[model.Variables.Count];

    /// <summary>The tension at a return period, by one of the methods; NaN outside the levels that it solved.</summary>
    public double Tension(double years, Func<TensionLevel, double> probability) =>
        Interpolate(LogPeriods(probability), LogTensions(probability), years);

    public double ReturnPeriod(double tension, Func<TensionLevel, double> probability) =>
        Interpolate(LogTensions(probability), LogPeriods(probability), tension);

    private static double Interpolate(double[] logGiven, double[] logWanted, double given)
    {
        double at = Math.Log(given);
        bool isWithin = logGiven.Length >= 2 && at >= logGiven[0] && at <= logGiven[^1];
        return isWithin ? Math.Exp(Interpolation.Linear(logGiven, logWanted, at)) : double.NaN;
    }

    private double[] LogTensions(Func<TensionLevel, double> probability) =>
        [.. Levels.Where(level => probability(level) > 0).Select(level => Math.Log(level.Tension))];

    private double[] LogPeriods(Func<TensionLevel, double> probability) =>
        [.. Levels.Select(probability).Where(value => value > 0).Select(value => -Math.Log(value))];

    private double Annual(double eachHurricane) => Tails.OneMinusExp(-model.Rate * eachHurricane);

    private Gumbel[] Maxima(double[] point) => [.. model.Intervals(model.At(point)).Select(response)];

    private List<Solution> SolveRisingLevels()
    {
        List<Solution> solutions = [];
        DesignPoint? nearby = null;
        for (
            double tension = 0.9 * Maxima(Origin).Max(one => one.Location);
            solutions.Count < MostLevels;
            tension *= LevelRatio
        )
        {
            Solution solution = Solve(tension, nearby);
            solutions.Add(solution);
            nearby = solution.Design ?? nearby;
            bool isHopeless =
                solutions.Count > MostUnsolvedInARow && solutions[^MostUnsolvedInARow..].All(one => one.Design is null);
            if (Annual(solution.BestProbability) < RarestLevel || isHopeless)
            {
                break;
            }
        }

        return solutions;
    }

    /// <summary>
    /// One more variate stands for the scatter within the storm. The margin is in tension, not in the rate, which would
    /// be
    /// nearly a step.
    /// </summary>
    private Solution Solve(double tension, DesignPoint? nearby)
    {
        double LimitState(double[] point) =>
            Math.Log(tension / StormMaximum.TensionAt(Maxima(point[..^1]), Math.Log(Tails.Hazard(-point[^1]))));
        DesignPoint? design = null;
        try
        {
            design = new DesignPoint(LimitState, model.Variables.Count + 1, nearby?.Point);
            return new Solution(tension, design, design.SecondOrder());
        }
        catch (SimulationException)
        {
            return new Solution(tension, design, double.NaN);
        }
    }

    private Draw Evaluate(WeightedPoint point, List<Solution> solutions)
    {
        Condition[] intervals = [.. model.Intervals(model.At(point.Point))];
        Gumbel[] maxima = [.. intervals.Select(response)];
        Condition worst = intervals[maxima.Index().MaxBy(one => one.Item.Mean).Index];
        double Term(Solution solution) =>
            point.Weight * Tails.OneMinusExp(-Math.Exp(StormMaximum.LogRate(maxima, solution.Tension)));
        return new Draw(isExtrapolating(worst), [.. solutions.Select(Term)]);
    }

    private TensionLevel Level(Solution solution, Draw[] draws, int index)
    {
        Estimate each = Estimate.Mean(draws.Select(draw => draw.Terms[index]));
        var sampled = new Estimate(Annual(each.Value), model.Rate * Math.Exp(-model.Rate * each.Value) * each.Error);
        double outside = draws.Average(draw => draw.IsOutside ? draw.Terms[index] : 0) / each.Value;
        Hurricane? design = solution.Design is null ? null : model.At(solution.Design.Point[..^1]);
        return new TensionLevel(
            solution.Tension,
            Annual(solution.FirstOrder),
            Annual(solution.SecondOrder),
            sampled,
            design,
            outside
        );
    }

    /// <summary>Probabilities are for one hurricane, and NaN where their method failed.</summary>
    private sealed record Solution(double Tension, DesignPoint? Design, double SecondOrder)
    {
        public double FirstOrder => Design?.FirstOrder ?? double.NaN;

        public double BestProbability => double.IsNaN(SecondOrder) ? FirstOrder : SecondOrder;
    }

    /// <param name="Terms">Its weighted probability of exceeding each level.</param>
    private sealed record Draw(bool IsOutside, double[] Terms);
}
