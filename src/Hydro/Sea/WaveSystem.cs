using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;

namespace MooringSim.Hydro;

/// <summary>One system of waves, cut to the band that is simulated. Frequencies are in Hz.</summary>
/// <param name="Formula">m²/Hz.</param>
/// <param name="Directions">Of travel, each with the same energy.</param>
internal sealed record WaveSystem(double Lowest, double Highest, Func<double, double> Formula, double[] Directions)
{
    private const double VarianceBelowBand = 1e-6;
    private const double VarianceAboveBand = 2e-3;
    private const int SpreadDirections = 32;

    /// <summary>Of the frequency: half the width of the band that stands for a regular wave.</summary>
    private const double RegularWidth = 1e-3;

    // Of the peak frequency: measured data are cut here. Beyond lie tide, set-down and noise.
    private const double LowestMeasured = 0.25;
    private const double HighestMeasured = 6;

    /// <summary>A seed with weather of its own asks for its system several times.</summary>
    private static readonly ConditionalWeakTable<Waves, WaveSystem> Known = [];

    /// <summary>The share of the variance that lies outside the band.</summary>
    public double ShareLeftOut { get; private init; }

    /// <summary>
    /// It holds exactly Hs²/16, except that a record keeps its own amplitudes. The swell is left out.
    /// </summary>
    public static WaveSystem Of(Waves waves) => Known.GetValue(waves, Cut);

    /// <summary>m²/Hz.</summary>
    public double Density(double frequency) => frequency < Lowest || frequency > Highest ? 0 : Formula(frequency);

    private static WaveSystem Cut(Waves waves)
    {
        double[] directions = waves.Spreading is { } exponent ? Spread(waves.Direction, exponent) : [waves.Direction];
        if (waves.Shape == SpectrumShape.Regular)
        {
            double half = RegularWidth / waves.PeakPeriod;
            double density = waves.Height * waves.Height / 8 / (2 * half);
            return new WaveSystem(1 / waves.PeakPeriod - half, 1 / waves.PeakPeriod + half, _ => density, directions);
        }

        const int Points = 8000;
        double step = 40 / waves.PeakPeriod / Points;
        Func<double, double> formula = SpectrumFormulas.Of(waves);
        var cumulative = new double[Points + 1];
        for (int index = 1; index <= Points; index++)
        {
            cumulative[index] = cumulative[index - 1] + formula((index - 0.5) * step) * step;
        }

        int first = Array.FindLastIndex(cumulative, variance => variance <= VarianceBelowBand * cumulative[^1]);
        int last = Array.FindIndex(cumulative, variance => variance >= (1 - VarianceAboveBand) * cumulative[^1]);
        if (waves.Table is not null)
        {
            first = Math.Max(first, (int)(LowestMeasured / waves.PeakPeriod / step));
            last = Math.Min(last, (int)(HighestMeasured / waves.PeakPeriod / step));
        }

        double kept = cumulative[last] - cumulative[first];
        double scale = waves.Height * waves.Height / 16 / (waves.Record is null ? kept : cumulative[^1]);
        return new WaveSystem(first * step, last * step, frequency => scale * formula(frequency), directions)
        {
            ShareLeftOut = 1 - kept / cumulative[^1],
        };
    }

    /// <summary>With D(θ) ∝ cosⁿ θ, (1 + sin θ)/2 follows a beta distribution.</summary>
    private static double[] Spread(double mean, double exponent)
    {
        double shape = (exponent + 1) / 2;
        double Offset(int bin) => Math.Asin(2 * Beta.InvCDF(shape, shape, (bin + 0.5) / SpreadDirections) - 1);
        return [.. Enumerable.Range(0, SpreadDirections).Select(bin => mean + Offset(bin))];
    }
}
