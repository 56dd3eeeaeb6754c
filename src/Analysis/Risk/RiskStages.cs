namespace MooringSim.Analysis;

/// <summary>The worst sea states of the 100- and the 10,000-year contour, whose first seeds are the same.</summary>
internal sealed record ContourStorms(Scenario DesignStorm, EnvironmentResults Design, EnvironmentResults Accident);

/// <summary>What a risk analysis has swept so far, by either method.</summary>
internal sealed class RiskStages(RiskPlan plan, ISimulator simulator)
{
    /// <summary>In the 100-year storm. They give the characteristic tension.</summary>
    public const int DesignSeeds = 64;

    private readonly List<EnvironmentResults> results = [];

    public RiskPlan Plan => plan;

    public ISimulator Simulator => simulator;

    public DrawnWeather Weather { get; } = new(plan);

    /// <summary>Null until they are swept.</summary>
    public ContourStorms? Contours { get; private set; }

    /// <summary>A shard cannot judge the precision, and a user who gives only the storms wants them all.</summary>
    public bool StopsEarly => !plan.Effort.IsShard && (plan.Effort.Storms is null || plan.Effort.Precision is not null);

    /// <summary>
    /// Each line has a stream of its own, so that a file of one line's draws is never taken for another's.
    /// </summary>
    /// <param name="firstSeed">Of the stage that is to be drawn.</param>
    public Random RandomFor(int firstSeed) => Draws.From(HashOf(firstSeed, plan.Line ?? plan.Case.Lines.Count));

    /// <summary>Whether this run is to simulate a round, and not another shard.</summary>
    public bool IsOwn(RiskRound round) =>
        plan.Effort.Part is not { } part || round.ShardAmong(part.Count) is not { } shard || shard == part.Index;

    public IReadOnlyList<EnvironmentResults> Sweep(Stage stage, IReadOnlyList<Scenario> scenarios)
    {
        static EnvironmentResults WithoutTraces(EnvironmentResults one) =>
            one with
            {
                Seeds = one.Seeds with { Seeds = [.. one.Seeds.Seeds.Select(seed => seed with { Trace = null })] },
            };

        IReadOnlyList<EnvironmentResults> swept = simulator.Sweep(scenarios, stage);
        results.AddRange(swept.Select(WithoutTraces));
        return swept;
    }

    /// <summary>Runs the contour method's two storms.</summary>
    /// <param name="severity">Rises with the tension that a sea state is expected to give.</param>
    /// <param name="accidentSeeds">In the 10,000-year storm.</param>
    /// <param name="schemes">By sector, if the self-check has chosen them for storms like these.</param>
    public ContourStorms SweepContours(
        Func<ClimatePoint, double> severity,
        int accidentSeeds,
        IReadOnlyList<Scheme?>? schemes = null
    )
    {
        Scenario Worst(double years, int seeds)
        {
            ClimatePoint[] points = [.. Contour(years)];
            ClimatePoint worst = points.Zip(Threads.Map(points, severity)).MaxBy(point => point.Second).First;
            return new Scenario(plan.Case, new Storm($"{years}-year contour", Weather.CoveredSea(worst), years))
            {
                FixedSeeds = [.. Enumerable.Range(plan.SeedBase + 1, seeds)],
                Scheme = schemes?[worst.Sector],
            };
        }

        Scenario[] storms =
        [
            Worst(RiskAnswer.DesignYears, DesignSeeds),
            Worst(RiskAnswer.AccidentYears, accidentSeeds),
        ];
        IReadOnlyList<EnvironmentResults> swept = Sweep(new Stage("The worst sea states of two contours"), storms);
        return Contours = new ContourStorms(storms[0], swept[0], swept[1]);
    }

    public RiskAnswer Answer() => new(plan, results);

    private static int HashOf(int first, int second) => unchecked(first * 1_000_003 + second);

    private IEnumerable<ClimatePoint> Contour(double years)
    {
        foreach ((int index, Sector sector) in plan.Sectors.Index())
        {
            double radius = Tails.NormalVariate(Math.Min(0.5, 1 / (years * plan.Climate.StatesPerYear * sector.Share)));
            for (int degrees = -60; degrees <= 60; degrees += 5)
            {
                (double sine, double cosine) = Math.SinCos(double.DegreesToRadians(degrees));
                yield return new ClimatePoint(index, radius * cosine, radius * sine, Wind: 0);
            }
        }
    }
}
