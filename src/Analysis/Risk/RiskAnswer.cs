using MathNet.Numerics.Statistics;

namespace MooringSim.Analysis;

/// <summary>The annual maximum of one line, or of any line.</summary>
/// <param name="Line">Null for any line.</param>
/// <param name="Breaking">The annual probability of passing the breaking load; null if there is none.</param>
internal sealed record LineRisk(int? Line, WeightedMaxima Tension, WeightedEstimate? Breaking);

/// <summary>A contour's worst sea state, simulated as the contour method would.</summary>
internal sealed record ContourEstimate(
    double Years,
    EnvironmentFacts Sea,
    int Seeds,
    double Mean,
    double Error,
    double Fractile
);

/// <summary>The annual risk from weighted draws. Tensions are in kN, and a failed draw exceeds every tension.</summary>
internal sealed class RiskAnswer
{
    public const double DesignYears = 100;
    public const double AccidentYears = 10_000;
    private const double UsualFractile = 0.9;

    /// <summary>Of the target's probability. Failed draws that weigh more have moved the answer.</summary>
    private const double LargestFailedShare = 0.05;

    private readonly Lazy<LineRisk[]> lines;

    public RiskAnswer(RiskPlan plan, IReadOnlyList<EnvironmentResults> environments)
    {
        Plan = plan;
        environments = RiskRound.LongestRun(plan, environments);
        Method = RiskRound.MethodOf(plan, environments);
        Fallback = environments.Select(environment => environment.Labels.Fallback).OfType<string>().FirstOrDefault();
        EnvironmentResults[] rounds = [.. environments.Where(one => RiskRound.In(one)?.Method == Method)];
        Sample = new RiskSample(plan, rounds);
        if (Draws.Count == 0)
        {
            throw new InputException("the results hold no round of draws yet. Run the same risk command to go on.");
        }

        double Seconds(EnvironmentResults one) => one.Labels.Tilted?.Lead + one.Facts.Duration ?? plan.StormSeconds;
        Storms = environments.Sum(environment => environment.Seeds.Seeds.Count * Seconds(environment)) / 10_800;
        FailedSeeds = environments.Sum(environment => environment.Seeds.Failures.Count());
        Rounds = RiskRound.Finished(rounds).Count();
        Audit = Method == RiskMethod.TiltedBlocks ? new RiskAudit(plan, Sample, rounds) : null;
        Followed = RiskOf(plan.Line);
        lines = new Lazy<LineRisk[]>(() => [RiskOf(null), .. plan.Lines.Select(line => RiskOf(line))]);
        AtTarget = Followed.Tension.ReturnLevel(1 / plan.Target);
        Exceeding = Sample.Exceeding(plan.Followed, AtTarget.Value / (Audit?.Factor ?? 1));
        Design = ContourOf(environments, DesignYears);
        Accident = ContourOf(environments, AccidentYears);
    }

    public RiskPlan Plan { get; }

    public RiskMethod Method { get; }

    /// <summary>Why tilted blocks were given up, if they were.</summary>
    public string? Fallback { get; }

    public RiskSample Sample { get; }

    /// <summary>Of tilted blocks.</summary>
    public RiskAudit? Audit { get; }

    public int Rounds { get; }

    public IReadOnlyList<RiskDraw> Draws => Sample.Draws;

    /// <summary>
    /// All simulated time, with the pilots, the contour storms and the transients, in storms of three hours.
    /// </summary>
    public double Storms { get; }

    /// <summary>Among all that were simulated.</summary>
    public int FailedSeeds { get; }

    public LineRisk Followed { get; }

    /// <summary>Any line, and then each.</summary>
    public IReadOnlyList<LineRisk> Lines => lines.Value;

    public ContourEstimate Design { get; }

    public ContourEstimate Accident { get; }

    /// <summary>
    /// What a safety factor multiplies: the mean maximum in the worst sea state of the 100-year contour.
    /// </summary>
    public Estimated Characteristic => new(Design.Mean, Interval.Around(Design.Mean, Design.Error));

    public IEnumerable<double> ReturnPeriods =>
        new[] { 10, DesignYears, 1000, AccidentYears, 1 / Plan.Target }
            .DistinctBy(years => Math.Round(years, 6))
            .Order();

    public WeightedEstimate AtTarget { get; }

    /// <summary>The strength that meets the target, with the plan's scatter.</summary>
    public WeightedEstimate TargetStrength => Followed.Tension.ReturnLevel(1 / Plan.Target, Plan.LogScatter);

    /// <summary>Half the interval of the probability at the target's tension, as a share.</summary>
    public double ProbabilityPrecision =>
        double.IsNaN(AtTarget.Value) ? double.NaN : Followed.Tension.Exceedance(AtTarget.Value).Precision;

    /// <summary>The annual probability of a sea state whose simulation fails.</summary>
    public double FailedProbability =>
        Tails.AnyOf(
            Plan.Climate.StatesPerYear,
            Sample.Exceeding(Plan.Followed, double.MaxValue).Sum(draw => draw.Weight) / Sample.Records
        );

    /// <summary>
    /// Tilted blocks reach waves so rare that they add less than the seas which are too high to be drawn.
    /// </summary>
    public bool FailuresMatter =>
        FailedSeeds > Draws.Count(draw => draw is { Loads.HasFailed: true, Weather.Block: not null })
        || FailedProbability > Tails.AnyOf(Plan.Climate.StatesPerYear, Tails.NormalExceedance(Proposal.HighestVariate));

