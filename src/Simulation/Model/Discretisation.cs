using MathNet.Numerics.LinearAlgebra;
using MooringSim.Hydro;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>The meshes and time steps chosen for a case.</summary>
internal sealed class Discretisation
{
    /// <summary>s. The leapfrog's error in a 6 s wave is 0.4 %.</summary>
    public const double LongestFloaterStep = 0.2;

    private const double StepsPerPeriod = 30;

    /// <summary>In all the lines of a sweep. The table could not address the rows of more.</summary>
    private const int MostSegments = 600_000;

    private readonly double? lineStep;

    /// <param name="sea">Absent if no storm is simulated.</param>
    /// <param name="refined">The only lines whose peaks may be refined. By default, all.</param>
    public Discretisation(Case system, SeaState? sea = null, Scheme? scheme = null, IReadOnlyList<int>? refined = null)
    {
        PreparedCase prepared = system.Prepare();
        Statics? statics = system.Floater is null ? null : prepared.Statics;
        RequireSimulable(system, sea);
        Settings settings = system.Settings;
        Scheme = scheme ?? Scheme.Usual;
        lineStep = settings.LineStep;

        MeshChoice Usual(int line) => new(line, settings.MeshRefinement, Scheme.MeshScale);
        LineMesh[] meshes = [.. system.Lines.Select((_, line) => prepared.Mesh(Usual(line)))];
        if (sea is not null && meshes.Sum(mesh => mesh.Segments.Count) > MostSegments)
        {
            throw TooManySegments();
        }

        (FloaterStep, FloaterStepCause) = ChooseFloaterStep(system, statics, sea);
        FloaterStep *= Scheme.StepScale;

        // The loads rise over two of the longest natural periods, and the motion settles over two more.
        Transient = settings.Transient ?? 4 * (statics?.LongestPeriod ?? 0);
        Peaks = new RefinementPlan(
            system,
            statics is null ? null : sea,
            meshes,
            FloaterStep,
            Transient,
            Scheme.Shortcuts,
            refined ?? Enumerable.Range(0, meshes.Length)
        );
        foreach (int line in Peaks.Lines.Where(Peaks.IsCoarsened))
        {
            meshes[line] = prepared.Mesh(Usual(line) with { Density = RefinementPlan.WindwardDensity });
        }

        Meshes = meshes;
        IEnumerable<int[]> damaged = LineGroups
            .Of(system.Intact.Lines)
            .Where(group => group.Any(line => system.Lines[line].IsRemoved));
        var steppings = new LineStepping[Meshes.Count];
        foreach (int[] group in damaged.Concat(LineGroups.Of(system.Lines)))
        {
            LineStepping stepping = SteppingOf(
                new RestingGroup([.. group.Select(line => Meshes[line])], prepared.Place)
            );
            Array.ForEach(group, line => steppings[line] = stepping);
        }

        Steppings = steppings;
    }

    /// <summary>Of the coupled run.</summary>
    public IReadOnlyList<LineMesh> Meshes { get; }

    public RefinementPlan Peaks { get; }

    public IReadOnlyList<LineStepping> Steppings { get; }

    /// <summary>s.</summary>
    public double FloaterStep { get; }

    public string FloaterStepCause { get; }

    /// <summary>s.</summary>
    public double Transient { get; }

    public Scheme Scheme { get; }

    /// <summary>The lines' work in one step of the floater.</summary>
    public long NodeSteps =>
        Meshes.Zip(Steppings, (mesh, stepping) => (long)mesh.Segments.Count * stepping.Steps).Sum();

    /// <summary>Judges the segments that the case counts out, before any time is spent on its lines.</summary>
    public static void RequireFewSegments(Case system)
    {
        if (system.Sections.Sum(placed => (long)(placed.Section.Segments ?? 0)) > MostSegments)
        {
            throw TooManySegments();
        }
    }

    public static InputException TooManySegments() =>
        new($"the lines have too many segments in all to be simulated together; expected at most {MostSegments:N0}.");

