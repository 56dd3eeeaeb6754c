using System.CommandLine;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Reliability;
using MooringSim.Report;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal sealed class RiskCommand(Terminal terminal) : IStoredAnalysis
{
    private const int MostDraws = 200_000;

    /// <summary>Shards split the rounds, not a range of seeds; this only bounds their number.</summary>
    private const int MostShards = 10_000;

    private readonly Argument<string> path = Options.File("CASE", "A case file, or midgard for the built-in case.");
    private readonly Option<string> climate = Options.Text(
        "--climate",
        "FILE",
        "The site's climate model (.yaml); contour fits one to a record.",
        isRequired: true
    );
    private readonly Option<string> environment = Options.Text(
        "--env",
        "NAME",
        "Gives the spectrum, and any wind, current and heading that the climate lacks. Default: the case's first."
    );
    private readonly Option<string> line = Options.Text(
        "--line",
        "NAME",
        "The line to follow. Default: any line at all."
    );
    private readonly Option<double?> draws = Options.Number(
        "--seeds",
        "N",
        "Time to simulate after the pilot, in storms. Default: until the precision is met, within a limit.",
        Shape.Whole(64, MostDraws)
    );
    private readonly Option<double?> precision = Options.Number(
        "--precision",
        "PERCENT",
        "Stop when the target's tension is known to ± this. Default: 1, and 12 in its probability. "
            + "--seeds is then the limit.",
        Shape.Between(0.05, 50)
    );
    private readonly Option<double?> target = Options.Number(
        "--target",
        "P",
        "The annual probability to aim at, and to find the safety factor for. Default: 1e-4.",
        Shape.Between(1e-6, 0.5)
    );
    private readonly Option<string> factors = Options.Text("--safety-factors", "S,S…", "Default: 1.1 to 3.");
    private readonly Option<double?> strengthScatter = Options.Number(
        "--strength-cov",
        "SHARE",
        "The strength's coefficient of variation, such as 0.05. Default: 0.",
        Shape.Between(0, 0.5)
    );
    private readonly Option<double?> modelScatter = Options.Number(
        "--model-cov",
        "SHARE",
        "That of a factor on the simulated tension, such as 0.1. Default: 0.",
        Shape.Between(0, 0.5)
    );
    private readonly Option<bool> wholeStorms = Options.Flag(
        "--whole-storms",
        "Simulate only ordinary whole storms, and no blocks of tilted waves. It is far slower."
    );
    private readonly Option<double?> stream = Options.Number(
        "--stream",
        "N",
        "Other random numbers, for an independent repeat. Default: 0.",
        Shape.Whole(0, RiskPlan.MostStreams)
    );
    private readonly CaseOptions overrides = new();
    private readonly SweepOptions sweep = new();
    private readonly Output output = new(terminal);

    public Command Create(string name)
    {
        Symbol[] ofPlan =
        [
            path,
            climate,
            environment,
            line,
            draws,
            precision,
            target,
            factors,
            strengthScatter,
            modelScatter,
            wholeStorms,
            stream,
        ];
        Symbol[] ofCase = [overrides.Lines, overrides.Depth, overrides.Law, overrides.Heading, overrides.Remove];
        return Options.Command(
            name,
            "The annual probability of line failure in a climate, simulated directly.",
            [.. ofPlan, .. ofCase, .. sweep.WithShards, .. output.All],
            Run
        );
    }

    public Section Answer(StoredAnalysis stored, ISimulator simulator) =>
        RiskReport.Of(new RiskAnswer(StoredRisk.In(stored.Results)!, stored.Results.Environments));

    /// <summary>A script must not take an answer for sound if failed seeds have moved it.</summary>
    public static int ExitCode(RiskAnswer answer) => answer.RestsOnFailures ? Program.Failure : Program.Success;

    private int Run(ParseResult parsed)
    {
        Destination destination = output.Open(parsed);
        string source = parsed.GetRequiredValue(path);
        SweepOrder order = sweep.Read(parsed, MostShards, source);
        RiskPlan plan = ReadPlan(source, order.Request.Shard, parsed);
        order = order with
        {
            Request = order.Request with { Seeds = [] },
            Source = $"{source} in {parsed.GetRequiredValue(climate)}",
            Stem = $"{order.Stem}-risk",
        };
        using var file = new FileSweep(terminal, order, plan.Case);
        Scenario[] corners = InputException.Placed($"{order.Source}: ", () => RiskAnalysis.Corners(plan));
        if (order.IsDryRun)
        {
            return file.Check(corners);
        }

        file.Sweeper.Prepare(corners);
        plan = plan.Resolved();
        terminal.Say(RiskReport.Sources(plan));
        file.Case = plan.Case;
        file.AnalysisText = StoredRisk.Write(plan);
        RiskAnswer? own = RiskAnalysis.Run(plan, file.Sweeper, terminal.Warn);
        terminal.Say($"Results are in {file.Path}.");
        if (own is null)
        {
            return Program.Success;
        }

        // An earlier run may have gone further, and a file has one answer.
        Results stored = ResultsReader.Read(file.Path!);
        var answer = new RiskAnswer(plan, stored.Environments);
        if (answer.Draws.Count != own.Draws.Count)
        {
            terminal.Say("The file holds more draws from an earlier run, and the answer is theirs.");
        }

        terminal.Warn(stored.Warnings);

        destination.Show(RiskReport.Of(answer));
        if (answer.Typical is { } draw)
        {
            // The rounds of another scatter have the same numbers.
            int holders = stored.Environments.Count(one => one.Seeds.Seeds.Any(seed => seed.Seed == draw.Weather.Seed));
            string[] group = holders > 1 ? ["--env", draw.Group.Name] : [];
            terminal.Suggest(
                "watch a storm of that size",
                ["replay", file.Path!, .. group, "--seed", $"{draw.Weather.Seed}"]
            );
        }

        return ExitCode(answer);
    }

    private RiskPlan ReadPlan(string source, Shard? shard, ParseResult parsed)
    {
        CaseFile file = CaseReader.Read(source, terminal.Warn).WithStorms(source);
        WaveClimate model = ReadClimate(parsed.GetRequiredValue(climate));
        if (model.Sectors.Count > 0 && parsed.GetValue(overrides.Heading) is not null)
        {
            throw new InputException("--heading: the climate has direction sectors, which give the headings.");
        }

        if (shard is not null && parsed.GetValue(precision) is not null)
        {
            throw new InputException("--precision cannot be judged from one shard. Give --seeds instead.");
        }

        Case system = overrides.Apply(file.Case, parsed);
        system = system with { Settings = system.Settings with { Duration = 3600 * model.StateHours, Block = null } };
        var usual = new RiskPlan(
            system,
            model,
            system.FindStorm(parsed.GetValue(environment) ?? file.DefaultStorms[0])
        );
        int? count = (int?)parsed.GetValue(draws);
        return usual with
        {
            Line = parsed.GetValue(line) is { } name ? system.FindLine(name) : null,
            Target = parsed.GetValue(target) ?? usual.Target,
            SafetyFactors = Options.Numbers(factors.Name, parsed.GetValue(factors), Shape.Above(0, 1e6))
                ?? usual.SafetyFactors,
            StrengthScatter = parsed.GetValue(strengthScatter) ?? 0,
            ModelScatter = parsed.GetValue(modelScatter) ?? 0,
            WantsWholeStorms = parsed.GetValue(wholeStorms),
            Stream = (int?)parsed.GetValue(stream) ?? 0,
            Effort = new RiskEffort
            {
                Storms = count,
                Precision = parsed.GetValue(precision) / 100,
                IsShard = shard is not null,
                Part = shard,
            },
        };
    }

    private static WaveClimate ReadClimate(string path) =>
        YamlFile.IsNamed(path)
            ? ClimateFile.Read(YamlFile.Read(path))
            : throw new InputException(
                $"{path}: expected a climate model (.yaml). To fit one to a record: "
                    + $"mooringsim contour {path} --out climate.yaml"
            );
}
