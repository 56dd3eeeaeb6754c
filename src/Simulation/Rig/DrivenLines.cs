using System.Runtime.CompilerServices;
using MooringSim.Hydro;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>Where a fairlead, given in the floater's axes, is in the earth's at a time in s.</summary>
internal delegate Vector3D FairleadTrack(Vector3D fairlead, double time);

/// <summary>The weather round driven lines.</summary>
/// <param name="SeriesPeriod">s. With the seed, it says which random waves these are.</param>
/// <param name="RiseTime">
/// Waves and current rise from nothing over so many seconds, so that the lines are not kicked.
/// </param>
internal sealed record DrivenSea(SeaState Sea, int Seed, double SeriesPeriod, double RiseTime)
{
    public static DrivenSea Still { get; } = new(new SeaState(), Seed: 1, SeriesPeriod: 1, RiseTime: 1);
}

/// <summary>
/// One line, or all that junctions join, with the fairleads on a given track. They start at rest, and take the steps
/// that a sweep would.
/// </summary>
/// <param name="FloaterStep">s. The lines' steps divide it.</param>
internal sealed record DrivenLines(Case System, IReadOnlyList<LineMesh> Meshes, double FloaterStep)
{
    private const double MostSteps = 5e7;
    private const int SeedRow = 0;

    public DrivenSea Weather { get; init; } = DrivenSea.Still;

    public LineStepping Stepping(FairleadTrack track, double time) =>
        LineStepping.Choose(Resting(track, time), FloaterStep, System.Settings.LineStep);

    /// <returns>For each line, the tension at its upper end after every step.</returns>
    /// <exception cref="SimulationException">A line diverged.</exception>
    public TensionHistory[] Follow(FairleadTrack track, double from, double to)
    {
        RestingGroup resting = Resting(track, from);
        LineStepping stepping = LineStepping.Choose(resting, FloaterStep, System.Settings.LineStep);
        int steps = CountSteps(to - from, stepping.Step);
        double interval = stepping.Step * stepping.StepsPerRefresh;
        Waves? waves = System.Settings.WavesOnLines ? Weather.Sea.Waves : null;

        var table = new TableBuilder();
        table.ReserveRows(RandomSource.Rows);
        int[] rows = [.. Meshes.Select(mesh => table.ReserveRows(LineTables.RowCount(mesh)))];
        var tables = new LineTables(
            table,
            System.Seabed,
            stepping with
            {
                Steps = 1,
            },
            Weather.Sea.CurrentAt,
            waves is null ? null : interval
        );
        GroupTables entries = tables.Add(resting, rows);
        var place = new RigPlace(rows[0], entries.Lines[0], entries.Group);
        RandomSeries? series = waves is null ? null : AddWaves(table, waves, tables.Probes, interval);
        int seriesRow = table.ReserveRows(series?.SampleRows ?? 0);

        using var batch = new HostBatch<NativeLanes>(table.ToArray(), table.RowCount);
        batch.Write(SeedRow, RandomSource.SeedRows([.. Enumerable.Repeat(Weather.Seed, batch.Width)]));
        series?.Synthesise(batch, []);
        DrivenEnd[] ends =
        [
            .. Meshes.Zip(rows, (mesh, row) =>
                new DrivenEnd(
                    batch,
                    mesh.Line,
                    row,
                    track,
                    new TensionHistory(from, stepping.Step, new double[steps + 1])
                )
            ),
        ];
        for (int step = 0; step <= steps; step++)
        {
            double time = from + step * stepping.Step;
            double risen = Moment.Smoothed((time - from) / Weather.RiseTime);
            bool refreshes = step % stepping.StepsPerRefresh == 0;
            Array.ForEach(ends, end => end.Aim(step, risen));
            SeriesInstant sea = refreshes && series is not null ? series.At(time) : default;
            batch.Launch(new OneStep(place, new(sea, seriesRow, (float)risen), step, refreshes ? 1 : 0), 1);
            Array.ForEach(ends, end => end.Measure(step));
        }

        return [.. ends.Select(end => end.History)];
    }

    private static int CountSteps(double duration, double step)
    {
        double count = Math.Ceiling(duration / step - 1e-6);
        if (count > MostSteps)
        {
            throw new InputException(
                $"the motion lasts {duration:G4} s, which is more than {MostSteps:F0} steps of {step:G3} s. "
                    + "Is its time in seconds?"
            );
        }

        return Math.Max(1, (int)count);
    }

    private RestingGroup Resting(FairleadTrack track, double time) => new(Meshes, fairlead => track(fairlead, time));

    private RandomSeries AddWaves(TableBuilder table, Waves waves, IReadOnlyList<WaveProbe> probes, double interval)
    {
        var basis = new WaveBasis(new WaveBand(new WaveSpectrum(waves)));

        // The surface at the origin gives the sea a series even if no node lies within its reach.
        basis.Express([new WaveSignal((_, _) => 1, Tolerance: 1e-6 * waves.Height)]);
        ProbedWaves.Answer(table, probes, basis, System.Water, System.Mount.Turret ?? default, interval);
        try
        {
            return RandomSeries.OfWaves(table, SeedRow, basis, Weather.SeriesPeriod);
        }
        catch (SeriesTooLongException exception)
        {
            throw new InputException(
                $"the waves of so long a motion do not fit in memory; expected at most {exception.LongestPeriod:F0} s."
            );
        }
    }

    /// <param name="Row">Where the sample goes.</param>
    /// <param name="Ramp">How far the waves have risen, 0 to 1.</param>
    private readonly record struct SeaSample(SeriesInstant Waves, int Row, float Ramp);

    /// <param name="refreshes">1 if drag, tangents and waves are renewed in this step.</param>
    private readonly struct OneStep(RigPlace place, SeaSample sea, int step, int refreshes) : IKernel
    {
        public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
            where T : struct, ILanes<T>
            where TRows : struct, IRows<T, TRows>
            where TTable : struct, ITable<TTable>
        {
            if (refreshes > 0)
            {
                sea.Waves.Sample<T, TRows, TRows>(rows, rows.Skip(sea.Row), sea.Ramp, Turns.All);
                LineRig<T, TRows, TTable>.FeelWaves(rows, table, place, rows.Skip(sea.Row));
            }

            LineRig<T, TRows, TTable>.Advance(rows, table, place, step == 0, refreshes > 0);
        }
    }
}
