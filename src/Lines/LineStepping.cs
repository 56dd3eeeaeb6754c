namespace MooringSim.Lines;

/// <summary>
/// How a line crosses one step of the floater: drag and tangents are refreshed <see cref="Refreshes"/> times,
/// with <see cref="Substeps"/> steps of <see cref="Step"/> seconds before each.
/// </summary>
/// <param name="Cause">What keeps the step from being longer.</param>
internal sealed record LineStepping(int Refreshes, int Substeps, double Step, string Cause)
{
    /// <summary>s. Also how often tensions are sampled for their extremes.</summary>
    public static readonly double LongestRefreshInterval = Mesher.Knob("REF", 0.0501);

    // Just past the limit, slack keeps the growth finite and maxima come out too high, with no NaN to show it.
    public const double StabilityMargin = 0.92;
    private const int MostSubsteps = 4;
    private const int MostStepsPerInterval = 200_000;

    /// <param name="interval">The floater's step, s.</param>
    /// <param name="requestedStep">The user's longest step, s, if any.</param>
    public static LineStepping Choose(LineMesh mesh, Vector3D fairlead, double interval, double? requestedStep)
    {
        double safe = StabilityMargin * new TensionFilter(mesh, mesh.Hang(fairlead)).StabilityLimit;
        string section = $"section {mesh.FastestNode.Section + 1} ({mesh.Line.Sections[mesh.FastestNode.Section].Type.Name})";
        if (requestedStep > safe)
        {
            throw new InputException(
                $"line_step_s is {requestedStep} s, but {section} of line {mesh.Line.Name} is stable only up to {safe:G3} s. Lower it, or leave it out to have it chosen.");
        }

        double longest = requestedStep ?? safe;
        double refreshInterval = Math.Min(Math.Min(LongestRefreshInterval, DragTime(mesh)), MostSubsteps * longest);
        if (interval / Math.Min(longest, refreshInterval) > MostStepsPerInterval)
        {
            throw new InputException($"{section} of line {mesh.Line.Name} needs a time step of {Math.Min(longest, refreshInterval):G2} s, too short to simulate. Check its length, mass, stiffness, damping and drag.");
        }

        // A refresh costs about as much as a step, and one more of them sometimes saves several steps.
        int Substeps(int refreshes) => (int)Math.Ceiling(interval / refreshes / longest - 1e-9);
        int chosen = Enumerable.Range((int)Math.Ceiling(interval / refreshInterval - 1e-9), 3).MinBy(refreshes => refreshes * (Substeps(refreshes) + 0.8));
        return new LineStepping(
            chosen, Substeps(chosen), interval / (chosen * Substeps(chosen)), refreshInterval < longest ? "drag and sampling" : requestedStep is null ? $"stiffness of {section}" : "line_step_s");
    }

    /// <summary>
    /// Drag is held between refreshes, so they must come sooner than drag can stop a node. The speed allowed
    /// for is 0.2 √(g h), Froude-scaled from 10 m/s in 250 m of water and capped there.
    /// </summary>
    private static double DragTime(LineMesh mesh)
    {
        double speed = Math.Min(10, 0.2 * Math.Sqrt(mesh.Water.Gravity * mesh.Water.Depth));
        return mesh.Nodes.Min(node => Math.Min(node.NormalMass / (node.NormalDrag + node.PointDrag), node.AxialMass / (node.AxialDrag + node.PointDrag))) / speed;
    }
}
