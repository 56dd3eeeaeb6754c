using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using MooringSim.Files;
using MooringSim.Hurricanes;
using MooringSim.Reliability;
using MooringSim.Simulation;

namespace MooringSim.Report;

/// <summary>The annual extreme tension in hurricanes, and how far its response surface can be trusted.</summary>
internal sealed class HurricaneFindings
{
    private const double LargestSurfaceError = 0.05;
    private const double LargestShareExtrapolated = 0.1;
    private static readonly double[] ReturnPeriods = [10, 100, 1000, 10_000];
    private readonly HurricaneFile file;
    private readonly MaximaFit design;
    private readonly ResponseSurface surface;
    private readonly int failed;

    public HurricaneFindings(HurricaneFile file, Results results)
    {
        (this.file, design) = (file, new MaximaFit(results.Environments[0].Maxima(file.Line), FitMethod.Moments));
        ResultShape shape = results.Environments[0].Seeds.Shape;
        double Value(SeedResult seed, string name) => seed.Values[shape.Offset(Statistic.Named(name)) + file.Line];
        (Condition, Gumbel)[] data = [.. results.Environments.Skip(1).SelectMany(group => group.Seeds.Seeds).Zip(file.Conditions).Where(one => one.First.Status == SeedStatus.Completed)
            .Select(one => (one.Second, Gumbel.OfMoments(Value(one.First, "block_max_mean"), Value(one.First, "block_max_std")))).Where(one => one.Item2 is { Location: > 0, Scale: > 0 })];
        failed = file.Conditions.Length - data.Length;
        surface = failed > file.Conditions.Length / 10
            ? throw new SimulationException($"{failed} of {file.Conditions.Length} conditions capsized the floater, diverged or left the line without load. Narrow the conditions, or check the case.")
            : new ResponseSurface(file.Space, data);
    }

    /// <summary>A tension in kN whose return period the user wants.</summary>
    public double? Asked { get; init; }

    public Section ToSection()
    {
        (string Name, HurricaneModel Model)[] models =
        [
            ("full model", file.Model),
            ("collinear", file.Model with { Simplification = Simplification.Collinear }),
            ("along the line, peaks together", file.Model with { Simplification = Simplification.AlongLine }),
            .. file.ScaleFactors.Select(factor => ($"Weibull scales × {factor}", file.Model with { ScaleFactor = factor })),
        ];
        (string Name, AnnualTension Annual)[] variants = [.. models.AsParallel().AsOrdered().Select(model => (model.Name, new AnnualTension(model.Model, surface.At, surface.IsExtrapolating)))];
        Section section = AddAnnual(new Section(file.Name), variants[0].Annual);
        static double Sampled(AnnualTension annual, double years) => annual.Tension(years, level => level.Sampled.Value);
        return AddSurface(section
            .Add("variants", Table.Of(
                "Simplified directions and statistical uncertainty, by sampling, kN",
                variants,
                [
                    ("model", "model", "", variant => variant.Name),
                    .. ReturnPeriods.Select(years => ($"tension_{years}_kN", $"{years} years", Table.Force, (Func<(string Name, AnnualTension Annual), object?>)(variant => Sampled(variant.Annual, years)))),
                    ("change_at_100", "change at 100 years", "+0 %;−0 %;0 %", variant => Sampled(variant.Annual, 100) / Sampled(variants[0].Annual, 100) - 1),
                    ("extrapolated_at_10000", "extrapolated at 10000", "P0", variant => Extrapolated(variant.Annual, 10_000)),
                ]))
            .Add("variants", () => variants.Index().Aggregate(Axes("Simplifications and statistical uncertainty"), (chart, variant) =>
                chart.Line(variant.Item.Name, variant.Item.Annual.Levels.Select(level => (level.Tension, level.Sampled.Value)), variant.Index, isDashed: variant.Index > 2))));
    }

    private static Chart Axes(string title) => new(title, "Tension, kN", new("Annual probability of exceedance", true, 3e-5, 1));

    private static double Extrapolated(AnnualTension annual, double years) => annual.Levels.MinBy(level => Math.Abs(Math.Log(level.Sampled.Value * years)))!.Extrapolated;

