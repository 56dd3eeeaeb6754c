using MooringSim.Hydro;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>A moored floater and the storms it must ride out. A bare mooring has no floater.</summary>
internal sealed record Case(string Name, Water Water, Seabed Seabed, Floater? Floater, IReadOnlyList<MooringLine> Lines)
{
    public IReadOnlyList<Storm> Storms { get; init; } = [];

    public Settings Settings { get; init; } = new();

    /// <summary>
    /// The point, in m, that an imposed motion moves and turns about: the origin, or a deck's coupled body.
    /// </summary>
    public Vector3D ReferencePoint { get; init; }

    /// <summary>In the order of the columns of a statistic by section. </summary>
    public IEnumerable<PlacedSection> Sections =>
        Lines.SelectMany(
            (line, index) => line.Sections.Select((section, place) => new PlacedSection(index, place + 1, section))
        );

    public FairleadMount Mount => new(Floater?.Ship?.Turret);

    /// <summary>Whether any line is missing or can break.</summary>
    public bool IsDamaged => Lines.Any(line => line.IsRemoved || line.CanBreak);

    /// <summary>The same case before any line was removed.</summary>
    public Case Intact => this with { Lines = [.. Lines.Select(line => line with { IsRemoved = false })] };

    /// <inheritdoc cref="PreparedCase.Of"/>
    public PreparedCase Prepare() => PreparedCase.Of(this);

    public IEnumerable<LineType> LineTypes =>
        Lines.SelectMany(line => line.Sections).Select(section => section.Type).DistinctBy(type => type.Name);

    /// <returns>The line's index.</returns>
    public int FindLine(string name) =>
        Spelling.Choose(Lines.Index(), line => line.Item.Name, name, "unknown line").Index;

    /// <summary>Each named environment once.</summary>
    public Scenario[] Scenarios(IEnumerable<string> names) =>
        [.. names.Select(FindStorm).DistinctBy(storm => storm.Name).Select(storm => new Scenario(this, storm))];

    public Storm FindStorm(string name) => Spelling.Choose(Storms, storm => storm.Name, name, "unknown environment");

    /// <summary>The same case with all its weather turned, so that the waves travel towards a heading in rad.</summary>
    public Case TurnedTo(double heading) =>
        this with
        {
            Storms = [.. Storms.Select(storm => storm with { Sea = storm.Sea.TurnedTo(heading) })],
        };
}

/// <summary>A section, with its line's index and its number from 1 at the anchor.</summary>
internal readonly record struct PlacedSection(int Line, int Number, LineSection Section);

/// <summary>What the case file calls an environment. The return period is in years.</summary>
internal sealed record Storm(string Name, SeaState Sea, double? ReturnPeriod = null);

internal enum LineModel
{
    Dynamic,
    QuasiStatic,
}

internal static class LineModels
{
    /// <summary>As cases, options and results files spell it.</summary>
    public static string Word(this LineModel model) => model == LineModel.Dynamic ? "dynamic" : "quasi-static";
}

/// <summary>How to simulate. Times are in s; whatever is absent is chosen automatically.</summary>
internal sealed record Settings
{
    public const double LongestDuration = 400_000;

    /// <summary>Over which statistics are taken, after the transient.</summary>
    public double Duration { get; init; } = 10_800;

    public LineModel LineModel { get; init; } = LineModel.Dynamic;

    /// <summary>If given, the maxima of whole blocks of this length are summarised too.</summary>
    public double? Block { get; init; }

    public double? Transient { get; init; }

    public double? FloaterStep { get; init; }

    public double? LineStep { get; init; }

    /// <summary>Divides the automatic segment lengths.</summary>
    public double MeshRefinement { get; init; } = 1;

    /// <summary>Whether dynamic lines feel the waves, and not only the current.</summary>
    public bool WavesOnLines { get; init; } = true;

    /// <summary>Whether each line's highest peaks are simulated again on a finer mesh.</summary>
    public bool RefinesPeaks { get; init; } = true;
}
