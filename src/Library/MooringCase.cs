using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Simulation;
using MooringSim.Sweeps;

namespace MooringSim.Library;

/// <summary>A checked case, ready to sweep. It never changes: the methods that change it return another.</summary>
public sealed class MooringCase
{
    private readonly CaseFile file;

    /// <summary>The keys and values that <see cref="With"/> edits.</summary>
    private readonly Node root;

    private MooringCase(CaseFile file, Node root, IReadOnlyList<string> warnings)
    {
        this.file = file;
        this.root = root;
        Warnings = warnings;
    }

    /// <summary>What the case holds that is doubtful or not modelled.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The names of the case's environments.</summary>
    public IReadOnlyList<string> Environments => [.. file.Case.Storms.Select(storm => storm.Name)];

    /// <summary>Reads a case file, or the built-in case by the name <c>midgard</c>.</summary>
    /// <exception cref="InvalidDataException">The file is missing or wrong; the message says where and why.</exception>
    public static MooringCase Load(string path) => Boundary.Guard(() => Of(CaseReader.Parse(path)));

    /// <summary>
    /// Builds a case from anonymous objects, dictionaries and lists that have a case file's keys and units.
    /// </summary>
    /// <exception cref="InvalidDataException">A key or value is wrong.</exception>
    public static MooringCase Create(string name, object description) =>
        Boundary.Guard(() => Of(ObjectNodes.From("case", description).With("name", ObjectNodes.From("name", name))));

    /// <summary>The case with one value changed or added.</summary>
    /// <param name="key">
    /// A case file's keys joined by dots, such as <c>simulation.duration_s</c>. A * picks every item.
    /// </param>
    /// <param name="value">In the key's unit. It may be a list or an object, as in <see cref="Create"/>.</param>
    /// <exception cref="InvalidDataException">The key or value is wrong.</exception>
    public MooringCase With(string key, object value) =>
        Boundary.Guard(() => Of(root.With(key, ObjectNodes.From(key, value))));

    /// <summary>
    /// The case with its mooring redrawn for another water depth, as the command's <c>--depth</c> does.
    /// </summary>
    /// <param name="metres">The new depth.</param>
    /// <param name="keepPretension">Follows the law <c>keep-pretension</c> instead of <c>fixed-anchors</c>.</param>
    /// <exception cref="InvalidDataException">The mooring cannot be drawn at that depth.</exception>
    public MooringCase WithDepth(double metres, bool keepPretension = false) =>
        Boundary.Guard(() =>
        {
            CaseShape.Depth.Check(ObjectNodes.From(nameof(metres), metres));
            return Redrawn(
                DepthScaling.To(file.Case, metres, keepPretension ? DepthLaw.KeepPretension : DepthLaw.FixedAnchors)
            );
        });

    /// <summary>The case with all its weather turned, so that the waves travel this way, from +x towards +y.</summary>
    public MooringCase WithHeading(double degrees) =>
        Redrawn(file.Case.TurnedTo(double.DegreesToRadians(Boundary.Within(degrees, -360, 360, nameof(degrees)))));

    /// <summary>Simulates seeds of one environment on every core of the CPU.</summary>
    /// <param name="environment">One of <see cref="Environments"/>.</param>
    /// <param name="seeds">Numbers from 1. A seed gives the same result here as in the command.</param>
    /// <param name="durationSeconds">Replaces the case's duration.</param>
    /// <param name="cancellation">Stops the sweep within a moment.</param>
    /// <exception cref="InvalidDataException">The case cannot be simulated so.</exception>
    public SweepResult Sweep(
        string environment,
        IEnumerable<int> seeds,
        double? durationSeconds = null,
        CancellationToken cancellation = default
    )
    {
        double duration = Boundary.Within(
            durationSeconds ?? file.Case.Settings.Duration,
            double.Epsilon,
            Settings.LongestDuration,
            nameof(durationSeconds)
        );
        Case system = file.Case with { Settings = file.Case.Settings with { Duration = duration } };
        var settings = new SweepSettings
        {
            Seeds = seeds,
            Device = SweepDevice.Cpu,
            Cancellation = cancellation,
        };
        return Boundary.GuardSimulation(() =>
            new SweepResult(Sweep(system, system.Scenarios([environment]), settings, file.DefaultSeeds).Environments[0])
        );
    }