    private Section AddAnnual(Section section, AnnualTension annual)
    {
        double Second(double years) => annual.Tension(years, level => level.SecondOrder);
        double Period(double tension) => annual.ReturnPeriod(tension, level => level.Sampled.Value);
        Interval characteristic = design.Interval(fit => fit.Location);
        object? Design(TensionLevel level, string name) => level.Design?[HurricaneModel.Names.ToList().IndexOf(name)];
        return section
            .Add("criteria", Table.Of(
                "Peak conditions from the marginal distributions",
                ReturnPeriods,
                ("return_period_years", "years", "G6", years => years),
                ("height_m", "Hs m", "F2", years => file.Model.ReturnValue(0, years)),
                ("wind_m_s", "wind m/s", "F1", years => file.Model.ReturnValue(1, years)),
                ("current_m_s", "current m/s", "F2", years => file.Model.ReturnValue(2, years))))
            .Add("return_periods", Table.Of(
                $"Annual extreme tension of line {file.Case.Lines[file.Line].Name}, kN",
                ReturnPeriods,
                ("return_period_years", "years", "G6", years => years),
                ("form_kN", "FORM", Table.Force, years => annual.Tension(years, level => level.FirstOrder)),
                ("sorm_kN", "SORM", Table.Force, years => Second(years)),
                ("sampled_kN", "sampling", Table.Force, years => annual.Tension(years, level => level.Sampled.Value)),
                ("lower_kN", "90 % interval", Table.Force, years => annual.Tension(years, level => level.Sampled.Interval.Lower)),
                ("upper_kN", "", Table.Force, years => annual.Tension(years, level => level.Sampled.Interval.Upper)),
                ("extrapolated", "extrapolated", "P0", years => Extrapolated(annual, years))))
            .Facts("design", "The design storm",
            [
                new("characteristic_kN", "characteristic tension (most probable maximum), kN", design.Gumbel.Location, Table.Force, characteristic),
                new("characteristic_return_period_years", "its return period, years", Period(design.Gumbel.Location), "F0", new Interval(Period(characteristic.Lower), Period(characteristic.Upper))),
                new("ratio_10000_to_100", "10,000-year over 100-year tension, by SORM", Second(10_000) / Second(100), "F2"),
                Asked is { } tension ? new("asked_return_period_years", $"return period of {tension} kN, years", Period(tension), "G3",
                    new Interval(annual.ReturnPeriod(tension, level => level.Sampled.Interval.Upper), annual.ReturnPeriod(tension, level => level.Sampled.Interval.Lower))) : null,
            ])
            .Add("levels", Table.Of(
                "Each tension level, with its design point",
                annual.Levels,
                ("tension_kN", "kN", Table.Force, level => level.Tension),
                ("sorm", "SORM", Table.Probability, level => level.SecondOrder),
                ("sampled", "sampling", Table.Probability, level => level.Sampled.Value),
                ("sampled_error", "±", Table.Probability, level => level.Sampled.Interval.HalfWidth),
                ("peak_height_m", "Hs m", "F1", level => Design(level, "peak_height_m")),
                ("peak_wind_m_s", "wind m/s", "F1", level => Design(level, "peak_wind_m_s")),
                ("peak_current_m_s", "current m/s", "F2", level => Design(level, "peak_current_m_s")),
                ("wave_direction_deg", "waves °", "F0", level => Design(level, "wave_direction_deg")),
                ("current_lag_h", "current lag h", "F1", level => Design(level, "current_lag_h")),
                ("wind_duration_h", "wind duration h", "F1", level => Design(level, "wind_duration_h"))))
            .Warn(annual.Levels.Any(level => double.IsNaN(level.SecondOrder)), "FORM or SORM failed at the tension levels that show a dash. Sampling covers them.")
            .Warn(ReturnPeriods.Any(years => Math.Abs(Second(years) / annual.Tension(years, level => level.Sampled.Value) - 1) > 0.05), "SORM and sampling differ by more than 5 % in tension. Trust sampling.")
            .Warn(ReturnPeriods.Any(years => Extrapolated(annual, years) > LargestShareExtrapolated), "more than 10 % of some probability rests on conditions outside those simulated. Widen the conditions.")
            .Add("annual", () => Axes("Annual extreme tension").Band(null, annual.Levels.Select(level => (level.Tension, level.Sampled.Interval)), 6)
                .Line("FORM", annual.Levels.Select(level => (level.Tension, level.FirstOrder)), 1, isDashed: true).Line("SORM", annual.Levels.Select(level => (level.Tension, level.SecondOrder)))
                .Points("sampling", annual.Levels.Select(level => (level.Tension, level.Sampled.Value)), 6))
            .Add("design-points", () => new Chart("Design points", "Tension, kN", "Peak Hs, m").Line(null, annual.Levels.Select(level => (level.Tension, level.Design?[0] ?? double.NaN)), hasMarkers: true));
    }

