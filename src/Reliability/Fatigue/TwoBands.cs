using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace MooringSim.Reliability;

/// <summary>A Gaussian process as a low-frequency and a wave-frequency band, each with its variance and its up-crossing rate in Hz.</summary>
internal sealed record TwoBands(double LowVariance, double LowRate, double WaveVariance, double WaveRate)
{
    /// <summary>The bandwidth of the wave-frequency part that Jiao and Moan's formula is used with.</summary>
    private const double Bandwidth = 0.1;

    public double Variance => LowVariance + WaveVariance;

    public double LowShare => LowVariance / Variance;

    public double Rate => Math.Sqrt(LowShare * LowRate * LowRate + (1 - LowShare) * WaveRate * WaveRate);

    /// <param name="step">s between samples.</param>
    /// <param name="split">Hz between the bands.</param>
    public static TwoBands Of(double[] series, double step, double split)
    {
        // The mirror image joins the ends, whose jump would otherwise pass for high frequencies.
        double mean = series.Average();
        Complex[] spectrum = [.. series.Concat(Enumerable.Reverse(series)).Select(value => new Complex(value - mean, 0))];
        Fourier.Forward(spectrum, FourierOptions.NoScaling);
        (double Variance, double Rate) Band(bool isLow)
        {
            var lines = Enumerable.Range(1, series.Length - 1).Select(bin => (Frequency: bin / (spectrum.Length * step), Power: 2 * Math.Pow(spectrum[bin].Magnitude / spectrum.Length, 2)))
                .Where(line => line.Frequency < split == isLow).ToArray();
            double variance = lines.Sum(line => line.Power);
            return (variance, variance > 0 ? Math.Sqrt(lines.Sum(line => line.Power * line.Frequency * line.Frequency) / variance) : 0);
        }

        var (low, wave) = (Band(true), Band(false));
        return new(low.Variance, low.Rate, wave.Variance, wave.Rate);
    }

    /// <summary>The sum of range to a power per second, as if the two bands were one narrow band. It errs on the safe side.</summary>
    public double Combined(double slope) => Rate * Math.Pow(2 * Math.Sqrt(2 * Variance), slope) * SpecialFunctions.Gamma(1 + slope / 2);

    /// <summary>Jiao and Moan's factor on <see cref="Combined"/>.</summary>
    public double DualFactor(double slope)
    {
        (double low, double wave) = (LowShare, 1 - LowShare);
        double envelopeRate = Math.Sqrt(low * low * LowRate * LowRate + low * wave * Math.Pow(WaveRate * Bandwidth, 2));
        double large = Math.Pow(low, slope / 2 + 1.5) * (Math.Sqrt(low) - Math.Sqrt(wave)) + Math.Sqrt(Math.PI * low * wave) * slope * SpecialFunctions.Gamma((slope + 1) / 2) / SpecialFunctions.Gamma(slope / 2 + 1);
        return (envelopeRate * large + WaveRate * Math.Pow(wave, slope / 2)) / Rate;
    }

    public double Dual(double slope) => Combined(slope) * DualFactor(slope);
}
