namespace MooringSim.Analysis;

/// <summary>When a risk analysis has drawn enough.</summary>
internal static class RiskPrecision
{
    /// <summary>
    /// On a tail so flat that this leaves the tension short of its goal, it is enough for the probability.
    /// </summary>
    private const double AmpleProbability = 0.09;

    /// <summary>Of the target's probability. While one record holds more, a run that reads low looks precise.</summary>
    private const double LargestRecordShare = 0.05;

    /// <summary>When the precision is left to us, of the target's tension and of the probability there.</summary>
    private static readonly Goal TiltedGoal = new(Tension: 0.01, Probability: 0.12);
    private static readonly Goal WholeGoal = new(Tension: 0.015, Probability: 0.2);

    public static bool IsReached(RiskAnswer answer) =>
        answer.Method == RiskMethod.TiltedBlocks ? IsReachedByBlocks(answer) : IsReachedByStorms(answer);

    /// <summary>
    /// Whether the user should hear that the draws ran out. A flat tail need not meet our own goal for the tension.
    /// </summary>
    public static bool IsMissed(RiskAnswer answer)
    {
        RiskEffort effort = answer.Plan.Effort;
        bool isWanted = effort.Storms is null || effort.Precision is not null;
        bool isEnough =
            answer.Method == RiskMethod.TiltedBlocks
            && effort.Precision is null
            && answer.ProbabilityPrecision <= TiltedGoal.Probability;
        return isWanted && !isEnough && !IsReached(answer);
    }

    private static bool IsReachedByBlocks(RiskAnswer answer)
    {
        // One round alone would stop whenever it happened to meet no heavy record.
        if (answer.Rounds < 2 || answer.AtTarget.IsThin || answer.HeaviestShare > LargestRecordShare)
        {
            return false;
        }

        if (answer.Plan.Effort.Precision is { } wanted)
        {
            return answer.AtTarget.Precision <= wanted;
        }

        bool hasTension = answer.AtTarget.Precision <= TiltedGoal.Tension;
        return answer.ProbabilityPrecision <= (hasTension ? TiltedGoal.Probability : AmpleProbability);
    }

    private static bool IsReachedByStorms(RiskAnswer answer)
    {
        RiskPlan plan = answer.Plan;
        IEnumerable<LineRisk> judged = plan.Line is null && plan.Sectors.Count > 1 ? answer.Lines : [answer.Followed];
        double wanted = plan.Effort.Precision ?? WholeGoal.Tension;
        bool hasTensions = judged
            .Select(line => line.Tension.ReturnLevel(1 / plan.Target))
            .All(level => !level.IsThin && level.Precision <= wanted);
        return hasTensions
            && (plan.Effort.Precision is not null || answer.ProbabilityPrecision <= WholeGoal.Probability);
    }

    private sealed record Goal(double Tension, double Probability);
}
