using MooringSim.Hydro;
using MooringSim.Lanes;

namespace MooringSim.Simulation;

/// <summary>
/// A scenario as the flat table and row layout that the kernels of any back end read. It never changes.
/// </summary>
internal sealed class CoupledModel
{
    /// <summary>Step numbers are kept in single precision, which counts exactly up to here.</summary>
    public const int MostSteps = 1 << 24;

    /// <summary>
    /// A storm builds up over hours, so in the transient a rope creeps fast enough to settle so many times over.
    /// </summary>
    private const double CreepsInTransient = 8;

    private readonly LinkTables links;

    public CoupledModel(Scenario scenario)
    {
        Scenario = scenario;
        Case system = scenario.Case;
        SeaState sea = scenario.Storm.Sea;
        Discretisation = new Discretisation(system, sea, scenario.Scheme, scenario.RefinedLines);
        (TransientSteps, Samples) = CountSteps(system.Settings.Duration, Discretisation);
        PreparedCase prepared = system.Prepare();
        Statics =
            system.Settings.LineModel == LineModel.Dynamic ? prepared.SolveOn(Discretisation.Meshes) : prepared.Statics;

        var table = new TableBuilder();
        table.Reserve(FloaterEntry.Links + system.Lines.Count * LinkEntry.Size);
        table.ReserveRows(FloaterRow.Link(system.Lines.Count));
        Statistics = new StatisticsLayout(table, system);
        try
        {
            links = new LinkTables(table, this);
            StateRows = table.RowCount;
            Peaks = new PeakTables(table, scenario, Discretisation, links);
            Hull = AddHull(table);
            Peaks.ReserveFineRows(Hull.Waves?.SampleRows ?? 0);
            Teams = new TeamTables(table, this);
            table.Set(FloaterEntry.HullEntry, Hull.Entry);
            table.Set(FloaterEntry.HullRow, Hull.FirstRow);
        }
        catch (SeriesTooLongException exception)
        {
            throw TooLong(exception.LongestPeriod);
        }
        catch (TableOverflowException)
        {
            throw Peaks is null ? Discretisation.TooManySegments() : TooLong(SeriesPeriod / 2);
        }

        table.Set(FloaterEntry.Step, Step);
        table.Set(FloaterEntry.LineCount, system.Lines.Count);
        table.Set(FloaterEntry.RestPose, Statics.Rest.Pose);
        table.Set(FloaterEntry.WaveSteps, (sea.Waves?.PeakPeriod ?? Statics.NaturalPeriods.Min()) / Step);
        table.Set(
            FloaterEntry.InverseMass,
            (Statics.RigidMass + Statics.Rest.Hull.AddedMass(double.PositiveInfinity)).Inverse().ToRowMajorArray()
        );
        table.Set(FloaterEntry.TransientCreep, TransientSteps == 0 ? 0 : CreepsInTransient / (TransientSteps * Step));
        if (system.Mount.Turret is { } turret)
        {
            table.Set(FloaterEntry.HasTurret, 1);
            table.Set(FloaterEntry.Turret, [turret.X, turret.Y]);
        }

        Table = table.ToArray();
        RowCount = table.RowCount;
        Records = scenario.OwnSeas?.Values.First().Tilt is { } tilt
            ? new RecordCut(tilt.Groups.Score, Hull, lead: TransientSteps * Step, system.Settings.Duration)
            : null;
    }

    public Scenario Scenario { get; }

    public Statics Statics { get; }

    public Discretisation Discretisation { get; }

    public HullTables Hull { get; }

    public PeakTables Peaks { get; }

    /// <summary>Gives the seeds their factors, if their records are tilted.</summary>
    public RecordCut? Records { get; }

    public TeamTables Teams { get; }

    public float[] Table { get; }

    public int RowCount { get; }

    /// <summary>How many rows, from the first, hold the floater and its lines.</summary>
    public int StateRows { get; }

    public IReadOnlyList<int> LineRows => links.LineRows;

    public StatisticsLayout Statistics { get; }

    /// <summary>Of the random series, s.</summary>
    public double SeriesPeriod =>
        Scenario.Excerpt?.CutPeriod
        ?? Scenario.Excerpt?.SeriesPeriod
        ?? RandomSeries.PeriodFor((TransientSteps + Samples + 1) * Step);

    /// <summary>The floater's step, s.</summary>
    public double Step => Discretisation.FloaterStep;

    public int TransientSteps { get; }

    /// <summary>Steps in the statistics window.</summary>
    public int Samples { get; }

    /// <inheritdoc cref="Discretisation.NodeSteps"/>
    public long NodeSteps => Discretisation.NodeSteps;

    public static (int Transient, int Samples) CountSteps(double duration, Discretisation discretisation)
    {
        double transient = Math.Ceiling(discretisation.Transient / discretisation.FloaterStep);
        double samples = Math.Max(1, Math.Round(duration / discretisation.FloaterStep));

        if (!(transient + samples < MostSteps))
        {
            throw new InputException(
                $"a transient of {discretisation.Transient:G4} s and a duration of {duration} s need more "
                    + $"than {MostSteps} steps of {discretisation.FloaterStep} s. Shorten them."
            );
        }

        return ((int)transient, (int)samples);
    }

    /// <inheritdoc cref="LinkTables.StepsOf"/>
    public int StepsOf(int line) => links.StepsOf(line);

    /// <summary>The time at the end of a step, in s from the end of the transient.</summary>
    public double TimeAfter(int step) => (step - TransientSteps) * Step;

    private HullTables AddHull(TableBuilder table)
    {
        Case system = Scenario.Case;
        SeaState[]? ownSeas = Scenario.OwnSeas?.OrderBy(own => own.Key).Select(own => own.Value.Sea).ToArray();

        var plan = new SeriesPlan(FloaterRow.Seed, SeriesPeriod, Step)
        {
            OwnSeas = ownSeas,
            IsGiven = Scenario.IsTilted,
            Probes = [.. links.Probes, .. Peaks.Probes],
        };
        return new HullTables(table, system.Floater!, Statics.Rest, system.Water, Scenario.Storm.Sea, plan);
    }

    /// <param name="period">Of the longest series that may fit, s.</param>
    private InputException TooLong(double period)
    {
        // An excerpt keeps the series of its whole storm, however short it is made.
        if (Scenario.Excerpt is not null)
        {
            return new InputException(
                "the waves of so long a storm do not fit in memory there. Use shorter storms and more seeds."
            );
        }

        double longest = Math.Floor(period - (TransientSteps + 2) * Step);
        if (longest > 0 && longest < Scenario.Case.Settings.Duration)
        {
            // If that does not fit either, its model names a shorter one.
            Case system = Scenario.Case;
            _ = new CoupledModel(
                Scenario with
                {
                    Case = system with { Settings = system.Settings with { Duration = longest } },
                }
            );
        }

        return new InputException(
            $"{Scenario.Name} is too long to hold its waves and wind in memory. "
                + $"After its transient of {Discretisation.Transient:F0} s, "
                + $"the longest duration is {Math.Max(0, longest)} s. Use more seeds instead."
        );
    }
}
