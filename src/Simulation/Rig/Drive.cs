using MathNet.Numerics.Interpolation;
using MooringSim.Hydro;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>Imposed motion of the floater: rising times in s and, for each freedom, its values in m or rad.</summary>
internal sealed record Motion(double[] Times, IReadOnlyList<double[]> Freedoms)
{
    /// <summary>
    /// The pose at any time, by cubic splines. Their ends keep their acceleration, whose sudden loss would jolt a line.
    /// </summary>
    public Func<double, Pose> Smoothed()
    {
        const SplineBoundaryCondition End = SplineBoundaryCondition.ParabolicallyTerminated;
        CubicSpline[] splines =
        [
            .. Freedoms.Select(values => CubicSpline.InterpolateBoundariesSorted(Times, values, End, 0, End, 0)),
        ];
        return time => new Pose(Array.ConvertAll(splines, spline => spline.Interpolate(time)));
    }
}

/// <summary>
/// The tension in N at a line's upper end, at the times of a motion, and how its maximum moves on a finer mesh.
/// </summary>
internal sealed record DrivenTension(MooringLine Line, double[] Tensions, MeshChange? Change)
{
    /// <summary>Why the finer mesh could not be run, if it could not.</summary>
    public string? CheckFault { get; init; }
}

/// <summary>Tensions under imposed motion. Lines start at rest at the first position.</summary>
internal static class Drive
{
    /// <returns>For each line, the tension in N at the motion's times.</returns>
    public static double[][] Run(Case system, Motion motion, SeaState? sea = null, Scheme? scheme = null) =>
        [.. Run(system, motion, checksMesh: false, sea, scheme: scheme).Select(line => line.Tensions)];

    /// <param name="sea">Still water by default.</param>
    public static DrivenTension[] Run(
        Case system,
        Motion motion,
        bool checksMesh,
        SeaState? sea = null,
        int seed = 1,
        Scheme? scheme = null
    )
    {
        if (system.Lines.FirstOrDefault(line => line.CanBreak && !line.IsRemoved) is { } breaking)
        {
            throw new InputException(
                $"line {breaking.Name} is set to break, and lines break only in a sweep. Leave that out of damage."
            );
        }

        DrivenSea weather = sea is null ? DrivenSea.Still : Weather(system, motion, sea, seed);
        var discretisation = new Discretisation(system, sea: null, scheme);
        Func<double, Pose> poseAt = motion.Smoothed();
        Vector3D Track(Vector3D fairlead, double time)
        {
            Pose pose = poseAt(time);
            return system.ReferencePoint + pose.Place(system.Mount.OnHull(pose, fairlead) - system.ReferencePoint);
        }

        DrivenTension[] tensions =
        [
            .. system.Lines.Select(line => new DrivenTension(line, new double[motion.Times.Length], Change: null)),
        ];
        foreach (int[] group in LineGroups.Of(system.Lines))
        {
            var lines = new DrivenLines(
                discretisation.Scheme.MeshScale == 1
                    ? system
                    : system with
                    {
                        Settings = system.Settings with { LineStep = null },
                    },
                [.. group.Select(index => discretisation.Meshes[index])],
                discretisation.FloaterStep
            )
            {
                Weather = weather,
            };
            foreach (
                (int member, TensionHistory history) in lines.Follow(Track, motion.Times[0], motion.Times[^1]).Index()
            )
            {
                var driven = new DrivenTension(
                    system.Lines[group[member]],
                    Array.ConvertAll(motion.Times, history.At),
                    Change: null
                );
                tensions[group[member]] =
                    checksMesh && driven.Line.HasFairlead
                        ? Checked(driven, () => MeshCheck.Along(lines, member, Track, history))
                        : driven;
            }
        }

        return tensions;
    }

    private static DrivenTension Checked(DrivenTension driven, Func<MeshChange?> check)
    {
        try
        {
            return driven with { Change = check() };
        }
        catch (Exception exception) when (exception is SimulationException or InputException)
        {
            return driven with { CheckFault = exception.Message };
        }
    }

    private static DrivenSea Weather(Case system, Motion motion, SeaState sea, int seed)
    {
        sea.Waves?.RequireLasting(motion.Times[^1], "Shorten the motion.");

        // Without waves, the current rises in 20 s in 250 m of water, and in Froude scale for a model.
        double riseTime = sea.Waves?.PeakPeriod ?? 4 * Math.Sqrt(system.Water.Depth / system.Water.Gravity);
        double period = RandomSeries.PeriodFor(Math.Max(motion.Times[^1] - motion.Times[0], 50 * riseTime));
        return new DrivenSea(sea, seed, period, riseTime);
    }
}
