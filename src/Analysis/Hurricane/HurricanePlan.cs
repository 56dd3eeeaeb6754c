using MooringSim.Hurricanes;

namespace MooringSim.Analysis;

/// <summary>A case, one of its lines, the hurricanes of its site, and the conditions to simulate.</summary>
/// <param name="DesignStorm">It also gives the conditions their spectrum and current profile.</param>
internal sealed record HurricanePlan(
    string Name,
    Case Case,
    int Line,
    Storm DesignStorm,
    HurricaneModel Model,
    ConditionSpace Space
)
{
    /// <summary>Rounded up to whole groups.</summary>
    public int Conditions { get; init; } = 3200;

    /// <summary>Of 15 minutes, simulated in each condition.</summary>
    public int Intervals { get; init; } = 16;

    /// <summary>The statistical uncertainty: factors on the Weibull scales of peak height and wind.</summary>
    public IReadOnlyList<double> ScaleFactors { get; init; } = [0.8, 1.2];

    /// <summary>A tension in kN whose return period the user wants.</summary>
    public double? AskedTension { get; init; }

    /// <summary>
    /// The coefficient of variation of a lognormal factor on those scales, which holds for all years.
    /// </summary>
    public double ScaleUncertainty { get; init; }

    /// <summary>A line's strength over its minimum breaking load.</summary>
    public Marginal Strength { get; init; } = Marginal.Constant(1);

    /// <summary>The real tension over the computed one.</summary>
    public Marginal Load { get; init; } = Marginal.Constant(1);

    /// <summary>Conditions that are simulated directly for each return period that is checked.</summary>
    public int Checks { get; init; } = 32;

    /// <summary>The case as each condition simulates it.</summary>
    public Case InBlocks =>
        Case with
        {
            Settings = Case.Settings with
            {
                Block = HurricaneModel.IntervalSeconds,
                Duration = Intervals * HurricaneModel.IntervalSeconds,
            },
        };

    /// <summary>The distribution of an interval's maximum in each seed of a group. A failed seed has NaN.</summary>
    public static IEnumerable<Gumbel> IntervalMaxima(SeedResults group, int line) =>
        group.Seeds.Select(seed =>
            Gumbel.OfMoments(
                group.Value(seed, Statistic.BlockMaximumMean, line),
                group.Value(seed, Statistic.BlockMaximumDeviation, line)
            )
        );
}
