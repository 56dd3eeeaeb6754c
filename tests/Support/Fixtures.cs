using System.Runtime.CompilerServices;

namespace MooringSim.Tests;

/// <summary>Data and small systems that many tests use.</summary>
internal static class Fixtures
{
    /// <summary>On strips, which need no solving.</summary>
    public static Case Midgard { get; } = BuiltInCases.Read("midgard-simo").Case;

    /// <summary>Keeps the user's own cache out of the tests, and of the programs that they start.</summary>
    [ModuleInitializer]
    public static void UseOwnCache() =>
        Environment.SetEnvironmentVariable(FlowCache.Variable, Path.Combine(AppContext.BaseDirectory, "cache"));

    public static LineType Chain => Midgard.Lines[0].Sections[0].Type;

    public static string Root { get; } = Path.GetFullPath(Path.Combine(Path.GetDirectoryName(ThisFile())!, "..", ".."));

    /// <summary>Whether this is CI, where nothing may skip and slow tests run at their full length.</summary>
    public static bool IsThorough { get; } = Environment.GetEnvironmentVariable("MOORINGSIM_SKIP_NOTHING") == "1";

    public static string Data(string name) => Path.Combine(Root, "tests", "Data", name);

    public static string Example(string name) => Path.Combine(Root, "cases", name);

    public static Sweeper Simulator(int seeds = 0) =>
        new(new QuietListener(_ => { }), new SweepRequest([.. Enumerable.Range(1, seeds)]));

    public static T Run<T>(this Question<T> question, ISimulator simulator) =>
        question.Answer(simulator.Sweep(question.Scenarios), simulator);

    /// <summary>A data file of another project, which is not part of this repository.</summary>
    public static string Public(string name)
    {
        string folder = Environment.GetEnvironmentVariable("MOORINGSIM_PUBLIC_DATA")
            ?? Path.Combine(Root, "..", "shared", "public");
        Skip.IfNot(
            Directory.Exists(folder),
            "Needs the public data files (see docs/validation.md); " + "set MOORINGSIM_PUBLIC_DATA to their folder."
        );
        return Path.GetFullPath(Path.Combine(folder, name));
    }

    /// <summary>Skips the test if something is missing, except in CI, where that is a failure.</summary>
    public static void Need(bool isPresent, string what)
    {
        Skip.If(!isPresent && !IsThorough, $"Needs {what}.");
        Assert.True(isPresent, $"Needs {what}.");
    }

    /// <summary>Skips a slow validation, except in CI.</summary>
    public static void NeedTime() =>
        Skip.IfNot(IsThorough, "A slow validation, which runs with MOORINGSIM_SKIP_NOTHING=1.");

    public static string Tool(string name)
    {
        string? path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        Need(path is not null, name);
        return path!;
    }

    public static Case Lasting(this Case system, double transient, double duration) =>
        system with
        {
            Settings = system.Settings with { Transient = transient, Duration = duration },
        };

    public static Case WithoutRefinement(this Case system) =>
        system with
        {
            Settings = system.Settings with { RefinesPeaks = false },
        };

    public static Case QuasiStatic(this Case system) =>
        system with
        {
            Settings = system.Settings with { LineModel = LineModel.QuasiStatic },
        };

    public static Scenario In(this Case system, string storm) => new(system, Midgard.FindStorm(storm));

    public static Scenario In(this Case system, SeaState sea) => new(system, new Storm("test", sea));

    public static SeedResults Sweep(this Scenario scenario, int seeds = 1) =>
        Sweeps.Sweep.Run(new CpuBackend(1), scenario, [.. Enumerable.Range(1, seeds)]);

    public static double Mean(this SeedResults results, Statistic statistic, int column) =>
        results.Column(statistic, column).Average();

    public static SeedSeries Series(this Scenario scenario, int seed = 1) =>
        Replay.Run(new CpuBackend(1), new CoupledModel(scenario), [seed])[0];

    public static double[] Column(this float[,] values, int column) =>
        [.. Enumerable.Range(0, values.GetLength(0)).Select(row => (double)values[row, column])];

    /// <summary>A property test that draws the same cases in every run.</summary>
    public static void Seeded<T>(CsCheck.Gen<T> cases, Action<T> check, int count = 100)
    {
        var random = new CsCheck.PCG(1, 20_261_221);
        Assert.All(Enumerable.Range(0, count).Select(index => cases.Generate(random, null, out _)), check);
    }

    public static CsCheck.Gen<T> OneOf<T>(params T[] values) =>
        CsCheck.Gen.Select(CsCheck.Gen.Int[0, values.Length - 1], index => values[index]);

    public static IEnumerable<float> Values(EnvironmentResults environment) =>
        environment.Seeds.Seeds.SelectMany(seed => seed.Values);

    /// <summary>Asserts a relative error.</summary>
    public static void Near(double expected, double actual, double share) =>
        Assert.True(
            Math.Abs(actual - expected) <= share * Math.Abs(expected),
            $"Expected {expected} within {100 * share} %, but got {actual} ({100 * (actual / expected - 1):F3} %)."
        );

    /// <summary>Compares the numbers of two lists to a relative error.</summary>
    public static Func<double, double, bool> Within(double share) =>
        (expected, actual) => Math.Abs(actual - expected) <= share * Math.Abs(expected);

    public static Motion Sampled(double duration, double step, Func<double, Vector3D> place)
    {
        double[] times = [.. Enumerable.Range(0, (int)Math.Round(duration / step) + 1).Select(index => index * step)];
        Vector3D[] places = [.. times.Select(place)];
        double[] still = new double[times.Length];
        return new Motion(
            times,
            [
                [.. places.Select(point => point.X)],
                [.. places.Select(point => point.Y)],
                [.. places.Select(point => point.Z)],
                still,
                still,
                still,
            ]
        );
    }

    /// <summary>One line from an anchor on the −x side.</summary>
    public static Case OneLine(double depth, double span, double fairleadHeight, params LineSection[] sections) =>
        new(
            "line",
            new Water(depth),
            new Seabed(Friction: 1),
            null,
            [new MooringLine("1", new(-span, 0, -depth), new(0, 0, fairleadHeight), sections)]
        );

    private static string ThisFile([CallerFilePath] string path = "") => path;

    public static Case OnStrips(this Case system) => system with { Floater = system.Floater! with { Shape = null } };
}
