namespace MooringSim.Simulation;

/// <summary>The values are those of the <c>status</c> dataset, and must never change.</summary>
internal enum SeedStatus
{
    Completed = 0,
    LineDiverged = 1,
    FloaterDiverged = 2,
    LineOutOfRange = 3,
}

/// <summary>What the columns of a statistic are.</summary>
internal enum StatisticKind
{
    /// <summary>N, for each line.</summary>
    LineForce,

    /// <summary>m and rad, for each freedom.</summary>
    Motion,
}

/// <summary>A quantity kept for every seed. Its name is that of its dataset.</summary>
internal sealed record Statistic(string Name, StatisticKind Kind)
{
    public static Statistic TensionMaximum { get; } = new("tension_max", StatisticKind.LineForce);

    /// <summary>In the order of <see cref="SeedResult.Values"/>.</summary>
    public static IReadOnlyList<Statistic> All { get; } =
    [
        TensionMaximum,
        new("tension_min", StatisticKind.LineForce),
        new("tension_mean", StatisticKind.LineForce),
        new("tension_std", StatisticKind.LineForce),
        new("motion_max", StatisticKind.Motion),
        new("motion_min", StatisticKind.Motion),
        new("motion_mean", StatisticKind.Motion),
        new("motion_std", StatisticKind.Motion),
    ];

    public static Statistic Named(string name) => All.Single(statistic => statistic.Name == name);

    public static int ValueCount(int lines) => All.Sum(statistic => statistic.Columns(lines));

    public string Units => Kind == StatisticKind.Motion ? "m, m, m, deg, deg, deg" : "kN";

    public int Columns(int lines) => Kind == StatisticKind.Motion ? 6 : lines;

    /// <summary>Where this statistic starts in <see cref="SeedResult.Values"/>.</summary>
    public int Offset(int lines) => All.TakeWhile(statistic => statistic != this).Sum(statistic => statistic.Columns(lines));

    /// <summary>What turns a column from SI into the units of files and tables: kN, m and degrees.</summary>
    public double Scale(int column) => Kind switch
    {
        StatisticKind.LineForce => 1e-3,
        StatisticKind.Motion when column >= 3 => 180 / Math.PI,
        _ => 1,
    };
}

/// <summary>
/// One seed's statistics, as results files hold them: in kN, m and degrees, so that they pass through any number
/// of files unchanged. They are NaN unless the seed completed.
/// </summary>
/// <param name="FailedLine">The index of the line that diverged first, or −1.</param>
/// <param name="FailedTime">s from the end of the transient, or NaN.</param>
internal sealed record SeedResult(int Seed, SeedStatus Status, int FailedLine, float FailedTime, float[] Values)
{
    /// <param name="values">In SI units.</param>
    public static SeedResult Completed(int seed, double[] values, int lines)
    {
        IEnumerable<double> scales = Statistic.All.SelectMany(statistic => Enumerable.Range(0, statistic.Columns(lines)).Select(statistic.Scale));
        return new(seed, SeedStatus.Completed, -1, float.NaN, [.. values.Zip(scales, (value, scale) => (float)(value * scale))]);
    }

    public static SeedResult Failed(int seed, SeedStatus status, int line, double time, int lines) =>
        new(seed, status, line, (float)time, [.. Enumerable.Repeat(float.NaN, Statistic.ValueCount(lines))]);
}

/// <summary>The results of some seeds of one scenario.</summary>
internal sealed record SeedResults(int LineCount, IReadOnlyList<SeedResult> Seeds)
{
    public IEnumerable<SeedResult> Failures => Seeds.Where(seed => seed.Status != SeedStatus.Completed);

    /// <summary>One column of a statistic, over the completed seeds.</summary>
    public double[] Column(Statistic statistic, int column)
    {
        int index = statistic.Offset(LineCount) + column;
        return [.. Seeds.Where(seed => seed.Status == SeedStatus.Completed).Select(seed => (double)seed.Values[index])];
    }

    /// <summary>The seed with the highest tension in a line, or in any line.</summary>
    public SeedResult Worst(int? line = null) => Seeds.MaxBy(seed => line is null ? seed.Values.Take(LineCount).Max() : seed.Values[line.Value])!;

    /// <summary>The line with the highest mean maximum.</summary>
    public int MostLoadedLine() => Enumerable.Range(0, LineCount).MaxBy(line => Column(Statistic.TensionMaximum, line).Sum());
}