    public static void RequireWaveData(Case system, SeaState sea)
    {
        if (sea.Waves is not { } waves || system.Floater is not { } floater)
        {
            return;
        }

        if (
            system
                .Prepare()
                .Statics.Rest.Hull.DescribeMissingData(new WaveSpectrum(waves), floater.DirectionsIn(waves)) is
            { } lack
        )
        {
            throw new InputException(lack);
        }
    }

    /// <summary>Of lines on the meshes of the coupled run.</summary>
    public LineStepping SteppingOf(RestingGroup group) =>
        Scheme.MeshScale > 1 ? FinerSteppingOf(group) : LineStepping.Choose(group, FloaterStep, lineStep);

    /// <summary>
    /// A step that the user chose was meant for their own mesh, so on a finer one it is only a limit.
    /// </summary>
    public LineStepping FinerSteppingOf(RestingGroup group)
    {
        LineStepping stable = LineStepping.Choose(group, FloaterStep, requestedStep: null);
        return lineStep < stable.Step ? LineStepping.Choose(group, FloaterStep, lineStep) : stable;
    }

    private static void RequireSimulable(Case system, SeaState? sea)
    {
        if (
            sea is not null
            && system.Settings.LineModel == LineModel.QuasiStatic
            && system.Lines.FirstOrDefault(line => line.IsBranch) is { } branch
        )
        {
            throw new InputException(
                $"line {branch.Name} ends at a junction, and only dynamic lines can. Leave quasi-static out."
            );
        }

        sea?.Waves?.RequireLasting(system.Settings.Duration, "Shorten duration_s.");
        if (sea is not null)
        {
            RequireWaveData(system, sea);
        }
    }

    private static (double Step, string Cause) ChooseFloaterStep(Case system, Statics? statics, SeaState? sea)
    {
        (double limit, string cause) = StepLimits(system, statics, sea).MinBy(bound => bound.Step);
        if (system.Settings.FloaterStep is not { } given)
        {
            double halvings = Math.Max(0, Math.Ceiling(Math.Log2(LongestFloaterStep / limit)));
            return (LongestFloaterStep / Math.Pow(2, halvings), cause);
        }

        return given <= 3 * limit
            ? (given, "floater_step_s")
            : throw new InputException(
                $"floater_step_s is {given} s, but {cause} allows at most {3 * limit:G3} s. Lower it, or leave it out."
            );
    }

    private static IEnumerable<(double Step, string Cause)> StepLimits(Case system, Statics? statics, SeaState? sea)
    {
        yield return (LongestFloaterStep, "the default");
        if (sea?.Waves is { } waves)
        {
            yield return (waves.ShortestPeakPeriod / StepsPerPeriod, "the wave period");
        }

        if (statics is null)
        {
            yield break;
        }

        yield return (statics.NaturalPeriods.Min() / StepsPerPeriod, "the shortest natural period");

        // To sudden motion a line answers like a damper of √(EA m), and damping is stepped explicitly.
        Matrix<double> damping = system.Floater!.LinearDamping;
        Matrix<double> stiffness = statics.HullStiffness;
        foreach (MooringLine line in system.Lines.Where(line => line.HasFairlead))
        {
            LineType top = line.Sections[^1].Type;
            Vector3D chord = line.Anchor - line.Fairlead;
            Matrix<double> along = Freedoms.Along(chord * (1 / chord.Length), line.Fairlead);
            damping += along * Math.Sqrt(top.HighestStiffness * top.Mass);
            stiffness += along / line.Sections.Sum(section => section.Length / section.Type.HighestStiffness);
        }

        var mass = (statics.RigidMass + statics.Rest.Hull.AddedMass(double.PositiveInfinity)).LU();
        double FastestRate(Matrix<double> matrix) => mass.Solve(matrix).Evd().EigenValues.Max(value => value.Magnitude);
        yield return (0.2 / FastestRate(damping), "the damping of hull and lines");
        yield return (0.4 / Math.Sqrt(FastestRate(stiffness)), "the stiffness of taut lines");
    }
}
