using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Hydro;

/// <summary>Where a <see cref="RandomSeries"/> lies in per-seed memory.</summary>
internal readonly struct SeriesLayout(int firstRow, int lengthBits, int pairs)
{
    public readonly int FirstRow = firstRow;
    public readonly int LengthBits = lengthBits;
    public readonly int Pairs = pairs;

    /// <summary>Padded, because a power of two would put the same instant of every pair in one cache set.</summary>
    [MethodImpl(Compile.Inline)]
    public static int PairRows(int lengthBits) => (2 << lengthBits) + 10;

    /// <summary>Of a series' first sample. The others follow in every second row.</summary>
    [MethodImpl(Compile.Inline)]
    public int RowOf(int series) => FirstRow + (series >> 1) * PairRows(LengthBits) + (series & 1);
}

/// <summary>Finds the moments of a series at whole steps. It counts in fixed point, so every device agrees.</summary>
internal readonly struct SeriesClock
{
    private const double One = 1L << 32;
    private readonly SeriesLayout layout;
    private readonly int wholeSamples;
    private readonly uint partSample;

    public SeriesClock(SeriesLayout layout, double samplesPerStep)
    {
        long rate = (long)Math.Round(samplesPerStep * One);
        this.layout = layout;
        wholeSamples = (int)(rate >> 32);
        partSample = (uint)rate;
    }

    /// <param name="steps">From time 0; may be negative.</param>
    [MethodImpl(Compile.Inline)]
    public SeriesInstant At(int steps)
    {
        const int FractionBits = 24;
        long part = steps * (long)partSample;
        int fraction = (int)(part >> (32 - FractionBits)) & ((1 << FractionBits) - 1);
        return new SeriesInstant(
            layout,
            steps * wholeSamples + (int)(part >> 32),
            fraction * (1f / (1 << FractionBits))
        );
    }
}

/// <summary>One moment of a <see cref="RandomSeries"/>. The default has no series.</summary>
internal readonly struct SeriesInstant(SeriesLayout layout, int sample, float fraction)
{
    /// <param name="place">In samples from time 0.</param>
    public static SeriesInstant At(SeriesLayout layout, double place) =>
        new(layout, (int)Math.Floor(place), (float)(place - Math.Floor(place)));

    /// <summary>Writes the value of each series, times a scale, into consecutive rows.</summary>
    [MethodImpl(Compile.Hot)]
    public void Sample<T, TRows, TValues>(TRows rows, TValues values, float scale, Turns turns)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TValues : struct, IRows<T, TValues>
    {
        float rest = 1 - fraction;
        T first = scale * rest * rest * rest / 6;
        T second = scale * (2f / 3 - fraction * fraction * (1 - fraction / 2));
        T third = scale * (2f / 3 - rest * rest * (1 - rest / 2));
        T fourth = scale * fraction * fraction * fraction / 6;
        int mask = (1 << layout.LengthBits) - 1;
        for (int index = turns.First; index < 2 * layout.Pairs; index += turns.Stride)
        {
            TRows series = rows.Skip(layout.RowOf(index));
            values[index] =
                T.MultiplyAdd(series[2 * ((sample - 1) & mask)], first, series[2 * (sample & mask)] * second)
                + T.MultiplyAdd(series[2 * ((sample + 1) & mask)], third, series[2 * ((sample + 2) & mask)] * fourth);
        }
    }
}

