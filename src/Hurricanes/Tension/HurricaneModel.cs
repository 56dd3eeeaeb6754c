using MooringSim.Reliability;

namespace MooringSim.Hurricanes;

/// <summary>The weather of one short interval, in m, s and m/s. Directions are those travelled towards, in degrees.</summary>
/// <param name="WindOffset">The wind's direction less the waves'.</param>
internal readonly record struct Condition(double Height, double Period, double Wind, double Current, double WaveDirection, double WindOffset, double CurrentOffset);

/// <summary>How much of the directions and lags is kept (Mathisen and Hørte 2014, figure 13).</summary>
internal enum Simplification
{
    None,

    /// <summary>Wind and current follow the waves.</summary>
    Collinear,

    /// <summary>All three run along the line, and peak together.</summary>
    AlongLine,
}

/// <summary>The stochastic hurricane of Mathisen and Hørte (2014).</summary>
/// <param name="Variables">In the order of <see cref="Names"/>.</param>
/// <param name="Rate">Hurricanes a year.</param>
/// <param name="LineDirection">Degrees towards which weather pulls hardest on the line.</param>
internal sealed record HurricaneModel(Nataf Variables, double Rate, double LineDirection)
{
    public const double IntervalSeconds = 900;

    /// <summary>Intervals to each side of the waves' peak: twelve hours.</summary>
    private const int Reach = 48;

    public static IReadOnlyList<string> Names { get; } =
    [
        "peak_height_m", "peak_wind_m_s", "peak_current_m_s", "period_factor", "wave_direction_deg", "wind_offset_deg", "current_offset_deg",
        "wave_duration_h", "wind_duration_h", "current_duration_h", "wind_lead_h", "current_lag_h", "wave_shape", "wind_shape", "current_shape",
        "period_rise_s_h", "period_fall_s_h", "wave_turn_deg_h", "wind_turn_deg_h", "current_turn_deg_h",
    ];

    public Simplification Simplification { get; init; }

    /// <summary>The statistical uncertainty: a factor on the Weibull scales of peak height and wind.</summary>
    public double ScaleFactor { get; init; } = 1;

    /// <summary>Equation 4 within the duration above 80 %. Beyond it the curve would turn negative, so it decays from there with the same slope.</summary>
    public static double Shape(double hours, double duration, double linear)
    {
        // Rounding the peak over a few minutes keeps the limit state smooth in the lags, which FORM needs.
        const double Rounding = 0.1;
        double time = (Math.Sqrt(hours * hours + Rounding * Rounding) - Rounding) / Math.Max(duration, 0.25);
        return time <= 0.5 ? linear * (1 - 0.4 * time) + (1 - linear) * (1 - 0.8 * time * time) : 0.8 * Math.Exp(-Math.Max(0.1, 1 - linear / 2) * (time - 0.5));
    }

    /// <summary>One of the three peaks, at a return period in years (equation 3).</summary>
    public double ReturnValue(int peak, double years) => -MathNet.Numerics.SpecialFunctions.Log1p(-1 / years) / Rate is < 1 and double share ? Variables.Marginals[peak].At(Tails.NormalVariate(share)) : double.NaN;

    /// <summary>The variables at a point of standard normal space.</summary>
    public double[] At(double[] point)
    {
        double[] values = Variables.At(point);
        for (int peak = 0; peak < 2 && ScaleFactor != 1; peak++)
        {
            double threshold = Variables.Marginals[peak].At(-8);
            values[peak] = threshold + ScaleFactor * (values[peak] - threshold);
        }

        return values;
    }

    public IEnumerable<Condition> Intervals(double[] values)
    {
        (double lead, double lag) = Simplification == Simplification.AlongLine ? (0, 0) : (values[10], values[11]);
        for (int interval = -Reach; interval <= Reach; interval++)
        {
            double hours = interval * IntervalSeconds / 3600;
            double turned = values[17] * hours;
            bool isCollinear = Simplification != Simplification.None;
            yield return new Condition(
                values[0] * Shape(hours, values[7], values[12]),
                values[3] * Math.Sqrt(values[0]) + hours * (hours < 0 ? values[15] : -values[16]),
                values[1] * Shape(hours + lead, values[8], values[13]),
                values[2] * Shape(hours - lag, values[9], values[14]),
                Simplification == Simplification.AlongLine ? LineDirection : values[4] + turned,
                isCollinear ? 0 : values[5] + values[18] * (hours + lead) - turned,
                isCollinear ? 0 : values[6] + values[19] * (hours + lead) - turned);
        }
    }
}
