using System.Text.Json.Nodes;
using MooringSim.Cli;
using MooringSim.Files;

namespace MooringSim.Benchmarks;

/// <summary>What the default <c>risk</c> gives and costs, beside the default <c>run</c>.</summary>
internal static class RiskBenchmark
{
    public static void Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("mooringsim");
        string Example(string name)
        {
            string path = Path.Combine(folder.FullName, $"{name}.yaml");
            File.WriteAllText(path, BuiltInCases.Text(name));
            return path;
        }

        string climate = Example("midgard-climate");

        // The first sweep solves the hull and compiles the kernels, for all that follow.
        Command("run", "midgard", "--seeds", "1");
        double sweep = CpuSeconds(() => Command("run", "midgard"));
        Console.WriteLine($"run midgard: {sweep:F0} CPU-seconds.");
        Show("Midgard, line 5", sweep, "midgard", "--climate", climate, "--env", "4", "--line", "5");
        Show(
            "Turret ship, line 1",
            sweep,
            Example("turret-ship"),
            "--climate",
            climate,
            "--env",
            "crossed",
            "--line",
            "1"
        );
        folder.Delete(recursive: true);
    }

    /// <summary>Runs a sweeping command into a results file that is not kept.</summary>
    /// <returns>Its standard output.</returns>
    public static string Command(params string[] arguments)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("mooringsim");
        using StringWriter output = new();
        using StringWriter error = new();
        int code = Cli.Program.Run(
            [.. arguments, "--out", Path.Combine(folder.FullName, "out.h5")],
            new Terminal(output, TextWriter.Synchronized(error))
        );
        folder.Delete(recursive: true);
        return code == 0 ? output.ToString() : throw new SimulationException(error.ToString());
    }

    /// <summary>The 10,000-year row of a risk command's JSON.</summary>
    public static JsonNode RareLevel(JsonNode answer) =>
        answer["return_levels"]!.AsArray().Single(row => (double)row!["return_period_years"]! == 10_000)!;

    private static double CpuSeconds(Action work)
    {
        TimeSpan before = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }

    private static void Show(string name, double sweep, params string[] arguments)
    {
        string output = "";
        double cpu = 0;
        double wall = Timing.Seconds(() => cpu = CpuSeconds(() => output = Command(["risk", .. arguments, "--json"])));
        JsonNode answer = JsonNode.Parse(output)!;
        JsonNode level = RareLevel(answer);
        double tension = (double)level["tension_kN"]!;
        double precision = ((double)level["upper"]! - (double)level["lower"]!) / 2 / tension;
        Console.WriteLine(
            $"{name}: {tension:F0} kN ±{precision:P2}, "
                + $"its probability ±{(double)answer["probability_precision"]!:P1}, "
                + $"from {answer["seeds"]} storms in {wall:F0} s, "
                + $"and {cpu / sweep:F2} times the CPU time of run midgard."
        );
    }
}
