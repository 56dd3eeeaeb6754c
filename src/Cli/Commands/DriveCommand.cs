using System.CommandLine;
using MooringSim.Files;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal static class DriveCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> path = Options.File("CASE|DECK", "A case file or a MoorDyn deck.");
        Option<string> motionPath = Options.Text("--motion", "IN.csv", "Columns time_s, x_m, y_m, z_m and, if wanted, roll_deg, pitch_deg, yaw_deg.", isRequired: true);
        Option<string> output = Options.Text("--out", "OUT.csv", "Gets time_s and each line's fairlead tension in kN.", isRequired: true);
        return Options.Command("drive", "Move the floater along a given path in still water, and write the fairlead tensions.", [path, motionPath, output], parsed =>
        {
            Case system = CaseReader.Read(parsed.GetRequiredValue(path), terminal.Warn).Case;
            Motion motion = MotionTable.Read(parsed.GetRequiredValue(motionPath), terminal.Warn);
            OutputFile.RequireFree(parsed.GetRequiredValue(output));
            double[][] tensions = Drive.Run(system, motion);
            MotionTable.WriteTensions(parsed.GetRequiredValue(output), system, motion.Times, tensions);
            terminal.Print(Table.Of(
                "Fairlead tension, kN",
                system.Lines.Zip(tensions),
                ("name", "line", "", line => line.First.Name),
                ("first_kN", "at the start", Table.Force, line => line.Second[0] / 1000),
                ("minimum_kN", "minimum", Table.Force, line => line.Second.Min() / 1000),
                ("maximum_kN", "maximum", Table.Force, line => line.Second.Max() / 1000)));
            return Program.Success;
        });
    }
}
