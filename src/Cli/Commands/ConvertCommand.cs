using System.CommandLine;
using MooringSim.Files;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal static class ConvertCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> path = Options.File("CASE|DECK", "A case file or a MoorDyn deck.");
        Option<string> output = Options.Text("--out", "FILE", "A name that ends in .yaml gets a case; any other, a MoorDyn version 2 deck.", isRequired: true);
        return Options.Command("convert", "Turn a MoorDyn deck into a case, or a case's mooring into a deck.", [path, output], parsed =>
        {
            (Case system, string target) = (CaseReader.Read(parsed.GetRequiredValue(path), terminal.Warn).Case, parsed.GetRequiredValue(output));
            OutputFile.WriteText(target, YamlFile.IsNamed(target) ? CaseWriter.Write(system) : DeckWriter.Write(system, terminal.Warn));
            terminal.Say($"Wrote {system.Lines.Count} lines to {target}.");
            return Program.Success;
        });
    }
}