    public bool RestsOnFailures => FailedProbability > LargestFailedShare * Plan.Target;

    /// <summary>Of the target's probability, the share from the one record that adds most.</summary>
    public double HeaviestShare =>
        Exceeding.Select(draw => draw.Weight).DefaultIfEmpty(double.NaN).Max() / Exceeding.Sum(draw => draw.Weight);

    /// <summary>What the contour method makes of its two storms; null if the rarer one is not the worse.</summary>
    public AnnualMaximum? ByContours =>
        Accident.Fractile > Design.Fractile
            ? AnnualMaximum.Through((Design.Years, Design.Fractile), (Accident.Years, Accident.Fractile), Design.Mean)
            : null;

    /// <summary>The draws that exceed the target's tension, one from each record that does.</summary>
    public IReadOnlyList<RiskDraw> Exceeding { get; }

    /// <summary>
    /// Of the target's probability, the share from draws whose period was moved into what can be simulated.
    /// </summary>
    public double ShareMoved => ShareOf(draw => draw.IsMoved);

    /// <summary>The whole storm that just passes the target's tension.</summary>
    public RiskDraw? Typical =>
        (Audit?.Storms.Select(audited => audited.Storm) ?? Exceeding)
            .Where(draw => !draw.Loads.HasFailed && draw.Loads[Plan.Followed] > AtTarget.Value)
            .MinBy(draw => draw.Loads[Plan.Followed]);

    /// <summary>
    /// Draws that exceed the target's tension, each for an equal share of its probability. A heavy one comes several
    /// times.
    /// </summary>
    public RiskDraw[] EquallyLikely(int count)
    {
        double sum = 0;
        double[] sums = [.. Exceeding.Select(draw => sum += draw.Weight)];
        RiskDraw At(int index) => Exceeding[Array.FindIndex(sums, own => own >= (index + 0.5) * sum / count)];
        return sums.Length == 0 ? [] : [.. Enumerable.Range(0, count).Select(At)];
    }

    /// <summary>Of the target's probability, the share from some kind of weather.</summary>
    public double ShareOf(Func<WeatherDraw, bool> isOfKind) =>
        Exceeding.Where(draw => isOfKind(draw.Weather)).Sum(draw => draw.Weight) / Exceeding.Sum(draw => draw.Weight);

    /// <summary>Its interval holds the sampling error of the characteristic tension too.</summary>
    public WeightedEstimate ProbabilityAt(double safetyFactor, LineRisk? line = null) =>
        (line ?? Followed).Tension.Exceedance(safetyFactor * Design.Mean, Plan.LogScatter, Design.Error / Design.Mean);

    public Estimated TargetSafetyFactor(LineRisk? line = null)
    {
        WeightedEstimate strength = (line ?? Followed).Tension.ReturnLevel(1 / Plan.Target, Plan.LogScatter);
        double factor = strength.Value / Design.Mean;
        double Reach(double end) => double.Hypot(end / strength.Value - 1, Interval.Reach * Design.Error / Design.Mean);
        return new Estimated(
            factor,
            new Interval(factor * (1 - Reach(strength.Interval.Lower)), factor * (1 + Reach(strength.Interval.Upper)))
        );
    }

    /// <summary>
    /// The value of some quantity of the weather below which a share of the target's exceedances come.
    /// </summary>
    public double WeatherAt(double share, Func<WeatherDraw, double> quantity)
    {
        RiskDraw[] rising = [.. Exceeding.OrderBy(draw => quantity(draw.Weather))];
        double left = share * rising.Sum(draw => draw.Weight);
        return rising.FirstOrDefault(draw => (left -= draw.Weight) <= 0) is { } found
            ? quantity(found.Weather)
            : double.NaN;
    }

    private LineRisk RiskOf(int? line)
    {
        var utilisation = new RiskResponse(line, IsUtilisation: true);
        bool hasStrength = !double.IsNaN(Draws[0].Loads[utilisation]);
        return new LineRisk(
            line,
            Sample.Maxima(new RiskResponse(line), Audit),
            hasStrength ? Sample.Maxima(utilisation, Audit).Exceedance(1, Plan.LogScatter) : null
        );
    }

    /// <summary>Without a line to follow, it is of the most loaded line, as a design check would have it.</summary>
    private ContourEstimate ContourOf(IReadOnlyList<EnvironmentResults> environments, double years)
    {
        EnvironmentResults storm = environments.FirstOrDefault(environment => environment.Facts.ReturnPeriod == years)
            ?? throw new InputException(
                $"the results lack the storm of the {years}-year contour. Merge all the shards."
            );

        // The scouts of whole storms were in the 100-year storm too.
        var all = new SeedResults(
            storm.Seeds.Shape,
            [
                .. environments
                    .Where(one => one.Facts.ReturnPeriod == years)
                    .SelectMany(one => one.Seeds.Seeds)
                    .OrderBy(seed => seed.Seed),
            ]
        );
        double[] maxima = all.Column(Statistic.TensionMaximum, Plan.Line ?? all.MostLoadedLine());
        double deviation = maxima.StandardDeviation();
        double fractile = Gumbel.OfMoments(maxima.Mean(), deviation).Fractile(UsualFractile);
        return new ContourEstimate(
            years,
            storm.Facts,
            maxima.Length,
            maxima.Mean(),
            deviation / Math.Sqrt(maxima.Length),
            fractile
        );
    }
}
