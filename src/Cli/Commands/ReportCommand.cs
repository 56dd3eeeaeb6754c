using System.CommandLine;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Report;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal sealed class ReportCommand(Terminal terminal) : ICommand
{
    private readonly Argument<string> path = Options.File("FILE.h5", "A results file.");
    private readonly Option<string> page = Options.Text(
        "--out",
        "FILE.html",
        "Default: the results file's name, in this folder."
    );
    private readonly StoredScenarios stored = new(terminal);
    private readonly FitOptions fit = new();
    private readonly Output output = new(terminal);

    public Command Create(string name) =>
        Options.Command(
            name,
            "Write one self-contained HTML report of a results file.",
            [path, page, stored.Folder, .. fit.All, output.Save],
            Run
        );

    private void Run(ParseResult parsed)
    {
        string source = parsed.GetRequiredValue(path);
        Results results = ResultsReader.Read(source);
        Destination destination = output.Open(parsed, parsed.GetValue(page) ?? FreeName(source));
        terminal.Warn(results.Warnings);
        Case mooring = StoredCase.Mooring(results.CaseText);
        var plan = new ResultsPlan(
            results,
            mooring,
            StoredStudy.Read(results),
            parsed.GetValue(fit.Line),
            fit.Read(parsed)
        );
        StoredAnalysis? own = results.Shard is null ? StoredAnalysis.In(results) : null;
        Attempt<Section>? analysis = own is null ? null : Attempt.At(() => Answer(own));
        bool hasStorm =
            own is null
            && results.Environments.Any(environment => environment.Seeds.Seeds.Any(seed => seed.IsCompleted));
        Attempt<StormAnatomy>? storm = hasStorm
            ? Attempt.At(() => WorstStorm(results, plan.Outcome, stored.FolderOf(source, parsed)))
            : null;
        destination.Write(mooring.Name, ResultsReport.Of(ResultsAnalysis.Run(plan), analysis, storm));
    }

    private StormAnatomy WorstStorm(Results results, SweepOutcome outcome, string folder)
    {
        SeedChoice choice = outcome.Highest!;
        SeedSeries series = choice.Environment.Series.FirstOrDefault(saved => saved.Seed == choice.Seed.Seed)
            ?? Repeat(results, choice, folder);
        return new StormAnatomy(choice, series);
    }

    private SeedSeries Repeat(Results results, SeedChoice choice, string folder)
    {
        // Another storm than the one that the tables hold would mislead.
        const double LargestChange = 0.05;
        terminal.Say($"Simulating seed {choice.Seed.Seed} again, for its chart. A sweep with --series worst keeps it.");
        ReplayAnswer replay = ReplayAnalysis.Run(
            new ReplayPlan(stored.ScenarioOf(results, choice, folder), choice) { HasShapes = false }
        );
        return Math.Abs(replay.Change) <= LargestChange
            ? replay.Series
            : throw new SimulationException(
                $"simulated again, seed {choice.Seed.Seed} has another maximum. "
                    + "Another version or device ran it; replay shows it all the same."
            );
    }

    private static string FreeName(string source) =>
        OutputFile.NumberedNames(Path.GetFileNameWithoutExtension(source), ".html").First(name => !Path.Exists(name));

    private Section Answer(StoredAnalysis own)
    {
        if (CommandList.Find(own.Kind)?.Build(terminal) is not IStoredAnalysis analysis)
        {
            throw new InputException($"unknown analysis {Spelling.Quote(own.Kind)}. Install a newer MooringSim.");
        }

        using var sweeper = new Sweeper(terminal);
        return analysis.Answer(own, sweeper);
    }
}
