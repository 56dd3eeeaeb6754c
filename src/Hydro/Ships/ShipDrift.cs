using System.Numerics;
using MathNet.Numerics;

namespace MooringSim.Hydro;

/// <summary>
/// A ship's mean wave drift at any yaw, in one sea. Loads are in the ship's axes and directions in the earth's, in rad.
/// </summary>
internal sealed class ShipDrift : IDrift
{
    private const int Frequencies = 160;

    /// <summary>The waves for which viscous damping is linearised: 30° off the bow.</summary>
    private const double UsualDirection = 5 * Math.PI / 6;

    private readonly Floater floater;
    private readonly Water water;
    private readonly double[] frequencies;
    private readonly HeadingGrid grid;

    /// <param name="spectrum">Covers every frequency that will be asked for.</param>
    public ShipDrift(Floater floater, RestingHull rest, Water water, Waves waves, WaveSpectrum spectrum)
    {
        this.floater = floater;
        this.water = water;
        Motion = new LinearMotion(floater, rest, water, new SeaState(waves.TurnedTo(UsualDirection)));
        IDrift hull = rest.Hull.DriftOf(() => Motion);
        FollowsSimulatedMotion = hull.FollowsSimulatedMotion;

        // A current shifts the frequencies by up to a quarter.
        frequencies = Generate.LinearSpaced(
            Frequencies * spectrum.Stretch,
            0.7 * Math.Tau * spectrum.LowestFrequency,
            1.3 * Math.Tau * spectrum.HighestFrequency
        );
        Complex[] Loads(double frequency, double direction) =>
            Array.ConvertAll(hull.Drift(frequency, direction), load => (Complex)load);
        grid = new HeadingGrid(
            direction => frequencies.Select(frequency => Loads(frequency, direction)),
            Freedoms.Horizontal.Count
        );
    }

    public LinearMotion Motion { get; }

    public bool FollowsSimulatedMotion { get; }

    /// <summary>Surge, sway or yaw load per amplitude squared, without a current.</summary>
    /// <param name="direction">In the ship's axes.</param>
    public double Still(double frequency, double direction, int part)
    {
        (int below, double fraction) = Basics.Interpolation.Locate(frequencies, frequency);
        return double.Lerp(
            grid.At(direction, below, part).Real,
            grid.At(direction, Math.Min(below + 1, frequencies.Length - 1), part).Real,
            fraction
        );
    }

    public WaveDrift AtYaw(double yaw, Vector3D current) =>
        new(
            (frequency, direction) =>
                [.. Enumerable.Range(0, 3).Select(part => Still(frequency, direction - yaw, part))],
            floater.DriftFactor,
            current,
            water
        )
        {
            CurrentShiftsFrequency = !FollowsSimulatedMotion,
        };

    /// <summary>
    /// The mean surge, sway and yaw load in a sea, by yaw. How the waves meet the current does not depend on the yaw,
    /// so each tabulated frequency's weight is found once.
    /// </summary>
    public Func<double, double[]> MeanIn(WaveSpectrum spectrum, Vector3D current)
    {
        WaveDrift inCurrent = AtYaw(0, current);
        Dictionary<double, double[]> weights = spectrum.Directions.ToDictionary(
            direction => direction,
            _ => new double[frequencies.Length + 1]
        );
        foreach (WavePoint wave in spectrum.Quadrature)
        {
            Encounter met = inCurrent.Encounter(wave.Frequency, wave.Direction);
            (int below, double fraction) = Basics.Interpolation.Locate(frequencies, met.Frequency);
            weights[wave.Direction][below] += wave.SquareAmplitude * met.Gain * (1 - fraction);
            weights[wave.Direction][below + 1] += wave.SquareAmplitude * met.Gain * fraction;
        }

        double Load(double yaw, int part) =>
            weights.Sum(own => grid.RealSum(own.Key - yaw, own.Value.AsSpan(..^1), part));
        return yaw => [Load(yaw, 0), Load(yaw, 1), Load(yaw, 2)];
    }

    /// <summary>
    /// As the ship has it when it faces the waves, in the earth's axes. It scales the drift of a seed with weather of
    /// its own.
    /// </summary>
    public double[] Drift(double frequency, double direction)
    {
        Vector3D force = Vector3D.Towards(direction) * -Still(frequency, Math.PI, 0);
        return [force.X, force.Y, 0];
    }

    public DriftMatrix? SlowDrift(double direction) => null;
}
