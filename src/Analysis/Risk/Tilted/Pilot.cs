namespace MooringSim.Analysis;

/// <summary>A whole storm of the pilot, with its blocks.</summary>
/// <param name="IsSevere">A mild storm only looks for high loads where none are expected.</param>
/// <param name="Scores">Of each block.</param>
/// <param name="Blocks">The loads of the coupled run in each block; none if the storm failed.</param>
internal sealed record PilotStorm(RiskDraw Draw, SeaState Sea, bool IsSevere, float[] Scores, LineLoads[] Blocks);

/// <summary>The score of one direction sector, and the storms that it was learned from.</summary>
/// <param name="Scheme">Which the self-check chose for the severe storms; null for quasi-static lines.</param>
internal sealed record SectorPilot(Score Score, RecordScorer Scorer, Scheme? Scheme, PilotStorm[] Storms)
{
    public IEnumerable<PilotStorm> Sound => Storms.Where(storm => !storm.Draw.Loads.HasFailed);
}

/// <summary>Runs whole storms in each sector, which no estimate counts, and learns a score from them.</summary>
internal sealed class Pilot(RiskStages stages)
{
    /// <summary>Above the numbers of any whole storms that may follow in the same file.</summary>
    private const int FirstSeed = 900_001;

    /// <summary>In each sector.</summary>
    private const int MildStorms = 16;

    /// <summary>The variates' deviations: of the height, of the period, and of the wind and current.</summary>
    private const double HeightSpread = 0.9;
    private const double PeriodSpread = 1.6;
    private const double FlowSpread = 1.3;
    private const double HighestVariate = 6.3;
    private const double LowestVariate = -0.5;

    /// <summary>
    /// The severe heights centre so far below the target's variate, and the mild ones end further below.
    /// </summary>
    private const double SevereGap = 0.5;
    private const double MildGap = 2;

    /// <summary>s. A sea with a shorter peak period needs a score with twice the bandwidth.</summary>
    private const double ShortPeriod = 10;

    private RiskPlan Plan => stages.Plan;

    private BlockPlan Blocks => Plan.Blocks!;

    private int SevereCount => Plan.Sectors.Count > 1 ? 32 : 48;

    /// <returns>By sector.</returns>
    public SectorPilot[] Run()
    {
        Scenario[] scenarios = [.. Enumerable.Range(0, Plan.Sectors.Count).Select(ScenarioOf)];
        IReadOnlyList<EnvironmentResults> results = stages.Sweep(new Stage("The pilot"), scenarios);
        return
        [
            .. scenarios.Select((scenario, sector) => Learn(sector, scenario, WithTraces(scenario, results[sector]))),
        ];
    }

    /// <summary>The height's variate whose seas come as seldom as the target, in one sector.</summary>
    private double TargetVariate(int sector) =>
        Tails.NormalVariate(Math.Min(0.5, Plan.PerState(Plan.Target) / Plan.Sectors[sector].Share));

    private ScoreGrid GridOf(int sector)
    {
        var typical = new ClimatePoint(sector, TargetVariate(sector) - SevereGap, Period: 0, Wind: 0);
        double period = stages.Weather.Sea(typical).Waves!.PeakPeriod;
        double record = RandomSeries.PeriodFor(Plan.StormSeconds + Discretisation.LongestFloaterStep);
        return new ScoreGrid(record, Blocks.Segment, Step: period < ShortPeriod ? 0.5 : 1, 1 / period);
    }

    /// <summary>The severe storms come first, so that the self-check takes them.</summary>
    private Scenario ScenarioOf(int sector)
    {
        int firstSeed = Plan.SeedBase + FirstSeed + sector * (SevereCount + MildStorms);
        Random random = stages.RandomFor(firstSeed);
        double target = TargetVariate(sector);
        double Severe(double share) =>
            Math.Min(HighestVariate, target - SevereGap + HeightSpread * Tails.NormalVariate(share));
        double Mild(double share) => double.Lerp(LowestVariate, target - MildGap, share);

        // Low, short waves load no mooring, and would halve the time step of all.
        static ClimateDraw Longer(ClimateDraw draw) =>
            draw with
            {
                Point = draw.Point with { Period = Math.Abs(draw.Point.Period) },
            };
        ClimateDraw[] points =
        [
            .. Points(sector, SevereCount, Severe, random),
            .. Points(sector, MildStorms, Mild, random).Select(Longer),
        ];
        Scenario only = stages.Weather.Scenarios($"pilot of sector {sector + 1}", points, firstSeed).Single();
        return only with { TraceStep = GridOf(sector).Step };
    }

