using MooringSim.Lines;

namespace MooringSim.Analysis;

internal static class FatigueAnalysis
{
    public const double SecondsPerYear = 3600 * WaveClimate.HoursPerYear;

    /// <summary>
    /// Beyond this many service lives the probabilities are under 1e-9, and rest on tails that normal factors cannot
    /// describe.
    /// </summary>
    private const double LargestFactor = 60;

    /// <summary>Longer periods than this many peak periods count as slow.</summary>
    public const double SlowPeriods = 2.5;

    public static Question<FatigueAnswer> Of(FatiguePlan plan) =>
        new Question<FatigueAnswer>([.. plan.Cells.Select(plan.ScenarioOf)], (seaStates, simulator) =>
            Answer(plan, seaStates, simulator)
        ).NeedingEverySeed();

    private static FatigueAnswer Answer(
        FatiguePlan plan,
        IReadOnlyList<EnvironmentResults> seaStates,
        ISimulator simulator
    )
    {
        SectionFatigue[] sections = Sections(plan, seaStates);
        SectionFatigue governing = sections.MaxBy(section => section.Utilisation)!;

        double DamageIn(EnvironmentResults seaState) => AnnualDamages(seaState, governing.Index).Average();
        HeightShare Share(IGrouping<double, EnvironmentResults> alike) =>
            new(
                alike.Key,
                alike.Sum(seaState => DamageIn(seaState) / governing.Annual.Value),
                alike.Sum(seaState => seaState.Labels.Probability!.Value)
            );
        HeightShare[] byHeight =
        [
            .. seaStates.GroupBy(seaState => seaState.Facts.WaveHeight).OrderBy(alike => alike.Key).Select(Share),
        ];

        int mostDamaging = seaStates.Index().MaxBy(seaState => DamageIn(seaState.Item)).Index;
        Scenario counted = plan.ScenarioOf(plan.Cells[mostDamaging]) with { Scheme = seaStates[mostDamaging].Scheme };
        RainflowAnswer estimates = CountOneSeed(counted, governing, simulator);
        SectionFatigue[] steel = [.. sections.Where(section => !section.Placed.Section.Type.IsFibre)];
        return new FatigueAnswer(
            plan,
            sections,
            governing,
            byHeight,
            estimates,
            steel.Length == 0 ? null : Risk(plan, steel, estimates.Series[0].Bands)
        );
    }

    /// <summary>What a sea state gives in a year, by each seed.</summary>
    private static double[] AnnualDamages(EnvironmentResults seaState, int section)
    {
        double[] simulated = seaState.Seeds.Column(Statistic.SectionFatigueDamage, section);
        return
        [
            .. simulated.Select(damage =>
                damage * seaState.Labels.Probability!.Value * SecondsPerYear / seaState.Facts.Duration
            ),
        ];
    }

    private static SectionFatigue[] Sections(FatiguePlan plan, IReadOnlyList<EnvironmentResults> seaStates)
    {
        List<SectionFatigue> counted = [];
        foreach ((int index, PlacedSection placed) in plan.Case.Sections.Index())
        {
            MooringLine line = plan.Case.Lines[placed.Line];
            if (placed.Section.Type.Fatigue is null || line.IsRemoved)
            {
                continue;
            }

            // Every sea state ran the same seeds, so each seed gives one independent year.
            double[][] bySeed = [.. seaStates.Select(seaState => AnnualDamages(seaState, index))];
            IEnumerable<double> years = Enumerable
                .Range(0, bySeed.Min(seeds => seeds.Length))
                .Select(seed => bySeed.Sum(seeds => seeds[seed]));
            counted.Add(new SectionFatigue(index, line.Name, placed, Estimate.Mean(years)));
        }

        SectionFatigue Judged(SectionFatigue section)
        {
            section = section with { DamageRatio = DamageRatio(plan.Case, counted, section.Placed.Line) };
            return section with { Utilisation = section.SafetyFactor * plan.Years * section.Annual.Value };
        }

        return [.. counted.Select(Judged)];
    }

    private static double DamageRatio(Case system, List<SectionFatigue> sections, int line)
    {
        double Damage(int index) =>
            sections.Where(section => section.Placed.Line == index).Max(section => section.Annual.Value);
        int[] counted = [.. sections.Select(section => section.Placed.Line).Distinct()];
        IEnumerable<int> adjacent = LineGroups.Adjacent(
            system.Lines,
            counted,
            line,
            centre: system.Mount.Turret ?? default
        );
        double Ratio(int other) => Math.Min(Damage(line), Damage(other)) / Math.Max(Damage(line), Damage(other));
        return adjacent.Select(Ratio).DefaultIfEmpty().Max();
    }

    private static RainflowAnswer CountOneSeed(Scenario scenario, SectionFatigue section, ISimulator simulator)
    {
        SeedSeries series = simulator.Replay(scenario, [1])[0];
        LineType type = section.Placed.Section.Type;
        double[] stress =
        [
            .. series.Time.Select((_, row) => 1000 * series.Tension[row, section.Placed.Line] * type.StressPerNewton),
        ];
        double slowPeriod = SlowPeriods * scenario.Storm.Sea.Waves!.PeakPeriod;
        return RainflowAnalysis.OfStresses(
            [new TimeSeries(scenario.Name, series.Step, stress)],
            type.Fatigue!,
            slowPeriod
        );
    }

    /// <summary>
    /// A long section with a little less damage can be the likelier to fail, since it has more links to be weak.
    /// </summary>
    private static FatigueRisk Risk(FatiguePlan plan, SectionFatigue[] sections, TwoBands bands)
    {
        double Lives(SectionFatigue section) => 1 / (plan.Years * section.Annual.Value);
        double Components(SectionFatigue section) => plan.ComponentsOf(section.Placed.Section);
        FatigueReliability ModelOf(SectionFatigue section) =>
            new(Components(section), section.Placed.Section.Type.Fatigue!.Slope, plan.Years, plan.GlobalShare, bands);

        IEnumerable<SectionFatigue> candidates = sections
            .GroupBy(section => (section.Placed.Section.Type.Name, Components(section)))
            .Select(alike => alike.MinBy(Lives)!);
        SectionFatigue worst = candidates.MaxBy(section => ModelOf(section).InServiceLife(Lives(section)))!;
        FatigueReliability model = ModelOf(worst);
        double used = Math.Min(Lives(worst), LargestFactor);
        return new FatigueRisk(worst, Components(worst), Lives(worst), used)
        {
            InService = model.InServiceLife(used),
            InLastYear = model.InLastYear(used),
            TwoLines = model.TwoLines(used, worst.DamageRatio),
            DesignPoint = DesignPointAnswer.Of(
                model.Variables,
                new DesignPoint(model.LimitState(used), model.Variables.Count)
            ),
        };
    }
}
