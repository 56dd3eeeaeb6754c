using System.CommandLine;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

internal static class MergeCommand
{
    public static Command Create(Terminal terminal)
    {
        var parts = new Argument<string[]>("PART.h5") { Description = "Every shard of a sweep, or runs of one case over different seeds.", Arity = ArgumentArity.OneOrMore };
        Option<string> output = Options.Text("--out", "FILE.h5", "The joined results.", isRequired: true);
        return Options.Command("merge", "Join the parts of a sweep or study into one results file.", [parts, output], parsed =>
        {
            string target = parsed.GetRequiredValue(output);
            OutputFile.RequireFree(target);
            Results results = ResultsMerger.Merge(parsed.GetRequiredValue(parts));
            using (new Checkpoint(target))
            {
                ResultsWriter.Write(target, results);
            }

            terminal.Say($"Results are in {target}.");
            terminal.Print(results.StudyText.Length == 0 ? results.Environments.Select(SweepTables.Lines) : []);
            return RunCommand.ReportFailures(results, terminal);
        });
    }
}
