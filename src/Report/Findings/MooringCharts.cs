using MooringSim.Lines;
using MooringSim.Simulation;

namespace MooringSim.Report;

/// <summary>Drawings of a mooring at rest.</summary>
internal static class MooringCharts
{
    private const int MostProfiles = 8;

    public static Section Add(Section section, Case system) => section.Add("plan", () => Plan(system)).Add("profiles", () => Profiles(system));

    private static Chart Plan(Case system)
    {
        double reach = 1.15 * system.Lines.Max(line => Math.Max(Math.Abs(line.Anchor.X), Math.Abs(line.Anchor.Y)));
        var chart = new Chart("Mooring plan", "x, m", "y, m", isToScale: true);
        chart.Points(null, [(-reach, -reach), (reach, reach)], 0, 0);
        foreach (MooringLine line in system.Lines)
        {
            Vector3D label = line.Anchor + (line.Anchor - line.Fairlead) * 0.07;
            chart.Line(null, [(line.Anchor.X, line.Anchor.Y), (line.Fairlead.X, line.Fairlead.Y)], line.IsRemoved ? Chart.Grey : 0, line.IsRemoved, 1.2).Label(line.Name, label.X, label.Y);
        }

        return chart.Points("anchors", system.Lines.Select(line => (line.Anchor.X, line.Anchor.Y)), 6).Points("fairleads", system.Lines.Select(line => (line.Fairlead.X, line.Fairlead.Y)), 1, 2);
    }

    /// <summary>Lines that hang alike share a curve.</summary>
    private static Chart Profiles(Case system)
    {
        static double Span(MooringLine line) => (line.Anchor - line.Fairlead).HorizontalLength;
        double widest = system.Lines.Max(Span);
        Chart chart = new Chart("Line profiles at rest", "Distance from the fairlead, m", "z, m")
            .Line(null, [(0, 0), (widest, 0)], 5, isDashed: true, 1).Line(null, [(0, -system.Water.Depth), (widest, -system.Water.Depth)], Chart.Grey, thickness: 1);
        foreach ((int index, var alike) in system.Lines.GroupBy(line => (Math.Round(100 * Span(line) / widest), Math.Round(line.Length, 1))).Take(MostProfiles).Index())
        {
            (MooringLine line, string[] names) = (alike.First(), [.. alike.Select(one => one.Name)]);
            HangingLine hanging = HangingLine.Of(line, line.Fairlead, system.Water);
            IEnumerable<Vector3D> points = Enumerable.Range(0, 101).Select(step => hanging.PositionAt(line.Length * step / 100));
            chart.Line(string.Join(", ", names.Take(4)) + (names.Length > 4 ? ", …" : ""), points.Select(point => ((point - line.Fairlead).HorizontalLength, point.Z)), index);
        }

        return chart;
    }
}
