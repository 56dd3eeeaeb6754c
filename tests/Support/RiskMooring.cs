using System.Runtime.CompilerServices;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Hydro;
using MooringSim.Reliability;
using MooringSim.Simulation;

namespace MooringSim.Tests;

/// <summary>A small mooring with its site, on which the sampling of risk is checked.</summary>
/// <param name="Line">Null to follow any line.</param>
internal sealed record RiskMooring(string Name, string Site, string? Line)
{
    /// <summary>Of the plain count's storms, so many share a table.</summary>
    private const int GroupSize = 2048;

    public static RiskMooring[] All { get; } =
    [new("chain", "site", null), new("rope", "site", "1"), new("ship", "open-sea", null) { Precision = "2" }];

    public string CasePath => PathOf(Name);

    public string ClimatePath => PathOf(Site);

    /// <summary>Of the tension in per cent, where the default would take many rounds.</summary>
    public string? Precision { get; init; }

    public string[] Command =>
        ["risk", CasePath, "--climate", ClimatePath, .. Option("--line", Line), .. Option("--precision", Precision)];

    public static RiskMooring Named(string name) =>
        Spelling.Choose(All, mooring => mooring.Name, name, "unknown mooring");

    /// <summary>
    /// In the site's narrow twin, with one sea state to a year, so that an annual probability is that of one storm.
    /// </summary>
    public RiskPlan Narrow(double target)
    {
        WaveClimate climate = ClimateFile.Read(YamlFile.Read(PathOf($"narrow-{Site}")));
        Case system = CaseReader.Read(CasePath, _ => { }).Case;
        system = system with { Settings = system.Settings with { Duration = 3600 * climate.StateHours } };
        return new RiskPlan(system, climate with { StateHours = WaveClimate.HoursPerYear }, system.Storms[0])
        {
            Line = Line is null ? null : system.FindLine(Line),
            Target = target,
        };
    }

    /// <summary>Those of ordinary storms in a plan's climate, with no score, tilt, block or weight.</summary>
    public static LineLoads[] PlainLoads(RiskPlan plan, int storms, ISimulator simulator)
    {
        const int FirstSeed = 10_000_001;
        var weather = new DrawnWeather(plan);
        Random random = Draws.From(FirstSeed);
        SeaState Sea()
        {
            var point = new ClimatePoint(Sector: 0, random.Normal(), random.Normal(), random.Normal())
            {
                WindOffset = random.Normal(),
                Current = random.Normal(),
                CurrentOffset = random.Normal(),
            };
            return weather.Sea(point);
        }

        Scenario Group(int[] seeds)
        {
            Dictionary<int, SeedSea> seas = seeds.ToDictionary(seed => seed, seed => new SeedSea(Sea(), seed));
            SeaState shortest = seas.Values.MinBy(own => own.Sea.Waves!.PeakPeriod)!.Sea;
            return new Scenario(plan.Case, new Storm($"from {seeds[0]}", shortest))
            {
                OwnSeas = seas,
                FixedSeeds = seeds,
            };
        }

        return
        [
            .. from results in simulator.Sweep([.. Enumerable.Range(FirstSeed, storms).Chunk(GroupSize).Select(Group)])
            from seed in results.Seeds.Seeds
            select LineLoads.Of(plan.Case, results.Seeds, seed),
        ];
    }

    private static string[] Option(string name, string? value) => value is null ? [] : [name, value];

    private static string PathOf(string name, [CallerFilePath] string thisFile = "") =>
        Path.GetFullPath(Path.Combine(Path.GetDirectoryName(thisFile)!, "..", "Data", "risk", $"{name}.yaml"));
}
