using MooringSim.Hydro;
using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>
/// The resolved case in results. Equal text means equal results, so it says which seeds may share a file.
/// </summary>
internal static class StoredCase
{
    /// <summary>Some scenarios of a case, with no seeds yet.</summary>
    public static Results Plan(Case system, IEnumerable<Scenario> scenarios) =>
        new(CaseKeys.Write(system), [.. scenarios.Select(Plan)]);

    public static Node Parse(string text) => YamlFile.Parse("the stored case", text);

    /// <summary>The water and the lines alone, which needs no hull files.</summary>
    public static Case Mooring(string text) => CaseReader.Mooring(Parse(text), _ => { });

    /// <summary>The reverse of <see cref="Write"/>.</summary>
    /// <param name="folder">From which the paths in the case count.</param>
    public static Scenario ScenarioOf(EnvironmentResults environment, string folder)
    {
        Node root = YamlFile.Parse(Path.Combine(folder, "the stored case"), environment.CaseText);
        Case system = CaseReader.Read(root, _ => { }).WithStorms(root.File).Case;
        var scenario = new Scenario(system, system.Storms[0] with { Name = environment.Name })
        {
            Scheme = environment.Scheme,
        };
        if (environment.Labels.Tilted is not null)
        {
            return TiltedScenario.Of(system, scenario.Storm, environment.Labels) with { Scheme = scenario.Scheme };
        }

        if (!environment.Facts.HasOwnWeather)
        {
            return scenario;
        }

        Dictionary<int, SeedSea> seas = [];
        foreach (Storm storm in system.Storms.Skip(1))
        {
            if (
                storm.Name.Split(' ') is not ["seed", string first, "as", string second]
                || !int.TryParse(first, out int seed)
                || !int.TryParse(second, out int random)
            )
            {
                throw root.Error($"expected a seed's own weather, but found {Spelling.Quote(storm.Name)}.");
            }

            seas[seed] = new SeedSea(storm.Sea, random);
        }

        return scenario with
        {
            OwnSeas = seas,
        };
    }

    /// <summary>Why seeds of the one must not be put in a file with the other's, if so.</summary>
    public static string? Mismatch(Results mine, Results theirs)
    {
        if (mine.ProgramVersion != theirs.ProgramVersion)
        {
            return $"program version ({mine.ProgramVersion} against {theirs.ProgramVersion})";
        }

        if (mine.CaseText != theirs.CaseText)
        {
            return $"case ({FirstDifference(mine.CaseText, theirs.CaseText)})";
        }

        if (mine.StudyText != theirs.StudyText)
        {
            return "study";
        }

        Dictionary<string, string> texts = theirs.Environments.ToDictionary(one => one.Name, one => one.CaseText);
        foreach (EnvironmentResults environment in mine.Environments)
        {
            if (texts.TryGetValue(environment.Name, out string? other) && other != environment.CaseText)
            {
                return $"environment {environment.Name} ({FirstDifference(environment.CaseText, other)})";
            }
        }

        return null;
    }

    private static EnvironmentResults Plan(Scenario scenario) =>
        EnvironmentResults.Of(scenario) with
        {
            CaseText = Write(scenario),
        };

    /// <summary>
    /// A seed's own weather is an environment after the scenario's own. Tilted draws are too many for that: the file
    /// has them as datasets, and the text only their digest.
    /// </summary>
    private static string Write(Scenario scenario)
    {
        if (scenario.Labels.Tilted is { } tilted)
        {
            string text = CaseKeys.Write(scenario.Case with { Storms = [scenario.Storm with { Name = "reference" }] });
            return $"{text.TrimEnd()}\n# draws {StoredTilt.Digest(tilted, scenario.Labels.Draws)}\n";
        }

        Storm[] own =
        [
            .. from entry in scenario.OwnSeas ?? new Dictionary<int, SeedSea>()
            orderby entry.Key
            select new Storm($"seed {entry.Key} as {entry.Value.RandomSeed}", entry.Value.Sea),
        ];
        Storm first = scenario.OwnSeas is null ? scenario.Storm : scenario.Storm with { Name = "reference" };
        return CaseKeys.Write(scenario.Case with { Storms = [first, .. own] });
    }

    /// <summary>The first key and value that differ, from each text.</summary>
    private static string FirstDifference(string mine, string theirs)
    {
        int common = mine.AsSpan().CommonPrefixLength(theirs);
        int start = mine.AsSpan(0, common).LastIndexOfAny("{,\n") + 1;
        string Entry(string text) => Spelling.Quote(text[start..].Split(',', '\n')[0].Trim(' ', '}'));
        return $"{Entry(mine)} against {Entry(theirs)}";
    }
}