    private Section AddSurface(Section section)
    {
        double[] errors = [.. surface.HeldOut.Select(one => one.Predicted.Location / one.Simulated.Location - 1)];
        Condition centre = file.Model.Intervals(file.Model.At(new double[file.Model.Variables.Count])).MaxBy(one => one.Height) with { WaveDirection = file.Model.LineDirection, WindOffset = 0, CurrentOffset = 0 };
        Condition Scaled(double height) => new(height, centre.Period * Math.Sqrt(height / centre.Height), centre.Wind * height / centre.Height, centre.Current * height / centre.Height, centre.WaveDirection, 0, 0);
        (double least, double most) = file.Space.Ranges[0];
        return section
            .Facts("surface", "The response surface, on conditions that it was not fitted to",
            [
                new("conditions", "conditions", errors.Length),
                new("location_error", "location: root-mean-square error", errors.RootMeanSquare(), "P1"),
                new("location_within_5_percent", "  share within 5 %", errors.Count(error => Math.Abs(error) <= 0.05) / (double)errors.Length, "P1"),
                new("location_worst_error", "  worst error", errors.MaxBy(Math.Abs), "P1"),
                new("scale_error", "scale: root-mean-square error", surface.HeldOut.Select(one => one.Simulated.Scale / one.Predicted.Scale - 1).RootMeanSquare(), "P0"),
                new("fractile_error", "90 % fractile: root-mean-square error", surface.HeldOut.Select(one => one.Predicted.Fractile(0.9) / one.Simulated.Fractile(0.9) - 1).RootMeanSquare(), "P1"),
            ], "These errors include each held-out condition's own sampling error, which dominates the scale's.")
            .Warn(errors.RootMeanSquare() > LargestSurfaceError, "the response surface misses by more than 5 %. Simulate more conditions, or narrow them.")
            .Warn(failed > 0, $"{failed} conditions capsized the floater, diverged or left the line without load. The surface is fitted without them, and may be too low near them.")
            .Add("held-out", () => new Chart("Gumbel location of held-out conditions", new("Simulated, kN", true), new("Predicted, kN", true))
                .Points(null, surface.HeldOut.Take(2000).Select(one => (one.Simulated.Location, one.Predicted.Location)), 0, 1.3)
                .Line(null, Chart.Sample(surface.HeldOut.Min(one => one.Simulated.Location), surface.HeldOut.Max(one => one.Simulated.Location), value => value), 6, thickness: 1))
            .Add("cut-direction", () => Generate.LinearSpaced(4, least, most)[1..].Index().Aggregate(new Chart("Cut through the surface: collinear weather", "Direction, °", "Gumbel location, kN"), (chart, height) =>
                chart.Line($"Hs {height.Item:F0} m", Chart.Sample(centre.WaveDirection - 180, centre.WaveDirection + 180, turn => surface.At(Scaled(height.Item) with { WaveDirection = turn }).Location), height.Index)))
            .Add("cut-height", () => new Chart("Cut through the surface: along the line, with wind and current in proportion", "Hs, m", "kN")
                .Line("location", Chart.Sample(least, most, height => surface.At(Scaled(height)).Location)).Line("scale", Chart.Sample(least, most, height => surface.At(Scaled(height)).Scale), 1));
    }
}
