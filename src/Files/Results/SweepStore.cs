using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>
/// The output of a sweep while it runs: what an earlier run finished, plus each new batch as it comes.
/// </summary>
internal sealed class SweepStore : ISweepStore
{
    private readonly Checkpoint checkpoint;
    private readonly Results plan;
    private readonly Results? existing;
    private readonly string[] fingerprints;
    private readonly EnvironmentResults[] environments;
    private readonly List<SeedResult>[] fresh;
    private readonly bool holdsOtherSeeds;
    private bool hasChanged;

    /// <param name="plan">The environments to run, with no seeds yet.</param>
    /// <param name="isStage">Whether the checkpoint may hold the seeds of a later stage of the same analysis.</param>
    public SweepStore(string path, Results plan, bool isStage = false)
    {
        // A link stays a link: the file that it points to is the one replaced, and the one locked.
        path = OutputFile.Target(path);
        Path = path;
        this.plan = plan;
        OutputFile.RequireWritable(path);
        checkpoint = new Checkpoint(path);
        try
        {
            existing = File.Exists(path) ? ReadCompatible(path, plan) : null;
            fingerprints = [.. plan.Environments.Select(environment => Checkpoint.Fingerprint(plan, environment))];
            (ILookup<string, SeedResult> saved, Damaged) = checkpoint.Read();
            holdsOtherSeeds = saved.Any(group => !fingerprints.Contains(group.Key));
            if (holdsOtherSeeds && !(isStage && existing is not null))
            {
                throw new InputException(
                    $"{Checkpoint.PathOf(path)}: holds an unfinished sweep of another case or version. "
                        + "Finish that sweep, remove this file, or choose another name with --out."
                );
            }

            environments = [.. plan.Environments.Select(WithEarlierSeeds)];
            fresh = [.. fingerprints.Select(fingerprint => saved[fingerprint].ToList())];
            bool hasNewAnalysis = plan.AnalysisText.Length > 0 && plan.AnalysisText != existing?.AnalysisText;
            hasChanged =
                existing is null
                || fresh.Any(seeds => seeds.Count > 0)
                || hasNewAnalysis
                || plan.Environments.Any(HasNewLabels);
        }
        catch
        {
            checkpoint.Dispose();
            throw;
        }
    }

    public string Path { get; }

    /// <summary>Records of the checkpoint that were not sound. Their seeds count as missing.</summary>
    public int Damaged { get; }

    public string Resumption => $"Finished seeds are kept in {Checkpoint.PathOf(Path)}; run the same command to go on.";

    public EnvironmentResults this[int index] => environments[index].With(fresh[index]);

    /// <summary>The first of stem.h5, stem-2.h5 and so on that is free or holds this same sweep.</summary>
    public static SweepStore Numbered(string stem, Results plan, bool isStage = false)
    {
        foreach (string path in OutputFile.NumberedNames(stem, ".h5"))
        {
            try
            {
                return new SweepStore(path, plan, isStage);
            }
            catch (InputException) when (File.Exists(path) || File.Exists(Checkpoint.PathOf(path)))
            {
                // Another sweep's results: try the next name.
            }
        }

        throw new InputException($"every numbered name for {stem}.h5 is taken. Choose one with --out.");
    }

    public void RequireWritable()
    {
        if (existing is not null)
        {
            ResultsWriter.RequireReplaceable(Path, existing);
        }
    }

    public void Add(int index, IReadOnlyList<SeedResult> seeds)
    {
        checkpoint.Append(fingerprints[index], seeds);
        fresh[index].AddRange(seeds);
        hasChanged = true;
    }

    public void Change(int index, Func<EnvironmentResults, EnvironmentResults> change)
    {
        environments[index] = change(environments[index]);
        hasChanged = true;
    }

    /// <summary>Writes the file, with everything it held before, and returns the planned environments.</summary>
    public Results Finish()
    {
        Results finished = plan with { Environments = [.. environments.Select((_, index) => this[index])] };
        if (hasChanged)
        {
            IEnumerable<EnvironmentResults> all = (existing?.Environments ?? []).Concat(finished.Environments);
            EnvironmentResults[] newest =
            [
                .. all.GroupBy(environment => environment.Name).Select(versions => versions.Last()),
            ];
            ResultsWriter.Write(Path, plan with { Environments = newest }, replace: true);
        }

        if (!holdsOtherSeeds)
        {
            checkpoint.Spend();
        }

        return finished;
    }

    public void Dispose() => checkpoint.Dispose();

    private bool HasNewLabels(EnvironmentResults planned) =>
        Earlier(planned) is { } kept && !EnvironmentAttributes.Of(planned).AreAllIn(EnvironmentAttributes.Of(kept));

    /// <summary>
    /// Only what was simulated carries over. Labels, such as a sea state's probability, may have changed since.
    /// </summary>
    private EnvironmentResults WithEarlierSeeds(EnvironmentResults planned) =>
        Earlier(planned) is { } kept
            ? planned with
            {
                Seeds = kept.Seeds,
                Series = kept.Series,
                Check = kept.Check,
            }
            : planned;

    private EnvironmentResults? Earlier(EnvironmentResults planned) =>
        existing?.Environments.FirstOrDefault(old => old.Name == planned.Name);

    private static Results ReadCompatible(string path, Results plan)
    {
        const string Advice = "It is never overwritten: choose another name with --out, or remove it.";
        if (!ResultsReader.IsHdf5(path))
        {
            throw new InputException($"{path}: already exists, and is not a results file. {Advice}");
        }

        Results old = ResultsReader.Read(path);
        string? mismatch = StoredRisk.Mismatch(old, plan)
            ?? StoredCase.Mismatch(old, plan)
            ?? (old.Shard != plan.Shard ? "shard" : null);

        if (mismatch is not null)
        {
            throw new InputException($"{path}: already exists, with results of another {mismatch}. {Advice}");
        }

        return old;
    }
}
