using MooringSim.Hydro;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>
/// One seed's time series over the statistics window, a row per step of the floater, in kN, m and degrees.
/// </summary>
/// <param name="Elevation">The surface at the origin.</param>
/// <param name="TensionPeak">
/// The highest tension since the previous row; its maximum is the seed's <c>tension_max</c>.
/// </param>
internal sealed record SeedSeries(
    int Seed,
    double[] Time,
    float[] Elevation,
    float[,] Motion,
    float[,] Tension,
    float[,] TensionPeak
)
{
    /// <summary>s. The first row is one step into the storm, unless the transient was kept.</summary>
    public double Step => Time[0] > 0 || Time.Length == 1 ? Math.Abs(Time[0]) : Time[1] - Time[0];
}

/// <summary>A seed that was run again, with the statistics that it gave this time.</summary>
internal sealed record RepeatedSeed(SeedSeries Series, SeedResult Result);

/// <summary>Looks at a batch after each step.</summary>
/// <param name="row">Of the series.</param>
internal delegate void StepObserver(IBatch batch, int row);

/// <summary>Runs chosen seeds again, keeping their time series.</summary>
internal static class Replay
{
    public static IReadOnlyList<SeedSeries> Run(
        IBackend backend,
        CoupledModel model,
        IReadOnlyList<int> seeds,
        CancellationToken cancellation = default
    )
    {
        using IBatch batch = backend.CreateBatch(0, model, seeds.Count);
        return
        [
            .. seeds
                .Chunk(batch.Width)
                .SelectMany(chunk => Record(model, batch, chunk, lead: 0, observer: null, cancellation))
                .Select(seed => seed.Series),
        ];
    }

    /// <summary>One seed on the CPU, in the first lane.</summary>
    /// <param name="lead">How many steps of the transient to keep.</param>
    public static RepeatedSeed Watch(CoupledModel model, int seed, int lead, StepObserver observer)
    {
        using IBatch batch = new CpuBackend(1).CreateBatch(0, model, 1);
        return Record(model, batch, [seed], lead, observer, CancellationToken.None)[0];
    }

    private static RepeatedSeed[] Record(
        CoupledModel model,
        IBatch batch,
        int[] seeds,
        int lead,
        StepObserver? observer,
        CancellationToken cancellation
    )
    {
        int samples = lead + model.Samples;
        int lines = model.LineRows.Count;
        int width = batch.Width;
        double[] time = [.. Enumerable.Range(1 - lead, samples).Select(sample => sample * model.Step)];
        SeedSeries[] series =
        [
            .. seeds.Select(seed => new SeedSeries(
                seed,
                time,
                new float[samples],
                new float[samples, 6],
                new float[samples, lines],
                new float[samples, lines]
            )),
        ];
        var hull = new float[(HullRow.Channels + 1) * width];
        var line = new float[2 * width];
        RefinedSeries[][] refined = [];
        IReadOnlyList<SeedResult> results = [];
        var realisation = new Realisation(model, batch, seeds);

        // A step samples the sea at its start, so one more is run to get the last elevation.
        for (int sample = lead - model.TransientSteps; sample <= samples; sample++)
        {
            cancellation.ThrowIfCancellationRequested();
            realisation.Advance();
            if (sample == samples - 1)
            {
                results = realisation.Results().Seeds;
                refined =
                [
                    .. seeds.Select(
                        (_, lane) =>
                            model.Peaks.Lines.Select(index => new RefinedSeries(model, batch, index, lane)).ToArray()
                    ),
                ];
            }

            if (sample < 0)
            {
                continue;
            }

            if (sample < samples)
            {
                observer?.Invoke(batch, sample);
            }

            batch.Read(model.Hull.FirstRow, hull);
            for (int lane = 0; lane < seeds.Length && sample > 0; lane++)
            {
                series[lane].Elevation[sample - 1] = hull[(HullRow.Channels + WaveChannels.Elevation) * width + lane];
            }

            for (int lane = 0; lane < seeds.Length && sample < samples; lane++)
            {
                for (int freedom = 0; freedom < 6; freedom++)
                {
                    double value =
                        hull[(HullRow.Displacement + freedom) * width + lane] + model.Statics.Rest.Pose[freedom];
                    series[lane].Motion[sample, freedom] = (float)(value * Freedoms.ShownScale(freedom));
                }
            }

            for (int index = 0; index < lines && sample < samples; index++)
            {
                batch.Read(
                    model.LineRows[index] + FairleadRow.Station(model.Scenario.Case.Lines[index].Sections.Count),
                    line
                );
                for (int lane = 0; lane < seeds.Length; lane++)
                {
                    series[lane].Tension[sample, index] = (float)(line[lane] * 1e-3);
                    series[lane].TensionPeak[sample, index] = (float)(line[StationRow.Peak * width + lane] * 1e-3);
                }
            }
        }

        for (int lane = 0; lane < seeds.Length; lane++)
        {
            Array.ForEach(refined[lane], one => one.SpliceInto(series[lane], lead, results[lane]));
        }

        return [.. series.Zip(results, (own, result) => new RepeatedSeed(own, result))];
    }
}
