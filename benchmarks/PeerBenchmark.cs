using MathNet.Numerics.Interpolation;
using MooringSim.Files;
using MooringSim.Hydro;
using MooringSim.Lines;
using MooringSim.Simulation;

namespace MooringSim.Benchmarks;

/// <summary>Core-seconds per three-hour seed: our whole coupled model beside MoorDyn's lines alone.</summary>
internal static class PeerBenchmark
{
    private const double Tolerance = 0.02;
    private const double TimedDuration = 600;
    private const double CouplingStep = 0.05;
    private static readonly string[] References = ["chain-263m-storm", "chain-263m-extreme"];

    public static void Run(string library)
    {
        (int segments, double step) = Cheapest(library);
        Scenario scenario = Timing.Midgard;
        SeedSeries series = Replay.Run(new CpuBackend(1), new CoupledModel(scenario.Lasting(TimedDuration)), [1])[0];
        double[] Ramped(int freedom) =>
            [
                .. series.Time.Select(
                    (time, row) => Math.Min(1, time / 100) * series.Motion[row, freedom] / Freedoms.ShownScale(freedom)
                ),
            ];
        var motion = new Motion(series.Time, [.. Enumerable.Range(0, 6).Select(Ramped)]);
        int seeds = 8 * Timing.Lanes;

        // The two take turns, and each keeps its best time, so that a busy moment on the machine favours neither.
        double theirs = double.PositiveInfinity;
        double ours = double.PositiveInfinity;
        for (int round = 0; round < 3; round++)
        {
            var run = Simulate(library, scenario.Case, segments, step, motion)
                ?? throw new SimulationException("MoorDyn failed on the fourteen lines.");
            theirs = Math.Min(theirs, run.Seconds * 10_800 / TimedDuration);
            ours = Math.Min(ours, Timing.Sweep(new CpuBackend(1), scenario, seeds) / seeds);
        }

        Console.WriteLine(
            $"MoorDyn, 14 lines of {segments} segments at {step:G3} s: "
                + $"{theirs:F1} core-seconds per three hours (timed over {TimedDuration} s of motion)"
        );
        Console.WriteLine(
            $"MooringSim, coupled, default mesh and step, {Timing.Lanes} lanes: "
                + $"{ours:F3} core-seconds per three-hour seed"
        );
        Console.WriteLine($"Ratio: {theirs / ours:F0}");
    }

    /// <summary>
    /// The coarsest mesh, and for it the longest step, that keeps the maximum of both reference storms within the
    /// tolerance.
    /// </summary>
    private static (int Segments, double Step) Cheapest(string library)
    {
        foreach (int segments in (int[])[6, 8, 10, 12, 14, 16, 18, 20, 24, 32])
        {
            foreach (double step in ((int[])[3, 4, 5, 6]).Select(count => CouplingStep / count))
            {
                double[] errors = [.. References.Select(name => Error(library, name, segments, step))];
                string shown = string.Join(
                    " and ",
                    errors.Select(error => double.IsNaN(error) ? "unstable" : $"{100 * error:F1} %")
                );
                Console.WriteLine($"  MoorDyn, {segments} segments, {step:F4} s: error in the maximum {shown}");
                if (errors.All(error => Math.Abs(error) <= Tolerance))
                {
                    return (segments, step);
                }
            }
        }

        throw new SimulationException("no mesh and step brought MoorDyn within 2 %.");
    }

    private static double Error(string library, string name, int segments, double step)
    {
        string stem = Path.Combine(AppContext.BaseDirectory, "lines", name);
        TextTable table = TextTable.Read(stem + ".tension.csv");
        double expected =
            1000 * table.Column(0).Zip(table.Column(1)).Where(row => row.First >= 120).Max(row => row.Second);
        Case system = CaseReader.Read(stem + ".dat", _ => { }).Case;
        return Simulate(library, system, segments, step, MotionTable.Read(stem + ".motion.csv", TableOptions.Silent))
                ?.Tensions.Skip((int)(120 / CouplingStep))
                .Max(row => row[0]) / expected
                - 1
            ?? double.NaN;
    }

    private static (double[][] Tensions, double Seconds)? Simulate(
        string library,
        Case system,
        int segments,
        double step,
        Motion motion
    )
    {
        MooringLine Meshed(MooringLine line) =>
            line with
            {
                Sections = [line.Sections[0] with { Segments = segments - 1 }, line.Sections[1] with { Segments = 1 }],
            };
        using var peer = new MoorDyn(
            library,
            DeckWriter.Write(
                MeshedMooring.Of(system with { Lines = [.. system.Lines.Select(Meshed)] }),
                _ => { },
                step * (1 + 1e-6)
            )
        );
        CubicSpline[] splines =
        [
            .. motion.Freedoms.Select(values => CubicSpline.InterpolateNaturalSorted(motion.Times, values)),
        ];
        Vector3D[] Fairleads(double time) =>
            [
                .. system
                    .Lines.Select(line => line.Fairlead)
                    .Select(new Pose([.. splines.Select(spline => spline.Interpolate(time))]).Place),
            ];
        return peer.Drive(Fairleads, CouplingStep, (int)Math.Round(motion.Times[^1] / CouplingStep)) is { } tensions
            ? (tensions, peer.Stepping.TotalSeconds)
            : null;
    }
}
