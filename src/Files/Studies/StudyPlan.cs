using MooringSim.Reliability;

namespace MooringSim.Files;

/// <summary>What a results file keeps of its study, so that it can be analysed without the study's files.</summary>
internal sealed record StudyPlan(string Name)
{
    /// <summary>Starts the name of each attribute that holds a varied value.</summary>
    public const string Varied = "varied_";
    public const string BaseEnvironment = "base_environment";
    public const string SeaState = "sea_state";

    public string? Line { get; init; }

    /// <summary>The keys that vary.</summary>
    public string[] Factors { get; init; } = [];

    public WaveClimate? Climate { get; init; }

    public ContourKind Kind { get; init; }

    /// <summary>Of the long-term grid, whose sea states are stored height by height. Empty if there is none.</summary>
    public double[] Heights { get; init; } = [];

    public double[] Variates { get; init; } = [];

    public static StudyPlan? Of(Results results) => results.StudyText.Length == 0 || YamlFile.Parse("the stored study", results.StudyText) is not { } root || root["factors"] is null ? null
        : new StudyPlan(root.Required("name").Text)
        {
            Line = root["line"]?.Text,
            Factors = [.. root.Items("factors").Select(factor => factor.Text)],
            Climate = root["climate"] is { } climate ? ClimateFile.Read(climate) : null,
            Kind = root["isorm"]?.IsTrue == true ? ContourKind.Isorm : ContourKind.Iform,
            Heights = root["heights_m"]?.Values ?? [],
            Variates = root["period_variates"]?.Values ?? [],
        };

    /// <summary>The environments that differ only in their storms, each group named by what sets it apart.</summary>
    public IEnumerable<IGrouping<string, EnvironmentResults>> Variants(Results results) => results.Environments.GroupBy(environment =>
        string.Join(", ", Factors.Where(key => key != SeaState).Select(key => $"{key} {Table.Show(environment.Facts.GetValueOrDefault(Varied + key), "G15")}")));

    public override string ToString() => new YamlMap
    {
        { "name", Name },
        { "line", Line },
        { "factors", Factors },
        { "climate", Climate is null ? null : ClimateFile.Write(Climate) },
        { "isorm", Kind == ContourKind.Isorm ? true : null },
        { "heights_m", Heights },
        { "period_variates", Variates },
    }.ToString();
}
