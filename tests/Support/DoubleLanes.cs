using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MooringSim.Lanes;

namespace MooringSim.Tests;

/// <summary>Eight seeds in double precision. The same kernels then show what single precision costs.</summary>
internal readonly struct DoubleLanes(Vector512<double> values) : ILanes<DoubleLanes>
{
    private readonly Vector512<double> values = values;

    public static int Count => Vector512<double>.Count;

    [MethodImpl(Compile.Inline)]
    public static implicit operator DoubleLanes(float value) => new(Vector512.Create((double)value));

    [MethodImpl(Compile.Inline)]
    public static DoubleLanes operator +(DoubleLanes left, DoubleLanes right) => new(left.values + right.values);

    [MethodImpl(Compile.Inline)]
    public static DoubleLanes operator -(DoubleLanes left, DoubleLanes right) => new(left.values - right.values);

    [MethodImpl(Compile.Inline)]
    public static DoubleLanes operator *(DoubleLanes left, DoubleLanes right) => new(left.values * right.values);

    [MethodImpl(Compile.Inline)]
    public static DoubleLanes operator /(DoubleLanes left, DoubleLanes right) => new(left.values / right.values);

    [MethodImpl(Compile.Inline)]
    public static DoubleLanes operator -(DoubleLanes value) => new(-value.values);

    [MethodImpl(Compile.Inline)]
    public static DoubleLanes MultiplyAdd(DoubleLanes left, DoubleLanes right, DoubleLanes addend) =>
        new(Vector512.FusedMultiplyAdd(left.values, right.values, addend.values));

    [MethodImpl(Compile.Inline)]
    public static DoubleLanes Min(DoubleLanes left, DoubleLanes right) =>
        new(Vector512.MinNative(left.values, right.values));

    [MethodImpl(Compile.Inline)]
    public static DoubleLanes Max(DoubleLanes left, DoubleLanes right) =>
        new(Vector512.MaxNative(left.values, right.values));

    [MethodImpl(Compile.Inline)]
    public static DoubleLanes Abs(DoubleLanes value) => new(Vector512.Abs(value.values));

    [MethodImpl(Compile.Inline)]
    public static DoubleLanes Sqrt(DoubleLanes value) => new(Vector512.Sqrt(value.values));

    [MethodImpl(Compile.Inline)]
    public static DoubleLanes Floor(DoubleLanes value) => new(Vector512.Floor(value.values));

    [MethodImpl(Compile.Inline)]
    public static DoubleLanes IfLess(DoubleLanes left, DoubleLanes right, DoubleLanes then, DoubleLanes otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(left.values, right.values), then.values, otherwise.values));

    [MethodImpl(Compile.Inline)]
    public static bool AnyLess(DoubleLanes left, DoubleLanes right) => Vector512.LessThanAny(left.values, right.values);

    [MethodImpl(Compile.Inline)]
    public static int LanesLess(DoubleLanes left, DoubleLanes right) =>
        (int)Vector512.LessThan(left.values, right.values).ExtractMostSignificantBits();

    [MethodImpl(Compile.Inline)]
    public static int LowestLane(int lanes) => int.TrailingZeroCount(lanes);
}
