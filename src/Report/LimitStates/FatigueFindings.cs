using MooringSim.Files;
using MooringSim.Lines;
using MooringSim.Reliability;
using MooringSim.Simulation;

namespace MooringSim.Report;

/// <summary>The fatigue life of every segment over a scatter diagram, and the reliability of the one that governs.</summary>
internal sealed class FatigueFindings
{
    private const double SecondsPerYear = 3600 * WaveClimate.HoursPerYear;
    private readonly FatigueFile file;
    private readonly Results results;
    private readonly Segment[] segments;

    public FatigueFindings(FatigueFile file, Results results)
    {
        (this.file, this.results) = (file, results);
        segments = [.. file.Case.Sections.Index().Where(entry => entry.Item.Section.Type.Fatigue is not null && !file.Case.Lines[entry.Item.Line].IsRemoved).Select(entry =>
        {
            // Every sea state ran the same seeds, so each seed gives one independent year.
            double[][] bySeed = [.. results.Environments.Select(environment => AnnualDamages(environment, entry.Index))];
            Estimate annual = Estimate.Mean(Enumerable.Range(0, bySeed.Min(seeds => seeds.Length)).Select(seed => bySeed.Sum(seeds => seeds[seed])));
            return new Segment(entry.Index, entry.Item.Line, entry.Item.Number, entry.Item.Section, annual);
        })];
    }

    /// <summary>The columns that set the spectral estimates beside a rainflow count.</summary>
    public static Table Estimates(string title, IEnumerable<(string Name, double[] Stress, double Step)> series, FatigueCurve curve, double split) => Table.Of(
        title,
        series.Select(one => (one.Name, Seconds: one.Step * (one.Stress.Length - 1), Damage: Rainflow.Sum(one.Stress, curve.Slope) / curve.Intercept, Bands: TwoBands.Of(one.Stress, one.Step, split))),
        ("name", "series", "", row => row.Name),
        ("duration_s", "s", "G6", row => row.Seconds),
        ("rainflow", "rainflow", Table.Probability, row => row.Damage),
        ("dual_narrow_band", "dual narrow band", Table.Probability, row => row.Bands.Dual(curve.Slope) * row.Seconds / curve.Intercept),
        ("combined_spectrum", "combined spectrum", Table.Probability, row => row.Bands.Combined(curve.Slope) * row.Seconds / curve.Intercept),
        ("low_frequency_share", "slow share of variance", "P0", row => row.Bands.LowShare),
        ("life_years", "years to a damage of 1", "G4", row => row.Seconds / SecondsPerYear / row.Damage))
        .Noting($"Curve {curve.Name}. Slow means periods above {1 / split:G3} s.");

    public Section ToSection()
    {
        Segment worst = segments.MaxBy(Usage)!;
        Section section = new Section(file.Name)
            .Facts("verdict", $"{file.Name}: {file.Years} years of service",
            [
                new("passes", "passes", Usage(worst) <= 1),
                new("line", "governing line", file.Case.Lines[worst.Line].Name),
                new("segment", "its segment, from the anchor", worst.Number),
                new("life_years", "fatigue life, years", 1 / worst.Annual.Value, "G4", new Interval(1 / worst.Annual.Interval.Upper, 1 / worst.Annual.Interval.Lower)),
                new("safety_factor", "required safety factor", Factor(worst), "F2"),
                new("utilisation", "utilisation", Usage(worst), "F3"),
            ])
            .Add("segments", Table.Of(
                "Every segment, at its upper end",
                segments,
                ("line", "line", "", segment => file.Case.Lines[segment.Line].Name),
                ("segment", "segment", "D", segment => segment.Number),
                ("curve", "curve", "", segment => segment.Section.Type.Fatigue!.Name),
                ("annual_damage", "damage a year", Table.Probability, segment => segment.Annual.Value),
                ("relative_error", "±", "P1", segment => segment.Annual.Interval.HalfWidth / segment.Annual.Value),
                ("life_years", "life years", "F0", segment => 1 / segment.Annual.Value),
                ("damage_ratio", "ratio to adjacent line", "F2", segment => DamageRatio(segment.Line)),
                ("safety_factor", "safety factor", "F2", segment => Factor(segment)),
                ("utilisation", "utilisation", "F3", segment => Usage(segment))))
            .Add("utilisation", () => new Chart("Fatigue utilisation", new("Line") { Names = [.. file.Case.Lines.Select(line => line.Name)] }, new("Utilisation of the worst segment", false, 0))
                .Boxes(null, segments.GroupBy(segment => segment.Line).Select(line => (line.Key - 0.35, 0.0, line.Key + 0.35, line.Max(Usage)))))
            .Add("damage-by-height", () => new Chart($"Where line {file.Case.Lines[worst.Line].Name} gets its damage", "Hs, m", new("Share, %", false, 0))
                .Line("of the damage", ByHeight(environment => AnnualDamages(environment, worst.Column).Average() / worst.Annual.Value), 1, hasMarkers: true)
                .Line("of the time", ByHeight(environment => environment.Fact(FatigueFile.Probability)!.Value), 0, hasMarkers: true));
        return AddReliability(section, AddEstimates(section, worst));
    }

