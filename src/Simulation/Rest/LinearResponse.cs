using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MooringSim.Hydro;

namespace MooringSim.Simulation;

/// <summary>
/// The floater's motion in a small regular wave, solved in the frequency domain. Lines are springs, and drag is left
/// out.
/// </summary>
internal static class LinearResponse
{
    /// <returns>m and rad per metre of wave amplitude, as complex amplitudes.</returns>
    public static Complex[] At(Statics statics, Floater floater, double frequency, double direction)
    {
        IHull hull = statics.Rest.Hull;
        Matrix<Complex> impedance =
            (statics.Stiffness - frequency * frequency * (statics.RigidMass + hull.AddedMass(frequency))).ToComplex()
            + new Complex(0, frequency) * (floater.Damping(statics.Rest) + hull.Damping(frequency)).ToComplex();
        return
        [
            .. impedance.Solve(
                MathNet.Numerics.LinearAlgebra.Vector<Complex>.Build.Dense(hull.Excitation(frequency, direction))
            ),
        ];
    }
}
