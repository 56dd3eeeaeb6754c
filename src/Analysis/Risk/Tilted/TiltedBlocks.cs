namespace MooringSim.Analysis;

/// <summary>
/// Samples the waves themselves. A pilot gives a score. Each round then draws records that are tilted towards a high
/// score, simulates only their likeliest blocks, and audits some of those with whole storms.
/// </summary>
internal sealed class TiltedBlocks(RiskStages stages)
{
    /// <summary>A round's seeds are numbered from this, plus its number times the next.</summary>
    private const int FirstSeed = 1_000_001;
    private const int SeedsInRound = 100_000;

    /// <summary>
    /// A record costs a twentieth of a block, and with fewer nearly all the variance lies between the records.
    /// </summary>
    private const double RecordsPerBlock = 8;

    /// <summary>That are scored, and never simulated, to find the first round's levels.</summary>
    private const int TrialRecords = 800;

    /// <summary>The 10,000-year contour's storm only shows what the contour method would have said.</summary>
    private const int AccidentSeeds = 32;

    private SectorPilot[] sectors = [];

    private RiskPlan Plan => stages.Plan;

    /// <returns>Why the blocks cannot be trusted, in a sentence; null if they have given the answer.</returns>
    public string? Run()
    {
        sectors = new Pilot(stages).Run();
        var verdict = new PilotVerdict(Plan, sectors);
        if (verdict.Fault(Plan.Followed) is { } miss)
        {
            return miss;
        }

        var aims = new RiskAims(Plan, verdict);
        var forecast = new Forecast(stages, sectors, aims, more: []);
        stages.SweepContours(forecast.Severity, AccidentSeeds, [.. sectors.Select(sector => sector.Scheme)]);

        Steering steering = FirstSteering(aims, forecast);
        foreach (RiskRound round in RiskRound.Of(Plan, RiskMethod.TiltedBlocks).Where(stages.IsOwn))
        {
            Outcome outcome = RunRound(round, steering);

            // A shard judges only what all the shards share. The merged answer judges the rest.
            bool isJudged = round.Steers || !Plan.Effort.IsShard;
            RiskAnswer? answer = isJudged ? stages.Answer() : null;
            if (answer is not null && (answer.Audit!.Fault ?? ContourCheck.Fault(answer)) is { } fault)
            {
                return fault;
            }

            if (answer is not null && stages.StopsEarly && RiskPrecision.IsReached(answer))
            {
                return null;
            }

            steering = round.Steers ? Improved(steering, outcome) : steering;
        }

        return null;
    }

    private int FirstSeedOf(int round) => Plan.SeedBase + FirstSeed + round * SeedsInRound;

    private Steering FirstSteering(RiskAims aims, Forecast forecast)
    {
        var grid = new ClimateGrid(Plan, forecast);
        var rough = new TiltProposal(stages, sectors, grid, aims, [.. aims.All.Select(grid.LevelOf)]);
        int firstSeed = FirstSeedOf(round: 0);
        TiltedRecord[] trial = rough.Draw(Plan.SectorFactor * TrialRecords, firstSeed, stages.RandomFor(firstSeed));
        double[] levels = new RecordForecasts(forecast, aims, trial).Levels();
        return new Steering(aims, forecast, new TiltProposal(stages, sectors, grid, aims, levels), levels)
        {
            Blocks = new LeadTrial(stages, sectors, aims).Choose(),
            BlockSchemes = [.. sectors.Select(sector => sector.Scheme)],
            AuditSchemes = new Scheme?[sectors.Length],
        };
    }

