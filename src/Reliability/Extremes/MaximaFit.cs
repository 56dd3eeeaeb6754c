namespace MooringSim.Reliability;

/// <summary>A Gumbel fit to a sample of maxima, with how sure it is and whether Gumbel suits the sample.</summary>
internal sealed class MaximaFit
{
    /// <summary>A p-value under this rejects the Gumbel assumption.</summary>
    public const double Significance = 0.05;
    private readonly Lazy<GumbelTrials.Trial[]> trials;
    private readonly Lazy<Gev> gev;
    private readonly Lazy<double> misfit;

    public MaximaFit(double[] maxima, FitMethod method)
    {
        Gumbel = GumbelFit.Of(maxima, method);
        Method = method;
        Mean = maxima.Average();
        Sorted = [.. maxima];
        Array.Sort(Sorted);
        trials = new(() => GumbelTrials.Of(maxima.Length, method));
        gev = new(() => Gev.Fit(Sorted));
        misfit = new(() => GumbelTrials.Misfit(Sorted, Gumbel));
    }

    public double[] Sorted { get; }

    public FitMethod Method { get; }

    public Gumbel Gumbel { get; }

    /// <summary>Of the sample, which only the method of moments reproduces exactly.</summary>
    public double Mean { get; }

    public Gev Gev => gev.Value;

    public double Misfit => misfit.Value;

    /// <summary>
    /// The distributions that would have led to this fit had the sample's error been that of each trial.
    /// </summary>
    public IEnumerable<Gumbel> Plausible => trials.Value.Select(trial => Undo(Gumbel, trial.Fit));

    /// <summary>How often a true Gumbel sample fits at least this badly.</summary>
    public double MisfitProbability => Share(trial => trial.Misfit >= Misfit);

    /// <summary>How often a true Gumbel sample has a GEV shape at least this far to either side.</summary>
    public double ShapeProbability =>
        Math.Min(1, 2 * Math.Min(Share(trial => trial.Shape >= Gev.Shape), Share(trial => trial.Shape <= Gev.Shape)));

    /// <summary>Each test gets half of the significance, since either may reject.</summary>
    public bool IsRejected => IsRejectedAmong(1);

    /// <summary>For one of several samples that could each have been rejected by chance (Bonferroni).</summary>
    public bool IsRejectedAmong(int samples)
    {
        // A sample that is further out than every trial is rejected, however many there are.
        double leastResolved = 1.5 / (1 + trials.Value.Length);
        double level = Math.Max(Significance / 2 / samples, leastResolved);
        return MisfitProbability < level || ShapeProbability < level;
    }

    public Interval Interval(Func<Gumbel, double> quantity) => Reliability.Interval.Of(Plausible.Select(quantity));

    /// <summary>How many maxima bring the half-width of a fractile's interval down to a share of its value.</summary>
    public int CountNeeded(double probability, double precision)
    {
        double halfWidth = Reliability
            .Interval.Of(
                GumbelTrials
                    .Of(GumbelTrials.LargestSimulated, Method)
                    .Select(trial => Undo(Gumbel, trial.Fit).Fractile(probability))
            )
            .HalfWidth;
        return (int)
            Math.Clamp(
                Math.Ceiling(
                    GumbelTrials.LargestSimulated * Math.Pow(halfWidth / (precision * Gumbel.Fractile(probability)), 2)
                ),
                10,
                int.MaxValue
            );
    }

    private static Gumbel Undo(Gumbel fit, Gumbel trial) =>
        new(fit.Location - trial.Location * fit.Scale / trial.Scale, fit.Scale / trial.Scale);

    private double Share(Func<GumbelTrials.Trial, bool> test) =>
        (1.0 + trials.Value.Count(test)) / (1 + trials.Value.Length);
}
