namespace MooringSim.Reliability;

/// <summary>The annual maximum of a response, straight from weighted draws of the climate.</summary>
internal sealed class WeightedMaxima
{
    /// <summary>
    /// From the highest down. A block that raises its record's maximum has a second entry, which takes its weight away
    /// again below the record's earlier maximum.
    /// </summary>
    private readonly WeightedMaximum[] sorted;

    /// <summary>By the number of the highest entries that they cover.</summary>
    private readonly WeightSums[] highest;
    private readonly double statesPerYear;
    private readonly SampleBasis basis;

    /// <param name="basis">By default, each draw is a whole storm, and they carry every level that they reach.</param>
    public WeightedMaxima(IEnumerable<WeightedMaximum> draws, double statesPerYear, SampleBasis? basis = null)
    {
        WeightedMaximum[] all = [.. draws];
        IEnumerable<WeightedMaximum> raising = all.Where(draw => draw.Earlier == 0 || draw.Maximum > draw.Earlier);
        IEnumerable<WeightedMaximum> undoing =
            from draw in raising
            where draw.Earlier > 0
            select new WeightedMaximum(draw.Earlier, -draw.Weight, draw.Seed);
        sorted = [.. undoing.Concat(raising).OrderByDescending(draw => draw.Maximum)];
        this.statesPerYear = statesPerYear;
        this.basis = basis ?? new SampleBasis(all.Length);
        highest = [.. Running(draw => draw.Weight)];
    }

    private double TenthHighest => sorted[Math.Min((int)WeightedEstimate.FewestDraws, sorted.Length - 1)].Maximum;

    /// <summary>The annual probability that a strength is exceeded.</summary>
    /// <param name="logScatter">
    /// The standard deviation of ln(response / strength) that is not in the simulation.
    /// </param>
    /// <param name="logError">The standard error of the strength's logarithm, if that is itself an estimate.</param>
    public WeightedEstimate Exceedance(double strength, double logScatter = 0, double logError = 0)
    {
        WeightSums sums = Above(strength, logScatter);
        if (basis.Carried is { IsEmpty: true })
        {
            return WeightedEstimate.Unknown;
        }

        if (basis.Carried is { } carried && !carried.Holds(Annual(sums.Mean)))
        {
            return Outside(carried, isRarer: Annual(sums.Mean) < carried.Rarest);
        }

        logError = double.Hypot(logError, basis.LogError);
        double extra = logError == 0 || sums.Total == 0 ? 0 : logError * Steepness(strength, logScatter);
        double reach = double.Hypot(sums.Reach, Interval.Reach * extra);
        double upper = sums.Total == 0 ? 0 : sums.Mean * Math.Exp(reach);
        double lower = sums.Total == 0 ? 0 : sums.Mean * Math.Exp(-reach);
        if (strength >= TenthHighest)
        {
            upper = Math.Max(upper, BoundAtTop());
        }

        // Sea states too high to be drawn may all exceed it.
        upper += Tails.NormalExceedance(Proposal.HighestVariate);
        return new WeightedEstimate(Annual(sums.Mean), new Interval(Annual(lower), Annual(upper)), sums.EffectiveDraws);
    }

    /// <summary>
    /// The level whose annual probability is one over the return period; NaN beyond what the draws reach.
    /// </summary>
    public WeightedEstimate ReturnLevel(double years, double logScatter = 0)
    {
        double wanted = PerState(1 / years, statesPerYear);
        double level = basis.Carried?.Holds(1 / years) == false ? double.NaN : LevelAt(wanted, logScatter);
        if (double.IsNaN(level))
        {
            return WeightedEstimate.Unknown;
        }

        WeightSums sums = Above(level, logScatter);
        double factor = Math.Exp(sums.Reach);
        Interval interval =
            logScatter == 0
                ? LevelsAround(CountAbove(level), wanted)
                : new Interval(LevelAt(wanted * factor, logScatter), LevelAt(wanted / factor, logScatter));
        return new WeightedEstimate(level, WithSharedError(level, interval), sums.EffectiveDraws);
    }

    /// <summary>The probability in one sea state that gives an annual one.</summary>
    public static double PerState(double annual, double statesPerYear) => Tails.AnyOf(1 / statesPerYear, annual);