    private static double[] AnnualDamages(EnvironmentResults environment, int column) =>
        [.. environment.Seeds.Column(Statistic.Named("section_fatigue_damage"), column).Select(damage => damage * environment.Fact(FatigueFile.Probability)!.Value * SecondsPerYear / environment.Fact("duration_s")!.Value)];

    private IEnumerable<(double, double)> ByHeight(Func<EnvironmentResults, double> share) =>
        results.Environments.GroupBy(environment => environment.Fact("significant_height_m")!.Value).OrderBy(group => group.Key).Select(group => (group.Key, 100 * group.Sum(share)));

    /// <summary>Against the nearer in damage of the two lines next to this one in bearing.</summary>
    private double DamageRatio(int line)
    {
        int[] order = [.. segments.Select(segment => segment.Line).Distinct().OrderBy(index => Math.Atan2(file.Case.Lines[index].Anchor.Y, file.Case.Lines[index].Anchor.X))];
        double Damage(int index) => segments.Where(segment => segment.Line == index).Max(segment => segment.Annual.Value);
        return new[] { 1, order.Length - 1 }.Select(step => order[(Array.IndexOf(order, line) + step) % order.Length]).Where(other => other != line)
            .Select(other => Math.Min(Damage(line), Damage(other)) / Math.Max(Damage(line), Damage(other))).DefaultIfEmpty().Max();
    }

    private double Factor(Segment segment) => FatigueReliability.RequiredFactor(DamageRatio(segment.Line));

    private double Usage(Segment segment) => Factor(segment) * file.Years * segment.Annual.Value;

    /// <summary>Replays one seed of the most damaging sea state, for its spectrum.</summary>
    private TwoBands AddEstimates(Section section, Segment worst)
    {
        int index = results.Environments.Index().MaxBy(environment => AnnualDamages(environment.Item, worst.Column).Average()).Index;
        var model = new CoupledModel(file.Scenarios[index]);
        SeedSeries series = Replay.Run(new CpuBackend(1), model, [1])[0];
        double[] stress = [.. series.Time.Select((_, row) => 1000 * series.Tension[row, worst.Line] * worst.Section.Type.StressPerNewton)];
        double split = 1 / (2.5 * model.Scenario.Storm.Sea.Waves!.PeakPeriod);
        section.Add("estimates", Estimates("Damage from the fairlead tension in one seed of the most damaging sea state", [(model.Scenario.Name, stress, model.Step)], worst.Section.Type.Fatigue!, split));
        return TwoBands.Of(stress, model.Step, split);
    }

    /// <summary>A long segment with a little less damage can be the likelier to fail, since it has more links to be weak.</summary>
    private Section AddReliability(Section section, TwoBands bands)
    {
        // Beyond this the probabilities are under 1e-9, and rest on tails that the model's normal factors cannot describe.
        const double LargestFactor = 60;
        double Components(LineSection one) => file.Components ?? Math.Max(1, Math.Round(one.Length / ((one.Type.Fatigue!.IsChain ? 4 : 30) * (one.Type.FatigueDiameter ?? one.Type.Diameter))));
        double Life(Segment segment) => 1 / (file.Years * segment.Annual.Value);
        (Segment worst, FatigueReliability model) = segments.GroupBy(segment => (segment.Section.Type.Name, Components(segment.Section))).Select(alike => alike.MinBy(Life)!)
            .Select(segment => (Segment: segment, Model: new FatigueReliability(Components(segment.Section), segment.Section.Type.Fatigue!.Slope, file.Years, file.GlobalShare, bands)))
            .MaxBy(one => one.Model.InServiceLife(Life(one.Segment)));
        (double components, double factor, double used) = (Components(worst.Section), Life(worst), Math.Min(Life(worst), LargestFactor));
        var design = new DesignPoint(model.LimitState(used), model.Variables.Count);
        section.Facts("reliability", $"The segment likeliest to fail: number {worst.Number} of line {file.Case.Lines[worst.Line].Name}, with k_g = {file.GlobalShare}",
        [
            new("components", "components", components, "F0"),
            new("life_over_service", "fatigue life over service life", factor, "F1"),
            new("probability_in_service", "failure in the service life", model.InServiceLife(used), Table.Probability),
            new("probability_in_service_sorm", "  the same by SORM", ReliabilityFindings.SecondOrder(section, design), Table.Probability),
            new("probability_in_last_year", "failure in the last year (target 1e-3)", model.InLastYear(used), Table.Probability),
            new("probability_of_two_lines", "an adjacent line within a month too (target 1e-5)", model.TwoLines(used, DamageRatio(worst.Line)), Table.Probability),
        ], factor > used ? $"These are upper bounds, taken at a life of {LargestFactor} service lives." : null);
        return ReliabilityFindings.AddDesignPoint(section, "Design point of failure in the service life", model.Variables, design);
    }

    private sealed record Segment(int Column, int Line, int Number, LineSection Section, Estimate Annual);
}
