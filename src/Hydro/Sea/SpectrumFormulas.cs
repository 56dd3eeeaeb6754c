namespace MooringSim.Hydro;

/// <summary>The spectra of irregular waves as they are published, neither cut nor scaled.</summary>
internal static class SpectrumFormulas
{
    /// <summary>m²/Hz by frequency in Hz.</summary>
    public static Func<double, double> Of(Waves waves) =>
        waves switch
        {
            { Table: { } table } => frequency => table.At(frequency * waves.PeakPeriod / table.PeakPeriod),
            { Shape: SpectrumShape.Jonswap } => Jonswap(waves),
            _ => Torsethaugen(waves.Height, waves.PeakPeriod),
        };

    private static Func<double, double> Jonswap(Waves waves)
    {
        double steepness = waves.PeakPeriod / Math.Sqrt(waves.Height);
        double usual = steepness switch
        {
            <= 3.6 => 5,
            >= 5 => 1,
            _ => Math.Exp(5.75 - 1.15 * steepness),
        };
        double peakedness = waves.Peakedness ?? usual;
        double scale = (1 - 0.287 * Math.Log(peakedness)) * 5 / 16 * waves.Height * waves.Height * waves.PeakPeriod;
        return frequency =>
        {
            double ratio = frequency * waves.PeakPeriod;
            return scale
                * Math.Pow(ratio, -5)
                * Math.Exp(-1.25 * Math.Pow(ratio, -4))
                * PeakEnhancement(peakedness, ratio);
        };
    }

    /// <summary>The simplified two-peak spectrum of Torsethaugen and Haver (2004).</summary>
    private static Func<double, double> Torsethaugen(double height, double period)
    {
        static double Peakedness(double height, double period) =>
            35 * Math.Pow(2 * Math.PI * height / (Water.StandardGravity * period * period), 6.0 / 7);
        static double Peak(double height, double period, double frequency)
        {
            double tail = Math.Pow(frequency * period, -4);
            return height * height * period / 16 * 3.26 * tail * Math.Exp(-tail);
        }

        double developedPeriod = 6.6 * Math.Cbrt(height);
        bool isWindSea = period <= developedPeriod;
        double distance = Math.Clamp(
            isWindSea
                ? (developedPeriod - period) / (developedPeriod - 2 * Math.Sqrt(height))
                : (period - developedPeriod) / (25 - developedPeriod),
            0,
            1
        );
        double share = isWindSea
            ? 0.7 + 0.3 * Math.Exp(-Math.Pow(distance / 0.5, 2))
            : 0.6 + 0.4 * Math.Exp(-Math.Pow(distance / 0.3, 2));
        double secondHeight = height * Math.Sqrt(Math.Max(0, 1 - share * share));
        double secondPeriod = isWindSea ? developedPeriod + 2 : 6.6 * Math.Cbrt(secondHeight);
        double peakedness = Math.Max(
            1,
            isWindSea ? Peakedness(share * height, period) : Peakedness(height, developedPeriod) * (1 + 6 * distance)
        );
        double normalising = (1 + 1.1 * Math.Pow(Math.Log(peakedness), 1.19)) / peakedness;
        return frequency =>
            Peak(share * height, period, frequency) * normalising * PeakEnhancement(peakedness, frequency * period)
            + (secondHeight > 0 ? Peak(secondHeight, secondPeriod, frequency) : 0);
    }

    /// <summary>From twice the peak's frequency up, it is 1 to the last bit.</summary>
    private static double PeakEnhancement(double peakedness, double ratio) =>
        ratio > 2 ? 1 : Math.Pow(peakedness, Math.Exp(-0.5 * Math.Pow((ratio - 1) / (ratio < 1 ? 0.07 : 0.09), 2)));
}
