namespace MooringSim.Analysis;

/// <summary>
/// Checks every section against design codes: intact, with one or two lines missing, and just after they break.
/// </summary>
internal static class DesignAnalysis
{
    /// <summary>It needs the solved hull, to screen the cases.</summary>
    public static Question<DesignAnswer> Of(DesignPlan plan)
    {
        RequireCheckable(plan);
        Case system = plan.Case;
        double window = Math.Min(system.Settings.Duration, Math.Round(BreakTransient.Window(system)));
        var screen = new DesignScreen(plan);
        Scenario[] scenarios = [.. screen.Chosen.Select(one => one.ScenarioIn(system, window))];
        return new Question<DesignAnswer>(scenarios, (environments, _) =>
            Answer(plan, screen, environments)
        ).NeedingEverySeed();
    }

    private static DesignAnswer Answer(
        DesignPlan plan,
        DesignScreen screen,
        IReadOnlyList<EnvironmentResults> environments
    )
    {
        Case system = plan.Case;

        double[] pretensions = Pretensions(system);
        SectionLoad[] loads =
        [
            .. screen.Chosen.Zip(environments).SelectMany(run => Loads(system, run.First, run.Second, pretensions)),
        ];
        DesignVerdict[] worst = WorstOfEach(plan.Rules.SelectMany(rule => Verdicts(plan, rule, loads)), verdict =>
            (verdict.Rule, verdict.Load.Condition, verdict.Load.Index)
        );
        DesignVerdict[] governing = WorstOfEach(worst, verdict => (verdict.Rule, verdict.Load.Condition));
        ILookup<DesignCase, double> shares = loads.ToLookup(
            load => load.Case,
            load => load.Maximum.Mean / load.BreakingLoad
        );
        double Highest(MooringCondition condition) =>
            loads
                .Where(load => load.Condition == condition)
                .Select(load => load.Maximum.Mean)
                .DefaultIfEmpty(double.NaN)
                .Max();

        // Scripts find the first three conditions of each code by their places, so those of two failures come last.
        return new DesignAnswer(
            plan,
            worst,
            [.. governing.OrderBy(verdict => verdict.Load.Condition >= MooringCondition.TwoFailures)]
        )
        {
            IntactTension = Highest(MooringCondition.Intact),
            OneFailureRatio = Highest(MooringCondition.OneFailure) / Highest(MooringCondition.Intact),
            Limits = [.. LimitVerdict.Of(plan, screen.Chosen, environments)],
            Screen = screen,
            ScreenDoubts = [.. ScreenDoubts(screen, shares, environments).OfType<ScreenDoubt>()],
            Intact = [.. loads.Where(load => load.Condition == MooringCondition.Intact)],
        };
    }

    public static void RequireCheckable(DesignPlan plan)
    {
        if (plan.Rules.DistinctBy(rule => rule.Code.Name).Count() < plan.Rules.Count)
        {
            throw new InputException("--code: name each code once.");
        }

        if (plan.Case.LineTypes.FirstOrDefault(type => type.BreakingLoad is null) is { } unknown)
        {
            throw new InputException($"line type {unknown.Name} has no breaking_load_kN, which a design check needs.");
        }

        if (plan.Case.IsDamaged)
        {
            throw new InputException(
                "a design check removes and breaks the lines itself. Leave damage out of the case."
            );
        }
    }

    /// <summary>An anchor lifts as its load rises, so the doubt about the load covers the uplift too.</summary>
    private static ScreenDoubt?[] ScreenDoubts(
        DesignScreen screen,
        ILookup<DesignCase, double> shares,
        IReadOnlyList<EnvironmentResults> environments
    )
    {
        Dictionary<DesignCase, SeedResults> results = screen
            .Chosen.Zip(environments)
            .ToDictionary(run => run.First, run => run.Second.Seeds);
        double Highest(DesignCase one, Statistic statistic) =>
            Enumerable
                .Range(0, results[one].Shape.Columns(statistic))
                .Max(column => results[one].Column(statistic, column).Average());
        return
        [
            screen.Doubt("tension", estimate => estimate.Highest, one => shares[one].Max()),
            screen.Doubt("offset", estimate => estimate.Offset, one => Highest(one, Statistic.OffsetMaximum)),
            screen.Doubt("anchor load", estimate => estimate.Tension, one => Highest(one, Statistic.AnchorLoadMaximum)),
        ];
    }

    private static DesignVerdict[] WorstOfEach<TKey>(
        IEnumerable<DesignVerdict> verdicts,
        Func<DesignVerdict, TKey> key
    ) => [.. verdicts.GroupBy(key).Select(alike => alike.MaxBy(verdict => verdict.Utilisation)!)];

    private static IEnumerable<DesignVerdict> Verdicts(DesignPlan plan, DesignRule rule, SectionLoad[] loads)
    {
        foreach (
            IGrouping<MooringCondition, SectionLoad> alike in loads
                .GroupBy(load => load.Condition)
                .Where(alike => rule.Factors(alike.Key) is not null)
        )
        {
            HashSet<string> storms = [.. plan.Turned(plan.StormsFor(rule, alike.Key)).Select(storm => storm.Name)];
            foreach (SectionLoad load in alike.Where(load => storms.Contains(load.Case.Storm.Name)))
            {
                yield return new DesignVerdict(rule, load);
            }
        }
    }

    /// <summary>At the top of each section of the intact mooring, kN.</summary>
    private static double[] Pretensions(Case system)
    {
        HangingLine?[] rests = new MooringSpread(system).Lines(system.Prepare().Statics.Rest.Pose);
        double At(PlacedSection placed)
        {
            MooringLine line = system.Lines[placed.Line];
            double top = line.Sections.Take(placed.Number).Sum(below => below.Length);
            return rests[placed.Line]!.TensionAt(top * (1 - 1e-9)) / 1000;
        }

        return [.. system.Sections.Select(At)];
    }

    private static IEnumerable<SectionLoad> Loads(
        Case system,
        DesignCase one,
        EnvironmentResults environment,
        double[] pretensions
    )
    {
        double windows = system.Settings.Duration / environment.Facts.Duration;
        foreach ((int index, PlacedSection placed) in system.Sections.Index())
        {
            string line = system.Lines[placed.Line].Name;
            if (one.Lost.Contains(placed.Line))
            {
                continue;
            }

            double[] maxima = environment.Seeds.Column(Statistic.SectionTensionMaximum, index);
            MaximaFit? fit = GumbelFit.Problem(maxima) is null ? new MaximaFit(maxima, FitMethod.Moments) : null;
            yield return new SectionLoad(environment.Labels, index, line, placed.Number, windows)
            {
                Case = one,
                BreakingLoad = placed.Section.Type.WornBreakingLoad!.Value / 1000,
                Pretension = pretensions[index],
                Mean = environment.Seeds.Column(Statistic.SectionTensionMean, index).Average(),
                Simulated = fit?.Gumbel ?? new Gumbel(maxima.Max(), 0),
                Fit = fit,
            };
        }
    }
}
