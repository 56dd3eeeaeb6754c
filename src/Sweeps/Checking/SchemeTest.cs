namespace MooringSim.Sweeps;

/// <summary>One scheme beside the reference, in the trial's storms.</summary>
internal sealed record SchemeTest(Scenario Storms, Scheme Scheme, SeedResults Own, Scheme Reference, SeedResults Fine)
{
    /// <summary>Of each tolerance. The rest allows for other seeds, and for the finer run's own error.</summary>
    private const double LargestSize = 0.6;

    /// <summary>How much of what the finest run shows of an error the finer one does.</summary>
    private const double ShareSeenByFiner = 0.8;

    /// <summary>
    /// Regular and recorded waves are the same in every seed, so no mean evens out the chance of a trial.
    /// </summary>
    private const double ShareForOneSea = 0.5;

    public Comparison Comparison => new(Storms, Own, Fine);

    /// <summary>Seeds that fail on the reference alone cannot be compared, and must not pass for agreement.</summary>
    public bool HasReference => Fine.Failures.Count() - Own.Failures.Count() <= Own.Seeds.Count / 2;

    public bool Agrees => HasReference && Comparison is { Diverged: 0 } found && !(found.Worst?.Size > AllowedSize);

    public string Fault =>
        Comparison.Diverged > 0
            ? $"a line diverged in {Comparison.Diverged} of {Own.Seeds.Count} seeds"
            : $"{Comparison.Worst} from that on a mesh {Reference.MeshScale} times finer";

    private double AllowedSize =>
        LargestSize
        * (Reference == Scheme.Finest ? 1 : ShareSeenByFiner)
        * (Storms.Storm.Sea.Waves is { IsRandom: false } ? ShareForOneSea : 1);

    public override string ToString() =>
        Comparison.All is [Discrepancy first, ..]
            ? $"{first} from that on a mesh {Reference.MeshScale} times finer"
                + (Comparison.Worst == first ? "" : $", and {Comparison.Worst}")
            : "no seed completed on both meshes";
}
