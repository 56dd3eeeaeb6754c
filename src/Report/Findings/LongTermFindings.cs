using MooringSim.Files;
using MooringSim.Reliability;

namespace MooringSim.Report;

/// <summary>The full long-term analysis of a grid of sea states, and the contour fractiles that would have agreed with it.</summary>
internal sealed class LongTermFindings
{
    private const int Resamples = 200;
    private const double LargestShareOutside = 0.05;
    private static readonly double[] ReturnPeriods = [10, 100, 1000, 10_000];
    private readonly StudyPlan plan;
    private readonly EnvironmentResults[] grid;
    private readonly FailureSettings settings;
    private readonly string line;
    private readonly double[][] maxima;

    /// <param name="grid">Height by height, as the study ran them.</param>
    public LongTermFindings(StudyPlan plan, EnvironmentResults[] grid, string? line, FailureSettings settings)
    {
        (this.plan, this.grid, this.settings) = (plan, grid, settings);

        // Which line is worst in the far corners of the grid does not matter.
        double design = Climate.Heights.At(Climate.Radius(100));
        this.line = line ?? SweepTables.MostLoadedLine([grid[plan.Heights.Index().MinBy(height => Math.Abs(height.Item - design)).Index * plan.Variates.Length + plan.Variates.Length / 2]]);
        maxima = [.. grid.Select(environment => environment.Maxima(environment.Line(this.line), settings.MayLeaveOutFailures))];
    }

    private WaveClimate Climate => plan.Climate!;

    public Section ToSection(string variant)
    {
        ResponseGrid surface = Surface(maxima);
        var estimate = new LongTerm(Climate, surface.At);

        // Every sea state ran the same seeds, so a resample takes the same seeds from each.
        LongTerm[] draws = [.. Enumerable.Range(1, Resamples).AsParallel().AsOrdered().Select(seed => new LongTerm(Climate, Surface([.. maxima.Select(sample => Resample(sample, seed))]).At))];
        Interval Range(Func<LongTerm, double> quantity) => Interval.Of(draws.AsParallel().Select(quantity));
        var rows = ReturnPeriods.Select(years => (Years: years, Tension: estimate.Tension(years), Draws: draws.AsParallel().AsOrdered().Select(draw => draw.Tension(years)).ToArray()))
            .Select(row => (row.Years, row.Tension, Range: Interval.Of(row.Draws), Contour: estimate.OnContour(row.Years, row.Tension),
                Fractiles: Interval.Of(draws.Zip(row.Draws, (draw, tension) => draw.OnContour(row.Years, tension).Fractile)),
                Outside: estimate.Share(row.Tension, (height, variate) => !surface.Covers(height, variate)))).ToArray();
        double characteristic = estimate.Characteristic(100);
        Dictionary<LongTerm, double> characteristics = draws.ToDictionary(draw => draw, draw => draw.Characteristic(100));
        Interval FailureRange(double factor) => Range(draw => draw.AnnualExceedance(factor * characteristics[draw]));
        string title = $"Long-term analysis of line {line}" + (variant.Length > 0 ? $", {variant}" : "");
        return new Section(title)
            .Add("return_periods", Table.Of(
                $"{title}: tensions in kN, and the fractile that the contour method needs to match them",
                rows,
                ("return_period_years", "years", "G6", row => row.Years),
                ("tension_kN", "tension", Table.Force, row => row.Tension),
                ("lower_kN", "90 % interval", Table.Force, row => row.Range.Lower),
                ("upper_kN", "", Table.Force, row => row.Range.Upper),
                ("significant_height_m", "worst Hs", "F1", row => row.Contour.Sea.Height),
                ("peak_period_s", "Tp", "F1", row => row.Contour.Sea.Period),
                ("fractile_90_kN", "its 90 %", Table.Force, row => row.Contour.Maximum.Fractile(0.9)),
                ("fractile", "fractile", "F3", row => row.Contour.Fractile),
                ("fractile_lower", "90 % interval", "F3", row => row.Fractiles.Lower),
                ("fractile_upper", "", "F3", row => row.Fractiles.Upper),
                ("share_outside_grid", "from outside the grid", "P1", row => row.Outside)))
            .Facts("annual", "Annual failure probability",
            [
                new("line", "line", line),
                new("characteristic_kN", "characteristic tension (worst mean maximum on the 100-year contour), kN", characteristic, Table.Force, Interval.Of(characteristics.Values)),
                new("target_probability", "target probability", settings.Target, Table.Probability),
                new("target_safety_factor", "safety factor that meets it", estimate.Tension(1 / settings.Target) / characteristic, "F2", Range(draw => draw.Tension(1 / settings.Target) / characteristics[draw])),
            ])
            .Add("probabilities", Table.Of(
                "Against safety factor",
                settings.SafetyFactors.Select(factor => (Factor: factor, Range: FailureRange(factor))),
                ("safety_factor", "safety factor", "F2", row => row.Factor),
                ("annual_probability", "annual probability", Table.Probability, row => estimate.AnnualExceedance(row.Factor * characteristic)),
                ("lower", "90 % interval", Table.Probability, row => row.Range.Lower),
                ("upper", "", Table.Probability, row => row.Range.Upper),
                ("share_outside_grid", "from outside the grid", "P0", row => estimate.Share(row.Factor * characteristic, (height, variate) => !surface.Covers(height, variate)))))
            .Warn(rows.Any(row => row.Outside > LargestShareOutside), "more than 5 % of some return period's exceedances come from sea states outside the grid, where the response is extrapolated. Widen the grid.")
            .Add("failure", () => FailureFindings.Chart(title, settings.Target)
                .Band(null, Chart.Sample(1, 3, factor => factor, 21).Select(point => (point.X, FailureRange(point.X))))
                .Line("long-term analysis, with its 90 % band", Chart.Sample(1, 3, factor => estimate.AnnualExceedance(factor * characteristic)))
                .Line("contour method at the 90 % fractiles", Chart.Sample(1, 3, AnnualMaximum.Through(
                    (100, rows[1].Contour.Maximum.Fractile(0.9)), (10_000, rows[3].Contour.Maximum.Fractile(0.9)), characteristic).FailureProbability), 1, isDashed: true))
            .Add("response", () => Response(surface));
    }

