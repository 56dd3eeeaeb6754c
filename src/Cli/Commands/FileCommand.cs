using System.CommandLine;
using MooringSim.Report;

namespace MooringSim.Cli;

/// <summary>
/// An analysis of one file that stores no sweep and has no options. It is a row of <see cref="CommandList"/>.
/// </summary>
/// <param name="contents">What the file holds, for the help.</param>
/// <param name="answer">Takes the file's path.</param>
internal sealed class FileCommand(Terminal terminal, string description, string contents, Func<string, Section> answer)
    : ICommand
{
    private readonly Argument<string> path = Options.File("FILE", contents);
    private readonly Output output = new(terminal);

    public Command Create(string name) =>
        Options.Command(name, description, [path, .. output.All], parsed =>
            output.Open(parsed).Show(answer(parsed.GetRequiredValue(path)))
        );
}
