using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MooringSim.Lanes;

namespace MooringSim.Hydro;

/// <summary>
/// Gives a model's series the waves and gusts of tilted records, from each seed's start. If the series are shorter than
/// the records, a window of each record is cut out. The waves' white noise is cut, so the series keep the right
/// spectrum. The gust itself is cut, since its slowest parts outlast the window.
/// </summary>
internal sealed class RecordCut
{
    /// <summary>Of the window's spare time, the part before the lead-in, where the weather has not risen yet.</summary>
    private const double ShareBefore = 0.15;

    /// <summary>
    /// A cut keeps so many times the frequencies that the score sees. The few and faint components above are drawn
    /// anew.
    /// </summary>
    private const int Reach = 2;

    private readonly Score score;
    private readonly HullTables hull;
    private readonly double period;

    /// <summary>From a window's beginning to the series' time 0, s.</summary>
    private readonly double advance;

    private readonly RecordFactors.Layout layout;
    private readonly ComplexRows noise;
    private readonly ComplexRows gust;
    private readonly int amplitudesRow;
    private readonly int unitFilter;
    private readonly int noiseTwiddles;
    private readonly int gustTwiddles;
    private readonly float[] table;
    private readonly int rowCount;

    /// <param name="lead">The model's transient, s.</param>
    public RecordCut(Score score, HullTables hull, double lead, double duration)
    {
        this.score = score;
        this.hull = hull;
        period = hull.Waves!.Period;
        advance = lead + ShareBefore * (period - lead - duration);
        if (period > Grid.Period)
        {
            throw new InvalidOperationException("The series are longer than the records that they are to hold.");
        }

        var builder = new TableBuilder();
        int waves = Math.Max(hull.Waves.Components, IsCut ? Reach * Grid.Waves + hull.Waves.Components : 0);
        int gusts = Math.Max(GustComponents, IsCut ? Reach * Grid.Slow + GustComponents : 0);
        layout = new RecordFactors.Layout(builder, Grid, waves, gusts);
        noise = ComplexRows.Reserve(builder, Reach * Grid.Waves);
        gust = ComplexRows.Reserve(builder, 2 * Reach * Grid.Slow);
        amplitudesRow = builder.ReserveRows(Reach * Grid.Slow);
        noiseTwiddles = FourierStage.AddTwiddles(builder, noise.Count);
        gustTwiddles = FourierStage.AddTwiddles(builder, gust.Count);
        unitFilter = builder.Reserve(2 * noise.Count);
        builder.Set(unitFilter, Enumerable.Range(0, 2 * noise.Count).Select(part => part % 2 == 0 ? 1.0 : 0));
        table = builder.ToArray();
        rowCount = builder.RowCount;
    }

    private ScoreGrid Grid => score.Grid;

    private bool IsCut => period < Grid.Period;

    private int GustComponents => hull.Gusts?.Components ?? 0;

    public GivenFactors[] FactorsOf(IReadOnlyList<SeedSea> records)
    {
        using var factors = new RecordFactors(layout, table, rowCount);
        List<GivenFactors> given = [];
        foreach (SeedSea[] lanes in records.Chunk(factors.Batch.Width))
        {
            factors.Draw(lanes);
            if (IsCut)
            {
                Synthesise(factors.Batch, lanes);
            }

            given.AddRange(
                lanes.Select((record, lane) => IsCut ? Cut(factors, lane, record) : Whole(factors, lane, record))
            );
        }

        return [.. given];
    }

    private static Complex[] Advanced(Complex[] factors, double shareOfPeriod) =>
        [
            .. factors.Select(
                (factor, index) => factor * Complex.FromPolarCoordinates(1, Math.Tau * index * shareOfPeriod)
            ),
        ];

    private GivenFactors Whole(RecordFactors factors, int lane, SeedSea record) =>
        new(
            Advanced(factors.Read(layout.Waves, lane), record.Start / period),
            Advanced(factors.Read(layout.Gusts, lane), record.Start / period),
            SteadyGust: 0
        );

