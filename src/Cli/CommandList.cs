using System.CommandLine;
using System.Text;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

/// <summary>A command is built only if it may be needed.</summary>
internal sealed record CommandEntry(string Name, Func<Terminal, ICommand> Build)
{
    public Command Create(Terminal terminal) => Build(terminal).Create(Name);
}

/// <summary>Every command and analysis, grouped by the task that it serves. The help, <c>report</c> and <c>submit</c>
/// all read this table.</summary>
internal static class CommandList
{
    public const string Purpose =
        "Time-domain mooring simulation over thousands of seeds, and the reliability analysis on top.";

    private static readonly OrderedDictionary<string, CommandEntry[]> Tasks = new()
    {
        ["Describe a mooring"] =
        [
            new("init", terminal => new InitCommand(terminal)),
            new("check", terminal => new CheckCommand(terminal)),
            new("hydro", terminal => new HydroCommand(terminal)),
            new("convert", terminal => new ConvertCommand(terminal)),
        ],
        ["Simulate storms"] =
        [
            new("run", terminal => new RunCommand(terminal)),
            new("study", terminal => new StudyCommand(terminal)),
            new("drive", terminal => new DriveCommand(terminal)),
        ],
        ["See what happened"] =
        [
            new("report", terminal => new ReportCommand(terminal)),
            new("replay", terminal => new ReplayCommand(terminal)),
        ],
        ["Find the annual risk"] =
        [
            new("risk", terminal => new RiskCommand(terminal)),
            new("contour", terminal => new ContourCommand(terminal)),
            new("fit", terminal => new FitCommand(terminal)),
            new("failure", terminal => new FailureCommand(terminal)),
        ],
        ["Check limit states"] =
        [
            new("design", terminal => new DesignCommand(terminal)),
            new("fatigue", Fatigue),
            new("rainflow", terminal => new RainflowCommand(terminal)),
            new("collapse", Collapse),
            new("calibrate", Calibrate),
            new("reliability", Reliability),
        ],
        ["Face hurricanes"] =
        [
            new("hurricane", Hurricane),
            new("breakaway", terminal => new BreakawayCommand(terminal)),
            new("evacuate", terminal => new EvacuateCommand(terminal)),
        ],
        ["Use more machines"] =
        [
            new("submit", terminal => new SubmitCommand(terminal)),
            new("merge", terminal => new MergeCommand(terminal)),
            new("devices", terminal => new DevicesCommand(terminal)),
        ],
    };

    public static IEnumerable<CommandEntry> All => Tasks.Values.SelectMany(entries => entries);

    public static CommandEntry? Find(string name) => All.FirstOrDefault(entry => entry.Name == name);

    public static string Help(Terminal terminal)
    {
        var help = new StringBuilder($"{Purpose}\n\nUsage: mooringsim COMMAND [options]\n");
        foreach ((string task, CommandEntry[] entries) in Tasks)
        {
            help.Append($"\n{task}:\n");
            foreach (CommandEntry entry in entries)
            {
                string firstSentence = entry.Create(terminal).Description!.Split(". ")[0].TrimEnd('.');
                help.Append($"  {entry.Name, -13}{firstSentence}.\n");
            }
        }

        return help.Append(
                "\nEvery command has --help, and --version gives the version. To begin: mooringsim run midgard\n"
            )
            .ToString();
    }

    private static PlanCommand<FatiguePlan, FatigueAnswer> Fatigue(Terminal terminal) =>
        new(
            terminal,
            "Fatigue life and reliability of every segment over a scatter diagram. Exits with 1 if it fails.",
            "A file that names a case and its scatter diagram.",
            FatigueReader.Keys,
            FatigueReader.Read,
            FatigueAnalysis.Of,
            FatigueReport.Of
        )
        {
            Passes = answer => answer.Passes,
        };

    private static PlanCommand<CollapsePlan, CollapseAnswer> Collapse(Terminal terminal) =>
        new(
            terminal,
            "The probability that a second line follows the first in the same storm.",
            "A file that names a case, two adjacent lines and the climate.",
            CollapseReader.Keys,
            (reference, _) => CollapseReader.Read(reference),
            CollapseAnalysis.Of,
            CollapseReport.Of
        )
        {
            ReadsTables = false,
        };

    private static PlanCommand<HurricanePlan, HurricaneAnswer> Hurricane(Terminal terminal) =>
        new(
            terminal,
            "The annual extreme tension and the risk of failure in hurricanes.",
            "A file that names a case, a line and the site's hurricanes.",
            HurricaneReader.Keys,
            HurricaneReader.Read,
            HurricaneAnalysis.Of,
            HurricaneReport.Of
        )
        {
            ChoosesSeeds = true,
            Extra = (
                Options.Number("--tension", "KN", "Also give the return period of this tension.", Shape.Positive),
                (plan, tension) => plan with { AskedTension = tension }
            ),
        };

    private static FileCommand Reliability(Terminal terminal) =>
        new(
            terminal,
            "The probability of your own limit state, by FORM, SORM and sampling.",
            "Random variables, their correlations and the margin.",
            path => LimitStateReport.Of(LimitStateAnalysis.Run(LimitStateReader.Read(path)))
        );

    private static FileCommand Calibrate(Terminal terminal)
    {
        Section Answer(string path)
        {
            CalibrationPlan plan = CalibrationReader.Read(path, terminal.Warn);
            using var sweeper = new Sweeper(terminal);
            return CalibrationReport.Of(
                plan.Name,
                plan.Strength is null ? null : StrengthCalibration.Run(plan.Strength),
                plan.Fatigue is null ? null : FatigueCalibration.Run(plan.Fatigue, sweeper)
            );
        }

        return new(
            terminal,
            "The safety factors that bring a set of designs closest to a target probability.",
            "The designs and the target.",
            Answer
        );
    }
}
