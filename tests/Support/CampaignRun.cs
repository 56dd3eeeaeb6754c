using MooringSim.Analysis;
using MooringSim.Cli;
using MooringSim.Files;
using MooringSim.Simulation;

namespace MooringSim.Tests;

/// <summary>How far the mean of one stored dataset is from the reference.</summary>
/// <param name="Tolerance">Null for a dataset that is only reported.</param>
internal sealed record DatasetError(string Name, double Share, double? Tolerance)
{
    public bool IsOff => Tolerance is { } most && !(Math.Abs(Share) <= most);
}

/// <summary>
/// What <c>run</c> stores for a random case with every default on, beside the plain scheme on a mesh three times finer.
/// It shares no code with the self-check, and takes other seeds.
/// </summary>
internal sealed class CampaignRun
{
    private const int FirstSeed = 101;
    private const int Seeds = 16;

    // s. Each storm is as long as the reference can afford. The shortest also get a transient of their own length.
    private const double ShortestStorm = 300;
    private const double LongestStorm = 10_800;

    /// <summary>m. In a flat calm the offset is rounding, and a share of it means nothing.</summary>
    private const double LeastOffset = 0.1;

    private readonly RandomCase drawn;
    private readonly Case system;
    private readonly SeedResults stored;
    private readonly SeedResults reference;

    /// <param name="nodeSteps">What the reference may cost for each seed.</param>
    public CampaignRun(int seed, double nodeSteps)
    {
        drawn = RandomCase.Draw(seed);
        const string Fine = "refine_peaks: false, mesh_refinement: 3";
        double duration = Affordable(RandomCase.Read(drawn.Text($"{{{Fine}}}")), nodeSteps);
        string length = $"duration_s: {duration}" + (duration == ShortestStorm ? $", transient_s: {duration}" : "");
        Description = $"{seed}: {drawn.Description}, {duration} s";
        system = RandomCase.Read(drawn.Text($"{{{length}, {Fine}}}"));

        Results results = Run(drawn.Text($"{{{length}}}"));
        stored = results.Environments[0].Seeds;
        Scheme = results.Environments[0].Scheme;
        Warning = results.Environments[0].DescribeFailures()
            ?? ResultDoubts.About(results.Environments).FirstOrDefault();
        reference = Plain(system);
        if (reference.Failures.Count() > Seeds / 2)
        {
            Description += ", against a mesh twice as fine, since the finest failed";
            reference = Plain(system with { Settings = system.Settings with { MeshRefinement = 2 } });
        }

        Errors = stored.Failures.Any() ? [] : [.. OfLines(), .. OfFloater(), .. OfFatigue()];
    }

    public string Description { get; }

    public Scheme Scheme { get; }

    /// <summary>Why the user was told not to trust the numbers, if they were.</summary>
    public string? Warning { get; }

    public IReadOnlyList<DatasetError> Errors { get; }

    public bool IsSilentlyOff => Warning is null && Errors.Any(error => error.IsOff);

    public override string ToString() =>
        $"{Description}; {Scheme}"
        + string.Concat(
            Errors.Where(error => error.IsOff).Select(error => $"; {error.Name} {error.Share:+0.0 %;-0.0 %}")
        )
        + (Warning is null ? "" : $"; warned: {Warning}");

    private static SeedResults Plain(Case fine) =>
        Sweep.Run(new CpuBackend(1), new Scenario(fine, fine.Storms[0]), [.. Enumerable.Range(FirstSeed, Seeds)]);

    private static double Affordable(Case fine, double nodeSteps)
    {
        var steps = new Discretisation(fine, fine.Storms[0].Sea);
        double seconds = nodeSteps / steps.NodeSteps * steps.FloaterStep - steps.Transient;
        double duration = Math.Clamp(100 * Math.Floor(seconds / 100), ShortestStorm, LongestStorm);

        // Hours of short waves on many nodes may not fit in memory.
        var whole = new Scenario(fine with { Settings = fine.Settings with { Duration = duration } }, fine.Storms[0]);
        bool fits = duration < LongestStorm / 2 || Attempt.At(() => new CoupledModel(whole)).Answer is not null;
        return fits ? duration : duration / 2;
    }

