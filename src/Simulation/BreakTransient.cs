using MathNet.Numerics.LinearAlgebra;
using MooringSim.Hydro;

namespace MooringSim.Simulation;

/// <summary>The largest offset just after a line breaks, over the largest in the same storm with the line missing throughout.</summary>
/// <param name="AtLargestOffset">For each seed, with the break at the intact floater's largest offset.</param>
/// <param name="AtLargestSpeed">The same, at its largest slow speed down the weather.</param>
/// <param name="ForceLoss">The line's share of the mooring's restoring force at the mean offset.</param>
internal sealed record BreakTransient(double[] AtLargestOffset, double[] AtLargestSpeed, double ForceLoss)
{
    /// <summary>The transient lasts for two of the longest natural periods.</summary>
    public static double Window(Case system) => 2 * new Statics(system).NaturalPeriods.Max();

    public static BreakTransient Of(Scenario intact, int line, int seeds)
    {
        int[] numbers = [.. Enumerable.Range(1, seeds)];
        (SeaState sea, double window) = (intact.Storm.Sea, Window(intact.Case));
        Vector3D along = Vector3D.Towards(sea.Heading);

        // Every variant keeps the transient and duration, and so the very same waves.
        var model = new CoupledModel(intact);
        Case system = intact.Case with { Settings = intact.Case.Settings with { Transient = model.Discretisation.Transient, FloaterStep = model.Step } };
        IReadOnlyList<SeedSeries> Run(Case variant, params int[] chosen) => Replay.Run(new CpuBackend(1), new CoupledModel(intact with { Case = variant }), chosen);
        double[] Offsets(SeedSeries series) => [.. series.Time.Select((_, row) => double.Hypot(series.Motion[row, 0], series.Motion[row, 1]))];
        (IReadOnlyList<SeedSeries> whole, IReadOnlyList<SeedSeries> missing) = (Run(system, numbers), Run(system.Removing(line), numbers));
        (int span, int wave) = ((int)(window / model.Step), (int)((sea.Waves?.PeakPeriod ?? 10) / model.Step));
        if (model.Samples < 2 * span + 2 * wave)
        {
            throw new InputException($"the storm must last at least {2 * window + 2 * wave * model.Step:F0} s to hold the transient after a break.");
        }

        double[] Ratios(Func<SeedSeries, double[], int, double> urge) => [.. numbers.AsParallel().AsOrdered().WithDegreeOfParallelism(Math.Min(4, Environment.ProcessorCount)).Select(seed =>
        {
            double[] before = Offsets(whole[seed - 1]);
            int row = Enumerable.Range(wave, model.Samples - span - 2 * wave).MaxBy(at => urge(whole[seed - 1], before, at));
            return Offsets(Run(system.Breaking(line, whole[seed - 1].Time[row]), seed)[0])[row..(row + span)].Max() / Offsets(missing[seed - 1]).Max();
        })];
        double Down(SeedSeries series, int row) => series.Motion[row, 0] * along.X + series.Motion[row, 1] * along.Y;
        Vector<double> mean = Vector<double>.Build.Dense(6, freedom => Enumerable.Range(0, model.Samples).Average(row => whole[0].Motion[row, freedom]) / Statistic.MotionScale(freedom));
        double[] pulls = [.. new MooringSpread(system).Pulls(mean).Select(pull => pull.Dot(along))];
        return new(Ratios((_, offsets, row) => offsets[row]), Ratios((series, _, row) => Down(series, row + wave) - Down(series, row - wave)), pulls[line] / pulls.Sum());
    }
}
