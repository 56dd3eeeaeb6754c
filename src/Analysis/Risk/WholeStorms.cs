namespace MooringSim.Analysis;

/// <summary>
/// Samples the weather and the seeds, and leaves their waves as they are: two pilots, and then rounds of scouts and
/// weighted draws. It needs no score, so it serves any mooring, but it needs far more storms for the same precision.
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
        Random random = Draws.From(Plan.SeedBase + 1 + Followed);
        SamplingGoal goal = AdaptiveSampling.Pilot(broad, [.. Aims()], pilotDraws, random, RunPilot);
        ContourStorms contours = stages.Contours
            ?? stages.SweepContours(point => goal.Surface.Near(point)[Followed].LogMean, RiskStages.DesignSeeds);
        double[] accident = FollowedMaxima(contours.Accident);
        double persistence = SeedSampler.Persistence(
            FollowedMaxima(contours.Design)[..accident.Length],
            accident,
            hasDirections: Plan.Sectors.Count > 1
        );
        var sampler = new SeedSampler(goal, persistence);
        foreach (RiskRound round in RiskRound.Of(Plan, RiskMethod.WholeStorms))
        {
            RunRound(round, sampler, persistence > 0 ? contours.DesignStorm : null);
            if (stages.StopsEarly && RiskPrecision.IsReached(stages.Answer()))
            {
                return;
            }
        }
    }

    /// <param name="scouting">The scouts' storm. Without one, the seeds are taken unseen.</param>
    private void RunRound(RiskRound round, SeedSampler sampler, Scenario? scouting)
    {
        const int Lanes = 16;
        const int UnseenForEachDraw = 20;

        int size = round.Storms;
        string name = $"Round {round.Number} of {size} storms";
        double share = Plan.Sectors.Count > 1 ? 0.45 : 0.65;
        int scouts = scouting is null ? UnseenForEachDraw * size : Lanes * (int)Math.Max(1, share * size / Lanes);
        int draws = scouting is null ? size : size - scouts;
        int firstScout = nextSeed;
        nextSeed += scouts + draws;
        if (!stages.IsOwn(round))
        {
            return;
        }

        double[] maxima = [.. Enumerable.Repeat(1.0, scouts)];
        if (scouting is not null)
        {
            Storm storm = scouting.Storm with { Name = $"{round.Name}, scouts" };
            Scenario scenario = scouting with { Storm = storm, FixedSeeds = [.. Enumerable.Range(firstScout, scouts)] };
            maxima = FollowedMaxima(stages.Sweep(new Stage($"{name}, scouts", Steers: false), [scenario])[0]);
        }

        ClimateDraw[] points = sampler.Round(maxima, draws, Draws.From(firstScout + Followed));
        Sweep(
            new Stage($"{name}, draws", Steers: false),
            stages.Weather.Scenarios(round.Name, points, firstScout + scouts, firstScout)
        );
    }

    /// <returns>NaN for a seed that failed.</returns>
    private double[] FollowedMaxima(EnvironmentResults storm) =>
        [
            .. storm.Seeds.Seeds.Select(seed =>
                seed.IsCompleted ? LineLoads.Of(Plan.Case, storm.Seeds, seed)[Plan.Followed] : double.NaN
            ),
        ];

    private IEnumerable<SamplingAim> Aims()
    {
        // With weather from all round, every line has storms of its own.
        double importance = Plan.Line is null && Plan.Sectors.Count > 1 ? 0.5 : 0.01;
        return AdaptiveSampling
            .UsualAims(Followed, Plan.Target, Plan.Climate.StatesPerYear)
            .Concat(Plan.Lines.Select(line => new SamplingAim(line, Plan.PerState(Plan.Target), importance)));
    }

    private IReadOnlyList<EnvironmentResults> Sweep(Stage stage, Scenario[] groups) =>
        stages.Sweep(
            stage,
            [.. groups.Select(group => group with { Labels = group.Labels with { Fallback = fallback } })]
        );

    private List<PilotDraw> RunPilot(int number, ClimateDraw[] points)
    {
        int firstSeed = nextSeed;
        nextSeed += points.Length;
        Scenario[] groups = stages.Weather.Scenarios($"pilot {number}", points, firstSeed);
        List<PilotDraw> draws = [];
        foreach (EnvironmentResults group in Sweep(new Stage($"Pilot {number}"), groups))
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
