using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Analysis;

/// <summary>
/// The largest offset just after a line breaks, over the largest in the same storm with the line missing throughout.
/// </summary>
/// <param name="AtLargestOffset">For each seed, with the break at the intact floater's largest offset.</param>
/// <param name="AtLargestSpeed">The same, at its largest slow speed down the weather.</param>
/// <param name="ForceLoss">The line's share of the mooring's restoring force at the mean offset.</param>
internal sealed record BreakTransient(double[] AtLargestOffset, double[] AtLargestSpeed, double ForceLoss)
{
    /// <summary>Each holds a sea in memory.</summary>
    private const int MostThreads = 4;

    public Estimated MeanAtLargestOffset => MeanOf(AtLargestOffset);

    public Estimated MeanAtLargestSpeed => MeanOf(AtLargestSpeed);

    public double Highest => AtLargestOffset.Concat(AtLargestSpeed).Max();

    /// <summary>The transient lasts for two of the longest natural periods.</summary>
    public static double Window(Case system) => 2 * system.Prepare().Statics.LongestPeriod;

    public static BreakTransient Of(Scenario intact, int line, int seeds, ISimulator simulator)
    {
        // Every variant keeps the transient and duration, and so the very same waves.
        var steps = new Discretisation(intact.Case, intact.Storm.Sea);
        Case system = intact.Case with
        {
            Settings = intact.Case.Settings with { Transient = steps.Transient, FloaterStep = steps.FloaterStep },
        };
        IReadOnlyList<SeedSeries> Run(Case variant, params int[] chosen) =>
            simulator.Replay(intact with { Case = variant }, chosen);
        int[] numbers = [.. Enumerable.Range(1, seeds)];
        IReadOnlyList<SeedSeries> whole = Run(system, numbers);
        IReadOnlyList<SeedSeries> missing = Run(system.Removing(line), numbers);

        double window = Window(intact.Case);
        int windowRows = (int)(window / steps.FloaterStep);
        int waveRows = (int)((intact.Storm.Sea.Waves?.PeakPeriod ?? 10) / steps.FloaterStep);
        int rows = whole[0].Time.Length;
        if (rows < 2 * windowRows + 2 * waveRows)
        {
            throw new InputException(
                $"the storm must last at least {2 * window + 2 * waveRows * steps.FloaterStep:F0} s to hold "
                    + "the transient after a break."
            );
        }

        double Offset(SeedSeries series, int row) => Moved(system, series, row).Length;
        double LargestOffset(SeedSeries series, int first, int count) =>
            Enumerable.Range(first, count).Max(row => Offset(series, row));
        double Ratio(SeedSeries before, Func<SeedSeries, int, double> urge)
        {
            int row = Enumerable.Range(waveRows, rows - windowRows - 2 * waveRows).MaxBy(at => urge(before, at));
            SeedSeries after = Run(system.Breaking(line, before.Time[row]), before.Seed)[0];
            return LargestOffset(after, row, windowRows) / LargestOffset(missing[before.Seed - 1], 0, rows);
        }

        double[] Ratios(Func<SeedSeries, int, double> urge) =>
            [.. whole.InParallel(MostThreads).Select(series => Ratio(series, urge))];
        Vector3D along = Vector3D.Towards(intact.Storm.Sea.Heading);
        double Down(SeedSeries series, int row) => Moved(system, series, row).Dot(along);
        double SlowSpeed(SeedSeries series, int row) => Down(series, row + waveRows) - Down(series, row - waveRows);
        return new BreakTransient(Ratios(Offset), Ratios(SlowSpeed), ShareOfRestoring(system, line, whole[0], along));
    }

    private static Estimated MeanOf(double[] ratios) => new(ratios.Average(), Estimate.Mean(ratios).Interval);

    /// <summary>The horizontal displacement of the turret, or else of the origin, m.</summary>
    private static Vector3D Moved(Case system, SeedSeries series, int row)
    {
        var origin = new Vector3D(series.Motion[row, 0], series.Motion[row, 1], 0);
        return system.Mount.Turret is { } turret
            ? origin + Pose.Yawed(double.DegreesToRadians(series.Motion[row, 5])).Rotate(turret) - turret
            : origin;
    }

    private static double ShareOfRestoring(Case system, int line, SeedSeries series, Vector3D along)
    {
        double Mean(int freedom) =>
            Enumerable.Range(0, series.Time.Length).Average(row => series.Motion[row, freedom])
            / Freedoms.ShownScale(freedom);
        Vector<double> pose = Vector<double>.Build.Dense(Freedoms.Count, Mean);
        var spread = new MooringSpread(system);
        return spread.Lines(pose)[line]!.FairleadForce.Dot(along) / spread.Pulls(pose).Sum(pull => pull.Dot(along));
    }
}
