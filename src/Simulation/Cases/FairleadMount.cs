using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Simulation;

/// <summary>
/// How the fairleads sit on the floater: fixed, or on a turret that turns without friction and so keeps its bearing.
/// </summary>
internal sealed record FairleadMount(Vector3D? Turret)
{
    /// <summary>In the floater's axes.</summary>
    public Vector3D OnHull(Pose pose, Vector3D fairlead) =>
        Turret is { } axis ? axis + Pose.Yawed(-pose.Yaw).Rotate(fairlead - axis) : fairlead;

    /// <summary>In earth axes.</summary>
    public Vector3D Place(Pose pose, Vector3D fairlead) => pose.Place(OnHull(pose, fairlead));

    /// <inheritdoc cref="Pose.Load"/>
    public Vector<double> Load(Pose pose, Vector3D force, Vector3D fairlead)
    {
        Vector<double> load = pose.Load(force, OnHull(pose, fairlead));
        if (Turret is { } axis)
        {
            load[5] = pose.Load(force, axis with { Z = fairlead.Z })[5];
        }

        return load;
    }
}
