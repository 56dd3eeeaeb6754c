using System.Diagnostics;
using MooringSim.Lanes;

namespace MooringSim.Sweeps;

/// <summary>
/// How fast a back end is on a model, from its seas and its first steps with every worker busy. The refinement of the
/// peaks, which adds about a sixth, is not timed.
/// </summary>
/// <param name="Seeds">That all the workers hold at once.</param>
/// <param name="Seconds">For their whole storm.</param>
internal readonly record struct BackendSpeed(int Seeds, double Seconds)
{
    private const int TimedSteps = 128;

    public double SeedsPerSecond => Seeds / Seconds;

    /// <param name="seeds">Of the model that are to be run.</param>
    public static BackendSpeed Measure(IBackend backend, CoupledModel model, int seeds)
    {
        int each = (seeds + backend.Workers - 1) / backend.Workers;
        Task<BackendSpeed> Start(int worker) =>
            Task.Factory.StartNew(() => OfWorker(backend, worker, model, each), TaskCreationOptions.LongRunning);
        BackendSpeed[] workers = Task.WhenAll(Enumerable.Range(0, backend.Workers).Select(Start))
            .GetAwaiter()
            .GetResult();
        return new BackendSpeed(workers.Sum(worker => worker.Seeds), workers.Max(worker => worker.Seconds));
    }

    /// <summary>A batch takes its time however few of its seeds are used.</summary>
    public double SecondsFor(long seeds) => Math.Max(1, (double)seeds / Seeds) * Seconds;

    private static BackendSpeed OfWorker(IBackend backend, int worker, CoupledModel model, int seeds)
    {
        using IBatch batch = backend.CreateBatch(worker, model, seeds);
        var row = new float[batch.Width];
        var clock = Stopwatch.StartNew();
        double Lap()
        {
            // Reading waits for a GPU to finish.
            batch.Read(0, row);
            double seconds = clock.Elapsed.TotalSeconds;
            clock.Restart();
            return seconds;
        }

        var realisation = new Realisation(model, batch, model.Scenario.FirstSeeds(1));
        double seas = Lap();
        realisation.Advance();
        Lap();
        int steps = Math.Min(TimedSteps, realisation.StepCount - 2);
        realisation.Advance(Math.Max(0, steps));
        return new BackendSpeed(batch.Width, seas + Lap() * realisation.StepCount / Math.Max(1, steps));
    }
}
