using System.Diagnostics;
using MooringSim.Analysis;

namespace MooringSim.Sweeps;

/// <summary>
/// Simulates what a request asks for and its store lacks. It may be repeated on another back end.
/// </summary>
internal sealed class StoredSweep(
    ISweepListener listener,
    SweepRequest request,
    IReadOnlyList<Scenario> scenarios,
    ISweepStore store
)
{
    /// <summary>Of the self-check's notes on a safer scheme. The results have them all.</summary>
    private const int MostNotes = 5;

    /// <summary>The self-check's models are kept for so many scenarios. Each may take some MB.</summary>
    private const int MostKeptModels = 64;

    private readonly Dictionary<int, CoupledModel?> models = [];

    /// <summary>By scenario, those that the self-check has run in full, and the store does not have yet.</summary>
    private readonly Dictionary<int, IReadOnlyList<SeedResult>> checkedSeeds = [];
    private readonly Stopwatch clock = new();

    public void Complete(IBackend backend)
    {
        Check(backend);
        if (request.Precision is { } goal && scenarios.All(scenario => scenario.FixedSeeds is null))
        {
            Approach(goal, backend);
        }
        else
        {
            RunSeeds(backend, [.. scenarios.Select(scenario => scenario.FixedSeeds ?? request.Seeds)]);
        }

        SaveSeries(backend);
    }

    private void SaveSeries(IBackend backend)
    {
        for (int index = 0; index < scenarios.Count && request.Series.Count > 0; index++)
        {
            EnvironmentResults environment = store[index];
            int[] seeds = MissingSeries(environment);
            if (seeds.Length == 0)
            {
                continue;
            }

            listener.Say($"Saving the time series of seed {string.Join(", ", seeds)} of {environment.Name}.");
            IReadOnlyList<SeedSeries> more = Replay.Run(backend, new CoupledModel(Checked(index)), seeds);
            store.Change(index, kept =>
                kept with
                {
                    Series = [.. kept.Series.Concat(more).OrderBy(series => series.Seed)],
                }
            );
            if (environment.Seeds.Seeds.Any(seed => seeds.Contains(seed.Seed) && seed.Device != backend.DeviceOf(0)))
            {
                listener.Warn(
                    $"{environment.Name}: another device ran these seeds, "
                        + "so their series may differ a little from their stored maxima."
                );
            }
        }
    }

    private static IEnumerable<int> SeedsOf(EnvironmentResults environment) =>
        environment.Seeds.Seeds.Select(seed => seed.Seed);

    private Scenario Checked(int index) =>
        scenarios[index] with
        {
            Scheme = store[index].Check?.Scheme ?? scenarios[index].Scheme,
        };

    /// <summary>Finds the scheme of each scenario whose results do not say it yet.</summary>
    private void Check(IBackend backend)
    {
        int[] indices =
        [
            .. Enumerable
                .Range(0, scenarios.Count)
                .Where(index => store[index].Check is null && SelfCheck.AppliesTo(scenarios[index])),
        ];
        if (indices.Length == 0)
        {
            return;
        }

        store.RequireWritable();
        clock.Start();
        void Run(SweepWatch watch)
        {
            CheckedScenario[] checks = Threads.Map(indices, index => Checking(index, watch));
            foreach ((int index, CheckedScenario check) in indices.Zip(checks))
            {
                store.Change(index, kept => kept with { Check = check.Outcome });
                checkedSeeds[index] = [.. check.Seeds.Where(seed => seed.Device == backend.DeviceOf(0))];
                models[index] = check.Model;
            }
        }

        listener.WithProgress(SweepPhase.SelfChecks, indices.Length, Run);
        string[] notes =
        [
            .. indices
                .Select(index => store[index].Check!)
                .Where(check => check.Scheme != Scheme.Usual)
                .Select(check => check.Note),
        ];
        Array.ForEach([.. notes.Take(MostNotes)], listener.Say);
        if (notes.Length > MostNotes)
        {
            listener.Say($"{notes.Length - MostNotes} more environments get a safer scheme too.");
        }
    }

    private CheckedScenario Checking(int index, SweepWatch watch)
    {
        CheckedScenario check = SelfCheck.Run(scenarios[index], watch);
        return index < MostKeptModels ? check : check with { Model = null };
    }

    /// <returns>How many of the wanted seeds the self-check had run.</returns>
    private int TakeCheckedSeeds(IReadOnlyList<IReadOnlyList<int>> wanted)
    {
        int count = 0;
        foreach ((int index, IReadOnlyList<SeedResult> seeds) in checkedSeeds)
        {
            HashSet<int> missing = [.. wanted[index].Except(SeedsOf(store[index]))];
            SeedResult[] useful = [.. seeds.Where(seed => missing.Contains(seed.Seed))];
            store.Add(index, useful);
            count += useful.Length;
        }

        checkedSeeds.Clear();
        return count;
    }

    private int[] MissingSeries(EnvironmentResults environment)
    {
        IEnumerable<int> wanted = request.Series.Select(seed =>
            seed == SweepRequest.WorstSeed ? environment.Seeds.Worst(environment.NearestToBreaking).Seed : seed
        );
        return [.. wanted.Intersect(SeedsOf(environment)).Except(environment.Series.Select(series => series.Seed))];
    }

    /// <summary>Runs rounds of seeds until every scenario is precise enough or has reached the limit.</summary>
    private void Approach(PrecisionGoal goal, IBackend backend)
    {
        int[] all = [.. request.Seeds];
        int most = Math.Min(all.Length, Preflight.MostSeeds(scenarios));
        int[] next = [.. scenarios.Select(_ => Math.Min(PrecisionGoal.FirstRound, most))];
        int[] counts;
        PrecisionVerdict[] verdicts;
        do
        {
            counts = next;
            RunSeeds(backend, [.. counts.Select(count => all[..count])]);
            verdicts =
            [
                .. counts.Select((count, index) => goal.Judge(store[index].Seeds, scenarios[index].Case, all[..count])),
            ];
            next = [.. verdicts.Select(verdict => Math.Min(verdict.NextCount, most))];
        } while (!next.SequenceEqual(counts));

        foreach ((int index, Scenario scenario) in scenarios.Index())
        {
            Tell(scenario.Name, counts[index], verdicts[index].Reached, goal);
        }
    }

    private void Tell(string name, int count, double reached, PrecisionGoal goal)
    {
        string outcome = $"{name}: {count} seeds give the 90 % fractile to ±{100 * reached:G2} %";
        if (double.IsNaN(reached))
        {
            listener.Warn($"{name}: stopped at {count} seeds, because they cannot be fitted or some failed.");
        }
        else if (reached > goal.Share)
        {
            listener.Warn($"{outcome}, short of the precision wanted; raise --seeds.");
        }
        else
        {
            listener.Say($"{outcome}.");
        }
    }

    /// <summary>Runs those of each scenario's seeds that the store lacks.</summary>
    private void RunSeeds(IBackend backend, IReadOnlyList<IReadOnlyList<int>> wanted)
    {
        int fromChecks = TakeCheckedSeeds(wanted);
        SweepJob Job(int index) =>
            new(Checked(index), [.. wanted[index].Except(SeedsOf(store[index]))])
            {
                Model = models.GetValueOrDefault(index),
            };
        SweepJob[] jobs = [.. Enumerable.Range(0, scenarios.Count).Select(Job)];
        int missing = jobs.Sum(job => job.Seeds.Count);
        int all = wanted.Sum(seeds => seeds.Count);
        if (missing + fromChecks < all)
        {
            listener.Say($"{all - missing - fromChecks} of {all} seeds are already done.");
        }

        if (missing + fromChecks == 0)
        {
            return;
        }

        void Simulate(SweepWatch watch) =>
            new Sweep(backend, jobs, watch).Run((index, batch) => store.Add(index, batch.Seeds));

        store.RequireWritable();
        clock.Start();
        if (missing > 0)
        {
            listener.WithProgress(SweepPhase.Seeds, missing, Simulate);
        }

        listener.Say($"Ran {missing + fromChecks} seeds in {clock.Elapsed.TotalSeconds:F1} s.");
        clock.Reset();
    }
}