    /// <summary>Makes the waves' white noise and the gust of each whole record.</summary>
    private void Synthesise(IHostBatch batch, SeedSea[] lanes)
    {
        void Transform(ComplexRows factors, ComplexRows series, int twiddles)
        {
            series.Clear(batch);
            batch.Launch(new AddResponse(factors, 1, unitFilter, series.FirstRow, series.LengthBits), factors.Count);
            FourierStage.Transform(batch, series.FirstRow, twiddles, series.LengthBits);
        }

        Transform(layout.Waves.Part(0, noise.Count), noise, noiseTwiddles);
        if (hull.Gusts is null)
        {
            return;
        }

        ComplexRows gusts = layout.Gusts.Part(0, gust.Count / 2);
        foreach ((int lane, SeedSea record) in lanes.Index())
        {
            batch.WriteLane(amplitudesRow, lane, RecordGusts(record.Sea.Wind!, gusts.Count));
        }

        batch.Launch(new ScaleFactors(gusts, amplitudesRow), gusts.Count);
        Transform(gusts, gust, gustTwiddles);
    }

    /// <summary>The spectrum is smooth, so above its first few components it is interpolated.</summary>
    private float[] RecordGusts(Wind wind, int count)
    {
        const int Stride = 8;
        const int Exact = 4 * Stride;
        var amplitudes = new float[count + 1];
        for (int index = 0; index <= count; index += index < Exact ? 1 : Stride)
        {
            amplitudes[index] = (float)GustAmplitude(wind, index, Grid.Period);
        }

        for (int index = Exact; index < count; index++)
        {
            int below = index - index % Stride;
            amplitudes[index] =
                amplitudes[below] + (amplitudes[below + Stride] - amplitudes[below]) * (index - below) / Stride;
        }

        return amplitudes[..count];
    }

    private double GustAmplitude(Wind wind, int component, double length) =>
        component / length < Wind.SlowestGust
            ? 0
            : Math.Sqrt(2 * wind.Density(component / length, score.Filters.GustHeight!.Value) / length);

    private GivenFactors Cut(RecordFactors factors, int lane, SeedSea record)
    {
        double scale = Math.Sqrt(period / Grid.Period * noise.Count * noise.Count);
        Complex[] white = Window(factors, lane, noise, record.Start, value => value / scale);
        Complex[] waves = Completed(white, factors.Read(layout.Waves.Part(noise.Count, hull.Waves!.Components), lane));
        if (hull.Gusts is null)
        {
            return new GivenFactors(waves, [], SteadyGust: 0);
        }

        double samples = period / Grid.Period * gust.Count;
        Complex[] speeds = Window(factors, lane, gust, record.Start, value => value.Real / samples);
        Complex Factor(Complex half, int component) =>
            GustAmplitude(record.Sea.Wind!, component, period) is > 0 and double size ? 2 * half / size : 0;
        Complex[] gusts = Completed(
            [.. speeds.Take(speeds.Length / 2).Select(Factor)],
            factors.Read(layout.Gusts.Part(gust.Count / 2, GustComponents), lane)
        );
        return new GivenFactors(waves, gusts, speeds[0].Real);
    }

    private static Complex[] Completed(Complex[] cut, Complex[] fresh) => [.. cut, .. fresh.Skip(cut.Length)];

    /// <summary>The transform of the window round a start, with its phases counted from that start.</summary>
    private Complex[] Window(
        RecordFactors factors,
        int lane,
        ComplexRows series,
        double start,
        Func<Complex, Complex> sample
    )
    {
        double step = Grid.Period / series.Count;
        int length = (int)(period / step);
        int first = (int)Math.Floor((start - advance) / step);
        int wrapped = first & (series.Count - 1);
        int beforeEnd = Math.Min(length, series.Count - wrapped);
        Complex[] window =
        [
            .. factors.Read(series.Part(wrapped, beforeEnd), lane).Select(sample),
            .. factors.Read(series.Part(0, length - beforeEnd), lane).Select(sample),
        ];
        Fourier.Forward(window, FourierOptions.Matlab);
        return Advanced(window, (start - first * step) / period);
    }
}
