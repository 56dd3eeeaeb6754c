using MathNet.Numerics.LinearAlgebra;
using MooringSim.Hydro;
using MooringSim.Panels;
using MooringSim.Simulation;

namespace MooringSim.Analysis;

/// <summary>The coefficients of a hull, for other programs.</summary>
internal static class HydroAnalysis
{
    /// <summary>
    /// The bound waves need the radiation flows at the differences of the periods asked for, though only roughly.
    /// </summary>
    private const int DifferenceFrequencies = 4;

    /// <param name="solve">Does the long work, in whatever way shows its progress.</param>
    public static HydroAnswer Run(HydroPlan plan, Action<HullWork> solve)
    {
        SolvedHull hull = plan.Periods is null ? plan.Shape.In(plan.Water) : AtOwnPeriods(plan, plan.Periods);
        solve(new HullWork(hull.Library, plan.Headings));
        PanelSolution solution = hull.Library.Solution;
        FirstOrderLoads At(double frequency, int index) =>
            new(
                frequency,
                solution.AddedMass(solution.Radiation[index]),
                [.. plan.Headings.Select(heading => solution.Excitation(hull.Library.Diffraction(heading)[index]))]
            );

        FirstOrderLoads[] firstOrder =
        [
            .. hull
                .Problem.Frequencies.Select(At)
                .Where(loads => plan.Periods is null || hull.DriftFrequencies.Contains(loads.Frequency)),
        ];
        Matrix<double>? infinite = plan.Periods is null
            ? solution.AddedMass(SuddenMotion.Solve(plan.Shape.Mesh, plan.Water.Depth, SolverEffort.Quiet)).Real()
            : null;

        var drift = new SolvedDrift(hull, plan.Afloat is { } afloat ? Motion(afloat, hull, solve) : new HeldFixed());
        IEnumerable<MeanDrift> Means(double heading) =>
            hull.DriftFrequencies.Zip(drift.NearField(heading), (frequency, near) =>
                new MeanDrift(frequency, heading, drift.Drift(frequency, heading), near)
            );
        return new HydroAnswer(
            plan,
            firstOrder,
            infinite,
            [.. plan.Headings.SelectMany(Means)],
            plan.Afloat is null ? [] : [.. plan.Headings.Select(drift.ForExport)],
            HullVerdict.Of(hull, plan.Headings, drift)
        );
    }

    private static SolvedHull AtOwnPeriods(HydroPlan plan, IReadOnlyList<double> periods)
    {
        double[] wanted = [.. periods.Select(period => Math.Tau / period).Distinct().Order()];
        List<double> frequencies = [.. wanted];
        if (plan.Afloat is not null && wanted.Length > 1)
        {
            double widest = wanted[^1] - wanted[0];
            frequencies.Add(FrequencyGrid.For(plan.Shape.Mesh, plan.Water)[0]);
            frequencies.AddRange(
                Enumerable
                    .Range(1, DifferenceFrequencies)
                    .Select(step => widest * step / DifferenceFrequencies)
                    .Where(difference => difference < wanted[0])
            );
        }

        PanelSolver.RequireAfloat(plan.Shape.Mesh, plan.Water.Depth);
        var problem = new PanelProblem(plan.Shape.Mesh, plan.Water, [.. frequencies.Distinct().Order()]);
        return new SolvedHull(new FlowLibrary(problem, plan.Shape.Cache), wanted);
    }

    /// <summary>Drag is linearised over a whole spectrum, which takes the hull at all its usual frequencies.</summary>
    private static LinearMotion Motion(Scenario afloat, SolvedHull hull, Action<HullWork> solve)
    {
        Floater floater = afloat.Case.Floater!;
        bool hasDrag = floater.Members.Count > 0 || floater.QuadraticDamping.FrobeniusNorm() > 0;
        SeaState sea = hasDrag ? afloat.Storm.Sea : new SeaState();
        if (sea.Waves is { } waves)
        {
            solve(new HullWork(floater.Shape!.In(afloat.Case.Water).Library, [waves.Direction]));
        }

        return new LinearMotion(floater, afloat.Case.Prepare().Statics.Rest, afloat.Case.Water, sea) { Hull = hull };
    }
}
