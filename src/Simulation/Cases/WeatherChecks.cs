using MooringSim.Hydro;

namespace MooringSim.Simulation;

/// <summary>What a case asks of its weather, whether its file gives that weather or an analysis makes it.</summary>
internal static class WeatherChecks
{
    /// <summary>Of the variance of measured waves.</summary>
    private const double LargestShareLeftOut = 0.02;

    /// <returns>Null if the floater can be simulated in this wind.</returns>
    public static string? WindProblem(Floater? floater, Wind wind)
    {
        if (wind.Speed > 0 && floater is { WindLoads: null, Rotor: null })
        {
            return "the floater has no wind_loads, so this wind would do nothing. Give wind_loads, or remove the wind.";
        }

        if (floater?.Rotor is { } rotor && wind.MeanSpeedAt(rotor.Hub.Z) > rotor.Speeds[^1])
        {
            return $"this is {wind.MeanSpeedAt(rotor.Hub.Z):F1} m/s at the hub, and the rotor's curve ends at "
                + $"{rotor.Speeds[^1]} m/s. Extend it with the thrust of the parked rotor.";
        }

        return null;
    }

    /// <exception cref="InputException">Some weather cannot be simulated. The strongest wind is named.</exception>
    public static void Require(params IReadOnlyList<Scenario> scenarios)
    {
        var windiestFirst =
            from scenario in scenarios
            from sea in SeasOf(scenario)
            orderby sea.Wind?.Speed descending
            select (scenario, sea);
        foreach ((Scenario scenario, SeaState sea) in windiestFirst)
        {
            if (sea.Wind is { } wind && WindProblem(scenario.Case.Floater, wind) is { } windProblem)
            {
                throw new InputException($"{scenario.Name} has a wind of {wind.Speed:G3} m/s: {windProblem}");
            }

            if (
                sea.Waves is { } waves
                && Waves.Problem(waves.Height, waves.PeakPeriod, scenario.Case.Water.Gravity) is { } problem
            )
            {
                throw new InputException($"{scenario.Name}: {problem}");
            }
        }
    }

    /// <summary>Of the case's own environments.</summary>
    public static IEnumerable<string> Doubts(Case system) =>
        system.Storms.SelectMany(storm =>
            Doubts(system, storm.Sea).Select(doubt => $"environment {storm.Name}: {doubt}")
        );

    /// <summary>Those that the weather made by an analysis adds to the doubts of its case, each once.</summary>
    public static IEnumerable<string> Doubts(IEnumerable<Scenario> scenarios)
    {
        static IEnumerable<string> Added(IGrouping<Case, Scenario> alike)
        {
            Case system = alike.Key;
            IEnumerable<string> known = system.Storms.SelectMany(storm => Doubts(system, storm.Sea));
            return alike.SelectMany(SeasOf).SelectMany(sea => Doubts(system, sea)).Except(known);
        }

        return scenarios
            .GroupBy(scenario => scenario.Case)
            .SelectMany(Added)
            .Distinct()
            .Select(doubt => $"in some of the simulated weather, {doubt}");
    }

    private static IEnumerable<SeaState> SeasOf(Scenario scenario) =>
        scenario.OwnSeas?.Values.Select(own => own.Sea) ?? [scenario.Storm.Sea];

    private static IEnumerable<string> Doubts(Case system, SeaState sea)
    {
        if (sea.Waves?.Height > 0.6 * system.Water.Depth)
        {
            yield return $"waves this high break in {system.Water.Depth} m of water, and linear theory does not hold.";
        }

        if (sea.Current?.Speeds.Max(Math.Abs) > 5)
        {
            yield return "the current is faster than nearly any in the sea. Is it in m/s?";
        }

        if (
            sea.Waves is { Table: not null } waves
            && WaveSystem.Of(waves).ShareLeftOut is > LargestShareLeftOut and double share
        )
        {
            yield return $"{100 * share:F0} % of the waves' variance lies at periods far from the peak's, "
                + "and those are not simulated. Is there tide or noise in the data?";
        }

        if (
            system.Floater?.Rotor is { } rotor
            && sea.Wind is { Speed: > 0 } wind
            && rotor.SlopeAt(wind.MeanSpeedAt(rotor.Hub.Z)) < 0
        )
        {
            yield return "the thrust falls as this wind rises, which feeds surge and pitch. "
                + "A real controller is tuned against that, so these motions may come out too large.";
        }
    }
}
