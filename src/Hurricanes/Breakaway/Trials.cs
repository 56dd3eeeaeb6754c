using MooringSim.Reliability;

namespace MooringSim.Hurricanes;

/// <summary>A hurricane, and what it did to the rig.</summary>
internal sealed record Encounter(Track Track, Fate Outcome);

/// <summary>
/// Many years, or many versions of one storm. Each trial has its own seed, so every site meets the same storms on any
/// number of threads.
/// </summary>
/// <param name="Failures">For each trial in which the rig failed, the storms that did it.</param>
/// <param name="Examples">The first few of those storms, for a map.</param>
internal sealed record Trials(int Count, IReadOnlyList<Fate[]> Failures, IReadOnlyList<Encounter> Examples)
{
    private const int MostExamples = 40;
    private const int SeedsPerTrial = 64;

    /// <param name="storms">Draws the storms of one trial.</param>
    public static Trials Run(Passage passage, Vector3D site, int count, Func<Random, IEnumerable<Track>> storms)
    {
        // The storms take positive seeds, and the rig's own scatter in each a negative one.
        Encounter[] Failing(int trial)
        {
            Track[] tracks = [.. storms(Draws.From(trial + 1))];
            Encounter Meet(Track track, int storm) =>
                new(track, passage.Follow(track, site, Draws.From(-1 - trial * SeedsPerTrial - storm)));
            return [.. tracks.Select(Meet).Where(encounter => encounter.Outcome.Failure != Failure.None)];
        }

        // Only the ends of most routes are kept, so that memory grows slowly with the count.
        static Fate Shortened(Encounter encounter) =>
            encounter.Outcome with
            {
                Route = [encounter.Outcome.Route[0], encounter.Outcome.Route[^1]],
            };
        FailedTrial Brief(int trial) => new(trial, [.. Failing(trial).Select(Shortened)]);
        FailedTrial[] failed =
        [
            .. Enumerable.Range(0, count).InParallel().Select(Brief).Where(trial => trial.Outcomes.Length > 0),
        ];
        return new Trials(
            count,
            [.. failed.Select(trial => trial.Outcomes)],
            [.. failed.Take(MostExamples).SelectMany(trial => Failing(trial.Index))]
        );
    }

    public static Trials Years(Passage passage, Vector3D site, int years, StormClimate climate) =>
        Run(passage, site, years, random =>
            Enumerable.Range(0, random.Count(climate.Rate)).Select(_ => climate.Draw(random))
        );

    /// <summary>In how many trials something happened at least once.</summary>
    public int CountOf(Func<Fate, bool> happened) => Failures.Count(trial => trial.Any(happened));

    private sealed record FailedTrial(int Index, Fate[] Outcomes);
}
