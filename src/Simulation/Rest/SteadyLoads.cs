using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using MooringSim.Hydro;
using MooringSim.Lanes;

namespace MooringSim.Simulation;

/// <summary>
/// The mean loads of one sea on a ship that lies or moves slowly at any yaw. They come from the sweep's own kernels.
/// </summary>
internal sealed class SteadyLoads : IDisposable
{
    private readonly HostBatch<SingleLane> batch;
    private readonly HullTables hull;
    private readonly SeaState sea;
    private readonly WaveSpectrum? spectrum;
    private readonly ShipDrift? drift;
    private readonly Func<double, double[]>? meanDrift;
    private readonly double restYaw;

    /// <param name="drift">Of a sea that covers this one's frequencies; by default it is computed.</param>
    public SteadyLoads(Case system, RestingHull rest, SeaState sea, ShipDrift? drift = null)
    {
        this.sea = sea;
        restYaw = rest.Pose[5];
        if (sea.Waves is { } waves)
        {
            spectrum = new WaveSpectrum(waves);
            this.drift = drift ?? new ShipDrift(system.Floater!, rest, system.Water, waves, spectrum);
            meanDrift = this.drift.MeanIn(spectrum, sea.CurrentAt(0));
        }

        var steady = new SeaState(Waves: null, sea.Wind is null ? null : sea.Wind with { Gusts = false }, sea.Current);
        var table = new TableBuilder();
        hull = new HullTables(
            table,
            system.Floater!,
            rest,
            system.Water,
            steady,
            new SeriesPlan(SeedRow: 0, Period: 1, Step: 1)
        );

        // Slow motion radiates no waves.
        table.Set(hull.Entry + HullEntry.ModeCount, 0);
        batch = new HostBatch<SingleLane>(table.ToArray(), table.RowCount);
        hull.Weather.Prepare(batch, [steady]);
    }

    /// <param name="yaw">rad.</param>
    /// <param name="rates">Of the origin along the earth's x and y, and of the yaw; by default none.</param>
    /// <returns>The forces along the earth's x and y, and the moment about the origin.</returns>
    public Vector<double> At(double yaw, Vector<double>? rates = null)
    {
        var rows = new float[HullRow.Scratch];
        rows[HullRow.Displacement + 5] = (float)(yaw - restYaw);
        foreach ((int part, int freedom) in Freedoms.Horizontal.Index())
        {
            rows[HullRow.Velocity + freedom] = (float)(rates?[part] ?? 0);
        }

        batch.Write(hull.FirstRow, rows);
        batch.Launch(new FindLoads(hull.FirstRow, hull.Entry), 1);
        batch.Read(hull.FirstRow, rows);
        return Drift(yaw, rates)
            + Vector<double>.Build.Dense(3, part => rows[HullRow.Load + Freedoms.Horizontal[part]]);
    }

    public void Dispose() => batch.Dispose();

    private Vector<double> Drift(double yaw, Vector<double>? rates)
    {
        if (meanDrift is null)
        {
            return Vector<double>.Build.Dense(3);
        }

        Vector<double> load = Vector<double>.Build.Dense(meanDrift(yaw));
        if (rates is not null)
        {
            Matrix<double> damping = drift!.AtYaw(yaw, sea.CurrentAt(0)).Damping(spectrum!);
            load -=
                Matrix<double>.Build.DenseOfRowMajor(3, 2, WaveDrift.HorizontalTerms(damping)) * rates.SubVector(0, 2);
        }

        Vector3D force = Pose.Yawed(yaw).Rotate(new Vector3D(load[0], load[1], 0));
        return Vector<double>.Build.Dense([force.X, force.Y, load[2]]);
    }

    private readonly struct FindLoads(int row, int entry) : IKernel
    {
        [MethodImpl(Compile.Inline)]
        public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
            where T : struct, ILanes<T>
            where TRows : struct, IRows<T, TRows>
            where TTable : struct, ITable<TTable> =>
            HullLoads<T, TRows, TTable>.Compute(rows.Skip(row), table.Skip(entry), ramp: 1);
    }
}
