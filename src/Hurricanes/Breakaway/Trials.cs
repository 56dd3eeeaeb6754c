using MooringSim.Reliability;

namespace MooringSim.Hurricanes;

/// <summary>Many years, or many versions of one storm. Each trial has its own seed, so every site meets the same storms on any number of threads.</summary>
/// <param name="Failures">For each trial in which the rig failed, the storms that did it.</param>
/// <param name="Examples">The first few of those storms, for a map.</param>
internal sealed record Trials(int Count, IReadOnlyList<Fate[]> Failures, IReadOnlyList<(Track Track, Fate Outcome)> Examples)
{
    private const int MostExamples = 40;

    /// <param name="storms">Draws the storms of one trial.</param>
    public static Trials Run(Passage passage, Vector3D site, int count, Func<Random, IEnumerable<Track>> storms)
    {
        (Track Track, Fate Outcome)[] Trial(int index)
        {
            Random random = Draws.From(index + 1);
            return [.. storms(random).ToArray().Select((track, storm) => (track, passage.Follow(track, site, Draws.From(HashOf(index, storm))))).Where(one => one.Item2.Failure != Failure.None)];
        }

        // Only the ends of most routes are kept, so that memory grows slowly with the count.
        (int Index, Fate[] Outcomes)[] failed = [.. Enumerable.Range(0, count).AsParallel().AsOrdered()
            .Select(index => (index, Trial(index).Select(one => one.Outcome with { Route = [one.Outcome.Route[0], one.Outcome.Route[^1]] }).ToArray())).Where(trial => trial.Item2.Length > 0)];
        return new(count, [.. failed.Select(trial => trial.Outcomes)], [.. failed.Take(MostExamples).SelectMany(trial => Trial(trial.Index))]);
    }

    public static Trials Years(Passage passage, Vector3D site, int years, StormClimate climate) =>
        Run(passage, site, years, random => Enumerable.Range(0, random.Count(climate.Rate)).Select(_ => climate.Draw(random)));

    /// <summary>The share of trials in which something happened at least once.</summary>
    public (double Value, Interval Interval) Share(Func<Fate, bool> happened)
    {
        int events = Failures.Count(trial => trial.Any(happened));
        return ((double)events / Count, Interval.OfCount(events, Count));
    }

    private static int HashOf(int trial, int storm) => unchecked(-1 - trial * 64 - storm);
}
