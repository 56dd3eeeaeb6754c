using System.CommandLine;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

internal static class ReliabilityCommand
{
    public static Command Create(Terminal terminal) => Output.OfFile(
        terminal, "reliability", "The probability of your own limit state, by FORM, SORM and sampling.", "Random variables, their correlations and the margin.",
        path => ReliabilityFindings.Of(LimitStateFile.Read(path)));
}
