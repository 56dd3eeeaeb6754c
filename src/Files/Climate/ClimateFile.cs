using MooringSim.Reliability;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>A joint model of the weather, as YAML.</summary>
internal static class ClimateFile
{
    public const int MostSectors = 72;

    private static KeyTable<HybridHeights> Lognormal { get; } =
        new KeyTable<HybridHeights>()
            .Key("log_mean!", Between(-5, 4), "Mean of ln Hs.")
            .Writes(low => low.LogMean)
            .Key("log_deviation!", Between(0.01, 3), "Standard deviation of ln Hs.")
            .Writes(low => low.LogDeviation)
            .Key("up_to_m!", Between(1e-3, 50), "Where the Weibull distribution takes over.")
            .Writes(low => low.Shift);

    private static KeyTable<HeightDistribution> Heights { get; } =
        new KeyTable<HeightDistribution>()
            .Key("scale_m!", Between(1e-3, 50), "Of the Weibull distribution.")
            .Writes(heights => heights.Weibull.Scale)
            .Key("shape!", Between(0.2, 20), "Of the Weibull distribution.")
            .Writes(heights => heights.Weibull.Shape)
            .Key("location_m", Between(0, 30), "Of a three-parameter Weibull distribution. Default 0.")
            .Writes(heights => heights.Weibull.Location)
            .Key("lognormal", Lognormal, "Replaces the Weibull distribution at low heights.")
            .Writes(heights => Lognormal.Write(heights as HybridHeights));

    private static KeyTable<Sector> Sectors { get; } =
        new KeyTable<Sector>()
            .Key("towards_deg!", CaseShape.Direction, "The way the waves travel, from +x to +y.")
            .Writes(sector => sector.Direction)
            .Key("share!", Above(0, 1), "Of the time. The shares add up to 1.")
            .Writes(sector => sector.Share)
            .Key("height", Heights, "Its own distribution of Hs. Default: that over all directions.")
            .Writes(sector => Heights.Write(sector.Heights));

    private static KeyTable<FlowModel> Flow { get; } =
        new KeyTable<FlowModel>()
            .Key("speed_m_s!", List(Between(0, 120), 3, 3), "c1, c2, c3 of the median, c1 + c2 Hs^c3.")
            .Is(flow => flow.Median)
            .Key("scatter", Between(0, 1), "The standard deviation of the speed's logarithm. Default 0.")
            .Is(flow => flow.Scatter)
            .Key("offset_deg", Between(-180, 180), "Its mean direction less the waves'. Default 0.")
            .Is(flow => flow.Offset)
            .Key("offset_deviation_deg", Between(0, 180), "The standard deviation of that. Default 0.")
            .Is(flow => flow.OffsetDeviation);

    private static KeyTable<WaveClimate> Period { get; } =
        new KeyTable<WaveClimate>()
            .Key("log_mean!", List(Between(-1000, 1000), 3, 3), "a1, a2, a3 of a1 + a2 Hs^a3.")
            .Writes(climate => climate.LogMean)
            .Key("log_variance!", List(Between(0, 1000), 3, 3), "b1, b2, b3 of b1 + b2 exp(−b3 Hs).")
            .Writes(climate => climate.LogVariance);

    private static KeyTable<WaveClimate> Keys { get; } =
        new KeyTable<WaveClimate>()
            .Key("name", Text, "Default: the file's name.")
            .Writes(climate => climate.Name)
            .Key("sea_state_duration_h", Between(0.1, 24), "Default 3.")
            .Writes(climate => climate.StateHours)
            .Key("height!", Heights, "The distribution of Hs, over all directions.")
            .Writes(climate => Heights.Write(climate.Heights))
            .Key("period!", Period, "The normal distribution of ln Tp, given Hs.")
            .Writes(climate => Period.Write(climate))
            .Key("sectors", List(Sectors, 1, MostSectors), "The directions of the waves.")
            .Writes(climate => climate.Sectors.Select(Sectors.Write))
            .Key("wind", Flow, "The one-hour mean at 10 m.")
            .Writes(climate => Flow.Write(climate.Wind))
            .Key("current", Flow, "At the surface.")
            .Writes(climate => Flow.Write(climate.Current));

    public static Shape Root { get; } = Keys;

    /// <summary>A model written in place, or the path of its file.</summary>
    public static Shape Reference { get; } = Either(Text, Root);

    public static WaveClimate Read(Node node)
    {
        node = node.Kind == NodeKind.Scalar && node.Key.Length > 0 ? YamlFile.Read(node.PathValue) : node;
        Root.Check(node);
        HeightDistribution heights = ReadHeights(node.Required("height"));
        Node period = node.Required("period");
        double[] variance = period.Required("log_variance").Values;
        if (variance[0] + variance[1] <= 0)
        {
            throw period.Required("log_variance").Error("expected a variance above 0.");
        }

        return new WaveClimate(
            YamlFile.NameOf(node),
            heights,
            period.Required("log_mean").Values,
            variance,
            node.Number("sea_state_duration_h", 3)
        )
        {
            Sectors = node["sectors"] is { } sectors ? ReadSectors(sectors, heights) : [],
            Wind = ReadFlow(node["wind"], fastest: 120),
            Current = ReadFlow(node["current"], fastest: 10),
        };
    }

    public static YamlMap Write(WaveClimate climate) => Keys.Write(climate);

    private static HeightDistribution ReadHeights(Node height)
    {
        var weibull = new WeibullHeights(
            height.Number("scale_m"),
            height.Number("shape"),
            height.Number("location_m", 0)
        );
        if (height["lognormal"] is not { } low)
        {
            return weibull;
        }

        var hybrid = new HybridHeights(
            low.Number("log_mean"),
            low.Number("log_deviation"),
            low.Number("up_to_m"),
            weibull
        );
        if (hybrid.Jump is not (> 0.95 and < 1.05))
        {
            throw height.Error(
                "the two distributions do not meet at up_to_m: "
                    + $"the Weibull is exceeded {hybrid.Jump:G3} times as often there. Check the parameters."
            );
        }

        return hybrid;
    }

    private static Sector[] ReadSectors(Node sectors, HeightDistribution overall)
    {
        double total = sectors.Column("share").Sum();
        if (Math.Abs(total - 1) > 0.02)
        {
            throw sectors.Error($"the shares add up to {total:G4}; expected 1.");
        }

        if (
            sectors.Column("towards_deg").DistinctBy(direction => (direction % 360 + 360) % 360).Count()
            < sectors.Children.Count
        )
        {
            throw sectors.Error("two sectors have the same direction.");
        }

        Sector Read(Node sector) =>
            new(
                sector.Number("towards_deg"),
                Math.Abs(total - 1) < 1e-9 ? sector.Number("share") : sector.Number("share") / total,
                sector["height"] is { } own ? ReadHeights(own) : overall
            );
        return [.. sectors.Children.Select(Read)];
    }

    /// <param name="fastest">m/s.</param>
    private static FlowModel? ReadFlow(Node? node, double fastest)
    {
        if (node is null)
        {
            return null;
        }

        const double StormHeight = 10;
        Node median = node.Required("speed_m_s");
        FlowModel flow = Flow.Read(node, new FlowModel([], 0, 0, 0));
        double speed = flow.Speed(StormHeight, 0);
        if (!(speed > 0 && speed <= fastest))
        {
            throw median.Error(
                $"this gives {speed:G3} m/s at an Hs of {StormHeight} m; expected above 0 and at most {fastest}."
            );
        }

        return flow;
    }
}
