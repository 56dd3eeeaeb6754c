using MooringSim.Analysis;

namespace MooringSim.Sweeps;

/// <summary>
/// Runs the storms of every command and of the library: the preflight, the hulls, the choice of device, the
/// self-check and the seeds.
/// </summary>
internal sealed class Sweeper(ISweepListener listener, SweepRequest request) : ISimulator, IDisposable
{
    /// <summary>
    /// The first round of a staged analysis chooses the device for all, as if there were so many like it.
    /// </summary>
    private const int UsualRounds = 8;

    private readonly DeviceChoice devices = new(listener.Say, listener.Warn);
    private readonly Lock gate = new();
    private int threads = request.Threads;
    private bool hasAside;

    /// <summary>For an analysis that has only side questions.</summary>
    public Sweeper(ISweepListener listener)
        : this(listener, new SweepRequest([])) { }

    /// <summary>Gives the store of a sweep or of one stage. By default it is in memory.</summary>
    public Func<IReadOnlyList<Scenario>, Stage?, ISweepStore> Open { get; init; } =
        (scenarios, _) => new MemoryStore(new Results(CaseText: "", [.. scenarios.Select(EnvironmentResults.Of)]));

    /// <summary>Goes before the preflight's complaints, such as "rig.yaml: ".</summary>
    public string Place { get; init; } = "";

    public HullSolving Hulls { get; } = new(listener);

    /// <summary>Refuses what cannot be simulated, and warns of what is doubtful. It solves no hull.</summary>
    public void Check(IReadOnlyList<Scenario> scenarios)
    {
        Preflight.RequireRoom(request, scenarios);
        InputException.Placed(Place, () => Preflight.Doubts(scenarios)).ForEach(listener.Warn);
        int fitting = InputException.Placed(Place, () => Preflight.Check(scenarios));
        if (fitting < threads)
        {
            threads = fitting;
            listener.Say($"The memory holds only {threads} threads' seas.");
        }
    }

    /// <summary>Checks the scenarios, and solves their hulls.</summary>
    public void Prepare(IReadOnlyList<Scenario> scenarios)
    {
        using IDisposable limit = Threads.LimitTo(threads);
        Check(scenarios);
        HullWork[] unsolved = HullWork.For(scenarios);
        Array.ForEach(unsolved, Hulls.Solve);
        HullDoubts.AboutSolutions(scenarios.Select(scenario => scenario.Case)).ToList().ForEach(listener.Warn);

        // The steps of a meshed hull follow from its natural periods, so they can be checked only once it is solved.
        if (unsolved.Length > 0)
        {
            Check(scenarios);
        }
    }

    public Results Run(IReadOnlyList<Scenario> scenarios, Stage? stage = null)
    {
        Prepare(scenarios);
        using IDisposable limit = Threads.LimitTo(threads);
        Action<Action<IBackend>> onDevice = stage is { Steers: true }
            ? work => work(new CpuBackend(threads))
            : Chosen(scenarios, stage).WithFallback;

        using ISweepStore store = Open(scenarios, stage);
        try
        {
            onDevice(new StoredSweep(listener, request, scenarios, store).Complete);
            return store.Finish();
        }
        catch (Exception exception)
            when (exception is OperationCanceledException or IOException && store.Resumption is not null)
        {
            string cause = exception is IOException ? exception.Message : "interrupted";
            throw new SimulationException($"{cause}. {store.Resumption}");
        }
    }

    public IReadOnlyList<EnvironmentResults> Sweep(IReadOnlyList<Scenario> scenarios, Stage? stage = null)
    {
        if (stage is not null)
        {
            listener.Say($"{stage.Name}:");
        }

        return Run(scenarios, stage).Environments;
    }

    public SeedResults Try(Scenario scenario, int seeds)
    {
        // The nested sweeper runs the preflight.
        BeginAside(() => Hulls.Solve([scenario]));
        using var aside = new Sweeper(
            new QuietListener(listener.Warn),
            new SweepRequest([.. Enumerable.Range(1, seeds)]) { Threads = threads }
        )
        {
            Place = Place,
        };
        EnvironmentResults results = aside.Run([scenario]).Environments[0];
        if (results.Check?.Warning is { } warning)
        {
            listener.Warn(warning);
        }

        return results.Seeds;
    }

    public IReadOnlyList<SeedSeries> Replay(Scenario scenario, IReadOnlyList<int> seeds)
    {
        BeginAside(() => Prepare([scenario]));
        return Simulation.Replay.Run(new CpuBackend(1), new CoupledModel(scenario), seeds);
    }

    public void Dispose() => devices.Dispose();

    private DeviceChoice Chosen(IReadOnlyList<Scenario> scenarios, Stage? stage)
    {
        if (!devices.IsChosen)
        {
            // The groups of a stage differ in size, and the largest stands for all.
            Scenario[] largestFirst = [.. scenarios.OrderByDescending(request.FirstCount)];
            int seeds = (int)scenarios.Average(request.FirstCount) * (stage is null ? 1 : UsualRounds);
            devices.Choose(request.Device, threads, largestFirst, seeds);
        }

        return devices;
    }

    private void BeginAside(Action prepare)
    {
        lock (gate)
        {
            using IDisposable limit = Threads.LimitTo(threads);
            prepare();
            if (!hasAside)
            {
                listener.Say("Simulating some storms on the side, which no file keeps.");
                hasAside = true;
            }
        }
    }
}
