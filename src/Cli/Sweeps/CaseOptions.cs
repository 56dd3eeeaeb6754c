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

    public Symbol[] All => [Duration, Lines, Depth, Law, Heading];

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
