using System.Runtime.CompilerServices;
using MathNet.Numerics.Interpolation;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>Imposed motion of the floater: rising times in s and, for each freedom, its values in m or rad.</summary>
internal sealed record Motion(double[] Times, IReadOnlyList<double[]> Freedoms);

/// <summary>Fairlead tensions under imposed motion, in still water. Lines start at rest at the first position.</summary>
internal static class Drive
{
    private const double MostSteps = 5e7;

    /// <returns>For each line, the tension in N at the motion's times.</returns>
    public static double[][] Run(Case system, Motion motion)
    {
        CubicSpline[] splines = [.. motion.Freedoms.Select(values => CubicSpline.InterpolateNaturalSorted(motion.Times, values))];
        Pose PoseAt(double time) => new([.. splines.Select(spline => spline.Interpolate(time))]);
        var discretisation = new Discretisation(system, system.Floater is null ? null : new Statics(system));
        var tensions = new double[system.Lines.Count][];
        foreach ((int index, LineMesh mesh) in discretisation.Meshes.Index())
        {
            tensions[index] = mesh.Line.IsRemoved ? new double[motion.Times.Length]
                : mesh.Line.CanBreak ? throw new InputException($"line {mesh.Line.Name} is set to break, and lines break only in a sweep. Leave that out of damage.")
                : Run(system, mesh, discretisation.FloaterStep, motion.Times, time => PoseAt(time).Place(mesh.Line.Fairlead));
        }

        return tensions;
    }

    private static double[] Run(Case system, LineMesh mesh, double floaterStep, double[] times, Func<double, Vector3D> fairleadAt)
    {
        // The line takes the steps that a sweep would. Between them the tension is interpolated.
        Vector3D start = fairleadAt(times[0]);
        LineStepping usual = LineStepping.Choose(mesh, start, floaterStep, system.Settings.LineStep);
        double interval = usual.Step;
        double stepCount = Math.Ceiling((times[^1] - times[0]) / interval - 1e-6);
        if (stepCount > MostSteps)
        {
            throw new InputException($"the motion lasts {times[^1] - times[0]:G4} s, which is more than {MostSteps:F0} steps of {interval:G3} s. Is its time in seconds?");
        }

        var table = new TableBuilder();
        LineTables.Add(table, mesh, start, system.Seabed, usual with { Steps = 1 }, _ => default);
        using var batch = new HostBatch<NativeLanes>(table.ToArray(), LineTables.RowCount(mesh));
        int tensionRow = FairleadRow.Station(mesh.Line.Sections.Count) + StationRow.Tension;
        var rows = new float[(tensionRow + 1) * batch.Width];
        var tensions = new double[Math.Max(2, (int)stepCount + 1)];
        for (int step = 0; step < tensions.Length; step++)
        {
            double time = times[0] + step * interval;
            (Vector3D before, Vector3D after) = (fairleadAt(time - 1e-3 * interval), fairleadAt(time + 1e-3 * interval));
            (Vector3D target, Vector3D velocity) = step == 0 ? default : ((before + after) * 0.5 - start, (after - before) * (500 / interval));
            foreach ((int row, double value) in new[] { target.X, target.Y, target.Z, velocity.X, velocity.Y, velocity.Z }.Index())
            {
                rows.AsSpan((FairleadRow.Target + row) * batch.Width, batch.Width).Fill((float)value);
            }

            batch.Write(0, rows);
            batch.Launch(new DrivenLine(step, step % usual.StepsPerRefresh == 0 ? 1 : 0), 1);
            batch.Read(0, rows);
            tensions[step] = rows[FairleadRow.Distress * batch.Width] < 1
                ? rows[tensionRow * batch.Width]
                : throw new SimulationException($"line {mesh.Line.Name} diverged at {time:G6} s. Check the motion there for a jump, and its units.");
        }

        double[] stepTimes = [.. tensions.Select((_, step) => times[0] + step * interval)];
        return [.. times.Select(time => Interpolation.Linear(stepTimes, tensions, time))];
    }

    private readonly struct DrivenLine(int step, int refreshes) : IKernel
    {
        [MethodImpl(Compile.Inline)]
        public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
            where T : struct, ILanes<T>
            where TRows : struct, IRows<T, TRows>
            where TTable : struct, ITable<TTable> => LineDynamics<T, TRows, TTable>.Advance(rows, table, step == 0, refreshes > 0);
    }
}
