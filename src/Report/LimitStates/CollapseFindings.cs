using MooringSim.Files;
using MooringSim.Lines;
using MooringSim.Reliability;
using MooringSim.Simulation;

namespace MooringSim.Report;

/// <summary>The progressive collapse limit state of Mathisen, Hørte, Larsen and Lie (1998), and the direct simulation that they could not afford.</summary>
internal sealed class CollapseFindings(CollapseFile file, Results results)
{
    private const int TransientSeeds = 8;

    private MooringLine FirstLine => file.Case.Lines[file.First];

    private MooringLine SecondLine => file.Case.Lines[file.Second];

    public Section ToSection()
    {
        (EnvironmentResults intact, EnvironmentResults missing) = (results.Environments[0], results.Environments[1]);
        double Highest(EnvironmentResults environment) => environment.Maxima(environment.Seeds.MostLoadedLine()).Average();
        BreakTransient transient = BreakTransient.Of(file.Scenarios[0], file.First, TransientSeeds);
        Fact Ratio(string key, string label, double[] ratios) => new(key, label, ratios.Average(), "F2", Estimate.Mean(ratios).Interval);
        Section section = new Section($"{file.Grid.Plan.Name}: lines {FirstLine.Name} and {SecondLine.Name}").Facts("storm", $"Losing line {FirstLine.Name} in {file.Storm.Name}",
        [
            new("intact_kN", "highest mean maximum, intact, kN", Highest(intact), Table.Force),
            new("missing_kN", "with the line missing, kN", Highest(missing), Table.Force),
            new("tension_ratio", "ratio", Highest(missing) / Highest(intact), "F3"),
            new("force_loss_ratio", "the line's share of the mean restoring force", transient.ForceLoss, "F2"),
            Ratio("offset_ratio_at_largest_offset", "transient over stationary offset, breaking at the largest offset", transient.AtLargestOffset),
            Ratio("offset_ratio_at_largest_speed", "the same, breaking at the largest slow speed", transient.AtLargestSpeed),
        ], $"Offset ratios are means of {TransientSeeds} seeds; the highest was {transient.AtLargestOffset.Concat(transient.AtLargestSpeed).Max():F2}.");
        return AddDirect(AddAnnual(section), missing);
    }

    private static double BreakingLoad(MooringLine line) => line.Sections.Min(section => section.Type.BreakingLoad!.Value) / 1000;

    private LongTerm Integrate(Section section, int skip, int line)
    {
        EnvironmentResults[] grid = [.. results.Environments.Skip(skip).Take(file.Grid.Scenarios.Count)];
        ResponseGrid surface = LongTermFindings.Surface(file.Grid.Plan, grid, [.. grid.Select(environment => environment.Maxima(line))], FitMethod.Moments);
        var analysis = new LongTerm(file.Grid.Plan.Climate!, surface.At);
        double outside = analysis.Share(BreakingLoad(file.Case.Lines[line]), (height, variate) => !surface.Covers(height, variate));
        section.Warn(!(outside < 0.2), $"{100 * outside:F0} % of line {file.Case.Lines[line].Name}'s failures at its breaking load come from beyond the grid of sea states, where the response is extrapolated.");
        return analysis;
    }

