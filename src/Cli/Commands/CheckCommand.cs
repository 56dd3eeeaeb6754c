using System.CommandLine;
using MooringSim.Files;
using MooringSim.Report;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> path = Options.File("CASE|DECK", "A case file or a MoorDyn deck.");
        var overrides = new CaseOptions();
        Option<bool> json = Options.Json();
        return Options.Command("check", "Show the system at rest: pretensions, stiffness, natural periods, and the mesh and step.", [path, overrides.Depth, overrides.Law, json], parsed =>
        {
            Case system = overrides.Apply(CaseReader.Read(parsed.GetRequiredValue(path), terminal.Warn).Case, parsed);
            var findings = new RestFindings(system);
            if (parsed.GetValue(json))
            {
                terminal.Print(findings.ToJson());
            }
            else
            {
                terminal.Print(findings.Tables);
            }

            return Program.Success;
        });
    }
}
