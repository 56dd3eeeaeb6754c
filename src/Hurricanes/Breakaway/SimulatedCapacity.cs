using MathNet.Numerics.Statistics;
using MooringSim.Hydro;
using MooringSim.Lines;
using MooringSim.Reliability;
using MooringSim.Simulation;

namespace MooringSim.Hurricanes;

/// <summary>A mooring's capacity, in terms of the simplified load, from coupled simulations of a case.</summary>
internal static class SimulatedCapacity
{
    private const int Seeds = 32;

    /// <summary>
    /// Each seed's worst segment uses some share of the margin between its pretension and its breaking load. The simplified load
    /// in the same weather, over that share, is what the mooring would hold. The nearer the storm is to failure, the truer that is.
    /// </summary>
    /// <param name="strengthVariation">The coefficient of variation of line strength, which the simulation does not hold.</param>
    public static Marginal Of(Scenario scenario, Rig rig, double strengthVariation)
    {
        (Case system, SeaState weather) = (scenario.Case, scenario.Storm.Sea);
        if (weather.Waves is null || system.LineTypes.Any(type => type.BreakingLoad is null))
        {
            throw new InputException("a capacity needs an environment with waves, and a breaking_load_kN for every line type.");
        }

        SeedResults results = Sweep.Run(new CpuBackend(Environment.ProcessorCount), scenario, [.. Enumerable.Range(1, Seeds)]);
        if (results.Failures.Any())
        {
            throw new SimulationException($"{results.Failures.Count()} seeds of {scenario.Name} failed, so it gives no capacity.");
        }

        double highest = StormField.HighestWaveRatio * weather.Waves.Height;
        var sea = new LocalSea(weather.Waves.Height, highest, StormField.WavePeriod(highest), weather.CurrentAt(0).Length, 0);
        double load = rig.MooringForce(new LocalWind(weather.Wind?.Speed ?? 0, weather.Wind?.Direction ?? weather.Heading, weather.Heading), sea, WaveLoadTable.Morison(rig, sea, system.Water.Depth).Forward);
        double[][] shares = [.. system.Sections.Select((one, column) =>
        {
            double pretension = HangingLine.Of(system.Lines[one.Line], system.Lines[one.Line].Fairlead, system.Water).Shape.Tension;
            return results.Column(Statistic.Named("section_tension_max"), column).Select(tension => (1000 * tension - pretension) / (one.Section.Type.BreakingLoad!.Value - pretension)).ToArray();
        })];
        (double mean, double deviation) = Enumerable.Range(0, Seeds).Select(seed => load / shares.Max(section => section[seed])).MeanStandardDeviation();
        return mean > 0 ? Marginal.Lognormal(mean, double.Hypot(deviation, strengthVariation * mean)) : throw new InputException($"{scenario.Name} is too mild to load the mooring.");
    }
}
