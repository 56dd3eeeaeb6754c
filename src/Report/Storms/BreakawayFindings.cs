using MooringSim.Files;
using MooringSim.Hurricanes;
using MooringSim.Reliability;

namespace MooringSim.Report;

/// <summary>The four questions of Ying and Bea's MODUSIM: a year's risk, a forecast, a replay, and the safest site.</summary>
internal sealed class BreakawayFindings(BreakawayFile file, int count)
{
    private const double Mile = StormField.NauticalMile;
    private const string Share = "0.00000";

    private Passage Passage => file.Passage;

    public Section Annual()
    {
        StormClimate climate = file.RequireClimate();
        Trials trials = Trials.Years(Passage, file.Site, count, climate);
        Section section = Summarise(new Section($"{file.Name}: annual risk"), $"Annual probabilities, from {count} simulated years", trials);
        if (climate.Transitions is { } transitions)
        {
            section.Add("steady_state", Table.Of(
                "Steady state of the track's direction", StormClimate.SteadyState(transitions).Zip(["0–75°", "75–100°", "100–180°"]), ("state", "state", "", row => row.Second), ("probability", "probability", "F3", row => row.First)));
        }

        return section.Add("map", () => new ShelfMap(file, "The first storms that set the rig adrift", trials.Examples).Chart);
    }

    public Section Forecast()
    {
        Track forecast = file.RequireTrack();
        ForecastError errors = new(forecast, file.ForecastErrorFactor);
        Trials trials = Trials.Run(Passage, file.Site, count, random => [errors.Draw(random)]);
        var rows = Enumerable.Range(1, (int)Math.Ceiling((forecast.Hours[^1] - forecast.Hours[0]) / 12)).Select(step => Math.Min(12 * step, forecast.Hours[^1] - forecast.Hours[0])).Select(lead => (
            Lead: lead,
            Failure: trials.Share(outcome => outcome.Hour < forecast.Hours[0] + lead),
            Collision: trials.Share(outcome => outcome.Collisions.Any(hit => hit.Hour < forecast.Hours[0] + lead)))).ToArray();
        return Summarise(new Section($"{file.Name}: forecast"), $"Probabilities in this storm, from {count} tracks", trials)
            .Add("by_lead", RiskTable("By hours ahead", rows, row => row.Failure, row => row.Collision, ("hours", "hours", "G4", row => row.Lead)))
            .Add("by-lead", () => new Chart("Risk by hours ahead", "Hours", new("Probability", false, 0))
                .Line("failure", rows.Select(row => (row.Lead, row.Failure.Value)), hasMarkers: true).Line("collision", rows.Select(row => (row.Lead, row.Collision.Value)), 1, hasMarkers: true))
            .Add("map", () => new ShelfMap(file, "Tracks about the forecast that set the rig adrift", trials.Examples, forecast).Chart);
    }

    public Section Replay()
    {
        Track track = file.RequireTrack();
        (Trials trials, Fate typical) = (Trials.Run(Passage, file.Site, count, _ => [track]), Passage.Follow(track, file.Site, Draws.From(1), isMedian: true));
        double Distance(Vector3D end) => (end - file.Site).Length / Mile;
        double Bearing(Vector3D end) => end == file.Site ? double.NaN : (450 - double.RadiansToDegrees(Math.Atan2(end.Y - file.Site.Y, end.X - file.Site.X))) % 360;
        Interval? Spread(Func<Vector3D, double> measure) => trials.Failures.Select(trial => measure(trial[0].Route[^1])).Where(double.IsFinite).ToArray() is [_, ..] values ? Interval.Of(values) : null;
        Section section = new Section($"{file.Name}: replay").Facts("drift", "The route at median strength, with the range of those that fail",
        [
            new("failure_mode", "failure", typical.Failure.ToString().ToLowerInvariant()),
            new("failure_hour", "at hour", typical.Hour, "F1"),
            new("drift_nm", "ends this far away, nm", Distance(typical.Route[^1]), "F1", Spread(Distance)),
            new("drift_bearing_deg", "on the compass bearing, °", Bearing(typical.Route[^1]), "F0", Spread(Bearing)),
            new("end_depth_m", "in water of, m", Passage.Shelf.Depth(typical.Route[^1]), "F1"),
            file.ObservedEnd is { } real ? new("observed_nm", "observed, nm", Distance(real), "F1") : null,
            file.ObservedEnd is { } seen ? new("observed_bearing_deg", "observed bearing, °", Bearing(seen), "F0") : null,
        ]);
        return Summarise(section, $"Probabilities in this storm, from {count} strengths", trials).Add("map", () => new ShelfMap(file, "Replay", [.. trials.Examples.Take(15)], track, typical).Chart);
    }

