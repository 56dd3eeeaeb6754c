using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>Puts the finer meshes of a <see cref="RefinementPlan"/> into the table.</summary>
internal sealed class PeakTables
{
    /// <summary>A finer line settles for so many of its slowest swings.</summary>
    private const double SettlingSwings = 2;

    /// <summary>Its speeds then decay at this rate over that swing's period; 4π would be critical.</summary>
    private const double SettlingDamping = 6;

    private readonly TableBuilder table;
    private readonly Discretisation discretisation;
    private readonly SortedDictionary<int, RefinedLine> refined = [];
    private readonly List<WaveProbe> probes = [];

    public PeakTables(TableBuilder table, Scenario scenario, Discretisation discretisation, LinkTables links)
    {
        this.table = table;
        this.discretisation = discretisation;
        Settings settings = scenario.Case.Settings;
        (int transient, int samples) = CoupledModel.CountSteps(settings.Duration, discretisation);
        int steps = discretisation.Peaks.WindowSteps;
        Windows = new PeakWindows(
            steps,
            lacking: (steps - (transient + samples) % steps) % steps,
            firstSettled: transient / 2 + 1
        );
        FirstStoreRow = table.RowCount;
        foreach (int line in discretisation.Peaks.Lines)
        {
            Add(line, links);
        }

        StoreRows = table.RowCount - FirstStoreRow;
    }

    public PeakWindows Windows { get; }

    public IReadOnlyCollection<int> Lines => refined.Keys;

    public IReadOnlyList<WaveProbe> Probes => probes;

    public int FirstStoreRow { get; }

    public int StoreRows { get; }

    /// <summary>The mesh on which a line's maxima are found.</summary>
    public LineMesh MeshOfMaxima(int line) => refined.GetValueOrDefault(line)?.Mesh ?? discretisation.Meshes[line];

    public PeakStore LayoutOf(int line) => discretisation.Peaks.LayoutOf(discretisation.Meshes[line]);

    public int StoreRowOf(int line) => refined[line].StoreRow;

    /// <summary>Follows the sea, whose series each finer line needs a copy of.</summary>
    public void ReserveFineRows(int seriesRows)
    {
        foreach (RefinedLine line in refined.Values)
        {
            int rowCount = LineTables.RowCount(line.Mesh);
            table.Set(line.Entry + PeakEntry.FineRow, table.ReserveRows(rowCount + seriesRows));
            table.Set(line.Entry + PeakEntry.FineRowCount, rowCount);
            table.Set(line.Entry + PeakEntry.SeriesRows, seriesRows);
        }
    }

    /// <summary>
    /// The longest period, in s, of what a new mesh disturbs: the stretch of the whole line, and the sag of a hanging
    /// segment. Across a nearly slack line that sag is a fall, and takes no longer than one.
    /// </summary>
    private static double SlowestSwing(RestingMesh line)
    {
        IReadOnlyList<MeshSegment> segments = line.Mesh.Segments;
        double mass = line.Nodes.Sum(node => node.Lump.AxialMass);
        double compliance = segments.Sum(segment => 1 / segment.Stiffness);
        double Sag(MeshSegment segment, int index)
        {
            RestingNode upper = line.Nodes[index + 1];
            double tension = Math.Max(
                line.Filter.RestTensions[index],
                Math.Abs(segment.Type.SubmergedWeight(line.Mesh.Water)) * segment.Length
            );
            double massPerMetre = 2 * MeshNode.HalfOf(segment, line.Mesh.Water).NormalMass / segment.Length;
            return upper.Clearance > 0 && tension > 0 ? 2 * segment.Length * Math.Sqrt(massPerMetre / tension) : 0;
        }

        return Math.Max(2 * Math.Sqrt(mass * compliance), segments.Select(Sag).Max());
    }

    private void Add(int line, LinkTables links)
    {
        int parts = discretisation.Peaks.PartsOf(line);
        RestingMesh coarse = links.AtRest(line);
        RestingGroup group = links.Resting([coarse.Mesh.Split(parts)!]);
        RestingMesh fine = group.Lines[0];
        LineStepping stepping = discretisation.FinerSteppingOf(group);

        LineTables tables = links.TablesFor(stepping);
        int entry = table.Reserve(PeakEntry.Offsets + 3 * fine.Nodes.Count);
        int storeRow = table.ReserveRows(LayoutOf(line).Size);
        table.Set(LinkTables.Link(line) + LinkEntry.PeakEntry, entry);
        table.Set(entry + PeakEntry.StoreRow, storeRow);
        table.Set(entry + PeakEntry.FineEntry, tables.Add(fine));
        table.Set(entry + PeakEntry.Parts, parts);
        double swing = SlowestSwing(coarse);
        table.Set(
            entry + PeakEntry.SettlingSteps,
            Math.Ceiling(SettlingSwings * swing / RefinePeak.SettlingStages / stepping.Step)
        );
        table.Set(entry + PeakEntry.SpeedKept, Math.Exp(-SettlingDamping * stepping.Step / swing));
        foreach ((int index, RestingNode node) in fine.Nodes.Index())
        {
            Vector3D below = coarse.Nodes[index / parts].Place;
            Vector3D above = coarse.Nodes[(index + parts - 1) / parts].Place;
            Vector3D onSegment = below + (above - below) * ((double)(index % parts) / parts);
            table.Set(entry + PeakEntry.Offsets + 3 * index, onSegment - node.Place);
        }

        probes.AddRange(tables.Probes);
        refined[line] = new RefinedLine(fine.Mesh, entry, storeRow);
    }

    private sealed record RefinedLine(LineMesh Mesh, int Entry, int StoreRow);
}