    private Section AddAnnual(Section section)
    {
        int start = 2 + file.StrengthFactors.Length;
        PairCell[] cells = [.. Integrate(section, start, file.First).States.Zip(Integrate(section, start + file.Grid.Scenarios.Count, file.Second).States,
            (first, second) => new PairCell(first.Probability * file.HeadingShare, first.Maximum, second.Maximum)).Where(cell => cell.Probability > 1e-16)];
        double ratio = file.Strength.Moments().Mean;
        double pretension = HangingLine.Of(FirstLine, FirstLine.Fairlead, file.Case.Water).Shape.Tension / 1000;
        var model = new TwoLineFailure(cells, file.Grid.Plan.Climate!.StatesPerYear, pretension, new(variate => file.Strength.At(variate) / ratio), file.Load);
        (double strength, double weak) = (ratio * BreakingLoad(SecondLine), file.WeakProbability);
        double matched = model.WeakShape(strength, file.AnnualLineFailure / weak);
        double shape = file.WeakShape ?? (matched >= 1 ? matched : 1);
        PairProbabilities given = model.At(strength, shape);
        (double bothOrdinary, double mixed) = ((1 - weak) * (1 - weak), 2 * weak * (1 - weak));
        (string Name, double Combination, Func<PairProbabilities, double> Given)[] events =
        [
            ("one ordinary line", 1 - weak, one => one.Ordinary), ("one weak line", weak, one => one.Weak), ("two ordinary lines", bothOrdinary, one => one.BothOrdinary),
            ("weak and ordinary (eq. 4)", mixed, one => one.WeakThenOrdinary), ("weak and ordinary (eq. 5, 10)", mixed, one => one.WeakJustThen),
            ("two weak lines", weak * weak, one => one.BothWeak), ("ordinary, neighbour missing (eq. 14)", mixed, one => one.SecondAlone),
        ];
        return section
            .Add("events", Table.Of(
                $"Annual probabilities at a mean ordinary strength of {strength:F0} kN",
                events,
                ("event", "failure of", "", one => one.Name),
                ("conditional", "given such lines", Table.Probability, one => one.Given(given)),
                ("combination", "that they are such", "G3", one => one.Combination),
                ("annual_probability", "product", Table.Probability, one => one.Combination * one.Given(given))))
            .Facts("annual", "Two lines in one storm",
            [
                new("weak_shape", "r of the weak strength, as used", shape, "F2"),
                new("matching_weak_shape", $"r that gives a line failure rate of {file.AnnualLineFailure} a year", matched, "F2"),
                new("annual_probability", "all three combinations (eq. 1)", bothOrdinary * given.BothOrdinary + mixed * given.WeakJustThen + weak * weak * given.BothWeak, Table.Probability),
                new("approximate_annual_probability", "the paper's approximation (eq. 10 with 14; target 1e-5)", mixed * given.SecondAlone, Table.Probability),
            ], "Sampling error is not included in these.")
            .Warn(file.WeakShape is null && !(matched >= 1), "no J-shaped weak strength (r above 1) fails as often as annual_line_failure says, so r = 1 is used.")
            .Warn(Math.Abs(BreakingLoad(FirstLine) / BreakingLoad(SecondLine) - 1) > 0.01, "the two lines differ in strength, and both are given the second's.")
            .Add("strength", () =>
            {
                var curve = Chart.Sample(0.6 * strength, 1.4 * strength, mean => mean, 9).Where(point => point.X > pretension).Select(point => (Mean: point.X, Given: model.At(point.X, shape))).ToArray();
                return events[2..].Index().Aggregate(new Chart("Two lines in one storm", "Mean strength of ordinary lines, kN", new("Annual probability", IsLogarithmic: true)), (chart, one) =>
                    chart.Line(one.Item.Name, curve.Select(point => (point.Mean, one.Item.Combination * one.Item.Given(point.Given))), one.Index));
            });
    }

    private Section AddDirect(Section section, EnvironmentResults missing)
    {
        var rows = file.StrengthFactors.Select((factor, index) =>
        {
            SeedResults seeds = results.Environments[2 + index].Seeds;
            double[][] times = [.. file.Case.Lines.Select((_, line) => seeds.Column(Statistic.Named("break_time"), line))];
            int[] broken = [.. Enumerable.Range(0, seeds.Seeds.Count).Where(seed => double.IsFinite(times[file.First][seed])).Select(seed => times.Count(line => double.IsFinite(line[seed])))];
            return (Factor: factor, First: broken.Length, Second: broken.Count(count => count > 1), Third: broken.Count(count => count > 2), Approximate: Exceedance(missing, factor));
        }).Select(row => (row.Factor, row.First, row.Second, row.Third, row.Approximate, Share: (double)row.Second / row.First, Range: Interval.OfCount(row.Second, row.First))).ToArray();
        return section.Add("direct", Table.Of(
            $"Simulated breaks in {file.Storm.Name}, with line {FirstLine.Name} at {file.WeakFactor} of its breaking load",
            rows,
            ("strength_factor", "others' strength", "G3", row => row.Factor),
            ("first_failures", "storms in which it broke", "D", row => row.First),
            ("second_failures", "a second too", "D", row => row.Second),
            ("third_failures", "a third", "D", row => row.Third),
            ("probability", "second, given first", "F3", row => row.Share),
            ("lower", "90 % interval", "F3", row => row.Range.Lower),
            ("upper", "", "F3", row => row.Range.Upper),
            ("approximation", "eq. 14", "G3", row => row.Approximate)))
            .Warn(rows.Any(row => row.First == 0), "the weak line never broke in some sweeps. Lower weak_strength_factor.")
            .Add("direct", () => new Chart("A second line fails in the same storm", "Strength over breaking load", new("Probability", false, 0, 1.02))
                .Band(null, rows.Select(row => (row.Factor, row.Range))).Line("simulated breaks", rows.Select(row => (row.Factor, row.Share)), hasMarkers: true)
                .Line("neighbour missing throughout (eq. 14)", Chart.Sample(rows[0].Factor, rows[^1].Factor, factor => Exceedance(missing, factor)), 1, isDashed: true));
    }

    /// <summary>That the second line's most utilised section passes a share of its breaking load.</summary>
    private double Exceedance(EnvironmentResults environment, double factor) => file.Case.Sections.Index().Where(entry => entry.Item.Line == file.Second).Max(entry =>
        GumbelFit.Of(environment.Seeds.Column(Statistic.Named("section_tension_max"), entry.Index), FitMethod.Moments).Exceedance(factor * entry.Item.Section.Type.BreakingLoad!.Value / 1000));
}
