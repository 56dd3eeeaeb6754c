using System.Globalization;
using MooringSim.Hydro;
using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>
/// An environment's facts and labels as HDF5 attributes: text and numbers by name, with NaN for "none".
/// </summary>
internal sealed class EnvironmentAttributes(Dictionary<string, object> values)
{
    private const string Depth = "depth_m";
    private const string Duration = "duration_s";
    private const string Model = "line_model";
    private const string ReturnPeriod = "return_period_years";
    private const string Heading = "heading_deg";
    private const string Spectrum = "wave_spectrum";
    private const string WaveHeight = "significant_height_m";
    private const string PeakPeriod = "peak_period_s";
    private const string WindSpeed = "wind_speed_m_s";
    private const string WindDirection = "wind_direction_deg";
    private const string CurrentSpeed = "current_speed_m_s";
    private const string CurrentDirection = "current_direction_deg";
    private const string OwnWeather = "weather";
    private const string WaveLoads = "wave_loads";
    private const string MeshScale = "mesh_scale";
    private const string SchemeShortcuts = "shortcuts";
    private const string CheckNote = "self_check";
    private const string CheckWarning = "self_check_warning";
    private const string CheckChanges = "self_check_changes";
    private const string BaseEnvironment = "base_environment";
    private const string Condition = "condition";
    private const string LostLine = "lost_line";
    private const string Probability = "probability";
    private const string Fallback = "fallback";
    private const string VariedPrefix = "varied_";

    public IReadOnlyDictionary<string, object> Values => values;

    public static EnvironmentAttributes Of(EnvironmentResults environment)
    {
        ScenarioLabels labels = environment.Labels;
        EnvironmentFacts facts = environment.Facts;
        CheckOutcome? check = environment.Check;
        Dictionary<string, object?> all = new()
        {
            [Depth] = facts.Depth,
            [Duration] = facts.Duration,
            [Model] = facts.LineModel.Word(),
            [ReturnPeriod] = facts.ReturnPeriod ?? double.NaN,
            [Heading] = facts.Heading,
            [Spectrum] = facts.Spectrum is { } shape ? Spelling.Word(shape) : "none",
            [WaveHeight] = facts.WaveHeight,
            [PeakPeriod] = facts.PeakPeriod ?? double.NaN,
            [WindSpeed] = facts.WindSpeed,
            [WindDirection] = facts.WindDirection ?? double.NaN,
            [CurrentSpeed] = facts.CurrentSpeed,
            [CurrentDirection] = facts.CurrentDirection ?? double.NaN,
            [OwnWeather] = facts.HasOwnWeather ? "each seed has its own; see the case" : null,
            [WaveLoads] = facts.HasFixedWaveLoads ? "at the heading at rest" : null,
            [MeshScale] = check?.Scheme.MeshScale,
            [SchemeShortcuts] = check is null ? null : Spelling.Word(check.Scheme.Shortcuts),
            [CheckNote] = check?.Note,
            [CheckWarning] = check?.Warning,
            [CheckChanges] = check is { Changes.Count: > 0 }
                ? string.Join(' ', check.Changes.Select(change => change.ToString(CultureInfo.InvariantCulture)))
                : null,
            [BaseEnvironment] = labels.BaseEnvironment,
            [Condition] = labels.Condition is { } condition ? Spelling.Word(condition) : null,
            [LostLine] = labels.LostLine,
            [Probability] = labels.Probability,
            [Fallback] = labels.Fallback,
        };
        foreach (VariedValue varied in labels.Varied)
        {
            all[VariedPrefix + varied.Key] = (object?)varied.Number ?? varied.Text;
        }

        var given = all.Where(entry => entry.Value is not null);
        return new EnvironmentAttributes(given.ToDictionary(entry => entry.Key, entry => entry.Value!));
    }

    public EnvironmentFacts ToFacts()
    {
        LineModel model = Text(Model) == LineModel.Dynamic.Word() ? LineModel.Dynamic : LineModel.QuasiStatic;
        return new EnvironmentFacts((double)values[Depth], (double)values[Duration], model)
        {
            ReturnPeriod = Number(ReturnPeriod),
            Heading = Number(Heading) ?? 0,
            Spectrum = Choice<SpectrumShape>(Spectrum),
            WaveHeight = Number(WaveHeight) ?? 0,
            PeakPeriod = Number(PeakPeriod),
            WindSpeed = Number(WindSpeed) ?? 0,
            WindDirection = Number(WindDirection),
            CurrentSpeed = Number(CurrentSpeed) ?? 0,
            CurrentDirection = Number(CurrentDirection),
            HasOwnWeather = values.ContainsKey(OwnWeather),
            HasFixedWaveLoads = values.ContainsKey(WaveLoads),
        };
    }

    public ScenarioLabels ToLabels() =>
        new()
        {
            BaseEnvironment = Text(BaseEnvironment),
            Condition = Choice<MooringCondition>(Condition),
            LostLine = Text(LostLine),
            Probability = Number(Probability),
            Fallback = Text(Fallback),
            Varied =
            [
                .. values.Keys.Where(name => name.StartsWith(VariedPrefix, StringComparison.Ordinal)).Select(Varied),
            ],
        };

    public CheckOutcome? ToCheck()
    {
        if (Number(MeshScale) is not { } scale || Choice<Shortcuts>(SchemeShortcuts) is not { } shortcuts)
        {
            return null;
        }

        string[] changes = Text(CheckChanges)?.Split(' ') ?? [];
        return new CheckOutcome(new Scheme(scale, shortcuts), Text(CheckNote) ?? "")
        {
            Warning = Text(CheckWarning),
            Changes = [.. changes.Select(change => double.Parse(change, CultureInfo.InvariantCulture))],
        };
    }

    public bool AreAllIn(EnvironmentAttributes other) =>
        values.All(entry => entry.Value.Equals(other.Values.GetValueOrDefault(entry.Key)));

    private VariedValue Varied(string name)
    {
        string key = name[VariedPrefix.Length..];
        return values[name] is double number ? new VariedValue(key, number) : new VariedValue(key, Text(name)!);
    }

    private string? Text(string name) => values.GetValueOrDefault(name) as string;

    private double? Number(string name) =>
        values.GetValueOrDefault(name) is double value and not double.NaN ? value : null;

    private T? Choice<T>(string name)
        where T : struct, Enum =>
        Enum.GetValues<T>().Where(value => Spelling.Word(value) == Text(name)).Cast<T?>().FirstOrDefault();
}
