using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.Intrinsics;

namespace MooringSim.Hydro;

/// <summary>
/// Something linear in the waves, per wave amplitude, by the indices of a direction and a band's frequency.
/// </summary>
internal delegate Complex WaveTransfer(int direction, int frequency);

/// <param name="Tolerance">The standard deviation of the error that it may have.</param>
internal sealed record WaveSignal(WaveTransfer Transfer, double Tolerance);

/// <summary>
/// The few series that are synthesised, of which every signal is a weighted sum. They are uncorrelated and have unit
/// variance. A signal that they miss by too much gives a new one, the worst first (Gram–Schmidt with pivoting).
/// </summary>
internal sealed class WaveBasis
{
    /// <summary>A sea of several directions is sampled at so many of them for each frequency.</summary>
    private const int DirectionsSampled = 4;

    private readonly WaveBand band;
    private readonly Sample[] samples;

    /// <summary>Each series at the samples, as a unit vector.</summary>
    private readonly List<double[]> vectors = [];

    /// <summary>By series, direction and frequency.</summary>
    private readonly List<Complex[][]> transfers = [];

    public WaveBasis(WaveBand band)
    {
        this.band = band;
        int repeats = band.Spectrum.Directions.Count == 1 ? 1 : DirectionsSampled;
        Sample At(int index)
        {
            int frequency = index / repeats;
            int direction = band.Spectrum.DirectionOf(index, band.Frequencies[frequency] / Math.Tau);
            return new Sample(direction, frequency, Math.Sqrt(band.SquareAmplitudes[frequency] / (2 * repeats)));
        }

        samples = [.. Enumerable.Range(0, repeats * band.Frequencies.Length).Select(At)];
    }

    public WaveBand Band => band;

    public int Count => vectors.Count;

    public double Deviation(WaveTransfer transfer) => Norm(Sampled(transfer));

    private static double Norm(double[] values) => Math.Sqrt(Dot(values, values));

    /// <summary>
    /// Sums in one order on every processor. The library's order follows the vector width, and so would a seed's bits.
    /// </summary>
    private static double Dot(double[] first, double[] second)
    {
        int width = Vector256<double>.Count;
        int whole = first.Length / width * width;
        Vector256<double> sums = Vector256<double>.Zero;
        for (int index = 0; index < whole; index += width)
        {
            sums += Vector256.Create(first, index) * Vector256.Create(second, index);
        }

        double sum = sums[0] + sums[1] + sums[2] + sums[3];
        for (int index = whole; index < first.Length; index++)
        {
            sum += first[index] * second[index];
        }

        return sum;
    }

    /// <returns>For each signal, its weight on every series so far.</returns>
    public double[][] Express(IReadOnlyList<WaveSignal> signals)
    {
        Fit[] fits = [.. signals.InParallel().Select(signal => new Fit(signal, Sampled(signal.Transfer)))];
        while (true)
        {
            Parallel.ForEach(fits, Threads.Options, fit => fit.CatchUp(vectors));
            if (
                fits.Where(fit => fit.Error > fit.Signal.Tolerance).MaxBy(fit => fit.Error / fit.Signal.Tolerance)
                is not { } worst
            )
            {
                return [.. fits.Select(fit => fit.Weights.ToArray())];
            }

            Add(worst);
        }
    }

    /// <summary>The root-mean-square amplitudes of the series at frequency index / period.</summary>
    public Complex[] Amplitudes(int index, double period)
    {
        BandPlace place = band.Locate(index, period);
        return
        [
            .. transfers.Select(series =>
                place.Between(series[place.Direction][place.Below], series[place.Direction][place.Below + 1])
            ),
        ];
    }

    private double[] Sampled(WaveTransfer transfer)
    {
        var parts = new double[2 * samples.Length];
        for (int index = 0; index < samples.Length; index++)
        {
            Sample sample = samples[index];
            Complex value = sample.Weight * transfer(sample.Direction, sample.Frequency);
            parts[2 * index] = value.Real;
            parts[2 * index + 1] = value.Imaginary;
        }

        return parts;
    }

    private void Add(Fit fit)
    {
        Complex[] Left(int direction)
        {
            var values = new Complex[band.Frequencies.Length];
            for (int frequency = 0; frequency < values.Length; frequency++)
            {
                Complex value = fit.Signal.Transfer(direction, frequency);
                for (int series = 0; series < Count; series++)
                {
                    value -= fit.Weights[series] * transfers[series][direction][frequency];
                }

                values[frequency] = value / fit.Error;
            }

            return values;
        }

        transfers.Add([.. Enumerable.Range(0, band.Spectrum.Directions.Count).Select(Left)]);
        vectors.Add(Array.ConvertAll(fit.Left, part => part / fit.Error));
    }

    private readonly record struct Sample(int Direction, int Frequency, double Weight);

    /// <param name="Left">What the series so far leave of the signal, at the samples.</param>
    private sealed record Fit(WaveSignal Signal, double[] Left)
    {
        public List<double> Weights { get; } = [];

        public double Error { get; private set; }

        public void CatchUp(List<double[]> vectors)
        {
            foreach (double[] vector in vectors.Skip(Weights.Count))
            {
                double weight = Dot(Left, vector);
                TensorPrimitives.MultiplyAdd<double>(vector, -weight, Left, Left);
                Weights.Add(weight);
            }

            Error = Norm(Left);
        }
    }
}
