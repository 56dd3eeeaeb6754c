using MathNet.Numerics.Statistics;
using MooringSim.Files;
using MooringSim.Reliability;
using MooringSim.Simulation;

namespace MooringSim.Report;

/// <summary>How the maxima move with what a study varies.</summary>
internal static class StudyFindings
{
    private const int MostCurves = 8;

    /// <summary>The study's table and curves, then the annual failure probability of each variant that has one.</summary>
    public static IEnumerable<Section> Of(StudyPlan plan, Results results, string? line, FailureSettings settings)
    {
        line ??= plan.Line;
        Row[] rows = [.. results.Environments.Select(environment => Row.Of(environment, line ?? SweepTables.MostLoadedLine([environment]), settings.Method))];
        Section section = new Section($"Study: {plan.Name}").Add("variants", Variants(plan, rows));
        Array.ForEach(rows, row => section.Warn(row.Environment.Seeds.Failures.Any(), SweepTables.Failures(row.Environment) ?? ""));
        foreach ((int index, string factor) in plan.Factors.Index().Where(factor => plan.Heights.Length == 0 || factor.Item != StudyPlan.SeaState))
        {
            section.Add($"curve-{index + 1}", () => Curve(plan, rows, factor));
        }

        if (plan.Climate is { } climate && plan.Factors.Contains(StudyPlan.SeaState))
        {
            double[] years = [.. rows.Select(row => row.Environment.ReturnPeriod).OfType<double>().Distinct().Order()];
            section.Add("contours", () => ContourFindings.Draw(climate, years.Length > 0 ? years : [1, 100, 10_000], plan.Kind)
                .Points("simulated", rows.Select(row => (row.Environment.Fact("peak_period_s") ?? 0, row.Environment.Fact("significant_height_m") ?? 0)), 6, 3));
        }

        IGrouping<string, EnvironmentResults>[] variants = [.. plan.Variants(results)];
        return plan.Heights.Length > 0
            ? [section, .. variants.Select(variant => Attempt(section, () => new LongTermFindings(plan, [.. variant], line, settings).ToSection(variant.Key))).OfType<Section>()]
            : [AddFailures(section, variants, line, settings)];
    }

    /// <summary>An analysis that the results cannot support becomes a warning, so that the rest is still shown.</summary>
    public static T? Attempt<T>(Section section, Func<T> analysis)
        where T : class
    {
        try
        {
            return analysis();
        }
        catch (InputException exception)
        {
            section.Warn(true, $"no annual failure probability: {exception.Message}");
            return null;
        }
    }

    public static bool HasTwoContours(IEnumerable<EnvironmentResults> environments) => environments.Select(environment => environment.ReturnPeriod).OfType<double>().Distinct().Count() == 2;

