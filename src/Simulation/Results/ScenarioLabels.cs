namespace MooringSim.Simulation;

/// <summary>The state of a mooring that a design code has factors for.</summary>
internal enum MooringCondition
{
    Intact,

    /// <summary>One line is missing throughout.</summary>
    OneFailure,

    /// <summary>Just after one line breaks.</summary>
    Transient,

    /// <summary>Two adjacent lines are missing throughout.</summary>
    TwoFailures,

    /// <summary>Just after a line breaks, with its neighbour already missing.</summary>
    TwoFailuresTransient,
}

/// <summary>The value that one varied thing has in a scenario of a study.</summary>
/// <param name="Number">Absent if the value is a word.</param>
internal sealed record VariedValue(string Key, string Text, double? Number = null)
{
    public VariedValue(string key, double number)
        : this(key, Rounding.Write(number), number) { }
}

/// <summary>
/// Where a scenario stands in its analysis. Labels are stored with the results, and do not change them.
/// </summary>
internal sealed record ScenarioLabels
{
    /// <summary>The case's environment that the scenario was made from.</summary>
    public string? BaseEnvironment { get; init; }

    public MooringCondition? Condition { get; init; }

    /// <summary>The lines that the condition removes or breaks, joined by +; empty for the intact mooring.</summary>
    public string? LostLine { get; init; }

    /// <summary>The share of time that a sea state stands for.</summary>
    public double? Probability { get; init; }

    public IReadOnlyList<VariedValue> Varied { get; init; } = [];

    /// <summary>For seeds that were drawn from a climate, in their order.</summary>
    public IReadOnlyList<WeatherDraw> Draws { get; init; } = [];

    /// <summary>Present if those seeds are tilted records, or blocks of them.</summary>
    public TiltedSampling? Tilted { get; init; }

    /// <summary>Why a risk analysis gave up its tilted records for these whole storms, if it did.</summary>
    public string? Fallback { get; init; }

    public VariedValue? ValueOf(string key) => Varied.FirstOrDefault(value => value.Key == key);
}
