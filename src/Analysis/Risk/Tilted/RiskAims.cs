namespace MooringSim.Analysis;

/// <summary>A level that the draws should pin down.</summary>
/// <param name="Probability">With which one sea state passes it.</param>
/// <param name="Share">Of the draws.</param>
/// <param name="LogScatter">Of the strength and the model, if the level is a strength.</param>
internal sealed record RiskAim(RiskResponse Response, double Probability, double Share, double LogScatter = 0);

/// <summary>What the tilted draws aim at, and so what they can answer.</summary>
internal sealed class RiskAims
{
    /// <summary>The draws carry probabilities up to so many times rarer or commoner than their aims.</summary>
    private const double Margin = 3;

    private const double TargetShare = 0.6;

    /// <summary>For all the lines that the followed one does not speak for.</summary>
    private const double OtherLinesShare = 0.4;

    private static readonly Rung[] Ladder =
    [
        new(1e-1, 0.12),
        new(1e-2, 0.14),
        new(1e-3, 0.08),
        new(1e-4, 0.1),
        new(1e-6, 0.06),
    ];
    private static readonly Rung[] OtherLines = [new(1e-2, 0.3), new(1e-4, 0.5), new(1e-6, 0.1)];

    public RiskAims(RiskPlan plan, PilotVerdict verdict)
    {
        RiskResponse[] seen =
        [
            .. RiskResponse.All(plan.Case).Where(own => Exists(plan, own) && verdict.Fault(own) is null),
        ];

        // A user who follows one line gets the others only where they come free.
        List<RiskResponse> aimed = [plan.Followed];
        foreach (RiskResponse response in seen.Reverse().Where(_ => plan.Line is null))
        {
            if (!aimed.Any(other => verdict.AreAlike(response, other)))
            {
                aimed.Add(response);
            }
        }

        Rung[] followed = Rungs(Ladder, plan.Target);
        Rung[] others = Rungs(OtherLines, plan.Target);
        RiskAim[] aims =
        [
            .. AimsAt(plan, plan.Followed, followed, share: 1),
            .. aimed.Skip(1).SelectMany(other => AimsAt(plan, other, others, OtherLinesShare / (aimed.Count - 1))),
        ];
        double shares = aims.Sum(aim => aim.Share);
        All = [.. aims.Select(aim => aim with { Share = aim.Share / shares })];

        ProbabilityRange Range(RiskResponse response) =>
            !seen.Contains(response) ? ProbabilityRange.Empty
            : verdict.AreAlike(response, plan.Followed) ? RangeOf(followed)
            : aimed.Any(other => verdict.AreAlike(response, other)) ? RangeOf(others)
            : ProbabilityRange.Empty;
        Carried = [.. RiskResponse.All(plan.Case).Select(Range)];
        RefinedLines =
        [
            .. seen.Where(response => !Range(response).IsEmpty).SelectMany(verdict.LinesOf).Distinct().Order(),
        ];
    }

    /// <summary>Their shares add up to 1.</summary>
    public IReadOnlyList<RiskAim> All { get; }

    /// <inheritdoc cref="TiltedSampling.Carried"/>
    public IReadOnlyList<ProbabilityRange> Carried { get; }

    /// <summary>
    /// Refining the peaks of the others would double the cost of a block, for answers that are not given.
    /// </summary>
    public IReadOnlyList<int> RefinedLines { get; }

    private static bool Exists(RiskPlan plan, RiskResponse response) =>
        response.Line is { } line
            ? plan.Lines.Contains(line)
            : !response.IsUtilisation
                || plan.Lines.Any(own =>
                    plan.Case.Lines[own].Sections.Any(section => section.Type.BreakingLoad is not null)
                );

    private static Rung[] Rungs(Rung[] usual, double target) =>
        [new Rung(target, TargetShare), .. usual.Where(rung => Math.Abs(Math.Log(rung.Annual / target)) > 0.1)];

    private static ProbabilityRange RangeOf(Rung[] rungs) =>
        new(rungs.Min(rung => rung.Annual) / Margin, Math.Min(1, rungs.Max(rung => rung.Annual) * Margin));

    /// <summary>An uncertain strength fails at commoner tensions than its median, so it has aims of its own.</summary>
    private static IEnumerable<RiskAim> AimsAt(RiskPlan plan, RiskResponse response, Rung[] rungs, double share)
    {
        double[] scatters = plan.AimedScatter > 0 ? [0, plan.AimedScatter] : [0];
        return from scatter in scatters
            from rung in rungs
            select new RiskAim(
                response,
                plan.PerState(rung.Annual),
                share * rung.Share / rungs.Sum(one => one.Share),
                scatter
            );
    }

    private sealed record Rung(double Annual, double Share);
}
