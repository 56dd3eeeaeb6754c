using MooringSim.Analysis;
using MooringSim.Reliability;
using MooringSim.Simulation;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>Reads the safety factors of the standards.</summary>
internal sealed class DesignCodes
{
    public const string Kind = "design";

    private static readonly Shape Factor = Either(Between(0.1, 20), List(Between(0.1, 20), 2, 2));

    private static readonly Shape ClassKeys = Map(
        ("intact!", Factor, "All lines whole."),
        ("one_failure", Factor, "One line missing."),
        ("transient", Factor, "Just after one line breaks."),
        ("two_failures", Factor, "Two lines missing."),
        ("two_failures_transient", Factor, "Just after the second breaks.")
    );

    private static readonly Shape CodeKeys = Map(
        ("edition!", Text, "Printed with every check."),
        ("remark", Text, "Printed with every check."),
        ("return_period_years", Above(1, 1e6), "Of the design weather. Default 100."),
        ("two_failures_return_period_years", Above(1, 1e6), "Of the weather for two failures. Default: the same."),
        ("steady_part", Choice("mean", "pretension"), "What the first of two factors multiplies."),
        ("maximum", Choice("mean", "most-probable"), "Which storm maximum is characteristic. Default mean."),
        ("strength_factor", Between(0.1, 2), "Multiplies the breaking load. Default 1."),
        ("classes!", Named(ClassKeys, 10), "By consequence class.")
    );

    private readonly Node root;

    private DesignCodes(Node root)
    {
        Named(CodeKeys, 100).Check(root);
        this.root = root;
        All = [.. root.Children.Select(ReadCode)];
    }

    public IReadOnlyList<DesignCode> All { get; }

    /// <param name="path">A user's copy; the built-in data by default.</param>
    public static DesignCodes Read(string? path = null) =>
        new(path is null ? BuiltInCases.Parse("design-codes") : YamlFile.Read(path));

    /// <summary>The reverse of <see cref="StoredText"/>.</summary>
    public static DesignPlan ReadPlan(Node stored, Case system)
    {
        var codes = new DesignCodes(stored.Required("codes"));
        Storm[] storms = [.. stored.Items("environments").Select(name => system.FindStorm(name.Text))];
        return new DesignPlan(
            system,
            storms,
            [.. stored.Items("rules").Select(rule => DesignRule.Find(codes.All, rule.Text))]
        )
        {
            Headings = [.. stored.Items("headings").Select(pair => new DesignHeading(pair.Values[0], pair.Values[1]))],
            IsExhaustive = stored["exhaustive"]?.IsTrue == true,
            Limits = new DesignLimits
            {
                IntactOffset = stored["intact_offset_m"]?.Value,
                DamagedOffset = stored["damaged_offset_m"]?.Value,
                AnchorLoad = stored["anchor_load_kN"]?.Value,
                AnchorUplift = stored["anchor_uplift_kN"]?.Value,
                RopeAground = stored["rope_aground_m"]?.Value,
                RopeClearance = stored["rope_clearance_m"]?.Value,
            },
        };
    }

    /// <summary>A check as its results keep it, with the factors that it used.</summary>
    public string StoredText(DesignPlan plan)
    {
        IEnumerable<string> used = plan.Rules.Select(rule => rule.Code.Name).Distinct();
        var stored = new YamlMap
        {
            { "environments", plan.Storms.Select(storm => storm.Name) },
            { "rules", plan.Rules.Select(rule => $"{rule.Code.Name}:{rule.Class.Name}") },
            { "headings", plan.Headings.Select(heading => new[] { heading.Direction, heading.HeightFactor }) },
            { "exhaustive", plan.IsExhaustive },
            { "intact_offset_m", plan.Limits.IntactOffset },
            { "damaged_offset_m", plan.Limits.DamagedOffset },
            { "anchor_load_kN", plan.Limits.AnchorLoad },
            { "anchor_uplift_kN", plan.Limits.AnchorUplift },
            { "rope_aground_m", plan.Limits.RopeAground },
            { "rope_clearance_m", plan.Limits.RopeClearance },
            { "codes", YamlMap.Of(used, name => name, name => YamlMap.ValueOf(root.Required(name))) },
        };
        return StoredAnalysis.Write(Kind, stored);
    }

    private static DesignCode ReadCode(Node code)
    {
        if (code.Items("classes").Count == 0)
        {
            throw code.Required("classes").Error("expected at least one.");
        }

        return new DesignCode(code.Key, code.Required("edition").Text, [.. code.Items("classes").Select(ReadClass)])
        {
            Remark = code["remark"]?.Text ?? "",
            ReturnPeriod = code.Number("return_period_years", 100),
            TwoFailuresReturnPeriod = code["two_failures_return_period_years"]?.Value,
            FactorsPretension = code["steady_part"]?.Is("pretension") == true,
            UsesMostProbable = code["maximum"]?.Is("most-probable") == true,
            StrengthFactor = code.Number("strength_factor", 1),
        };
    }

    private static ConsequenceClass ReadClass(Node node)
    {
        LoadFactors? Optional(string key) => node[key] is { } given ? Factors(given) : null;
        return new ConsequenceClass(
            node.Key,
            Factors(node.Required("intact")),
            Optional("one_failure"),
            Optional("transient")
        )
        {
            TwoFailures = Optional("two_failures"),
            TwoFailuresTransient = Optional("two_failures_transient"),
        };
    }

    private static LoadFactors Factors(Node node) =>
        node.Kind == NodeKind.List
            ? new LoadFactors(node.Values[0], node.Values[1])
            : new LoadFactors(node.Value, node.Value);
}