/// <summary>
/// Draws one Fourier component per item, with a Rayleigh amplitude and a uniform phase, and writes it and its mirror
/// image.
/// </summary>
internal readonly struct DrawComponents(SeriesLayout layout, RandomSource source, int amplitudes, int components)
    : IKernel
{
    [MethodImpl(Compile.Hot)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        // Component 0 has no amplitude and no mirror image, so its item clears the Nyquist frequency instead.
        int mirror = item == 0 ? 1 << (layout.LengthBits - 1) : (1 << layout.LengthBits) - item;
        TRows forward = rows.Skip(layout.FirstRow + 2 * FourierStage.ReverseBits(item, layout.LengthBits));
        TRows backward = rows.Skip(layout.FirstRow + 2 * FourierStage.ReverseBits(mirror, layout.LengthBits));
        int component = item < components ? item : 0;
        source.Draw<T, TRows>(rows, forward, component);
        T real = forward[0];
        T imaginary = forward[1];
        for (int pair = 0; pair < layout.Pairs; pair++)
        {
            TTable amplitude = table.Skip(amplitudes + 4 * (component * layout.Pairs + pair));
            T firstReal = real * amplitude[0] - imaginary * amplitude[1];
            T firstImaginary = real * amplitude[1] + imaginary * amplitude[0];
            T secondReal = real * amplitude[2] - imaginary * amplitude[3];
            T secondImaginary = real * amplitude[3] + imaginary * amplitude[2];
            int row = pair * SeriesLayout.PairRows(layout.LengthBits);
            forward[row] = firstReal - secondImaginary;
            forward[row + 1] = firstImaginary + secondReal;
            backward[row] = firstReal + secondImaginary;
            backward[row + 1] = secondReal - firstImaginary;
        }
    }
}

/// <summary>The random factors of one stream of Fourier components.</summary>
/// <param name="seedRow">The first of the <see cref="Rows"/> that say which sea each lane has.</param>
/// <param name="gainsRow">The first of the rows that scale each seed to its own spectrum, or 0.</param>
/// <param name="givenRow">The first of the rows of complex factors that replace the random ones, or 0.</param>
internal readonly struct RandomSource(int seedRow, int stream, int gainsRow, int givenRow, float ticksPerSecond)
{
    /// <summary>
    /// The low and the high 16 bits of the seed, and the time in its sea at which the series start, s.
    /// </summary>
    public const int Rows = 3;

    /// <summary>Into so many the period is divided, to move a start by whole numbers.</summary>
    public const int Ticks = 1 << 16;

    /// <summary>Makes every factor 1.</summary>
    public const int NoStream = 0;
    public const int WaveStream = NoStream + 1;
    public const int WindStream = WaveStream + 1;

    /// <param name="starts">s. By default every series starts at 0.</param>
    public static float[] SeedRows(int[] seeds, double[]? starts = null) =>
        [
            .. seeds.Select(seed => (float)(seed & 0xFFFF)),
            .. seeds.Select(seed => (float)(seed >> 16)),
            .. seeds.Select((_, lane) => (float)(starts?[lane] ?? 0)),
        ];

    /// <summary>A complex normal number of unit mean square (Box–Muller), times the seed's gain.</summary>
    [MethodImpl(Compile.Hot)]
    public void Draw<T, TRows>(TRows rows, TRows result, int component)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
    {
        if (givenRow > 0)
        {
            T gain = gainsRow > 0 ? rows[gainsRow + component] : 1f;
            result[0] = gain * rows[givenRow + 2 * component];
            result[1] = gain * rows[givenRow + 2 * component + 1];
            return;
        }

        TRows seeds = rows.Skip(seedRow);
        for (int lane = 0; lane < T.Count; lane++)
        {
            int seed = (int)seeds.GetLane(0, lane) | ((int)seeds.GetLane(1, lane) << 16);
            Philox bits = Philox.Block((uint)seed, (uint)stream, (uint)component);
            result.SetLane(0, lane, Philox.Uniform(bits.First));

            // A later start turns each component by its frequency times the delay.
            int delay = (int)(seeds.GetLane(2, lane) * ticksPerSecond);
            float turns = ((component * delay) & (Ticks - 1)) * (1f / Ticks);
            result.SetLane(1, lane, stream == NoStream ? turns : turns + Philox.Uniform(bits.Second));
        }

        T radius = stream == NoStream ? 1f : T.Sqrt(LaneMath<T>.NegativeLogarithm(result[0]));
        if (gainsRow > 0 && stream != NoStream)
        {
            radius *= rows[gainsRow + component];
        }

        T phase = result[1];
        result[0] = radius * LaneMath<T>.CosineOfTurns(phase);
        result[1] = radius * LaneMath<T>.SineOfTurns(phase);
    }
}
