using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Hydro;

/// <summary>
/// The potential-flow description of a hull, about the origin of the floater's axes. Loads are in the order
/// surge, sway, heave, roll, pitch, yaw, in SI units; frequencies are in rad/s and directions in rad.
/// </summary>
internal interface IHull
{
    /// <summary>Displaced volume, m³.</summary>
    double Volume { get; }

    /// <summary>Only x and y are used: the height is already in <see cref="HydrostaticStiffness"/>.</summary>
    Vector3D CentreOfBuoyancy { get; }

    /// <summary>From buoyancy alone, without the floater's weight.</summary>
    Matrix<double> HydrostaticStiffness { get; }

    /// <summary>The frequency may be infinite.</summary>
    Matrix<double> AddedMass(double frequency);

    /// <summary>From the waves that the hull radiates.</summary>
    Matrix<double> Damping(double frequency);

    /// <summary>
    /// What the time domain adds to the added mass at infinite frequency; none if that mass holds at every frequency.
    /// </summary>
    RadiationFit? Memory { get; }

    /// <summary>Why these waves cannot be simulated, if they cannot.</summary>
    /// <param name="directions">Of the waves, in the hull's axes.</param>
    string? DescribeMissingData(WaveSpectrum waves, IReadOnlyList<double> directions);

    /// <summary>First-order load per wave amplitude, for an elevation Re e^(iωt) at the origin.</summary>
    Complex[] Excitation(double frequency, double direction);

    /// <param name="motion">Built only for a hull whose drift is computed from its motion.</param>
    IDrift DriftOf(Func<LinearMotion> motion);
}
