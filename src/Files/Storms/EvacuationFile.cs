using MooringSim.Hurricanes;
using MooringSim.Reliability;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>A task network, the forecast that it must beat, and alternatives with other numbers of resources.</summary>
internal sealed class EvacuationFile
{
    private const int MostTasks = 200;
    private static readonly Shape Hour = Between(0, 1000);
    private static readonly Shape Count = Whole(1, 100);

    private static readonly Shape Keys = Map(
        ("name", Text, "Default: the file's name."),
        ("forecast!", List(Map(("hour!", Hour, "Rising, from the forecast's start."), ("wind_kn!", Between(0, 300), "At the rig."), ("waves_m!", Between(0, 50), "At the rig.")), 2, 1000), "The weather expected."),
        ("start_clock_h", Between(0, 24), "The time of day at which the forecast starts. Default 0."),
        ("daylight_h", List(Between(0, 24), 2, 2), "Sunrise and sunset. Default 6 and 18."),
        ("unsafe_wind_kn", Between(1, 300), "All must be done before the wind first passes this. Default: by the forecast's end."),
        ("error_deviation!", List(Between(0, 1), 2, 2), "Of (forecast − true)/true, at the forecast's start and end."),
        ("error_correlation", Between(0, 1), "Between errors six hours apart. Default 0.8."),
        ("start_hours", List(Hour, 1, 200), "When to try starting. Default: every six hours of the forecast's first half."),
        ("resources!", Named(Map(
            ("count", Count, "Default 1."),
            ("wind_limit_kn", Positive, "Default: none."),
            ("wave_limit_m", Positive, "Default: none."),
            ("daylight_only", Flag, "Default false."),
            ("shortest_spell_h", Hour, "It does not start in a shorter spell of workable weather. Default 0.")), 100), "Crews, boats and tools, by name."),
        ("tasks!", Named(Map(
            ("hours!", MarginalReader.Variable, "Of work: a number or a distribution."),
            ("after", List(Text, 0, MostTasks), "Tasks that must be done first."),
            ("needs", List(Text, 0, 100), "One unit of each of these resources."),
            ("unbroken", Flag, "Whether it must be done in one go. Default false."),
            ("shared_by", Text, "A needed resource whose every unit joins in, dividing the hours.")), MostTasks), "By name. The first listed wins a resource in a tie."),
        ("alternatives", Named(Named(Count, 100), 7), "By name: other counts of resources, to compare."));

    private readonly Node root;

    public EvacuationFile(string path)
    {
        root = YamlFile.Read(path);
        Keys.Check(root);
        (IReadOnlyList<Node> rows, IReadOnlyList<Node> tasks) = (root.Items("forecast"), root.Items("tasks"));
        Forecast = new(BreakawayFile.Rising(rows, "hour"), [.. rows.Select(row => row.Number("wind_kn"))], [.. rows.Select(row => row.Number("waves_m"))]);
        Resource[] resources = [.. root.Items("resources").Select(node => new Resource(node.Key, (int)node.Number("count", 1), node.Number("wind_limit_kn", double.PositiveInfinity),
            node.Number("wave_limit_m", double.PositiveInfinity), node["daylight_only"]?.IsTrue == true, node.Number("shortest_spell_h", 0)))];
        Activity[] activities = [.. tasks.Select(ReadTask)];
        if (activities.Length == 0)
        {
            throw root.Required("tasks").Error("expected at least one task.");
        }

        if (EvacuationPlan.Cycle(activities) is [_, ..] cycle)
        {
            throw tasks[cycle[0]].Error($"these tasks wait for each other in a cycle: {string.Join(" after ", cycle.Select(index => tasks[index].Key))}.");
        }

        double[] daylight = root["daylight_h"]?.Values ?? [6, 18];
        EvacuationPlan plan = daylight[1] <= daylight[0] ? throw root.Required("daylight_h").Error("expected sunrise, then a later sunset.")
            : new(activities, resources, new Spell(daylight[0], daylight[1]), root.Number("start_clock_h", 0), root.Number("unsafe_wind_kn", double.PositiveInfinity));
        Plans = [("as planned", plan), .. root.Items("alternatives").Select(other => (other.Key, other.Children.Aggregate(plan, WithCount)))];
    }

    public string Name => YamlFile.NameOf(root);

    public Weather Forecast { get; }

    public IReadOnlyList<(string Name, EvacuationPlan Plan)> Plans { get; }

    public double[] Starts => [.. (root["start_hours"]?.Values ?? MathNet.Numerics.Generate.LinearRange(0, 6, Forecast.Hours[^1] / 2)).Distinct().Order()];

    public Weather DrawWeather(Random random)
    {
        double[] deviations = root.Required("error_deviation").Values;
        return Forecast.Perturbed(random, hour => double.Lerp(deviations[0], deviations[1], hour / Forecast.Hours[^1]), root.Number("error_correlation", 0.8));
    }

    private EvacuationPlan WithCount(EvacuationPlan plan, Node count)
    {
        int place = Find(count, count.Key, "resources");
        return plan with { Resources = [.. plan.Resources.Select((resource, index) => index == place ? resource with { Count = (int)count.Value } : resource)] };
    }

    private int Find(Node place, string name, string list) => place.Blame(() => Spelling.Choose(root.Items(list).Index(), item => item.Item.Key, name, $"unknown {list[..^1]}").Index);

    private Activity ReadTask(Node node)
    {
        int[] needs = [.. node.Items("needs").Select(name => Find(name, name.Text, "resources")).Distinct()];
        int? shared = node["shared_by"] is { } name ? Find(name, name.Text, "resources") : null;
        Marginal hours = MarginalReader.Read(node.Required("hours"));
        return shared is not null && !needs.Contains(shared.Value) ? throw node.Required("shared_by").Error("expected one of the resources that this task needs.")
            : !(hours.At(-3) > 0) ? throw node.Required("hours").Error("expected a duration above 0.")
            : new(node.Key, new(variate => Math.Max(1e-3, hours.At(variate))), [.. node.Items("after").Select(before => Find(before, before.Text, "tasks"))], needs, node["unbroken"]?.IsTrue == true, shared);
    }
}
