namespace MooringSim.Hurricanes;

/// <summary>A circle that holds some structures, spread evenly. In m.</summary>
internal sealed record Facility(string Name, Vector3D Centre, double Radius, int Structures);

/// <summary>A sea with a straight coast to the north, and what stands in it.</summary>
/// <param name="Northings">Rising, m.</param>
/// <param name="Depths">At each, m; 0 is land.</param>
/// <param name="Clearance">A rig that passes closer to a structure hits it, m.</param>
internal sealed record Shelf(double[] Northings, double[] Depths, IReadOnlyList<Facility> Facilities, double Clearance)
{
    /// <summary>Where the land begins, if it does.</summary>
    public double Coast => Array.IndexOf(Depths, 0.0) is >= 0 and int index ? Northings[index] : double.PositiveInfinity;

    public double Depth(Vector3D place) => Interpolation.Linear(Northings, Depths, place.Y);

    /// <summary>The expected number of hits on a straight leg: the structures in the strip that it sweeps. A lone structure is hit or missed.</summary>
    public double Hits(Facility facility, Vector3D from, Vector3D to)
    {
        (Vector3D leg, double radius) = (to - from, Math.Max(facility.Radius, Clearance));
        double length = leg.Length;
        double nearest = (facility.Centre - from).Dot(leg) / length;
        double halfChord = Math.Sqrt(Math.Max(0, radius * radius - (facility.Centre - from).Dot(facility.Centre - from) + nearest * nearest));
        double inside = Math.Min(length, nearest + halfChord) - Math.Max(0, nearest - halfChord);
        return !(inside > 0) ? 0 : facility.Radius <= Clearance ? double.PositiveInfinity : facility.Structures * 2 * Clearance * inside / (Math.PI * radius * radius);
    }
}
