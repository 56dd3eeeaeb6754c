namespace MooringSim.Analysis;

/// <summary>
/// Simulated breaks at one strength of the other lines: in how many storms one, two and three lines broke.
/// </summary>
/// <param name="Approximation">The paper's: that the second line fails with its neighbour missing throughout.</param>
internal sealed record DirectBreaks(double StrengthFactor, int First, int Second, int Third, double Approximation)
{
    public Estimated SecondGivenFirst => Estimated.Share(Second, First);
}

/// <param name="IntactTension">The highest mean maximum in the storm, kN.</param>
/// <param name="MissingTension">The same without the first line.</param>
/// <param name="Approximation">The paper's probability for the storm, at any strength factor.</param>
internal sealed record CollapseAnswer(
    CollapsePlan Plan,
    double IntactTension,
    double MissingTension,
    BreakTransient Transient,
    AnnualCollapse Annual,
    IReadOnlyList<DirectBreaks> Direct,
    Func<double, double> Approximation
)
{
    public required CollapseFactors Factors { get; init; }

    public double TensionRatio => MissingTension / IntactTension;

    public bool LinesDiffer => Math.Abs(Plan.BreakingLoad(Plan.First) / Plan.BreakingLoad(Plan.Second) - 1) > 0.01;
}

/// <summary>
/// The progressive collapse limit state of Mathisen, Hørte, Larsen and Lie (1998), and the direct simulation that they
/// could not afford.
/// </summary>
internal static class CollapseAnalysis
{
    private const int TransientSeeds = 8;

    public static Question<CollapseAnswer> Of(CollapsePlan plan)
    {
        Case damaged = plan.Case.Removing(plan.First);
        var intact = new Scenario(plan.Case, plan.Storm with { Name = "intact" });
        var missing = new Scenario(damaged, plan.Storm with { Name = "missing" });
        Scenario[] breaking = [.. plan.StrengthFactors.Select(factor => Breaking(plan, factor))];
        Scenario Without(Scenario scenario) =>
            scenario with
            {
                Case = scenario.Case.Removing(plan.First),
                Storm = scenario.Storm with { Name = $"{scenario.Name} missing" },
            };
        Scenario[][] grids = [.. plan.Sectors.Select(plan.GridIn)];
        Scenario[] cells = [.. grids.SelectMany(grid => grid)];
        Scenario[] all = [intact, missing, .. breaking, .. cells, .. cells.Select(Without)];
        return new Question<CollapseAnswer>(all, Answer).NeedingEverySeed();

        CollapseAnswer Answer(IReadOnlyList<EnvironmentResults> swept, ISimulator simulator)
        {
            Dictionary<string, EnvironmentResults> byName = swept.ToDictionary(environment => environment.Name);
            EnvironmentResults Of(Scenario scenario) => byName[scenario.Name];
            double Approximation(double factor) => SecondExceeds(plan, Of(missing).Seeds, factor);
            DirectBreaks Count(double factor, Scenario scenario) =>
                CountBreaks(plan, Of(scenario).Seeds, factor, Approximation(factor));
            SectorGrid Swept(Sector sector, Scenario[] grid) =>
                new(sector, [.. grid.Select(Of)], [.. grid.Select(Without).Select(Of)]);
            AnnualCollapse annual = AnnualCollapse.Of(plan, [.. plan.Sectors.Zip(grids, Swept)]);
            return new CollapseAnswer(
                plan,
                Of(intact).Seeds.HighestMeanMaximum(),
                Of(missing).Seeds.HighestMeanMaximum(),
                BreakTransient.Of(intact, plan.First, TransientSeeds, simulator),
                annual,
                [.. plan.StrengthFactors.Zip(breaking, Count)],
                Approximation
            )
            {
                Factors = CollapseFactors.Of(annual, Of(missing)),
            };
        }
    }

    private static Scenario Breaking(CollapsePlan plan, double factor)
    {
        Case system = plan.Case.WithStrength(factor).WithStrength(plan.First, plan.WeakFactor);
        return new Scenario(system, plan.Storm with { Name = $"breaking at {factor}" });
    }

    private static DirectBreaks CountBreaks(CollapsePlan plan, SeedResults results, double factor, double approximation)
    {
        bool Broke(SeedResult seed, int line) => double.IsFinite(results.Value(seed, Statistic.BreakTime, line));
        int BrokenLines(SeedResult seed) => Enumerable.Range(0, results.Shape.Lines).Count(line => Broke(seed, line));
        int[] counts = [.. results.Seeds.Where(seed => Broke(seed, plan.First)).Select(BrokenLines)];
        return new DirectBreaks(
            factor,
            counts.Length,
            counts.Count(count => count > 1),
            counts.Count(count => count > 2),
            approximation
        );
    }

    /// <summary>That the second line's most utilised section passes a share of its breaking load.</summary>
    private static double SecondExceeds(CollapsePlan plan, SeedResults results, double factor)
    {
        double highest = 0;
        foreach (
            (int index, PlacedSection placed) in plan
                .Case.Sections.Index()
                .Where(entry => entry.Item.Line == plan.Second)
        )
        {
            Gumbel maximum = GumbelFit.Of(results.Column(Statistic.SectionTensionMaximum, index), FitMethod.Moments);
            highest = Math.Max(highest, maximum.Exceedance(factor * placed.Section.Type.BreakingLoad!.Value / 1000));
        }

        return highest;
    }
}
