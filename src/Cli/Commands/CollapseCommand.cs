using System.CommandLine;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

internal static class CollapseCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> path = Options.File("FILE", "A file that names a case, two adjacent lines and the climate.");
        (SweepOptions sweep, Output output) = (new(), new(terminal));
        return Options.Command("collapse", "The probability that a second line follows the first in the same storm.", [path, .. sweep.All, .. output.All], parsed => output.Succeed(parsed, () =>
        {
            var file = new CollapseFile(parsed.GetRequiredValue(path), terminal.Warn);
            return new CollapseFindings(file, new SweepRunner(terminal, sweep.Read(parsed, file.Grid.DefaultSeeds), file.Scenarios).RunWhole(parsed.GetRequiredValue(path), file.Case)).ToSection();
        }));
    }
}
