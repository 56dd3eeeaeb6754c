namespace MooringSim.Lines;

/// <summary>
/// How a line crosses one step of the floater: drag and tangents are refreshed <see cref="Refreshes"/> times,
/// with <see cref="Substeps"/> steps of <see cref="Step"/> seconds after each.
/// </summary>
/// <param name="Cause">What keeps the step from being longer.</param>
internal sealed record LineStepping(int Refreshes, int Substeps, double Step, string Cause)
{
    /// <summary>s. Also how often the fairlead tension is sampled for its extremes.</summary>
    public const double LongestRefreshInterval = 0.05;

    // Just past the limit, slack keeps the growth finite and maxima come out too high, with no NaN to show it.
    private const double StabilityMargin = 0.92;
    private const int MostSubsteps = 4;
    private const int MostStepsPerInterval = 200_000;

    /// <param name="interval">The floater's step, s.</param>
    /// <param name="requestedStep">The user's longest step, s, if any.</param>
    public static LineStepping Choose(LineMesh mesh, double interval, double? requestedStep)
    {
        (double limit, int section) = mesh.StabilityLimit();
        double safe = StabilityMargin * limit;
        string cause = $"section {section + 1} ({mesh.Line.Sections[section].Type.Name}) of line {mesh.Line.Name}";
        if (requestedStep > safe)
        {
            throw new InputException(
                $"line_step_s is {requestedStep} s, but {cause} is stable only up to {safe:G3} s. Lower it, or leave it out to have it chosen.");
        }

        double longest = requestedStep ?? safe;
        if (interval / longest > MostStepsPerInterval)
        {
            throw new InputException($"{cause} needs a time step of {longest:G2} s, too short to simulate. Check its length, mass, stiffness and damping.");
        }

        double refreshInterval = Math.Min(Math.Min(LongestRefreshInterval, DragTime(mesh)), MostSubsteps * longest);
        int refreshes = (int)Math.Ceiling(interval / refreshInterval - 1e-9);
        int substeps = (int)Math.Ceiling(interval / refreshes / longest - 1e-9);
        return new LineStepping(
            refreshes, substeps, interval / (refreshes * substeps),
            refreshInterval < longest ? "drag and sampling" : requestedStep is null ? $"stiffness of section {section + 1} ({mesh.Line.Sections[section].Type.Name})" : "line_step_s");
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
