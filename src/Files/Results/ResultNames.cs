using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>The names in a results file. Users' scripts rely on them, so none may change.</summary>
internal static class ResultNames
{
    public const string FormatVersion = "format_version";
    public const string ProgramVersion = "program_version";
    public const string Backend = "back_end";
    public const string Case = "case";
    public const string Study = "study";
    public const string Analysis = "analysis";
    public const string Shard = "shard";
    public const string Warnings = "input_warnings";
    public const string Environments = "environments";

    public const string Order = "order";
    public const string LineNames = "line_names";
    public const string DeviceNames = "device_names";
    public const string Seed = "seed";
    public const string Status = "status";
    public const string Device = "device";
    public const string FailedLine = "failed_line";
    public const string FailedTime = "failed_time";

    public const string Series = "series";
    public const string Time = "time";
    public const string Elevation = "elevation";
    public const string Motion = "motion";
    public const string Tension = "tension";
    public const string TensionPeak = "tension_peak";

    public static string Of(StatisticUnit unit) =>
        unit switch
        {
            StatisticUnit.Kilonewtons => "kN",
            StatisticUnit.Motion => "m, m, m, deg, deg, deg",
            StatisticUnit.Metres => "m",
            StatisticUnit.Seconds => "s",
            _ => "1",
        };
}
