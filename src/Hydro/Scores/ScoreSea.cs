namespace MooringSim.Hydro;

/// <summary>All that a score sees of a sea state: Hs in m, Tp in s, and the mean wind at 10 m in m/s.</summary>
internal readonly record struct TiltSea(double Height, double Period, double Wind)
{
    public static TiltSea Of(SeaState sea) => new(sea.Waves!.Height, sea.Waves.PeakPeriod, sea.Wind?.Speed ?? 0);
}

/// <summary>
/// The root-mean-square amplitudes of a score's inputs in any sea state. They are interpolated between a filter's
/// frequencies, and are good to a per cent or two, which is all that steering needs.
/// </summary>
internal sealed class ScoreSea
{
    private readonly ScoreGrid grid;
    private readonly Waves shape;
    private readonly WaveSpectrum directions;
    private readonly double? gustHeight;
    private readonly double[]? swell;

    public ScoreSea(ScoreGrid grid, SeaState reference, double? gustHeight)
    {
        this.grid = grid;
        this.gustHeight = gustHeight;
        shape = reference.Waves!;
        directions = new WaveSpectrum([shape]);
        swell = shape.Swell is null ? null : Densities(shape.Swell);
        double Angle(int component) =>
            directions.Directions[directions.DirectionOf(component, component / grid.Period)] - shape.Direction;
        Angles = [.. Enumerable.Range(0, grid.Waves).Select(Angle)];
    }

    /// <summary>Of each of a record's components from the mean direction, rad.</summary>
    public double[] Angles { get; }

    /// <summary>At a filter's frequencies, m.</summary>
    public double[] FilterWaves(TiltSea sea) =>
        [.. WindSea(sea).Select((density, index) => Math.Sqrt(2 * (density + (swell?[index] ?? 0)) / grid.Segment))];

    /// <summary>At a filter's frequencies, m²/s².</summary>
    public double[] FilterGusts(TiltSea sea) =>
        Array.ConvertAll(GustDensities(sea), density => Math.Sqrt(2 * density / grid.Segment));

    /// <summary>Of a record's components, m.</summary>
    public float[] RecordWaves(TiltSea sea)
    {
        double[] windSea = WindSea(sea);
        var amplitudes = new float[grid.Waves];
        for (int component = 0; component < amplitudes.Length; component++)
        {
            double own = Between(windSea, component);
            double density = swell is null ? own : directions.Carried(component, [own, Between(swell, component)]);
            amplitudes[component] = (float)Math.Sqrt(2 * density / grid.Period);
        }

        return amplitudes;
    }

    /// <summary>Of a record's components, m²/s².</summary>
    public float[] RecordGusts(TiltSea sea)
    {
        var amplitudes = new float[grid.Slow];
        double[] densities = GustDensities(sea);
        for (int component = (int)Math.Ceiling(Wind.SlowestGust * grid.Period); component < grid.Slow; component++)
        {
            amplitudes[component] = (float)Math.Sqrt(2 * Between(densities, component) / grid.Period);
        }

        return amplitudes;
    }

    /// <summary>A quantity that is known at a filter's frequencies, at one of a record's.</summary>
    public double Between(double[] values, int component)
    {
        double place = component * grid.Segment / grid.Period;
        int below = (int)place;
        return values[below] + (place - below) * (values[Math.Min(below + 1, values.Length - 1)] - values[below]);
    }

    private double[] WindSea(TiltSea sea) => Densities(shape with { Height = sea.Height, PeakPeriod = sea.Period });

    private double[] Densities(Waves waves)
    {
        const int Points = 160;
        const double HighestRatio = 6;
        Func<double, double> formula = SpectrumFormulas.Of(waves);
        double step = HighestRatio / waves.PeakPeriod / Points;
        double variance = Enumerable.Range(0, Points).Sum(index => formula((index + 0.5) * step) * step);
        double scale = waves.Height * waves.Height / 16 / variance;
        return [0, .. Enumerable.Range(1, grid.FilterWaves - 1).Select(index => scale * formula(index / grid.Segment))];
    }

    private double[] GustDensities(TiltSea sea)
    {
        if (gustHeight is not { } height || sea.Wind == 0)
        {
            return new double[grid.FilterSlow];
        }

        var wind = new Wind(sea.Wind);
        double Density(int index) =>
            sea.Wind * sea.Wind * wind.Density(Math.Max(index / grid.Segment, Wind.SlowestGust), height);
        return [.. Enumerable.Range(0, grid.FilterSlow).Select(Density)];
    }
}
