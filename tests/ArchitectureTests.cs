using System.Reflection;
using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using ArchUnitNET.xUnit;
using static ArchUnitNET.Fluent.ArchRuleDefinition;
using Assembly = System.Reflection.Assembly;

namespace MooringSim.Tests;

/// <summary>Holds the layout that docs/development.md describes.</summary>
public sealed class ArchitectureTests
{
    /// <summary>
    /// A bare stream is not among them: pages compress their data in memory, and carry embedded scripts.
    /// </summary>
    private const string FileAndConsoleTypes =
        @"^System\.(Console|Diagnostics\.Process|IO\.(File|FileInfo|FileStream|Directory|DirectoryInfo|Path|StreamReader|StreamWriter|TextReader|TextWriter))$";

    /// <summary>A project may use only those of earlier layers.</summary>
    private static readonly string[][] Layers =
    [
        ["Basics"],
        ["Lanes", "Panels", "Reliability"],
        ["Hydro"],
        ["Lines"],
        ["Simulation"],
        ["Hurricanes"],
        ["Gpu", "Analysis"],
        ["Sweeps", "Files", "Report"],
        ["Library", "Cli"],
    ];

    private static readonly Lazy<Architecture> Loaded = new(() =>
        new ArchLoader().LoadAssemblies([.. Layers.SelectMany(layer => layer).Select(Load)]).Build()
    );

    public static TheoryData<string> Projects => [.. Layers.SelectMany(layer => layer)];

    [Fact]
    public void EveryProjectHasALayer()
    {
        string[] folders = Directory.GetDirectories(Path.Combine(Fixtures.Root, "src"));
        IEnumerable<string?> projects = folders
            .Where(folder => Directory.GetFiles(folder, "*.csproj").Length > 0)
            .Select(Path.GetFileName);
        Assert.Equal(Layers.SelectMany(layer => layer).Order(), projects.Order());
    }

    /// <summary>Sweeps, Files and Report share a layer, so none may know another.</summary>
    [Theory]
    [MemberData(nameof(Projects))]
    public void ReferencesGoOneWay(string project)
    {
        string[] allowed =
        [
            .. Layers.TakeWhile(layer => !layer.Contains(project)).SelectMany(layer => layer).Select(AssemblyOf),
        ];
        IEnumerable<string> used = Load(project).GetReferencedAssemblies().Select(reference => reference.Name!);
        IEnumerable<string> ours = used.Where(name =>
            name.StartsWith("MooringSim", StringComparison.OrdinalIgnoreCase)
        );
        Assert.Empty(ours.Except(allowed));
    }

    [Theory]
    [InlineData("Basics")]
    [InlineData("Lanes")]
    [InlineData("Panels")]
    [InlineData("Hydro")]
    [InlineData("Lines")]
    [InlineData("Simulation")]
    [InlineData("Reliability")]
    [InlineData("Hurricanes")]
    [InlineData("Analysis")]
    [InlineData("Sweeps")]
    [InlineData("Report")]
    public void NoFileOrConsoleIsTouchedIn(string project) => Assert.Empty(Uses(project, FileAndConsoleTypes));

    [Fact]
    public void TheRuleOnFilesSeesThemWhereTheyAreTouched()
    {
        Assert.Contains("MooringSim.Files.OutputFile", Uses("Files", FileAndConsoleTypes));
        Assert.Contains("MooringSim.Cli.Program", Uses("Cli", FileAndConsoleTypes));
    }

    [Theory]
    [InlineData("Files")]
    [InlineData("Report")]
    public void NothingIsSimulatedIn(string project) =>
        Assert.Empty(Uses(project, @"^MooringSim\.(Simulation\.(Replay|Drive|CoupledModel)|Analysis\.ISimulator)$"));

    [Fact]
    public void FilesSolvesNoStaticsAndMeshesNothing()
    {
        const string Solvers =
            @"^MooringSim\.\w+\.(Statics|Discretisation|HangingMooring|LineProblems|Mesher|MemberMesh|ShipForm)$";
        Assert.Empty(Uses("Files", Solvers));
        Assert.NotEmpty(Uses("Simulation", Solvers));
    }

