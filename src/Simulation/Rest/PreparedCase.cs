using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using MooringSim.Hydro;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>
/// A mooring with all that no weather changes: its statics, its hull and its meshes. Each is worked out once, and
/// shared by every case that has the same lines, floater and water.
/// </summary>
internal sealed class PreparedCase
{
    /// <summary>What is prepared lasts as long as the lines do.</summary>
    private static readonly ConditionalWeakTable<
        IReadOnlyList<MooringLine>,
        ConcurrentDictionary<Site, Lazy<PreparedCase>>
    > Known = [];

    private readonly Case system;
    private readonly Statics? statics;
    private readonly Pose rest;
    private readonly ConcurrentDictionary<MeshChoice, LineMesh> meshes = new();
    private readonly ConcurrentBag<MeshedStatics> meshedStatics = [];

    private PreparedCase(Case system)
    {
        this.system = system;
        statics = system.Floater is null ? null : new Statics(system);
        rest = statics is null ? Pose.Zero : Pose.Of(statics.Rest.Pose);
    }

    /// <summary>Of the smooth lines, and not of their meshes.</summary>
    public Statics Statics =>
        statics
        ?? throw new InputException($"{system.Name} has no floater. Only check and drive work on a bare mooring.");

    /// <summary>Solves the statics, unless that has been done.</summary>
    /// <exception cref="InputException">The floater has no stable rest.</exception>
    public static PreparedCase Of(Case system) =>
        Known
            .GetOrCreateValue(system.Lines)
            .GetOrAdd(new Site(system.Floater, system.Water), _ => new Lazy<PreparedCase>(() =>
                new PreparedCase(system)
            ))
            .Value;

    /// <summary>Where a fairlead is, with the floater at rest.</summary>
    public Vector3D Place(Vector3D fairlead) => system.Mount.Place(rest, fairlead);

    public LineMesh Mesh(MeshChoice choice) => meshes.GetOrAdd(choice, Cut);

    /// <summary>
    /// The equilibrium of the point masses themselves. Starting from it keeps an unloaded system still.
    /// </summary>
    public Statics SolveOn(IReadOnlyList<LineMesh> lines)
    {
        if (meshedStatics.FirstOrDefault(known => known.Meshes.SequenceEqual(lines)) is { } solved)
        {
            return solved.Statics;
        }

        var meshed = new Statics(system, lines, Statics.Rest.Pose);
        meshedStatics.Add(new MeshedStatics(lines, meshed));
        return meshed;
    }

    private LineMesh Cut(MeshChoice choice)
    {
        MooringLine line = system.Lines[choice.Line].WithSegmentsScaled(choice.Scale);
        double refinement = choice.Refinement * choice.Scale;
        if (!line.IsBranch)
        {
            return Mesher.Mesh(line, MeshedAt(line), system.Water, refinement, density: choice.Density);
        }

        double longestOther = LineGroups
            .Of(system.Intact.Lines)
            .Single(group => group.Contains(choice.Line))
            .Where(other => other != choice.Line)
            .Max(other => system.Lines[other].Length);
        return Mesher.Mesh(line, line.Fairlead, system.Water, refinement, line.Length + longestOther);
    }

    /// <summary>
    /// A line that the loss of another leaves slack in still water would get a mesh a hundred times dearer. It matters
    /// only once the weather has drawn it out again, so it is meshed as it hangs in the intact mooring.
    /// </summary>
    private Vector3D MeshedAt(MooringLine line) =>
        system.Lines.Any(other => other.IsRemoved)
            ? new[] { Place(line.Fairlead), line.Fairlead }.MaxBy(place => (place - line.Anchor).HorizontalLength)
            : Place(line.Fairlead);

    private sealed record Site(Floater? Floater, Water Water);

    private sealed record MeshedStatics(IReadOnlyList<LineMesh> Meshes, Statics Statics);
}

/// <summary>One of a line's meshes.</summary>
/// <param name="Refinement">The case's. It divides the automatic segment lengths.</param>
/// <param name="Scale">A scheme's. It also multiplies the segments that the case counts out.</param>
/// <param name="Density">As <see cref="Mesher.Mesh"/> takes it.</param>
internal readonly record struct MeshChoice(int Line, double Refinement, double Scale, double Density = 1);
