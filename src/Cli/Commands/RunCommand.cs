using System.CommandLine;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Report;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal sealed class RunCommand(Terminal terminal) : ICommand
{
    private readonly Argument<string> path = Options.File("CASE", "A case file, or midgard for the built-in case.");
    private readonly Option<string[]> environments = Options.Repeated(
        "--env",
        "NAME",
        "An environment to sweep; repeat it for more. Default: as the case says."
    );
    private readonly Option<bool> json = Options.Json();
    private readonly CaseOptions overrides = new();
    private readonly SweepOptions sweep = new();

    public Command Create(string name) =>
        Options.Command(
            name,
            "Sweep seeds of a case's storms into an HDF5 file, and fit each line's maxima.",
            [path, environments, .. overrides.All, .. sweep.All, json],
            Run
        );

    private int Run(ParseResult parsed)
    {
        string source = parsed.GetRequiredValue(path);
        CaseFile file = CaseReader.Read(source, terminal.Warn).WithStorms(source);
        Case system = overrides.Apply(file.Case, parsed);
        IEnumerable<string> names = parsed.GetValue(environments) is [_, ..] chosen ? chosen : file.DefaultStorms;
        Scenario[] scenarios = system.Scenarios(names);
        SweepOrder order = sweep.Read(parsed, file.DefaultSeeds, source);
        using var stored = new FileSweep(terminal, order, system);
        if (order.IsDryRun)
        {
            return stored.Check(scenarios);
        }

        IReadOnlyList<EnvironmentResults> results = stored.Run(scenarios);

        Section[] sections = [.. results.Select(environment => SweepReport.Of(new EnvironmentSummary(environment)))];
        if (parsed.GetValue(json))
        {
            terminal.Warn(sections.SelectMany(section => section.Warnings));
            terminal.Print(SweepReport.ToJson(sections, terminal.Warnings));
        }
        else
        {
            terminal.Print(sections);
            terminal.Print(SweepLead.Of(new SweepOutcome(results)));
        }

        int code = FileSweep.ReportFailures(results, terminal);
        SuggestNext(stored.Path!, results, isShard: order.Request.Shard is not null);
        return code;
    }

    private void SuggestNext(string file, IReadOnlyList<EnvironmentResults> results, bool isShard)
    {
        if (results.FirstOrDefault(environment => environment.Seeds.Failures.Any()) is { } failed)
        {
            terminal.Suggest(
                "watch a failure",
                "replay",
                file,
                "--env",
                failed.Name,
                "--seed",
                $"{failed.Seeds.Failures.First().Seed}"
            );
        }
        else if (!isShard)
        {
            terminal.Suggest("read the report", "report", file);
            terminal.Say("Or use replay in place of report, to watch the worst storm.");
        }
    }
}
