using System.Runtime.ExceptionServices;
using MooringSim.Lanes;

namespace MooringSim.Sweeps;

/// <summary>The seeds to run of one scenario.</summary>
internal sealed record SweepJob(Scenario Scenario, IReadOnlyList<int> Seeds)
{
    /// <summary>If it is built already.</summary>
    public CoupledModel? Model { get; init; }
}

/// <summary>
/// Shares jobs among a back end's workers, a batch at a time. A worker builds its model outside the lock, while the
/// others run their batches or build the next. Only the models in use are kept in memory.
/// </summary>
/// <param name="watch">Its progress counts seeds.</param>
internal sealed class Sweep(IBackend backend, IReadOnlyList<SweepJob> jobs, SweepWatch watch)
{
    public const int StepsBetweenReports = 256;

    private readonly Lock gate = new();
    private readonly List<OpenJob> open =
    [
        .. jobs.Select((job, index) => new OpenJob(job, index)).Where(job => job.Seeds.Count > 0),
    ];
    private ExceptionDispatchInfo? failure;

    /// <summary>Runs some seeds of one scenario and returns them in order.</summary>
    public static SeedResults Run(IBackend backend, Scenario scenario, IReadOnlyList<int> seeds) =>
        Run(backend, new CoupledModel(scenario), seeds, default);

    /// <inheritdoc cref="Run(IBackend, Scenario, IReadOnlyList{int})"/>
    public static SeedResults Run(IBackend backend, CoupledModel model, IReadOnlyList<int> seeds, SweepWatch watch)
    {
        List<SeedResult> results = [];
        new Sweep(backend, [new SweepJob(model.Scenario, seeds) { Model = model }], watch).Run(
            (_, batch) => results.AddRange(batch.Seeds)
        );
        return new SeedResults(ResultShape.Of(model.Scenario.Case), [.. results.OrderBy(result => result.Seed)]);
    }

    /// <param name="finished">
    /// Called for each batch with its job's index, one call at a time and in no fixed order.
    /// </param>
    public void Run(Action<int, SeedResults> finished)
    {
        Thread[] threads =
        [
            .. Enumerable.Range(0, backend.Workers).Select(worker => new Thread(() => Work(worker, finished))),
        ];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        failure?.Throw();
    }

    private void Work(int worker, Action<int, SeedResults> finished)
    {
        try
        {
            while (failure is null && NextJob() is { } job)
            {
                CoupledModel model = job.Model.Value;
                using IBatch batch = backend.CreateBatch(
                    worker,
                    model,
                    (job.Count + backend.Workers - 1) / backend.Workers
                );
                while (Take(job, batch.Width) is [_, ..] seeds)
                {
                    SeedResults results = Simulate(
                        new Realisation(model, batch, seeds),
                        seeds.Length,
                        backend.DeviceOf(worker)
                    );
                    lock (gate)
                    {
                        finished(job.Index, results);
                    }
                }
            }
        }
        catch (Exception exception)
        {
            Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
        }
    }

    private SeedResults Simulate(Realisation realisation, int seeds, string device)
    {
        while (realisation.Step < realisation.StepCount)
        {
            watch.Cancellation.ThrowIfCancellationRequested();
            failure?.Throw();
            int steps = Math.Min(StepsBetweenReports, realisation.StepCount - realisation.Step);
            realisation.Advance(steps);
            watch.Progress?.Invoke((double)seeds * steps / realisation.StepCount);
        }

        SeedResults results = realisation.Results();
        return results with { Seeds = [.. results.Seeds.Select(seed => seed with { Device = device })] };
    }

    /// <summary>The first job with seeds left, passing over those whose model another worker is building.</summary>
    private OpenJob? NextJob()
    {
        lock (gate)
        {
            OpenJob? job = open.Find(one => one.Model.IsValueCreated || !one.IsBegun) ?? open.FirstOrDefault();
            job?.IsBegun = true;
            return job;
        }
    }

    private int[] Take(OpenJob job, int most)
    {
        lock (gate)
        {
            int[] seeds = [.. Enumerable.Range(0, Math.Min(most, job.Seeds.Count)).Select(_ => job.Seeds.Dequeue())];
            if (job.Seeds.Count == 0)
            {
                open.Remove(job);
            }

            return seeds;
        }
    }

    private sealed class OpenJob(SweepJob job, int index)
    {
        public int Index => index;

        public int Count { get; } = job.Seeds.Count;

        /// <summary>Those that no worker has taken.</summary>
        public Queue<int> Seeds { get; } = new(job.Seeds);

        public Lazy<CoupledModel> Model { get; } = new(() => job.Model ?? new CoupledModel(job.Scenario));

        public bool IsBegun { get; set; }
    }
}
