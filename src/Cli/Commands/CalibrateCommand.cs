using System.CommandLine;
using MooringSim.Files;
using MooringSim.Report;

namespace MooringSim.Cli;

internal static class CalibrateCommand
{
    public static Command Create(Terminal terminal) => Output.OfFile(
        terminal, "calibrate", "The safety factors that bring a set of designs closest to a target probability.", "The designs and the target.",
        path => CalibrationFindings.Of(CalibrationFile.Read(path, CalibrationFindings.Design)));
}
