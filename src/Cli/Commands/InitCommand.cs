using System.CommandLine;
using System.Text.Json.Nodes;
using MooringSim.Files;

namespace MooringSim.Cli;

internal static class InitCommand
{
    private const string SchemaName = "mooringsim-case.schema.json";

    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string?>("FILE.yaml") { Description = "Default: the example's name.", Arity = ArgumentArity.ZeroOrOne };
        Option<string> example = Options.Choice("--example", "Default: starter.", BuiltInCases.Examples);
        example.HelpName = "NAME";
        example.Description += $" Others: {string.Join(", ", BuiltInCases.Examples.Except(["starter"]))}.";
        return Options.Command("init", "Write a commented example to start from, and for a case the schema that gives editors completion.", [path, example], parsed =>
        {
            string name = parsed.GetValue(example) ?? "starter";
            string target = parsed.GetValue(path) ?? $"{name}.yaml";
            string Beside(string file) => Path.Combine(Path.GetDirectoryName(target) ?? "", file);
            bool isCase = BuiltInCases.Parse(name)["water"] is not null;
            OutputFile.WriteText(target, (isCase ? $"# yaml-language-server: $schema={SchemaName}\n" : "") + BuiltInCases.Text(name));
            IEnumerable<(string File, string Text)> companions = isCase ? [(SchemaName, Schema())] : BuiltInCases.Companions(name).Select(other => ($"{other}.yaml", BuiltInCases.Text(other)));
            (string File, string Text)[] missing = [.. companions.Where(companion => !Path.Exists(Beside(companion.File)))];
            Array.ForEach(missing, companion => OutputFile.WriteText(Beside(companion.File), companion.Text));
            terminal.Say($"Wrote {string.Join(", ", missing.Select(companion => Beside(companion.File)).Prepend(target))}. Its first lines say how to run it.");
            return Program.Success;
        });
    }

    private static string Schema()
    {
        JsonObject schema = CaseShape.Root.Schema();
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "MooringSim case");
        return Table.Text(schema) + "\n";
    }
}
