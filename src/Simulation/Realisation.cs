using MooringSim.Hydro;
using MooringSim.Lanes;

namespace MooringSim.Simulation;

/// <summary>The order of launches that takes a batch of seeds through a storm. Every back end runs this same schedule.</summary>
internal sealed class Realisation
{
    private readonly CoupledModel model;
    private readonly IBatch batch;
    private readonly int[] seeds;

    /// <summary>Synthesises the seeds' seas and puts the system at rest. Spare lanes repeat the last seed.</summary>
    public Realisation(CoupledModel model, IBatch batch, IReadOnlyList<int> seeds)
    {
        (this.model, this.batch, this.seeds) = (model, batch, [.. seeds]);
        batch.Launch(new ClearRows(0), model.StateRows);
        batch.Launch(new ClearRows(model.Hull.FirstRow), HullRow.Channels);
        int[] lanes = [.. Enumerable.Range(0, batch.Width).Select(lane => seeds[Math.Min(lane, seeds.Count - 1)])];
        batch.Write(FloaterRow.Seed, [.. lanes.Select(seed => (float)(seed & 0xFFFF)), .. lanes.Select(seed => (float)(seed >> 16))]);
        model.Hull.Waves?.Synthesise(batch);
        model.Hull.Gusts?.Synthesise(batch);
        Launch();
    }

    /// <summary>Steps done.</summary>
    public int Step { get; private set; }

    public int StepCount => model.TransientSteps + model.Samples;

    public void Advance()
    {
        Step++;
        Launch();
    }

    /// <summary>The results, once every step is done.</summary>
    public SeedResults Results()
    {
        var rows = new float[model.ResultRows * batch.Width];
        batch.Read(0, rows);
        return new SeedResults(model.Scenario.Case.Lines.Count, [.. seeds.Select((seed, lane) => Result(seed, row => rows[row * batch.Width + lane]))]);
    }

    private void Launch()
    {
        // The weather rises smoothly over the first half of the transient.
        double risen = model.TransientSteps == 0 ? 1 : Math.Min(1, 2.0 * Step / model.TransientSteps);
        var moment = new Moment(Step, Step - model.TransientSteps - 1, (float)(risen * risen * (3 - 2 * risen)));
        double time = model.TimeAfter(Step - 1);
        batch.Launch(new FloaterStep(moment, model.Hull.Waves?.At(time) ?? default, model.Hull.Gusts?.At(time) ?? default), 1);
        batch.Launch(new LineStep(moment), model.LineRows.Count);
    }

    private SeedResult Result(int seed, Func<int, double> row)
    {
        int[] links = [.. Enumerable.Range(0, model.LineRows.Count).Select(line => FloaterRow.Links + line * LinkRow.Size)];
        (int line, double failedStep) = links.Select(link => row(link + LinkRow.FailedStep)).Prepend(row(FloaterRow.FailedStep))
            .Index().Where(part => part.Item > 0).DefaultIfEmpty().MinBy(part => part.Item);
        if (failedStep > 0)
        {
            SeedStatus status = line == 0 ? SeedStatus.FloaterDiverged
                : model.Scenario.Case.Settings.LineModel == LineModel.Dynamic ? SeedStatus.LineDiverged : SeedStatus.LineOutOfRange;
            return SeedResult.Failed(seed, status, line - 1, model.TimeAfter((int)failedStep), links.Length);
        }

        double[] Statistics(int first) => RunningStatistics.Read(offset => row(first + offset), model.Samples);
        double[][] tensions = [.. links.Select(link => Statistics(link + LinkRow.Statistics))];
        double[][] motions = [.. Enumerable.Range(0, 6).Select(freedom => Statistics(FloaterRow.Statistics + freedom * RunningStatistics.Size))];
        IEnumerable<int> kinds = Enumerable.Range(0, 4);
        return SeedResult.Completed(seed,
        [
            .. kinds.SelectMany(kind => tensions.Select(tension => tension[kind])),
            .. kinds.SelectMany(kind => motions.Select((motion, freedom) => motion[kind] + (kind < 3 ? model.Statics.Rest.Pose[freedom] : 0))),
        ], links.Length);
    }
}
