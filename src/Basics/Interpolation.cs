namespace MooringSim.Basics;

internal static class Interpolation
{
    /// <summary>Straight lines between points with rising abscissae, held constant beyond both ends.</summary>
    public static double Linear(IReadOnlyList<double> abscissae, IReadOnlyList<double> values, double at)
    {
        (int index, double fraction) = Locate(abscissae, at);
        return fraction == 0 ? values[index] : values[index] + fraction * (values[index + 1] - values[index]);
    }

    /// <summary>The last abscissa at or below a value, and how far the value lies towards the next.</summary>
    public static (int Index, double Fraction) Locate(IReadOnlyList<double> abscissae, double at)
    {
        int lower = 0;
        int upper = abscissae.Count - 1;
        if (at <= abscissae[lower] || at >= abscissae[upper])
        {
            return (at <= abscissae[lower] ? lower : upper, 0);
        }

        while (upper - lower > 1)
        {
            int middle = (lower + upper) / 2;
            (lower, upper) = abscissae[middle] <= at ? (middle, upper) : (lower, middle);
        }

        return (lower, (at - abscissae[lower]) / (abscissae[upper] - abscissae[lower]));
    }
}
