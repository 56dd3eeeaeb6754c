using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>The lines that are present, on their usual meshes, with the fairleads where the case puts them.</summary>
internal sealed record MeshedMooring(Case Case, IReadOnlyList<LineMesh> Meshes, IReadOnlyList<HangingLine> Rests)
{
    public static MeshedMooring Of(Case system)
    {
        IReadOnlyList<LineMesh> all = new Discretisation(system with { Floater = null }).Meshes;
        HangingLine?[] rests = new HangingMooring(system.Lines, system.Water, all).At(fairlead => fairlead);
        return new MeshedMooring(
            system,
            [.. all.Where(mesh => !mesh.Line.IsRemoved)],
            [.. rests.OfType<HangingLine>()]
        );
    }
}
