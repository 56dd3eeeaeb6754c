using MathNet.Numerics.LinearAlgebra;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>The static load of all the lines on a floater that is held at some pose.</summary>
/// <param name="meshes">One for each line. Without them the lines are smooth.</param>
internal sealed class MooringSpread(Case system, IReadOnlyList<LineMesh>? meshes = null)
{
    private readonly HangingMooring mooring = new(system.Lines, system.Water, meshes);

    /// <summary>The same mooring before any line was removed.</summary>
    public MooringSpread Intact => new(system.Intact, meshes);

    /// <returns>Null for a line that is removed.</returns>
    public HangingLine?[] Lines(Vector<double> pose) =>
        mooring.At(fairlead => system.Mount.Place(Pose.Of(pose), fairlead));

    /// <summary>On the floater, so zero for a line that ends at a junction.</summary>
    public IEnumerable<Vector3D> Pulls(Vector<double> pose) =>
        system.Lines.Zip(Lines(pose), (line, hanging) =>
            line.HasFairlead && hanging is not null ? hanging.FairleadForce : default
        );

    public Vector<double> Load(Vector<double> pose) =>
        Pulls(pose)
            .Zip(system.Lines, (force, line) => system.Mount.Load(Pose.Of(pose), force, line.Fairlead))
            .Aggregate((sum, load) => sum + load);

    /// <param name="probe">The half-steps of the central differences.</param>
    public Matrix<double> Stiffness(Vector<double> pose, Vector<double> probe)
    {
        Matrix<double> stiffness = Matrix<double>.Build.Dense(6, 6);
        for (int freedom = 0; freedom < 6; freedom++)
        {
            Vector<double> step = Vector<double>.Build.Dense(6);
            step[freedom] = probe[freedom];
            stiffness.SetColumn(freedom, (Load(pose - step) - Load(pose + step)) / (2 * probe[freedom]));
        }

        return stiffness;
    }
}
