using MooringSim.Lines;

namespace MooringSim.Sweeps;

/// <summary>
/// The part of a scenario's storms that the self-check can afford to repeat on a finer mesh. It ends just after
/// each seed's stored maximum, so that it holds the events that decide the answer.
/// </summary>
internal sealed class Trial
{
    /// <summary>Of the work of the checked seeds themselves.</summary>
    private const double CostShare = 0.6;

    /// <summary>
    /// What a trial may always cost, in node-steps of one seed: about half a second for a vector of seeds.
    /// </summary>
    private const double FreeNodeSteps = 3e7;

    // In wave periods: the shortest trial, the longest after its transient, and how far it goes past a maximum.
    private const double LeastPeriods = 12;
    private const double MostPeriods = 40;
    private const double PeriodsAfter = 1.5;

    /// <summary>
    /// A strength that no line reaches. Whether a line parts is all or nothing, so a trial compares the tensions that
    /// decide it instead.
    /// </summary>
    private const double Unbreakable = 1e6;

    private readonly CoupledModel model;
    private readonly SeedResults stored;
    private readonly double period;

    /// <param name="stored">What the model gave for the checked seeds.</param>
    public Trial(CoupledModel model, SeedResults stored)
    {
        this.model = model;
        this.stored = stored;
        period = model.Scenario.Storm.Sea.Waves?.PeakPeriod ?? model.Statics.NaturalPeriods.Min();
    }

    private Case Case => model.Scenario.Case;

    private double Transient => model.Discretisation.Transient;

    private double Whole => Transient + Case.Settings.Duration;

    public bool CanAfford(Discretisation finer) => Affordable(finer) >= Math.Min(Whole, LeastPeriods * period);

    /// <summary>The scenario itself, if all of it is affordable.</summary>
    public Scenario Beside(Discretisation finer)
    {
        double seconds = Math.Max(Affordable(finer), LeastPeriods * period);
        double transient = seconds >= Whole ? Transient : Math.Min(Transient, seconds / 2);
        double duration = Math.Min(Case.Settings.Duration, Math.Min(seconds - transient, MostPeriods * period));
        bool isWhole = seconds >= Whole && duration > Case.Settings.Duration / 2;
        if (isWhole && Case.Lines.All(line => line.StrengthFactor is null))
        {
            return model.Scenario;
        }

        double? firstBreak = Case.Lines.Min(line => line.BreakTime);
        double? sharedStart = firstBreak is { } time ? Within(time - duration / 4, duration) : null;
        MooringLine Shifted(MooringLine line) =>
            line with
            {
                BreakTime = line.BreakTime - sharedStart,
                StrengthFactor = line.StrengthFactor is null ? null : Unbreakable,
            };

        int governing = stored.NearestToBreaking(Case);
        double Start(SeedResult seed)
        {
            double peak = seed.IsCompleted
                ? stored.Value(seed, Statistic.TensionMaximumTime, governing)
                : seed.FailedTime;
            return sharedStart ?? Within(peak + PeriodsAfter * period - duration, duration);
        }

        return model.Scenario with
        {
            Case = Case with
            {
                Lines = [.. Case.Lines.Select(Shifted)],
                Settings = Case.Settings with { Transient = transient, Duration = duration },
            },
            Excerpt = new Excerpt(model.SeriesPeriod, stored.Seeds.ToDictionary(seed => seed.Seed, Start)),
        };
    }

    /// <summary>
    /// The same length of the same storms, from their middle. Ordinary waves do most of the fatigue damage, and a
    /// coarse
    /// mesh gets them about twice as wrong as it does the highest.
    /// </summary>
    /// <returns>Null if the trial's own storms show the damage.</returns>
    public Scenario? Ordinary(Scenario storms)
    {
        bool countsCycles = Case.LineTypes.Any(type => type.Fatigue is not null);
        bool hasOneStart = Case.Lines.Any(line => line.BreakTime is not null);
        bool hasWaveGroups = storms.Storm.Sea.Waves is { IsRandom: true };
        if (storms.Excerpt is not { } peaks || !countsCycles || hasOneStart || !hasWaveGroups)
        {
            return null;
        }

        double start = Within(Case.Settings.Duration / 2, storms.Case.Settings.Duration);
        return storms with
        {
            Excerpt = peaks with { Starts = peaks.Starts.Keys.ToDictionary(seed => seed, _ => start) },
        };
    }

    private double Within(double start, double duration) => Math.Clamp(start, 0, Case.Settings.Duration - duration);

    /// <summary>
    /// How long both meshes may be simulated, s. It counts steps and not the clock, so every machine agrees.
    /// </summary>
    private double Affordable(Discretisation finer)
    {
        double allowed = Math.Max(FreeNodeSteps, CostShare * model.NodeSteps * Whole / model.Step);
        return allowed * model.Step / (model.NodeSteps + finer.NodeSteps);
    }
}
