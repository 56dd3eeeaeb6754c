namespace MooringSim.Simulation;

/// <summary>The seeds of one scenario, with what is known of it. It is one group of a results file.</summary>
internal sealed record EnvironmentResults(
    string Name,
    IReadOnlyList<string> LineNames,
    EnvironmentFacts Facts,
    SeedResults Seeds
)
{
    /// <summary>Gives the water and the lines. A file's are read only if they are asked for.</summary>
    public required Lazy<Case> Source { private get; init; }

    /// <summary>
    /// The resolved case with this environment alone, once it is to be stored. Equal text means equal results.
    /// </summary>
    public string CaseText { get; init; } = "";

    public ScenarioLabels Labels { get; init; } = new();

    public IReadOnlyList<SeedSeries> Series { get; init; } = [];

    /// <summary>Absent for quasi-static lines, and in the files of versions before 0.4.0.</summary>
    public CheckOutcome? Check { get; init; }

    /// <summary>On which the seeds were simulated.</summary>
    public Scheme Scheme => Check?.Scheme ?? Scheme.Usual;

    public Case Mooring => Source.Value;

    public string[] Devices => [.. Seeds.Seeds.Select(seed => seed.Device).Distinct().Order(StringComparer.Ordinal)];

    /// <summary>Whether any line parted in any seed. Its maximum is then cut off at the break.</summary>
    public bool HasBreaks =>
        Enumerable.Range(0, LineNames.Count).Any(line => Seeds.Column(Statistic.BreakTime, line).Any(double.IsFinite));

    public string MostLoadedLine => LineNames[Seeds.MostLoadedLine()];

    /// <summary>The index of the line that an answer follows by default.</summary>
    public int NearestToBreaking => Seeds.NearestToBreaking(Mooring);

    public string GoverningLine => LineNames[NearestToBreaking];

    /// <summary>A scenario with no seeds yet.</summary>
    public static EnvironmentResults Of(Scenario scenario)
    {
        string[] lineNames = [.. scenario.Case.Lines.Select(line => line.Name)];
        var none = new SeedResults(ResultShape.Of(scenario.Case), []);
        return new EnvironmentResults(scenario.Name, lineNames, EnvironmentFacts.Of(scenario), none)
        {
            Source = new Lazy<Case>(scenario.Case),
            Labels = scenario.Labels,
            Check = scenario.Scheme is { } given
                ? new CheckOutcome(given, $"{scenario.Name} takes {given}, as the self-check chose for storms like it.")
                : null,
        };
    }

    /// <summary>
    /// The environment in which a line comes nearest to breaking. Without breaking loads, it is that with the highest
    /// mean maximum.
    /// </summary>
    public static EnvironmentResults Governing(IReadOnlyCollection<EnvironmentResults> environments)
    {
        static double Share(EnvironmentResults one) => one.Seeds.Utilisation(one.Mooring, one.NearestToBreaking);
        EnvironmentResults[] sound = [.. environments.Where(one => one.Seeds.Seeds.Any(seed => seed.IsCompleted))];
        return sound.Length > 1 && sound.Select(Share).All(double.IsFinite)
            ? sound.MaxBy(Share)!
            : environments.MaxBy(one => one.Seeds.HighestMeanMaximum())!;
    }

    public int Line(string name) => Spelling.Choose(LineNames.Index(), line => line.Item, name, "unknown line").Index;

    /// <summary>
    /// One line's maximum in each seed, in kN. Leaving failed seeds out would bias a fit low, so the user must ask for
    /// that.
    /// </summary>
    public double[] Maxima(int line, bool mayLeaveOutFailures = false)
    {
        if (Facts.HasOwnWeather)
        {
            throw new InputException(
                $"each seed of {Name} had other weather, so their maxima cannot be fitted. "
                    + "Use report, which shows the risk or hurricane analysis that made this file."
            );
        }

        int failed = Seeds.Failures.Count();
        if (failed > 0 && !mayLeaveOutFailures)
        {
            throw new InputException(
                $"{failed} of {Seeds.Seeds.Count} seeds of {Name} failed. They may be the worst storms, "
                    + "so a fit without them may be too low. Find the cause, or add --without-failed."
            );
        }

        return Seeds.Column(Statistic.TensionMaximum, line);
    }

    /// <summary>These results with more seeds, in order. A seed already here is kept as it is.</summary>
    public EnvironmentResults With(IEnumerable<SeedResult> more)
    {
        IEnumerable<SeedResult> all = Seeds.Seeds.Concat(more).DistinctBy(seed => seed.Seed);
        return this with { Seeds = Seeds with { Seeds = [.. all.OrderBy(seed => seed.Seed)] } };
    }

    /// <summary>Which seeds failed, where and when; null if none did.</summary>
    public string? DescribeFailures()
    {
        const int MostListed = 5;
        SeedResult[] failed = [.. Seeds.Failures];
        if (failed.Length == 0)
        {
            return null;
        }

        string listed = string.Join(
            "; ",
            failed.Take(MostListed).Select(seed => $"seed {seed.Seed}, {Cause(seed)} at {seed.FailedTime:F1} s")
        );
        string end = failed.Length > MostListed ? "; …" : ".";
        return $"{failed.Length} of {Seeds.Seeds.Count} seeds of {Name} failed and are flagged in status: "
            + $"{listed}{end}";
    }

    public string Cause(SeedResult seed) =>
        seed.Status switch
        {
            SeedStatus.LineDiverged => $"line {LineNames[seed.FailedLine]} diverged",
            SeedStatus.LineOutOfRange => $"line {LineNames[seed.FailedLine]} left the range of its catenary table",
            _ => "the floater capsized or diverged",
        };
}