    /// <summary>A Latin hypercube, so that a few storms span each variate.</summary>
    private static ClimateDraw[] Points(int sector, int count, Func<double, double> height, Random random)
    {
        double[] Shuffled(Func<double, double> ofShare)
        {
            double[] values = [.. Enumerable.Range(0, count).Select(index => ofShare((index + 0.5) / count))];
            return [.. values.OrderBy(_ => random.Open())];
        }

        double[] Normal(double deviation) => Shuffled(share => deviation * Tails.NormalVariate(share));
        double[] heights = Shuffled(height);
        double[] periods = Normal(PeriodSpread);
        double[][] flows = [.. Enumerable.Range(0, FlowTilt.Variates).Select(_ => Normal(FlowSpread))];
        ClimatePoint Point(int index) =>
            FlowTilt.With(
                new ClimatePoint(sector, heights[index], periods[index], Wind: 0),
                [.. flows.Select(all => all[index])]
            );
        return [.. Enumerable.Range(0, count).Select(index => new ClimateDraw(Point(index), Weight: 0))];
    }

    /// <summary>No file keeps the traces, so the storms of an earlier run are simulated again for theirs.</summary>
    private EnvironmentResults WithTraces(Scenario scenario, EnvironmentResults results) =>
        results.Seeds.Seeds.All(seed => seed.Trace is not null)
            ? results
            : results with
            {
                Seeds = stages.Simulator.Try(
                    scenario with
                    {
                        Scheme = results.Check?.Scheme,
                    },
                    results.Seeds.Seeds.Count
                ),
            };

    private SectorPilot Learn(int sector, Scenario scenario, EnvironmentResults results)
    {
        RiskDraw[] draws = [.. RiskDraw.In(results, Plan.Case)];
        SeedSea[] records = [.. scenario.FixedSeeds!.Select(scenario.SeaOf)];
        int failed = draws.Take(SevereCount).Count(draw => draw.Loads.HasFailed);
        if (2 * failed > SevereCount)
        {
            throw new SimulationException(
                $"{failed} of the pilot's {SevereCount} severe storms failed, so no risk can be found. "
                    + "Run the case in a severe environment to see why."
            );
        }

        ScoreGrid grid = GridOf(sector);
        TracedStorm[] traced =
        [
            .. from pair in draws.Zip(records)
            where pair.First.Result.IsCompleted
            select new TracedStorm(pair.Second, FollowedTrace(pair.First.Result.Trace!)),
        ];
        SeaState sea = records[0].Sea;
        double? gustHeight = sea.Wind is { Gusts: true, Speed: > 0 } ? Plan.Case.Floater!.WindHeight : null;
        var score = new Score(ScoreFit.Of(grid, traced, gustHeight), sea);
        var scorer = new RecordScorer(score, Plan.Case.Settings.Duration, Blocks.Count);
        PilotStorm Storm(RecordScores scores, int index)
        {
            RiskDraw draw = draws[index];
            RiskDraw light = draw with { Result = draw.Result with { Trace = null } };
            return new PilotStorm(
                light,
                records[index].Sea,
                index < SevereCount,
                scores.Blocks,
                BlocksOf(draw, grid.Step)
            );
        }

        return new SectorPilot(score, scorer, results.Check?.Scheme, [.. scorer.Of(records).Select(Storm)]);
    }

    private float[] FollowedTrace(float[][] lines) =>
        Plan.Line is { } line ? lines[line] : [.. lines[0].Select((_, sample) => lines.Max(own => own[sample]))];

    /// <summary>A line's utilisation is taken to follow its tension at the fairlead.</summary>
    private LineLoads[] BlocksOf(RiskDraw storm, double step)
    {
        LineLoads Block(int index)
        {
            float[][] trace = storm.Result.Trace!;
            int first = (int)(index * Blocks.Length / step);
            int end = Math.Min(trace[0].Length, (int)((index + 1) * Blocks.Length / step));
            double[] tensions = [.. trace.Select(line => (double)line[first..end].Max())];
            double Used(double tension, int line) =>
                tension * storm.Loads.Utilisations[line] / storm.Loads.Tensions[line];
            return new LineLoads(tensions, [.. tensions.Select(Used)]);
        }

        return storm.Loads.HasFailed ? [] : [.. Enumerable.Range(0, Blocks.Count).Select(Block)];
    }
}
