using MathNet.Numerics.LinearAlgebra;
using MooringSim.Hydro;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>
/// The moored floater in still water: its mass, where it rests, how stiff it is there, and its natural periods.
/// </summary>
internal sealed class Statics
{
    private const double LargestRestingTilt = 20 * Math.PI / 180;

    /// <summary>s. A turret has no stiffness in yaw, and a spring this weak stands in for none.</summary>
    private const double FreePeriod = 20_000;

    private readonly MooringSpread spread;
    private readonly bool isDamaged;
    private readonly bool hasTurret;
    private readonly Vector<double> weightAndBuoyancy;
    private readonly Vector<double> probe;

    /// <param name="meshes">As <see cref="MooringSpread"/> takes them.</param>
    /// <param name="start">A pose near that of rest, if one is known.</param>
    public Statics(Case system, IReadOnlyList<LineMesh>? meshes = null, Vector<double>? start = null)
    {
        Floater floater = system.Floater!;
        Water water = system.Water;
        spread = new MooringSpread(system, meshes);
        isDamaged = system.Lines.Any(line => line.IsRemoved);
        hasTurret = system.Mount.Turret is not null;
        IHull hull = floater.Hull(water);
        double size = Math.Cbrt(hull.Volume);
        probe = Vector<double>.Build.Dense(6, freedom => freedom < 3 ? 1e-4 * size : 1e-4);

        double displacementWeight = water.Density * water.Gravity * hull.Volume;
        Vector<double> buoyancy = Pose.Zero.Load(Vector3D.UnitZ * displacementWeight, hull.CentreOfBuoyancy);
        foreach (ConstantLoad load in floater.ConstantLoads)
        {
            buoyancy += Pose.Zero.Load(Vector3D.UnitZ * load.Force.Z, load.Point);
        }

        (Mass, CentreOfGravity) = floater.Mass is { } mass
            ? (mass, floater.CentreOfGravity)
            : Ballast(buoyancy + spread.Intact.Load(Vector<double>.Build.Dense(6)), floater.CentreOfGravity.Z, water);
        weightAndBuoyancy = buoyancy + Pose.Zero.Load(Vector3D.UnitZ * (-Mass * water.Gravity), CentreOfGravity);
        HullStiffness =
            WeightlessStiffness(floater, hull) + Freedoms.UprightForceStiffness(-Mass * water.Gravity, CentreOfGravity);
        RigidMass = MassMatrix(floater.RadiiOfGyration);

        // Heeling about the centre of flotation, which need not be the origin, leaves the displacement unchanged.
        double MetacentricHeight(int axis) =>
            (HullStiffness[axis, axis] - Math.Pow(HullStiffness[2, axis], 2) / HullStiffness[2, 2])
            / displacementWeight;
        MetacentricHeights = (MetacentricHeight(3), MetacentricHeight(4));
        Matrix<double> free = YawSpring(RigidMass[5, 5] * Math.Pow(Math.Tau / FreePeriod, 2));
        RequireStability(HullStiffness + free + MooringStiffness(Vector<double>.Build.Dense(6)));

        Vector<double> pose = Equilibrium(Vector<double>.Build.Dense(6), start ?? Vector<double>.Build.Dense(6));
        RequireUpright(pose, floater, hull, water);

        Stiffness = HullStiffness + free + MooringStiffness(pose);
        RequireStability(Stiffness);
        Rest = new RestingHull(
            hull,
            pose,
            weightAndBuoyancy - HullStiffness * pose,
            HullStiffness,
            Stiffness,
            RigidMass
        );
    }

    /// <summary>kg.</summary>
    public double Mass { get; }

    public Vector3D CentreOfGravity { get; }

    public Matrix<double> RigidMass { get; }

    /// <summary>From buoyancy and weight.</summary>
    public Matrix<double> HullStiffness { get; }

    /// <summary>From buoyancy, weight and the lines, at rest.</summary>
    public Matrix<double> Stiffness { get; }

    /// <summary>GM without the lines' help, m.</summary>
    public (double Roll, double Pitch) MetacentricHeights { get; }

    public RestingHull Rest { get; }

