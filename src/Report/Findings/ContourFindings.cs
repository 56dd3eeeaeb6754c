using MooringSim.Files;
using MooringSim.Reliability;

namespace MooringSim.Report;

/// <summary>Environmental contours, and the record that they were fitted to.</summary>
internal static class ContourFindings
{
    /// <summary>Beyond this many record lengths, a return period rests on the model's shape more than on data.</summary>
    private const double LongestSoundExtrapolation = 10;

    public static Section Of(WaveClimate climate, double[] years, ContourKind kind, int points, MetoceanRecord? record = null)
    {
        string period = record?.IsPeakPeriod == false ? "Tz" : "Tp";
        var section = new Section($"{kind.ToString().ToUpperInvariant()} contours of {climate.Name}");
        if (record is not null)
        {
            Describe(section, record);
            Judge(section, record, climate, years.Max());
        }

        var hybrid = climate.Heights as HybridHeights;
        WeibullHeights weibull = hybrid?.Tail ?? (WeibullHeights)climate.Heights;
        static string List(double[] values) => string.Join(", ", values.Select(value => Table.Show(value, "G4")));
        section.Json["period"] = period;
        return section
            .Facts("model", $"Model, for sea states of {climate.StateHours} h",
            [
                new("weibull_scale_m", "Hs: Weibull scale, m", weibull.Scale, "G4"),
                new("weibull_shape", "Hs: Weibull shape", weibull.Shape, "G4"),
                hybrid is null ? new("weibull_location_m", "Hs: Weibull location, m", weibull.Location, "F3") : new("lognormal_up_to_m", "Hs: lognormal up to, m", hybrid.Shift, "G4"),
            ], hybrid is null ? null : $"There ln Hs has mean {hybrid.LogMean:G4} and deviation {hybrid.LogDeviation:G4}.",
            $"ln {period} has mean a1 + a2 Hs^a3 with ({List(climate.LogMean)}) and variance b1 + b2 exp(−b3 Hs) with ({List(climate.LogVariance)}).")
            .Add("highest", Table.Of(
                "The highest sea state of each contour",
                years.Select(one => (Years: one, climate.Contour(one, kind, 1)[0].Height)),
                ("return_period_years", "years", "G6", row => row.Years),
                ("significant_height_m", "Hs m", "F2", row => row.Height),
                ("period_5_s", $"{period} 5 %", "F1", row => climate.Period(row.Height, -Interval.Reach)),
                ("period_mean_s", $"{period} mean", "F1", row => climate.MeanPeriod(row.Height)),
                ("period_95_s", $"{period} 95 %", "F1", row => climate.Period(row.Height, Interval.Reach))))
            .Add("points", Table.Of(
                "Sea states along the top of each contour",
                years.SelectMany(one => climate.Contour(one, kind, points, Math.PI / 4).Select(sea => (Years: one, Sea: sea))),
                ("return_period_years", "years", "G6", row => row.Years),
                ("significant_height_m", "Hs m", "F2", row => row.Sea.Height),
                ("period_s", $"{period} s", "F2", row => row.Sea.Period)))
            .Add("contours", () => Draw(climate, years, kind, period, record))
            .Add("heights", () => Heights(climate, years.Max(), record));
    }

    public static Chart Draw(WaveClimate climate, IEnumerable<double> years, ContourKind kind, string period = "Tp", MetoceanRecord? record = null)
    {
        // Low sea states can have absurdly long periods, which would squeeze the part that matters.
        double longest = 1.35 * climate.Contour(years.Max(), kind, 61, Math.PI / 3).Max(sea => sea.Period);
        var chart = new Chart($"{kind.ToString().ToUpperInvariant()} contours of {climate.Name}", new($"{period}, s", false, 0, longest), new("Hs, m", false, 0));
        if (record is not null)
        {
            double cell = record.Usable.Max(row => row.Height) / 50;
            chart.Points("record", record.Usable.DistinctBy(row => ((int)(row.Height / cell), (int)(100 * row.Period / longest))).Select(row => (row.Period, row.Height)), Chart.Grey, 1.2);
        }

        return years.Index().Aggregate(chart, (drawn, one) =>
            drawn.Line($"{one.Item:G6} year{(one.Item == 1 ? "" : "s")}", climate.Contour(one.Item, kind).Select(sea => (sea.Period, sea.Height)), one.Index));
    }

