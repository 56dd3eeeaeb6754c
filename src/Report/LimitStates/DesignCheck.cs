using MooringSim.Files;
using MooringSim.Lines;
using MooringSim.Reliability;
using MooringSim.Simulation;

namespace MooringSim.Report;

/// <summary>Checks every segment against design codes: intact, with each line missing in turn, and just after each breaks.</summary>
internal sealed class DesignCheck
{
    private const string ConditionLabel = "condition";
    private const string LostLabel = "lost_line";
    private static readonly string[] Conditions = ["intact", "one_failure", "transient"];
    private readonly Case system;
    private readonly double window;

    public DesignCheck(Case system, IReadOnlyList<Storm> storms)
    {
        if (system.LineTypes.FirstOrDefault(type => type.BreakingLoad is null) is { } unknown)
        {
            throw new InputException($"line type {unknown.Name} has no breaking_load_kN, which a design check needs.");
        }

        if (system.IsDamaged)
        {
            throw new InputException("a design check removes and breaks the lines itself. Leave damage out of the case.");
        }

        (this.system, window) = (system, Math.Min(system.Settings.Duration, Math.Round(BreakTransient.Window(system))));
        (Case Case, string Condition, string Lost)[] variants =
        [
            (system, Conditions[0], ""),
            .. system.Lines.Select((line, index) => (Missing(index), Conditions[1], line.Name)),
            .. system.Lines.Select((line, index) => (system.Breaking(index, 0) with { Settings = system.Settings with { Duration = window } }, Conditions[2], line.Name)),
        ];
        Scenarios = [.. storms.SelectMany(storm => variants.Select(variant => new Scenario(variant.Case, storm with { Name = $"{storm.Name} {variant.Condition} {variant.Lost}".Trim().Replace('/', '|') })
        {
            Labels = new Dictionary<string, object> { [ConditionLabel] = variant.Condition, [LostLabel] = variant.Lost, [StudyPlan.BaseEnvironment] = storm.Name },
        }))];
    }

    public IReadOnlyList<Scenario> Scenarios { get; }

    /// <param name="rules">Each code with its consequence class.</param>
    public Section ToSection(Results results, IReadOnlyList<(DesignCode Code, string Class)> rules)
    {
        Pose rest = Pose.Of(new Statics(system).Rest.Pose);
        Load[] loads = [.. results.Environments.SelectMany(environment => Loads(environment, rest))];
        Verdict[] worst = [.. rules.SelectMany(rule => loads.Select(load => new Verdict(rule.Code, rule.Class, load)))
            .GroupBy(verdict => (verdict.Code.Name, verdict.Load.Condition, verdict.Load.Column)).Select(group => group.MaxBy(verdict => verdict.Utilisation)!)];
        Verdict[] governing = [.. worst.GroupBy(verdict => (verdict.Code.Name, verdict.Load.Condition)).Select(group => group.MaxBy(verdict => verdict.Utilisation)!)];
        double Highest(string condition) => loads.Where(load => load.Condition == condition).Max(load => load.Maximum.Mean);
        Section section = new Section($"Design check of {system.Name}")
            .Facts("verdict", $"Design check of {system.Name}",
            [
                new("passes", "passes", governing.All(verdict => verdict.Utilisation <= 1)),
                new("utilisation", "highest utilisation", governing.Max(verdict => verdict.Utilisation), "F3"),
                new("intact_kN", "highest mean maximum, intact, kN", Highest(Conditions[0]), Table.Force),
                new("one_failure_ratio", "the same with one line missing, over that", Highest(Conditions[1]) / Highest(Conditions[0]), "F3"),
            ], [.. rules.Select(rule => $"{rule.Code.Name}, class {rule.Class}: {rule.Code.Edition}. {rule.Code.Remark}".Trim())])
            .Add("governing", Table.Of(
                "What governs",
                governing.Select(verdict => (Verdict: verdict, verdict.Load, verdict.Range)),
                ("code", "code", "", row => row.Verdict.Code.Name),
                ("condition", "condition", "", row => row.Load.Condition),
                ("environment", "in", "", row => row.Load.Storm),
                ("lost_line", "lost", "", row => row.Load.Lost),
                ("line", "line", "", row => row.Load.Line),
                ("segment", "segment", "D", row => row.Load.Segment),
                ("mean_kN", "mean kN", Table.Force, row => row.Load.Mean),
                ("characteristic_kN", "maximum kN", Table.Force, row => row.Verdict.Characteristic(row.Load.Maximum)),
                ("steady_factor", "factors", "F2", row => row.Verdict.Factors.Steady),
                ("varying_factor", "", "F2", row => row.Verdict.Factors.Varying),
                ("utilisation", "utilisation", "F3", row => row.Verdict.Utilisation),
                ("lower", "90 % interval", "F3", row => row.Range?.Lower),
                ("upper", "", "F3", row => row.Range?.Upper)))
            .Add("segments", Table.Of(
                "Utilisation of each segment, counted from the anchor",
                worst.GroupBy(verdict => (verdict.Code.Name, verdict.Load.Column)).Select(group => group.ToArray()).OrderBy(row => row[0].Code.Name).ThenBy(row => row[0].Load.Column),
                [
                    ("code", "code", "", row => row[0].Code.Name), ("line", "line", "", row => row[0].Load.Line), ("segment", "segment", "D", row => row[0].Load.Segment),
                    .. Conditions.Select(condition => (condition, condition, "F3", (Func<Verdict[], object?>)(row => row.Single(verdict => verdict.Load.Condition == condition).Utilisation))),
                ]));
        foreach ((int index, (DesignCode code, string rank)) in rules.Index())
        {
            section.Add($"utilisation-{index + 1}", () => Draw($"{code.Name}, class {rank}", [.. worst.Where(verdict => verdict.Code == code)]))
                .Warn(code.Classes[rank].ContainsKey("two_failures"), $"{code.Name} class {rank} also has factors for two failed lines, which this check does not cover. Use run --remove twice.")
                .Warn(results.Environments.Any(environment => environment.ReturnPeriod != code.ReturnPeriod), $"{code.Name} is for {code.ReturnPeriod}-year weather, and not every environment checked has that return period.");
        }

        return section.Warn(system.Settings.Duration != 10_800, "the codes' characteristic tensions are for storms of three hours, and these have another duration.")
            .Warn(system.Settings.LineModel != LineModel.Dynamic, "these factors are for dynamic analysis, and the lines are quasi-static.")
            .Warn(governing.Any(verdict => verdict.Range?.Holds(1) == true), "a utilisation of 1 lies within the sampling error. Run more seeds.");
    }

