using System.Numerics;

namespace MooringSim.Hydro;

/// <summary>
/// Some quantities of a ship in waves from all round, at even steps of frequency. They are known at every 10°, and a
/// Fourier series carries them to every 2°, because straight lines would lose the phase along a long hull.
/// </summary>
internal sealed class HeadingGrid
{
    public const int Headings = 180;

    private const int KnownHeadings = 36;

    /// <summary>By heading, and then by frequency and quantity.</summary>
    private readonly Complex[][] values;
    private readonly int quantities;

    /// <param name="known">The quantities at each frequency, for waves towards a direction in the ship's axes.</param>
    public HeadingGrid(Func<double, IEnumerable<Complex[]>> known, int quantities)
    {
        this.quantities = quantities;
        Complex[][] rows =
        [
            .. Known.InParallel().Select(direction => known(direction).SelectMany(row => row).ToArray()),
        ];
        Complex[] Between(int heading)
        {
            var sum = new Complex[rows[0].Length];
            foreach ((double direction, Complex[] row) in Known.Zip(rows))
            {
                double weight = Cardinal(DirectionOf(heading) - direction);
                for (int index = 0; index < sum.Length; index++)
                {
                    sum[index] += weight * row[index];
                }
            }

            return sum;
        }

        values = [.. Enumerable.Range(0, Headings).InParallel().Select(Between)];
    }

    /// <summary>The directions that the hull must have data for, rad.</summary>
    public static IReadOnlyList<double> Known { get; } =
    [.. Enumerable.Range(0, KnownHeadings).Select(step => Math.Tau * step / KnownHeadings)];

    public static double DirectionOf(int heading) => Math.Tau * heading / Headings;

    /// <param name="direction">rad.</param>
    public Complex At(double direction, int frequency, int quantity)
    {
        (Complex[] before, Complex[] after, double fraction) = Around(direction);
        int index = frequency * quantities + quantity;
        return before[index] * (1 - fraction) + after[index] * fraction;
    }

    /// <summary>The sum over the frequencies of a real quantity, each times its weight.</summary>
    public double RealSum(double direction, ReadOnlySpan<double> weights, int quantity)
    {
        (Complex[] before, Complex[] after, double fraction) = Around(direction);
        double sum = 0;
        for (int frequency = 0; frequency < weights.Length; frequency++)
        {
            int index = frequency * quantities + quantity;
            sum += weights[frequency] * (before[index].Real * (1 - fraction) + after[index].Real * fraction);
        }

        return sum;
    }

    private (Complex[] Before, Complex[] After, double Fraction) Around(double direction)
    {
        double place = (direction / Math.Tau - Math.Floor(direction / Math.Tau)) * Headings;
        int before = (int)place;
        return (values[before % Headings], values[(before + 1) % Headings], place - before);
    }

    /// <summary>The Fourier series that is 1 at one known heading and 0 at the others.</summary>
    private static double Cardinal(double angle) =>
        Math.Abs(Math.Sin(angle / 2)) < 1e-9
            ? 1
            : Math.Sin(KnownHeadings * angle / 2) / (KnownHeadings * Math.Tan(angle / 2));
}
