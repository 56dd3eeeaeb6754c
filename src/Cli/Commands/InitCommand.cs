using System.CommandLine;
using System.Text.Json.Nodes;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

internal sealed class InitCommand(Terminal terminal) : ICommand
{
    private const string SchemaName = "mooringsim-case.schema.json";
    private const string UsualExample = "starter";
    private readonly Argument<string?> path = Options.OptionalFile("FILE.yaml", "Default: the example's name.");
    private readonly Option<string> example = ExampleOption();

    public Command Create(string name) =>
        Options.Command(
            name,
            "Write a commented example to start from, and for a case the schema that gives editors completion.",
            [path, example],
            Run
        );

    private void Run(ParseResult parsed)
    {
        string name = parsed.GetValue(example) ?? UsualExample;
        string target = parsed.GetValue(path) ?? $"{name}.yaml";
        bool isCase = BuiltInCases.Parse(name)["water"] is not null;
        string schemaLine = isCase ? $"# yaml-language-server: $schema={SchemaName}\n" : "";
        OutputFile.WriteText(target, schemaLine + BuiltInCases.Text(name));

        List<string> written = [target];
        foreach (TextAttachment companion in isCase ? [Schema()] : Companions(name))
        {
            string beside = Path.Combine(Path.GetDirectoryName(target) ?? "", companion.Name);
            if (!Path.Exists(beside))
            {
                OutputFile.WriteText(beside, companion.Text);
                written.Add(beside);
            }
        }

        terminal.Say($"Wrote {string.Join(", ", written)}. Its first lines say how to run it.");
    }

    private static Option<string> ExampleOption()
    {
        string others = string.Join(", ", BuiltInCases.Examples.Except([UsualExample]));
        Option<string> option = Options.Choice(
            "--example",
            $"Default: {UsualExample}. Others: {others}.",
            BuiltInCases.Examples
        );
        option.HelpName = "NAME";
        return option;
    }

    private static IEnumerable<TextAttachment> Companions(string name) =>
        BuiltInCases.Companions(name).Select(other => new TextAttachment($"{other}.yaml", BuiltInCases.Text(other)));

    private static TextAttachment Schema()
    {
        JsonObject schema = CaseKeys.Root.Schema();
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "MooringSim case");
        return new TextAttachment(SchemaName, Formats.Text(schema) + "\n");
    }
}
