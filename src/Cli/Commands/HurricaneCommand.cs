using System.CommandLine;
using MooringSim.Files;
using MooringSim.Hurricanes;
using MooringSim.Report;

namespace MooringSim.Cli;

internal static class HurricaneCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> path = Options.File("FILE", "A file that names a case, a line and the site's hurricanes.");
        Option<double?> tension = Options.Number("--tension", "KN", "Also give the return period of this tension.", Shape.Positive);
        (SweepOptions sweep, Output output) = (new(), new(terminal));
        return Options.Command("hurricane", "The annual extreme tension of a line in hurricanes.", [path, tension, .. sweep.WithoutSeeds, .. output.All], parsed => output.Succeed(parsed, () =>
        {
            var file = new HurricaneFile(parsed.GetRequiredValue(path), terminal.Warn);
            Results results = new SweepRunner(terminal, sweep.Read(parsed, ConditionSpace.GroupSize), file.Scenarios).Run(parsed.GetRequiredValue(path), file.Case);
            terminal.Say("Fitting the response surface and integrating over the hurricanes.");
            return new HurricaneFindings(file, results) { Asked = parsed.GetValue(tension) }.ToSection();
        }));
    }
}
