using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>Where a <see cref="StormTeam"/> finds its threads' work, and how it lays out the chip.</summary>
/// <param name="threadsEntry">The first of the table's pairs of a line and a segment, one for each thread.</param>
internal readonly struct StormPlaces(int threadsEntry, int stateRows, int hullRows, int mostSteps)
{
    /// <summary>How many threads share the hull's long sums.</summary>
    public const int Summers = TeamShape.Warp;

    public readonly int ThreadsEntry = threadsEntry;

    /// <summary>The chip has the floater's and the lines' rows first, and then the hull's.</summary>
    public readonly int StateRows = stateRows;
    public readonly int HullRows = hullRows;

    /// <summary>Of any line, in a step of the floater.</summary>
    public readonly int MostSteps = mostSteps;

    /// <summary>Six rows for each summer's part of the loads.</summary>
    public int Sums => StateRows + HullRows;

    public int Notes => Sums + 6 * Summers;
}

/// <summary>Gives each segment of a model a thread, for devices that have teams.</summary>
internal sealed class TeamTables
{
    public TeamTables(TableBuilder table, CoupledModel model)
    {
        Case system = model.Scenario.Case;
        int[] lines = [.. Enumerable.Range(0, system.Lines.Count).Where(line => !system.Lines[line].IsRemoved)];
        if (
            system.Settings.LineModel != LineModel.Dynamic
            || lines.Length == 0
            || system.Lines.Any(line => line.IsBranch)
        )
        {
            return;
        }

        List<double> pairs = [];
        foreach (int line in lines)
        {
            for (int segment = 0; segment < model.Discretisation.Meshes[line].Segments.Count; segment++)
            {
                pairs.AddRange(line, segment);
            }
        }

        int threads = TeamShape.WholeWarps(pairs.Count / 2);
        while (pairs.Count < 2 * threads)
        {
            pairs.AddRange(lines[0], Mesher.MostSegments);
        }

        int entry = table.Reserve(pairs.Count);
        table.Set(entry, pairs);
        int mostSteps = lines.Max(model.StepsOf);
        Places = new StormPlaces(entry, model.StateRows, model.Hull.RowCount, mostSteps);
        Storm = new TeamShape(Items: 1, threads, Places.Notes + SegmentNotes.Rows * threads);
        Peaks = PeakShape(model);
        PeakLinesEntry = table.Reserve(model.Peaks.Lines.Count);
        table.Set(PeakLinesEntry, model.Peaks.Lines.Select(line => (double)line));
    }

    public StormPlaces Places { get; }

    /// <summary>Absent for lines that teams cannot step: quasi-static ones, and branches.</summary>
    public TeamShape? Storm { get; }

    /// <summary>Of a <see cref="PeakTeam"/>.</summary>
    public TeamShape? Peaks { get; }

    public int PeakLinesEntry { get; }

    private static TeamShape? PeakShape(CoupledModel model)
    {
        LineMesh[] meshes = [.. model.Peaks.Lines.Select(model.Peaks.MeshOfMaxima)];
        if (meshes.Length == 0)
        {
            return null;
        }

        int threads = TeamShape.WholeWarps(meshes.Max(mesh => mesh.Segments.Count));
        int rows = meshes.Max(LineTables.RowCount) + (model.Hull.Waves?.SampleRows ?? 0);
        return new TeamShape(meshes.Length, threads, rows + SegmentNotes.Rows * threads);
    }
}
