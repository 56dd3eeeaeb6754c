namespace MooringSim.Lines;

/// <summary>Chooses how many segments each section of a line gets, from the line's shape at rest.</summary>
internal static class Mesher
{
    public const int MostSegments = 2000;

    // Set by comparing shallow, steep and taut lines in storm motion with meshes six times finer.
    private const double LargestBend = 0.2;
    private const double FewestSegments = 20;
    private const double LargestGrowth = 2.5;
    private const double LargestRestError = 0.006;
    private const int Samples = 200;
    private const int MostAutomaticSegments = 160;

    /// <summary>A line whose horizontal tension is a smaller share of its fairlead tension goes slack at touchdown, and its snaps need shorter segments.</summary>
    private const double SteepShare = 0.42;

    /// <summary>
    /// A grounded line whose horizontal tension is a larger share lies so flat that a little heave lifts several nodes, each with a jolt.
    /// Its segments get no longer than <see cref="FlatSegment"/> of the fairlead's height.
    /// </summary>
    private const double FlatShare = 0.75;
    private const double FlatSegment = 0.12;

    /// <param name="refinement">Divides the automatic segment length.</param>
    public static LineMesh Mesh(MooringLine line, Vector3D fairlead, Water water, double refinement = 1)
    {
        HangingLine rest = HangingLine.Of(line, fairlead, water);
        double bend = LargestBend * Math.Pow(Math.Min(1, rest.Shape.Horizontal / rest.Shape.Tension / SteepShare), 1.3);
        double start = 0;
        double[][] densities = [.. line.Sections.Select(section => Densities(line, rest, section, (start += section.Length) - section.Length, bend, water))];

        LineMesh Divided(double divisor)
        {
            double[][] lengths = [.. line.Sections.Zip(densities, (section, density) => section.Segments is { } count
                ? [.. Enumerable.Repeat(section.Length / count, count)]
                : Cut(section.Length, density, Math.Max(1, (int)Math.Ceiling(section.Length * density.Average() * divisor - 0.1))))];
            int total = lengths.Sum(section => section.Length);
            return total is >= 2 and <= MostSegments
                ? new LineMesh(line, water, lengths)
                : throw new InputException($"line {line.Name} would have {total} segments; expected 2 to {MostSegments}.");
        }

        // In shallow water few segments hang, and the tension at rest shows whether they are enough.
        double needed = 1;
        while (needed < 6 && Divided(needed) is var mesh && mesh.Segments.Count < MostAutomaticSegments
            && Math.Abs(mesh.Hang(fairlead).Shape.Tension / rest.Shape.Tension - 1) > LargestRestError)
        {
            needed *= 1.05;
        }

        return Divided(needed * refinement);
    }

    /// <summary>
    /// Segments per metre at even steps along a section. They are shortest where the line bends most, a catenary's radius
    /// being T²/(H w), and grow towards the anchor: chain far along the seabed lifts only when the line is taut and nearly straight.
    /// </summary>
    private static double[] Densities(MooringLine line, HangingLine rest, LineSection section, double start, double bend, Water water)
    {
        double[] arcs = [.. Enumerable.Range(0, Samples).Select(sample => start + section.Length * (sample + 0.5) / Samples)];
        double tension = arcs.Min(rest.TensionAt);
        double radius = tension * tension / (rest.Shape.Horizontal * Math.Abs(section.Type.SubmergedWeight(water)));
        bool isFlat = rest.Shape.GroundedLength > 0 && rest.Shape.Horizontal > FlatShare * rest.Shape.Tension;
        double shortest = Math.Clamp(Math.Min(bend * radius, isFlat ? FlatSegment * (rest.Fairlead.Z + water.Depth) : double.PositiveInfinity), line.Length / MostAutomaticSegments, line.Length / FewestSegments);
        double touchdown = rest.Shape.Stretches[0].From;
        double reach = Math.Max(line.Length - touchdown, 0.5 * line.Length);
        double Growth(double arc) => rest.Shape.Stretches.Count > 1 ? 1 : Math.Clamp(0.7 + 3 * (touchdown - arc) / reach, 1, LargestGrowth);
        return [.. arcs.Select(arc => 1 / (shortest * Growth(arc)))];
    }

    /// <summary>Segment lengths that each hold the same share of the density.</summary>
    private static double[] Cut(double length, double[] density, int count)
    {
        double sum = 0;
        double[] cumulative = [0, .. density.Select(value => sum += value)];
        double[] arcs = [.. cumulative.Select((_, index) => length * index / Samples)];
        double End(int segment) => Interpolation.Linear(cumulative, arcs, sum * segment / count);
        return [.. Enumerable.Range(0, count).Select(segment => End(segment + 1) - End(segment))];
    }
}
