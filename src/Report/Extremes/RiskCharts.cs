using MathNet.Numerics;

namespace MooringSim.Report;

internal static class RiskCharts
{
    private const int MostPoints = 2500;

    public static Chart ReturnPeriods(RiskAnswer answer)
    {
        var levels = Generate
            .LogSpaced(56, 0.5, 6)
            .Select(years => (Years: years, Level: answer.Followed.Tension.ReturnLevel(years)))
            .Where(point => point.Level.EffectiveDraws >= 3 && double.IsFinite(point.Level.Precision))
            .ToArray();
        return new Chart(
            $"Tension in {RiskReport.Subject(answer)}",
            new ChartAxis("Return period, years", IsLogarithmic: true),
            "Tension, kN"
        )
            .Band(null, levels.Select(point => (point.Years, point.Level.Interval)))
            .Line("simulated directly, with its 90 % band", levels.Select(point => (point.Years, point.Level.Value)))
            .Points(
                "contour method at the 90 % fractile",
                new[] { answer.Design, answer.Accident }.Select(storm => (storm.Years, storm.Fractile)),
                Chart.Red,
                size: 5
            );
    }

    public static Chart Failure(RiskAnswer answer)
    {
        var curve = FailureReport
            .Factors()
            .Select(factor => (Factor: factor, Risk: answer.ProbabilityAt(factor)))
            .Where(point => point.Risk.EffectiveDraws >= 3)
            .ToArray();
        Chart chart = FailureReport
            .Axes($"Annual probability that {RiskReport.Subject(answer)} fails", answer.Plan.Target)
            .Band(null, curve.Select(point => (point.Factor, point.Risk.Interval)))
            .Line("simulated directly, with its 90 % band", curve.Select(point => (point.Factor, point.Risk.Value)));
        return answer.ByContours is { } contours
            ? chart.Line(
                "contour method",
                FailureReport.Factors().Select(factor => (factor, contours.FailureProbability(factor))),
                Chart.Red,
                isDashed: true
            )
            : chart;
    }

    public static Chart WaveGroup(RiskAnswer answer, CriticalGroup group)
    {
        IEnumerable<(double, double)> Both(double size) => [(group.Times[0], size), (group.Times[^1], size)];
        return new Chart(
            $"The waves that bring the tension of {1 / answer.Plan.Target:G7} years",
            "Time from the highest tension, s",
            "Elevation, m"
        )
            .Band(null, group.Times.Zip(group.Envelope, (time, size) => (time, new Interval(-size, size))))
            .Line("envelope, over all that pass it", group.Times.Zip(group.Envelope))
            .Line("envelope at other times", Both(group.Ordinary), Chart.Black, isDashed: true)
            .Line($"seed {group.Typical.Seed}", group.Times.Zip(group.Elevation), Chart.Red, thickness: 1.2);
    }

    public static Chart Weather(RiskAnswer answer)
    {
        static (double, double) Place(RiskDraw draw) => (draw.Weather.Period, draw.Weather.Height);
        double longest = 1.1 * answer.Draws.Max(draw => draw.Weather.Period);
        Chart chart = new Chart(
            $"Where the tension of {1 / answer.Plan.Target:G7} years comes from",
            new ChartAxis("Tp, s", Least: 0, Most: longest),
            new ChartAxis("Hs, m", Least: 0)
        )
            .Points(
                "draws",
                answer.Draws.Where((_, index) => index % (1 + answer.Draws.Count / MostPoints) == 0).Select(Place),
                Chart.Grey,
                size: 1
            )
            .Points("each 0.5 % of its probability", answer.EquallyLikely(200).Select(Place), Chart.Red, size: 2.5);
        foreach (double years in (double[])[RiskAnswer.DesignYears, RiskAnswer.AccidentYears])
        {
            SeaPoint[] contour = answer.Plan.Climate.Contour(years, ContourKind.Iform, points: 61, reach: Math.PI / 3);
            chart.Line(
                $"{years} years",
                contour.Select(sea => (sea.Period, sea.Height)),
                Chart.Blue,
                isDashed: years > RiskAnswer.DesignYears
            );
        }

        return chart;
    }
}
