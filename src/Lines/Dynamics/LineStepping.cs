namespace MooringSim.Lines;

/// <summary>
/// How a line crosses one step of the floater: in <see cref="Steps"/> steps of <see cref="Step"/> seconds.
/// </summary>
/// <param name="StepsPerRefresh">For how many of them drag and tangents are held.</param>
/// <param name="Cause">What keeps the step from being longer.</param>
internal sealed record LineStepping(int Steps, int StepsPerRefresh, double Step, string Cause)
{
    // Just past the limit, slack keeps the growth finite and maxima come out too high, with no NaN to show it.
    public const double StabilityMargin = 0.92;

    private const double LongestSamplingInterval = 0.06;
    private const double LongestRefreshInterval = 0.12;
    private const int MostStepsPerRefresh = 4;
    private const int MostStepsPerInterval = 200_000;

    /// <summary>rad of a node's bobbing in the surface. Its square fits into the margin above.</summary>
    private const double LargestFloatingTurn = 0.4;

    /// <summary>The relative rounding error of single precision.</summary>
    private const double Rounding = 6e-8;

    /// <summary>
    /// Of a line's tension. Against double precision, the noise that is left is some tenths of this at the most.
    /// </summary>
    private const double LargestJolt = 0.03;

    /// <summary>Whether the lines are too stiff for plain single precision, and so need <c>Remainders</c>.</summary>
    public bool KeepsRemainders { get; init; }

    /// <summary>Tensions are sampled for their extremes after this many steps.</summary>
    public int StepsPerSample => Math.Max(1, (int)(LongestSamplingInterval / Step));

    /// <param name="interval">The floater's step, s.</param>
    /// <param name="requestedStep">The user's longest step, s, if any.</param>
    public static LineStepping Choose(RestingGroup group, double interval, double? requestedStep)
    {
        string name = group.Lines[0].Mesh.Line.Name;
        Limit stiffest = StiffnessLimits(group).MinBy(limit => limit.Step);
        if (requestedStep > stiffest.Step)
        {
            throw new InputException(
                $"line_step_s is {requestedStep} s, but {stiffest.Cause} of line {name} is stable only up "
                    + $"to {stiffest.Step:G3} s. Lower it, or leave it out to have it chosen."
            );
        }

        double dragTime = DragTime(group);
        Limit[] limits =
        [
            requestedStep is { } given
                ? new(given, "line_step_s")
                : stiffest with
                {
                    Cause = $"stiffness of {stiffest.Cause}",
                },
            new(dragTime, "drag"),
            new(LargestFloatingTurn / group.Nodes.Max(node => node.FloatingFrequency), "buoyancy in the surface"),
            new(LongestSamplingInterval, "sampling"),
        ];
        (double longest, string cause) = limits.MinBy(limit => limit.Step);
        if (interval / longest > MostStepsPerInterval)
        {
            throw new InputException(
                $"line {name} needs a time step of {longest:G2} s because of the {cause}, "
                    + "too short to simulate. Check its lengths, mass, stiffness, damping and drag."
            );
        }

        int steps = (int)Math.Ceiling(interval / longest - 1e-9);
        double step = interval / steps;
        int stepsPerRefresh = (int)
            Math.Clamp(Math.Min(LongestRefreshInterval, dragTime) / step, 1, MostStepsPerRefresh);
        return new LineStepping(steps, stepsPerRefresh, step, cause)
        {
            KeepsRemainders = group.Lines.Any(line => FeelsRounding(line, step)),
        };
    }

    private static IEnumerable<Limit> StiffnessLimits(RestingGroup group)
    {
        foreach (RestingMesh line in group.Lines)
        {
            int section = line.Mesh.StiffestSection;
            yield return new Limit(
                StabilityMargin * line.Filter.StabilityLimit,
                $"section {section + 1} ({line.Mesh.Line.Sections[section].Type.Name})"
            );
        }

        foreach (RestingJunction junction in group.Junctions)
        {
            yield return new Limit(
                StabilityMargin * junction.FastestMode.StabilityLimit,
                $"junction {junction.Junction.Name}"
            );
        }
    }

    /// <summary>
    /// Whether a segment's spring and damper feel the rounding of a displacement as long as the water is deep.
    /// </summary>
    private static bool FeelsRounding(RestingMesh line, double step)
    {
        double stiffest = line.Mesh.Segments.Max(segment =>
            segment.Stiffness + segment.Type.AxialDamping / (segment.Length * step)
        );
        double jolt = stiffest * Rounding * line.Mesh.Water.Depth;
        return jolt > LargestJolt * line.Filter.RestTensions.Max();
    }

    /// <summary>
    /// Drag is held between refreshes, so they must come sooner than drag can stop a node. The speed allowed
    /// for is 0.2 √(g h), Froude-scaled from 10 m/s in 250 m of water and capped there.
    /// </summary>
    private static double DragTime(RestingGroup group)
    {
        static double StoppingDistance(MeshNode node) =>
            Math.Min(
                node.NormalMass / (node.NormalDrag + node.PointDrag),
                node.AxialMass / (node.AxialDrag + node.PointDrag)
            );

        double speed = Math.Min(10, 0.2 * Math.Sqrt(group.Water.Gravity * group.Water.Depth));
        return group.Nodes.Min(node => StoppingDistance(node.Lump)) / speed;
    }

    /// <param name="Step">s.</param>
    private readonly record struct Limit(double Step, string Cause);
}
