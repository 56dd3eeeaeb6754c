using System.Globalization;
using MooringSim.Benchmarks;
using MooringSim.Tests;

const string Usage = """
    dotnet run -c Release --project benchmarks -- NAME
      moordyn LIBRARY          core-seconds per seed beside MoorDyn 2, given its shared library
      agreement LIBRARY DATA   our tensions beside MoorDyn's on the public decks and records in the folder DATA
      exports LIBRARY          MoorDyn's tensions at rest in our decks of a bridle, a slope, a buoy and a rope
      cores                    lane widths, threads, the time split, and the share of the arithmetic peak
      scaling                  time and memory at ten times the seeds, duration and lines
      campaign [FIRST COUNT]   what run stores for 200 random cases, beside the plain scheme on a finer mesh
      case SEED                one of those cases, as a case file
      meshes                   the default mesh of 200 random moorings beside much finer ones
      hams PROGRAM DATA        the panel solver beside HAMS, given its executable and the folder of public data
      panels                   time and memory of the panel solver up to 10,000 panels
      features                 what waves on the lines cost, and a ship beside a semisubmersible
      tables                   time and memory of rainflow on 20 and 200 MB
      schedule CLANG           the GPU schedule's threads, launches, memory operations and registers
      risk                     the default risk of Midgard and of the turret ship, beside the time of run
      coverage [MOORING RUNS]  40 independent risk commands on chain, rope and ship, and how many intervals cover
      count [MOORING STORMS]   the tilted risk of the same three beside a plain count of 20,000 storms
      analyses                 fitting a million maxima, counting fatigue, and simulating hurricane years
    """;

// As in the command, whose own loops hand out the threads.
MathNet.Numerics.Control.UseSingleThread();
try
{
    Action? benchmark = args switch
    {
        ["moordyn", string library] => () => PeerBenchmark.Run(library),
        ["agreement", string library, string data] => () => PeerAgreement.Run(library, data),
        ["exports", string library] => () => ExportBenchmark.Run(library),
        ["campaign"] => () => CampaignBenchmark.Run(first: 1, count: 200),
        ["campaign", string first, string count] => () =>
            CampaignBenchmark.Run(
                int.Parse(first, CultureInfo.InvariantCulture),
                int.Parse(count, CultureInfo.InvariantCulture)
            ),
        ["case", string seed] => () =>
            Console.Write(RandomCase.Draw(int.Parse(seed, CultureInfo.InvariantCulture)).Text("{}")),
        ["meshes"] => () => MeshBenchmark.Run(200),
        ["hams", string program, string data] => () => PanelBenchmark.BesideHams(program, data),
        ["panels"] => PanelBenchmark.Growth,
        ["panels", string size, string planes] => () =>
            PanelBenchmark.Measure(double.Parse(size, CultureInfo.InvariantCulture), planes != "0"),
        ["tables"] => TableBenchmark.Run,
        ["tables", string path] => () => TableBenchmark.Count(path),
        ["features"] => FeatureBenchmark.Run,
        ["cores"] => CoreBenchmark.Run,
        ["scaling"] => ScalingBenchmark.Run,
        ["scaling", string variant] => () => ScalingBenchmark.Measure(variant),
        ["schedule", string clang] => () => ScheduleBenchmark.Run(clang),
        ["risk"] => RiskBenchmark.Run,
        ["coverage"] => () => Array.ForEach(RiskMooring.All, mooring => CoverageBenchmark.Run(mooring, runs: 40)),
        ["coverage", string name, string runs] => () =>
            CoverageBenchmark.Run(RiskMooring.Named(name), int.Parse(runs, CultureInfo.InvariantCulture)),
        ["count"] => () => Array.ForEach(RiskMooring.All, mooring => CountBenchmark.Run(mooring, storms: 20_000)),
        ["count", string name, string storms] => () =>
            CountBenchmark.Run(RiskMooring.Named(name), int.Parse(storms, CultureInfo.InvariantCulture)),
        ["analyses"] => AnalysisBenchmark.Run,
        _ => null,
    };
    (benchmark ?? (() => Console.Error.WriteLine(Usage)))();
    return benchmark is null ? 2 : 0;
}
catch (Exception exception) when (exception is InputException or SimulationException)
{
    Console.Error.WriteLine($"error: {exception.Message}");
    return 1;
}
