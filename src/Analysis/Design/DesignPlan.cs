namespace MooringSim.Analysis;

/// <summary>A code, in one of its consequence classes.</summary>
internal sealed record DesignRule(DesignCode Code, ConsequenceClass Class)
{
    /// <param name="entry">A code's name, and perhaps a colon and a class. The default is the strictest class.</param>
    public static DesignRule Find(IEnumerable<DesignCode> known, string entry)
    {
        string[] parts = entry.Split(':', 2);
        DesignCode code = Spelling.Choose(known, one => one.Name, parts[0], "unknown code");
        ConsequenceClass rank =
            parts.Length == 1
                ? code.Classes.MaxBy(one => one.Intact.Varying)!
                : Spelling.Choose(code.Classes, one => one.Name, parts[1], $"{code.Name} has no class");
        return new DesignRule(code, rank);
    }

    /// <returns>Null if the class asks nothing of this condition.</returns>
    public LoadFactors? Factors(MooringCondition condition) =>
        condition switch
        {
            MooringCondition.Intact => Class.Intact,
            MooringCondition.OneFailure => Class.OneFailure,
            MooringCondition.Transient => Class.Transient,
            MooringCondition.TwoFailures => Class.TwoFailures,
            _ => Class.TwoFailuresTransient,
        };
}

/// <summary>What the riser, the anchors and the neighbours allow, with any safety factor already taken off.</summary>
internal sealed record DesignLimits
{
    /// <summary>m.</summary>
    public double? IntactOffset { get; init; }

    /// <summary>m.</summary>
    public double? DamagedOffset { get; init; }

    /// <summary>kN.</summary>
    public double? AnchorLoad { get; init; }

    /// <summary>kN.</summary>
    public double? AnchorUplift { get; init; }

    /// <summary>
    /// How much of a section of fibre rope may lie on the seabed in the intact mooring, m. Sand cuts its yarns.
    /// </summary>
    public double? RopeAground { get; init; } = 0;

    /// <summary>The least height of fibre rope above the seabed in the intact mooring, m.</summary>
    public double? RopeClearance { get; init; }
}

/// <summary>An undamaged case, the design weather, and the rules to hold it to.</summary>
internal sealed record DesignPlan(Case Case, IReadOnlyList<Storm> Storms, IReadOnlyList<DesignRule> Rules)
{
    public const int DefaultSeeds = 32;

    public static IReadOnlyList<string> UsualCodes { get; } = ["iso-permanent", "dnv", "api"];

    /// <summary>Each storm is turned to each of these. Without any, it keeps its own heading.</summary>
    public IReadOnlyList<DesignHeading> Headings { get; init; } = [];

    public DesignLimits Limits { get; init; } = new();

    /// <summary>Whether every damaged case is simulated, and not only those that may govern.</summary>
    public bool IsExhaustive { get; init; }

    /// <summary>
    /// The storms for one condition of a rule: its own milder ones if the case has them, or else the design's.
    /// </summary>
    public IReadOnlyList<Storm> StormsFor(DesignRule rule, MooringCondition condition)
    {
        Storm[] milder =
        [
            .. Case.Storms.Where(storm =>
                storm.ReturnPeriod is { } years && years == rule.Code.TwoFailuresReturnPeriod
            ),
        ];
        return condition >= MooringCondition.TwoFailures && milder.Length > 0 ? milder : Storms;
    }

    public Scenario[] IntactScenarios => [.. Turned(Storms).Select(storm => new Scenario(Case, storm))];

    public IEnumerable<Storm> Turned(IEnumerable<Storm> storms) =>
        Headings.Count == 0 ? storms : storms.SelectMany(storm => Headings.Select(heading => heading.Turn(storm)));

    /// <summary>Of some environments, those with the first rule's return period.</summary>
    public static Storm[] DesignWeather(IEnumerable<Storm> storms, IReadOnlyList<DesignRule> rules)
    {
        double years = rules[0].Code.ReturnPeriod;
        Storm[] found = [.. storms.Where(storm => storm.ReturnPeriod == years)];

        if (!(found.Length > 0))
        {
            throw new InputException(
                $"no default environment has a return period of {years} years. Name the design weather with --env."
            );
        }

        return found;
    }
}
