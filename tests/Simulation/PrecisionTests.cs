using MooringSim.Simulation;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>Short, stiff segments far from their rest, beside the same kernels in double precision.</summary>
public sealed class PrecisionTests
{
    /// <summary>Without remainders, rounding doubles the bridle's range of tension.</summary>
    [SkippableTheory]
    [InlineData(210, "duration_s: 10, transient_s: 60")]
    [InlineData(174, "duration_s: 5, transient_s: 30")]
    public void AFineMeshHasNoNoiseFromRounding(int campaignCase, string length)
    {
        NeedTime();
        Case system = RandomCase.Read(
            RandomCase.Draw(campaignCase).Text($"{{{length}, refine_peaks: false, mesh_refinement: 2}}")
        );
        var model = new CoupledModel(new Scenario(system, system.Storms[0]));
        Assert.Contains(model.Discretisation.Steppings, stepping => stepping.KeepsRemainders);

        SeedResults rounded = Sweep.Run(new CpuBackend(1), model, [1, 2, 3, 4], default);
        SeedResults exact = Sweep.Run(new DoubleBackend(), model, [1, 2, 3, 4], default);
        foreach (int line in Enumerable.Range(0, system.Lines.Count).Where(line => !system.Lines[line].IsRemoved))
        {
            Near(exact.Mean(Statistic.TensionMaximum, line), rounded.Mean(Statistic.TensionMaximum, line), 0.002);
            Near(exact.Mean(Statistic.TensionMinimum, line), rounded.Mean(Statistic.TensionMinimum, line), 0.002);
        }
    }
}