    private static Section AddFailures(Section section, IGrouping<string, EnvironmentResults>[] variants, string? line, FailureSettings settings)
    {
        var all = variants.Where(HasTwoContours).Select(variant => (Name: variant.Key.Length > 0 ? variant.Key : "worst sea states", Findings: Attempt(section, () => FailureFindings.Of(variant, line, settings))!))
            .Where(variant => variant.Findings is not null).ToArray();
        return all.Length == 0 ? section : section
            .Add("failure", Table.Of(
                $"Annual failure probability by the contour method, at the {100 * settings.Fractiles[0]:G4} and {100 * settings.Fractiles[1]:G4} % fractiles",
                all,
                ("variant", "variant", "", variant => variant.Name),
                ("line", "line", "", variant => variant.Findings.Line!.Value.Name),
                ("characteristic_kN", "characteristic kN", Table.Force, variant => variant.Findings.Method.Estimate.Characteristic),
                ("probability_at_1_5", "at factor 1.5", Table.Probability, variant => variant.Findings.Method.Estimate.FailureProbability(1.5)),
                ("probability_at_1_8", "1.8", Table.Probability, variant => variant.Findings.Method.Estimate.FailureProbability(1.8)),
                ("probability_at_2_0", "2.0", Table.Probability, variant => variant.Findings.Method.Estimate.FailureProbability(2.0)),
                ("probability_at_2_2", "2.2", Table.Probability, variant => variant.Findings.Method.Estimate.FailureProbability(2.2)),
                ("target_safety_factor", $"factor for {Table.Show(settings.Target, "0.#e0")}", "F2", variant => variant.Findings.Method.Estimate.SafetyFactor(settings.Target))))
            .Add("failure", () => all.Take(MostCurves).Index().Aggregate(
                FailureFindings.Chart("Annual failure probability, with 90 % bands", settings.Target), (chart, variant) => variant.Item.Findings.Draw(chart, variant.Item.Name, variant.Index)));
    }

    private static Table Variants(StudyPlan plan, Row[] rows) => Table.Of(
        $"{plan.Name}: maximum fairlead tension, kN",
        rows,
        ("environment", "environment", "", row => row.Environment.Name),
        ("line", "line", "", row => row.Line),
        ("count", "seeds", "D", row => row.Maxima.Length),
        ("mean_kN", "mean", Table.Force, row => row.Maxima.Mean()),
        ("standard_deviation_kN", "std deviation", Table.Force, row => row.Maxima.StandardDeviation()),
        ("fractile_90_kN", "90 % fractile", Table.Force, row => row.Fractile),
        ("lower_kN", "90 % interval", Table.Force, row => row.Range.Lower),
        ("upper_kN", "", Table.Force, row => row.Range.Upper),
        ("offset_max_m", "largest offset m", "F1", row => row.Environment.Seeds.Column(Statistic.Named("offset_max"), 0).Mean()))
        .Noting(rows.Where(row => row.Environment.ReturnPeriod is not null).GroupBy(row => row.Environment.ReturnPeriod)
            .Select(group => $"Worst at {group.Key} years: {group.MaxBy(row => row.Fractile)!.Environment.Name}."));

    /// <summary>One curve for each combination of the other factors.</summary>
    private static Chart Curve(StudyPlan plan, Row[] rows, string factor)
    {
        bool isSea = factor == StudyPlan.SeaState;
        object? Value(Row row, string key) => row.Environment.Facts.GetValueOrDefault(StudyPlan.Varied + key);
        string[]? names = isSea || rows.All(row => Value(row, factor) is double) ? null : [.. rows.Select(row => Table.Show(Value(row, factor), "G6")).Distinct()];
        double Place(Row row) => isSea ? row.Environment.Fact("peak_period_s") ?? 0 : names is null ? (double)Value(row, factor)! : Array.IndexOf(names, Table.Show(Value(row, factor), "G6"));
        IGrouping<string, Row>[] curves = [.. rows.GroupBy(row => string.Join(", ", plan.Factors.Except([factor]).Select(key => Table.Show(Value(row, key), "G6"))
            .Prepend(isSea && row.Environment.ReturnPeriod is { } years ? $"{years} years" : $"{row.Environment.Facts[StudyPlan.BaseEnvironment]}")))];
        var chart = new Chart($"90 % fractile, with its interval{(curves.Length > MostCurves ? $" (the first {MostCurves} of {curves.Length} curves)" : "")}", new(isSea ? "Tp, s" : factor) { Names = names }, "Tension, kN");
        foreach ((int index, IGrouping<string, Row> curve) in curves.Take(MostCurves).Index())
        {
            Row[] ordered = [.. isSea ? curve.AsEnumerable() : curve.OrderBy(Place)];
            chart.Band(null, ordered.Select(row => (Place(row), row.Range)), index).Line(curve.Key, ordered.Select(row => (Place(row), row.Fractile)), index, hasMarkers: true);
        }

        return chart;
    }

    private sealed record Row(EnvironmentResults Environment, string Line, double[] Maxima, double Fractile, Interval Range)
    {
        public static Row Of(EnvironmentResults environment, string line, FitMethod method)
        {
            double[] maxima = environment.Maxima(environment.Line(line), mayLeaveOutFailures: true);
            MaximaFit? fit = GumbelFit.Problem(maxima) is null ? new MaximaFit(maxima, method) : null;
            return new(environment, line, maxima, fit?.Gumbel.Fractile(0.9) ?? double.NaN, fit?.Interval(gumbel => gumbel.Fractile(0.9)) ?? new(double.NaN, double.NaN));
        }
    }
}
