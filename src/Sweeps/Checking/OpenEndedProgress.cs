namespace MooringSim.Sweeps;

/// <summary>Shows work of unknown length as a progress that nears 1, and reaches it at the end.</summary>
internal sealed class OpenEndedProgress(Action<double>? report)
{
    /// <summary>
    /// In seeds: those that are checked, and two runs of their trial. So much work shows as about two thirds.
    /// </summary>
    private const double UsualWork = 3 * SelfCheck.SeedCount;

    private readonly Lock gate = new();
    private double left = 1;

    public void Add(double seeds) => Advance(1 - Math.Exp(-seeds / UsualWork));

    public void Finish() => Advance(1);

    private void Advance(double shareOfRest)
    {
        lock (gate)
        {
            report?.Invoke(left * shareOfRest);
            left *= 1 - shareOfRest;
        }
    }
}
