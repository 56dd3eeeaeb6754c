namespace MooringSim.Analysis;

/// <summary>
/// What a risk can be asked of: a tension or a share of the worn breaking load, in one line or in any.
/// </summary>
/// <param name="Line">Null for the highest in any line.</param>
internal readonly record struct RiskResponse(int? Line, bool IsUtilisation = false)
{
    /// <summary>In the order of <see cref="TiltedSampling.Carried"/>.</summary>
    public static RiskResponse[] All(Case system) =>
        [.. system.Lines.Select((_, line) => new RiskResponse(line)), new(null), new(null, IsUtilisation: true)];

    /// <summary>Its place in that order. A line's tension and its utilisation go together, and share theirs.</summary>
    public int IndexIn(Case system) => Line ?? system.Lines.Count + (IsUtilisation ? 1 : 0);
}

/// <summary>The highest loads on each line in a storm or a block. They are infinite if it failed.</summary>
/// <param name="Tensions">At the fairlead, kN.</param>
/// <param name="Utilisations">Tension over worn breaking load in any section; NaN without breaking loads.</param>
internal sealed record LineLoads(double[] Tensions, double[] Utilisations)
{
    public bool HasFailed => double.IsInfinity(Tensions[0]);

    /// <summary>Max passes over the lines that have no breaking load.</summary>
    public double this[RiskResponse response] =>
        response.Line is { } line ? OfKind(response)[line] : OfKind(response).Max();

    public static LineLoads None(int lines) => new(new double[lines], new double[lines]);

    public static LineLoads Of(Case system, SeedResults group, SeedResult seed)
    {
        int tensions = group.Shape.Offset(Statistic.TensionMaximum);
        int section = group.Shape.Offset(Statistic.SectionTensionMaximum);
        double Value(int index) => seed.IsCompleted ? seed.Values[index] : double.PositiveInfinity;
        double Used(LineSection own) => 1000 * Value(section++) / own.Type.WornBreakingLoad ?? double.NaN;
        return new LineLoads(
            [.. system.Lines.Select((_, line) => Value(tensions + line))],
            [.. system.Lines.Select(line => line.Sections.Max(Used))]
        );
    }

    /// <summary>Each line's value of the response's kind.</summary>
    public double[] OfKind(RiskResponse response) => response.IsUtilisation ? Utilisations : Tensions;

    /// <summary>The line in which a response is reached.</summary>
    public int LineOf(RiskResponse response) => response.Line ?? Array.IndexOf(OfKind(response), this[response]);

    public LineLoads Highest(LineLoads other) =>
        new([.. Tensions.Zip(other.Tensions, Math.Max)], [.. Utilisations.Zip(other.Utilisations, Math.Max)]);
}
