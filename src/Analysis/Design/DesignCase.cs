using MooringSim.Lines;

namespace MooringSim.Analysis;

/// <summary>One storm on one state of the mooring.</summary>
/// <param name="Lost">The indices of the lines that are missing. In a transient, the last of them breaks.</param>
internal sealed record DesignCase(Storm Storm, MooringCondition Condition, int[] Lost)
{
    public bool IsTransient => Condition is MooringCondition.Transient or MooringCondition.TwoFailuresTransient;

    /// <summary>Every case that some rule asks for, condition by condition.</summary>
    public static IEnumerable<DesignCase> All(DesignPlan plan) =>
        from condition in Enum.GetValues<MooringCondition>()
        let storms = plan
            .Rules.Where(rule => rule.Factors(condition) is not null)
            .SelectMany(rule => plan.StormsFor(rule, condition))
        from storm in plan.Turned(storms.Distinct())
        from lost in Losses(plan.Case, condition)
        select new DesignCase(storm, condition, lost);

    public string LostNames(Case system) => string.Join('+', Lost.Select(line => system.Lines[line].Name));

    public string NameIn(Case system) => Scenario.NameFrom([Storm.Name, Spelling.Word(Condition), LostNames(system)]);

    /// <param name="window">How long the transient after a break is simulated, s.</param>
    public Scenario ScenarioIn(Case system, double window)
    {
        Case damaged = (IsTransient ? Lost[..^1] : Lost).Aggregate(system, Missing);
        if (IsTransient)
        {
            damaged = damaged.Breaking(Lost[^1], time: 0) with
            {
                Settings = system.Settings with { Duration = window },
            };
        }

        var labels = new ScenarioLabels
        {
            BaseEnvironment = Storm.Name,
            Condition = Condition,
            LostLine = LostNames(system),
        };
        return new Scenario(damaged, Storm with { Name = NameIn(system) }) { Labels = labels };
    }

    /// <summary>
    /// Where still water has no rest without the line, it breaks as the storm begins and the floater drifts.
    /// </summary>
    private static Case Missing(Case system, int line)
    {
        Case removed = system.Removing(line);
        bool hasRest = Attempt.At(removed.Prepare).Answer is not null;
        return hasRest ? removed : system.Breaking(line, time: 0);
    }

    private static IEnumerable<int[]> Losses(Case system, MooringCondition condition)
    {
        int[] lines = [.. Enumerable.Range(0, system.Lines.Count)];
        IEnumerable<int[]> neighbours =
            from first in lines
            from second in LineGroups.Adjacent(system.Lines, lines, first, system.Mount.Turret ?? default)
            where lines.Length > 2
            select new[] { first, second };
        return condition switch
        {
            MooringCondition.Intact =>
            [
                [],
            ],
            MooringCondition.OneFailure or MooringCondition.Transient => lines.Select(line => new[] { line }),
            MooringCondition.TwoFailures => neighbours.Where(pair => pair[0] < pair[1]),
            _ => neighbours,
        };
    }
}
