using System.Collections.Concurrent;
using System.Numerics;
using System.Numerics.Tensors;

namespace MooringSim.Hydro;

/// <summary>A regular wave, in rad/s, rad and m².</summary>
internal readonly record struct WavePoint(double Frequency, double Direction, double SquareAmplitude);

/// <summary>All the waves of a sea, in the band that is simulated. Frequencies are in Hz.</summary>
internal sealed class WaveSpectrum
{
    private readonly WaveSystem[] systems;
    private readonly List<double> directions;

    /// <summary>Present if the waves are the same in every seed.</summary>
    private readonly Waves? given;

    /// <summary>
    /// Whether the wind sea and the swell each take half the components, whatever their energy. Seeds with weather of
    /// their own can then scale each of the two alone.
    /// </summary>
    private readonly bool splitsEvenly;

    /// <summary>The mean shape of some spectra that travel the same way. Its wind sea has a variance of 1 m².</summary>
    public WaveSpectrum(IReadOnlyList<Waves> several)
        : this(MeanShapes(several))
    {
        const int MostStretch = 4;
        splitsEvenly = directions.Count > 1;
        double narrowest = several.Min(waves => WaveSystem.Of(waves).Highest);
        Stretch = Math.Min(MostStretch, (int)Math.Ceiling(HighestFrequency / narrowest - 0.25));
    }

    public WaveSpectrum(Waves waves)
        : this(waves.Swell is null ? [WaveSystem.Of(waves)] : [WaveSystem.Of(waves), WaveSystem.Of(waves.Swell)]) =>
        given = waves.IsRandom ? null : waves;

    private WaveSpectrum(params WaveSystem[] systems)
    {
        this.systems = systems;
        directions = [.. systems.SelectMany(system => system.Directions).Distinct()];
        LowestFrequency = systems.Min(system => system.Lowest);
        HighestFrequency = systems.Max(system => system.Highest);
    }

    public double LowestFrequency { get; }

    public double HighestFrequency { get; }

    /// <summary>
    /// About how many times wider its band is than that of the longest waves that share it. A table needs so many times
    /// the frequencies to serve those as well as their own would.
    /// </summary>
    public int Stretch { get; } = 1;

    /// <summary>Of travel, rad.</summary>
    public IReadOnlyList<double> Directions => directions;

    /// <summary>Regular waves that together stand for the spectrum in a mean.</summary>
    public IReadOnlyList<WavePoint> Quadrature => field ??= [.. Midpoints()];

    public bool IsRandom => given is null;

    /// <summary>The time after which the series repeat, s.</summary>
    /// <param name="least">What a random sea needs so that it never does.</param>
    public double SeriesPeriod(double least) =>
        given switch
        {
            null => least,
            { RecordDuration: { } duration } => 2 * duration,
            _ => given.PeakPeriod,
        };

    /// <summary>m²/Hz.</summary>
    public double Density(double frequency) => systems.Sum(system => system.Density(frequency));

    /// <summary>Of the component at index / period, m. For a random sea it is the root mean square.</summary>
    public Complex Amplitude(int index, double period)
    {
        double density = Density(index / period);
        if (given is null || density == 0)
        {
            return Math.Sqrt(2 * density / period);
        }

        return given.Record is { } record
            ? record.Amplitude(index) * (given.Height / record.Spectrum.Height)
            : given.Height / 2;
    }

    /// <summary>
    /// Which of the <see cref="Directions"/> one of many components takes. The golden-ratio sequence gives every narrow
    /// band of frequencies all of them, each by its share of the energy there.
    /// </summary>
    public int DirectionOf(int component, double frequency)
    {
        if (splitsEvenly)
        {
            double[] own = systems[SystemOf(component)].Directions;
            return directions.IndexOf(own[(int)(Golden(component) * systems.Length % 1 * own.Length)]);
        }

        double place = Golden(component) * Density(frequency);
        foreach (WaveSystem system in systems)
        {
            double own = system.Density(frequency);
            if (place < own)
            {
                return directions.IndexOf(system.Directions[(int)(place / own * system.Directions.Length)]);
            }

            place -= own;
        }

        return 0;
    }

    /// <summary>The density in m²/Hz that one of this mean shape's components carries in one of its seas.</summary>
    /// <param name="densities">Of the sea's wind sea, and of any swell.</param>
    public double Carried(int component, ReadOnlySpan<double> densities) =>
        splitsEvenly ? densities.Length * densities[SystemOf(component)] : TensorPrimitives.Sum(densities);

    /// <inheritdoc cref="Carried(int, ReadOnlySpan{double})"/>
    public double Carried(int component, WaveSpectrum sea, double frequency) =>
        Carried(component, Array.ConvertAll(sea.systems, system => system.Density(frequency)));

    /// <summary>The share of the energy at a frequency that travels in a direction.</summary>
    public double Share(double direction, double frequency)
    {
        double own = systems
            .Where(system => system.Directions.Contains(direction))
            .Sum(system => system.Density(frequency) / system.Directions.Length);
        return own == 0 ? 0 : own / Density(frequency);
    }

    /// <summary>
    /// The mean over the spectrum of something per wave amplitude squared, given angular frequency and direction.
    /// </summary>
    public double[] MeanPerAmplitudeSquared(Func<double, double, double[]> quantity)
    {
        double[]? sum = null;
        foreach (WavePoint point in Quadrature)
        {
            double[] values = quantity(point.Frequency, point.Direction);
            sum ??= new double[values.Length];
            TensorPrimitives.MultiplyAdd<double>(values, point.SquareAmplitude, sum, sum);
        }

        return sum!;
    }

    private IEnumerable<WavePoint> Midpoints()
    {
        const int Points = 200;
        foreach (WaveSystem system in systems)
        {
            double step = (system.Highest - system.Lowest) / Points;
            for (int index = 0; index < Points; index++)
            {
                double frequency = system.Lowest + (index + 0.5) * step;
                double weight = 2 * system.Density(frequency) * step / system.Directions.Length;
                foreach (double direction in system.Directions)
                {
                    yield return new WavePoint(Math.Tau * frequency, direction, weight);
                }
            }
        }
    }

    private static double Golden(int component) => component * 0.6180339887498949 % 1;

    private int SystemOf(int component) => (int)(Golden(component) * systems.Length);

    private static WaveSystem[] MeanShapes(IReadOnlyList<Waves> several)
    {
        WaveSystem windSea = MeanShape(several, waves => waves);
        return several[0].Swell is null ? [windSea] : [windSea, MeanShape(several, waves => waves.Swell!)];
    }

    private static WaveSystem MeanShape(IReadOnlyList<Waves> several, Func<Waves, Waves> partOf)
    {
        WaveSystem[] parts = [.. several.Select(partOf).Select(WaveSystem.Of)];
        double Mean(double frequency) =>
            parts.Zip(several, (part, waves) => 16 * part.Density(frequency) / (waves.Height * waves.Height)).Average();

        // Every seed asks for the same thousands of frequencies.
        var known = new ConcurrentDictionary<double, double>();
        Func<double, double> mean = Mean;
        return new WaveSystem(
            parts.Min(part => part.Lowest),
            parts.Max(part => part.Highest),
            frequency => known.GetOrAdd(frequency, mean),
            parts[0].Directions
        );
    }
}
