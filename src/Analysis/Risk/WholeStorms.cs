namespace MooringSim.Analysis;

/// <summary>
/// Samples only the weather: two pilots, and then rounds of ordinary seeds. It needs no score, so it serves any
/// mooring, but it needs far more storms for the same precision.
/// </summary>
/// <param name="fallback">Why tilted records were given up, if they were.</param>
internal sealed class WholeStorms(RiskStages stages, string? fallback)
{
    /// <summary>
    /// Draws are numbered from here, so that no draw shares its number with a seed of the contour storms.
    /// </summary>
    private const int FirstDraw = 1001;

    private int nextSeed = stages.Plan.SeedBase + FirstDraw;

    private RiskPlan Plan => stages.Plan;

    /// <summary>The pilot's response for the highest tension in any line follows those of the lines.</summary>
    private int Followed => Plan.Line ?? Plan.Case.Lines.Count;

    public void Run()
    {
        Proposal broad = Proposal.Broad(
            [.. Plan.Sectors.Select(sector => sector.Share)],
            Plan.Climate.Wind?.Scatter > 0
        );
        int pilotDraws = AdaptiveSampling.UsualDraws * Math.Max(1, (Plan.Sectors.Count + 1) / 2);
        SamplingGoal goal = AdaptiveSampling.Pilot(
            broad,
            [.. Aims()],
            pilotDraws,
            stages.RandomFor(nextSeed),
            RunPilot
        );
        if (!stages.HasContours)
        {
            stages.SweepContours(point => goal.Surface.Near(point)[Followed].LogMean);
        }

        Proposal aimed = broad.Aimed(goal.Worth());
        foreach (RiskRound round in RiskRound.Of(Plan, RiskMethod.WholeStorms))
        {
            if (!stages.IsOwn(round))
            {
                nextSeed += round.Storms;
                continue;
            }

            Random random = stages.RandomFor(nextSeed);
            ClimateDraw[] points = [.. Enumerable.Range(0, round.Storms).Select(_ => aimed.Draw(random))];
            Sweep(new Stage($"Round {round.Number} of {round.Storms} storms", Steers: false), round.Name, points);
            if (stages.IsPreciseEnough())
            {
                return;
            }
        }
    }

    private IEnumerable<SamplingAim> Aims()
    {
        // With weather from all round, every line has storms of its own.
        double importance = Plan.Line is null && Plan.Sectors.Count > 1 ? 0.5 : 0.01;
        return AdaptiveSampling
            .UsualAims(Followed, Plan.Target, Plan.Climate.StatesPerYear)
            .Concat(Plan.Lines.Select(line => new SamplingAim(line, Plan.PerState(Plan.Target), importance)));
    }

    private IReadOnlyList<EnvironmentResults> Sweep(Stage stage, string name, ClimateDraw[] points)
    {
        Scenario[] groups = stages.Weather.Scenarios(name, points, nextSeed);
        nextSeed += points.Length;
        return stages.Sweep(
            stage,
            [.. groups.Select(group => group with { Labels = group.Labels with { Fallback = fallback } })]
        );
    }

    private List<PilotDraw> RunPilot(int number, ClimateDraw[] points)
    {
        int firstSeed = nextSeed;
        ClimateDraw[] uncounted = Array.ConvertAll(points, draw => draw with { Weight = 0 });
        List<PilotDraw> draws = [];
        foreach (EnvironmentResults group in Sweep(new Stage($"Pilot {number}"), $"pilot {number}", uncounted))
        {
            foreach (SeedResult seed in group.Seeds.Seeds.Where(seed => seed.IsCompleted))
            {
                double[] maxima =
                [
                    .. LineLoads.Of(Plan.Case, group.Seeds, seed).Tensions.Select(own => Math.Max(1e-9, own)),
                ];
                draws.Add(new PilotDraw(points[seed.Seed - firstSeed].Point, [.. maxima, maxima.Max()]));
            }
        }

        return draws;
    }
}
