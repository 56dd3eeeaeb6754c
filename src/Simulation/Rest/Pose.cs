using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Simulation;

/// <summary>
/// Where the floater is: surge, sway and heave in m, then roll, pitch and yaw in rad, applied in that order about earth
/// axes.
/// </summary>
internal sealed class Pose(IReadOnlyList<double> values)
{
    public static Pose Zero { get; } = new(new double[6]);

    public Vector3D Origin => new(values[0], values[1], values[2]);

    /// <summary>rad.</summary>
    public double Yaw => values[5];

    public static Pose Yawed(double yaw) => new([0, 0, 0, 0, 0, yaw]);

    public static Pose Of(Vector<double> values) => new(values.ToArray());

    /// <summary>A point of the floater in earth axes.</summary>
    public Vector3D Place(Vector3D point) => Origin + Rotate(point);

    public Vector3D Rotate(Vector3D vector) =>
        values[3] == 0 && values[4] == 0 && values[5] == 0
            ? vector
            : Turn(Turn(Turn(vector, Vector3D.UnitX, values[3]), Vector3D.UnitY, values[4]), Vector3D.UnitZ, values[5]);

    /// <summary>
    /// The loads that do work on the six values, from a force in earth axes at a point of the floater.
    /// </summary>
    public Vector<double> Load(Vector3D force, Vector3D point)
    {
        Vector3D moment = Rotate(point).Cross(force);
        return Vector<double>.Build.Dense([
            force.X,
            force.Y,
            force.Z,
            moment.Dot(Rotate(Vector3D.UnitX)),
            moment.Dot(Turn(Vector3D.UnitY, Vector3D.UnitZ, values[5])),
            moment.Z,
        ]);
    }

    /// <summary>Rodrigues' formula.</summary>
    private static Vector3D Turn(Vector3D vector, Vector3D axis, double angle) =>
        vector * Math.Cos(angle)
        + axis.Cross(vector) * Math.Sin(angle)
        + axis * (axis.Dot(vector) * (1 - Math.Cos(angle)));
}
