using System.Diagnostics;
using MooringSim.Panels;

namespace MooringSim.Sweeps;

/// <summary>Runs the panel solver before whatever needs it, with progress.</summary>
internal sealed class HullSolving(ISweepListener listener)
{
    public void Solve(IEnumerable<Scenario> scenarios) => Array.ForEach(HullWork.For(scenarios), Solve);

    /// <summary>For natural periods, and for waves from one direction in rad.</summary>
    public void Solve(Case system, double heading = 0)
    {
        if (system.Floater?.Shape is { } shape)
        {
            Solve(new HullWork(shape.In(system.Water).Library, [heading]));
        }
    }

    public void Solve(HullWork work)
    {
        if (work.Library.Has(work.Headings))
        {
            return;
        }

        PanelProblem problem = work.Library.Problem;
        string depth = double.IsFinite(problem.Water.Depth) ? $"{problem.Water.Depth} m of water" : "deep water";
        listener.Say($"Solving the hull: {problem.Mesh.Panels.Length} panels in {depth}.");
        var clock = Stopwatch.StartNew();
        listener.WithProgress(SweepPhase.Hull, problem.Frequencies.Count, watch =>
            work.Run(new SolverEffort(Threads.Limit, () => watch.Progress?.Invoke(1), watch.Cancellation))
        );
        listener.Say($"Solved in {clock.Elapsed.TotalSeconds:F1} s, and kept for later runs.");
    }
}
