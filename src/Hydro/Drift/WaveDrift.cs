using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Hydro;

/// <summary>
/// Potential drift in a current, by Aranha's formula: Q(ω, U) = (1 − 4ωU/g) Q(ω − ω²U/g), with U the floater's speed
/// through the water along the waves.
/// </summary>
/// <param name="still">The hull's drift without a current, by angular frequency and direction.</param>
internal sealed class WaveDrift(Func<double, double, double[]> still, double factor, Vector3D current, Water water)
{
    /// <summary>The formula is first order in ωU/g, and no wave can stem a current beyond a quarter.</summary>
    private const double LargestSpeedRatio = 0.25;

    /// <summary>
    /// The terms of a <see cref="Damping"/> that are not zero: the surge, sway and yaw rows of its first two columns.
    /// </summary>
    public static IEnumerable<double> HorizontalTerms(Matrix<double> damping) =>
        Freedoms.Horizontal.SelectMany(row => damping.Row(row, 0, 2));

    public double Factor => factor;

    /// <summary>See <see cref="IDrift.FollowsSimulatedMotion"/>.</summary>
    public bool CurrentShiftsFrequency { get; init; } = true;

    /// <summary>How the floater at rest meets a wave in the current.</summary>
    public Encounter Encounter(double frequency, double direction) => Encounter(frequency, direction, default);

    /// <summary>Surge, sway and yaw load per amplitude squared on the floater at rest.</summary>
    public double[] InCurrent(double frequency, double direction) => Moving(frequency, direction, default);

    /// <summary>Wave-drift damping: how the mean drift falls with the floater's surge and sway speed.</summary>
    public Matrix<double> Damping(WaveSpectrum spectrum)
    {
        double speed = 0.002 * water.Gravity / spectrum.HighestFrequency;
        Matrix<double> damping = Matrix<double>.Build.Dense(6, 6);
        foreach ((int column, Vector3D axis) in new[] { (0, Vector3D.UnitX), (1, Vector3D.UnitY) })
        {
            double[] Slope(double frequency, double direction)
            {
                double[] astern = Moving(frequency, direction, axis * -speed);
                double[] ahead = Moving(frequency, direction, axis * speed);
                double Part(int index) => (astern[index] - ahead[index]) / (2 * speed);
                return [Part(0), Part(1), Part(2)];
            }

            double[] slope = spectrum.MeanPerAmplitudeSquared(Slope);
            damping.SetColumn(column, [slope[0], slope[1], 0, 0, 0, slope[2]]);
        }

        return damping;
    }

    private Encounter Encounter(double frequency, double direction, Vector3D velocity)
    {
        double Ratio(Vector3D speed) =>
            Math.Clamp(
                frequency * speed.Dot(Vector3D.Towards(direction)) / water.Gravity,
                -LargestSpeedRatio,
                LargestSpeedRatio
            );
        double throughWater = Ratio(velocity - current);
        double shift = CurrentShiftsFrequency ? throughWater : Ratio(velocity);
        return new Encounter(frequency * (1 - shift), factor * (1 - 4 * throughWater));
    }

    private double[] Moving(double frequency, double direction, Vector3D velocity)
    {
        Encounter met = Encounter(frequency, direction, velocity);
        double[] loads = still(met.Frequency, direction);
        return [met.Gain * loads[0], met.Gain * loads[1], met.Gain * loads[2]];
    }
}

/// <summary>The frequency at which the still-water drift is to be taken, and what multiplies it.</summary>
internal readonly record struct Encounter(double Frequency, double Gain);
