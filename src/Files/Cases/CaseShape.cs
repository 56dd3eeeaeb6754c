using MooringSim.Simulation;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>The ranges and units that a case's keys share with other files and with options.</summary>
internal static class CaseShape
{
    public const int FormatVersion = 1;
    public const int MostLines = 500;
    public const int MostSections = 50;
    public const int MostSeeds = 1_000_000;

    /// <summary>s.</summary>
    public const double LongestPeriod = 100;

    /// <summary>A kN in N, and a t in kg.</summary>
    public const double Kilo = 1e3;

    public static Shape Direction { get; } = Between(-720, 720);

    public static Shape Depth { get; } = Between(0.05, 12_000);

    public static Shape WaveHeight { get; } = Between(0, 50);

    public static Shape WavePeriod { get; } = Between(0.2, LongestPeriod);

    public static Shape Duration { get; } = Above(0, Settings.LongestDuration);

    public static Shape StrengthFactor { get; } = Between(1e-3, 100);

    public static Shape Coordinate { get; } = Between(-1e5, 1e5);

    public static Shape Size { get; } = Between(1e-4, 1e5);

    public static Shape MeshScale { get; } = Between(1e-6, 1e4);

    public static Shape Coefficient { get; } = Between(0, 100);

    public static Shape Point { get; } = List(Coordinate, 3, 3);
}
