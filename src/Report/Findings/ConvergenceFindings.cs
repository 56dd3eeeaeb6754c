using MooringSim.Files;
using MooringSim.Simulation;

namespace MooringSim.Report;

/// <summary>How the tensions change at half the mesh and step.</summary>
internal static class ConvergenceFindings
{
    private const int Seeds = 16;
    private const double LargestSoundChange = 0.02;

    public static void Add(Section section, Scenario scenario)
    {
        double duration = Math.Min(scenario.Case.Settings.Duration, 120 * (scenario.Storm.Sea.Waves?.PeakPeriod ?? 15));
        Case system = scenario.Case with { Settings = scenario.Case.Settings with { Duration = duration } };
        Add(section, $"{Seeds} seeds of {duration:F0} s in {scenario.Name}", system, scenario.Storm.Sea, variant =>
        {
            SeedResults results = Sweep.Run(new CpuBackend(Environment.ProcessorCount), scenario with { Case = variant }, [.. Enumerable.Range(1, Seeds)]);
            double Mean(string statistic, int line) => results.Failures.Any() ? throw new SimulationException("a seed of the convergence check diverged.") : results.Column(Statistic.Named(statistic), line).Average();
            return [.. system.Lines.Select((_, line) => (Mean("tension_max", line), Mean("tension_std", line)))];
        });
    }

    public static void Add(Section section, Case system, Motion motion) => Add(section, "the given motion", system, null, variant =>
        [.. Drive.Run(variant, motion).Select(tensions => (tensions.Max() / 1000, MathNet.Numerics.Statistics.Statistics.StandardDeviation(tensions) / 1000))]);

    private static void Add(Section section, string loading, Case system, Hydro.SeaState? sea, Func<Case, (double Maximum, double Deviation)[]> simulate)
    {
        var rows = system.Lines.Zip(simulate(system), simulate(Convergence.Refined(system, sea))).Where(row => !row.First.IsRemoved)
            .Select(row => (row.First.Name, Usual: row.Second, Fine: row.Third, Change: row.Third.Maximum / row.Second.Maximum - 1)).ToArray();
        string[] unsettled = [.. rows.Where(row => Math.Abs(row.Change) > LargestSoundChange).Select(row => row.Name)];
        section.Add("convergence", Table.Of(
            $"At half the mesh and step, under {loading}",
            rows,
            ("name", "line", "", row => row.Name),
            ("maximum_kN", "maximum kN", Table.Force, row => row.Usual.Maximum),
            ("fine_maximum_kN", "finer", Table.Force, row => row.Fine.Maximum),
            ("maximum_change", "change", "P1", row => row.Change),
            ("deviation_change", "change of std deviation", "P1", row => row.Fine.Deviation / row.Usual.Deviation - 1)))
            .Warn(unsettled.Length > 0, $"the maximum moves by more than 2 % in line {string.Join(", ", unsettled)}. If it matters to you, raise mesh_refinement.");
    }
}
