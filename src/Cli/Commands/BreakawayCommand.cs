using System.CommandLine;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

internal sealed class BreakawayCommand(Terminal terminal) : ICommand
{
    public Command Create(string name) =>
        new(name, "The risk that a hurricane sets a rig adrift, and that it then hits something.")
        {
            Question("annual", "Annual probabilities of breakaway and collision.", "--years", 100_000, Annual),
            Question(
                "forecast",
                "The risk from an approaching storm, with the errors of its forecast track.",
                "--trials",
                20_000,
                Forecast
            ),
            Question("replay", "The rig's route in a known storm.", "--trials", 2000, Replay),
            Question("site", "The safest of nine places.", "--years", 100_000, Site),
        };

    private static Section Annual(BreakawayPlan plan, int count, ISimulator simulator) =>
        BreakawayReport.Of(BreakawayAnalysis.Annual(plan, count, simulator));

    private static Section Forecast(BreakawayPlan plan, int count, ISimulator simulator) =>
        BreakawayReport.Of(BreakawayAnalysis.Forecast(plan, count, simulator));

    private static Section Replay(BreakawayPlan plan, int count, ISimulator simulator) =>
        BreakawayReport.Of(BreakawayAnalysis.Replay(plan, count, simulator));

    private static Section Site(BreakawayPlan plan, int count, ISimulator simulator) =>
        BreakawayReport.Of(BreakawayAnalysis.Site(plan, count, simulator));

    private Command Question(
        string name,
        string description,
        string countName,
        int usual,
        Func<BreakawayPlan, int, ISimulator, Section> answer
    )
    {
        Argument<string> path = Options.File("FILE", "The rig, the shelf and the storms.");
        Option<double?> count = Options.Number(
            countName,
            "N",
            $"How many to simulate. Default: {usual}.",
            Shape.Whole(1, 10_000_000)
        );
        Option<string> variant = Options.Text("--variant", "NAME", "One of the file's variants, such as another rig.");
        var table = new TableFlags(terminal);
        var output = new Output(terminal);
        void Run(ParseResult parsed)
        {
            Destination destination = output.Open(parsed);
            BreakawayPlan plan = BreakawayReader.Read(
                parsed.GetRequiredValue(path),
                table.Read(parsed),
                parsed.GetValue(variant)
            );
            using var sweeper = new Sweeper(terminal);
            destination.Show(answer(plan, (int)(parsed.GetValue(count) ?? usual), sweeper));
        }

        return Options.Command(name, description, [path, count, variant, .. table.All, .. output.All], Run);
    }
}
