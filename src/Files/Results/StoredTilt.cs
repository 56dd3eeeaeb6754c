using System.Numerics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using MooringSim.Hydro;
using MooringSim.Simulation;
using PureHDF;

namespace MooringSim.Files;

/// <summary>All that makes a group's tilted records again, and weighs them, as a group of datasets.</summary>
internal static class StoredTilt
{
    public const string GroupName = "tilt";

    // Attributes. NaN stands for none.
    private const string Records = "records_in_round";
    private const string RecordPeriod = "record_period_s";
    private const string Segment = "filter_length_s";
    private const string Step = "score_step_s";
    private const string PeakFrequency = "peak_frequency_hz";
    private const string GustHeight = "gust_height_m";
    private const string Lead = "lead_s";
    private const string CutPeriod = "cut_period_s";

    private const string Filters = "filters";
    private const string Carried = "carried_probabilities";
    private const string Refined = "refined_lines";

    // One row for each seed.
    private const string Weight = "record_weight";
    private const string Strength = "strength_per_kN";
    private const string Time = "time_s";
    private const string Height = "box_height_m";
    private const string Period = "box_period_s";
    private const string Wind = "box_wind_m_s";
    private const string Start = "block_start_s";
    private const string Rank = "block_rank";
    private const string Chance = "block_chance";
    private const string Ranks = "block_ranks";

    public static H5Group Write(TiltedSampling sampling, IReadOnlyList<WeatherDraw> draws)
    {
        H5Dataset Column<T>(Func<WeatherDraw, T> value) => new(draws.Select(value).ToArray());
        ScoreFilters score = sampling.Score;
        var group = new H5Group
        {
            [Filters] = Shaped(PartsOf(score), score.Responses.Length, score.Responses[0].Length, 2),
            [Carried] = Shaped(
                [.. sampling.Carried.SelectMany(own => new[] { own.Rarest, own.Commonest })],
                sampling.Carried.Count,
                2
            ),
            [Weight] = Column(draw => draw.Record!.Weight),
            [Strength] = Column(draw => draw.Record!.Strength),
            [Time] = Column(draw => draw.Record!.Time),
            [Height] = Column(draw => draw.Record!.Sea.Height),
            [Period] = Column(draw => draw.Record!.Sea.Period),
            [Wind] = Column(draw => draw.Record!.Sea.Wind),
            Attributes = new()
            {
                [Records] = sampling.Records,
                [RecordPeriod] = score.Grid.Period,
                [Segment] = score.Grid.Segment,
                [Step] = score.Grid.Step,
                [PeakFrequency] = score.Grid.PeakFrequency,
                [GustHeight] = score.GustHeight ?? double.NaN,
                [Lead] = sampling.Lead ?? double.NaN,
                [CutPeriod] = sampling.CutPeriod ?? double.NaN,
            },
        };
        if (draws[0].Block is null)
        {
            group[Ranks] = Shaped([.. draws.SelectMany(draw => draw.Ranks)], draws.Count, draws[0].Ranks.Count);
            return group;
        }

        group[Refined] = new H5Dataset(sampling.RefinedLines!.ToArray());
        group[Start] = Column(draw => draw.Block!.Start);
        group[Rank] = Column(draw => draw.Block!.Rank);
        group[Chance] = Column(draw => draw.Block!.Chance);
        return group;
    }

    /// <summary>
    /// Adds an environment's tilt to its labels. Only drawn seeds have one, so a user's group is left alone.
    /// </summary>
    public static ScenarioLabels Read(IH5Group environment, ScenarioLabels labels)
    {
        if (
            labels.Draws.Count == 0
            || !environment.LinkExists(GroupName)
            || !environment.Get(GroupName).AttributeExists(Records)
        )
        {
            return labels;
        }

        IH5Group group = environment.Group(GroupName);
        IEnumerable<WeatherDraw> records = labels.Draws.Zip(ReadRecords(group), (draw, own) =>
            draw with
            {
                Record = own,
            }
        );
        IEnumerable<WeatherDraw> draws = group.LinkExists(Ranks)
            ? records.Zip(ReadRanks(group, labels.Draws.Count), (draw, own) => draw with { Ranks = own })
            : records.Zip(ReadBlocks(group), (draw, own) => draw with { Block = own });
        return labels with { Draws = [.. draws], Tilted = ReadSampling(group) };
    }

