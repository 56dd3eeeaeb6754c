using MooringSim.Analysis;
using MooringSim.Hydro;
using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>Reads the <c>environments</c> of a case file.</summary>
internal static class WeatherReader
{
    private static readonly string[] IrregularKeys = ["significant_height_m", "peak_period_s"];
    private static readonly string[] RegularKeys = ["height_m", "period_s"];
    private static readonly string[] InlineKeys = ["frequencies_hz", "densities_m2_s"];

    public static Storm Read(Node node, Floater? floater, Water water, Action<string> warn)
    {
        if (node.Key.Contains('/') || node.Key == ".")
        {
            throw node.Error("an environment's name becomes an HDF5 group, so it cannot hold a / or be a dot.");
        }

        double Direction(Node part) =>
            double.DegreesToRadians(part.Number("direction_deg", node.Number("heading_deg", 0)));
        Waves? WavesOf(string key) => node[key] is { } sea ? ReadWaves(sea, Direction(sea), water, warn) : null;
        Waves? waves = WavesOf("waves");
        if (WavesOf("swell") is { } swell)
        {
            if (!swell.IsRandom || waves?.IsRandom == false)
            {
                throw node.Required("swell")
                    .Error(
                        "cannot be combined with a regular wave or a record. Give a spectrum for both waves and swell."
                    );
            }

            waves = waves is null ? swell : waves with { Swell = swell };
        }

        Wind? wind = node["wind"] is { } air ? ReadWind(air, Direction(air), floater) : null;
        Current? current = node["current"] is { } flow ? ReadCurrent(flow, Direction(flow)) : null;
        return WeatherKeys.Environment.Read(node, new Storm(node.Key, new SeaState(waves, wind, current)));
    }

    /// <param name="sea">Has a significant height and a peak period.</param>
    public static void RequirePossibleWaves(Node sea, Water water) =>
        RequirePossible(
            sea.Required("peak_period_s"),
            sea.Number("significant_height_m"),
            sea.Number("peak_period_s"),
            water
        );

    private static void RequirePossible(Node blamed, double height, double period, Water water)
    {
        if (Waves.Problem(height, period, water.Gravity) is { } problem)
        {
            throw blamed.Error(problem);
        }
    }

    /// <returns>Null for waves without a height.</returns>
    private static Waves? ReadWaves(Node node, double direction, Water water, Action<string> warn)
    {
        SpectrumShape shape = Enum.Parse<SpectrumShape>(node.Required("spectrum").Text, ignoreCase: true);
        RefuseOtherKeys(node, shape);
        Waves waves = shape switch
        {
            SpectrumShape.Regular => new Waves(shape, node.Number("height_m"), node.Number("period_s"), direction),
            SpectrumShape.Table => Stretched(Waves.Of(ReadTable(node, warn), direction), node),
            SpectrumShape.Record => Stretched(Waves.Of(ReadRecord(node, warn), direction), node),
            _ => new Waves(shape, node.Number("significant_height_m"), node.Number("peak_period_s"), direction),
        };
        RequirePossible(node["peak_period_s"] ?? node["period_s"] ?? node, waves.Height, waves.PeakPeriod, water);
        if (waves.PeakPeriod > CaseShape.LongestPeriod)
        {
            throw node.Error(
                $"these waves peak at {waves.PeakPeriod:G4} s, and the limit is {CaseShape.LongestPeriod} s. "
                    + "Check the units, and take out any tide."
            );
        }

        return waves.Height == 0 ? null : WeatherKeys.Waves.Read(node, waves);
    }

    private static void RefuseOtherKeys(Node node, SpectrumShape shape)
    {
        string[] others = shape switch
        {
            SpectrumShape.Regular =>
            [
                .. IrregularKeys,
                .. InlineKeys,
                "file",
                "checksum",
                "peakedness",
                "spreading_exponent",
            ],
            SpectrumShape.Table => [.. RegularKeys, "checksum", "peakedness"],
            SpectrumShape.Record => [.. RegularKeys, .. InlineKeys, "peakedness", "spreading_exponent"],
            _ => [.. RegularKeys, .. InlineKeys, "file", "checksum"],
        };
        node.Exclude($"with spectrum: {Spelling.Word(shape)}", others);
        if (shape == SpectrumShape.Torsethaugen)
        {
            node.Exclude("with the Torsethaugen spectrum, which sets its own", "peakedness");
        }
    }

    private static Waves Stretched(Waves waves, Node node) =>
        waves with
        {
            Height = node.Number("significant_height_m", waves.Height),
            PeakPeriod = node.Number("peak_period_s", waves.PeakPeriod),
        };

    private static SpectrumTable ReadTable(Node node, Action<string> warn)
    {
        if (node["file"] is { } file)
        {
            node.Exclude("together with file", InlineKeys);
            return file.Blame(() => WaveTables.Spectrum(file.PathValue, TableOptions.Silent with { Warn = warn }));
        }

        double[] frequencies = node.Required("frequencies_hz").Values;
        Node densities = node.Required("densities_m2_s");
        return densities.Blame(() => WaveTables.Checked(frequencies, densities.Values));
    }

    private static WaveRecord ReadRecord(Node node, Action<string> warn)
    {
        Node file = node.Required("file");
        TimeSeries series = file.Blame(() =>
            WaveTables.Elevation(file.PathValue, TableOptions.Silent with { Warn = warn })
        );
        return new WaveRecord(series.Step, series.Values)
        {
            Path = file.Text,
            Checksum = Checksum.Of([file.PathValue], node["checksum"]),
        };
    }

    private static Wind ReadWind(Node node, double direction, Floater? floater)
    {
        Wind wind = WeatherKeys.Wind.Read(node, new Wind(Speed: 0, direction));
        return WeatherChecks.WindProblem(floater, wind) is { } problem ? throw node.Error(problem) : wind;
    }

    private static Current ReadCurrent(Node node, double direction)
    {
        Node speed = node.Required("speed_m_s");
        double[] speeds = speed.Kind == NodeKind.List ? speed.Values : [speed.Value];
        double[] depths = node["depths_m"]?.Values ?? [0];
        if (depths.Length != speeds.Length)
        {
            throw speed.Error(
                "expected one speed for each of depths_m, "
                    + $"but there are {speeds.Length} speeds and {depths.Length} depths."
            );
        }

        if (node["depths_m"] is { IsRising: false })
        {
            throw node.Required("depths_m").Error("expected each depth to be greater than the one before.");
        }

        return new Current(depths, speeds, direction);
    }
}
