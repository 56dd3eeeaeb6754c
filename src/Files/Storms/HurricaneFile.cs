using MooringSim.Hurricanes;
using MooringSim.Simulation;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>A case, one of its lines, the hurricanes of its site, and the conditions to simulate.</summary>
internal sealed class HurricaneFile
{
    private static readonly (string Key, Shape Range, string Meaning)[] Sides =
    [
        ("height_m!", Between(0.5, 40), "Hs."), ("period_factor!", Between(2, 10), "Tp over √Hs."), ("wind_per_height!", Between(0.2, 20), "Wind in m/s over Hs."),
        ("current_per_wind!", Between(1e-3, 0.3), "Surface current over wind."), ("wind_offset_deg!", Between(-180, 180), "The wind's direction less the waves'."),
        ("current_offset_deg!", Between(-180, 180), "The current's direction less the waves'."),
    ];

    private static readonly Shape Keys = Map([
        .. StudyShape.CaseKeys.Where(key => key.Item1 != "seeds"),
        ("line!", Text, "The line to follow."),
        ("hurricanes_per_year!", Between(1e-3, 50), "Their Poisson rate."),
        ("variables!", Map([.. HurricaneModel.Names.Select(name => (name + "!", MarginalReader.Variable, "A number or a distribution."))]), "Of a random hurricane."),
        ("correlations", MarginalReader.Correlations, "Of the variables' normal variates."),
        ("scale_factors", List(Between(0.2, 3), 0, 8), "Statistical uncertainty: factors on the Weibull scales of peak height and wind. Default 0.8 and 1.2."),
        ("conditions!", Map([
            ("count", Whole(160, 20_000), "Rounded up to a multiple of 16. Default 3200."),
            ("intervals", Whole(4, 400), "Of 15 minutes, simulated in each. Default 16."),
            ("highest_wind_m_s", Between(10, 120), "No condition has more. Default 100."),
            .. Sides.Select(side => (side.Key, List(side.Range, 2, 2), $"Least and most: {side.Meaning}"))]), "The box that is simulated.")]);

    public HurricaneFile(string path, Action<string> warn)
    {
        var reference = new CaseReference(path, Keys, warn);
        (Node root, Storm storm) = (reference.Root, reference.Template());
        (Name, Case, Line) = (YamlFile.NameOf(root), reference.Case, reference.Line(root.Required("line")));
        Node box = root.Required("conditions");
        Space = new([.. Sides.Select(side => box.Required(side.Key.TrimEnd('!'))).Select(range => range.Values is [double least, double most] && most > least ? (least, most) : throw range.Error("expected the least, then a greater most."))],
            box.Number("highest_wind_m_s", 100));
        if (storm.Sea.Waves!.Spreading is not null || Case.Floater!.WindLoads is null || storm.Sea.Wind is { Gusts: false })
        {
            throw new InputException($"{path}: expected long-crested waves and gusty wind in the environment, and wind_loads on the floater.");
        }

        Vector3D pull = Case.Lines[Line].Fairlead - Case.Lines[Line].Anchor;
        Model = new(MarginalReader.Joint([.. HurricaneModel.Names.Select(root.Required("variables").Required)], root["correlations"], areNormalised: true),
            root.Number("hurricanes_per_year"), double.RadiansToDegrees(Math.Atan2(pull.Y, pull.X)));
        if (Enumerable.Range(0, 4).FirstOrDefault(index => !(Model.Variables.Marginals[index].At(-7) > 0), -1) is >= 0 and int negative)
        {
            throw root.Required("variables").Required(HurricaneModel.Names[negative]).Error("expected a distribution that stays above 0.");
        }

        ScaleFactors = root["scale_factors"]?.Values ?? [0.8, 1.2];
        Conditions = Space.Fill((int)Math.Ceiling(box.Number("count", 3200) / ConditionSpace.GroupSize));
        Case blocks = Case with { Settings = Case.Settings with { Block = HurricaneModel.IntervalSeconds, Duration = box.Number("intervals", 16) * HurricaneModel.IntervalSeconds } };
        Scenarios = [new(Case, storm with { Name = "design" }), .. ConditionSpace.Scenarios(blocks, storm.Sea, Conditions)];
    }

    public string Name { get; }

    public Case Case { get; }

    public int Line { get; }

    public HurricaneModel Model { get; }

    public double[] ScaleFactors { get; }

    public ConditionSpace Space { get; }

    public Condition[] Conditions { get; }

    /// <summary>The design storm, then the conditions in their order.</summary>
    public IReadOnlyList<Scenario> Scenarios { get; }
}
