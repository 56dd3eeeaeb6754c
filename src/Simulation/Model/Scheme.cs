namespace MooringSim.Simulation;

/// <summary>What the self-check has made of the discretisation that a case asks for.</summary>
/// <param name="MeshScale">Multiplies the number of every line's segments.</param>
/// <param name="Shortcuts">Which of them may be taken, where the case allows any.</param>
internal sealed record Scheme(double MeshScale, Shortcuts Shortcuts)
{
    public static Scheme Usual { get; } = new(1, Shortcuts.CoarseWindwardLines);

    /// <summary>What every other scheme is compared with.</summary>
    public static Scheme Finest { get; } = new(3, Shortcuts.None);

    /// <summary>Stands in where even a short run of the finest costs more than the sweep.</summary>
    public static Scheme Finer { get; } = new(2, Shortcuts.None);

    /// <summary>Multiplies the floater's step.</summary>
    public double StepScale { get; init; } = 1;

    public override string ToString()
    {
        string mesh = MeshScale == 1 ? "the usual mesh" : $"a mesh {MeshScale} times finer";
        return Shortcuts switch
        {
            Shortcuts.CoarseWindwardLines => "the usual scheme",
            Shortcuts.RefinedPeaks => $"{mesh} in every line, with refined peaks",
            _ => $"{mesh} throughout",
        };
    }
}

/// <summary>Each includes those before it. Results files hold their names.</summary>
internal enum Shortcuts
{
    None,
    RefinedPeaks,
    CoarseWindwardLines,
}
