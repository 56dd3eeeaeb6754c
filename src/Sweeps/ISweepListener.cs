namespace MooringSim.Sweeps;

/// <summary>The kinds of long work in a sweep, in their order.</summary>
internal enum SweepPhase
{
    /// <summary>Counted in wave periods.</summary>
    Hull,
    SelfChecks,
    Seeds,
}

/// <summary>Whom a sweep tells what it does, and who may stop it.</summary>
internal interface ISweepListener
{
    void Say(string message);

    void Warn(string message);

    void WithProgress(SweepPhase phase, int count, Action<SweepWatch> work);
}

/// <summary>How long work reports and is stopped.</summary>
/// <param name="Progress">Called, from any thread, with the work done since the last call.</param>
internal readonly record struct SweepWatch(Action<double>? Progress = null, CancellationToken Cancellation = default);

/// <summary>Hears only the warnings, and one share of all the work that is done.</summary>
internal sealed class QuietListener(
    Action<string> warn,
    IProgress<double>? progress = null,
    CancellationToken cancellation = default
) : ISweepListener
{
    /// <summary>Of the work that is left, for each phase before the seeds.</summary>
    private const double EarlyShare = 0.1;

    private readonly Lock gate = new();
    private double done;

    public void Say(string message) { }

    public void Warn(string message) => warn(message);

    public void WithProgress(SweepPhase phase, int count, Action<SweepWatch> work)
    {
        double shareOfItem = (1 - done) * (phase == SweepPhase.Seeds ? 1 : EarlyShare) / count;
        void Report(double items)
        {
            lock (gate)
            {
                done = Math.Min(1, done + items * shareOfItem);
                progress?.Report(done);
            }
        }

        work(new SweepWatch(Report, cancellation));
    }
}
