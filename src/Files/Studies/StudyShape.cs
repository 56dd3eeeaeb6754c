using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>Every key of a study file.</summary>
internal static class StudyShape
{
    public const int MostScenarios = 2000;
    private const int MostValues = 200;

    public static Shape Years { get; } = Between(0.01, 1e9);

    /// <summary>The keys of every file that sweeps a case.</summary>
    public static (string, Shape, string)[] ReferenceKeys { get; } =
    [
        ("format_version", Whole(1, CaseShape.FormatVersion), "The version of this format. Default 1."),
        ("name", Text, "Default: the file's name."),
        ("case!", Text, "The case file, from this file's folder."),
        ("environments", List(Text, 1, MostValues), "Default: as the case says."),
        ("seeds", Whole(1, CaseShape.MostSeeds), "Of every variant. Default: as the case says."),
        ("set", Named(Anything, MostValues), "Case values to change throughout, by dotted path."),
    ];

    public static (string, Shape, string)[] ClimateKeys { get; } =
    [
        ("climate", ClimateFile.Reference, "The joint model of Hs and Tp, for contour and long_term."),
        (
            "long_term",
            Map(
                (
                    "heights_m",
                    List(Above(0, 50), 3, 30),
                    "Rising. Default: seven, from 0.6 of the one-year height to the million-year one."
                ),
                (
                    "period_variates",
                    List(Between(-6, 6), 2, 15),
                    "Rising standard normal variates of Tp given Hs. Default −3.5 to 3.5 in five."
                ),
                (
                    "wind_trend",
                    List(Between(-100, 100), 2, 2),
                    "Wind in m/s as a + b Hs. Default: the environment's wind in every sea state."
                )
            ),
            "A grid of sea states, integrated over the climate."
        ),
    ];

    public static Shape Root { get; } =
        Map([
            .. ReferenceKeys,
            ("line", Text, "The line to follow. Default: the nearest to breaking."),
            (
                "vary",
                List(
                    Map(
                        ("depth_m", List(CaseShape.Depth, 1, MostValues), "Water depths."),
                        (
                            "depth_law",
                            Choice("fixed-anchors", "keep-pretension"),
                            "How the mooring is redrawn. Default fixed-anchors."
                        ),
                        (
                            "heading_deg",
                            List(CaseShape.Direction, 1, MostValues),
                            "Wave directions; wind and current turn with them."
                        ),
                        ("key", Text, "The dotted path of any case value."),
                        ("values", List(Anything, 1, MostValues), "What that key takes."),
                        (
                            "sea_states",
                            List(
                                Map(
                                    ("significant_height_m!", Above(0, 50), "Hs."),
                                    ("peak_period_s!", CaseShape.WavePeriod, "Tp."),
                                    ("return_period_years", Above(1, 1e12), "What the sea state stands for.")
                                ),
                                1,
                                MostValues
                            ),
                            "Replace the environment's waves."
                        ),
                        (
                            "contour",
                            Map(
                                ("return_period_years!", List(Above(1, 1e9), 1, 10), "One contour for each."),
                                ("method", Choice("iform", "isorm"), "Default iform."),
                                ("points", Whole(1, 100), "On each contour. Default 7."),
                                (
                                    "reach_deg",
                                    Between(0, 90),
                                    "How far round from the highest sea state, in normal space. Default 45."
                                )
                            ),
                            "Sea states along contours of the climate."
                        )
                    ),
                    1,
                    8
                ),
                "What varies. Every combination is run."
            ),
            .. ClimateKeys,
        ]);
}