    public Section Site()
    {
        StormClimate climate = file.RequireClimate();
        Vector3D[] places = [file.Site, .. Enumerable.Range(0, 8).Select(step => file.Site + Vector3D.Towards(Math.PI / 2 - step * Math.PI / 4) * file.SearchRadius)];
        var rows = places.Zip(["given", "N", "NE", "E", "SE", "S", "SW", "W", "NW"]).Where(site => file.CanStand(site.First) && Passage.Shelf.Facilities.All(facility => (facility.Centre - site.First).Length > facility.Radius) || site.First == file.Site)
            .Select(site => (Place: site.First, Name: site.Second, Trials: Trials.Years(Passage, site.First, count, climate)))
            .Select(site => (site.Place, site.Name, Failure: site.Trials.Share(_ => true), Collision: site.Trials.Share(outcome => outcome.Collisions.Count > 0))).OrderBy(site => site.Collision.Value).ToArray();
        return new Section($"{file.Name}: the safest site")
            .Facts("safest", $"{file.Name}: the safest site", [new("safest", "least risk of collision", rows[0].Name)], rows.Length < places.Length ? "Places that are too shallow or inside a facility's circle were not tried." : null)
            .Add("sites", RiskTable(
                $"Annual probabilities, from the same {count} simulated years",
                rows,
                row => row.Failure,
                row => row.Collision,
                ("site", "site", "", row => row.Name),
                ("x_nm", "x nm", "F1", row => row.Place.X / Mile),
                ("y_nm", "y nm", "F1", row => row.Place.Y / Mile),
                ("depth_m", "depth m", "F0", row => Passage.Shelf.Depth(row.Place))))
            .Warn(rows.Length > 1 && rows[1].Collision.Interval.Lower < rows[0].Collision.Interval.Upper, "the two safest sites differ by less than their sampling error.")
            .Add("map", () => rows.Aggregate(new ShelfMap(file, "Annual probability of collision at each site, %", []).Chart.Points("sites", rows.Select(row => (row.Place.X / Mile, row.Place.Y / Mile)), 2),
                (chart, row) => chart.Label($"{100 * row.Collision.Value:G2}", row.Place.X / Mile, row.Place.Y / Mile - 2)));
    }

    /// <summary>The leading columns, then each probability with its interval.</summary>
    private static Table RiskTable<T>(
        string title, T[] rows, Func<T, (double Value, Interval Interval)> failure, Func<T, (double Value, Interval Interval)> collision, params (string, string, string, Func<T, object?>)[] leading)
    {
        static (string, string, string, Func<T, object?>)[] Columns(string key, Func<T, (double Value, Interval Interval)> share) =>
            [(key, key, Share, row => share(row).Value), ($"{key}_lower", "90 % interval", Share, row => share(row).Interval.Lower), ($"{key}_upper", "", Share, row => share(row).Interval.Upper)];
        return Table.Of(title, rows, [.. leading, .. Columns("failure", failure), .. Columns("collision", collision)]);
    }

    private Section Summarise(Section section, string title, Trials trials)
    {
        Fact Probability(string key, string label, Func<Fate, bool> happened)
        {
            (double value, Interval interval) = trials.Share(happened);
            return new(key, label, value, Share, interval);
        }

        IEnumerable<Failure> modes = Passage.Rig.JackUp is null ? [] : [Failure.Sliding, Failure.Bearing, Failure.Overturning, Failure.Legs];
        (double mean, double deviation) = Passage.Rig.Capacity.Moments();
        section.Facts("probabilities", title,
        [
            Probability("failure", Passage.Rig.JackUp is null ? "the mooring fails" : "the jack-up fails", _ => true),
            .. modes.Select(mode => Probability(mode.ToString().ToLowerInvariant(), $"  ending in failure of: {mode.ToString().ToLowerInvariant()}", outcome => outcome.Failure == mode)),
            Probability("collision", "it hits a structure", outcome => outcome.Collisions.Count > 0),
            Probability("aground", "it ends aground", outcome => outcome.IsAground),
        ], Passage.Rig.JackUp is null ? $"The mooring's capacity is {mean / 1000:F0} ± {deviation / 1000:F0} kN." : null);
        return Passage.Shelf.Facilities.Count == 0 ? section : section.Add("facilities", Table.Of(
            "Collisions by facility",
            Passage.Shelf.Facilities.Select((facility, index) => (facility.Name, Share: trials.Share(outcome => outcome.Collisions.Any(hit => hit.Facility == index)))),
            ("name", "facility", "", row => row.Name),
            ("probability", "probability", Share, row => row.Share.Value),
            ("lower", "90 % interval", Share, row => row.Share.Interval.Lower),
            ("upper", "", Share, row => row.Share.Interval.Upper)));
    }
}
