using MooringSim.Hydro;
using MooringSim.Lanes;

namespace MooringSim.Simulation;

/// <summary>
/// The order of launches that takes a batch of seeds through a storm. A device that has teams large enough
/// gives each seed one; otherwise the floater and the lines take a launch each in every step.
/// </summary>
internal sealed class Realisation
{
    /// <summary>
    /// In a launch of teams. A weak GPU should do so many well within the two seconds that a display allows.
    /// </summary>
    private const long MostNodeSteps = 100_000_000;

    private readonly CoupledModel model;
    private readonly IBatch batch;
    private readonly int[] seeds;

    private readonly StormClock clock;

    /// <summary>By block, line and lane.</summary>
    private readonly List<float[][]> blockPeaks = [];

    /// <summary>Synthesises the seeds' seas and puts the system at rest. Spare lanes repeat the last seed.</summary>
    public Realisation(CoupledModel model, IBatch batch, IReadOnlyList<int> seeds)
    {
        this.model = model;
        this.batch = batch;
        this.seeds = [.. seeds];

        clock = new StormClock(model);
        batch.Launch(new ClearRows(0), model.Peaks.FirstStoreRow + model.Peaks.StoreRows);
        batch.Launch(new ClearRows(model.Hull.FirstRow), model.Hull.RowCount);

        SeedSea[] seas =
        [
            .. Enumerable
                .Range(0, batch.Width)
                .Select(lane => model.Scenario.SeaOf(seeds[Math.Min(lane, seeds.Count - 1)])),
        ];
        batch.Write(
            FloaterRow.Seed,
            RandomSource.SeedRows([.. seas.Select(own => own.RandomSeed)], [.. seas.Select(own => own.Start)])
        );
        SeaState[] weather = [.. seas.Select(own => own.Sea)];
        Func<SeaState, double[]>? start = model.Scenario.Case.Mount.Turret is { } turret
            ? sea => SwungRound(turret, sea)
            : null;
        model.Hull.Weather.Prepare(batch, weather, model.Records?.FactorsOf(seas), start);
        LaunchStep();
    }

    /// <summary>Steps done.</summary>
    public int Step { get; private set; }

    public int StepCount => model.TransientSteps + model.Samples;

    private bool IsTraced => model.Scenario.TraceStep is not null;

    /// <summary>
    /// A seed's bits do not depend on how its steps are shared among calls. The last step refines the peaks.
    /// </summary>
    public void Advance(int steps = 1)
    {
        int last = Step + steps;
        while (Step < last)
        {
            int stop = Math.Min(last, NextBlockEnd());
            bool endsBlock = stop == NextBlockEnd();
            AdvanceTo(stop);
            if (endsBlock)
            {
                blockPeaks.Add([.. model.Statistics.Lines.Select(record => TakeRow(record + LineRecord.BlockPeak))]);
            }
        }

        if (Step == StepCount && model.Peaks.Lines.Count > 0)
        {
            RefinePeaks();
        }
    }

    /// <summary>The results, once every step is done.</summary>
    public SeedResults Results()
    {
        var rows = new float[model.Statistics.End * batch.Width];
        batch.Read(0, rows);
        SeedResult Result(int seed, int lane)
        {
            float[] Trace(int line) => [.. blockPeaks.Select(block => block[line][lane] / 1000)];
            IEnumerable<double> Peaks(int line) =>
                IsTraced ? [] : blockPeaks.Select(block => (double)block[line][lane]);
            SeedResult result = new LaneReader(model, row => rows[row * batch.Width + lane], Peaks).Result(seed);
            return IsTraced ? result with { Trace = [.. model.LineRows.Select((_, line) => Trace(line))] } : result;
        }

        return new SeedResults(ResultShape.Of(model.Scenario.Case), [.. seeds.Select(Result)]);
    }

    /// <summary>A turret ship starts with its bow to the weather.</summary>
    private double[] SwungRound(Vector3D turret, SeaState sea)
    {
        using var loads = new SteadyLoads(model.Scenario.Case, model.Statics.Rest, sea, model.Hull.ShipDrift);
        return Weathervane.Start(loads, turret, sea.Heading, model.Statics.Rest.Pose);
    }

    private int NextBlockEnd()
    {
        if (model.Scenario.TraceStep is { } step)
        {
            return model.TransientSteps + (int)Math.Round((blockPeaks.Count + 1) * step / model.Step);
        }

        if (model.Scenario.Case.Settings.Block is not { } block)
        {
            return int.MaxValue;
        }

        int steps = Math.Max(1, (int)Math.Round(block / model.Step));
        return model.TransientSteps + (blockPeaks.Count + 1) * steps;
    }

    private void AdvanceTo(int stop)
    {
        if (batch is ITeamBatch teams && model.Teams.Storm is { } shape && teams.Fits<StormTeam>(shape))
        {
            long most = Math.Max(1, MostNodeSteps / ((long)batch.Width * model.NodeSteps));
            while (Step < stop)
            {
                int steps = (int)Math.Min(most, stop - Step);
                teams.Launch(new StormTeam(clock, model.Teams.Places, Step + 1, steps), shape);
                Step += steps;
            }
        }

        while (Step < stop)
        {
            Step++;
            LaunchStep();
        }
    }

    private void LaunchStep()
    {
        Moment moment = clock.At(Step);
        batch.Launch(new FloaterStep(clock, moment), 1);
        batch.Launch(new LineStep(moment, clock.Windows), model.LineRows.Count);
    }

    private void RefinePeaks()
    {
        int lines = model.LineRows.Count;
        for (int round = 0; round < PeakStore.Candidates; round++)
        {
            for (int stage = 0; stage < RefinePeak.LastStage; stage++)
            {
                batch.Launch(new RefinePeak(clock, stage), lines);
            }

            if (batch is ITeamBatch teams && model.Teams.Peaks is { } shape && teams.Fits<PeakTeam>(shape))
            {
                teams.Launch(new PeakTeam(clock, model.Teams.PeakLinesEntry), shape);
            }
            else
            {
                batch.Launch(new RefinePeak(clock, RefinePeak.LastStage), lines);
            }
        }

        batch.Launch(new MergePeaks(clock), lines);
    }

    private float[] TakeRow(int row)
    {
        var values = new float[batch.Width];
        batch.Read(row, values);
        batch.Launch(new ClearRows(row), 1);
        return values;
    }
}
