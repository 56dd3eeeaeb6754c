using System.Globalization;
using System.Text.RegularExpressions;

namespace MooringSim.Analysis;

internal enum RiskMethod
{
    /// <summary>Ordinary seeds, in weather that is drawn where it matters.</summary>
    WholeStorms,

    /// <summary>Chosen blocks of records whose waves are tilted towards a high score.</summary>
    TiltedBlocks,
}

/// <summary>
/// A round of draws. Its name holds its size, so that a short last round is never taken for a whole one.
/// </summary>
/// <param name="Number">From 1.</param>
/// <param name="Storms">The time that it simulates, in sea states.</param>
internal sealed partial record RiskRound(RiskMethod Method, int Number, int Storms)
{
    /// <summary>Of tilted blocks. By then the probability is known to a few per cent, and the file is large.</summary>
    public const int MostTilted = 60;

    /// <summary>In a whole round, as are the next two.</summary>
    public const int AuditedStorms = 16;
    private const int UsualBlocks = 2000;
    private const int UsualWholeStorms = 544;

    /// <summary>The default limits, in rounds.</summary>
    private const int UsualWholeRounds = 6;

    /// <summary>The same for tilted blocks, in s of simulated time.</summary>
    private const double UsualTiltedSeconds = 760 * 10_800;

    /// <summary>
    /// That of the strength and the model, at which tilted records were aimed. A file keeps each scatter's rounds
    /// apart.
    /// </summary>
    public double Scatter { get; init; }

    public string Name =>
        $"{(Method == RiskMethod.TiltedBlocks ? "tilted " : "")}round {Number} of {Storms} storms"
        + (Scatter > 0 ? $" with a scatter of {Rounding.Write(Scatter)}" : "");

    /// <summary>The first tilted round steers the others, so every shard runs it.</summary>
    public bool Steers => Method == RiskMethod.TiltedBlocks && Number == 1;

    /// <summary>Which of so many shards runs it, from 1. Null if all do.</summary>
    public int? ShardAmong(int count) =>
        Steers ? null : (Number - (Method == RiskMethod.WholeStorms ? 1 : 2)) % count + 1;

    /// <summary>The rounds of a plan, if it runs to its end.</summary>
    public static IEnumerable<RiskRound> Of(RiskPlan plan, RiskMethod method)
    {
        int whole = WholeSize(plan, method);
        int most = method == RiskMethod.TiltedBlocks ? MostTilted : int.MaxValue;
        int usualRounds =
            method == RiskMethod.WholeStorms
                ? UsualWholeRounds
                : Math.Max(2, (int)(plan.SectorFactor * UsualTiltedSeconds / plan.StormSeconds / whole));
        for (int number = 1, left = plan.Effort.Storms ?? usualRounds * whole; left > 0 && number <= most; number++)
        {
            // A few storms that are left over join the last round.
            int storms = left < 1.25 * whole ? left : whole;
            yield return new RiskRound(method, number, storms) { Scatter = ScatterOf(plan, method) };
            left -= storms;
        }
    }

    /// <summary>
    /// That of the rounds which count. Whole storms come after tilted blocks only if those were given up.
    /// </summary>
    public static RiskMethod MethodOf(RiskPlan plan, IEnumerable<EnvironmentResults> environments) =>
        plan.Blocks is null || environments.Any(environment => environment.Labels.Fallback is not null)
            ? RiskMethod.WholeStorms
            : RiskMethod.TiltedBlocks;

    /// <summary>
    /// The pilots, the contour storms and each method's longest run of rounds. A file may also hold the last rounds of
    /// shorter runs, which share their seeds with those, and the first stage of a round that was never finished.
    /// </summary>
    public static EnvironmentResults[] LongestRun(RiskPlan plan, IReadOnlyList<EnvironmentResults> environments)
    {
        int Reach(RiskRound round) => (round.Number - 1) * WholeSize(plan, round.Method) + round.Storms;
        IEnumerable<RiskRound> own = Finished(environments)
            .Where(round => round.Scatter == ScatterOf(plan, round.Method));
        RiskRound[] lasts = [.. own.GroupBy(round => round.Method).Select(rounds => rounds.MaxBy(Reach)!)];
        bool LeadsTo(RiskRound round, RiskRound last) =>
            round.Number < last.Number
            && round == last with { Number = round.Number, Storms = WholeSize(plan, last.Method) };
        bool Counts(RiskRound? round) => round is null || lasts.Any(last => round == last || LeadsTo(round, last));
        return [.. environments.Where(environment => Counts(In(environment)))];
    }

    /// <summary>A round ends with whole storms: its weighted draws, or its audit.</summary>
    public static IEnumerable<RiskRound> Finished(IEnumerable<EnvironmentResults> environments) =>
        environments
            .Where(environment => environment.Labels.Draws is [{ Block: null }, ..])
            .Select(In)
            .OfType<RiskRound>()
            .Distinct();

    /// <returns>Null for a pilot or a contour's storm.</returns>
    public static RiskRound? In(EnvironmentResults environment) =>
        NamePattern().Match(environment.Name) is { Success: true, Groups: var parts }
            ? new RiskRound(
                parts[1].Success ? RiskMethod.TiltedBlocks : RiskMethod.WholeStorms,
                int.Parse(parts[2].Value, CultureInfo.InvariantCulture),
                int.Parse(parts[3].Value, CultureInfo.InvariantCulture)
            )
            {
                Scatter = parts[4].Success ? double.Parse(parts[4].Value, CultureInfo.InvariantCulture) : 0,
            }
            : null;

    private static double ScatterOf(RiskPlan plan, RiskMethod method) =>
        method == RiskMethod.TiltedBlocks ? plan.AimedScatter : 0;

    private static int WholeSize(RiskPlan plan, RiskMethod method) =>
        plan.SectorFactor
        * (
            method == RiskMethod.WholeStorms
                ? UsualWholeStorms
                : AuditedStorms + (int)Math.Ceiling(UsualBlocks * plan.Blocks!.Seconds / plan.StormSeconds)
        );

    [GeneratedRegex(
        "^(tilted )?round ([0-9]{1,6}) of ([0-9]{1,6}) storms(?: with a scatter of ([0-9][.][0-9]{1,9}))?, "
    )]
    private static partial Regex NamePattern();
}
