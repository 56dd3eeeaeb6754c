using MathNet.Numerics.Statistics;

namespace MooringSim.Analysis;

/// <summary>
/// Finds how long a run from rest the blocks need. The natural periods do not tell all: a ship's heading may remember
/// its waves for many of them. So the peaks of some pilot storms are simulated again as blocks, with ever longer
/// lead-ins.
/// </summary>
internal sealed class LeadTrial(RiskStages stages, SectorPilot[] sectors, RiskAims aims)
{
    /// <summary>Above the pilot's numbers.</summary>
    private const int FirstSeed = 950_001;
    private const int Storms = 16;

    /// <summary>Of the logarithm of storm over block.</summary>
    private const double GoodDeviation = 0.012;

    /// <summary>
    /// A longer lead-in must leave less than this share of the deviation. Snap loads scatter whatever it is.
    /// </summary>
    private const double LeastGain = 0.7;
    private const int MostDoublings = 3;

    private RiskPlan Plan => stages.Plan;

    public BlockPlan Choose()
    {
        BlockPlan best = Plan.Blocks!;
        double least = DeviationWith(best, trial: 0);
        for (int doublings = 1; doublings <= MostDoublings && least > GoodDeviation; doublings++)
        {
            BlockPlan longer = Plan.Blocks! with { Lead = Plan.Blocks.Lead * (1 << doublings) };
            if (longer.Seconds > Plan.StormSeconds / 2)
            {
                break;
            }

            double deviation = DeviationWith(longer, doublings);
            (best, least) = deviation < LeastGain * least ? (longer, deviation) : (best, least);
        }

        return best;
    }

    private double DeviationWith(BlockPlan blocks, int trial)
    {
        double Tension(PilotStorm storm) => storm.Draw.Loads[Plan.Followed];
        PilotStorm[] Highest(SectorPilot pilot) => [.. pilot.Sound.OrderByDescending(Tension).Take(Storms)];
        int sector = Enumerable.Range(0, sectors.Length).MaxBy(index => Highest(sectors[index]).Average(Tension));
        PilotStorm[] storms = Highest(sectors[sector]);

        // Without any strength, a tilt leaves the pilot's own waves.
        var untilted = new RecordDraw(Weight: 0, TiltSea.Of(storms[0].Sea), Strength: 0, Time: 0);
        TiltedSeed Peak(PilotStorm storm, int index)
        {
            double start = blocks.At(storm.Draw.PeakTime(Plan.Followed)) * blocks.Length;
            WeatherDraw label = storm.Draw.Weather with
            {
                Seed = Plan.SeedBase + FirstSeed + trial * Storms + index,
                Record = untilted,
                Block = new BlockDraw(start, Rank: 0, Chance: 1),
            };
            return new TiltedSeed(sector, storm.Sea, label);
        }

        string name = $"lead-in of {blocks.Lead} s";
        Scenario scenario = new TiltedGroups(Plan, sectors, aims, name, records: 0).OfBlocks(
            "blocks",
            [.. storms.Select(Peak)],
            blocks,
            sectors[sector].Scheme
        );
        EnvironmentResults results = stages.Sweep(new Stage($"A trial of a {name}"), [scenario])[0];
        double[] ratios =
        [
            .. RiskDraw
                .In(results, Plan.Case)
                .Zip(storms, (block, storm) => Math.Log(Tension(storm) / block.Loads[Plan.Followed])),
        ];

        // From the quartiles, so that one chaotic storm does not hide what a longer lead-in gains in the others.
        return ratios.InterquartileRange() / (2 * Tails.NormalVariate(0.25));
    }
}
