using MooringSim.Hydro;
using static MooringSim.Simulation.StatisticKind;
using static MooringSim.Simulation.StatisticUnit;

namespace MooringSim.Simulation;

/// <summary>A quantity kept for every seed, in the order of <see cref="SeedResult.Values"/>.</summary>
internal enum Statistic
{
    TensionMaximum,
    TensionMinimum,
    TensionMean,
    TensionDeviation,
    MotionMaximum,
    MotionMinimum,
    MotionMean,
    MotionDeviation,
    OffsetMaximum,
    AnchorLoadMaximum,
    AnchorUpliftMaximum,
    SlackEvents,

    /// <summary>1 if the maximum came within a wave of slack, and otherwise 0.</summary>
    MaximumAfterSlack,
    TensionMaximumTime,

    /// <summary>NaN if the line held.</summary>
    BreakTime,
    SectionTensionMaximum,
    SectionTensionMean,
    SectionFatigueDamage,
    BlockMaximumMean,
    BlockMaximumDeviation,

    /// <summary>The maximum on the mesh of the coupled run. NaN for a line whose peaks are not refined.</summary>
    CoarseTensionMaximum,

    /// <summary>1 if one of the line's maxima lies where it could not be refined. NaN as the coarse maximum.</summary>
    MaximumUnrefined,
    GroundedLengthMinimum,
    SectionTensionMinimum,
    SectionClearanceMinimum,
    SectionGroundedMaximum,
}

/// <summary>What the columns of a statistic stand for.</summary>
internal enum StatisticKind
{
    PerLine,

    /// <summary>Each section of each line in turn, from the anchor up.</summary>
    PerSection,
    PerFreedom,

    /// <summary>One column.</summary>
    Once,
}

internal enum StatisticUnit
{
    Kilonewtons,

    /// <summary>m for the translations and degrees for the rotations.</summary>
    Motion,
    Metres,
    Seconds,
    None,
}

internal static class StatisticTraits
{
    public static IReadOnlyList<Statistic> All { get; } = Enum.GetValues<Statistic>();

    /// <summary>Users' scripts rely on the datasets' names, so none may change.</summary>
    private static readonly Dictionary<Statistic, Traits> Table = new()
    {
        [Statistic.TensionMaximum] = new("tension_max", PerLine, Kilonewtons),
        [Statistic.TensionMinimum] = new("tension_min", PerLine, Kilonewtons),
        [Statistic.TensionMean] = new("tension_mean", PerLine, Kilonewtons),
        [Statistic.TensionDeviation] = new("tension_std", PerLine, Kilonewtons),
        [Statistic.MotionMaximum] = new("motion_max", PerFreedom, StatisticUnit.Motion),
        [Statistic.MotionMinimum] = new("motion_min", PerFreedom, StatisticUnit.Motion),
        [Statistic.MotionMean] = new("motion_mean", PerFreedom, StatisticUnit.Motion),
        [Statistic.MotionDeviation] = new("motion_std", PerFreedom, StatisticUnit.Motion),
        [Statistic.OffsetMaximum] = new("offset_max", Once, Metres),
        [Statistic.AnchorLoadMaximum] = new("anchor_load_max", PerLine, Kilonewtons),
        [Statistic.AnchorUpliftMaximum] = new("anchor_uplift_max", PerLine, Kilonewtons),
        [Statistic.SlackEvents] = new("slack_events", PerLine, None),
        [Statistic.MaximumAfterSlack] = new("max_after_slack", PerLine, None),
        [Statistic.TensionMaximumTime] = new("tension_max_time", PerLine, Seconds),
        [Statistic.BreakTime] = new("break_time", PerLine, Seconds),
        [Statistic.SectionTensionMaximum] = new("section_tension_max", PerSection, Kilonewtons),
        [Statistic.SectionTensionMean] = new("section_tension_mean", PerSection, Kilonewtons),
        [Statistic.SectionFatigueDamage] = new("section_fatigue_damage", PerSection, None, IsOptional: true),
        [Statistic.BlockMaximumMean] = new("block_max_mean", PerLine, Kilonewtons, IsOptional: true),
        [Statistic.BlockMaximumDeviation] = new("block_max_std", PerLine, Kilonewtons, IsOptional: true),
        [Statistic.CoarseTensionMaximum] = new("tension_max_coarse", PerLine, Kilonewtons, IsOptional: true),
        [Statistic.MaximumUnrefined] = new("max_unrefined", PerLine, None, IsOptional: true),
        [Statistic.GroundedLengthMinimum] = new("grounded_length_min", PerLine, Metres),
        [Statistic.SectionTensionMinimum] = new("section_tension_min", PerSection, Kilonewtons),
        [Statistic.SectionClearanceMinimum] = new("section_clearance_min", PerSection, Metres),
        [Statistic.SectionGroundedMaximum] = new("section_grounded_max", PerSection, Metres),
    };

    public static string Dataset(this Statistic statistic) => Table[statistic].Dataset;

    public static StatisticKind Kind(this Statistic statistic) => Table[statistic].Kind;

    public static StatisticUnit Unit(this Statistic statistic) => Table[statistic].Unit;

    /// <summary>Kept only if the case asks for it; otherwise NaN, and left out of files.</summary>
    public static bool IsOptional(this Statistic statistic) => Table[statistic].IsOptional;

    /// <summary>What turns a column from SI into its unit.</summary>
    public static double Scale(this Statistic statistic, int column) =>
        statistic.Unit() switch
        {
            StatisticUnit.Kilonewtons => 1e-3,
            StatisticUnit.Motion => Freedoms.ShownScale(column),
            _ => 1,
        };

    private sealed record Traits(string Dataset, StatisticKind Kind, StatisticUnit Unit, bool IsOptional = false);
}

/// <summary>
/// How many lines and sections a scenario has, which fixes where each statistic lies in
/// <see cref="SeedResult.Values"/>.
/// </summary>
internal readonly record struct ResultShape(int Lines, int Sections)
{
    public int ValueCount => StatisticTraits.All.Sum(Columns);

    public static ResultShape Of(Case system) => new(system.Lines.Count, system.Lines.Sum(line => line.Sections.Count));

    public int Columns(Statistic statistic) =>
        statistic.Kind() switch
        {
            StatisticKind.PerLine => Lines,
            StatisticKind.PerSection => Sections,
            StatisticKind.PerFreedom => Freedoms.Count,
            _ => 1,
        };

    public int Offset(Statistic statistic) => StatisticTraits.All.Take((int)statistic).Sum(Columns);
}
