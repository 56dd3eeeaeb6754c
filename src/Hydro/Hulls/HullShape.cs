using System.Collections.Concurrent;
using MooringSim.Panels;

namespace MooringSim.Hydro;

/// <summary>A meshed hull, which is solved for each water that it is put in.</summary>
/// <param name="panelSize">m. Absent for a mesh file that is used as it is.</param>
internal sealed class HullShape(PanelMesh mesh, double? panelSize, IFlowCache? cache)
{
    /// <summary>The variants of a study are read one by one, and most have the same hull.</summary>
    private static readonly ConcurrentDictionary<(string Problem, double Density), WeakReference<SolvedHull>> Shared =
        new();

    private readonly ConcurrentDictionary<Water, SolvedHull> hulls = new();

    public PanelMesh Mesh => mesh;

    public double? PanelSize => panelSize;

    public IFlowCache? Cache => cache;

    /// <summary>Absent if the members were meshed.</summary>
    public MeshSource? Source { get; init; }

    public SolvedHull In(Water water) => hulls.GetOrAdd(water, Create);

    /// <param name="volume">Displaced, m³.</param>
    public static HullShape Of(Ship ship, double volume, double? panelSize, IFlowCache cache)
    {
        double size = panelSize ?? ShipForm.UsualPanelSize(ship);
        return new HullShape(new ShipForm(ship, size).Mesh(volume), size, cache);
    }

    public static HullShape Of(IReadOnlyList<Member> members, double? panelSize, IFlowCache cache)
    {
        double size = panelSize ?? MemberMesh.UsualPanelSize(members);
        return new HullShape(MemberMesh.Of(members, size), size, cache);
    }

    private SolvedHull Create(Water water)
    {
        PanelSolver.RequireAfloat(mesh, water.Depth);
        var library = new FlowLibrary(new PanelProblem(mesh, water, FrequencyGrid.For(mesh, water)), cache);
        (string, double) key = (library.Name, water.Density);
        lock (Shared)
        {
            if (
                Shared.TryGetValue(key, out WeakReference<SolvedHull>? known)
                && known.TryGetTarget(out SolvedHull? shared)
            )
            {
                return shared;
            }

            var hull = new SolvedHull(library, FrequencyGrid.ForDrift(library.Problem));
            Shared[key] = new WeakReference<SolvedHull>(hull);
            return hull;
        }
    }
}

/// <summary>How a case named its mesh file, so that it can be written again.</summary>
internal sealed record MeshSource(string Path, double Scale, Vector3D Offset, string Checksum, UpAxis? Up = null);

internal enum UpAxis
{
    Y,
    Z,
}
