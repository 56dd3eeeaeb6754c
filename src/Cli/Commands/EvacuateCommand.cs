using System.CommandLine;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

internal static class EvacuateCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> path = Options.File("FILE", "The tasks, the resources and the forecast.");
        Option<double?> start = Options.Number("--start", "H", "The start whose schedule is shown. Default: the latest of the file's that works.", Shape.Between(0, 1000));
        Option<double?> count = Options.Number("--trials", "N", "Draws of weather and durations. Default: 2000.", Shape.Whole(1, 200_000));
        var output = new Output(terminal);
        return Options.Command("evacuate", "The duration, critical path and failure probability of an evacuation, against its start.", [path, start, count, .. output.All], parsed =>
            output.Succeed(parsed, () => new EvacuationFindings(new EvacuationFile(parsed.GetRequiredValue(path)), (int)(parsed.GetValue(count) ?? 2000)).ToSection(parsed.GetValue(start))));
    }
}
