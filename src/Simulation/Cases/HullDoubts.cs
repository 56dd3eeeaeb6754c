using MooringSim.Hydro;
using MooringSim.Panels;

namespace MooringSim.Simulation;

/// <summary>What is doubtful about a hull that the panel solver gives the loads of.</summary>
internal static class HullDoubts
{
    /// <summary>Fairleads further out than so many times the hull's reach cannot be on it.</summary>
    private const double FurthestFairlead = 1.6;

    /// <summary>Members that only take drag need not be exact, but a foot is 1/35 of a metre in volume.</summary>
    private const double LargestVolumeRatio = 5;

    public static IEnumerable<string> AboutMesh(Case system)
    {
        if (system.Floater is not { Shape: { Source: not null, Mesh: PanelMesh mesh } } floater)
        {
            yield break;
        }

        const string Unit = "Is it in m? mesh_scale converts it.";
        double fairlead = system.Lines.Where(line => line.HasFairlead).Max(line => line.Fairlead.HorizontalLength);
        if (fairlead > FurthestFairlead * mesh.Reach)
        {
            yield return $"the mesh reaches {mesh.Reach:G3} m from the origin, but a fairlead is {fairlead:G3} m out. "
                + $"{Unit}";
        }

        if (
            floater.Ship is { } ship
            && Math.Abs(mesh.Draught / ship.Draught - 1) + Math.Abs(2 * mesh.Reach / ship.Length - 1) > 0.25
        )
        {
            yield return $"the mesh reaches {mesh.Reach:G3} m from the origin and {mesh.Draught:G3} m down, "
                + "which does not suit the ship's length and draught. Is its origin amidships?";
        }

        double radius = floater.RadiiOfGyration.Z;
        if (radius < mesh.Reach / 4 || radius > 1.5 * mesh.Reach)
        {
            yield return $"the mesh reaches {mesh.Reach:G3} m from the origin, "
                + $"which does not suit a radius of gyration of {radius:G3} m in yaw. {Unit}";
        }

        double members = floater.Members.Sum(member => member.Area * member.Submerged.Length);
        if (members > LargestVolumeRatio * mesh.Hydrostatics.Volume)
        {
            yield return $"the mesh displaces {mesh.Hydrostatics.Volume:G4} m³, "
                + $"but the columns and pontoons {members:G4} m³. {Unit}";
        }

        if (
            floater is { Members.Count: 0, Ship: null }
            && floater.LinearDamping.Trace() + floater.QuadraticDamping.Trace() == 0
        )
        {
            yield return "a mesh alone has no viscosity, so resonant motions will be far too large. "
                + "Add columns and pontoons for drag, or damping.";
        }
    }

    /// <summary>At most one doubt of each kind, for the worst of the scenarios.</summary>
    public static IEnumerable<string> AboutWaves(IEnumerable<Scenario> scenarios)
    {
        // Draws from a climate reach down to calms that load no line. Its severe seas are judged before any is drawn.
        Scenario[] stormy =
        [
            .. scenarios.Where(scenario => scenario is { Storm.Sea.Waves: not null, Labels.Draws: [] }),
        ];
        Scenario? shortest = stormy
            .Where(scenario => scenario.Case.Floater?.Shape is not null)
            .MinBy(scenario => scenario.Storm.Sea.Waves!.ShortestPeakPeriod);
        if (shortest is not null && Coarseness(shortest) is { } coarseness)
        {
            yield return coarseness;
        }

        static bool HasMatrix(Floater? floater) =>
            floater is { UsesNewman: false, Ship: null }
            && (floater.Shape is not null || floater.Imported?.DriftRows is not null);
        if (
            stormy.FirstOrDefault(scenario =>
                !scenario.Storm.Sea.Waves!.IsLongCrested && HasMatrix(scenario.Case.Floater)
            ) is
            { } spread
        )
        {
            yield return $"environment {spread.Name}: waves from several directions get Newman's approximation, "
                + "which has no slow heave, roll or pitch. Say slow_drift: newman to accept that.";
        }
    }

    /// <summary>What the identities of the cases' solved hulls say. It solves a hull that is not solved yet.</summary>
    public static IEnumerable<string> AboutSolutions(IEnumerable<Case> cases) =>
        cases
            .Select(system => system.Floater?.Shape?.In(system.Water))
            .OfType<SolvedHull>()
            .Distinct()
            .SelectMany(hull => hull.Judge().Doubts)
            .Distinct();

    private static string? Coarseness(Scenario scenario)
    {
        HullShape shape = scenario.Case.Floater!.Shape!;
        HullFineness fineness = HullFineness.Of(shape.Mesh, scenario.Case.Water, scenario.Storm.Sea.Waves!);
        if (fineness.IsSound)
        {
            return null;
        }

        double size = (shape.PanelSize ?? shape.Mesh.SurfacePanelSize) / fineness.Refinement;
        return $"environment {scenario.Name}: the hull's panels resolve waves down to "
            + $"{HullFineness.ShortestPeriod(shape.Mesh, scenario.Case.Water):G2} s, "
            + $"and {100 * fineness.Unresolved:F0} % of this sea's variance is in shorter ones. "
            + $"Set panel_size_m to {0.9 * size:G2} or less.";
    }
}
