using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Analysis;

/// <param name="Heading">rad, of the offsets and of the waves.</param>
internal sealed record RestPlan(Case Case, double Heading = 0);

/// <summary>A line at rest, and how it will be simulated.</summary>
/// <param name="Hanging">Absent if the line is removed.</param>
internal sealed record LineAtRest(MooringLine Line, HangingLine? Hanging, int Segments, LineStepping Stepping)
{
    public CatenaryShape? Shape => Hanging?.Shape;

    /// <summary>Degrees below level at the fairlead.</summary>
    public double? Angle =>
        Shape is null ? null : double.RadiansToDegrees(Math.Atan2(Shape.Vertical, Shape.Horizontal));
}

internal sealed record ShipInStorm(Storm Storm, ShipBalance Balance);

/// <summary>The system in still water.</summary>
/// <param name="Stiffness">Of the mooring alone, in kN, m and rad, with rounding noise set to zero.</param>
/// <param name="Statics">Absent for a bare mooring.</param>
/// <param name="Response">Absent without a floater, or if its hull has no data for the heading.</param>
internal sealed record RestAnswer(
    RestPlan Plan,
    IReadOnlyList<LineAtRest> Lines,
    Discretisation Discretisation,
    Matrix<double> Stiffness,
    RestoringCurves Restoring,
    Statics? Statics,
    WaveResponse? Response
)
{
    /// <summary>How a ship lies in each environment.</summary>
    public IReadOnlyList<ShipInStorm> Ship { get; init; } = [];

    /// <summary>Where each junction that still has a line rests.</summary>
    public IEnumerable<KeyValuePair<Junction, Vector3D>> Junctions
    {
        get
        {
            Dictionary<Junction, Vector3D> places = [];
            foreach (LineAtRest line in Lines.Where(line => line.Hanging is not null))
            {
                foreach (Junction junction in line.Line.Junctions)
                {
                    places[junction] = junction == line.Line.Lower ? line.Hanging!.Anchor : line.Hanging!.Fairlead;
                }
            }

            return places;
        }
    }

    /// <summary>Absent unless the panel solver gives the hull's loads.</summary>
    public MeshAnswer? Mesh =>
        Plan.Case.Floater?.Shape is { } shape ? new MeshAnswer(shape, Plan.Case.Water, Plan.Case.Storms) : null;

    public IReadOnlyList<string> Doubts { get; init; } = [];
}

internal static class RestAnalysis
{
    /// <summary>Of the geometric mean of the two diagonal terms.</summary>
    private const double StiffnessNoise = 1e-5;

    public static RestAnswer Run(RestPlan plan)
    {
        Case system = plan.Case;
        Statics? statics = system.Floater is null ? null : system.Prepare().Statics;
        var discretisation = new Discretisation(system);
        foreach (Storm storm in system.Floater?.Ship is null ? [] : system.Storms)
        {
            Discretisation.RequireWaveData(system, storm.Sea);
        }

        Vector<double> rest = statics?.Rest.Pose ?? Vector<double>.Build.Dense(Freedoms.Count);
        HangingLine?[] hanging = new MooringSpread(system).Lines(rest);
        LineAtRest AtRest(MooringLine line, int index) =>
            new(line, hanging[index], discretisation.Meshes[index].Segments.Count, discretisation.Steppings[index]);
        ShipInStorm InStorm(Storm storm) => new(storm, ShipBalance.Of(system, statics!, storm.Sea));

        bool hasWaveLoads =
            statics is not null
            && (statics.Rest.Hull is not PanelHull panels || panels.FirstOrder?.Covers(plan.Heading) == true);
        WaveResponse? response = hasWaveLoads ? new WaveResponse(statics!, system.Floater!, plan.Heading) : null;
        var restoring = new RestoringCurves(system, rest, plan.Heading);
        return new RestAnswer(
            plan,
            [.. system.Lines.Select(AtRest)],
            discretisation,
            Stiffness(system, rest),
            restoring,
            statics,
            response
        )
        {
            Ship = system.Floater?.Ship is null ? [] : [.. system.Storms.Select(InStorm)],
            Doubts =
            [
                .. HullDoubts.AboutWaves(system.Storms.Select(storm => new Scenario(system, storm))),
                .. HullDoubts.AboutSolutions([system]),
            ],
        };
    }

    private static Matrix<double> Stiffness(Case system, Vector<double> rest)
    {
        Vector<double> probe = Vector<double>.Build.Dense(Freedoms.Count, freedom =>
            freedom < 3 ? 1e-5 * system.Water.Depth : 1e-4
        );
        Matrix<double> matrix = new MooringSpread(system).Stiffness(rest, probe) / 1000;
        double Noise(int row, int column) =>
            StiffnessNoise * Math.Sqrt(Math.Abs(matrix[row, row] * matrix[column, column]));
        return matrix.MapIndexed((row, column, term) => Math.Abs(term) < Noise(row, column) ? 0 : term);
    }
}
