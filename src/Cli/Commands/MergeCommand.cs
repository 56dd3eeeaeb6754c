using System.CommandLine;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Report;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal sealed class MergeCommand(Terminal terminal) : ICommand
{
    private readonly Argument<string[]> parts = Options.Words(
        "PART.h5",
        "Every shard of a sweep, or runs of one case over different seeds."
    );
    private readonly Option<string> output = Options.Text("--out", "FILE.h5", "The joined results.", isRequired: true);

    public Command Create(string name) =>
        Options.Command(name, "Join the parts of a sweep or study into one results file.", [parts, output], Run);

    private int Run(ParseResult parsed)
    {
        string target = parsed.GetRequiredValue(output);
        OutputFile.RequireFree(target);
        Results results = ResultsMerger.Merge(parsed.GetRequiredValue(parts));
        ResultsWriter.WriteNew(target, results);
        terminal.Say($"Results are in {target}.");
        terminal.Warn(results.Warnings);
        if (StoredRisk.In(results) is { } plan)
        {
            var answer = new RiskAnswer(plan, results.Environments);
            terminal.Print(RiskReport.Of(answer));
            return RiskCommand.ExitCode(answer);
        }

        if (results.StudyText.Length == 0)
        {
            terminal.Print(
                results.Environments.Select(environment => SweepReport.Lines(new EnvironmentSummary(environment)))
            );
        }

        return FileSweep.ReportFailures(results.Environments, terminal);
    }
}
