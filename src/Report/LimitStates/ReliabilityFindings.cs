using MooringSim.Files;
using MooringSim.Reliability;

namespace MooringSim.Report;

/// <summary>One limit state by FORM, SORM and sampling.</summary>
internal static class ReliabilityFindings
{
    public static Section Of(LimitStateFile problem)
    {
        double LimitState(double[] point) => problem.Margin(problem.Variables.At(point));
        var design = new DesignPoint(LimitState, problem.Variables.Count);
        Estimate sampled = Sampling.Importance(LimitState, design, problem.Samples, Draws.From(1));
        int failures = Sampling.LatinHypercube(problem.Variables.Count, problem.Samples, Draws.From(2)).Count(point => Sampling.Fails(LimitState, point));
        Interval counted = Interval.OfCount(failures, problem.Samples);
        var section = new Section(problem.Name);
        double second = SecondOrder(section, design);
        section.Facts("probability", $"{problem.Name}: probability of failure",
        [
            new("reliability_index", "reliability index", design.Index, "F4"),
            new("form", "FORM", design.FirstOrder, Table.Probability),
            new("sorm", "SORM", second, Table.Probability),
            new("importance_sampling", "importance sampling", sampled.Value, Table.Probability, sampled.Interval),
            new("latin_hypercube", $"Latin hypercube ({failures} of {problem.Samples})", (double)failures / problem.Samples, Table.Probability, counted),
        ])
        .Warn(Math.Abs(second - sampled.Value) > 0.2 * sampled.Value + 3 * sampled.Error || counted.Lower > 1.3 * sampled.Value,
            "the methods disagree. The limit state may fail in more than one region, which only the Latin hypercube would see.");
        return AddDesignPoint(section, "Design point", problem.Variables, design);
    }

    /// <summary>NaN, with a warning, where SORM does not apply.</summary>
    public static double SecondOrder(Section section, DesignPoint design)
    {
        try
        {
            return design.SecondOrder();
        }
        catch (SimulationException exception)
        {
            section.Warn(true, exception.Message);
            return double.NaN;
        }
    }

    public static Section AddDesignPoint(Section section, string title, Nataf variables, DesignPoint design)
    {
        var rows = variables.Names.Zip(variables.At(design.Point), variables.Importances(design.Direction)).Zip(variables.At(new double[variables.Count]),
            (row, median) => (Name: row.First, Value: row.Second, Share: row.Third, Median: median)).ToArray();
        var drawn = rows.OrderBy(row => row.Share).TakeLast(12).ToArray();
        return section.Add("design_point", Table.Of(
            title,
            rows,
            ("variable", "variable", "", row => row.Name),
            ("median", "median", "G4", row => row.Median),
            ("value", "at the design point", "G4", row => row.Value),
            ("importance", "share of the uncertainty", "P1", row => row.Share)))
            .Add("importance", () => new Chart("Share of the uncertainty at the design point", new("%", false, 0), new("") { Names = [.. drawn.Select(row => row.Name)] })
                .Boxes(null, drawn.Select((row, index) => (0.0, index - 0.35, 100 * row.Share, index + 0.35))));
    }
}
