namespace MooringSim.Simulation;

/// <summary>The values are those of the <c>status</c> dataset, and must never change.</summary>
internal enum SeedStatus
{
    Completed = 0,
    LineDiverged = 1,
    FloaterDiverged = 2,
    LineOutOfRange = 3,
}

/// <summary>
/// One seed's statistics, as results files hold them: in kN, m and degrees, so that they pass through any number
/// of files unchanged. They are NaN unless the seed completed.
/// </summary>
/// <param name="FailedLine">The index of the line that diverged first, or −1.</param>
/// <param name="FailedTime">s from the end of the transient, or NaN.</param>
internal sealed record SeedResult(int Seed, SeedStatus Status, int FailedLine, float FailedTime, float[] Values)
{
    /// <summary>
    /// What simulated it. Devices round differently, so a seed has the same bits only on the same kind.
    /// </summary>
    public string Device { get; init; } = CpuBackend.DeviceName;

    /// <summary>
    /// By line, the highest fairlead tension of the coupled run in each <see cref="Scenario.TraceStep"/>, kN. No file
    /// keeps it.
    /// </summary>
    public float[][]? Trace { get; init; }

    public bool IsCompleted => Status == SeedStatus.Completed;

    /// <param name="value">Of a statistic and column, in SI units.</param>
    public static SeedResult Completed(int seed, ResultShape shape, Func<Statistic, int, double> value)
    {
        List<float> values = [];
        foreach (Statistic statistic in StatisticTraits.All)
        {
            for (int column = 0; column < shape.Columns(statistic); column++)
            {
                values.Add((float)(value(statistic, column) * statistic.Scale(column)));
            }
        }

        return new SeedResult(seed, SeedStatus.Completed, FailedLine: -1, FailedTime: float.NaN, [.. values]);
    }

    public static SeedResult Failed(int seed, SeedStatus status, int line, double time, ResultShape shape) =>
        new(seed, status, line, (float)time, [.. Enumerable.Repeat(float.NaN, shape.ValueCount)]);
}

/// <summary>The results of some seeds of one scenario.</summary>
internal sealed record SeedResults(ResultShape Shape, IReadOnlyList<SeedResult> Seeds)
{
    public IEnumerable<SeedResult> Failures => Seeds.Where(seed => !seed.IsCompleted);

    public double Value(SeedResult seed, Statistic statistic, int column) =>
        seed.Values[Shape.Offset(statistic) + column];

    /// <summary>One column of a statistic, over the completed seeds.</summary>
    public double[] Column(Statistic statistic, int column)
    {
        int index = Shape.Offset(statistic) + column;
        return [.. Seeds.Where(seed => seed.IsCompleted).Select(seed => (double)seed.Values[index])];
    }

    /// <summary>
    /// These results with one statistic from another run of the same seeds. A seed that failed there fails.
    /// </summary>
    public SeedResults With(Statistic statistic, SeedResults other)
    {
        SeedResult Joined(SeedResult own, SeedResult theirs)
        {
            if (!own.IsCompleted || !theirs.IsCompleted)
            {
                return own.IsCompleted ? theirs : own;
            }

            float[] values = [.. own.Values];
            Array.Copy(
                theirs.Values,
                Shape.Offset(statistic),
                values,
                Shape.Offset(statistic),
                Shape.Columns(statistic)
            );
            return own with { Values = values };
        }

        return this with
        {
            Seeds = [.. Seeds.Zip(other.Seeds, Joined)],
        };
    }

    /// <summary>The seed with the highest tension in a line.</summary>
    public SeedResult Worst(int line) => Seeds.MaxBy(seed => Value(seed, Statistic.TensionMaximum, line))!;

    /// <summary>The line with the highest mean maximum.</summary>
    public int MostLoadedLine() =>
        Enumerable.Range(0, Shape.Lines).MaxBy(line => Column(Statistic.TensionMaximum, line).Sum());

    /// <summary>
    /// A line's highest mean maximum over the breaking load, in any section; NaN without a breaking load.
    /// </summary>
    public double Utilisation(Case mooring, int line) =>
        mooring
            .Sections.Index()
            .Where(entry => entry.Item.Line == line)
            .Max(entry =>
                1000
                * Column(Statistic.SectionTensionMaximum, entry.Index).DefaultIfEmpty(double.NaN).Average()
                / entry.Item.Section.Type.BreakingLoad
            )
        ?? double.NaN;

    /// <summary>The line with the highest utilisation. If any has no breaking load, it is the most loaded.</summary>
    public int NearestToBreaking(Case mooring)
    {
        double[] shares = [.. mooring.Lines.Select((_, line) => Utilisation(mooring, line))];
        int mostLoaded = MostLoadedLine();
        return shares.All(double.IsFinite) && shares.Max() > shares[mostLoaded]
            ? Array.IndexOf(shares, shares.Max())
            : mostLoaded;
    }

    /// <summary>The most loaded line's mean maximum in kN; 0 if no seed completed.</summary>
    public double HighestMeanMaximum() => Column(Statistic.TensionMaximum, MostLoadedLine()).DefaultIfEmpty().Average();
}
