using System.Text.Json.Nodes;
using Spectre.Console;

namespace MooringSim.Cli;

/// <summary>Where a command speaks: results to standard output, progress and warnings to standard error.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, bool isInteractive = false)
{
    private volatile CancellationTokenSource? work;

    public TextWriter Output => output;

    public TextWriter Error => error;

    public void Say(string message) => error.WriteLine(message);

    public void Warn(string message) => error.WriteLine($"warning: {message}");

    /// <summary>Says what makes some results unfit for a fit.</summary>
    public void WarnOfFailures(IEnumerable<Files.EnvironmentResults> environments) => environments
        .SelectMany(environment => new[] { Report.SweepTables.Failures(environment), environment.HasBreaks ? Report.SweepTables.BreaksNote : null }).OfType<string>().Distinct().ToList().ForEach(Warn);

    public void Print(JsonNode json) => output.WriteLine(Files.Table.Text(json));

    public void Print(params IEnumerable<Files.Table> tables) => tables.ToList().ForEach(output.WriteLine);

    /// <summary>Asks long work to stop. False if there is none or it was asked before: then the signal ends the process.</summary>
    public bool Interrupt()
    {
        CancellationTokenSource? running = Interlocked.Exchange(ref work, null);
        running?.Cancel();
        return running is not null;
    }

    /// <summary>Shows a progress bar, or a line for every tenth when standard error is not a terminal.</summary>
    /// <param name="run">Is given a way to report seeds done, from any thread, and a token that Ctrl-C cancels.</param>
    public void WithProgress(int seeds, Action<Action<double>, CancellationToken> run)
    {
        using var cancellation = new CancellationTokenSource();
        work = cancellation;
        try
        {
            if (!isInteractive)
            {
                run(Tenths(seeds), cancellation.Token);
                return;
            }

            AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(error), Interactive = InteractionSupport.Yes }).Progress()
                .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn(), new RemainingTimeColumn())
                .Start(context =>
                {
                    ProgressTask task = context.AddTask($"{seeds} seeds", maxValue: seeds);
                    run(task.Increment, cancellation.Token);
                    task.Value = seeds;
                });
        }
        finally
        {
            work = null;
        }
    }

    private Action<double> Tenths(int seeds)
    {
        var gate = new Lock();
        var clock = System.Diagnostics.Stopwatch.StartNew();
        (double done, int shown) = (0, 0);
        return more =>
        {
            lock (gate)
            {
                done += more;
                if ((int)(10 * done / seeds + 1e-6) is int tenths && tenths > shown && clock.Elapsed.TotalSeconds > 1)
                {
                    shown = tenths;
                    Say($"{10 * tenths,3} % of {seeds} seeds, {clock.Elapsed.TotalSeconds:F0} s");
                }
            }
        };
    }
}
