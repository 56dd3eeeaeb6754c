using MooringSim.Files;
using MooringSim.Reliability;
using MooringSim.Simulation;

namespace MooringSim.Report;

/// <summary>The safety factors that bring a set of designs closest to a target.</summary>
internal static class CalibrationFindings
{
    private static readonly double[] DamageRatios = [0.6, 0.7, 0.8, 0.9, 1];

    public static TestDesign Design(Results results, string? line)
    {
        if (StudyPlan.Of(results)?.Variants(results).Count() > 1)
        {
            throw new InputException("this study has several variants; expected the results of one design.");
        }

        FailureFindings findings = FailureFindings.Of(results.Environments, line, new FailureSettings());
        EnvironmentResults storm = results.Environment(findings.ShorterSource);
        double mean = storm.Seeds.Column(Statistic.Named("tension_mean"), storm.Line(findings.Line!.Value.Name)).Average();
        return new("", mean, findings.Method.Estimate.Characteristic - mean, Marginal.Of(findings.Method.Estimate.Distribution));
    }

    public static Section Of(CalibrationFile file)
    {
        var section = new Section(file.Name);
        section = file.Strength is { } strength ? AddStrength(section, strength, file.MeanFactor) : section;
        return file.Fatigue is { } fatigue ? AddFatigue(section, fatigue) : section;
    }

    private static Section AddStrength(Section section, Calibration set, double? meanFactor)
    {
        LoadFactors one = set.OneFactor();
        LoadFactors? pair = meanFactor is { } steady ? set.WithSteady(steady) : set.CanSeparateFactors ? set.TwoFactors() : null;
        return section
            .Facts("factors", $"Factors for an annual probability of {Table.Show(set.Target, Table.Probability)}",
            [
                new("safety_factor", "one safety factor", one.Steady, "F3"),
                new("mean_factor", $"or a factor on the mean tension{(meanFactor is null ? "" : " (given)")}", pair?.Steady, "F3"),
                new("dynamic_factor", "and one on the dynamic tension", pair?.Varying, "F3"),
            ])
            .Add("designs", Table.Of(
                "Annual failure probability of each design, by SORM",
                set.Designs,
                ("name", "design", "", design => design.Name),
                ("mean_kN", "mean kN", Table.Force, design => design.Mean),
                ("dynamic_kN", "dynamic kN", Table.Force, design => design.Dynamic),
                ("with_one_factor", "with one factor", Table.Probability, design => set.Probability(design, one)),
                ("with_two_factors", "with two", Table.Probability, design => pair is { } both ? set.Probability(design, both) : null)))
            .Warn(pair is null, "the designs have the same ratio of mean to dynamic tension, so two factors cannot be told apart. Fix one with mean_factor.")
            .Warn(pair is { } factors && Math.Min(factors.Steady, factors.Varying) < 1, "a partial factor is under 1, which no code would adopt. Fix the mean's with mean_factor.")
            .Add("strength", () => set.Designs.Take(8).Index().Aggregate(FailureFindings.Chart("Each design against one safety factor", set.Target), (chart, design) =>
                chart.Line(design.Item.Name, Chart.Sample(1, 3, factor => set.Probability(design.Item, new(factor, factor)), 30), design.Index)));
    }

    private static Section AddFatigue(Section section, FatigueCalibration set)
    {
        var rows = set.GlobalShares.AsParallel().AsOrdered().Select(share => (Share: share, Models: set.Components.Select(count => new FatigueReliability(count, set.Slope, set.Years, share)).ToArray())).Select(row => (
            row.Share,
            row.Models,
            One: Closest(row.Models, (model, factor) => model.InLastYear(factor), set.Target),
            Two: DamageRatios.Select(ratio => Closest(row.Models, (model, factor) => model.TwoLines(factor, ratio), set.TwoLineTarget)).ToArray())).ToArray();
        return section
            .Add("fatigue", Table.Of(
                $"Fatigue safety factor for one line to fail in the last of {set.Years} years with probability {Table.Show(set.Target, Table.Probability)}",
                rows,
                ("global_share", "k_g", "F2", row => row.Share),
                ("safety_factor", "safety factor", "F2", row => row.One),
                ("probability_at_3", "probability at a factor of 3", Table.Probability, row => row.Models.Average(model => model.InLastYear(3))),
                ("probability_at_5", "at 5", Table.Probability, row => row.Models.Average(model => model.InLastYear(5)))))
            .Add("fatigue_two_lines", Table.Of(
                $"The same for two adjacent lines, with probability {Table.Show(set.TwoLineTarget, Table.Probability)}",
                rows.SelectMany(row => DamageRatios.Zip(row.Two, (ratio, factor) => (row.Share, Ratio: ratio, Factor: factor))),
                ("global_share", "k_g", "F2", row => row.Share),
                ("damage_ratio", "damage ratio", "F2", row => row.Ratio),
                ("safety_factor", "safety factor", "F2", row => row.Factor),
                ("rule", "the rule", "F2", row => FatigueReliability.RequiredFactor(row.Ratio))))
            .Add("fatigue", () => rows.Index().Aggregate(new Chart("One line", "Fatigue safety factor", new("Failure probability in the last year", true, 1e-6, 0.1)), (chart, row) =>
                chart.Line($"k_g = {row.Item.Share}", Chart.Sample(2, 12, factor => row.Item.Models.Average(model => model.InLastYear(factor))), row.Index)))
            .Add("fatigue-two-lines", () => rows.Index().Aggregate(
                new Chart("Two adjacent lines", "Lesser damage over greater", "Fatigue safety factor").Line("the rule", DamageRatios.Select(ratio => (ratio, FatigueReliability.RequiredFactor(ratio))), Chart.Grey, isDashed: true),
                (chart, row) => chart.Line($"k_g = {row.Item.Share}", DamageRatios.Zip(row.Item.Two), row.Index, hasMarkers: true)));
    }

    /// <summary>Under a factor of 1 most lines fail before the last year, so the probability stops falling with the factor. NaN if 1 is enough.</summary>
    private static double Closest(FatigueReliability[] models, Func<FatigueReliability, double, double> probability, double target)
    {
        int[] peaks = [.. models.Select(model => Enumerable.Range(1, 4).MaxBy(factor => probability(model, factor)))];
        Func<double, double>[] curves = [.. models.Zip(peaks, Func<double, double> (model, peak) => factor => probability(model, Math.Max(factor, peak)))];
        return curves.All(curve => curve(1) > target) ? Calibration.Closest(curves, target) : double.NaN;
    }
}
