using System.CommandLine;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

internal static class BreakawayCommand
{
    public static Command Create(Terminal terminal)
    {
        Command Question(string name, string description, string unit, int usual, Func<BreakawayFindings, Section> answer)
        {
            (Argument<string> path, Output output) = (Options.File("FILE", "The rig, the shelf and the storms."), new(terminal));
            Option<double?> count = Options.Number($"--{unit}", "N", $"How many to simulate. Default: {usual}.", Shape.Whole(1, 10_000_000));
            return Options.Command(name, description, [path, count, .. output.All], parsed =>
                output.Succeed(parsed, () => answer(new BreakawayFindings(new BreakawayFile(parsed.GetRequiredValue(path), terminal.Warn), (int)(parsed.GetValue(count) ?? usual)))));
        }

        return new Command("breakaway", "The risk that a hurricane sets a rig adrift, and that it then hits something.")
        {
            Question("annual", "Annual probabilities of breakaway and collision.", "years", 100_000, findings => findings.Annual()),
            Question("forecast", "The risk from an approaching storm, with the errors of its forecast track.", "trials", 20_000, findings => findings.Forecast()),
            Question("replay", "The rig's route in a known storm.", "trials", 2000, findings => findings.Replay()),
            Question("site", "The safest of nine places.", "years", 100_000, findings => findings.Site()),
        };
    }
}
