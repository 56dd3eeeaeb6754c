namespace MooringSim.Lanes;

/// <summary>
/// Single-precision numbers, one per seed. Every operation is correctly rounded and no lane reads
/// another, so a seed's result depends neither on its neighbours nor on the vector width.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(float value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T operator -(T value);

    /// <summary>left × right + addend, fused where the hardware can.</summary>
    static abstract T MultiplyAdd(T left, T right, T addend);

    /// <summary>The result for NaN differs between devices: never rely on it to show a blow-up.</summary>
    static abstract T Min(T left, T right);

    /// <inheritdoc cref="Min"/>
    static abstract T Max(T left, T right);

    static abstract T Abs(T value);

    static abstract T Sqrt(T value);

    static abstract T Floor(T value);

    /// <summary>Per lane, left &lt; right ? then : otherwise. NaN selects <paramref name="otherwise"/>.</summary>
    static abstract T IfLess(T left, T right, T then, T otherwise);

    /// <summary>Only for skipping work that would change nothing in any lane.</summary>
    static abstract bool AnyLess(T left, T right);

    /// <summary>A bit for each lane in which left &lt; right, for work that is done seed by seed.</summary>
    static abstract int LanesLess(T left, T right);

    /// <summary>The lane of the lowest bit that is set.</summary>
    static abstract int LowestLane(int lanes);
}
