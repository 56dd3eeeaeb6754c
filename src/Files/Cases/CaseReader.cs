using MooringSim.Hydro;
using MooringSim.Lines;
using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>A case, with what its file says to sweep by default.</summary>
internal sealed record CaseFile(Case Case, IReadOnlyList<string> DefaultStorms, int? StatedSeeds = null)
{
    public int DefaultSeeds => StatedSeeds ?? 100;

    /// <summary>This file, if it has what a sweep needs.</summary>
    public CaseFile WithStorms(string source)
    {
        if (Case.Floater is null || Case.Storms.Count == 0)
        {
            throw NothingToSweep(source);
        }

        return this;
    }

    public static InputException NothingToSweep(string source) =>
        new(
            $"{source}: a sweep needs a case with a floater and environments. "
                + "Only check and drive work on a bare mooring."
        );
}

/// <summary>Turns a case file or a MoorDyn deck into a checked case in SI units.</summary>
internal static class CaseReader
{
    public static CaseFile Read(string path, Action<string> warn)
    {
        string text = ReadText(path);
        if (!DeckText.IsDeck(text))
        {
            return Read(YamlFile.Parse(path, text), warn);
        }

        Case mooring = DeckReader.Read(path, text, null, warn);
        WarnOfDoubts(path, mooring, warn);
        return new CaseFile(mooring, []);
    }

    /// <summary>A case that can be swept, which a deck alone cannot.</summary>
    public static Node Parse(string path)
    {
        string text = ReadText(path);

        if (DeckText.IsDeck(text))
        {
            throw CaseFile.NothingToSweep(path);
        }

        return YamlFile.Parse(path, text);
    }

    /// <summary>Of a file, or of the built-in case.</summary>
    public static string ReadText(string path)
    {
        string text = BuiltInCases.IsMidgard(path)
            ? BuiltInCases.Text("midgard")
            : TextFile.Read(path, YamlFile.MostBytes);
        ForeignFormats.Refuse(path, text);
        return text;
    }

    /// <summary>The case that a key of another file names.</summary>
    public static Node Parse(Node reference)
    {
        if (File.Exists(reference.PathValue))
        {
            return YamlFile.Read(reference.PathValue);
        }

        if (!reference.Is("midgard"))
        {
            throw reference.Error($"{reference.PathValue}: no such file.");
        }

        return BuiltInCases.Parse("midgard");
    }

    public static CaseFile Read(Node root, Action<string> warn)
    {
        if (root["format_version"] is { } version && Numbers.Plain(version.Text) > CaseShape.FormatVersion)
        {
            throw version.Error(
                $"this file is version {version.Text}, "
                    + $"and this program reads up to {CaseShape.FormatVersion}. Install a newer MooringSim."
            );
        }

        CaseKeys.Root.Check(root);
        Case system = Mooring(root, warn);
        Floater? floater = root["floater"] is { } hull ? FloaterReader.Read(hull, system.Water, warn) : null;
        Storm[] storms =
        [
            .. root.Items("environments").Select(node => WeatherReader.Read(node, floater, system.Water, warn)),
        ];
        Node simulation = root["simulation"] ?? root with { Children = [] };
        system = system with { Floater = floater, Storms = storms, Settings = ReadSettings(simulation) };
        if (floater is not null)
        {
            ShipReader.RequireFairleadsOnTurret(root.Required("floater"), system);
            root.Required("floater").Blame(system.Prepare);
        }

        WarnOfDoubts(root.File, system, warn);
        string[] defaults =
        [
            .. simulation.Items("environments").Select(name => name.Blame(() => system.FindStorm(name.Text).Name)),
        ];
        return new CaseFile(
            system,
            defaults.Length > 0 ? defaults : [.. storms.Select(storm => storm.Name)],
            (int?)simulation["seeds"]?.Value
        );
    }

    /// <summary>The water and the lines alone, which needs no hull files.</summary>
    public static Case Mooring(Node root, Action<string> warn)
    {
        Water water = CaseKeys.Water.Read(root.Required("water"), new Water(Depth: 0));
        Case? deck = null;
        if (root["moordyn_deck"] is { } file)
        {
            root.Exclude("together with moordyn_deck", "lines", "junctions");
            root["seabed"]
                ?.Exclude("together with moordyn_deck, whose anchors lie on its own seabed", "slope_deg", "grid");
            string text = file.Blame(() => TextFile.Read(file.PathValue, YamlFile.MostBytes));
            ForeignFormats.Refuse(file.PathValue, text);
            deck = DeckReader.Read(file.PathValue, text, water, warn);
        }

        Seabed seabed = SeabedReader.Read(root, deck?.Seabed ?? new Seabed(), water, warn);
        IReadOnlyList<MooringLine> lines = deck is null
            ? LinesReader.Read(root, water, seabed.Floor, warn)
            : LineTypesReader.Annotate(deck, root);

        // A floater moves about its own origin, whatever body its deck has.
        Vector3D reference = root["motion_reference_m"]?.Point
            ?? (root["floater"] is null ? deck?.ReferencePoint : null)
            ?? default;
        var system = new Case(YamlFile.NameOf(root), water, seabed, null, lines) { ReferencePoint = reference };
        return root["damage"] is { } damage ? ReadDamage(damage, system) : system;
    }

    private static void WarnOfDoubts(string path, Case system, Action<string> warn)
    {
        foreach (string doubt in Doubts.About(system))
        {
            warn(path.Length > 0 ? $"{path}: {doubt}" : doubt);
        }
    }

    private static Case ReadDamage(Node node, Case system)
    {
        foreach (Node name in node.Items("removed"))
        {
            system = name.Blame(() => system.Removing(system.FindLine(name.Text)));
        }

        foreach (Node time in node.Items("break_time_s"))
        {
            system = time.Blame(() => system.Breaking(system.FindLine(time.Key), time.Value));
        }

        // A line's own factor overrides the one for all.
        if (node["strength_factor"]?["*"] is { } common)
        {
            system = common.Blame(() => system.WithStrength(common.Value));
        }

        foreach (Node factor in node.Items("strength_factor").Where(factor => factor.Key != "*"))
        {
            system = factor.Blame(() => system.WithStrength(system.FindLine(factor.Key), factor.Value));
        }

        return system;
    }

    private static Settings ReadSettings(Node node) =>
        CaseKeys.SimulationKeys.Read(
            node,
            new Settings
            {
                LineModel = node["lines"]?.Is("quasi-static") == true ? LineModel.QuasiStatic : LineModel.Dynamic,
            }
        );
}
