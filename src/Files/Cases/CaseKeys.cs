using MooringSim.Lines;
using MooringSim.Simulation;
using static MooringSim.Files.CaseShape;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>
/// Every key of a case file. Written out, they are the resolved case, with every default spelt out. Equal text
/// means equal results.
/// </summary>
internal static class CaseKeys
{
    /// <summary>Only writing needs a case's own water.</summary>
    private static readonly Water AnyWater = new(Depth: 1);

    public static KeyTable<Water> Water { get; } =
        new KeyTable<Water>()
            .Key("depth_m!", Depth, "At the origin.")
            .Is(water => water.Depth)
            .Key("density_kg_m3", Between(500, 2000), "Default 1025.")
            .Is(water => water.Density)
            .Key("gravity_m_s2", Between(1, 30), "Default 9.80665.")
            .Is(water => water.Gravity);

    public static KeyTable<Settings> SimulationKeys { get; } =
        new KeyTable<Settings>()
            .Key("environments", List(Text, 1, 10_000), "Those that run sweeps without --env. Default: all.")
            .Key("seeds", Whole(1, MostSeeds), "How many run sweeps without --seeds. Default 100.")
            .Key("duration_s", Duration, "After the transient. Default 10800.")
            .Is(settings => settings.Duration)
            .Key("lines", Choice("dynamic", "quasi-static"), "The line model. Default dynamic.")
            .Writes(settings => settings.LineModel.Word())
            .Key(
                "block_s",
                Between(1, Settings.LongestDuration),
                "Also keep the mean and deviation of the maxima of blocks of this length."
            )
            .Is(settings => settings.Block)
            .Key(
                "transient_s",
                Between(0, Settings.LongestDuration),
                "Left out of the statistics. Default: four of the longest natural periods."
            )
            .Is(settings => settings.Transient)
            .Key("floater_step_s", Between(1e-5, 10), "Default: chosen.")
            .Is(settings => settings.FloaterStep)
            .Key("line_step_s", Between(1e-7, 10), "The longest step of any line. Default: chosen for each.")
            .Is(settings => settings.LineStep)
            .Key("mesh_refinement", Between(0.25, 16), "Divides the automatic segment lengths. Default 1.")
            .Is(settings => settings.MeshRefinement)
            .Key("waves_on_lines", Flag, "Whether dynamic lines feel the waves. Default true.")
            .Is(settings => settings.WavesOnLines)
            .Key("refine_peaks", Flag, "Whether the highest peaks are simulated again on a finer mesh. Default true.")
            .Is(settings => settings.RefinesPeaks);

    private static KeyTable<Case> Damage { get; } =
        new KeyTable<Case>()
            .Key("removed", List(Text, 1, MostLines), "Lines that are missing from the start.")
            .Writes(system => system.Lines.Where(line => line.IsRemoved).Select(line => line.Name))
            .Key(
                "break_time_s",
                Named(Between(0, Settings.LongestDuration), MostLines),
                "By line: when it parts, from the end of the transient."
            )
            .Writes(system => YamlMap.Of(system.Lines, line => line.Name, line => line.BreakTime))
            .Key(
                "strength_factor",
                Named(StrengthFactor, MostLines),
                "By line, or \"*\" for all others: it parts at this times its breaking load."
            )
            .Writes(system => YamlMap.Of(system.Lines, line => line.Name, line => line.StrengthFactor));

    private static KeyTable<Case> Table { get; } =
        new KeyTable<Case>()
            .Key("format_version", Whole(1, FormatVersion), "The version of this format. Default 1.")
            .Writes(system => FormatVersion)
            .Key("name", Text, "Default: the file's name.")
            .Writes(system => system.Name)
            .Key("water!", Water, "The site.")
            .Writes(system => Water.Write(system.Water))
            .Key("seabed", MooringKeys.Seabed, "What the lines lie on.")
            .Writes(system => MooringKeys.Seabed.Write(system.Seabed))
            .Key("floater", FloaterKeys.Floater, "Left out for a bare mooring, which only check and drive can use.")
            .Writes(system => FloaterKeys.Floater.Write(system.Floater))
            .Key("line_types", Named(MooringKeys.LineType(AnyWater), MostLines), "Chain, wire and rope, by name.")
            .Writes(system => YamlMap.Of(system.LineTypes, type => type.Name, MooringKeys.LineType(system.Water).Write))
            .Key(
                "junctions",
                Named(MooringKeys.Attachment, MostLines),
                "Free points where lines meet, by name, each with what hangs there."
            )
            .Writes(system =>
                YamlMap.Of(Junctions(system), one => one.Name, one => MooringKeys.Attachment.Write(one.Attachment))
            )
            .Key("lines", List(MooringKeys.Line(AnyWater), 1, MostLines), "The mooring.")
            .Writes(system => system.Lines.Select(MooringKeys.Line(system.Water).Write))
            .Key(
                "moordyn_deck",
                Text,
                "A deck to take the mooring from, instead of lines. "
                    + "Its line_types can be given a breaking load and a fatigue curve."
            )
            .Key(
                "motion_reference_m",
                Point,
                "The point that drive moves and turns about. Default: the origin, or a bare deck's coupled body."
            )
            .Writes(system => system.ReferencePoint == default ? null : system.ReferencePoint)
            .Key("damage", Damage, "Missing and breaking lines.")
            .Writes(system => Damage.Write(system))
            .Key("environments", Named(WeatherKeys.Environment, 10_000), "Storms, by name.")
            .Writes(system => YamlMap.Of(system.Storms, storm => storm.Name, WeatherKeys.Environment.Write))
            .Key("simulation", SimulationKeys, "How to simulate.")
            .Writes(system => SimulationKeys.Write(system.Settings));

    /// <summary>Checks a file, and gives its schema.</summary>
    public static Shape Root { get; } = Table;

    public static string Write(Case system) => Table.Write(system).ToString();

    private static IEnumerable<Junction> Junctions(Case system) =>
        system.Lines.SelectMany(line => line.Junctions).Distinct();
}