    private static Results Run(string text)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("mooringsim");
        try
        {
            string input = Path.Combine(folder.FullName, "case.yaml");
            string output = Path.Combine(folder.FullName, "case.h5");
            File.WriteAllText(input, text);
            using var said = new StringWriter();
            var terminal = new Terminal(TextWriter.Null, TextWriter.Synchronized(said));
            Cli.Program.Run(
                ["run", input, "--seeds", $"{FirstSeed}-{FirstSeed + Seeds - 1}", "--threads", "1", "--out", output],
                terminal
            );
            return File.Exists(output) ? ResultsReader.Read(output) : throw new SimulationException($"{said}\n{text}");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private double Truth(Statistic statistic, int column) =>
        reference.Column(statistic, column).DefaultIfEmpty(double.NaN).Average();

    private DatasetError Error(string name, Statistic statistic, int column, double scale, double? tolerance = null) =>
        new(name, (stored.Column(statistic, column).Average() - Truth(statistic, column)) / scale, tolerance);

    private IEnumerable<DatasetError> OfLines()
    {
        int mostLoaded = reference.MostLoadedLine();
        IEnumerable<int> present = Enumerable.Range(0, system.Lines.Count).Where(line => !system.Lines[line].IsRemoved);
        foreach (int line in present)
        {
            double tension = Truth(Statistic.TensionMaximum, line);
            bool isTaut = Truth(Statistic.SlackEvents, line) == 0;
            if (line != mostLoaded && !isTaut)
            {
                yield return Error("tension_max, lines that go slack", Statistic.TensionMaximum, line, tension);
                continue;
            }

            string kind = line == mostLoaded ? "most loaded line" : "other taut lines";
            double tolerance = line == mostLoaded ? 0.02 : 0.04;
            yield return Error($"tension_max, {kind}", Statistic.TensionMaximum, line, tension, tolerance);
            yield return Error("anchor_load_max", Statistic.AnchorLoadMaximum, line, tension, 0.04);
            yield return Error("anchor_uplift_max", Statistic.AnchorUpliftMaximum, line, tension, 0.04);
            yield return Error("tension_mean", Statistic.TensionMean, line, tension, tolerance);
            yield return Error("tension_min", Statistic.TensionMinimum, line, tension);
            yield return Error("tension_std", Statistic.TensionDeviation, line, tension);
            yield return Error("grounded_length_min", Statistic.GroundedLengthMinimum, line, system.Lines[line].Length);
            foreach ((int column, PlacedSection _) in system.Sections.Index().Where(one => one.Item.Line == line))
            {
                yield return Error(
                    $"section_tension_max, {kind}",
                    Statistic.SectionTensionMaximum,
                    column,
                    tension,
                    tolerance
                );
                yield return Error("section_tension_mean", Statistic.SectionTensionMean, column, tension);
                yield return Error("section_tension_min", Statistic.SectionTensionMinimum, column, tension);
                yield return Error(
                    "section_clearance_min",
                    Statistic.SectionClearanceMinimum,
                    column,
                    system.Water.Depth
                );
                yield return Error(
                    "section_grounded_max",
                    Statistic.SectionGroundedMaximum,
                    column,
                    system.Lines[line].Length
                );
            }
        }
    }

    private IEnumerable<DatasetError> OfFloater()
    {
        double offset = Math.Max(Truth(Statistic.OffsetMaximum, 0), LeastOffset);
        yield return Error("offset_max", Statistic.OffsetMaximum, 0, offset, 0.02);

        // Each freedom is measured against the furthest that any of its kind goes, in m or in degrees.
        foreach (int[] kind in Enumerable.Range(0, 6).Chunk(3))
        {
            double reach = kind.Max(freedom =>
                Math.Max(Truth(Statistic.MotionMaximum, freedom), -Truth(Statistic.MotionMinimum, freedom))
            );
            Statistic[] statistics =
            [
                Statistic.MotionMaximum,
                Statistic.MotionMinimum,
                Statistic.MotionMean,
                Statistic.MotionDeviation,
            ];
            foreach (
                (Statistic statistic, int freedom) in statistics.SelectMany(_ => kind, (one, freedom) => (one, freedom))
            )
            {
                yield return Error(statistic.Dataset(), statistic, freedom, Math.Max(reach, LeastOffset));
            }
        }
    }

    private IEnumerable<DatasetError> OfFatigue()
    {
        const Statistic Damage = Statistic.SectionFatigueDamage;
        int governing = Enumerable.Range(0, reference.Shape.Sections).MaxBy(column => Truth(Damage, column));
        if (Truth(Damage, governing) > 0)
        {
            bool isJudged = drawn.Height >= 1.5;
            string name = $"section_fatigue_damage, {(isJudged ? "from" : "under")} Hs 1.5 m";
            yield return Error(name, Damage, governing, Truth(Damage, governing), isJudged ? 0.12 : null);
        }
    }
}