    /// <summary>
    /// Undamped, in s, of the mode that moves most in each freedom. A meshed hull is solved only for these.
    /// </summary>
    public IReadOnlyList<double> NaturalPeriods => field ??= FindPeriods();

    /// <summary>s. A turret ship's yaw has none in still water, and is passed over.</summary>
    public double LongestPeriod => NaturalPeriods.Where(double.IsFinite).Max();

    /// <summary>
    /// Where the floater settles under a steady load, by Newton's method with halved steps. A turret ship is held at
    /// zero yaw.
    /// </summary>
    public Vector<double> Equilibrium(Vector<double> steadyLoad, Vector<double> pose)
    {
        Matrix<double> held = HullStiffness + YawSpring(Math.Abs(HullStiffness[4, 4]));
        Vector<double> Residual(Vector<double> at) => steadyLoad + weightAndBuoyancy - held * at + spread.Load(at);
        for (int iteration = 0; iteration < 200; iteration++)
        {
            var stiffness = (held + MooringStiffness(pose)).LU();
            Vector<double> step = stiffness.Solve(Residual(pose));
            double size = step.PointwiseDivide(probe).InfinityNorm();
            if (!double.IsFinite(size) || size < 1e-4)
            {
                return double.IsFinite(size) ? pose + step : throw Unmoored();
            }

            double share = Math.Min(1, 2000 / size);
            while (
                share * size > 1e-3
                && stiffness.Solve(Residual(pose + share * step)).PointwiseDivide(probe).InfinityNorm() > size
            )
            {
                share /= 2;
            }

            pose += share * step;
        }

        throw Unmoored();
    }

    /// <summary>Of the lines alone.</summary>
    public Matrix<double> MooringStiffness(Vector<double> pose) => spread.Stiffness(pose, probe);

    /// <summary>From buoyancy and the constant loads.</summary>
    private static Matrix<double> WeightlessStiffness(Floater floater, IHull hull)
    {
        Matrix<double> stiffness = hull.HydrostaticStiffness.Clone();
        foreach (ConstantLoad load in floater.ConstantLoads)
        {
            stiffness += Freedoms.UprightForceStiffness(load.Force.Z, load.Point);
        }

        if (floater.Ship is not null)
        {
            // A ship's axes turn with it, so its yaw changes no load of buoyancy.
            stiffness.ClearColumn(5);
        }

        return stiffness;
    }

    private static (double Mass, Vector3D Centre) Ballast(Vector<double> lift, double height, Water water)
    {
        if (!(lift[2] > 0))
        {
            throw new InputException(
                "the lines pull down harder than the hull's buoyancy lifts. Check their lengths and the hull's size."
            );
        }

        return (lift[2] / water.Gravity, new Vector3D(-lift[4] / lift[2], lift[3] / lift[2], height));
    }

    private InputException Unmoored() =>
        new(
            "the lines do not hold the floater in a stable position. "
                + (
                    isDamaged
                        ? "To follow it as it drifts off, break the line at time 0 instead of removing it."
                        : "Check that they are taut enough and pull from all sides."
                )
        );

    private Matrix<double> YawSpring(double stiffness) =>
        Matrix<double>.Build.DenseOfDiagonalArray([0, 0, 0, 0, 0, hasTurret ? stiffness : 0]);

    private double[] FindPeriods()
    {
        double[] periods = [.. Enumerable.Range(0, 6).Select(NaturalPeriod)];
        if (hasTurret)
        {
            // Swinging round the turret has about as much sway as yaw, so either may have been given that mode.
            periods[1] = Math.Min(periods[1], periods[5]);
            periods[5] = double.PositiveInfinity;
        }

        return periods;
    }

