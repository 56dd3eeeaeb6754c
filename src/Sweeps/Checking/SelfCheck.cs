using MooringSim.Lines;

namespace MooringSim.Sweeps;

/// <summary>
/// Compares what a sweep stores with a run on a finer mesh, and goes on to safer schemes until the two agree. It always
/// takes the same seeds and the CPU, so every machine, shard and later run of a scenario comes to the same choice.
/// </summary>
internal sealed class SelfCheck
{
    public const int SeedCount = 16;

    private const int ChangesShown = 3;

    private static readonly Scheme[] Safer =
    [
        new(1, Shortcuts.RefinedPeaks),
        new(1.5, Shortcuts.RefinedPeaks),
        Scheme.Finer,
    ];

    private readonly Scenario scenario;
    private readonly SweepWatch watch;
    private readonly int[] seeds;
    private readonly CoupledModel model;
    private readonly SeedResults stored;
    private readonly Trial trial;

    private SelfCheck(Scenario scenario, SweepWatch watch)
    {
        this.scenario = scenario;
        this.watch = watch;
        seeds = scenario.FirstSeeds(SeedCount);
        model = new CoupledModel(scenario);
        stored = Simulate(model);
        trial = new Trial(model, stored);
    }

    /// <summary>Quasi-static lines have no mesh, and a scenario may have been given its scheme.</summary>
    public static bool AppliesTo(Scenario scenario) =>
        scenario.Scheme is null
        && scenario.Case.Settings.LineModel == LineModel.Dynamic
        && scenario.Case.Lines.Any(line => !line.IsRemoved);

    /// <summary>Reports a progress of 1 in all.</summary>
    public static CheckedScenario Run(Scenario scenario, SweepWatch watch)
    {
        var progress = new OpenEndedProgress(watch.Progress);
        var check = new SelfCheck(scenario, watch with { Progress = progress.Add });
        try
        {
            return check.Choose();
        }
        catch (InputException exception)
        {
            return check.Unchecked(exception.Message);
        }
        finally
        {
            progress.Finish();
        }
    }

    private CheckedScenario Unchecked(string cause)
    {
        var outcome = new CheckOutcome(Scheme.Usual, $"{scenario.Name} is not checked on a finer mesh.")
        {
            Warning = $"{scenario.Name} could not be repeated on a finer mesh: {cause}",
        };
        return new CheckedScenario(outcome, stored.Seeds, model);
    }

    private CheckedScenario Choose()
    {
        Scheme reference =
            CanMesh(Scheme.Finest) && trial.CanAfford(Mesh(Scheme.Finest)) ? Scheme.Finest : Scheme.Finer;
        SchemeTest usual = FirstTest(reference);
        if (!usual.HasReference)
        {
            return Unchecked($"most seeds fail on {reference}.");
        }

        if (usual.Agrees)
        {
            return Accepted(usual, usual);
        }

        if (!scenario.Case.Settings.RefinesPeaks)
        {
            return Doubted(usual);
        }

        // The sweep is about to get dearer, so the finest run is now worth its cost.
        SchemeTest last = reference == Scheme.Finer && CanMesh(Scheme.Finest) ? FirstTest(Scheme.Finest) : usual;
        if (!last.HasReference)
        {
            string warning =
                $"{scenario.Name}: most seeds fail on {Scheme.Finest}, so {Scheme.Finer} is not checked. "
                + "A line may be going wholly slack.";
            return Outcome(
                Scheme.Finer,
                $"Self-check of {scenario.Name}: {usual.Fault}, so the sweep uses {Scheme.Finer}.",
                usual,
                warning
            );
        }

        foreach (Scheme scheme in Safer.Where(scheme => IsWorthTrying(scheme, last.Reference)))
        {
            last = last with { Scheme = scheme, Own = Simulate(last.Storms, scheme) };
            if (last.Agrees)
            {
                return Accepted(last, usual);
            }
        }

        return Finally(last, usual);
    }

    private SchemeTest FirstTest(Scheme reference)
    {
        Scenario storms = trial.Beside(Mesh(reference));
        SeedResults Of(Scheme scheme) => scheme == Scheme.Usual && IsWhole(storms) ? stored : Simulate(storms, scheme);
        SeedResults[] runs = Threads.Map([reference, Scheme.Usual], Of);

        // A short trial need not repeat a divergence, so those of the whole storms count too.
        SeedResult Worse(SeedResult whole, SeedResult part) => whole.Status == SeedStatus.LineDiverged ? whole : part;
        SeedResults own = runs[1] with { Seeds = [.. stored.Seeds.Zip(runs[1].Seeds, Worse)] };
        return new SchemeTest(storms, Scheme.Usual, own, reference, runs[0]);
    }