    /// <summary>
    /// With what the first round has shown. It then stays as it is, so that the later rounds are independent, and
    /// shards can share them.
    /// </summary>
    private Steering Improved(Steering old, Outcome first)
    {
        Dictionary<int, TiltedRecord> records = first.Records.ToDictionary(record => record.Label.Seed);
        KnownBlock Known(RiskDraw draw)
        {
            TiltedRecord record = records[draw.Weather.RandomSeed];
            return new KnownBlock(
                record.Sector,
                record.Scores[record.InRank[draw.Weather.Block!.Rank]],
                record.Sea,
                draw.Loads
            );
        }

        Scheme? Audited(int sector) =>
            first
                .Audits.FirstOrDefault(audit => records[audit.Labels.Draws[0].RandomSeed].Sector == sector)
                ?.Check?.Scheme;

        var forecast = new Forecast(stages, sectors, old.Aims, first.Sample.Draws.Select(Known));
        double[] levels = new RecordForecasts(forecast, old.Aims, first.Records).Levels();
        var proposal = new TiltProposal(stages, sectors, new ClimateGrid(Plan, forecast), old.Aims, levels);
        Scheme?[] audited = [.. Enumerable.Range(0, sectors.Length).Select(Audited)];
        return old with
        {
            Forecast = forecast,
            Proposal = proposal,
            Levels = levels,
            BlockSchemes = [.. audited.Zip(old.BlockSchemes, (own, pilot) => own ?? pilot)],
            AuditSchemes = audited,
        };
    }

    private Outcome RunRound(RiskRound round, Steering steering)
    {
        int audits = Math.Min(Plan.SectorFactor * RiskRound.AuditedStorms, round.Storms / 4);
        double budget = (round.Storms - audits) * Plan.StormSeconds / steering.Blocks.Seconds;
        int firstSeed = FirstSeedOf(round.Number);
        Random random = stages.RandomFor(firstSeed);
        TiltedRecord[] records = steering.Proposal.Draw((int)(RecordsPerBlock * budget), firstSeed, random);
        double[][] worths = new RecordForecasts(steering.Forecast, steering.Aims, records).Worths(steering.Levels);
        TiltedSeed[] blocks = ChooseBlocks(
            records,
            BlockChances.Of(worths, steering.Blocks.Count, budget),
            firstSeed,
            random
        );

        var groups = new TiltedGroups(Plan, sectors, steering.Aims, round.Name, records.Length);
        IReadOnlyList<EnvironmentResults> simulated = stages.Sweep(
            new Stage($"Round {round.Number}, {blocks.Length} blocks of {records.Length} tilted records", round.Steers),
            groups.OfBlocks(blocks, steering.Blocks, steering.BlockSchemes)
        );
        var sample = new RiskSample(Plan, simulated);
        TiltedSeed Whole(RiskDraw block, int index)
        {
            TiltedRecord record = records[block.Weather.RandomSeed - firstSeed];
            int[] ranks = [.. record.InRank.Index().OrderBy(ranked => ranked.Item).Select(ranked => ranked.Index)];
            return new TiltedSeed(
                record.Sector,
                record.Sea,
                record.Label with
                {
                    Seed = firstSeed + blocks.Length + index,
                    Ranks = ranks,
                }
            );
        }

        IReadOnlyList<EnvironmentResults> audited = stages.Sweep(
            new Stage($"Round {round.Number}, the audit by whole storms", round.Steers),
            groups.OfAudit(RiskAudit.Choose(Plan, sample, audits, random).Select(Whole), steering.AuditSchemes)
        );
        return new Outcome(records, sample, audited);
    }

    private TiltedSeed[] ChooseBlocks(TiltedRecord[] records, double[][] chances, int firstSeed, Random random)
    {
        List<TiltedSeed> blocks = [];
        foreach ((TiltedRecord record, double[] own) in records.Zip(chances))
        {
            double drawn = random.Open();
            foreach ((int rank, double chance) in own.TakeWhile(chance => chance > drawn).Index())
            {
                var block = new BlockDraw(record.InRank[rank] * Plan.Blocks!.Length, rank, chance);
                blocks.Add(
                    new TiltedSeed(
                        record.Sector,
                        record.Sea,
                        record.Label with
                        {
                            Seed = firstSeed + blocks.Count,
                            Block = block,
                        }
                    )
                );
            }
        }

        return [.. blocks];
    }

    /// <param name="Levels">The logarithm of each aim's.</param>
    private sealed record Steering(RiskAims Aims, Forecast Forecast, TiltProposal Proposal, double[] Levels)
    {
        public required BlockPlan Blocks { get; init; }

        public required Scheme?[] BlockSchemes { get; init; }

        public required Scheme?[] AuditSchemes { get; init; }
    }

    private sealed record Outcome(TiltedRecord[] Records, RiskSample Sample, IReadOnlyList<EnvironmentResults> Audits);
}