    /// <summary>Where still water has no rest without the line, it breaks as the storm begins and the floater drifts.</summary>
    private Case Missing(int line)
    {
        try
        {
            _ = new Statics(system.Removing(line));
            return system.Removing(line);
        }
        catch (InputException)
        {
            return system.Breaking(line, 0);
        }
    }

    private IEnumerable<Load> Loads(EnvironmentResults environment, Pose rest)
    {
        (string condition, string lost) = ((string)environment.Facts[ConditionLabel], (string)environment.Facts[LostLabel]);
        return system.Sections.Index().Where(entry => system.Lines[entry.Item.Line].Name != lost).Select(entry =>
        {
            (int column, (int index, int number, LineSection section)) = entry;
            (MooringLine line, double[] maxima) = (system.Lines[index], environment.Seeds.Column(Statistic.Named("section_tension_max"), column));
            double pretension = HangingLine.Of(line, rest.Place(line.Fairlead), system.Water).TensionAt(line.Sections.Take(number).Sum(below => below.Length) * (1 - 1e-9));
            return new Load((string)environment.Facts[StudyPlan.BaseEnvironment], condition, lost, column, line.Name, number, section.Type.BreakingLoad!.Value / 1000, pretension / 1000,
                environment.Seeds.Column(Statistic.Named("section_tension_mean"), column).Average(), maxima, condition == Conditions[2] ? system.Settings.Duration / window : 1);
        });
    }

    private Chart Draw(string title, Verdict[] verdicts) => Conditions.Index().Aggregate(
        new Chart(title, new("Line") { Names = [.. system.Lines.Select(line => line.Name)] }, new("Utilisation", false, 0)).Line(null, [(-1, 1), (system.Lines.Count, 1)], Chart.Grey, isDashed: true),
        (chart, condition) => chart.Boxes(condition.Item, system.Lines.Select((line, index) => (index - 0.39 + 0.26 * condition.Index, 0.0, index - 0.13 + 0.26 * condition.Index,
            verdicts.Where(verdict => verdict.Load.Condition == condition.Item && verdict.Load.Line == line.Name).Max(verdict => verdict.Utilisation))), condition.Index));

    /// <summary>One segment in one scenario, in kN.</summary>
    /// <param name="Windows">How many simulated lengths the storm holds: a break is taken to fall in the worst of them.</param>
    private sealed record Load(string Storm, string Condition, string Lost, int Column, string Line, int Segment, double BreakingLoad, double Pretension, double Mean, double[] Maxima, double Windows)
    {
        public MaximaFit? Fit { get; } = GumbelFit.Problem(Maxima) is null ? new(Maxima, FitMethod.Moments) : null;

        public Gumbel Maximum => Stretch(Fit?.Gumbel ?? new(Maxima.Max(), 0));

        public Gumbel Stretch(Gumbel fit) => fit with { Location = fit.At(Math.Log(Windows)) };
    }

    private sealed record Verdict(DesignCode Code, string Class, Load Load)
    {
        public LoadFactors Factors => Code.Classes[Class][Load.Condition];

        public double Utilisation => Of(Load.Maximum);

        public Interval? Range => Load.Fit?.Interval(fit => Of(Load.Stretch(fit)));

        public double Characteristic(Gumbel maximum) => Code.UsesMostProbable ? maximum.Location : maximum.Mean;

        public double Of(Gumbel maximum) => Code.Utilisation(Factors, Load.Pretension, Load.Mean, Characteristic(maximum), Load.BreakingLoad);
    }
}
