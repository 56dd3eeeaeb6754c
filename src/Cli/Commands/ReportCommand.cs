using System.CommandLine;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> path = Options.File("FILE.h5", "A results file.");
        Option<string> page = Options.Text("--out", "FILE.html", "Default: the results file's name, in this folder.");
        (FitOptions fit, Output output) = (new(), new(terminal));
        return Options.Command("report", "Write one self-contained HTML report of a results file.", [path, page, .. fit.All, output.Save], parsed =>
        {
            string source = parsed.GetRequiredValue(path);
            Results results = ResultsReader.Read(source);
            string target = parsed.GetValue(page) ?? OutputFile.NumberedNames(Path.GetFileNameWithoutExtension(source), ".html").First(name => !Path.Exists(name));
            Output.RequireFree(target, parsed.GetValue(output.Save));
            output.Write(results.Name, ResultsFindings.Of(results, parsed.GetValue(fit.Line), fit.Read(parsed)), target, parsed.GetValue(output.Save));
            return Program.Success;
        });
    }
}
