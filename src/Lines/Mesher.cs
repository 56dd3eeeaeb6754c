namespace MooringSim.Lines;

/// <summary>Chooses how many segments each section of a line gets, from the line's shape at rest.</summary>
internal static class Mesher
{
    public const int MostSegments = 2000;

    public static double Knob(string n, double d) => Environment.GetEnvironmentVariable(n) is { } v ? double.Parse(v, System.Globalization.CultureInfo.InvariantCulture) : d;
    private static readonly double LargestBend = Knob("BEND", 0.2);
    private static readonly double FewestSegments = Knob("FEW", 20);
    private const int MostAutomaticSegments = 160;

    /// <param name="refinement">Divides the automatic segment length.</param>
    public static LineMesh Mesh(MooringLine line, Vector3D fairlead, Water water, double refinement = 1)
    {
        HangingLine rest = HangingLine.Of(line, fairlead, water);
        var counts = new int[line.Sections.Count];
        double start = 0;
        for (int index = 0; index < counts.Length; index++)
        {
            LineSection section = line.Sections[index];
            double target = Math.Min(line.Length / FewestSegments, LargestBend * TightestRadius(rest, section, start, water));
            target = Math.Max(target, line.Length / MostAutomaticSegments) / refinement;
            counts[index] = section.Segments ?? Math.Max(1, (int)Math.Ceiling(section.Length / target - 0.1));
            start += section.Length;
        }

        return counts.Sum() is >= 2 and <= MostSegments
            ? new LineMesh(line, water, counts)
            : throw new InputException($"line {line.Name} would have {counts.Sum()} segments; expected 2 to {MostSegments}.");
    }

    /// <summary>A catenary's radius of curvature is T²/(H w). On the seabed this gives the radius at which the line would lift off.</summary>
    private static double TightestRadius(HangingLine rest, LineSection section, double start, Water water)
    {
        const int Samples = 32;
        double tension = Enumerable.Range(0, Samples).Min(sample => rest.TensionAt(start + section.Length * (sample + 0.5) / Samples));
        return tension * tension / (rest.Shape.Horizontal * Math.Abs(section.Type.SubmergedWeight(water)));
    }
}
