namespace MooringSim.Report;

/// <summary>The reasons to distrust an annual risk.</summary>
internal static class RiskWarnings
{
    /// <summary>Of the target's probability.</summary>
    private const double LargestMovedShare = 0.05;

    /// <summary>Some are null.</summary>
    public static string?[] Of(RiskAnswer answer) =>
        [
            answer.Fallback,
            OfChecks(answer),
            OfDraws(answer),
            OfLimit(answer),
            OfBreaking(answer),
            OfPeriods(answer),
            OfFailures(answer),
        ];

    /// <summary>A single run gives up its blocks at a fault, but merged shards can only tell of it.</summary>
    private static string? OfChecks(RiskAnswer answer)
    {
        if ((answer.Audit?.Fault ?? ContourCheck.Fault(answer)) is { } fault)
        {
            return $"{fault} The answer cannot be trusted. Run it again with --whole-storms.";
        }

        return answer.Audit?.Doubt is { } doubt
            ? $"{doubt} The tensions are corrected by the audit. --whole-storms gives a second opinion."
            : null;
    }

    private static string? OfDraws(RiskAnswer answer)
    {
        string few = $"fewer than {WeightedEstimate.FewestDraws} effective draws stand behind";
        double[] thin = [.. answer.ReturnPeriods.Where(years => answer.Followed.Tension.ReturnLevel(years).IsThin)];
        if (thin.Length > 0)
        {
            return $"{few} the tension of {string.Join(", ", thin)} years, "
                + "so neither it nor its interval can be trusted. Raise --seeds.";
        }

        if (answer.TargetStrength.IsThin)
        {
            return $"{few} the safety factor. Raise --seeds.";
        }

        return RiskPrecision.IsMissed(answer)
            ? $"the draws ran out short of the precision wanted. The tension of {1 / answer.Plan.Target:G7} years "
                + $"in {RiskReport.Subject(answer)} is known to ±{100 * answer.AtTarget.Precision:F1} %, "
                + $"and its probability to ±{100 * answer.ProbabilityPrecision:F0} %; "
                + "the table of lines has the others. Raise --seeds."
            : null;
    }

    private static string? OfLimit(RiskAnswer answer) =>
        answer is { Method: RiskMethod.TiltedBlocks, Rounds: RiskRound.MostTilted }
            ? $"a file holds at most {RiskRound.MostTilted} rounds of blocks, so no more are run. "
                + "Another --stream gives an independent answer."
            : null;

    private static string? OfBreaking(RiskAnswer answer) =>
        answer is { Plan.Line: null, Followed.Breaking: not null }
        && answer.Sample.Carried(new RiskResponse(null, IsUtilisation: true)) is { IsEmpty: true }
            ? "the line that is nearest to breaking peaks in other waves than the most loaded one, "
                + "so its risk is not given. Follow it with --line."
            : null;

    private static string? OfPeriods(RiskAnswer answer) =>
        answer.ShareMoved > LargestMovedShare
            ? $"{100 * answer.ShareMoved:F0} % of the target's probability comes from sea states whose period had "
                + "to be moved, because it lay outside the hull's coefficients or was too steep. "
                + "Check the climate's periods."
            : null;

    private static string? OfFailures(RiskAnswer answer) =>
        answer.FailuresMatter
            ? $"{answer.FailedSeeds} seeds failed, and are flagged in status. "
                + "Each weighted draw among them counts as exceeding every tension, "
                + $"which adds {Formats.Show(answer.FailedProbability, Formats.Probability)} a year to every "
                + "probability. The contour storms leave theirs out."
            : null;
}
