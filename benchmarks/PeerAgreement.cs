using System.Text.RegularExpressions;
using MathNet.Numerics.Interpolation;
using MooringSim.Files;
using MooringSim.Simulation;

namespace MooringSim.Benchmarks;

/// <summary>Our tensions beside MoorDyn's, on other projects' decks and on OrcaFlex's records.</summary>
internal static partial class PeerAgreement
{
    public static void Run(string library, string data)
    {
        List<string> findings = [];
        foreach (string depth in (string[])["0050", "0200", "0600"])
        {
            findings.AddRange(((string[])["A1", "A2"]).Select(amplitude => Record(library, Path.Combine(data, "orcaflex-chain"), depth, amplitude)));
        }

        string[] decks = [.. Directory.GetFiles(data, "*", SearchOption.AllDirectories).Where(path => !path.Contains("licences", StringComparison.Ordinal) && DeckText.IsDeck(File.ReadAllText(path))).Order()];
        findings.AddRange(decks.Select(deck => $"{Path.GetFileName(deck)}: {AtRest(library, deck)}"));

        // MoorDyn prints as it goes, so our findings come together at the end.
        Console.WriteLine($"\nFindings\n{string.Join('\n', findings)}");
    }

    private static double[][] Rows(string path) => [.. File.ReadLines(path).Select(TextFile.Words).Where(words => words.Length > 0).Select(words => words.Select(word => Numbers.Plain(word)!.Value).ToArray())];

    /// <summary>The decks name start-state files that are not published with them.</summary>
    private static string Original(string path) => Unwanted().Replace(File.ReadAllText(path).ReplaceLineEndings("\n"), "");

    private static string Record(string library, string folder, string depth, string amplitude)
    {
        string deck = Path.Combine(folder, $"WD{depth}_Chain.txt");
        (double[][] path, double[][] record) = (Rows(Path.Combine(folder, $"ZZP1_{amplitude}.txt")), Rows(Path.Combine(folder, $"WD{depth}_Chain_ZZP1_{amplitude}.txt")));
        var motion = new Motion([.. path.Select(row => row[0])], [.. Enumerable.Range(1, 6).Select(column => path.Select(row => row[column]).ToArray())]);
        double[] expected = [.. record.Select(row => 1000 * row[3])];
        double[] ours = Drive.Run(CaseReader.Read(deck, _ => { }).Case, motion)[0][^expected.Length..];
        CubicSpline heave = CubicSpline.InterpolateNaturalSorted(motion.Times, motion.Freedoms[2]);
        using var peer = new MoorDyn(library, Original(deck));
        double[] theirs = [.. peer.Drive(time => [new(0, 0, heave.Interpolate(time + motion.Times[0]))], 0.01, 10 * (path.Length - 1))!.Where((_, step) => step % 10 == 9).Select(row => row[0]).TakeLast(expected.Length)];
        string Errors(double[] actual) => $"RMS {200 * Math.Sqrt(actual.Zip(expected, (one, other) => Math.Pow(one - other, 2)).Average()) / (expected.Max() - expected.Min()):F1} % of the amplitude, "
            + $"maximum {100 * (actual.Max() / expected.Max() - 1):+0.00;-0.00} %";
        return $"OrcaFlex, {depth.TrimStart('0')} m, {amplitude}: ours {Errors(ours)}; MoorDyn {Errors(theirs)}";
    }

    private static string AtRest(string library, string path)
    {
        try
        {
            Case system = CaseReader.Read(path, _ => { }).Case;
            double[] ours = [.. new MooringSpread(system).Pulls(MathNet.Numerics.LinearAlgebra.Vector<double>.Build.Dense(6)).Select(pull => pull.Length)];
            string Difference(string deck)
            {
                using var peer = new MoorDyn(library, deck);
                double[][]? theirs = peer.Drive(_ => [.. system.Lines.Select(line => line.Fairlead)], 0.1, 100);
                return theirs is null ? "failed" : $"{ours.Select((tension, line) => 100 * (tension / theirs[^50..].Average(row => row[line]) - 1)).MaxBy(Math.Abs):+0.00;-0.00} %";
            }

            // The stand-alone library reads only its own dialect, and the wrapper couples points, not bodies.
            bool isNative = Path.GetFileName(path) is ['c', '2', ..] or ['W', 'D', ..];
            return $"at rest, against MoorDyn on our export {Difference(DeckWriter.Write(system, _ => { }))}" + (isNative ? $", on the deck itself {Difference(Original(path))}" : "");
        }
        catch (InputException exception)
        {
            return $"refused: {exception.Message.Split(": ", 2)[1]}";
        }
    }

    [GeneratedRegex(@"^.*\s(fileIC|writeLog)\b.*\n", RegexOptions.Multiline)]
    private static partial Regex Unwanted();
}
