namespace MooringSim.Sweeps;

/// <param name="plan">The environments to run, with no seeds yet.</param>
internal sealed class MemoryStore(Results plan) : ISweepStore
{
    private readonly EnvironmentResults[] environments = [.. plan.Environments];
    private readonly List<SeedResult>[] fresh = [.. plan.Environments.Select(_ => new List<SeedResult>())];

    public string? Resumption => null;

    public EnvironmentResults this[int index] => environments[index].With(fresh[index]);

    public void RequireWritable() { }

    public void Add(int index, IReadOnlyList<SeedResult> seeds) => fresh[index].AddRange(seeds);

    public void Change(int index, Func<EnvironmentResults, EnvironmentResults> change) =>
        environments[index] = change(environments[index]);

    public Results Finish() => plan with { Environments = [.. environments.Select((_, index) => this[index])] };

    public void Dispose() { }
}
