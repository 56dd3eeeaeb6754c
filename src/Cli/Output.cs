using System.CommandLine;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

/// <summary>The ways in which every analysis can hand over its findings.</summary>
internal sealed class Output(Terminal terminal)
{
    private readonly Option<bool> json = Options.Json();
    private readonly Option<string> report = Options.Text(
        "--report",
        "FILE.html",
        "Also write the findings, with charts, as one HTML file."
    );

    public Option<string> Save { get; } =
        Options.Text("--save", "FOLDER", "Also save the charts as SVG and the tables as CSV and JSON.");

    public Symbol[] All => [json, report, Save];

    /// <summary>Checks where the findings will go, before any work is spent on them.</summary>
    /// <param name="page">Instead of the one that <c>--report</c> names.</param>
    public Destination Open(ParseResult parsed, string? page = null)
    {
        var destination = new Destination(
            terminal,
            parsed.GetValue(json),
            page ?? parsed.GetValue(report),
            parsed.GetValue(Save)
        );
        destination.RequireFree();
        return destination;
    }
}

/// <summary>Where the findings of one command go.</summary>
internal sealed class Destination(Terminal terminal, bool isJson, string? page, string? folder)
{
    public void RequireFree()
    {
        if (page is not null)
        {
            OutputFile.RequireFree(page);
        }

        if (folder is not null)
        {
            OutputFile.RequireFreeFolder(folder);
        }
    }

    public void Show(params IReadOnlyList<Section> sections)
    {
        GatherWarnings(sections);
        if (isJson)
        {
            terminal.Print(Section.ToJson(sections));
        }
        else
        {
            terminal.Print(
                sections
                    .SelectMany(section => section.Tables)
                    .Where(entry => !entry.IsForPage)
                    .Select(entry => entry.Table)
            );
            terminal.Print(sections.Select(section => section.Lead).FirstOrDefault(lead => lead is not null));
        }

        Write(sections[0].Title, sections);
    }

    /// <returns>The exit code of a check.</returns>
    public int Show(Section section, bool passes)
    {
        Show(section);
        return passes ? Program.Success : Program.Failure;
    }

    /// <summary>Gives the warnings and writes the files, but prints no table.</summary>
    public void Write(string title, IReadOnlyList<Section> sections)
    {
        GatherWarnings(sections);
        terminal.Warn(sections.SelectMany(section => section.Warnings));
        if (folder is not null)
        {
            OutputFile.RequireFreeFolder(folder);
            Directory.CreateDirectory(folder);
            foreach (TextAttachment attachment in Attachments.Of(sections))
            {
                OutputFile.WriteText(Path.Combine(folder, attachment.Name), attachment.Text);
            }

            terminal.Say($"Charts and tables are in {folder}.");
        }

        if (page is not null)
        {
            OutputFile.WriteText(page, HtmlPage.Of(title, sections));
            terminal.Say($"The report is in {page}.");
        }
    }

    /// <summary>What the terminal has been warned of on the way belongs to the answer too.</summary>
    private void GatherWarnings(IReadOnlyList<Section> sections)
    {
        sections[0].Warn([.. terminal.Warnings.Except(sections.SelectMany(section => section.Warnings))]);
    }
}
