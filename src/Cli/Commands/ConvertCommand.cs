using System.CommandLine;
using MooringSim.Files;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal sealed class ConvertCommand(Terminal terminal) : ICommand
{
    private readonly Argument<string> path = Options.File("CASE|DECK", "A case file or a MoorDyn deck.");
    private readonly Option<string> output = Options.Text(
        "--out",
        "FILE",
        "A name that ends in .yaml gets a case; any other, a MoorDyn version 2 deck.",
        isRequired: true
    );

    public Command Create(string name) =>
        Options.Command(name, "Turn a MoorDyn deck into a case, or a case's mooring into a deck.", [path, output], Run);

    private void Run(ParseResult parsed)
    {
        Case system = CaseReader.Read(parsed.GetRequiredValue(path), terminal.Warn).Case;
        string target = parsed.GetRequiredValue(output);
        OutputFile.RequireFree(target);
        OutputFile.WriteText(target, YamlFile.IsNamed(target) ? CaseKeys.Write(system) : Deck(system, target));
        terminal.Say($"Wrote {system.Lines.Count} lines to {target}.");
    }

    /// <summary>A seabed that is not level goes into a file beside the deck.</summary>
    private string Deck(Case system, string target)
    {
        string gridName =
            string.Concat(Path.GetFileNameWithoutExtension(target).Where(char.IsAsciiLetterOrDigit)) + "_seabed.txt";
        string deck = DeckWriter.Write(MeshedMooring.Of(system), terminal.Warn, gridName: gridName);
        if (DeckWriter.Grid(system) is { } grid)
        {
            string path = Path.Combine(Path.GetDirectoryName(target) ?? "", gridName);
            OutputFile.WriteText(path, DepthGridFile.Write(grid));
            terminal.Say($"Wrote the seabed to {path}.");
        }

        return deck;
    }
}