    private bool IsWorthTrying(Scheme scheme, Scheme reference)
    {
        bool isAsUsual = scheme.MeshScale == 1 && !model.Peaks.Lines.Any(model.Discretisation.Peaks.IsCoarsened);
        return !isAsUsual && scheme.MeshScale < reference.MeshScale;
    }

    private CheckedScenario Accepted(SchemeTest test, SchemeTest usual)
    {
        string note =
            test == usual
                ? $"Self-check of {scenario.Name}: {test}."
                : $"Self-check of {scenario.Name}: {usual.Fault}, so the sweep uses {test.Scheme}. There {test}.";
        return Outcome(test.Scheme, note, test, warning: null);
    }

    /// <summary>A case that asks for the plain scheme gets it, whatever the check finds.</summary>
    private CheckedScenario Doubted(SchemeTest test)
    {
        bool isOff = test.Comparison.Diverged > 0 || test.Comparison.Worst?.Size > 1;
        string warning =
            $"{scenario.Name}: the mesh is too coarse: {test.Fault}. Raise simulation.mesh_refinement, "
            + "or leave refine_peaks out to have a mesh chosen.";
        return Outcome(Scheme.Usual, $"Self-check of {scenario.Name}: {test}.", test, isOff ? warning : null);
    }

    /// <summary>The reference itself is taken. Its own error is about as large as the last step towards it.</summary>
    private CheckedScenario Finally(SchemeTest last, SchemeTest usual)
    {
        string note = $"Self-check of {scenario.Name}: {usual.Fault}, so the sweep uses {last.Reference}.";
        Discrepancy? unsettled = last.Comparison.All.Where(one => one.IsCertain).MaxBy(one => one.Size);
        string? warning = unsettled is null
            ? null
            : $"{scenario.Name}: even {last.Reference} may be too coarse, "
                + $"since on {last.Scheme} {unsettled} from it. "
                + "Raise simulation.mesh_refinement to see where it settles.";
        return Outcome(last.Reference, note, last, warning);
    }

    private CheckedScenario Outcome(Scheme scheme, string note, SchemeTest test, string? warning)
    {
        var outcome = new CheckOutcome(scheme, note)
        {
            Warning = warning,
            Changes = test.Comparison.HighestChanges(ChangesShown),
        };
        if (scheme == Scheme.Usual)
        {
            return new CheckedScenario(outcome, stored.Seeds, model);
        }

        SeedResults repeated = scheme == test.Reference ? test.Fine : test.Own;
        return new CheckedScenario(outcome, IsWhole(test.Storms) ? repeated.Seeds : []);
    }

    private static bool IsWhole(Scenario storms) => storms.Excerpt is null;

    private bool CanMesh(Scheme scheme) =>
        model.Discretisation.Meshes.All(mesh =>
            (mesh.Segments.Count + mesh.Line.Sections.Count) * scheme.MeshScale <= Mesher.MostSegments
        );

    private Discretisation Mesh(Scheme scheme) => new(scenario.Case, scenario.Storm.Sea, scheme);

    private SeedResults Simulate(Scenario storms, Scheme scheme)
    {
        SeedResults atPeaks = Simulate(new CoupledModel(storms with { Scheme = scheme }));
        if (trial.Ordinary(storms) is not { } ordinary)
        {
            return atPeaks;
        }

        return atPeaks.With(
            Statistic.SectionFatigueDamage,
            Simulate(new CoupledModel(ordinary with { Scheme = scheme }))
        );
    }

    private SeedResults Simulate(CoupledModel one) => Sweep.Run(new CpuBackend(1), one, seeds, watch);
}

/// <summary>
/// A self-check, with the seeds that it ran in full on the scheme that it chose. A sweep need not repeat them.
/// </summary>
/// <param name="Model">Of that scheme, if the check has built it.</param>
internal sealed record CheckedScenario(
    CheckOutcome Outcome,
    IReadOnlyList<SeedResult> Seeds,
    CoupledModel? Model = null
);
