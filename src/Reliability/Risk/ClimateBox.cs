namespace MooringSim.Reliability;

/// <summary>A sea state as a direction sector and independent standard normal variates.</summary>
internal readonly record struct ClimatePoint(int Sector, double Height, double Period, double Wind)
{
    public double Current { get; init; }

    public double WindOffset { get; init; }

    public double CurrentOffset { get; init; }
}

/// <param name="Weight">The climate's density over the sampling density.</param>
/// <param name="Scout">Whose waves and gusts it takes, by its place among the scouts of its round.</param>
internal readonly record struct ClimateDraw(ClimatePoint Point, double Weight, int Scout = 0);

/// <summary>A stretch of a standard normal variate.</summary>
internal readonly record struct NormalBin(double Lower, double Upper)
{
    public double Probability { get; } = Tails.NormalExceedance(Lower) - Tails.NormalExceedance(Upper);

    /// <summary>Its median.</summary>
    public double Centre { get; } =
        Tails.NormalVariate((Tails.NormalExceedance(Lower) + Tails.NormalExceedance(Upper)) / 2);

    public static NormalBin[] Between(params double[] edges) =>
        [.. edges.Zip(edges.Skip(1), (lower, upper) => new NormalBin(lower, upper))];

    /// <summary>Evenly spaced edges.</summary>
    public static IEnumerable<double> Steps(double first, double last, double step) =>
        Enumerable.Range(0, (int)Math.Round((last - first) / step) + 1).Select(index => first + index * step);

    public double Draw(Random random) =>
        Math.Clamp(Tails.NormalVariate(Tails.NormalExceedance(Upper) + random.Open() * Probability), Lower, Upper);
}

/// <summary>
/// A box of the climate. Within it, draws follow the climate itself, so that they all have one weight.
/// </summary>
internal readonly record struct ClimateBox(int Sector, double Share, NormalBin Height, NormalBin Period, NormalBin Wind)
{
    public double Probability => Share * Height.Probability * Period.Probability * Wind.Probability;
}
