namespace MooringSim.Analysis;

/// <summary>A record of waves and gusts in drawn weather, with what the score makes of it.</summary>
/// <param name="Label">Its seed is that of its random numbers.</param>
/// <param name="Scores">Of each block.</param>
internal sealed record TiltedRecord(int Sector, SeaState Sea, WeatherDraw Label, float[] Scores)
{
    /// <summary>Its blocks by falling score.</summary>
    public int[] InRank { get; } = BlockPlan.InRank(Scores);

    public double Weight => Label.Record!.Weight;
}

/// <summary>
/// A sampling density over weather and waves together. It is a mixture over the boxes of the climate, the aims and the
/// time of the tilt, so a record's weight is
///   W = p_box / Σ_aims q [ε + (1 − ε) ρ mean_t exp(θG(t) − ψ)],
/// where q is the chance of that box and aim, ε the share of untilted records, and ρ the <see cref="FlowTilt"/>'s
/// ratio.
/// </summary>
internal sealed class TiltProposal
{
    /// <summary>ε. It bounds every weight.</summary>
    private const double UntiltedShare = 0.1;

    /// <summary>
    /// Boxes are drawn by their probability of passing to this power, which spreads the draws a little.
    /// </summary>
    private const double Flattening = 0.8;

    /// <summary>Of the draws, those that take any box alike, in case the forecast is wrong about it.</summary>
    private const double DefensiveShare = 0.02;

    /// <summary>Of a box's draws. An aim with less is left out of it, which saves its sum over time.</summary>
    private const double LeastAimShare = 2e-3;

    private const int RecordsInTask = 256;
    private const int Digits = 7;

    private readonly RiskStages stages;
    private readonly SectorPilot[] sectors;
    private readonly Choice[] choices;
    private readonly ILookup<int, Choice> byBox;
    private readonly double[] cumulative;

    /// <param name="logLevels">For each aim.</param>
    public TiltProposal(
        RiskStages stages,
        SectorPilot[] sectors,
        ClimateGrid grid,
        RiskAims aims,
        IReadOnlyList<double> logLevels
    )
    {
        this.stages = stages;
        this.sectors = sectors;
        IEnumerable<Choice> Of(RiskAim aim, int index)
        {
            Passing[] passings = grid.Passings(aim, logLevels[index]);
            double[] worths =
            [
                .. grid.Boxes.Zip(passings, (box, own) => Math.Pow(box.Probability * own.Probability, Flattening)),
            ];
            double perWorth = aim.Share / Math.Max(double.Epsilon, worths.Sum());
            double floor = index == 0 ? DefensiveShare / worths.Length : 0;
            return passings.Select(
                (own, box) =>
                    new Choice(
                        box,
                        grid.Boxes[box],
                        grid.Seas[box].Sea,
                        worths[box] * perWorth + floor,
                        Rounding.ToDigits(own.Tilt, Digits),
                        new FlowTilt(own.Effects, own.LogTilt)
                    )
            );
        }

        Choice[] kept =
        [
            .. from box in aims.All.SelectMany(Of).GroupBy(choice => choice.Index)
            let least = LeastAimShare * box.Sum(choice => choice.Chance)
            from choice in box
            where choice.Chance >= least
            select choice,
        ];
        double total = kept.Sum(choice => choice.Chance);
        choices = Array.ConvertAll(kept, choice => choice with { Chance = choice.Chance / total });
        byBox = choices.ToLookup(choice => choice.Index);
        double sum = 0;
        cumulative = Array.ConvertAll(choices, choice => sum += choice.Chance);
    }

    /// <param name="firstSeed">The records take their random numbers from this seed on.</param>
    public TiltedRecord[] Draw(int count, int firstSeed, Random random)
    {
        Pending[] pending = [.. Enumerable.Range(firstSeed, count).Select(seed => Choose(seed, random))];
        Pending[][] tasks =
        [
            .. pending
                .OrderBy(one => one.Choice.Index)
                .GroupBy(one => one.Point.Sector)
                .SelectMany(sector => sector.Chunk(RecordsInTask)),
        ];
        return [.. Threads.Map(tasks, Scored).SelectMany(records => records).OrderBy(record => record.Label.Seed)];
    }

    private Pending Choose(int seed, Random random)
    {
        int found = Array.BinarySearch(cumulative, random.Open() * cumulative[^1]);
        Choice choice = choices[found < 0 ? ~found : found];
        ClimateBox box = choice.Box;
        bool isTilted = random.Open() > UntiltedShare;
        double[] normals = [.. Enumerable.Range(0, FlowTilt.Variates).Select(_ => random.Normal())];
        double[] flows = isTilted ? choice.Flow.Shifted(normals) : normals;
        var point = new ClimatePoint(box.Sector, box.Height.Draw(random), box.Period.Draw(random), Wind: 0);
        SectorPilot sector = sectors[box.Sector];
        double time = sector.Score.Grid.SlowStep * random.Next(sector.Scorer.TiltTimes);
        return new Pending(seed, choice, FlowTilt.With(point, flows), flows, isTilted ? choice.Tilt : 0, time);
    }

    private TiltedRecord[] Scored(Pending[] pending)
    {
        SectorPilot sector = sectors[pending[0].Point.Sector];
        SeedSea[] records = Array.ConvertAll(pending, one => new SeedSea(stages.Weather.CoveredSea(one.Point), one.Seed)
        {
            Tilt = new Tilt(sector.Score.GroupsIn(one.Choice.Sea), one.Strength, one.Time),
        });
        TiltedRecord Record(RecordScores scores, int index)
        {
            (Pending one, SeedSea record) = (pending[index], records[index]);
            double weight = Rounding.ToDigits(Weight(one, record.Tilt!.Groups, scores.Statistic), Digits);
            WeatherDraw label = stages.Weather.Label(one.Seed, one.Point, record.Sea) with
            {
                Record = new RecordDraw(weight, one.Choice.Sea, one.Strength, one.Time),
            };
            return new TiltedRecord(one.Point.Sector, record.Sea, label, scores.Blocks);
        }

        return [.. sector.Scorer.Of(records).Select(Record)];
    }

    private double Weight(Pending record, WaveGroups groups, float[] statistic)
    {
        double Density(Choice choice) =>
            choice.Chance
            * (
                UntiltedShare
                + (1 - UntiltedShare) * choice.Flow.Ratio(record.Flows) * groups.Ratio(choice.Tilt, statistic)
            );
        return record.Choice.Box.Probability / byBox[record.Choice.Index].Sum(Density);
    }

    /// <summary>One box and one aim.</summary>
    /// <param name="Index">The box's.</param>
    private sealed record Choice(int Index, ClimateBox Box, TiltSea Sea, double Chance, double Tilt, FlowTilt Flow);

    private sealed record Pending(
        int Seed,
        Choice Choice,
        ClimatePoint Point,
        double[] Flows,
        double Strength,
        double Time
    );
}
