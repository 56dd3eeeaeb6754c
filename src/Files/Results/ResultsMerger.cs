using MooringSim.Analysis;
using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>Joins the parts of a sweep, refusing any set that would not give the single run's result.</summary>
internal static class ResultsMerger
{
    private const int MostListed = 20;

    public static Results Merge(IReadOnlyList<string> paths)
    {
        Part[] parts = [.. paths.Where(File.Exists).Select(path => new Part(path, ResultsReader.Read(path)))];
        List<string> problems = [.. paths.Where(path => !File.Exists(path)).Select(path => $"{path}: no such file")];
        if (parts.Length > 0)
        {
            problems.AddRange(Problems(parts));
        }

        if (problems.Count > 0)
        {
            throw new InputException(
                string.Join("; ", problems.Take(MostListed)) + (problems.Count > MostListed ? "; …" : ".")
            );
        }

        IEnumerable<EnvironmentResults> all = parts.SelectMany(part => part.Results.Environments);
        Results first = parts[0].Results;
        Results merged = first with { Shard = null, Environments = [.. all.GroupBy(one => one.Name).Select(Join)] };
        if (first.Shard is { } split && StoredRisk.MissingRounds(merged).FirstOrDefault() is { } round)
        {
            throw new InputException(
                $"shard {round.ShardAmong(split.Count) ?? 1}/{split.Count} is unfinished: "
                    + $"it lacks {round.Name}. Run its command again to go on."
            );
        }

        return merged;
    }

    private static EnvironmentResults Join(IEnumerable<EnvironmentResults> alike)
    {
        EnvironmentResults joined = alike.First().With(alike.SelectMany(part => part.Seeds.Seeds));
        return joined with { Series = [.. alike.SelectMany(part => part.Series).OrderBy(series => series.Seed)] };
    }

    private static List<string> Problems(Part[] parts)
    {
        Part first = parts[0];
        List<string> problems = [];
        List<Part> matching = [];
        foreach (Part part in parts)
        {
            if (Mismatch(part.Results, first.Results) is { } cause)
            {
                problems.Add($"{part.Path} does not match {first.Path}: it has another {cause}");
            }
            else
            {
                matching.Add(part);
            }
        }

        problems.AddRange(
            first.Results.Shard is { } split ? ShardProblems(matching, split.Count) : RepeatedSeed(matching)
        );
        return problems;
    }

    private static string? Mismatch(Results other, Results first)
    {
        if (StoredCase.Mismatch(other, first) is { } cause)
        {
            return cause;
        }

        if (Split(other.Shard) != Split(first.Shard))
        {
            return $"split ({Split(other.Shard)} against {Split(first.Shard)})";
        }

        Dictionary<string, Scheme> schemes = first.Environments.ToDictionary(one => one.Name, one => one.Scheme);
        if (
            other.Environments.FirstOrDefault(one => one.Scheme != schemes.GetValueOrDefault(one.Name, one.Scheme)) is
            { } unlike
        )
        {
            return $"mesh in {unlike.Name} ({unlike.Scheme} against {schemes[unlike.Name]})";
        }

        // The shards of a risk analysis share its pilot, and each has other groups of draws.
        bool isRisk = StoredAnalysis.In(first)?.Kind == StoredRisk.Kind;
        if (isRisk && other.AnalysisText != first.AnalysisText)
        {
            return "climate, line, target or number of seeds";
        }

        bool hasSameNames = (isRisk && first.Shard is not null) || Names(other) == Names(first);
        return hasSameNames
            ? null
            : $"set of environments ({Spelling.Quote(Names(other))} against {Spelling.Quote(Names(first))})";
    }

    private static string Split(Shard? shard) =>
        shard is null ? "not a shard" : $"one of {shard.Count} shards of seeds {shard.FirstSeed}-{shard.LastSeed}";

    private static string Names(Results results) =>
        string.Join(", ", results.Environments.Select(environment => environment.Name).Order(StringComparer.Ordinal));

    private static IEnumerable<string> ShardProblems(List<Part> parts, int count)
    {
        ILookup<int, string> paths = parts.ToLookup(part => part.Results.Shard!.Index, part => part.Path);
        foreach (IGrouping<int, string> same in paths.Where(same => same.Count() > 1))
        {
            yield return $"shard {same.Key}/{count} is repeated, in {string.Join(" and ", same)}";
        }

        foreach (int index in Enumerable.Range(1, count).Where(index => !paths.Contains(index)))
        {
            yield return $"shard {index}/{count} is missing";
        }
    }

    /// <summary>Only the first is named.</summary>
    private static IEnumerable<string> RepeatedSeed(List<Part> parts)
    {
        IEnumerable<string> repeats =
            from part in parts
            from environment in part.Results.Environments
            from seed in environment.Seeds.Seeds
            group part.Path by (environment.Name, seed.Seed) into paths
            where paths.Count() > 1
            select $"seed {paths.Key.Seed} of {paths.Key.Name} is repeated, in {string.Join(" and ", paths)}";
        return repeats.Take(1);
    }

    private sealed record Part(string Path, Results Results);
}
