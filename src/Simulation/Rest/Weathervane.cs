using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Simulation;

/// <summary>
/// The headings at which the weather has no moment about a ship's turret, and turns it back if it strays.
/// </summary>
internal static class Weathervane
{
    private const int Samples = 120;
    private const int Halvings = 12;
    private const double Step = Math.Tau / Samples;

    /// <summary>rad. A ship that starts exactly in an unstable balance would stay there.</summary>
    private const double Nudge = 2 * Math.PI / 180;

    /// <param name="heading">Of the weather, rad.</param>
    /// <returns>In rad, the one that holds the ship most firmly first. None in a calm.</returns>
    public static double[] Headings(SteadyLoads loads, Vector3D turret, double heading)
    {
        double Moment(double yaw) => AboutTurret(loads.At(yaw), turret, yaw);
        double YawOf(int sample) => heading + (sample + 0.5) * Step;
        double[] moments = [.. Enumerable.Range(0, Samples).Select(sample => Moment(YawOf(sample)))];
        double At(int sample) => moments[(sample + 2 * Samples) % Samples];

        // The work that it takes to turn the ship out of a balance, the easier way.
        double Firmness(int sample)
        {
            double behind = Enumerable
                .Range(0, Samples)
                .Select(step => At(sample - step))
                .TakeWhile(moment => moment > 0)
                .Sum();
            double ahead = Enumerable
                .Range(1, Samples)
                .Select(step => -At(sample + step))
                .TakeWhile(moment => moment >= 0)
                .Sum();
            return Math.Min(behind, ahead);
        }

        double Balance(int sample)
        {
            double yaw = YawOf(sample) + Step / 2;
            for (int halving = 2; halving <= Halvings; halving++)
            {
                yaw += Math.Sign(Moment(yaw)) * Step / (1 << halving);
            }

            // From −179° to 181°, so that rounding does not flip a ship that points along −x.
            return Math.IEEERemainder(yaw - Math.PI / 180, Math.Tau) + Math.PI / 180;
        }

        IEnumerable<int> crossings = Enumerable
            .Range(0, Samples)
            .Where(sample => At(sample) > 0 && At(sample + 1) <= 0);
        return [.. crossings.OrderByDescending(sample => Rounding.ToDigits(Firmness(sample), 3)).Select(Balance)];
    }

    /// <summary>
    /// The six displacements from rest with which a seed starts: swung round the turret, to near its mean heading.
    /// </summary>
    public static double[] Start(SteadyLoads loads, Vector3D turret, double heading, Vector<double> rest)
    {
        Vector<double> swung = rest.Clone();
        swung[5] = Headings(loads, turret, heading) is [double mean, ..] ? mean + Nudge : rest[5];
        Vector3D shift = Pose.Of(rest).Place(turret) - Pose.Of(swung).Place(turret);
        return [shift.X, shift.Y, 0, 0, 0, swung[5] - rest[5]];
    }

    /// <param name="load">As <see cref="SteadyLoads.At"/> gives it.</param>
    private static double AboutTurret(Vector<double> load, Vector3D turret, double yaw) =>
        load[2] - Pose.Yawed(yaw).Rotate(turret).Cross(new Vector3D(load[0], load[1], 0)).Z;
}
