using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Simulation;

internal readonly record struct SeriesSummary(double Maximum, double Minimum, double Mean, double Deviation);

/// <summary>
/// The extremes, mean and standard deviation of a series, kept in <see cref="Size"/> rows as it passes.
/// </summary>
internal static class RunningStatistics
{
    public const int Maximum = 0;
    public const int Minimum = Maximum + 1;

    // Sums count from the first sample and are compensated (Kahan), which single precision needs over hours.
    private const int Shift = Minimum + 1;
    private const int Sum = Shift + 1;
    private const int SumOfSquares = Sum + 2;
    public const int Size = SumOfSquares + 2;

    /// <param name="sample">Counts from 0; earlier samples are ignored.</param>
    [MethodImpl(Compile.Hot)]
    public static void Add<T, TRows>(TRows rows, TRows value, TRows highest, TRows lowest, int sample)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
    {
        Add(rows, value[0], highest[0], lowest[0], sample);
    }

    /// <summary>The same, but a seed whose series has ended adds nothing to its sums or its minimum.</summary>
    [MethodImpl(Compile.Hot)]
    public static void AddUnless<T, TRows>(
        TRows hasEnded,
        TRows rows,
        TRows value,
        TRows highest,
        TRows lowest,
        int sample
    )
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
    {
        T kept = T.IfLess(0f, hasEnded[0], rows[Shift], value[0]);
        T trough = T.IfLess(0f, hasEnded[0], rows[Minimum], lowest[0]);
        Add(rows, kept, highest[0], trough, sample);
    }

    /// <summary>From one seed's rows.</summary>
    public static SeriesSummary Read(Func<int, double> row, int samples)
    {
        double mean = (row(Sum) - row(Sum + 1)) / samples;
        double variance = (row(SumOfSquares) - row(SumOfSquares + 1)) / samples - mean * mean;
        return new SeriesSummary(row(Maximum), row(Minimum), row(Shift) + mean, Math.Sqrt(Math.Max(variance, 0)));
    }

    /// <summary>Adds to a sum in one row whose rounding error is in the next.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Accumulate<T, TRows>(TRows sum, T term)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
    {
        T corrected = term - sum[1];
        T total = sum[0] + corrected;
        sum[1] = total - sum[0] - corrected;
        sum[0] = total;
    }

    [MethodImpl(Compile.Inline)]
    private static void Add<T, TRows>(TRows rows, T value, T highest, T lowest, int sample)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
    {
        if (sample == 0)
        {
            rows[Maximum] = highest;
            rows[Minimum] = lowest;
            rows[Shift] = value;
        }
        else if (sample > 0)
        {
            T deviation = value - rows[Shift];
            rows[Maximum] = T.Max(rows[Maximum], highest);
            rows[Minimum] = T.Min(rows[Minimum], lowest);
            Accumulate(rows.Skip(Sum), deviation);
            Accumulate(rows.Skip(SumOfSquares), deviation * deviation);
        }
    }
}