    /// <summary>
    /// Sweeps several environments on any device, and checks the mesh, as the command's <c>run</c> does.
    /// </summary>
    /// <exception cref="InvalidDataException">The case cannot be simulated so.</exception>
    /// <exception cref="InvalidOperationException">A GPU was asked for, and there is none that works.</exception>
    public MooringResults Run(SweepSettings? settings = null) =>
        Boundary.GuardSimulation(() =>
        {
            settings ??= new SweepSettings();
            Scenario[] scenarios = file.Case.Scenarios(
                settings.Environments is [_, ..] chosen ? chosen : file.DefaultStorms
            );
            return new MooringResults(Sweep(file.Case, scenarios, settings, file.DefaultSeeds), []);
        });

    /// <summary>Checks the lines' strength against design codes, as the command's <c>design</c> does.</summary>
    /// <param name="codes">
    /// Such as <c>dnv</c> or <c>dnv:1</c>. The default is ISO, DNV and API, each in its strictest class.
    /// </param>
    /// <param name="settings">
    /// The default is the case's seeds, or else 32, of the default environments with the first code's return period.
    /// </param>
    /// <exception cref="InvalidDataException">A code is unknown, or the case cannot be checked.</exception>
    /// <exception cref="InvalidOperationException">A seed failed, or the device did.</exception>
    public DesignCheck CheckDesign(IReadOnlyList<string>? codes = null, SweepSettings? settings = null) =>
        Boundary.GuardSimulation(() =>
        {
            settings ??= new SweepSettings();
            var known = DesignCodes.Read();
            DesignRule[] rules =
            [
                .. (codes is [_, ..] ? codes : DesignPlan.UsualCodes).Select(entry =>
                    DesignRule.Find(known.All, entry)
                ),
            ];
            Storm[] storms = settings.Environments is [_, ..] chosen
                ? [.. chosen.Select(file.Case.FindStorm)]
                : DesignPlan.DesignWeather(file.DefaultStorms.Select(file.Case.FindStorm), rules);
            var plan = new DesignPlan(file.Case, [.. storms.Distinct()], rules);
            SweepRequest request = settings.ToRequest(file.StatedSeeds ?? DesignPlan.DefaultSeeds);
            using IDisposable limit = Threads.LimitTo(request.Threads);
            using var aside = new Sweeper(new QuietListener(_ => { }, cancellation: settings.Cancellation), request);
            aside.Hulls.Solve(plan.IntactScenarios);
            Question<DesignAnswer> question = DesignAnalysis.Of(plan);
            Results results = Sweep(
                file.Case,
                question.Scenarios,
                settings,
                file.StatedSeeds ?? DesignPlan.DefaultSeeds
            );
            DesignAnswer answer = question.Answer(results.Environments, aside);
            List<string> doubts = [.. DesignDoubts.About(answer)];
            if (answer.HasOneHeading)
            {
                doubts.Insert(0, "only one heading was checked, and another may govern. Name more environments.");
            }

            return new DesignCheck(
                answer,
                new MooringResults(results with { AnalysisText = known.StoredText(plan) }, doubts)
            );
        });

    private static MooringCase Of(Node root)
    {
        List<string> warnings = [];
        CaseFile file = CaseReader.Read(root, warnings.Add).WithStorms(root.File.Length > 0 ? root.File : "the case");
        return new MooringCase(file, root, warnings);
    }

    private Results Sweep(Case system, IReadOnlyList<Scenario> scenarios, SweepSettings settings, int usualSeeds)
    {
        List<string> warnings = [.. Warnings];
        var listener = new QuietListener(warnings.Add, settings.Progress, settings.Cancellation);
        using var sweeper = new Sweeper(listener, settings.ToRequest(usualSeeds))
        {
            Open = (_, _) => new MemoryStore(StoredCase.Plan(system, scenarios)),
        };
        Results results = sweeper.Run(scenarios);
        settings.Progress?.Report(1);
        return results with { InputWarnings = [.. warnings.Distinct()] };
    }

    /// <summary>Later edits apply to the resolved case, since the first description no longer holds.</summary>
    private MooringCase Redrawn(Case system)
    {
        Node resolved = YamlFile
            .Parse("the redrawn case", CaseKeys.Write(system))
            .With("simulation.environments", ObjectNodes.From("environments", file.DefaultStorms));
        if (file.StatedSeeds is { } seeds)
        {
            resolved = resolved.With("simulation.seeds", ObjectNodes.From("seeds", seeds));
        }

        return new MooringCase(file with { Case = system }, resolved, [.. Warnings.Union(Doubts.About(system))]);
    }
}
