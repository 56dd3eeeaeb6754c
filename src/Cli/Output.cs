using System.CommandLine;
using System.Text.Json.Nodes;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

/// <summary>The ways in which every analysis can hand over its findings.</summary>
internal sealed class Output(Terminal terminal)
{
    private readonly Option<bool> json = Options.Json();
    private readonly Option<string> report = Options.Text("--report", "FILE.html", "Also write the findings, with charts, as one HTML file.");

    public Option<string> Save { get; } = Options.Text("--save", "FOLDER", "Also save the charts as SVG and the tables as CSV and JSON.");

    public Symbol[] All => [json, report, Save];

    /// <summary>Checks where the findings will go, runs the analysis, and hands them over.</summary>
    public IReadOnlyList<Section> Show(ParseResult parsed, Func<IEnumerable<Section>> analysis)
    {
        RequireFree(parsed.GetValue(report), parsed.GetValue(Save));
        Section[] sections = [.. analysis()];
        if (parsed.GetValue(json))
        {
            // The first section's fields stay at the top, however many follow.
            JsonObject all = sections[0].Json;
            if (sections.Length > 1)
            {
                all["sections"] = new JsonArray([.. sections[1..].Select(section => section.Json)]);
            }

            terminal.Print(all);
        }
        else
        {
            terminal.Print(sections.SelectMany(section => section.Tables).Select(entry => entry.Table));
        }

        Write(sections[0].Title, sections, parsed.GetValue(report), parsed.GetValue(Save));
        return sections;
    }

    public int Succeed(ParseResult parsed, Func<Section> analysis)
    {
        Show(parsed, () => [analysis()]);
        return Program.Success;
    }

    /// <summary>For a check, whose verdict a script can take from the exit code.</summary>
    public int Judge(ParseResult parsed, Func<Section> analysis) => (bool)Show(parsed, () => [analysis()])[0].Json["passes"]! ? Program.Success : Program.Failure;

    /// <summary>A command that takes one file and nothing else.</summary>
    public static Command OfFile(Terminal terminal, string name, string description, string contents, Func<string, Section> analysis)
    {
        (Argument<string> path, Output output) = (Options.File("FILE", contents), new(terminal));
        return Options.Command(name, description, [path, .. output.All], parsed => output.Succeed(parsed, () => analysis(parsed.GetRequiredValue(path))));
    }

    public static void RequireFree(string? page, string? folder)
    {
        if (page is not null)
        {
            OutputFile.RequireFree(page);
        }

        if (folder is not null)
        {
            SavedFiles.RequireFree(folder);
        }
    }

    public void Write(string title, IReadOnlyList<Section> sections, string? page, string? folder)
    {
        sections.SelectMany(section => section.Warnings).Distinct().ToList().ForEach(terminal.Warn);
        if (folder is not null)
        {
            SavedFiles.Write(folder, sections);
            terminal.Say($"Charts and tables are in {folder}.");
        }

        if (page is not null)
        {
            OutputFile.WriteText(page, HtmlPage.Of(title, sections));
            terminal.Say($"The report is in {page}.");
        }
    }
}
