using System.Text.Json.Nodes;
using MathNet.Numerics.Statistics;
using MooringSim.Reliability;
using MooringSim.Tests;

namespace MooringSim.Benchmarks;

/// <summary>
/// Repeats the whole <c>risk</c> command, early stop included, on independent random numbers.
/// </summary>
internal static class CoverageBenchmark
{
    public static void Run(RiskMooring mooring, int runs)
    {
        JsonNode Repeat(int stream)
        {
            string output = RiskBenchmark.Command([
                .. mooring.Command,
                "--stream",
                $"{stream}",
                "--threads",
                "1",
                "--json",
            ]);
            JsonNode answer = JsonNode.Parse(output)!;
            Console.Error.WriteLine(
                $"{mooring.Name} {stream}: {RiskBenchmark.RareLevel(answer).ToJsonString()}, {answer["seeds"]} storms"
            );
            return answer;
        }

        JsonNode[] answers = Threads.Map([.. Enumerable.Range(1, runs)], Repeat);
        double Mean(string key) => answers.Average(answer => (double?)answer[key] ?? double.NaN);
        Console.WriteLine(
            $"{mooring.Name}: {runs} runs of {Mean("seeds"):F0} storms "
                + $"and ±{Mean("probability_precision"):P0} on average. "
                + $"{answers.Count(answer => (string)answer["method"]! != "tilted blocks")} fell back to whole storms."
        );
        foreach (int row in Enumerable.Range(0, answers[0]["return_levels"]!.AsArray().Count))
        {
            Show(
                [.. answers.Select(answer => answer["return_levels"]![row]!)],
                [.. answers.Select(answer => (double)answer["records"]!)]
            );
        }
    }

    /// <summary>
    /// Runs are pooled by their size, so that those which stopped early on a low reading do not count for more.
    /// </summary>
    private static void Show(JsonNode[] levels, double[] sizes)
    {
        static double Number(JsonNode level, string key) => (double?)level[key] ?? double.NaN;
        double[] tensions = Array.ConvertAll(levels, level => Number(level, "tension_kN"));
        double pooled = tensions.Zip(sizes, (tension, size) => tension * size).Sum() / sizes.Sum();
        Interval[] intervals = Array.ConvertAll(levels, level => new Interval(
            Number(level, "lower"),
            Number(level, "upper")
        ));
        Console.WriteLine(
            $"  {levels[0]["return_period_years"]} years: {pooled:F0} kN pooled, and a run deviates by "
                + $"{tensions.StandardDeviation() / pooled:P2}. "
                + $"{intervals.Count(interval => interval.Holds(pooled))} intervals cover it, "
                + $"and {intervals.Count(interval => interval.Upper < pooled)} lie below it."
        );
    }
}
