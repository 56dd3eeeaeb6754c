using System.Text.Json.Nodes;
using MooringSim.Report;
using Spectre.Console;
using Table = MooringSim.Report.Table;

namespace MooringSim.Cli;

/// <summary>Where a command speaks: results to standard output, progress and warnings to standard error.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, bool isInteractive = false) : ISweepListener
{
    private readonly List<string> warnings = [];
    private volatile CancellationTokenSource? current;

    public TextWriter Output => output;

    public TextWriter Error => error;

    /// <summary>
    /// All that have been given so far, so that they can go into the JSON, the page and the results too.
    /// </summary>
    public IReadOnlyList<string> Warnings
    {
        get
        {
            lock (warnings)
            {
                return [.. warnings];
            }
        }
    }

    public void Say(string message) => error.WriteLine(message);

    /// <summary>Each message is given once.</summary>
    public void Warn(string message)
    {
        lock (warnings)
        {
            if (!warnings.Contains(message))
            {
                warnings.Add(message);
                error.WriteLine($"warning: {message}");
            }
        }
    }

    public void Warn(IEnumerable<string> messages)
    {
        foreach (string message in messages)
        {
            Warn(message);
        }
    }

    public void Print(JsonNode json) => output.WriteLine(Formats.Text(json));

    public void Print(IEnumerable<Table> tables)
    {
        foreach (Table table in tables)
        {
            output.WriteLine(table);
        }
    }

    public void Print(Lead? lead)
    {
        if (lead is not null)
        {
            output.WriteLine(lead);
        }
    }

    /// <summary>Suggests a command that can be pasted into a shell.</summary>
    public void Suggest(string purpose, params string[] arguments)
    {
        static bool IsPlain(string word) => word.All(letter => char.IsLetterOrDigit(letter) || "-_./".Contains(letter));
        IEnumerable<string> words = arguments.Select(word => IsPlain(word) ? word : $"'{word.Replace("'", "'\\''")}'");
        Say($"Next, {purpose}: mooringsim {string.Join(' ', words)}");
    }

    /// <summary>Each section's tables, and then its warnings.</summary>
    public void Print(params IEnumerable<Section> sections)
    {
        foreach (Section section in sections)
        {
            Print(section.Tables.Select(entry => entry.Table));
            Warn(section.Warnings);
        }
    }

    /// <summary>
    /// Asks long work to stop. False if there is none or it was asked before: then the signal ends the process.
    /// </summary>
    public bool Interrupt()
    {
        CancellationTokenSource? running = Interlocked.Exchange(ref current, null);
        running?.Cancel();
        return running is not null;
    }

    /// <summary>Shows a progress bar, or a line for every tenth when standard error is not a terminal.</summary>
    public void WithProgress(SweepPhase phase, int count, Action<SweepWatch> work)
    {
        string items = phase switch
        {
            SweepPhase.Hull => "periods",
            SweepPhase.SelfChecks => count == 1 ? "self-check" : "self-checks",
            _ => "seeds",
        };
        using var cancellation = new CancellationTokenSource();
        current = cancellation;
        try
        {
            if (!isInteractive)
            {
                work(new SweepWatch(Tenths(count, items), cancellation.Token));
                return;
            }

            var settings = new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(error),
                Interactive = InteractionSupport.Yes,
            };
            AnsiConsole
                .Create(settings)
                .Progress()
                .Columns(
                    new TaskDescriptionColumn(),
                    new ProgressBarColumn(),
                    new PercentageColumn(),
                    new ElapsedTimeColumn(),
                    new RemainingTimeColumn()
                )
                .Start(context =>
                {
                    ProgressTask task = context.AddTask($"{count} {items}", maxValue: count);
                    work(new SweepWatch(task.Increment, cancellation.Token));
                    task.Value = count;
                });
        }
        finally
        {
            current = null;
        }
    }

    private Action<double> Tenths(int count, string items)
    {
        var gate = new Lock();
        var clock = System.Diagnostics.Stopwatch.StartNew();
        double done = 0;
        int shown = 0;
        return more =>
        {
            lock (gate)
            {
                done += more;
                int tenths = (int)(10 * done / count + 1e-6);
                if (tenths > shown && clock.Elapsed.TotalSeconds > 1)
                {
                    shown = tenths;
                    Say($"{10 * tenths, 3} % of {count} {items}, {clock.Elapsed.TotalSeconds:F0} s");
                }
            }
        };
    }
}
