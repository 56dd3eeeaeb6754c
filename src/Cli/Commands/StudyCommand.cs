using System.CommandLine;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Report;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal sealed class StudyCommand(Terminal terminal) : ICommand
{
    private readonly Argument<string> path = Options.File("STUDY", "A file that names a case and what varies.");
    private readonly CaseOptions overrides = new();
    private readonly SweepOptions sweep = new();
    private readonly FitOptions fit = new();
    private readonly Output output = new(terminal);

    public Command Create(string name) =>
        Options.Command(
            name,
            "Sweep the same seeds over depths, headings, sea states or any case value, into one file.",
            [path, overrides.Duration, overrides.Lines, .. sweep.All, .. fit.All, .. output.All],
            Run
        );

    private int Run(ParseResult parsed)
    {
        Destination destination = output.Open(parsed);
        string source = parsed.GetRequiredValue(path);
        FailureSettings settings = fit.Read(parsed);
        StudyFile file = StudyReader.Read(source, terminal.Warn);
        StudyPlan plan = file.Plan with { Adjust = variant => overrides.Apply(variant, parsed) };
        Case system = plan.Adjust(plan.Case);
        string? line = parsed.GetValue(fit.Line) is { } name ? system.Lines[system.FindLine(name)].Name : null;
        Question<StudyAnswer> question = StudyAnalysis.Of(plan, line, settings);

        SweepOrder order = sweep.Read(parsed, file.Seeds, source);
        using var stored = new FileSweep(terminal, order, system) { StudyText = StoredStudy.Write(plan.Outline) };
        if (order.IsDryRun)
        {
            return stored.Check(question.Scenarios);
        }

        // A shard has no findings, but a script that asked for JSON still gets some.
        IReadOnlyList<EnvironmentResults> results = stored.Run(question.Scenarios);
        destination.Show(
            order.Request.Shard is null
                ? StudyReport.Of(question.Answer(results, stored.Sweeper))
                : [new Section(plan.Outline.Name)]
        );
        return FileSweep.ReportFailures(results, terminal);
    }
}
