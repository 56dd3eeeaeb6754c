using System.CommandLine;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Gpu;
using MooringSim.Simulation;

namespace MooringSim.Cli;

/// <summary>The options of every command that sweeps seeds.</summary>
internal sealed class SweepOptions
{
    public const string ShardName = "--shard";

    private const int MostSeries = 16;
    private readonly Option<string> seeds = Options.Text(
        "--seeds",
        "N|A-B",
        "Seeds 1 to N, or A to B. Default: as the file says."
    );
    private readonly Option<string> device = Options.Choice(
        "--device",
        "Default auto: whichever a short trial shows will finish first.",
        "auto",
        "cpu",
        "gpu"
    );
    private readonly Option<double?> threads = Options.Number(
        Options.ThreadsName,
        "N",
        "CPU threads. Default: one for each core.",
        Shape.Whole(1, 4096)
    );
    private readonly Option<string> shard = Options.Text(
        ShardName,
        "I/N",
        "Run part I of N of the seeds, for merge to join."
    );
    private readonly Option<string> series = Options.Text(
        "--series",
        "SEEDS",
        "Also save the time series of these seeds, such as 17,40 or worst."
    );
    private readonly Option<string> output = Options.Text(
        "--out",
        "FILE.h5",
        "The results file. If it holds the same sweep, missing seeds are added to it."
    );

    private readonly Option<double?> precision = Options.Number(
        "--precision",
        "PERCENT",
        "Add seeds until the governing line's 90 % fractile is known to ± this. --seeds is then the limit.",
        Shape.Between(0.01, 50)
    );

    private readonly Option<bool> dryRun = Options.Flag(
        "--dry-run",
        "Check the input, and stop before the first seed."
    );

    public Symbol[] All => [seeds, precision, device, threads, shard, series, output, dryRun];

    /// <summary>For a command that chooses the seeds itself.</summary>
    public Symbol[] WithoutSeeds => [device, threads, output, dryRun];

    /// <summary>For a command that chooses the seeds itself, and can still be split.</summary>
    public Symbol[] WithShards => [.. WithoutSeeds, shard];

    /// <param name="source">The file that the scenarios come from.</param>
    public SweepOrder Read(ParseResult parsed, int defaultSeeds, string source)
    {
        PrecisionGoal? goal = parsed.GetValue(precision) is { } percent ? new PrecisionGoal(percent / 100) : null;
        string? part = parsed.GetValue(shard);
        if (goal is not null && part is not null)
        {
            throw new InputException(
                "--precision cannot be judged from one shard. Ask fit how many seeds it needs, and give --seeds."
            );
        }

        int usualCount = goal is null ? defaultSeeds : PrecisionGoal.DefaultMostSeeds;
        Shard all = parsed.GetValue(seeds) is { } range ? ReadRange(range) : Unsplit(1, usualCount);
        Shard? own = part is null ? null : ReadShard(part, all);
        var request = new SweepRequest((own ?? all).Seeds)
        {
            Shard = own,
            Device = Enum.Parse<DeviceWish>(parsed.GetValue(device) ?? "auto", ignoreCase: true),
            Series = ReadSeries(parsed.GetValue(series), all),
            Precision = goal,
        };
        return new SweepOrder(request, source, parsed.GetValue(output), parsed.GetValue(dryRun));
    }

    private static Shard Unsplit(int first, int last) => new(Index: 1, Count: 1, first, last);

    private static int? Whole(string text) =>
        text.All(char.IsAsciiDigit) && int.TryParse(text, out int value) && value is > 0 and < int.MaxValue
            ? value
            : null;

    private static Shard ReadRange(string text) =>
        text.Split('-').Select(Whole).ToArray() switch
        {
            [int count] when count <= CaseShape.MostSeeds => Unsplit(1, count),
            [int first, int last] when last >= first && last - first < CaseShape.MostSeeds => Unsplit(first, last),
            _ => throw new InputException(
                "--seeds: expected a count such as 1000 or a rising range such as 1001-2000, "
                    + $"of 1 to {CaseShape.MostSeeds} seeds, but found {Spelling.Quote(text)}."
            ),
        };

    private static Shard ReadShard(string text, Shard all)
    {
        if (text.Split('/').Select(Whole).ToArray() is not [int index, int count] || index > count)
        {
            throw new InputException(
                $"--shard: expected I/N with I from 1 to N, such as 2/8, but found {Spelling.Quote(text)}."
            );
        }

        int seedCount = all.LastSeed - all.FirstSeed + 1;
        if (count > seedCount)
        {
            throw new InputException($"--shard: {seedCount} seeds cannot be split into {count} shards.");
        }

        return all with
        {
            Index = index,
            Count = count,
        };
    }

    private static int[] ReadSeries(string? text, Shard all)
    {
        string[] words = text?.Split(',', StringSplitOptions.TrimEntries) ?? [];
        if (words.Length > MostSeries)
        {
            throw new InputException($"--series: expected at most {MostSeries} seeds.");
        }

        int Seed(string word) =>
            word.Equals("worst", StringComparison.OrdinalIgnoreCase)
                ? SweepRequest.WorstSeed
                : (int)Options.Value("--series", word, Shape.Whole(all.FirstSeed, all.LastSeed)).Value;
        return [.. words.Select(Seed)];
    }
}
