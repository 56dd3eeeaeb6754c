using MooringSim.Hydro;
using MooringSim.Simulation;
using static MooringSim.Files.CaseShape;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>The keys of a case's environments.</summary>
internal static class WeatherKeys
{
    public static KeyTable<Waves> Waves { get; } =
        new KeyTable<Waves>()
            .Key("spectrum!", Choice("jonswap", "torsethaugen", "regular", "table", "record"), "The kind of waves.")
            .Writes(waves => Spelling.Word(waves.Shape))
            .Key("significant_height_m", WaveHeight, "Hs. A table or a record is scaled to it, if it is given.")
            .Writes(waves => IsRegular(waves) ? null : waves.Height)
            .Key("peak_period_s", WavePeriod, "Tp. A table or a record is stretched to it, if it is given.")
            .Writes(waves => IsRegular(waves) ? null : waves.PeakPeriod)
            .Key("peakedness", Between(1, 10), "JONSWAP's γ. Default: from the steepness.")
            .Is(waves => waves.Peakedness)
            .Key("spreading_exponent", Between(1, 200), "n of a cosⁿ spread over ±90°. Default: long-crested.")
            .Is(waves => waves.Spreading)
            .Key("height_m", WaveHeight, "Of a regular wave, from trough to crest.")
            .Writes(waves => IsRegular(waves) ? waves.Height : null)
            .Key("period_s", WavePeriod, "Of a regular wave.")
            .Writes(waves => IsRegular(waves) ? waves.PeakPeriod : null)
            .Key("file", Text, "A table of frequency and density, or a record of time and elevation.")
            .Writes(waves => waves.Record?.Path)
            .Key("checksum", Text, "Of a record's file. Results hold it, and another file is then refused.")
            .Writes(waves => waves.Record?.Checksum)
            .Key("frequencies_hz", List(NotNegative, 3, SpectrumTable.MostRows), "Of a table, instead of a file.")
            .Writes(waves => waves.Record is null ? waves.Table?.Frequencies : null)
            .Key("densities_m2_s", List(NotNegative, 3, SpectrumTable.MostRows), "In m²/Hz, one for each frequency.")
            .Writes(waves => waves.Record is null ? waves.Table?.Densities : null)
            .Key("direction_deg", Direction, "Default: heading_deg.")
            .Writes(waves => Rounding.Degrees(waves.Direction));

    public static KeyTable<Wind> Wind { get; } =
        new KeyTable<Wind>()
            .Key("speed_m_s!", Between(0, 120), "One-hour mean at 10 m.")
            .Is(wind => wind.Speed)
            .Key("gusts", Flag, "NPD gusts. Default true.")
            .Is(wind => wind.Gusts)
            .Key("direction_deg", Direction, "Default: heading_deg.")
            .Writes(wind => Rounding.Degrees(wind.Direction));

    private static KeyTable<Current> Current { get; } =
        new KeyTable<Current>()
            .Key(
                "speed_m_s!",
                Either(Between(0, 10), List(Between(-10, 10), 1, 100)),
                "One speed, or one for each depth."
            )
            .Writes(current => current.Speeds)
            .Key("depths_m", List(NotNegative, 1, 100), "Rising depths below the surface.")
            .Writes(current => current.Depths)
            .Key("direction_deg", Direction, "Default: heading_deg.")
            .Writes(current => Rounding.Degrees(current.Direction));

    public static KeyTable<Storm> Environment { get; } =
        new KeyTable<Storm>()
            .Key("return_period_years", Above(1, 1e12), "What the sea state stands for; failure needs it.")
            .Is(storm => storm.ReturnPeriod)
            .Key(
                "heading_deg",
                Direction,
                "The default direction of waves, wind and current: towards, from +x to +y. Default 0."
            )
            .Key("waves", Waves, "The waves, or the wind sea beside a swell.")
            .Writes(storm => Waves.Write(storm.Sea.Waves))
            .Key("swell", Waves, "A second spectrum, with a direction of its own.")
            .Writes(storm => Waves.Write(storm.Sea.Waves?.Swell))
            .Key("wind", Wind, "Wind with the NPD profile.")
            .Writes(storm => Wind.Write(storm.Sea.Wind))
            .Key("current", Current, "A steady current.")
            .Writes(storm => Current.Write(storm.Sea.Current));

    private static bool IsRegular(Waves waves) => waves.Shape == SpectrumShape.Regular;
}
