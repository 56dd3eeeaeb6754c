using System.CommandLine;
using MooringSim.Files;
using MooringSim.Simulation;

namespace MooringSim.Cli;

/// <summary>The options that change a case from the command line.</summary>
internal sealed class CaseOptions
{
    public Option<double?> Duration { get; } = Options.Number("--duration", "S", "Length of each storm after its transient, in seconds.", CaseShape.Duration);

    public Option<string> Lines { get; } = Options.Choice("--lines", "Lumped-mass lines, or catenaries with no inertia or drag.", "dynamic", "quasi-static");

    public Option<double?> Depth { get; } = Options.Number("--depth", "M", "Redraw the mooring for another water depth.", CaseShape.Depth);

    public Option<string> Law { get; } = Options.Choice("--depth-law", "How --depth redraws it. Default: fixed-anchors.", "fixed-anchors", "keep-pretension");

    public Option<double?> Heading { get; } = Options.Number("--heading", "DEG", "Turn the weather so that the waves travel this way, from +x towards +y.", CaseShape.Direction);

    public Option<string[]> Remove { get; } = Options.Repeated("--remove", "LINE", "A line that is missing from the start; repeat it for more.");

    public Option<string[]> Break { get; } = Options.Repeated("--break", "LINE=S", "A line that parts so many seconds into the storm.");

    public Option<double?> Strength { get; } = Options.Number("--strength-factor", "F", "Let every line part at F times its breaking load.", CaseShape.StrengthFactor);

    public Symbol[] All => [Duration, Lines, Depth, Law, Heading, Remove, Break, Strength];

    public Case Apply(Case system, ParseResult parsed)
    {
        if (parsed.GetValue(Depth) is { } depth)
        {
            system = DepthScaling.To(system, depth, parsed.GetValue(Law) == "keep-pretension" ? DepthLaw.KeepPretension : DepthLaw.FixedAnchors);
        }

        if (parsed.GetValue(Heading) is { } heading)
        {
            system = system with { Storms = [.. system.Storms.Select(storm => storm with { Sea = storm.Sea.TurnedTo(double.DegreesToRadians(heading)) })] };
        }

        system = (parsed.GetValue(Remove) ?? []).Aggregate(system, (damaged, name) => damaged.Removing(CaseReader.FindLine(damaged, name)));
        system = (parsed.GetValue(Break) ?? []).Aggregate(system, (damaged, entry) => entry.Split('=') is [string name, string time]
            ? damaged.Breaking(CaseReader.FindLine(damaged, name), Options.Value(Break.Name, time, Shape.NotNegative).Value)
            : throw new InputException($"--break: expected a line and a time, such as 5=600, but found {TextFile.Quote(entry)}."));
        if (parsed.GetValue(Strength) is { } factor)
        {
            system = Enumerable.Range(0, system.Lines.Count).Aggregate(system, (damaged, line) => damaged.WithStrength(line, factor));
        }

        return system with
        {
            Settings = system.Settings with
            {
                Duration = parsed.GetValue(Duration) ?? system.Settings.Duration,
                LineModel = parsed.GetValue(Lines) switch { null => system.Settings.LineModel, "dynamic" => LineModel.Dynamic, _ => LineModel.QuasiStatic },
            },
        };
    }
}