    [Theory]
    [InlineData(@"new Statics\(", "PreparedCase.cs")]
    [InlineData(@"new StoredSweep\(|new DeviceChoice\(|DeviceChoice \w+ = new|Preflight\.Check\(", "Sweeper.cs")]
    [InlineData(@"SelfCheck\.Run\(", "StoredSweep.cs")]
    [InlineData(@"[:,] ISimulator(, IDisposable)?\n\{", "Sweeper.cs")]
    [InlineData(@"BranchDynamics<[\w, ]+>\s*\.Advance\(|isStart, endsWithRefresh\);\s+\}", "LineRig.cs")]
    public void OneFileDoes(string pattern, string file) =>
        Assert.Equal(
            [file],
            SourceFiles().Where(path => Regex.IsMatch(File.ReadAllText(path), pattern)).Select(Path.GetFileName)
        );

    [Fact]
    public void SimulationHasNoLooseFiles() =>
        Assert.Empty(Directory.GetFiles(Path.Combine(Fixtures.Root, "src", "Simulation"), "*.cs"));

    /// <summary>
    /// Each offset is the one before it plus that one's width, so that a new one cannot overlap another.
    /// </summary>
    [Fact]
    public void OffsetsAreNotNumberedByHand()
    {
        const string Layout = @"(?s)static class \w+(?:Row|Entry|Record|Channel)\n\{(.*?)\n\}";
        string[] layouts =
        [
            .. SourceFiles()
                .SelectMany(path => Regex.Matches(File.ReadAllText(path), Layout))
                .Select(match => match.Value),
        ];
        Assert.InRange(layouts.Length, 25, int.MaxValue);

        // Sizes that are no offsets follow the offsets.
        static string Offsets(string layout) => Regex.Split(layout, @"const int (?:Size|Count|Sections) = ")[0];
        Assert.All(layouts, layout => Assert.DoesNotMatch(@"const int \w+ = [1-9]\d*;", Offsets(layout)));
    }

    [Fact]
    public void ReportCanAnswerEveryAnalysisThatKeepsItsPlan()
    {
        var terminal = new Cli.Terminal(TextWriter.Null, TextWriter.Null);
        IEnumerable<string> stored = Cli
            .CommandList.All.Where(entry => entry.Build(terminal) is Cli.IStoredAnalysis)
            .Select(entry => entry.Name);
        Assert.Superset(
            new HashSet<string> { StoredRisk.Kind, DesignCodes.Kind, "fatigue", "collapse", "hurricane" },
            stored.ToHashSet()
        );
    }

    [Fact]
    public void EveryParallelLoopObeysTheLimitOnThreads()
    {
        string[] statements = [.. SourceFiles().SelectMany(path => File.ReadAllText(path).Split(';'))];
        string[] loops =
        [
            .. statements.Where(statement => Regex.IsMatch(statement, @"\bParallel\.(For|Invoke)|\.AsParallel\(")),
        ];
        Assert.NotEmpty(loops);
        Assert.All(loops, loop => Assert.Matches(@"Options|effort\.Parallel|WithDegreeOfParallelism", loop));
    }

    [Fact]
    public void OnlyTheLibraryIsPublic()
    {
        Assembly[] others = [.. Layers.SelectMany(layer => layer).Except(["Library"]).Select(Load)];
        Types()
            .That()
            .ResideInAssembly(others[0], others[1..])
            .And()
            .AreNotNested()
            .Should()
            .NotBePublic()
            .Check(Loaded.Value);
    }

    private static string AssemblyOf(string project) => project == "Cli" ? "mooringsim" : $"MooringSim.{project}";

    private static string[] SourceFiles() =>
        Directory.GetFiles(Path.Combine(Fixtures.Root, "src"), "*.cs", SearchOption.AllDirectories);

    private static Assembly Load(string project) => Assembly.Load(new AssemblyName(AssemblyOf(project)));

    /// <summary>The project's types that use a type whose full name matches a pattern.</summary>
    private static IEnumerable<string> Uses(string project, string pattern) =>
        from type in Types().That().ResideInAssembly(Load(project)).GetObjects(Loaded.Value)
        where type.Dependencies.Any(dependency => Regex.IsMatch(dependency.Target.FullName, pattern))
        select type.FullName;
}
