using MooringSim.Lines;

namespace MooringSim.Sweeps;

/// <summary>The numbers that a scheme stores, beside those of a finer run of the same storms.</summary>
internal sealed class Comparison
{
    private const double GoverningTolerance = 0.02;
    private const double TautTolerance = 0.04;

    /// <summary>
    /// For a tension that swings by less than <see cref="LargestCalmSwing"/>. Users hold it against the statics.
    /// </summary>
    private const double CalmTolerance = 0.002;
    private const double LargestCalmSwing = 0.005;
    private const double OffsetTolerance = 0.02;
    private const double DamageTolerance = 0.12;

    /// <summary>A line that goes slack more often than this in a storm snaps, and its maxima are chaotic.</summary>
    private const double MostSlackEvents = 0.2;

    /// <summary>m. Lower seas do next to no damage, and what they do depends on where the nodes touch down.</summary>
    private const double LowestFatigueSea = 1.4;

    /// <summary>The same for a model, as a share of its hull's size.</summary>
    private const double LowestFatigueSeaOfHull = 0.04;

    /// <summary>Of the hull's size. A smaller offset is judged as if it were this.</summary>
    private const double LeastOffset = 0.005;

    private readonly Scenario scenario;
    private readonly SeedResults stored;
    private readonly SeedResults finer;

    /// <summary>Only the seeds that completed in both are compared.</summary>
    public Comparison(Scenario scenario, SeedResults stored, SeedResults finer)
    {
        this.scenario = scenario;
        HashSet<int> failed = [.. stored.Failures.Concat(finer.Failures).Select(seed => seed.Seed)];
        SeedResults Sound(SeedResults all) =>
            all with
            {
                Seeds = [.. all.Seeds.Where(seed => !failed.Contains(seed.Seed))],
            };
        this.stored = Sound(stored);
        this.finer = Sound(finer);
        Diverged = stored
            .Seeds.Zip(finer.Seeds)
            .Count(pair => pair.First.Status == SeedStatus.LineDiverged && pair.Second.IsCompleted);
        All = this.stored.Seeds.Count == 0 ? [] : [.. OfLines(), OfOffset(), .. OfDamage()];
    }

    /// <summary>In how many seeds a line diverged that held on the finer mesh.</summary>
    public int Diverged { get; }

    /// <summary>The first is of the maximum of the most loaded line. Empty if no seed completed.</summary>
    public IReadOnlyList<Discrepancy> All { get; }

    public Discrepancy? Worst => All.MaxBy(one => one.Size);

    private Case Case => scenario.Case;

    private double HullSize => Math.Cbrt(Case.Floater!.Hull(Case.Water).Volume);

    /// <summary>Of the most loaded line, in the seeds with the highest maxima.</summary>
    public double[] HighestChanges(int count)
    {
        int line = finer.MostLoadedLine();
        var pairs = stored.Column(Statistic.TensionMaximum, line).Zip(finer.Column(Statistic.TensionMaximum, line));
        return
        [
            .. pairs.OrderByDescending(pair => pair.First).Take(count).Select(pair => pair.First / pair.Second - 1),
        ];
    }

    private double Mean(Statistic statistic, int column) => finer.Column(statistic, column).Average();

    private Discrepancy Compare(string subject, Statistic statistic, int column, double scale, double tolerance) =>
        Discrepancy.Of(subject, stored.Column(statistic, column), finer.Column(statistic, column), scale, tolerance);

    private IEnumerable<Discrepancy> OfLines()
    {
        int[] governing = [.. new[] { finer.MostLoadedLine(), finer.NearestToBreaking(Case) }.Distinct()];
        IEnumerable<int> taut = Enumerable
            .Range(0, Case.Lines.Count)
            .Except(governing)
            .Where(line => Mean(Statistic.SlackEvents, line) < MostSlackEvents);
        return
        [
            .. governing.SelectMany(line => OfLine(line, GoverningTolerance)),
            .. taut.SelectMany(line => OfLine(line, TautTolerance)),
        ];
    }

    private IEnumerable<Discrepancy> OfLine(int line, double tolerance)
    {
        string name = $"line {Case.Lines[line].Name}";
        double tension = Mean(Statistic.TensionMaximum, line);
        if (!(tension > 0))
        {
            yield break;
        }

        bool isCalm = Mean(Statistic.TensionMinimum, line) > (1 - LargestCalmSwing) * tension;
        tolerance = isCalm ? CalmTolerance : tolerance;
        yield return Compare($"the maximum of {name}", Statistic.TensionMaximum, line, tension, tolerance);
        yield return Compare($"the mean tension of {name}", Statistic.TensionMean, line, tension, tolerance);
        yield return Compare($"the anchor load of {name}", Statistic.AnchorLoadMaximum, line, tension, TautTolerance);
        yield return Compare($"the uplift of {name}", Statistic.AnchorUpliftMaximum, line, tension, TautTolerance);
        foreach ((int column, PlacedSection section) in Case.Sections.Index().Where(one => one.Item.Line == line))
        {
            string subject = $"the maximum in section {section.Number} of {name}";
            yield return Compare(subject, Statistic.SectionTensionMaximum, column, tension, tolerance);
        }
    }

    private Discrepancy OfOffset()
    {
        double scale = Math.Max(Mean(Statistic.OffsetMaximum, 0), LeastOffset * HullSize);
        return Compare("the largest offset", Statistic.OffsetMaximum, 0, scale, OffsetTolerance);
    }

    /// <summary>Of the sections that may govern: those with at least half of the highest damage.</summary>
    private IEnumerable<Discrepancy> OfDamage()
    {
        double height = scenario.SeaOf(stored.Seeds[0].Seed).Sea.Waves?.TotalHeight ?? 0;
        if (height < Math.Min(LowestFatigueSea, LowestFatigueSeaOfHull * HullSize))
        {
            yield break;
        }

        double[] damages = [.. Case.Sections.Select((_, column) => Mean(Statistic.SectionFatigueDamage, column))];
        double highest = damages.Max();
        foreach (
            (int column, PlacedSection section) in Case.Sections.Index().Where(one => damages[one.Index] > highest / 2)
        )
        {
            string subject = $"the fatigue damage in section {section.Number} of line {Case.Lines[section.Line].Name}";
            yield return Compare(subject, Statistic.SectionFatigueDamage, column, highest, DamageTolerance);
        }
    }
}
