using MathNet.Numerics.LinearAlgebra;
using MooringSim.Hydro;
using Complex = System.Numerics.Complex;

namespace MooringSim.Simulation;

/// <summary>Where a ship lies on average in one sea, and whether small slow motions about that die out.</summary>
/// <param name="Yaw">rad. Absent for a turret ship that the weather holds at no heading.</param>
/// <param name="Offset">Of the turret, or else of the origin, from its place in the case, m.</param>
/// <param name="Mode">
/// The eigenvalue of the least stable motion in surge, sway and yaw, 1/s. The lines' drag is left out.
/// </param>
/// <param name="OtherYaws">At which the weather would also hold it, rad.</param>
internal sealed record ShipBalance(double? Yaw, double Offset, Complex Mode, IReadOnlyList<double> OtherYaws)
{
    /// <summary>1/s. Slower growth is rounding, or takes days.</summary>
    private const double LeastGrowth = 1e-6;

    private const int MostRounds = 40;

    // The half-steps of the central differences: rad, m/s and rad/s.
    private const double YawProbe = 0.01;
    private static readonly double[] RateProbes = [2e-3, 2e-3, 2e-5];

    /// <summary>Whether a small swing about the mean heading grows.</summary>
    public bool Flutters => Mode.Real > LeastGrowth;

    /// <summary>
    /// False too if the weather holds it at several headings, since it then strays from the one between them.
    /// </summary>
    public bool IsStable => !Flutters && OtherYaws.Count == 0;

    /// <summary>Of that motion, s; absent if it does not swing.</summary>
    public double? Period => Mode.Imaginary == 0 ? null : Math.Tau / Math.Abs(Mode.Imaginary);

    public static ShipBalance Of(Case system, Statics statics, SeaState sea)
    {
        using var loads = new SteadyLoads(system, statics.Rest, sea);
        if (system.Mount.Turret is not { } turret)
        {
            Vector<double> held = SpreadPose(loads, statics);
            Matrix<double> stiffness = Horizontal(statics.MooringStiffness(held));
            return new ShipBalance(
                held[5],
                double.Hypot(held[0], held[1]),
                LeastStable(loads, statics, stiffness, pivot: default, held[5]),
                []
            );
        }

        double[] yaws = Weathervane.Headings(loads, turret, sea.Heading);
        double yaw = yaws.FirstOrDefault();
        Vector<double> load = loads.At(yaw);

        // The lines do not know the heading, so the ship may be held at none while they take the load.
        Vector<double> pose = statics.Equilibrium(
            Vector<double>.Build.Dense(new Vector3D(load[0], load[1], 0).LoadAt(turret)),
            statics.Rest.Pose
        );
        Matrix<double> lines = statics.MooringStiffness(pose).SubMatrix(0, 2, 0, 2).Resize(3, 3);
        double offset = (Pose.Of(pose).Place(turret) - turret).HorizontalLength;
        return new ShipBalance(
            yaws.Length == 0 ? null : yaw,
            offset,
            LeastStable(loads, statics, lines, turret, yaw),
            [.. yaws.Skip(1)]
        );
    }

    private static Matrix<double> Horizontal(Matrix<double> matrix) =>
        Matrix<double>.Build.Dense(3, 3, (row, column) =>
            matrix[Freedoms.Horizontal[row], Freedoms.Horizontal[column]]
        );

    /// <summary>The load depends on the yaw, and the yaw on the load. Half steps keep that from swinging.</summary>
    private static Vector<double> SpreadPose(SteadyLoads loads, Statics statics)
    {
        Vector<double> pose = statics.Rest.Pose;
        double yaw = pose[5];
        for (int round = 0; round < MostRounds && (round == 0 || Math.Abs(pose[5] - yaw) > 1e-4); round++)
        {
            yaw = (yaw + pose[5]) / 2;
            Vector<double> load = loads.At(yaw);
            pose = statics.Equilibrium(Vector<double>.Build.Dense([load[0], load[1], 0, 0, 0, load[2]]), pose);
        }

        return pose;
    }

    /// <summary>The freedoms are the pivot's x and y, and the yaw.</summary>
    private static Complex LeastStable(
        SteadyLoads loads,
        Statics statics,
        Matrix<double> lines,
        Vector3D pivot,
        double yaw
    )
    {
        // Takes those freedoms' rates to the origin's.
        Matrix<double> ToOrigin(double at)
        {
            Vector3D arm = Pose.Yawed(at).Rotate(pivot);
            return Matrix<double>.Build.DenseOfRowMajor(3, 3, [1, 0, arm.Y, 0, 1, -arm.X, 0, 0, 1]);
        }

        Vector<double> Load(double at, Vector<double>? rates) =>
            ToOrigin(at).TransposeThisAndMultiply(loads.At(at, rates is null ? null : ToOrigin(at) * rates));

        (double sine, double cosine) = Math.SinCos(yaw);
        Matrix<double> toShip =
            Matrix<double>.Build.DenseOfRowMajor(3, 3, [cosine, sine, 0, -sine, cosine, 0, 0, 0, 1]) * ToOrigin(yaw);
        Matrix<double> mass =
            toShip.Transpose() * Horizontal(statics.RigidMass + statics.Rest.Hull.AddedMass(0)) * toShip;
        Matrix<double> stiffness = lines.Clone();
        stiffness.SetColumn(
            2,
            lines.Column(2) + (Load(yaw - YawProbe, null) - Load(yaw + YawProbe, null)) / (2 * YawProbe)
        );
        Vector<double> Damping(double probe, int freedom)
        {
            Vector<double> rates = Vector<double>.Build.Dense(3, index => index == freedom ? probe : 0);
            return (Load(yaw, -rates) - Load(yaw, rates)) / (2 * probe);
        }

        Matrix<double> damping = Matrix<double>.Build.DenseOfColumnVectors(RateProbes.Select(Damping));
        Matrix<double> equations = Matrix<double>.Build.DenseOfMatrixArray(
            new[,]
            {
                { Matrix<double>.Build.Dense(3, 3), Matrix<double>.Build.DenseIdentity(3) },
                { -mass.Solve(stiffness), -mass.Solve(damping) },
            }
        );
        return equations.Evd().EigenValues.MaxBy(value => value.Real);
    }
}
