namespace MooringSim.Analysis;

/// <summary>What a risk analysis has swept so far, by either method.</summary>
internal sealed class RiskStages(RiskPlan plan, ISimulator simulator)
{
    /// <summary>The first gives the characteristic tension, whose error is part of every safety factor's.</summary>
    private const int DesignSeeds = 64;
    private const int AccidentSeeds = 32;

    private readonly List<EnvironmentResults> results = [];

    public RiskPlan Plan => plan;

    public ISimulator Simulator => simulator;

    public DrawnWeather Weather { get; } = new(plan);

    public bool HasContours { get; private set; }

    /// <summary>A shard cannot judge the precision, and a user who gives only the storms wants them all.</summary>
    private bool StopsEarly =>
        !plan.Effort.IsShard && (plan.Effort.Storms is null || plan.Effort.Precision is not null);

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
    /// <param name="schemes">By sector, if the self-check has chosen them for storms like these.</param>
    public void SweepContours(Func<ClimatePoint, double> severity, IReadOnlyList<Scheme?>? schemes = null)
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

        Sweep(
            new Stage("The worst sea states of two contours"),
            [Worst(RiskAnswer.DesignYears, DesignSeeds), Worst(RiskAnswer.AccidentYears, AccidentSeeds)]
        );
        HasContours = true;
    }

    public RiskAnswer Answer() => new(plan, results);

    public bool IsPreciseEnough() => StopsEarly && RiskPrecision.IsReached(Answer());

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
