using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Simulation;

namespace MooringSim.Cli;

/// <summary>What a command line asks of a sweep.</summary>
/// <param name="Source">The file that the scenarios come from.</param>
/// <param name="Output">Absent if the name is left to us.</param>
internal sealed record SweepOrder(SweepRequest Request, string Source, string? Output, bool IsDryRun)
{
    /// <summary>The output's name by default, before any shard's number.</summary>
    public string Stem { get; init; } = Path.GetFileNameWithoutExtension(Source);
}

/// <summary>A command's sweep into a results file, which picks up where an earlier run stopped.</summary>
internal sealed class FileSweep : IDisposable
{
    private readonly Terminal terminal;
    private readonly SweepOrder order;

    public FileSweep(Terminal terminal, SweepOrder order, Case system)
    {
        this.terminal = terminal;
        this.order = order;
        Case = system;
        Path = order.Output;
        Sweeper = new Sweeper(terminal, order.Request) { Open = Open, Place = $"{order.Source}: " };
        if (order.Output is not null)
        {
            OutputFile.RequireWritable(order.Output);
        }
    }

    public Sweeper Sweeper { get; }

    /// <summary>What the file keeps of the case, the study and the analysis.</summary>
    public Case Case { get; set; }

    public string StudyText { get; init; } = "";

    public string AnalysisText { get; set; } = "";

    /// <summary>Of the results. A default one is known once the sweep has begun.</summary>
    public string? Path { get; private set; }

    /// <summary>A sweep with failed seeds is written, but a script must not take it for a success.</summary>
    public static int ReportFailures(IEnumerable<EnvironmentResults> environments, Terminal terminal)
    {
        string[] failures = [.. environments.Select(environment => environment.DescribeFailures()).OfType<string>()];
        Array.ForEach(failures, failure => terminal.Say($"error: {failure}"));
        return failures.Length == 0 ? Program.Success : Program.Failure;
    }

    /// <summary>All that a dry run does.</summary>
    public int Check(IReadOnlyList<Scenario> scenarios)
    {
        Sweeper.Check(scenarios);
        string noun = scenarios.Count == 1 ? "environment" : "environments";
        terminal.Say($"{order.Source} is sound, with {scenarios.Count} {noun} to sweep.");
        return Program.Success;
    }

    public IReadOnlyList<EnvironmentResults> Run(IReadOnlyList<Scenario> scenarios)
    {
        Results results = Sweeper.Run(scenarios);
        terminal.Say($"Results are in {Path}.");
        terminal.Warn(results.Warnings);
        return results.Environments;
    }

    /// <summary>
    /// Sweeps a question and shows its answer. A dry run ends before the sweep, and a shard after it.
    /// </summary>
    /// <param name="show">Returns the exit code.</param>
    public int Ask<T>(Question<T> question, Func<T, int> show)
    {
        if (order.IsDryRun)
        {
            return Check(question.Scenarios);
        }

        IReadOnlyList<EnvironmentResults> results = Run(question.Scenarios);
        return order.Request.Shard is null
            ? show(question.Answer(results, Sweeper))
            : ReportFailures(results, terminal);
    }

    public void Dispose() => Sweeper.Dispose();

    private SweepStore Open(IReadOnlyList<Scenario> scenarios, Stage? stage)
    {
        Shard? shard = order.Request.Shard;
        Results plan = StoredCase.Plan(Case, scenarios) with
        {
            StudyText = StudyText,
            AnalysisText = AnalysisText,
            InputWarnings = terminal.Warnings,
            Shard = shard,
        };
        string stem = order.Stem + (shard is null ? "" : $"-shard-{shard.Index}-of-{shard.Count}");
        bool isStage = stage is not null;
        SweepStore store = Path is null
            ? SweepStore.Numbered(stem, plan, isStage)
            : new SweepStore(Path, plan, isStage);
        Path = store.Path;
        if (store.Damaged > 0)
        {
            terminal.Warn(
                $"{Checkpoint.PathOf(Path)}: {store.Damaged} damaged records were passed over; "
                    + "any seeds they held are run again."
            );
        }

        return store;
    }
}
