namespace MooringSim.Simulation;

/// <summary>What the self-check of a scenario decided and found. Results keep it.</summary>
/// <param name="Note">A sentence or two for the user.</param>
internal sealed record CheckOutcome(Scheme Scheme, string Note)
{
    /// <summary>Why the stored numbers cannot be trusted, if they cannot.</summary>
    public string? Warning { get; init; }

    /// <summary>Of the most loaded line's highest maxima against the finer run, as shares.</summary>
    public IReadOnlyList<double> Changes { get; init; } = [];
}