    private void RequireStability(Matrix<double> stiffness)
    {
        double least = Math.Min(MetacentricHeights.Roll, MetacentricHeights.Pitch);
        Matrix<double> scaled = (stiffness + stiffness.Transpose()).MapIndexed(
            (row, column, value) => value * probe[row] * probe[column]
        );
        Vector<double> modes = scaled.Evd(Symmetricity.Symmetric).D.Diagonal();

        // Tendons can hold a hull upright that would capsize without them; a catenary mooring must not be trusted to.
        bool isTethered = stiffness[2, 2] > 2 * HullStiffness[2, 2];
        if (!(least > 0) && !(isTethered && modes.Minimum() > 0))
        {
            throw new InputException(
                $"the hull is unstable: GM is {MetacentricHeights.Roll:F2} m in roll and "
                    + $"{MetacentricHeights.Pitch:F2} m in pitch, and both must be positive. "
                    + "Lower centre_of_gravity_height_m, or widen the hull."
            );
        }

        if (Stiffness is not null && modes.Minimum() <= 1e-9 * modes.Maximum())
        {
            throw Unmoored();
        }
    }

    private void RequireUpright(Vector<double> pose, Floater floater, IHull hull, Water water)
    {
        Member[] columns = [.. floater.Members.Where(member => member.PiercesSurface)];
        bool Floats(Member column) =>
            Pose.Of(pose).Place(column.From).Z < 0 && Pose.Of(pose).Place(column.To).Z > -1e-3 * column.Length;
        if (
            double.Hypot(pose[3], pose[4]) > LargestRestingTilt
            || !columns.All(Floats)
            || (hull is not MemberHull && Math.Abs(pose[2]) > 0.15 * Math.Cbrt(hull.Volume))
        )
        {
            throw new InputException(
                $"the floater does not rest near its waterline: it heaves {pose[2]:F1} m and tilts "
                    + $"{double.RadiansToDegrees(double.Hypot(pose[3], pose[4])):F1}°. "
                    + $"Its mass is {Mass / 1000:F0} t and it displaces {water.Density * hull.Volume / 1000:F0} t. "
                    + (floater.Shape?.Source is null ? "" : "Is the mesh in m, with its waterline at z = 0? ")
                    + "Leave mass_t out to have it ballasted level."
            );
        }
    }

    private Matrix<double> MassMatrix(Vector3D radii) =>
        Mass
        * (
            Freedoms.Along(Vector3D.UnitX, CentreOfGravity)
            + Freedoms.Along(Vector3D.UnitY, CentreOfGravity)
            + Freedoms.Along(Vector3D.UnitZ, CentreOfGravity)
            + Matrix<double>.Build.DenseOfDiagonalArray([
                0,
                0,
                0,
                radii.X * radii.X,
                radii.Y * radii.Y,
                radii.Z * radii.Z,
            ])
        );

    /// <summary>Iterated, because the added mass may depend on the frequency.</summary>
    private double NaturalPeriod(int freedom)
    {
        double frequency = 0;
        for (int iteration = 0; iteration < 30; iteration++)
        {
            double next = NaturalFrequencies(RigidMass + Rest.Hull.AddedMass(frequency))[freedom];
            frequency = iteration < 2 ? next : (frequency + next) / 2;
        }

        return 2 * Math.PI / frequency;
    }

    private double[] NaturalFrequencies(Matrix<double> mass)
    {
        mass = (mass + mass.Transpose()) / 2;
        if (!(mass.Evd(Symmetricity.Symmetric).D.Diagonal().Minimum() > 0))
        {
            throw new InputException(
                "the hull's mass plus its added mass is negative, so its coefficients cannot be right. "
                    + "Look for panels inside the hull or just under the surface; hydro judges a mesh."
            );
        }

        Matrix<double> inverseRoot = mass.Cholesky().Factor.Inverse();
        var modes = (inverseRoot * ((Stiffness + Stiffness.Transpose()) / 2) * inverseRoot.Transpose()).Evd(
            Symmetricity.Symmetric
        );
        Matrix<double> shapes = inverseRoot.Transpose() * modes.EigenVectors;

        // Each mode goes to the freedom that holds most of its kinetic energy, the clearest matches first.
        var frequencies = new double[6];
        HashSet<int> taken = [];
        foreach (
            (int freedom, int mode, _) in shapes
                .PointwiseMultiply(mass * shapes)
                .EnumerateIndexed()
                .OrderByDescending(share => share.Item3)
        )
        {
            if (frequencies[freedom] == 0 && taken.Add(mode))
            {
                frequencies[freedom] = Math.Sqrt(modes.D[mode, mode]);
            }
        }

        return frequencies;
    }
}
