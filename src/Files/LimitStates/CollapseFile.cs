using MooringSim.Reliability;
using MooringSim.Simulation;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>Two adjacent lines, the climate, and what is assumed of weak and ordinary lines.</summary>
internal sealed class CollapseFile
{
    private static readonly Shape Keys = Map([
        .. StudyShape.CaseKeys,
        ("first_line!", Text, "The line that fails first."),
        ("second_line!", Text, "Its neighbour."),
        .. StudyShape.ClimateKeys,
        ("heading_share", Above(0, 1), "The share of sea states that come from the environment's direction; the others are taken as harmless. Default 1."),
        ("weak_probability", Above(0, 0.5), "q: that a line is weak. Default 0.01."),
        ("annual_line_failure", Above(0, 0.5), "The observed annual probability that any one line fails. Default 0.0074."),
        ("weak_shape", Between(0.05, 50), "r of a weak line's beta strength. Default: the one that gives annual_line_failure."),
        ("strength_ratio!", MarginalReader.Variable, "An ordinary line's strength over its minimum breaking load."),
        ("load_ratio", MarginalReader.Variable, "The real tension over the computed one. Default 1."),
        ("direct!", Map(
            ("weak_strength_factor!", CaseShape.StrengthFactor, "The first line's strength over its breaking load."),
            ("strength_factors!", List(CaseShape.StrengthFactor, 1, 20), "The same for all other lines; one sweep for each.")), "Simulated breaks in the environment's storm.")]);

    public CollapseFile(string path, Action<string> warn)
    {
        var reference = new CaseReference(path, Keys, warn);
        Root = reference.Root;
        Root.Required("long_term");
        (Grid, Storm) = (StudyReader.Read(reference), reference.Template());
        (First, Second) = (reference.Line(Root.Required("first_line")), reference.Line(Root.Required("second_line")));
        if (First == Second || Case.IsDamaged)
        {
            throw Root.Required("second_line").Error("expected two different lines of an undamaged case.");
        }

        (Strength, Load) = (MarginalReader.Read(Root.Required("strength_ratio")), MarginalReader.Read(Root, "load_ratio", Marginal.Constant(1)));
        if (Math.Min(Strength.At(-4), Load.At(-4)) <= 0)
        {
            throw new InputException($"{path}: strength_ratio and load_ratio must stay above 0. Use a lognormal distribution for a wide one.");
        }

        Node direct = Root.Required("direct");
        (StrengthFactors, WeakFactor) = ([.. direct.Required("strength_factors").Values.Distinct().Order()], direct.Number("weak_strength_factor"));
        Case missing = Case.Removing(First);
        Scenario Direct(double factor) => new(
            direct.Blame(() => Enumerable.Range(0, Case.Lines.Count).Aggregate(Case, (system, line) => system.WithStrength(line, line == First ? WeakFactor : factor))), Storm with { Name = $"breaking at {factor}" });
        Scenarios =
        [
            new(Case, Storm with { Name = "intact" }), new(missing, Storm with { Name = "missing" }), .. StrengthFactors.Select(Direct),
            .. Grid.Scenarios, .. Grid.Scenarios.Select(scenario => scenario with { Case = missing, Storm = scenario.Storm with { Name = $"{scenario.Name} missing" } }),
        ];
    }

    public Study Grid { get; }

    public Case Case => Grid.Case;

    public Storm Storm { get; }

    /// <summary>The storm intact, then with the first line missing, then with each strength factor; then the grid intact, and with the line missing.</summary>
    public IReadOnlyList<Scenario> Scenarios { get; }

    public int First { get; }

    public int Second { get; }

    public Marginal Strength { get; }

    public Marginal Load { get; }

    public double[] StrengthFactors { get; }

    public double WeakFactor { get; }

    public double HeadingShare => Root.Number("heading_share", 1);

    public double WeakProbability => Root.Number("weak_probability", 0.01);

    public double AnnualLineFailure => Root.Number("annual_line_failure", 0.0074);

    public double? WeakShape => Root["weak_shape"]?.Value;

    private Node Root { get; }
}
