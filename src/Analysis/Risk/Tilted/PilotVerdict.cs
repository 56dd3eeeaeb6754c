using MathNet.Numerics.Statistics;

namespace MooringSim.Analysis;

/// <summary>What the pilot shows of the score: whose peaks it sees, and whose it misses.</summary>
internal sealed class PilotVerdict(RiskPlan plan, SectorPilot[] sectors)
{
    /// <summary>Of the storms that matter, the least share whose peak the score must find.</summary>
    private const double LeastSeen = 0.8;

    /// <summary>
    /// Of a response's usual maximum in its worst sector. On tails like a mooring's, storms that stay below this share
    /// add a few per cent to the probability at most.
    /// </summary>
    private const double LeastToMatter = 0.75;

    /// <summary>
    /// A peak counts as found if a block of high rank comes within this share of its height above the rest.
    /// </summary>
    private const double NearMiss = 0.15;

    /// <summary>
    /// Of two responses' logarithms over the storms. Draws that are aimed at one then serve the other.
    /// </summary>
    private const double LeastLikeness = 0.95;

    /// <summary>A line that comes within this share of the highest load in some storm may hold it in another.</summary>
    private const double NearHighest = 0.85;

    /// <returns>Why the score cannot be trusted for a response, in a sentence; null if it can.</returns>
    public string? Fault(RiskResponse response)
    {
        double least = LeastToMatter * sectors.Max(sector => Usual(sector, response));
        foreach ((SectorPilot pilot, Sector sector) in sectors.Zip(plan.Sectors))
        {
            PilotStorm[] severe = [.. pilot.Storms.Where(storm => storm.IsSevere && Usual(pilot, response) >= least)];
            PilotStorm[] mild =
            [
                .. pilot.Storms.Where(storm => !storm.IsSevere && storm.Draw.Loads[response] >= least),
            ];
            string where = sectors.Length > 1 ? $" towards {sector.Direction}°" : "";
            if (
                (Misses(severe, response, "severe storms") ?? Misses(mild, response, "mild storms with high loads")) is
                { } misses
            )
            {
                return $"in the pilot{where}, the score of the waves missed the highest tension in {misses}.";
            }
        }

        return null;
    }

    public bool AreAlike(RiskResponse first, RiskResponse second)
    {
        PilotStorm[] storms = [.. sectors.SelectMany(sector => sector.Sound).Where(storm => storm.IsSevere)];
        IEnumerable<double> Logarithms(RiskResponse response) =>
            storms.Select(storm => Math.Log(storm.Draw.Loads[response]));
        return first == second
            || MathNet.Numerics.Statistics.Correlation.Pearson(Logarithms(first), Logarithms(second)) >= LeastLikeness;
    }

    /// <summary>Those that a response may be reached in, so that their peaks must be refined.</summary>
    public IEnumerable<int> LinesOf(RiskResponse response)
    {
        IEnumerable<LineLoads> storms =
            from sector in sectors
            from storm in sector.Sound
            where storm.IsSevere
            select storm.Draw.Loads;
        return response.Line is { } only
            ? [only]
            : plan.Lines.Where(line =>
                storms.Any(loads => loads.OfKind(response)[line] >= NearHighest * loads[response])
            );
    }

    /// <summary>The geometric mean over the severe storms, which are equally rare in every sector.</summary>
    private static double Usual(SectorPilot sector, RiskResponse response) =>
        sector.Sound.Where(storm => storm.IsSevere).Select(storm => storm.Draw.Loads[response]).GeometricMean();

    /// <summary>One miss alone may be chance.</summary>
    private string? Misses(PilotStorm[] storms, RiskResponse response, string kind)
    {
        int missed = storms.Count(storm => !IsSeen(storm, response));
        return missed > Math.Max(1, (1 - LeastSeen) * storms.Length) ? $"{missed} of {storms.Length} {kind}" : null;
    }

    private bool IsSeen(PilotStorm storm, RiskResponse response)
    {
        if (storm.Draw.Loads.HasFailed)
        {
            return false;
        }

        int[] best = BlockPlan.InRank(storm.Scores)[..plan.Blocks!.SeenRanks];
        double[] loads = Array.ConvertAll(storm.Blocks, block => block[response]);
        double shortfall = loads.Max() - best.Max(block => loads[block]);
        return best.Contains(plan.Blocks.At(storm.Draw.PeakTime(response)))
            || shortfall <= NearMiss * (loads.Max() - loads.Median());
    }
}
