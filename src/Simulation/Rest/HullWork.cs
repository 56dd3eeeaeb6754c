using MooringSim.Hydro;
using MooringSim.Panels;

namespace MooringSim.Simulation;

/// <summary>
/// What the panel solver still has to do for some scenarios. Doing it at once, beforehand, solves each hull and depth
/// only once for all its headings, and lets it show progress and be stopped.
/// </summary>
internal sealed record HullWork(FlowLibrary Library, IReadOnlyList<double> Headings)
{
    public static HullWork[] For(IEnumerable<Scenario> scenarios)
    {
        static IReadOnlyList<double> Directions(Scenario scenario) =>
            scenario.Storm.Sea.Waves is { } waves ? scenario.Case.Floater!.DirectionsIn(waves) : [];
        IEnumerable<HullWork> all =
            from scenario in scenarios
            where scenario.Case.Floater?.Shape is not null
            group scenario by scenario.Case.Floater!.Shape!.In(scenario.Case.Water) into seas
            select new HullWork(seas.Key.Library, [.. seas.SelectMany(Directions).Distinct()]);
        return [.. all.Where(work => !work.Library.Has(work.Headings))];
    }

    public void Run(SolverEffort effort) => Library.Require(Headings, effort);
}
