namespace MooringSim.Basics;

/// <summary>Some probabilities, from the rarest up.</summary>
internal readonly record struct ProbabilityRange(double Rarest, double Commonest)
{
    public static ProbabilityRange Empty { get; } = new(double.NaN, double.NaN);

    public bool IsEmpty => double.IsNaN(Rarest);

    public bool Holds(double probability) => Rarest <= probability && probability <= Commonest;
}