    public static Section Peaks(MetoceanRecord record, double threshold, double separation, double window)
    {
        StormPeak[] peaks = record.Peaks(threshold, separation, window);
        ((double Intercept, double Slope) atPeak, (double Intercept, double Slope) highest) = (MetoceanRecord.WindTrend(peaks, peak => peak.Peak.Wind), MetoceanRecord.WindTrend(peaks, peak => peak.HighestWind));
        Section section = Describe(new Section($"Storm peaks of {record.Name}"), record)
            .Add("peaks", Table.Of(
                $"Peaks above {threshold} m, in storms at least {separation} h apart",
                peaks,
                ("time", "time", "", peak => Time(peak.Peak.Time)),
                ("significant_height_m", "Hs m", "F2", peak => peak.Peak.Height),
                ("period_s", record.IsPeakPeriod ? "Tp s" : "Tz s", "F1", peak => peak.Peak.Period),
                ("wind_m_s", "wind m/s", "F1", peak => peak.Peak.Wind),
                ("highest_wind_m_s", $"highest within ±{window} h", "F1", peak => peak.HighestWind)))
            .Facts("trend", "Wind in m/s as a + b Hs",
            [
                new("storms", "storms", peaks.Length),
                new("wind_intercept_m_s", "at the peak: a", atPeak.Intercept, "F2"), new("wind_slope", "at the peak: b", atPeak.Slope, "F3"),
                new("highest_wind_intercept_m_s", "highest: a", highest.Intercept, "F2"), new("highest_wind_slope", "highest: b", highest.Slope, "F3"),
            ])
            .Warn(peaks.Length == 0, $"no sea state is above {threshold} m; the highest is {record.Rows.Select(row => row.Height).DefaultIfEmpty().Max():F2} m.")
            .Warn(peaks.Length > 0 && peaks.All(peak => double.IsNaN(peak.HighestWind)), "the record has no wind at these peaks.");
        (double low, double high) = (threshold, peaks.Select(peak => peak.Peak.Height).DefaultIfEmpty().Max());
        return peaks.All(peak => double.IsNaN(peak.HighestWind)) ? section : section.Add("wind", () => new Chart("Wind at storm peaks", "Hs, m", "Wind, m/s")
            .Points("at the peak", peaks.Select(peak => (peak.Peak.Height, peak.Peak.Wind))).Line(null, Chart.Sample(low, high, height => atPeak.Intercept + atPeak.Slope * height))
            .Points($"highest within ±{window} h", peaks.Select(peak => (peak.Peak.Height, peak.HighestWind)), 1).Line(null, Chart.Sample(low, high, height => highest.Intercept + highest.Slope * height), 1));
    }

    public static string Tally(MetoceanRecord record) =>
        $"Of {record.Rows.Count} rows, {record.Rows.Count - record.Usable.Length} have a missing or zero height or period; there are {record.Gaps.Length} gaps.";

    private static string Time(DateTime time) => time.ToString("yyyy-MM-dd HH:mm", System.Globalization.CultureInfo.InvariantCulture);

    private static Section Describe(Section section, MetoceanRecord record) => section.Facts("record", "The record",
    [
        new("first", "first", Time(record.Rows[0].Time)),
        new("last", "last", Time(record.Rows[^1].Time)),
        new("rows", "rows", record.Rows.Count),
        new("missing", "with a missing height or period", record.Rows.Count(row => double.IsNaN(row.Height + row.Period))),
        new("zero", "with a zero height or period", record.Rows.Count(row => row.Height * row.Period == 0)),
        new("step_h", "hours between sea states", record.StepHours, "G3"),
        new("gaps", "gaps", record.Gaps.Length),
        new("gap_hours", "hours in gaps", record.Gaps.Sum(), "F0"),
        new("years", "years of data", record.Years, "F2"),
    ]);

    private static void Judge(Section section, MetoceanRecord record, WaveClimate climate, double years)
    {
        (double observed, double modelled) = (record.Usable.Max(row => row.Height), climate.Heights.At(Tails.NormalVariate(1.0 / record.Usable.Length)));
        section.Facts("check", "The model against the record", [new("highest_observed_m", "highest Hs observed, m", observed, "F2"), new("highest_modelled_m", "modelled for as many rows, m", modelled, "F2")])
            .Warn(Math.Abs(modelled / observed - 1) > 0.2, "the model misses the record's highest sea state by more than 20 %. Look at the chart of heights, and try the other --model.")
            .Warn(years > LongestSoundExtrapolation * record.Years, $"{record.Years:F1} years of data say little about {years} years. Contours beyond {LongestSoundExtrapolation * record.Years:F0} years are extrapolation.")
            .Warn(record.Gaps.Sum() > 0.2 * record.Years * WaveClimate.HoursPerYear, "gaps are more than a fifth as long as the data. Buoys often fail in storms, so the contours may be too low.");
    }

    private static Chart Heights(WaveClimate climate, double years, MetoceanRecord? record)
    {
        var chart = new Chart("Distribution of Hs", "Hs, m", new("Share of sea states above", IsLogarithmic: true));
        double[] falling = [.. (record?.Usable ?? []).Select(row => row.Height).OrderDescending()];
        return chart.Points(record is null ? null : "record", falling.Select((height, above) => (height, (above + 0.5) / falling.Length)).Where((_, above) => above % (1 + above / 30) == 0).DistinctBy(point => Math.Round(Math.Log(point.Item2), 1)), 6, 2)
            .Line("model", Chart.Sample(-2, climate.Radius(years), climate.Heights.At).Select(point => (point.Y, Tails.NormalExceedance(point.X))));
    }
}
