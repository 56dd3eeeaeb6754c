namespace MooringSim.Analysis;

/// <summary>Two adjacent lines, the climate, and what is assumed of weak and ordinary lines.</summary>
/// <param name="Grid">A long-term study of the intact mooring.</param>
/// <param name="Storm">The one in which breaks are simulated.</param>
/// <param name="First">The index of the line that fails first.</param>
internal sealed record CollapsePlan(StudyPlan Grid, Storm Storm, int First, int Second)
{
    /// <summary>Weather further than this from a line's direction, in degrees, is taken as harmless to it.</summary>
    public const double WidestAngle = 70;

    /// <summary>An ordinary line's strength over its minimum breaking load.</summary>
    public required Marginal Strength { get; init; }

    /// <summary>The real tension over the computed one.</summary>
    public required Marginal Load { get; init; }

    /// <summary>In the simulated breaks, the first line's strength over its breaking load.</summary>
    public required double WeakFactor { get; init; }

    /// <summary>The same for all other lines, rising. There is one sweep for each.</summary>
    public required IReadOnlyList<double> StrengthFactors { get; init; }

    /// <summary>
    /// Without sectors, the share of sea states that come from the storm's direction. The others are taken as harmless.
    /// </summary>
    public double HeadingShare { get; init; } = 1;

    /// <summary>q: that a line is weak.</summary>
    public double WeakProbability { get; init; } = 0.01;

    /// <summary>The observed annual probability that any one line fails.</summary>
    public double AnnualLineFailure { get; init; } = 0.0074;

    /// <summary>r of a weak line's beta strength. By default the one that gives the observed failures.</summary>
    public double? WeakShape { get; init; }

    /// <summary>The characteristic strength over the minimum breaking load, for the partial factors.</summary>
    public double CharacteristicStrength { get; init; } = 0.95;

    /// <summary>
    /// Of the grid's storms, s. Shorter ones are quicker, and their Gumbel fits are stretched to a sea state.
    /// </summary>
    public double? GridDuration { get; init; }

    public Case Case => Grid.Case;

    /// <summary>That just one of two lines is weak (equation 9).</summary>
    public double OneWeakOfTwo => 2 * WeakProbability * (1 - WeakProbability);

    /// <summary>The climate's sectors that pull on either line, or else the storm's own direction.</summary>
    public IReadOnlyList<Sector> Sectors
    {
        get
        {
            WaveClimate climate = Grid.Outline.Climate!;
            return climate.Sectors.Count == 0
                ? [new Sector(Rounding.Degrees(Storm.Sea.Heading), HeadingShare, climate.Heights)]
                : [.. climate.Sectors.Where(sector => Pulls(sector, First) || Pulls(sector, Second))];
        }
    }

    /// <summary>The long-term grid of the intact mooring in one sector.</summary>
    public Scenario[] GridIn(Sector sector)
    {
        Storm Turned(Storm storm) => new DesignHeading(sector.Direction).Turn(storm);
        Case Shortened(Case system) =>
            system with
            {
                Settings = system.Settings with { Duration = GridDuration ?? system.Settings.Duration },
            };
        Scenario[] grid = (Grid with { Adjust = Shortened }).Scenarios();
        return Grid.Outline.Climate!.Sectors.Count == 0
            ? grid
            : [.. grid.Select(scenario => scenario with { Storm = Turned(scenario.Storm) })];
    }

    /// <summary>Of a line's weakest section, kN.</summary>
    public double BreakingLoad(int line) =>
        Case.Lines[line].Sections.Min(section => section.Type.BreakingLoad!.Value) / 1000;

    private bool Pulls(Sector sector, int line)
    {
        Vector3D pull = (Case.Lines[line].Fairlead - Case.Lines[line].Anchor) with { Z = 0 };
        return pull.Unit.Dot(Vector3D.Towards(double.DegreesToRadians(sector.Direction)))
            > Math.Cos(double.DegreesToRadians(WidestAngle));
    }
}