    private static double[] Resample(double[] sample, int seed) => Draws.From(seed).Resample(sample.Length).Select(row => sample[row]).ToArray() is var drawn && GumbelFit.Problem(drawn) is null ? drawn : sample;

    private ResponseGrid Surface(double[][] samples) => Surface(plan, grid, samples, settings.Method);

    /// <param name="samples">The maxima of each environment of the grid.</param>
    public static ResponseGrid Surface(StudyPlan plan, EnvironmentResults[] grid, double[][] samples, FitMethod method) => new(plan.Heights, plan.Variates, (row, column) =>
    {
        int index = row * plan.Variates.Length + column;
        Gumbel fit = GumbelFit.Problem(samples[index]) is { } problem ? throw new InputException($"{grid[index].Name}: {problem}") : GumbelFit.Of(samples[index], method);

        // The maximum of a sea state is the largest of so many simulated storms.
        return fit with { Location = fit.At(Math.Log(3600 * plan.Climate!.StateHours / grid[index].Fact("duration_s")!.Value)) };
    });

    private Chart Response(ResponseGrid surface) => plan.Variates.Index().Aggregate(new Chart($"Line {line} over the grid", "Hs, m", $"Mean maximum in {Climate.StateHours} h, kN"), (chart, variate) => chart
        .Line($"Tp at {variate.Item:+0.##;−0.##;0} σ", Chart.Sample(plan.Heights[0], plan.Heights[^1], height => surface.At(height)(variate.Item).Mean), variate.Index)
        .Points(null, plan.Heights.Select(height => (height, surface.At(height)(variate.Item).Mean)), variate.Index));
}
