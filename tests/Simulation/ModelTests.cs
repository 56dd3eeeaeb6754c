using MooringSim.Lanes;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>What is shared among storms, and what each has of its own.</summary>
public sealed class ModelTests
{
    private static Scenario Short => Midgard.Lasting(transient: 40, duration: 40).In("4*");

    [Fact]
    public void ACaseIsPreparedOnceForAllItsWeatherAndSettings()
    {
        var first = new CoupledModel(Short);
        var second = new CoupledModel(Midgard.Lasting(transient: 60, duration: 20).In("4*"));
        Assert.Same(first.Statics, second.Statics);
        Assert.Same(first.Discretisation.Meshes[0], second.Discretisation.Meshes[0]);

        Case heavier = Midgard with { Water = Midgard.Water with { Density = 1030 } };
        Assert.NotEqual(Midgard.Prepare().Statics.Mass, heavier.Prepare().Statics.Mass);
        Assert.NotEqual(Midgard.Prepare().Statics.Rest.Pose, Midgard.Removing(4).Prepare().Statics.Rest.Pose);
    }

    [Fact]
    public void AStormGoesOnAlikeWhenItsStatisticsAreCleared()
    {
        var model = new CoupledModel(Short);
        float[] StateAtEnd(bool clears)
        {
            using IBatch batch = new CpuBackend(1).CreateBatch(0, model, 1);
            var storm = new Realisation(model, batch, [1, 2]);
            storm.Advance(storm.StepCount - 50);
            if (clears)
            {
                batch.Launch(new ClearRows(model.Statistics.Floater), model.Statistics.End - model.Statistics.Floater);
            }

            storm.Advance(49);
            var state = new float[model.Statistics.Floater * batch.Width];
            batch.Read(0, state);
            return state;
        }

        Assert.Equal(StateAtEnd(clears: false), StateAtEnd(clears: true));
    }

    [Fact]
    public void AWorkerRunsItsBatchesWhileAnotherPreparesItsOwn()
    {
        using var backend = new WaitingBackend();
        Scenario brief = Midgard.Lasting(transient: 2, duration: 2).WithoutRefinement().In("4*");
        new Sweep(backend, [new(brief, [1]), new(brief, [2]), new(brief, [3])], default).Run(
            (_, _) => backend.Finished.Set()
        );
        Assert.True(backend.SawOtherWork);
    }

    [SkippableTheory]
    [InlineData("storm", LineModel.Dynamic)]
    [InlineData("4*", LineModel.Dynamic)]
    [InlineData("4*", LineModel.QuasiStatic)]
    internal void NoKernelLeavesItsMemoryOrItsTable(string storm, LineModel lines)
    {
        NeedTime();
        Case system = storm == "4*" ? Midgard : MadeCases.Read(MadeCases.Bridled);
        system = system with
        {
            Settings = new Settings
            {
                Transient = 4,
                Duration = 4,
                LineModel = lines,
            },
        };
        var model = new CoupledModel(system.Named(storm));
        Assert.True(Bounded(model, model.RowCount).IsCompleted);
        Assert.Throws<ArgumentOutOfRangeException>(() => Bounded(model, model.Hull.FirstRow));
    }

    private static SeedResult Bounded(CoupledModel model, int rows)
    {
        using var batch = new BoundedBatch(
            new HostBatch<SingleLane>(model.Table, model.RowCount),
            rows,
            model.Table.Length
        );
        var storm = new Realisation(model, batch, [1]);
        storm.Advance(storm.StepCount);
        return storm.Results().Seeds[0];
    }

    /// <summary>Does in any build what a debug build does.</summary>
    private sealed class BoundedBatch(IBatch batch, int rows, int entries) : IBatch
    {
        public int Width => batch.Width;

        public void Launch<TKernel>(TKernel kernel, int items)
            where TKernel : unmanaged, IKernel => batch.Launch(new Bounded<TKernel>(kernel, rows, entries), items);

        public void Write(int firstRow, float[] values) => batch.Write(firstRow, values);

        public void Read(int firstRow, float[] values) => batch.Read(firstRow, values);

        public void Dispose() => batch.Dispose();
    }

    /// <summary>The first batch is not made until another has finished, which the sweep's lock would prevent.</summary>
    private sealed class WaitingBackend : IBackend
    {
        private int made;

        public ManualResetEventSlim Finished { get; } = new();

        public bool SawOtherWork { get; private set; }

        public string Description => "";

        public int Workers => 2;

        public string DeviceOf(int worker) => CpuBackend.DeviceName;

        public IBatch CreateBatch(int worker, CoupledModel model, int seeds)
        {
            if (Interlocked.Increment(ref made) == 1)
            {
                SawOtherWork = Finished.Wait(TimeSpan.FromMinutes(1));
            }

            return new CpuBackend(1).CreateBatch(worker, model, seeds);
        }

        public void Dispose() => Finished.Dispose();
    }
}
