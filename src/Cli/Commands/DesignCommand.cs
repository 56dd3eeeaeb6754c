using System.CommandLine;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Report;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal sealed class DesignCommand(Terminal terminal) : IStoredAnalysis
{
    private readonly Argument<string> path = Options.File("CASE", "A case file.");
    private readonly Option<string[]> names = Options.Repeated(
        "--env",
        "NAME",
        "The design weather; repeat it for more. Default: " + "the default environments with the code's return period."
    );
    private readonly Option<string[]> codes = Options.Repeated(
        "--code",
        "NAME[:CLASS]",
        $"One of {BuiltInCodes}. Default: iso-permanent, dnv and api, each in its strictest class."
    );
    private readonly Option<string> own = Options.Text(
        "--codes",
        "FILE.yaml",
        "Your own factors; init --example design-codes writes ours to start from."
    );
    private readonly DesignOptions design = new();
    private readonly CaseOptions overrides = new();
    private readonly SweepOptions sweep = new();
    private readonly Output output = new(terminal);

    public Command Create(string name) =>
        Options.Command(
            name,
            "Check a mooring against design codes, intact and damaged. " + "Exits with 1 if it fails.",
            [
                path,
                names,
                codes,
                own,
                .. design.All,
                overrides.Duration,
                overrides.Lines,
                overrides.Depth,
                overrides.Law,
                overrides.Heading,
                .. sweep.All,
                .. output.All,
            ],
            Run
        );

    public Section Answer(StoredAnalysis stored, ISimulator simulator)
    {
        DesignPlan plan = DesignCodes.ReadPlan(stored.Plan, stored.ReadCase());
        return DesignReport.Of(DesignAnalysis.Of(plan).AnswerFrom(stored.Results, simulator));
    }

    private int Run(ParseResult parsed)
    {
        Destination destination = output.Open(parsed);
        string source = parsed.GetRequiredValue(path);
        CaseFile file = CaseReader.Read(source, terminal.Warn).WithStorms(source);
        Case system = overrides.Apply(file.Case, parsed);
        var known = DesignCodes.Read(parsed.GetValue(own));
        DesignRule[] rules = [.. WantedCodes(known, parsed).Select(entry => DesignRule.Find(known.All, entry))];
        Storm[] storms = parsed.GetValue(names) is [_, ..] chosen
            ? [.. chosen.Select(system.FindStorm)]
            : InputException.Placed($"{source}: ", () =>
                DesignPlan.DesignWeather(file.DefaultStorms.Select(system.FindStorm), rules)
            );
        DesignPlan plan = design.Apply(new DesignPlan(system, [.. storms.Distinct()], rules), parsed);
        if (plan.Headings.Count > 0 && parsed.GetValue(overrides.Heading) is not null)
        {
            throw new InputException("--heading turns the weather to one heading, so it cannot go with a set of them.");
        }

        SweepOrder order = sweep.Read(parsed, file.StatedSeeds ?? DesignPlan.DefaultSeeds, source);
        DesignAnalysis.RequireCheckable(plan);
        using var stored = new FileSweep(terminal, order with { Stem = $"{order.Stem}-design" }, plan.Case);
        stored.AnalysisText = known.StoredText(plan);

        // The screen comes before the sweep, and needs the hull. A dry run solves none, and ends before it.
        if (order.IsDryRun && HullWork.For(plan.IntactScenarios).Length > 0)
        {
            return stored.Check(plan.IntactScenarios);
        }

        stored.Sweeper.Hulls.Solve(plan.IntactScenarios);
        return stored.Ask(DesignAnalysis.Of(plan), answer => destination.Show(DesignReport.Of(answer), answer.Passes));
    }

    private static string BuiltInCodes => string.Join(", ", DesignCodes.Read().All.Select(code => code.Name));

    private IEnumerable<string> WantedCodes(DesignCodes known, ParseResult parsed)
    {
        if (parsed.GetValue(codes) is [_, ..] given)
        {
            return given;
        }

        return parsed.GetValue(own) is null ? DesignPlan.UsualCodes : known.All.Select(code => code.Name);
    }
}
