using System.CommandLine;
using MooringSim.Files;
using MooringSim.Hydro;
using MooringSim.Report;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal sealed class DriveCommand(Terminal terminal) : ICommand
{
    private readonly Argument<string> path = Options.File("CASE|DECK", "A case file or a MoorDyn deck.");
    private readonly Option<string> motionPath = Options.Text(
        "--motion",
        "IN.csv",
        "Columns time_s, x_m, y_m, z_m and, if wanted, roll_deg, pitch_deg, yaw_deg.",
        isRequired: true
    );
    private readonly Option<string> output = Options.Text(
        "--out",
        "OUT.csv",
        "Gets time_s and the tension at each fairlead in kN.",
        isRequired: true
    );
    private readonly Option<string> storm = Options.Text(
        "--env",
        "NAME",
        "An environment of the case, whose waves and current act on the lines. Default: still water."
    );
    private readonly Option<double?> seed = Options.Number(
        "--seed",
        "N",
        "Of that environment's random waves. Default: 1.",
        Shape.Whole(1, int.MaxValue)
    );
    private readonly TableFlags table = new(terminal);

    public Command Create(string name) =>
        Options.Command(
            name,
            "Move the floater along a given path, and write the fairlead tensions.",
            [path, motionPath, output, storm, seed, .. table.All],
            Run
        );

    private void Run(ParseResult parsed)
    {
        if (parsed.GetValue(seed) is not null && parsed.GetValue(storm) is null)
        {
            throw new InputException("--seed picks the random waves of an environment, so it needs --env.");
        }

        Case system = CaseReader.Read(parsed.GetRequiredValue(path), terminal.Warn).Case;
        if (parsed.GetValue(storm) is not null && system.Storms.Count == 0)
        {
            throw new InputException(
                "--env: this file has no environments. Put them in a case, which may name a deck as its moordyn_deck."
            );
        }

        SeaState? sea = parsed.GetValue(storm) is { } name ? system.FindStorm(name).Sea : null;
        Motion motion = MotionTable.Read(parsed.GetRequiredValue(motionPath), table.Read(parsed));
        string target = parsed.GetRequiredValue(output);
        OutputFile.RequireFree(target);
        new HullSolving(terminal).Solve(system);
        DrivenTension[] lines =
        [
            .. Drive
                .Run(system, motion, checksMesh: true, sea, (int)(parsed.GetValue(seed) ?? 1))
                .Where(driven => driven.Line.HasFairlead),
        ];
        OutputFile.WriteText(target, DriveReport.History(motion.Times, lines).ToCsv());
        terminal.Print(DriveReport.Of(lines));
    }
}
