namespace MooringSim.Report;

/// <summary>How an annual risk was sampled and audited, and the waves that it comes from.</summary>
internal static class SamplingReport
{
    public static void Add(Section section, RiskAnswer answer, CriticalGroup? group)
    {
        if (group is not null)
        {
            section.Add("wave_group", Group(group));
        }

        section.Add("sampling", Sampling(answer));
        if (answer.Audit is { } audit)
        {
            section.AddForPage("audit", Audit(audit));
        }
    }

    private static FactList Group(CriticalGroup group) =>
        new FactList("The wave group that brings that tension")
            .Add("group_envelope_m", "height of its envelope, m", group.Envelope[group.Highest], "F1")
            .Add("ordinary_envelope_m", "the same at other times in those seas, m", group.Ordinary, "F1")
            .Add("group_lead_s", "time from its middle to the highest tension, s", -group.Times[group.Highest], "F0")
            .Noting(
                "An envelope is the root mean square of the waves' amplitude, over the records that pass the tension."
            );

    private static FactList Sampling(RiskAnswer answer)
    {
        FactList facts = new FactList("The sampling")
            .Add("method", "method", answer.Method == RiskMethod.TiltedBlocks ? "tilted blocks" : "whole storms")
            .Add("records", "sea states drawn", answer.Sample.Records)
            .Add("heaviest_share", "share of the heaviest in the target's probability", answer.HeaviestShare, "P1");
        if (answer.Audit is not { } audit)
        {
            bool isTooShort = answer.Plan is { Blocks: null, WantsWholeStorms: false };
            return facts.Noting(
                isTooShort
                    ? "Blocks of tilted waves need sea states of at least eight natural periods, and version 0.5.0."
                    : null,
                "Where a mooring stiffens as it is pulled, few whole storms read low, with too narrow an interval."
            );
        }

        ProbabilityRange carried = answer.Sample.Carried(answer.Plan.Followed)!.Value;
        return facts
            .Add("block_s", "length of a block, s", answer.Plan.Blocks!.Length, "F0")
            .Add("lead_in_s", "run from rest before it, s", answer.Draws[0].Group.Labels.Tilted!.Lead, "F0")
            .Add("rarest_probability", "rarest annual probability that the draws carry", carried.Rarest, Formats.Power)
            .Add("commonest_probability", "commonest", carried.Commonest, Formats.Power)
            .Add("audited_storms", "whole storms in the audit", audit.Storms.Count)
            .Add("audit_missed", "of which failed or peaked unforeseen", audit.Missed)
            .Add("audit_correction", "correction to the blocks' tensions", audit.Factor - 1, Formats.Change)
            .Add("audit_deviation", "deviation of a storm from its blocks", audit.Deviation, "P1");
    }

    private static Table Audit(RiskAudit audit) =>
        Table
            .Of("The audit's whole storms, kN", audit.Storms)
            .Count("seed", "seed", storm => storm.Storm.Weather.Seed)
            .Number("significant_height_m", "Hs", "F1", storm => storm.Storm.Weather.Height)
            .Number("peak_period_s", "Tp", "F1", storm => storm.Storm.Weather.Period)
            .Force("tension_kN", "storm", storm => storm.Tension)
            .Force("blocks_kN", "its blocks", storm => storm.OfBlocks)
            .Number("rank", "rank by score of the peak's block", "F0", storm => storm.Rank + 1)
            .Noting("replay shows any of them, by its seed.");
}
