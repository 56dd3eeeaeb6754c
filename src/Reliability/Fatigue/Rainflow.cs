namespace MooringSim.Reliability;

/// <summary>Rainflow counting as in ASTM E1049, with what is left over counted as half cycles.</summary>
internal static class Rainflow
{
    public static IEnumerable<(double Range, double Cycles)> Count(IEnumerable<double> series)
    {
        List<double> stack = [];
        foreach (double point in TurningPoints(series))
        {
            stack.Add(point);
            while (stack.Count >= 3 && Math.Abs(stack[^2] - stack[^3]) is var range && Math.Abs(stack[^1] - stack[^2]) >= range)
            {
                bool holdsStart = stack.Count == 3;
                yield return (range, holdsStart ? 0.5 : 1);
                stack.RemoveRange(stack.Count - 3, holdsStart ? 1 : 2);
            }
        }

        for (int index = 1; index < stack.Count; index++)
        {
            yield return (Math.Abs(stack[index] - stack[index - 1]), 0.5);
        }
    }

    /// <summary>The sum over the cycles of range to a power.</summary>
    public static double Sum(IEnumerable<double> series, double slope) => Count(series).Sum(cycle => cycle.Cycles * Math.Pow(cycle.Range, slope));

    private static IEnumerable<double> TurningPoints(IEnumerable<double> series)
    {
        (double last, int direction) = (double.NaN, 0);
        foreach (double value in series)
        {
            if (!double.IsNaN(last) && Math.Sign(value - last) is not 0 and int sign && sign != direction)
            {
                yield return last;
                direction = sign;
            }

            last = value;
        }

        yield return last;
    }
}
