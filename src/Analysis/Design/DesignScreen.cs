namespace MooringSim.Analysis;

/// <summary>A case that the screen left out, although the simulations show that it might have governed.</summary>
/// <param name="Excess">How far its quantity might pass the highest simulated, as a share.</param>
internal sealed record ScreenDoubt(string Case, string Quantity, double Excess);

/// <summary>
/// Picks the damaged cases that are worth simulating: those near the top of their condition, each line's worst, and the
/// largest offset. The intact mooring is always simulated, and so is one lost line if there is no set of headings.
/// </summary>
internal sealed class DesignScreen
{
    private const double NearTop = 0.9;

    /// <summary>Mirror images differ only by rounding, which must not decide between them.</summary>
    private const double Tie = 1 - 1e-4;

    private readonly DesignPlan plan;
    private readonly Dictionary<DesignCase, StaticExtreme?> estimates = [];

    public DesignScreen(DesignPlan plan)
    {
        this.plan = plan;
        All = [.. DesignCase.All(plan)];
        Chosen = All;
        if (!All.Any(IsScreened))
        {
            return;
        }

        Statics statics = plan.Case.Prepare().Statics;
        Dictionary<string, Vector3D> loads = All.DistinctBy(one => one.Storm.Name)
            .ToDictionary(one => one.Storm.Name, one => StaticExtreme.LoadOf(plan.Case, statics, one.Storm.Sea));
        StaticExtreme? Estimate(DesignCase one) =>
            Attempt.At(() => StaticExtreme.Of(plan.Case, statics, one, loads[one.Storm.Name])!).Answer;
        estimates = All.InParallel().ToDictionary(one => one, Estimate);
        HashSet<DesignCase> picked = [.. All.Where(IsScreened).GroupBy(Group).SelectMany(Pick)];
        Chosen = [.. All.Where(one => !IsScreened(one) || picked.Contains(one))];
    }

    public IReadOnlyList<DesignCase> All { get; }

    public IReadOnlyList<DesignCase> Chosen { get; }

    /// <summary>
    /// Each heading's estimates are first corrected by its intact case. A case that was left out then gets the least
    /// favourable ratio of simulation to estimate among those near the top, and a quarter of their range more.
    /// </summary>
    /// <param name="estimated">What stands for the quantity in an estimate.</param>
    /// <param name="simulated">The quantity in a chosen case.</param>
    public ScreenDoubt? Doubt(
        string quantity,
        Func<StaticExtreme, double> estimated,
        Func<DesignCase, double> simulated
    )
    {
        Dictionary<string, double> corrections = All.Where(one =>
                one.Condition == MooringCondition.Intact && estimates.GetValueOrDefault(one) is not null
            )
            .ToDictionary(one => one.Storm.Name, one => simulated(one) / estimated(estimates[one]!));
        double Expected(DesignCase one) =>
            estimates[one] is { } estimate
                ? estimated(estimate) * corrections.GetValueOrDefault(one.Storm.Name, 1)
                : double.NaN;
        ScreenDoubt? Worst(IEnumerable<DesignCase> alike)
        {
            DesignCase[] run = [.. alike.Intersect(Chosen)];
            if (alike.Except(run).MaxBy(Expected) is not { } skipped)
            {
                return null;
            }

            double near = NearTop * Math.Min(Expected(skipped), run.Max(Expected));
            double[] ratios =
            [
                .. run.Where(one => Expected(one) >= near).Select(one => simulated(one) / Expected(one)),
            ];
            if (ratios.Length == 0)
            {
                return null;
            }

            double ratio = ratios.Max() + (ratios.Max() - ratios.Min()) / 4;
            return new ScreenDoubt(
                skipped.NameIn(plan.Case),
                quantity,
                ratio * Expected(skipped) / run.Max(simulated) - 1
            );
        }

        return All.GroupBy(Group).Select(Worst).Where(doubt => doubt?.Excess > 0).MaxBy(doubt => doubt!.Excess);
    }

    private static (MooringCondition, double?) Group(DesignCase one) => (one.Condition, one.Storm.ReturnPeriod);

    private bool IsScreened(DesignCase one)
    {
        MooringCondition first = plan.Headings.Count > 0 ? MooringCondition.OneFailure : MooringCondition.TwoFailures;
        return !plan.IsExhaustive && one.Condition >= first;
    }

    private IEnumerable<DesignCase> Pick(IEnumerable<DesignCase> alike)
    {
        StaticExtreme[] known = [.. alike.Select(one => estimates[one]).OfType<StaticExtreme>()];
        if (known.Length == 0)
        {
            return alike;
        }

        double top = known.Max(estimate => estimate.Highest);
        double furthest = known.Max(estimate => estimate.Offset);
        double[] worstOfLines = [.. plan.Case.Lines.Select((_, line) => known.Max(estimate => estimate.Shares[line]))];
        bool MayGovern(StaticExtreme estimate) =>
            estimate.Highest >= NearTop * top
            || estimate.Offset >= Tie * furthest
            || estimate.Shares.Zip(worstOfLines).Any(line => line.First >= Tie * line.Second);
        return alike.Where(one => estimates[one] is not { } estimate || MayGovern(estimate));
    }
}
