using MathNet.Numerics.Statistics;

namespace MooringSim.Analysis;

/// <summary>The followed line in one environment of a study, in kN.</summary>
/// <param name="Fractile">At 90 %. Unknown if the maxima cannot be fitted.</param>
/// <param name="Offset">The mean of the seeds' largest, m.</param>
internal sealed record StudyRow(
    EnvironmentResults Environment,
    string Line,
    int Count,
    double Mean,
    double Deviation,
    Estimated Fractile,
    double Offset
);

/// <summary>An analysis of the environments that differ only in their storms.</summary>
/// <param name="Name">What sets them apart from the others; empty if nothing does.</param>
internal sealed record Variant<T>(string Name, Attempt<T> Outcome)
    where T : class;

/// <summary>
/// How the maxima move with what a study varies, and the annual failure probability of each variant that has one.
/// </summary>
internal sealed record StudyAnswer(StudyOutline Outline, FailureSettings Settings, IReadOnlyList<StudyRow> Rows)
{
    /// <summary>By the contour method.</summary>
    public IReadOnlyList<Variant<FailureAnswer>> Failures { get; init; } = [];

    public IReadOnlyList<Variant<LongTermAnswer>> LongTerm { get; init; } = [];

    /// <summary>The row with the highest fractile, for each return period.</summary>
    public IEnumerable<StudyRow> WorstRows =>
        from row in Rows
        where row.Environment.Facts.ReturnPeriod is not null
        group row by row.Environment.Facts.ReturnPeriod into contour
        select contour.MaxBy(row => row.Fractile.Value)!;
}

internal static class StudyAnalysis
{
    private const double Fractile = 0.9;

    /// <param name="line">By default the study's own, or else the nearest to breaking.</param>
    public static Question<StudyAnswer> Of(StudyPlan plan, string? line, FailureSettings settings) =>
        new(plan.Scenarios(), (environments, _) => Of(plan.Outline, environments, line, settings));

    /// <inheritdoc cref="Run"/>
    public static StudyAnswer Of(
        StudyOutline outline,
        IReadOnlyList<EnvironmentResults> environments,
        string? line,
        FailureSettings settings
    )
    {
        line ??= outline.Line;
        settings = outline.Completing(settings);
        var answer = new StudyAnswer(
            outline,
            settings,
            [
                .. environments.Select(environment =>
                    Row(environment, line ?? environment.GoverningLine, settings.Method)
                ),
            ]
        );
        IGrouping<string, EnvironmentResults>[] variants = outline.Variants(environments);
        if (outline.Grid is not null)
        {
            LongTermAnswer Integrate(IEnumerable<EnvironmentResults> grid) =>
                LongTermAnalysis.Run(new LongTermPlan(outline, [.. grid], line, settings));
            return answer with { LongTerm = [.. variants.Select(variant => Try(variant, Integrate))] };
        }

        FailureAnswer Contours(IEnumerable<EnvironmentResults> storms) =>
            FailureAnalysis.Run(FailurePlan.Of(storms, line, settings));
        return answer with
        {
            Failures = [.. variants.Where(FailurePlan.HasTwoContours).Select(variant => Try(variant, Contours))],
        };
    }

    private static Variant<T> Try<T>(
        IGrouping<string, EnvironmentResults> variant,
        Func<IEnumerable<EnvironmentResults>, T> analysis
    )
        where T : class => new(variant.Key, Attempt.At(() => analysis(variant)));

    private static StudyRow Row(EnvironmentResults environment, string line, FitMethod method)
    {
        double[] maxima = environment.Maxima(environment.Line(line), mayLeaveOutFailures: true);
        Estimated fractile = GumbelFit.Problem(maxima) is null
            ? Estimated.Of(new MaximaFit(maxima, method), gumbel => gumbel.Fractile(Fractile))
            : Estimated.Unknown;
        double offset = environment.Seeds.Column(Statistic.OffsetMaximum, 0).Mean();
        return new StudyRow(
            environment,
            line,
            maxima.Length,
            maxima.Mean(),
            maxima.StandardDeviation(),
            fractile,
            offset
        );
    }
}