    /// <summary>−d ln(probability) / d ln(level), over 3 % to each side.</summary>
    public double Steepness(double level, double logScatter = 0)
    {
        const double Step = 0.03;
        double here = Above(level, logScatter).Total;
        double above = Above(level * Math.Exp(Step), logScatter).Total;
        double below = Above(level * Math.Exp(-Step), logScatter).Total;
        return above > 0 ? Math.Log(below / above) / (2 * Step) : Math.Log(below / here) / Step;
    }

    /// <summary>
    /// Beyond their aims the draws read low, with narrow intervals. All that is known is a bound from the last level
    /// that they carry.
    /// </summary>
    private WeightedEstimate Outside(ProbabilityRange carried, bool isRarer)
    {
        WeightSums[] sound =
        [
            .. highest.Where(sums =>
                sums.EffectiveDraws >= WeightedEstimate.FewestDraws && carried.Holds(Annual(sums.Mean))
            ),
        ];
        if (sound.Length == 0)
        {
            return WeightedEstimate.Unknown with { Interval = new Interval(0, 1) };
        }

        Interval bounds = isRarer
            ? new Interval(0, Annual(sound[0].Mean * Math.Exp(sound[0].Reach)))
            : new Interval(Annual(sound[^1].Mean * Math.Exp(-sound[^1].Reach)), 1);
        return WeightedEstimate.Unknown with { Interval = bounds };
    }

    private Interval WithSharedError(double level, Interval interval)
    {
        double Reach(double end) => double.Hypot(Math.Log(end / level), Interval.Reach * basis.LogError);
        return basis.LogError == 0
            ? interval
            : new Interval(level * Math.Exp(-Reach(interval.Lower)), level * Math.Exp(Reach(interval.Upper)));
    }

    private double Annual(double perState) => perState <= 0 ? 0 : Tails.AnyOf(statesPerYear, perState);

    private WeightSums Above(double level, double logScatter)
    {
        if (logScatter == 0)
        {
            return highest[CountAbove(level)];
        }

        return Running(draw => draw.Weight * Tails.NormalExceedance(Math.Log(level / draw.Maximum) / logScatter))
            .Last();
    }

    /// <summary>The sums over no draw, over the highest, over the highest two, and so on.</summary>
    private IEnumerable<WeightSums> Running(Func<WeightedMaximum, double> weightOf)
    {
        var sums = new WeightSums(0, 0, 0, basis.Records);
        Dictionary<int, double> bySeed = [];
        yield return sums;
        foreach (WeightedMaximum draw in sorted)
        {
            double weight = weightOf(draw);
            double before = 0;
            if (draw.Seed is { } seed)
            {
                before = bySeed.GetValueOrDefault(seed);
                bySeed[seed] = before + weight;
            }

            sums = sums.Plus(weight, before);
            yield return sums;
        }
    }

    private int CountAbove(double level) => sorted.TakeWhile(draw => draw.Maximum > level).Count();

    /// <summary>A level that few draws exceed is no likelier than the one that the highest ten do.</summary>
    private double BoundAtTop()
    {
        WeightSums sums = Above(TenthHighest, 0);
        return sums.Total == 0 ? 1 : sums.Mean * Math.Exp(sums.Reach);
    }

    private double LevelAt(double probability, double logScatter)
    {
        double wanted = probability * basis.Records;
        double total = 0;
        int index = Array.FindIndex(sorted, draw => (total += draw.Weight) > wanted);
        if (index < 1 || !double.IsFinite(sorted[index].Maximum))
        {
            return double.NaN;
        }

        double level = sorted[index].Maximum;
        if (logScatter == 0)
        {
            return level;
        }

        return Roots.OfRising(
            guess => wanted - Above(Math.Max(guess, 1e-9 * level), logScatter).Total,
            level,
            logScatter * level
        );
    }

    /// <summary>The levels whose own intervals hold a probability, on each side of the draw that gives it.</summary>
    private Interval LevelsAround(int index, double probability)
    {
        int high = index;
        while (high > 0 && highest[high].Mean * Math.Exp(highest[high].Reach) > probability)
        {
            high--;
        }

        int low = index + 1;
        while (low < sorted.Length && highest[low].Mean * Math.Exp(-highest[low].Reach) < probability)
        {
            low++;
        }

        bool isBounded = high > 0 && double.IsFinite(sorted[high].Maximum);
        return new Interval(sorted[low - 1].Maximum, isBounded ? sorted[high].Maximum : double.NaN);
    }
}
