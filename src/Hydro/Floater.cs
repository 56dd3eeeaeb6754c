using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Hydro;

/// <summary>A rigid floating body, in axes whose origin is on the still-water level. SI units.</summary>
internal sealed record Floater
{
    /// <summary>
    /// kg. If absent, the mass and the horizontal place of its centre are those that float the moored hull level.
    /// </summary>
    public double? Mass { get; init; }

    public required Vector3D CentreOfGravity { get; init; }

    /// <summary>About the centre of gravity, m.</summary>
    public required Vector3D RadiiOfGyration { get; init; }

    /// <summary>With <see cref="Imported"/> coefficients or a mesh file, they only take drag.</summary>
    public required IReadOnlyList<Member> Members { get; init; }

    public PanelHull? Imported { get; init; }

    /// <summary>Present if our panel solver gives the coefficients.</summary>
    public HullShape? Shape { get; init; }

    /// <summary>Whether slow drift is by Newman's approximation even if the full matrix is known.</summary>
    public bool UsesNewman { get; init; }

    public Matrix<double> LinearDamping { get; init; } = Matrix<double>.Build.Dense(6, 6);

    /// <summary>Multiplies |v| v of each freedom.</summary>
    public Matrix<double> QuadraticDamping { get; init; } = Matrix<double>.Build.Dense(6, 6);

    /// <summary>Multiplies the hull's potential drift.</summary>
    public double DriftFactor { get; init; } = 1;

    public FlowCoefficients? WindLoads { get; init; }

    /// <summary>Adds to the drag on the members.</summary>
    public FlowCoefficients? CurrentLoads { get; init; }

    /// <summary>Present if the loads follow the heading.</summary>
    public Ship? Ship { get; init; }

    public Rotor? Rotor { get; init; }

    public IReadOnlyList<ConstantLoad> ConstantLoads { get; init; } = [];

    /// <summary>Where the wind and its gusts are measured, m. Null if nothing feels them.</summary>
    public double? WindHeight => WindLoads?.Height ?? Rotor?.Hub.Z;

    public IHull Hull(Water water) => (IHull?)Imported ?? (IHull?)Shape?.In(water) ?? new MemberHull(Members, water);

    /// <summary>The directions, in its own axes, for which its hull needs data in a sea.</summary>
    public IReadOnlyList<double> DirectionsIn(Waves waves)
    {
        if (Ship is not null)
        {
            return HeadingGrid.Known;
        }

        return waves.IsLongCrested ? [waves.Direction] : new WaveSpectrum(waves).Directions;
    }

    /// <summary>The linear damping, with a ship's own in roll.</summary>
    public Matrix<double> Damping(RestingHull rest)
    {
        Matrix<double> damping = LinearDamping.Clone();
        if (Ship is not null)
        {
            // A hull is free to sway as it rolls.
            double inertia = 1 / (rest.Mass + rest.Hull.AddedMass(double.PositiveInfinity)).Inverse()[3, 3];
            damping[3, 3] += 2 * Ship.RollDamping * Math.Sqrt(inertia * rest.MooredStiffness[3, 3]);
        }

        return damping;
    }
}

/// <summary>
/// A force in N at a point in m, both in the floater's axes. Its vertical part counts at rest, and the rest rises with
/// the weather.
/// </summary>
internal sealed record ConstantLoad(Vector3D Force, Vector3D Point);

/// <summary>
/// Six loads per flow speed squared, in floater axes, at rising headings (rad) that go round the circle in steps
/// under a half turn. The speed is the one at <paramref name="Height"/>, in m above the still-water level.
/// </summary>
internal sealed record FlowCoefficients(IReadOnlyList<double> Headings, IReadOnlyList<double[]> Loads, double Height)
{
    /// <summary>What <see cref="Uniform"/> was given, if the table came from there.</summary>
    public (double Drag, double CentreHeight)? AllRound { get; private init; }

    /// <summary>What <see cref="OfAreas"/> was given, if the table came from there.</summary>
    public WindAreas? Areas { get; private init; }

    private static double[] FineHeadings => [.. Enumerable.Range(0, 72).Select(step => step * Math.PI / 36)];

    public static FlowCoefficients OfAreas(WindAreas areas, Ship ship, double referenceHeight) =>
        new(FineHeadings, [.. FineHeadings.Select(heading => areas.Loads(heading, ship.Length))], referenceHeight)
        {
            Areas = areas,
        };

    /// <summary>A body that has the same drag, in N/(m/s)², from every side, acting at a height in m.</summary>
    public static FlowCoefficients Uniform(double drag, double centreHeight, double referenceHeight)
    {
        double[] headings = FineHeadings;
        return new(
            headings,
            [.. headings.Select(heading => (Vector3D.Towards(heading) * drag).LoadAt(Vector3D.UnitZ * centreHeight))],
            referenceHeight
        )
        {
            AllRound = (drag, centreHeight),
        };
    }
}
