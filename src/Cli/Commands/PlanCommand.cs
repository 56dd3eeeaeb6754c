using System.CommandLine;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

/// <summary>
/// An analysis that reads a plan, sweeps the case that it names, and reports. It is a row of <see
/// cref="CommandList"/>.
/// </summary>
/// <param name="Contents">What the plan's file holds, for the help.</param>
internal sealed record PlanCommand<TPlan, TAnswer>(
    Terminal Terminal,
    string Description,
    string Contents,
    Shape Keys,
    Func<CaseReference, TableOptions, PlanFile<TPlan>> Read,
    Func<TPlan, Question<TAnswer>> Ask,
    Func<TAnswer, Section> Report
) : IStoredAnalysis
{
    private readonly Argument<string> path = Options.File("FILE", Contents);
    private readonly TableFlags table = new(Terminal);
    private readonly SweepOptions sweep = new();
    private readonly Output output = new(Terminal);

    /// <summary>If not, the command exits with 1.</summary>
    public Func<TAnswer, bool> Passes { get; init; } = _ => true;

    /// <summary>Then the user cannot choose or split them.</summary>
    public bool ChoosesSeeds { get; init; }

    /// <summary>Whether the plan may name a table, whose units and layout then have options.</summary>
    public bool ReadsTables { get; init; } = true;

    /// <summary>An option of its own, and what its value does to the plan.</summary>
    public (Option<double?> Option, Func<TPlan, double?, TPlan> Apply)? Extra { get; init; }

    public Command Create(string name)
    {
        Symbol[] own = Extra is { } extra ? [path, extra.Option] : [path];
        Symbol[] ofSweep = ChoosesSeeds ? sweep.WithoutSeeds : sweep.All;
        Symbol[] ofTable = ReadsTables ? table.All : [];
        return Options.Command(name, Description, [.. own, .. ofTable, .. ofSweep, .. output.All], parsed =>
            Run(name, parsed)
        );
    }

    public Section Answer(StoredAnalysis stored, ISimulator simulator)
    {
        TPlan plan = Read(stored.ReadReference(Keys), TableOptions.Silent).Plan;
        return Report(Ask(plan).AnswerFrom(stored.Results, simulator));
    }

    private int Run(string name, ParseResult parsed)
    {
        Destination destination = output.Open(parsed);
        string source = parsed.GetRequiredValue(path);
        CaseReference reference = CaseReference.Read(source, Keys, Terminal.Warn);
        PlanFile<TPlan> file = Read(reference, table.Read(parsed));
        TPlan plan = Extra is { } extra ? extra.Apply(file.Plan, parsed.GetValue(extra.Option)) : file.Plan;

        using var results = new FileSweep(Terminal, sweep.Read(parsed, file.Seeds, source), reference.Case);
        results.AnalysisText = StoredAnalysis.Write(name, file.Stored);
        return results.Ask(Ask(plan), answer => destination.Show(Report(answer), Passes(answer)));
    }
}
