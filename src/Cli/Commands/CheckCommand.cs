using System.CommandLine;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Report;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal sealed class CheckCommand(Terminal terminal) : ICommand
{
    private readonly Argument<string> path = Options.File("CASE|DECK", "A case file or a MoorDyn deck.");
    private readonly Option<bool> converge = Options.Flag(
        "--converge",
        "Also simulate at the default mesh and step and at half of each, and compare."
    );
    private readonly Option<string> storm = Options.Text(
        "--env",
        "NAME",
        "The environment for --converge. Default: the first that run sweeps."
    );
    private readonly Option<string> motion = Options.Text(
        "--motion",
        "IN.csv",
        "Converge under this motion instead, as drive takes it."
    );
    private readonly CaseOptions overrides = new();
    private readonly TableFlags table = new(terminal);
    private readonly Output output = new(terminal);

    public Command Create(string name) =>
        Options.Command(
            name,
            "Show the system at rest: pretensions, stiffness, natural periods, RAOs, and the mesh and step.",
            [
                path,
                overrides.Depth,
                overrides.Law,
                overrides.Heading,
                overrides.Remove,
                converge,
                storm,
                motion,
                .. table.All,
                .. output.All,
            ],
            Run
        );

    private void Run(ParseResult parsed)
    {
        Destination destination = output.Open(parsed);
        CaseFile file = CaseReader.Read(parsed.GetRequiredValue(path), terminal.Warn);
        Case system = overrides.Apply(file.Case, parsed);
        double heading = double.DegreesToRadians(parsed.GetValue(overrides.Heading) ?? 0);
        var solving = new HullSolving(terminal);
        solving.Solve(system.Floater?.Ship is null ? [] : system.Storms.Select(one => new Scenario(system, one)));
        solving.Solve(system, heading);
        Section section = RestReport.Of(RestAnalysis.Run(new RestPlan(system, heading)));
        if (Converge(file with { Case = system }, parsed) is { } convergence)
        {
            MeshReport.AddConvergence(section, convergence);
        }

        destination.Show(section);
        if (system.Floater is not null && system.Storms.Count > 0)
        {
            terminal.Suggest("sweep its storms", "run", parsed.GetRequiredValue(path));
        }
    }

    private ConvergenceAnswer? Converge(CaseFile file, ParseResult parsed)
    {
        Case system = file.Case;
        if (parsed.GetValue(motion) is { } motionPath)
        {
            return ConvergenceAnalysis.UnderMotion(system, MotionTable.Read(motionPath, table.Read(parsed)));
        }

        if (!parsed.GetValue(converge))
        {
            return null;
        }

        if (system.Floater is null || system.Storms.Count == 0)
        {
            throw new InputException(
                "--converge: without a floater and an environment there is nothing to move the lines. "
                    + "Give a motion with --motion."
            );
        }

        var scenario = new Scenario(system, system.FindStorm(parsed.GetValue(storm) ?? file.DefaultStorms[0]));
        using var sweeper = new Sweeper(terminal);
        return ConvergenceAnalysis.InStorm(scenario, sweeper);
    }
}
