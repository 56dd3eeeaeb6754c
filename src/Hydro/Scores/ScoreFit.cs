using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.LinearAlgebra;
using MooringSim.Lanes;

namespace MooringSim.Hydro;

/// <summary>A simulated storm, with a tension in kN at each of a score's steps.</summary>
internal sealed record TracedStorm(SeedSea Record, float[] Tension);

/// <summary>
/// Fits a score's filters to the tension of some storms, by least squares at each frequency. The spectra are Welch's,
/// from Hann segments that overlap by half, after each storm's mean is taken off.
/// </summary>
internal sealed class ScoreFit
{
    /// <summary>Of each input's peak power. It silences a filter where its input has next to none.</summary>
    private const double Ridge = 1e-4;

    /// <summary>The tension follows the inputs among the signals.</summary>
    private const int Tension = ScoreInput.Count;

    private readonly ScoreGrid grid;
    private readonly ScoreSea sea;
    private readonly double[][] bands;

    private ScoreFit(ScoreGrid grid, ScoreSea sea)
    {
        this.grid = grid;
        this.sea = sea;
        double[] Band(int band) =>
            [.. Enumerable.Range(0, grid.Waves).Select(index => grid.BandWeight(band, index / grid.Period))];
        bands = [.. Enumerable.Range(0, ScoreGrid.Bands).Select(Band)];
    }

    /// <param name="gustHeight">m. Null if the floater feels no gusts.</param>
    public static ScoreFilters Of(ScoreGrid grid, IReadOnlyList<TracedStorm> storms, double? gustHeight)
    {
        var fit = new ScoreFit(grid, new ScoreSea(grid, storms[0].Record.Sea, gustHeight));
        Complex[][,] sums = Threads.Map(storms, fit.CrossSpectra).Aggregate(Added);
        double Power(int input) => sums.Max(sum => sum[input, input].Real);
        double[] peaks = [.. Enumerable.Range(0, ScoreInput.Count).Select(Power)];
        Complex[][] byFrequency = [.. sums.Select(sum => Solve(sum, peaks))];

        // In single precision, as results keep them.
        Complex[] Response(int input) =>
            Array.ConvertAll(byFrequency, all => new Complex((float)all[input].Real, (float)all[input].Imaginary));
        return new ScoreFilters(grid, [.. Enumerable.Range(0, ScoreInput.Count).Select(Response)], gustHeight);
    }

    private static Complex[][,] Added(Complex[][,] total, Complex[][,] more)
    {
        foreach ((Complex[,] sum, Complex[,] part) in total.Zip(more))
        {
            for (int row = 0; row < ScoreInput.Count; row++)
            {
                for (int column = 0; column <= Tension; column++)
                {
                    sum[row, column] += part[row, column];
                }
            }
        }

        return total;
    }

    private static Complex[] Solve(Complex[,] sums, double[] peaks)
    {
        double[] scales = Array.ConvertAll(peaks, peak => peak > 0 ? 1 / Math.Sqrt(peak) : 0);
        var normal = Matrix<Complex>.Build.Dense(ScoreInput.Count, ScoreInput.Count, (row, column) =>
            sums[row, column] * scales[row] * scales[column] + (row == column ? Ridge : 0)
        );
        var loads = MathNet.Numerics.LinearAlgebra.Vector<Complex>.Build.Dense(ScoreInput.Count, row =>
            sums[row, Tension] * scales[row]
        );
        return [.. normal.Solve(loads).Select((response, input) => response * scales[input])];
    }

    private static Complex[] Series(IEnumerable<Complex> amplitudes, int samples)
    {
        var series = new Complex[samples];
        amplitudes.ToArray().CopyTo(series, 0);
        Fourier.Inverse(series, FourierOptions.NoScaling);
        return series;
    }

    /// <summary>By frequency, the sums over one storm's segments of conj(input) times each signal.</summary>
    private Complex[][,] CrossSpectra(TracedStorm storm)
    {
        Complex[][][] spectra = [.. Signals(storm).Select(signal => Segments(signal, storm.Tension.Length))];
        Complex[,] At(int frequency)
        {
            int inputs = frequency < grid.FilterSlow ? ScoreInput.Count : ScoreInput.Gust;
            int[] signals = [.. Enumerable.Range(0, inputs), Tension];
            var sums = new Complex[ScoreInput.Count, Tension + 1];
            for (int input = 0; input < inputs; input++)
            {
                foreach (int signal in signals)
                {
                    for (int segment = 0; segment < spectra[0].Length; segment++)
                    {
                        sums[input, signal] +=
                            Complex.Conjugate(spectra[input][segment][frequency]) * spectra[signal][segment][frequency];
                    }
                }
            }

            return sums;
        }

        return [.. Enumerable.Range(0, grid.FilterWaves).Select(At)];
    }

    /// <summary>The inputs and then the tension.</summary>
    private IEnumerable<Signal> Signals(TracedStorm storm)
    {
        var table = new TableBuilder();
        var layout = new RecordFactors.Layout(table, grid);
        using var factors = new RecordFactors(layout, table.ToArray(), table.RowCount);
        factors.Draw([storm.Record]);
        Complex[] Amplitudes(ComplexRows rows, float[] sizes) =>
            [.. factors.Read(rows, lane: 0).Zip(sizes, (factor, size) => factor * size)];
        Complex[] waves = Amplitudes(layout.SeenWaves, sea.RecordWaves(TiltSea.Of(storm.Record.Sea)));
        Complex[] gusts = Amplitudes(layout.SeenGusts, sea.RecordGusts(TiltSea.Of(storm.Record.Sea)));

        Signal Linear(IEnumerable<Complex> amplitudes, int stride) =>
            new(Array.ConvertAll(Series(amplitudes, grid.Samples / stride), value => value.Real), stride);
        Signal Envelope(double[] band)
        {
            Complex[] analytic = Series(waves.Zip(band, (amplitude, weight) => amplitude * weight), grid.Waves);
            return new Signal(Array.ConvertAll(analytic, value => value.MagnitudeSquared()), ScoreGrid.Stride);
        }

        return
        [
            Linear(waves.Zip(sea.Angles, (amplitude, angle) => amplitude * Math.Cos(angle)), stride: 2),
            Linear(waves.Zip(sea.Angles, (amplitude, angle) => amplitude * Math.Sin(angle)), stride: 2),
            Linear(gusts, ScoreGrid.Stride),
            .. bands.Select(Envelope),
            new Signal(Array.ConvertAll(storm.Tension, tension => (double)tension), Stride: 1),
        ];
    }

    /// <param name="steps">The storm's length, in the score's steps.</param>
    private Complex[][] Segments(Signal signal, int steps)
    {
        int segmentSteps = (int)(grid.Segment / grid.Step);
        int length = segmentSteps / signal.Stride;
        double mean = signal.Values.Take(steps / signal.Stride).Average();
        double[] window = Window.HannPeriodic(length);
        Complex[] Spectrum(int segment)
        {
            var values = new Complex[length];
            for (int index = 0; index < length; index++)
            {
                values[index] = window[index] * (signal.Values[segment * length / 2 + index] - mean) / length;
            }

            Fourier.Forward(values, FourierOptions.NoScaling);
            return values;
        }

        return [.. Enumerable.Range(0, 2 * steps / segmentSteps - 1).Select(Spectrum)];
    }

    /// <param name="Stride">The score's steps to each of its values.</param>
    private sealed record Signal(double[] Values, int Stride);
}
