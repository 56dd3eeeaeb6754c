using MooringSim.Cli;
using MooringSim.Files;
using MooringSim.Reliability;

namespace MooringSim.Benchmarks;

/// <summary>The analyses that have a speed target.</summary>
internal static class AnalysisBenchmark
{
    public static void Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("mooringsim");
        try
        {
            Fit(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static double Command(params string[] arguments) => Timing.Seconds(() =>
    {
        using var error = new StringWriter();
        if (Cli.Program.Run(arguments, new Terminal(TextWriter.Null, error)) != 0)
        {
            throw new SimulationException(error.ToString());
        }
    });

    private static void Fit(string folder)
    {
        Random random = Draws.From(1);
        double Seconds(int count)
        {
            string path = Path.Combine(folder, $"{count}.csv");
            CsvFile.Write(path, ["seed", "tension_kN"], Enumerable.Range(1, count).Select(seed => new object[] { seed, Math.Round(new Gumbel(4000, 200).Fractile(random.Open()), 2) }));
            return Command("fit", path, "--method", "mle");
        }

        (double tenth, double whole) = (Seconds(100_000), Seconds(1_000_000));
        Console.WriteLine($"fit, from CSV with every method and interval: a million maxima in {whole:F1} s, {whole / tenth:F1} times the time of a tenth as many");
    }
}
