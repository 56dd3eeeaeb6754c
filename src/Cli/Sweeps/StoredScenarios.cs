using System.CommandLine;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Simulation;

namespace MooringSim.Cli;

/// <summary>Makes a seed of a results file ready to be simulated again.</summary>
internal sealed class StoredScenarios(Terminal terminal)
{
    public Option<string> Folder { get; } =
        Options.Text(
            "--case-folder",
            "FOLDER",
            "Where the case lay, if it names a mesh or other files. Default: the results file's folder."
        );

    public string FolderOf(string source, ParseResult parsed) =>
        parsed.GetValue(Folder) ?? Path.GetDirectoryName(source) ?? "";

    public Scenario ScenarioOf(Results results, SeedChoice choice, string folder)
    {
        Scenario scenario;
        try
        {
            scenario = StoredCase.ScenarioOf(choice.Environment, folder);
        }
        catch (InputException exception) when (exception.Message.Contains("no such", StringComparison.Ordinal))
        {
            throw new InputException($"{exception.Message} If the case's files lie elsewhere, give {Folder.Name}.");
        }

        if (results.ProgramVersion != Results.ThisVersion)
        {
            terminal.Say(
                $"MooringSim {results.ProgramVersion} wrote this file, and this is {Results.ThisVersion}, "
                    + "so the seed may come out differently."
            );
        }

        new HullSolving(terminal).Solve([scenario]);
        return scenario;
    }
}
