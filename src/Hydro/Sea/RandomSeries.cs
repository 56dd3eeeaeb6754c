using System.Numerics;
using MooringSim.Lanes;

namespace MooringSim.Hydro;

/// <summary>A storm whose waves or wind would not fit in memory.</summary>
/// <param name="longestPeriod">Of a series that would fit, s.</param>
internal sealed class SeriesTooLongException(double longestPeriod) : Exception
{
    public double LongestPeriod => longestPeriod;
}

/// <summary>A seed's own spectrum over the table's, in one component whose frequency is in Hz.</summary>
internal delegate double SpectrumShare(int component, double frequency);

/// <summary>
/// Gaussian time series that share one set of random Fourier components, synthesised per seed. They are stored as
/// cubic B-spline coefficients, two series to a complex transform.
/// </summary>
internal sealed class RandomSeries
{
    public const int MostSamples = 1 << 21;

    /// <summary>
    /// Complex values for each seed. It keeps a batch near 1 GB, and row numbers exact in single precision.
    /// </summary>
    private const int MostValues = 7 << 20;
    private readonly SeriesLayout layout;
    private readonly DrawComponents draw;
    private readonly double sampleStep;
    private readonly int twiddles;

    private readonly int gainsRow;
    private readonly int givenRow;

    /// <param name="seedRow">As <see cref="RandomSource"/> takes it.</param>
    /// <param name="stream">Keeps the wind's random numbers apart from the waves'.</param>
    /// <param name="period">In s. Component k has frequency k / period.</param>
    /// <param name="amplitudes">For a component, the complex root-mean-square amplitude of each series.</param>
    /// <param name="factors">What multiplies the amplitudes in each seed.</param>
    public RandomSeries(
        TableBuilder table,
        int seedRow,
        int stream,
        double period,
        double highestFrequency,
        int count,
        Func<int, Complex[]> amplitudes,
        SeedFactors factors
    )
    {
        // Four samples to the shortest period keep the spline's false harmonic under 1.3 % there.
        int lengthBits = Math.Max(3, (int)Math.Ceiling(Math.Log2(4 * highestFrequency * period)));
        int pairs = (count + 1) / 2;
        int mostBits = (int)Math.Log2(Math.Min(MostSamples, MostValues / pairs));
        if (lengthBits > mostBits)
        {
            throw new SeriesTooLongException(period / Math.Pow(2, lengthBits - mostBits));
        }

        sampleStep = period / (1 << lengthBits);
        Components = (int)(highestFrequency * period) + 1;
        Period = period;
        gainsRow = factors >= SeedFactors.OwnSpectrum ? table.ReserveRows(Components) : 0;
        givenRow = factors == SeedFactors.Given ? table.ReserveRows(2 * Components) : 0;
        int entries = table.Reserve(Components * pairs * 4);
        for (int component = 1; component < Components; component++)
        {
            // Dividing by the spline's own frequency response makes the interpolated series exact in the band.
            double angle = Math.PI * component / (1 << lengthBits);
            double gain = 0.5 / Math.Pow(Math.Sin(angle) / angle, 4);
            table.Set(
                entries + component * pairs * 4,
                amplitudes(component).SelectMany(value => new[] { gain * value.Real, gain * value.Imaginary })
            );
        }

        twiddles = FourierStage.AddTwiddles(table, 1 << lengthBits);
        layout = new SeriesLayout(table.ReserveRows(pairs * SeriesLayout.PairRows(lengthBits)), lengthBits, pairs);
        Source = new RandomSource(
            seedRow,
            factors == SeedFactors.None ? RandomSource.NoStream : stream,
            gainsRow,
            givenRow,
            (float)(RandomSource.Ticks / period)
        );
        draw = new DrawComponents(layout, Source, entries, Components);
    }

    /// <summary>The series of a basis, for the sea's own period if it has one.</summary>
    /// <param name="period">s. A seed's random waves depend on it.</param>
    public static RandomSeries OfWaves(
        TableBuilder table,
        int seedRow,
        WaveBasis basis,
        double period,
        SeedFactors factors = SeedFactors.Random
    )
    {
        WaveSpectrum spectrum = basis.Band.Spectrum;
        period = spectrum.SeriesPeriod(period);
        return new RandomSeries(
            table,
            seedRow,
            RandomSource.WaveStream,
            period,
            spectrum.HighestFrequency,
            basis.Count,
            index => basis.Amplitudes(index, period),
            spectrum.IsRandom ? factors : SeedFactors.None
        );
    }

    /// <summary>
    /// A power of two, so that a seed keeps its sea when a change of depth or heading changes the transient.
    /// </summary>
    public static double PeriodFor(double duration) => Math.Pow(2, Math.Ceiling(Math.Log2(duration)));

    /// <summary>The rows that a sample of all the series fills.</summary>
    public int SampleRows => 2 * layout.Pairs;

    public RandomSource Source { get; }

    public int Components { get; }

    /// <summary>s.</summary>
    public double Period { get; }

    public int Butterflies => 1 << (layout.LengthBits - 1);

    /// <summary>Comes before the synthesis of a series that takes given factors.</summary>
    /// <param name="factors">For each lane, those of all the components.</param>
    public void Give(IBatch batch, IReadOnlyList<Complex[]> factors)
    {
        var rows = new float[2 * Components * batch.Width];
        foreach ((int lane, Complex[] own) in factors.Index())
        {
            for (int component = 0; component < Components; component++)
            {
                rows[2 * component * batch.Width + lane] = (float)own[component].Real;
                rows[(2 * component + 1) * batch.Width + lane] = (float)own[component].Imaginary;
            }
        }

        batch.Write(givenRow, rows);
    }

    /// <param name="shares">For each seed. Read only if seeds have spectra of their own.</param>
    public void Synthesise(IBatch batch, IEnumerable<SpectrumShare> shares)
    {
        if (gainsRow > 0)
        {
            SpectrumShare[] own = [.. shares];
            IEnumerable<float> Gains(int component) =>
                own.Select(share => (float)Math.Sqrt(share(component, component / Period)));
            batch.Write(gainsRow, [.. Enumerable.Range(0, Components).SelectMany(Gains)]);
        }

        batch.Launch(draw, Butterflies);
        for (int pair = 0; pair < layout.Pairs; pair++)
        {
            FourierStage.Transform(
                batch,
                layout.FirstRow + pair * SeriesLayout.PairRows(layout.LengthBits),
                twiddles,
                layout.LengthBits
            );
        }
    }

    /// <summary>The series at a time in s, which may be negative.</summary>
    public SeriesInstant At(double time) => SeriesInstant.At(layout, time / sampleStep);

    /// <param name="step">s.</param>
    public SeriesClock Clock(double step) => new(layout, step / sampleStep);
}

/// <summary>What multiplies the amplitudes of a series in each seed.</summary>
internal enum SeedFactors
{
    /// <summary>Nothing, as in a regular wave or a record.</summary>
    None,
    Random,

    /// <summary>Random numbers, scaled to the seed's own spectrum.</summary>
    OwnSpectrum,

    /// <summary>The caller's numbers, scaled likewise.</summary>
    Given,
}
