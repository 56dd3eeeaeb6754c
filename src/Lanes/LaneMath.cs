using System.Runtime.CompilerServices;

namespace MooringSim.Lanes;

/// <summary>
/// Elementary functions from plain arithmetic. Device libraries differ, and PTX's sine and logarithm
/// are approximate, so these keep a seed the same sea everywhere.
/// </summary>
internal static class LaneMath<T>
    where T : struct, ILanes<T>
{
    [MethodImpl(Compile.Inline)]
    public static T Clamp(T value, T lower, T upper) => T.Min(T.Max(value, lower), upper);

    /// <summary>sin(2π turns), by Taylor series after folding into a quarter turn. Absolute error under 3e-7.</summary>
    [MethodImpl(Compile.Inline)]
    public static T SineOfTurns(T turns)
    {
        T centred = turns - T.Floor(turns + 0.5f);
        T angle = T.Max(T.Min(centred, 0.5f - centred), -0.5f - centred) * (2 * MathF.PI);
        T square = angle * angle;
        T series = T.MultiplyAdd(square, -1f / 39916800, 1f / 362880);
        series = T.MultiplyAdd(square, series, -1f / 5040);
        series = T.MultiplyAdd(square, series, 1f / 120);
        series = T.MultiplyAdd(square, series, -1f / 6);
        return T.MultiplyAdd(angle * square, series, angle);
    }

    [MethodImpl(Compile.Inline)]
    public static T CosineOfTurns(T turns) => SineOfTurns(0.25f - T.Abs(turns));

    /// <summary>−ln(value) for 2⁻³¹ &lt; value ≤ 1. Relative error under 1e-6.</summary>
    [MethodImpl(Compile.Hot)]
    public static T NegativeLogarithm(T value)
    {
        T doublings = 0f;
        for (int shift = 16; shift > 0; shift >>= 1)
        {
            T scaled = value * (float)(1 << shift);
            doublings += T.IfLess(scaled, 1f, (float)shift, 0f);
            value = T.IfLess(scaled, 1f, scaled, value);
        }

        // Now ½ ≤ value ≤ 1, and −ln(value) = 2 artanh(ratio) with ratio ≤ ⅓.
        T ratio = (1f - value) / (1f + value);
        T square = ratio * ratio;
        T series = 0f;
        for (int power = 13; power > 0; power -= 2)
        {
            series = T.MultiplyAdd(series, square, 2f / power);
        }

        return T.MultiplyAdd(doublings, 0.69314718f, series * ratio);
    }
}
