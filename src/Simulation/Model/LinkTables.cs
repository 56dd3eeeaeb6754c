using MooringSim.Hydro;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>
/// Puts a scenario's lines into the table, with the <see cref="LinkEntry"/> that joins each to the floater.
/// </summary>
internal sealed class LinkTables
{
    private readonly TableBuilder table;
    private readonly Case system;
    private readonly SeaState sea;

    /// <summary>Hs, m.</summary>
    private readonly double highestWaves;
    private readonly Discretisation discretisation;
    private readonly StatisticsLayout statistics;
    private readonly Pose rest;
    private readonly Dictionary<double, int> powersBySlope = [];
    private readonly Dictionary<int, RestingMesh> restingLines = [];
    private readonly Dictionary<int, int> steps = [];
    private readonly List<WaveProbe> probes = [];

    /// <param name="model">As far as it is built: its meshes, its statics and the rows of its statistics.</param>
    public LinkTables(TableBuilder table, CoupledModel model)
    {
        this.table = table;
        discretisation = model.Discretisation;
        statistics = model.Statistics;
        rest = Pose.Of(model.Statics.Rest.Pose);
        system = model.Scenario.Case;
        sea = model.Scenario.Storm.Sea;
        highestWaves = HighestWaves(model.Scenario);

        int RowCount(LineMesh mesh) =>
            IsDynamic ? LineTables.RowCount(mesh) : FairleadRow.Station(mesh.Line.Sections.Count + 1);
        LineRows = [.. discretisation.Meshes.Select(mesh => table.ReserveRows(RowCount(mesh)))];
        foreach (int[] group in LineGroups.Of(system.Lines))
        {
            GroupTables entries = IsDynamic
                ? AddDynamic(group)
                : new([AddQuasiStatic(system.Lines[group.Single()])], Group: 0);
            table.Set(Link(group[0]) + LinkEntry.LeadsGroup, 1);
            table.Set(Link(group[0]) + LinkEntry.GroupEntry, entries.Group);
            foreach ((int place, int index) in group.Index())
            {
                table.Set(Link(index) + LinkEntry.LineEntry, entries.Lines[place]);
                table.Set(Link(index) + LinkEntry.NextInGroup, place + 1 < group.Length ? group[place + 1] : -1);
                SetLink(index, model.TransientSteps);
                AddSections(index);
            }
        }
    }

    public IReadOnlyList<int> LineRows { get; }

    public IReadOnlyList<WaveProbe> Probes => probes;

    private bool IsDynamic => system.Settings.LineModel == LineModel.Dynamic;

    public static int Link(int line) => FloaterEntry.Links + line * LinkEntry.Size;

    /// <summary>Of a dynamic line that is not removed.</summary>
    public RestingMesh AtRest(int line) => restingLines[line];

    /// <summary>A dynamic line's steps in one of the floater's.</summary>
    public int StepsOf(int line) => steps[line];

    public RestingGroup Resting(IReadOnlyList<LineMesh> meshes) =>
        new(meshes, fairlead => system.Mount.Place(rest, fairlead));

    /// <summary>For lines in this scenario's water.</summary>
    public LineTables TablesFor(LineStepping stepping)
    {
        bool feelsWaves = sea.Waves is not null && system.Settings.WavesOnLines;
        return new LineTables(
            table,
            system.Seabed,
            stepping,
            sea.CurrentAt,
            feelsWaves ? discretisation.FloaterStep : null
        );
    }

    private GroupTables AddDynamic(int[] group)
    {
        RestingGroup resting = Resting([.. group.Select(index => discretisation.Meshes[index])]);
        LineStepping stepping = discretisation.SteppingOf(resting);
        LineTables tables = TablesFor(stepping);
        foreach ((int index, RestingMesh line) in group.Zip(resting.Lines))
        {
            restingLines[index] = line;
            steps[index] = stepping.Steps;
        }

        GroupTables entries = tables.Add(resting, [.. group.Select(index => LineRows[index])]);
        probes.AddRange(tables.Probes);
        return entries;
    }

    /// <summary>
    /// Where seeds have weather of their own it is rounded up, so that their groups can share a catenary's grid.
    /// </summary>
    private static double HighestWaves(Scenario scenario)
    {
        const double Step = 16;
        return scenario.OwnSeas is { } seas
            ? Step * Math.Ceiling(seas.Values.Max(own => own.Sea.Waves!.TotalHeight) / Step)
            : scenario.Storm.Sea.Waves?.TotalHeight ?? 0;
    }

    private int AddQuasiStatic(MooringLine line)
    {
        double heightRange = 2 * highestWaves + 0.4 * line.Fairlead.Length + 0.02 * line.Length;
        return QuasiStaticTables.Add(table, line, system.Mount.Place(rest, line.Fairlead), system.Water, heightRange);
    }

    private void SetLink(int index, int transientSteps)
    {
        MooringLine line = system.Lines[index];
        int link = Link(index);
        table.Set(link + LinkEntry.HasFairlead, line.HasFairlead ? 1 : 0);
        table.Set(link + LinkEntry.Fairlead, line.Fairlead);
        table.Set(link + LinkEntry.RestArm, rest.Rotate(system.Mount.OnHull(rest, line.Fairlead)));
        table.Set(link + LinkEntry.LineRow, LineRows[index]);
        table.Set(link + LinkEntry.RecordRow, statistics.Lines[index]);
        table.Set(link + LinkEntry.IsQuasiStatic, IsDynamic ? 0 : 1);
        table.Set(link + LinkEntry.CanBreak, line.CanBreak ? 1 : 0);
        double steps = Math.Round(line.BreakTime / discretisation.FloaterStep ?? CoupledModel.MostSteps);
        table.Set(link + LinkEntry.BreakStep, Math.Max(1, transientSteps + steps));
    }

    private void AddSections(int index)
    {
        MooringLine line = system.Lines[index];
        int sections = table.Reserve(line.Sections.Count * SectionEntry.Size);
        int earlier = system.Lines.Take(index).Sum(other => other.Sections.Count);
        table.Set(Link(index) + LinkEntry.SectionEntries, sections);
        table.Set(Link(index) + LinkEntry.SectionRows, statistics.Sections[earlier]);
        foreach ((int place, LineSection section) in line.Sections.Index())
        {
            int entry = sections + place * SectionEntry.Size;
            table.Set(entry + SectionEntry.InverseStrength, 1 / (line.StrengthFactor * section.Type.BreakingLoad) ?? 0);
            if (section.Type.Fatigue is { } curve)
            {
                table.Set(Link(index) + LinkEntry.CountsCycles, 1);
                table.Set(entry + SectionEntry.StressScale, section.Type.StressPerNewton / curve.LargestRange);
                table.Set(entry + SectionEntry.CounterRow, statistics.Counters[earlier + place]);
                table.Set(entry + SectionEntry.PowersEntry, Powers(curve.Slope));
            }
        }
    }

    private int Powers(double slope)
    {
        if (!powersBySlope.TryGetValue(slope, out int entry))
        {
            double[] powers = CycleCounter.Powers(slope);
            entry = table.Reserve(powers.Length);
            table.Set(entry, powers);
            powersBySlope[slope] = entry;
        }

        return entry;
    }
}