    /// <summary>Of all that the draws' bits depend on.</summary>
    public static string Digest(TiltedSampling sampling, IReadOnlyList<WeatherDraw> draws)
    {
        static double[] Numbers(WeatherDraw draw) =>
            [
                draw.Seed,
                draw.RandomSeed,
                draw.Height,
                draw.Period,
                draw.Wind,
                draw.WindDirection,
                (float)draw.Current,
                draw.CurrentDirection,
                draw.Record!.Sea.Height,
                draw.Record.Sea.Period,
                draw.Record.Strength,
                draw.Record.Time,
                draw.Block?.Start ?? 0,
            ];
        double[] all = [.. PartsOf(sampling.Score), .. sampling.RefinedLines ?? [], .. draws.SelectMany(Numbers)];
        return Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(all.AsSpan())), 0, 8);
    }

    private static double[] PartsOf(ScoreFilters score) =>
        [
            .. score
                .Responses.SelectMany(response => response)
                .SelectMany(value => new[] { value.Real, value.Imaginary }),
        ];

    private static H5Dataset Shaped<T>(T[] values, params int[] sides) =>
        new(values, fileDims: Array.ConvertAll(sides, side => (ulong)side));

    private static double[] Numbers(IH5Group group, string name) => ResultsReader.Values<double[]>(group, name);

    private static TiltedSampling ReadSampling(IH5Group group)
    {
        double Number(string name) => group.Attribute(name).Read<double>();
        double? Optional(string name) => double.IsNaN(Number(name)) ? null : Number(name);

        var grid = new ScoreGrid(Number(RecordPeriod), Number(Segment), Number(Step), Number(PeakFrequency));
        IEnumerable<Complex> responses = Numbers(group, Filters)
            .Chunk(2)
            .Select(parts => new Complex(parts[0], parts[1]));
        var score = new ScoreFilters(grid, [.. responses.Chunk(grid.FilterWaves)], Optional(GustHeight));
        ProbabilityRange[] carried =
        [
            .. Numbers(group, Carried).Chunk(2).Select(ends => new ProbabilityRange(ends[0], ends[1])),
        ];
        return new TiltedSampling(score, group.Attribute(Records).Read<int>(), carried)
        {
            Lead = Optional(Lead),
            CutPeriod = Optional(CutPeriod),
            RefinedLines = group.LinkExists(Refined) ? ResultsReader.Values<int[]>(group, Refined) : null,
        };
    }

    private static IEnumerable<RecordDraw> ReadRecords(IH5Group group)
    {
        double[] strengths = Numbers(group, Strength);
        double[] times = Numbers(group, Time);
        TiltSea[] seas =
        [
            .. Numbers(group, Height)
                .Zip(Numbers(group, Period), Numbers(group, Wind))
                .Select(sea => new TiltSea(sea.First, sea.Second, sea.Third)),
        ];
        return Numbers(group, Weight)
            .Select((weight, row) => new RecordDraw(weight, seas[row], strengths[row], times[row]));
    }

    private static IEnumerable<BlockDraw> ReadBlocks(IH5Group group) =>
        Numbers(group, Start)
            .Zip(ResultsReader.Values<int[]>(group, Rank), Numbers(group, Chance))
            .Select(block => new BlockDraw(block.First, block.Second, block.Third));

    private static IEnumerable<int[]> ReadRanks(IH5Group group, int seeds)
    {
        int[] ranks = ResultsReader.Values<int[]>(group, Ranks);
        return ranks.Chunk(ranks.Length / seeds);
    }
}
