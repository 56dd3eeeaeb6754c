namespace MooringSim.Files;

/// <summary>The options of a MoorDyn deck: those that describe the site are read, and those that ask for physics we lack are named.</summary>
internal sealed class DeckOptions
{
    /// <summary>They steer MoorDyn's own solver and output, and say nothing about the mooring.</summary>
    private static readonly string[] SolverOptions =
    [
        "dtM", "dt", "cfl", "tScheme", "writeLog", "dtIC", "ICdt", "TmaxIC", "ICTmax", "CdScaleIC", "ICDfac", "threshIC", "ICthresh", "ICgenDynamic", "fileIC",
        "dtOut", "dtWave", "WriteUnits", "disableOutput", "disableOutTime", "outswitch", "FricDamp", "cv", "Echo",
    ];

    private static readonly Dictionary<string, string> Unmodelled = new(StringComparer.OrdinalIgnoreCase)
    {
        ["WaveKin"] = "wave kinematics on the lines are not modelled",
        ["WaterKin"] = "wave kinematics on the lines are not modelled, and current comes from the case's environments",
        ["Currents"] = "the deck's current is not read; current comes from the case's environments",
        ["mu_kA"] = "friction along the line is taken to equal that across it",
        ["StatDynFricScale"] = "static friction is taken to equal sliding friction",
        ["mc"] = "static friction is taken to equal sliding friction",
    };

    public DeckOptions(IReadOnlyList<DeckRow> rows, Action<string> warn)
    {
        foreach (DeckRow row in rows)
        {
            string name = row.Word(1, "the option's name");
            switch (name.ToUpperInvariant())
            {
                case "WTRDPTH" or "DEPTH" or "WTRDEPTH":
                    Depth = Numbers.Alone(row.Words[0]) is null && row.Words[0].Any(char.IsLetter)
                        ? throw row.Error($"{name}: expected a number, but found {TextFile.Quote(row.Words[0])}. A seabed that is not flat (bathymetry) is not modelled.")
                        : row.Number(0, name, 0.05, 12_000);
                    break;
                case "WTRDNSTY" or "RHO" or "RHOW":
                    Density = row.Number(0, name, 500, 2000);
                    break;
                case "G" or "GRAVITY":
                    Gravity = row.Number(0, name, 1, 30);
                    break;
                case "KBOT" or "KB":
                    Seabed = Seabed with { Stiffness = row.Number(0, name, 1, 1e12) };
                    break;
                case "CBOT" or "CB":
                    Seabed = Seabed with { Damping = row.Number(0, name, 0, 1e12) };
                    break;
                case "FRICTIONCOEFFICIENT" or "MU_KT":
                    Seabed = Seabed with { Friction = row.Number(0, name, 0, 10) };
                    break;
                case "SEAFLOORFILE":
                    throw row.Error($"{name}: a seabed that is not flat (bathymetry) is not modelled.");
                default:
                    Pass(row, name, warn);
                    break;
            }
        }
    }

    public double? Depth { get; }

    public double? Density { get; }

    public double? Gravity { get; }

    public Lines.Seabed Seabed { get; } = new();

    private static void Pass(DeckRow row, string name, Action<string> warn)
    {
        if (Unmodelled.TryGetValue(name, out string? reason))
        {
            if (Numbers.Alone(row.Words[0]) != 0)
            {
                warn(row.Note($"{name}: {reason}."));
            }
        }
        else if (!SolverOptions.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            warn(row.Note($"the option {TextFile.Quote(name)} is unknown and has no effect."));
        }
    }
}
