using MooringSim.Hydro;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>Which lines of a storm have their highest peaks simulated again, and on what meshes.</summary>
internal sealed class RefinementPlan
{
    /// <summary>The mesh of a windward line in the coupled run, as a share of the usual number of segments.</summary>
    public const double WindwardDensity = 0.6;

    /// <summary>
    /// In wave periods. The finer line starts one window before the peak's own.
    /// </summary>
    private const double WindowLength = 0.5;

    /// <summary>The cosine of the largest angle between a windward line and the weather.</summary>
    private const double LeastAlignment = 0.6;

    /// <summary>For each seed. A system that would need more keeps the maxima of its usual mesh.</summary>
    private const int MostRows = 1 << 20;

    private readonly Dictionary<int, int> parts = [];

    /// <param name="meshes">The usual ones.</param>
    /// <param name="step">The floater's, s.</param>
    /// <param name="transient">s.</param>
    /// <param name="wanted">The lines whose maxima are asked for.</param>
    public RefinementPlan(
        Case system,
        SeaState? sea,
        IReadOnlyList<LineMesh> meshes,
        double step,
        double transient,
        Shortcuts shortcuts,
        IEnumerable<int> wanted
    )
    {
        double window = WindowLength * (sea?.Waves?.PeakPeriod ?? 0);
        WindowSteps = (int)
            Math.Clamp(Math.Round(window / step), 1, MostRows / PeakStore.Candidates / PeakStore.PathSize);

        // The maxima of blocks are never refined, and the storm's must be the highest of them.
        if (
            window == 0
            || shortcuts == Shortcuts.None
            || system.Settings is not { RefinesPeaks: true, LineModel: LineModel.Dynamic, Block: null }
        )
        {
            return;
        }

        int[] lines = [.. wanted.Where(line => CanRefine(meshes[line]))];
        if (lines.Sum(line => (long)LayoutOf(meshes[line]).Size + 2 * LineTables.RowCount(meshes[line])) > MostRows)
        {
            return;
        }

        // A damaged mooring swings far from its usual offset, and a window too near the start cannot be refined.
        bool mayCoarsen = shortcuts == Shortcuts.CoarseWindwardLines && !system.IsDamaged && transient >= 5 * window;
        foreach (int line in lines)
        {
            parts[line] =
                mayCoarsen && IsPlainSteel(system.Lines[line]) && IsWindward(system.Lines[line], sea!) ? 3 : 2;
        }
    }

    /// <summary>Of the floater.</summary>
    public int WindowSteps { get; }

    public IReadOnlyCollection<int> Lines => parts.Keys;

    /// <summary>Into how many each segment of the coupled run is cut.</summary>
    public int PartsOf(int line) => parts[line];

    /// <summary>The weather pulls such a line taut, and then few segments give its motion and its variance.</summary>
    public bool IsCoarsened(int line) => parts.GetValueOrDefault(line) > 2;

    public PeakStore LayoutOf(LineMesh mesh) => new(mesh.Line.Sections.Count, mesh.Segments.Count, WindowSteps);

    /// <summary>A break is decided as the storm passes, and a branch does not follow a fairlead alone.</summary>
    private static bool CanRefine(LineMesh mesh) =>
        mesh.Line is { IsBranch: false, IsRemoved: false, CanBreak: false }
        && 3 * mesh.Segments.Count <= Mesher.MostSegments;

    /// <summary>
    /// Fatigue needs every cycle, rope rings on a coarse mesh, and segments that the user counted stay.
    /// </summary>
    private static bool IsPlainSteel(MooringLine line) =>
        line.Sections.All(section => section is { Segments: null, Type: { IsFibre: false, Fatigue: null } })
        && line.Sections.All(section => section.Attachment == Attachment.None);

    private static bool IsWindward(MooringLine line, SeaState sea)
    {
        Vector3D inwards = (line.Fairlead - line.Anchor) with { Z = 0 };
        double?[] directions = [sea.Waves!.Direction, sea.Wind?.Direction, sea.Current?.Direction];
        return directions
            .OfType<double>()
            .All(direction => inwards.Dot(Vector3D.Towards(direction)) > LeastAlignment * inwards.Length);
    }
}
