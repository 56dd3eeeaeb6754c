namespace MooringSim.Analysis;

/// <summary>The annual probability of line failure in a climate, to be simulated directly.</summary>
/// <param name="Case">Its storms last as long as the climate's sea states.</param>
/// <param name="Template">Gives the spectrum, and the wind, current and heading wherever the climate does not.</param>
internal sealed record RiskPlan(Case Case, WaveClimate Climate, Storm Template)
{
    public const int MostStreams = 100;
    private const int SeedsInStream = 20_000_000;

    /// <summary>The index of the line to follow. Without one, it is the highest tension in any line.</summary>
    public int? Line { get; init; }

    /// <summary>The annual probability at which the draws aim, and to find the safety factor for.</summary>
    public double Target { get; init; } = new FailureSettings().Target;

    public IReadOnlyList<double> SafetyFactors { get; init; } = new FailureSettings().SafetyFactors;

    /// <summary>The coefficient of variation of a lognormal strength, whose median is the nominal one.</summary>
    public double StrengthScatter { get; init; }

    /// <summary>The same for a factor on the simulated tension.</summary>
    public double ModelScatter { get; init; }

    public RiskEffort Effort { get; init; } = new();

    /// <summary>Chooses the random numbers. Runs of different streams are independent.</summary>
    public int Stream { get; init; }

    /// <summary>Whether the user wants no tilted records.</summary>
    public bool WantsWholeStorms { get; init; }

    /// <summary>Null if only whole storms are simulated, and before <see cref="Resolved"/>.</summary>
    public BlockPlan? Blocks { get; init; }

    /// <summary>Of the logarithm of tension over strength.</summary>
    public double LogScatter =>
        Math.Sqrt(Math.Log(1 + StrengthScatter * StrengthScatter) + Math.Log(1 + ModelScatter * ModelScatter));

    /// <summary>The same, as closely as the aim of tilted records needs it.</summary>
    public double AimedScatter => Math.Round(LogScatter, 2);

    /// <summary>The climate's own, or else one with the template's heading.</summary>
    public IReadOnlyList<Sector> Sectors =>
        Climate.Sectors.Count > 0
            ? Climate.Sectors
            : [new Sector(Rounding.Degrees(Template.Sea.Heading), Share: 1, Climate.Heights)];

    public IEnumerable<int> Lines => Enumerable.Range(0, Case.Lines.Count).Where(line => !Case.Lines[line].IsRemoved);

    public RiskResponse Followed => new(Line);

    /// <summary>Of a sea state with its transient, s.</summary>
    public double StormSeconds => Case.Settings.Duration + (Case.Settings.Transient ?? 0);

    /// <summary>The seeds of a stream are numbered from just above this.</summary>
    public int SeedBase => Stream * SeedsInStream;

    /// <summary>Weather from several sectors needs so many times the draws.</summary>
    public int SectorFactor => Math.Min(Sectors.Count, 3);

    /// <summary>The probability in one sea state that gives an annual one.</summary>
    public double PerState(double annual) => WeightedMaxima.PerState(annual, Climate.StatesPerYear);

    /// <summary>
    /// With the transient and the blocks spelt out, so that the results can say how much was simulated. It needs the
    /// solved hull.
    /// </summary>
    public RiskPlan Resolved()
    {
        double transient = Math.Ceiling(new Discretisation(Case).Transient);

        // A mooring that has lost a line hangs slack in still water, and is drawn taut again by any storm.
        double naturalPeriod = (Case.IsDamaged ? Case.Intact : Case).Prepare().Statics.LongestPeriod;
        return this with
        {
            Case = Case with { Settings = Case.Settings with { Transient = transient } },
            Blocks = WantsWholeStorms ? null : BlockPlan.For(Case.Settings.Duration, naturalPeriod),
        };
    }

    /// <exception cref="InputException">The plan cannot be simulated.</exception>
    public void RequireSound()
    {
        if (Template.Sea.Waves is not { IsRandom: true, Swell: null or { IsRandom: true } })
        {
            throw new InputException(
                $"environment {Template.Name} must give the shape of the spectrum, so it needs irregular waves "
                    + "and no record. Choose another with --env."
            );
        }

        if (Case.Lines.Any(line => line.CanBreak))
        {
            throw new InputException(
                "a line that breaks cuts its maximum short. Take the breaks and strength factors out of the "
                    + "case; risk compares the tensions with the strength itself."
            );
        }

        if (Line is { } line && Case.Lines[line].IsRemoved)
        {
            throw new InputException($"line {Case.Lines[line].Name} is removed, so it has no tension.");
        }

        foreach (Sector sector in Sectors)
        {
            // This refuses a model that gives impossible sea states.
            (Climate with { Heights = sector.Heights }).Contour(
                1 / Target,
                ContourKind.Iform,
                points: 31,
                reach: Math.PI / 3
            );
        }
    }
}

/// <summary>How much a risk analysis simulates.</summary>
internal sealed record RiskEffort
{
    /// <summary>The most time to simulate after the pilot, in sea states.</summary>
    public int? Storms { get; init; }

    /// <summary>
    /// Of the tension at the target, as a share. With <see cref="Storms"/> alone, all of those are run.
    /// </summary>
    public double? Precision { get; init; }

    /// <summary>A shard cannot judge the precision, and leaves the answer to the merge.</summary>
    public bool IsShard { get; init; }

    /// <summary>Which part this run is. Results keep it apart from the plan, which all the parts share.</summary>
    public Shard? Part { get; init; }
}
