using System.Numerics;
using MathNet.Numerics.Integration;
using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Hydro;

/// <summary>
/// A hull of columns and pontoons by strip theory. Members do not disturb each other's flow, and the added
/// mass does not vary with frequency. Only columns may pierce the surface.
/// </summary>
internal sealed class MemberHull : IHull, IDrift
{
    private static readonly GaussLegendreRule Rule = new(0, 1, 16);
    private readonly Member[] members;
    private readonly Water water;
    private readonly Matrix<double> addedMass = Matrix<double>.Build.Dense(6, 6);

    public MemberHull(IEnumerable<Member> members, Water water)
    {
        this.members = [.. members.Select(member => member.Submerged)];
        this.water = water;
        Volume = this.members.Sum(member => member.Area * member.Length);
        foreach (Member member in this.members)
        {
            CentreOfBuoyancy += (member.From + member.To) * (0.5 * member.Area * member.Length / Volume);
            foreach ((Vector3D point, double length) in Strips(member))
            {
                addedMass +=
                    Freedoms.Along(member.WidthAxis, point) * (water.Density * member.AddedAreas.Sideways * length);
                addedMass +=
                    Freedoms.Along(member.HeightAxis, point) * (water.Density * member.AddedAreas.Upward * length);
            }

            addedMass += Freedoms.Along(Vector3D.UnitZ, member.From) * (water.Density * member.BaseAddedVolume);
        }

        double weightDensity = water.Density * water.Gravity;
        HydrostaticStiffness = Freedoms.UprightForceStiffness(weightDensity * Volume, CentreOfBuoyancy);
        foreach (Member column in this.members.Where(member => member.PiercesSurface))
        {
            foreach (Vector3D offset in column.SectionPoints())
            {
                HydrostaticStiffness +=
                    Freedoms.Along(Vector3D.UnitZ, column.To + offset) * (weightDensity * column.Area / 4);
            }
        }
    }

    public double Volume { get; }

    public Vector3D CentreOfBuoyancy { get; }

    public Matrix<double> HydrostaticStiffness { get; }

    public RadiationFit? Memory => null;

    public Matrix<double> AddedMass(double frequency) => addedMass;

    public Matrix<double> Damping(double frequency) => Matrix<double>.Build.Dense(6, 6);

    public string? DescribeMissingData(WaveSpectrum waves, IReadOnlyList<double> directions) => null;

    public Complex[] Excitation(double frequency, double direction)
    {
        var wave = new LinearWave(frequency, direction, water);
        var load = new Complex[6];
        foreach (Member member in members)
        {
            if (member.IsColumn)
            {
                AddColumn(load, member, wave);
            }
            else
            {
                AddPontoon(load, member, wave);
            }
        }

        return load;
    }

    public IDrift DriftOf(Func<LinearMotion> motion) => this;

    public DriftMatrix? SlowDrift(double direction) => null;

    /// <summary>Each column reflects waves as a fixed cylinder of the same section would.</summary>
    public double[] Drift(double frequency, double direction)
    {
        double number = new LinearWave(frequency, direction, water).Number;
        double depthFactor = 1 + 2 * number * water.Depth / Math.Sinh(2 * number * water.Depth);
        var drift = new double[3];
        foreach (Member column in members.Where(member => member.PiercesSurface))
        {
            double force =
                water.Density
                * water.Gravity
                * column.Radius
                * CylinderDiffraction.Drift(number * column.Radius)
                * depthFactor;
            double[] load = (Vector3D.Towards(direction) * force).LoadAt(column.To);
            drift = [drift[0] + load[0], drift[1] + load[1], drift[2] + load[5]];
        }

        return drift;
    }

    private static IEnumerable<(Vector3D Point, double Length)> Strips(Member member) =>
        Enumerable
            .Range(0, Rule.Order)
            .Select(index =>
                (
                    member.From + (member.To - member.From) * Rule.GetAbscissa(index),
                    member.Length * Rule.GetWeight(index)
                )
            );

    private static void Add(Complex[] load, Complex force, Vector3D along, Vector3D point)
    {
        double[] unit = along.LoadAt(point);
        for (int freedom = 0; freedom < 6; freedom++)
        {
            load[freedom] += force * unit[freedom];
        }
    }

    /// <summary>
    /// Morison's inertia term on the sides, corrected for diffraction, and the wave's pressure on the ends.
    /// </summary>
    private void AddColumn(Complex[] load, Member column, LinearWave wave)
    {
        Complex density =
            water.Density
            * (column.PiercesSurface ? CylinderDiffraction.InertiaFactor(wave.Number * column.Radius) : 1);
        (double sideways, double upward) = column.AddedAreas;
        foreach ((Vector3D point, double length) in Strips(column))
        {
            Add(
                load,
                density * (column.Area + sideways) * length * wave.Acceleration(point, Vector3D.UnitX),
                Vector3D.UnitX,
                point
            );
            Add(
                load,
                density * (column.Area + upward) * length * wave.Acceleration(point, Vector3D.UnitY),
                Vector3D.UnitY,
                point
            );
        }

        foreach (Vector3D offset in column.SectionPoints())
        {
            Complex pressure =
                wave.Pressure(column.From + offset) - (column.PiercesSurface ? 0 : wave.Pressure(column.To + offset));
            Complex inertia =
                water.Density * column.BaseAddedVolume * wave.Acceleration(column.From + offset, Vector3D.UnitZ);
            Add(load, (pressure * column.Area + inertia) / 4, Vector3D.UnitZ, column.From + offset);
        }
    }

    /// <summary>
    /// The Froude–Krylov force as a volume integral of the water's acceleration, plus the added mass's share.
    /// </summary>
    private void AddPontoon(Complex[] load, Member pontoon, LinearWave wave)
    {
        (Vector3D Along, double AddedArea)[] axes =
        [
            (pontoon.Axis, 0),
            (pontoon.WidthAxis, pontoon.AddedAreas.Sideways),
            (pontoon.HeightAxis, pontoon.AddedAreas.Upward),
        ];
        Vector3D[] offsets = [.. pontoon.SectionPoints()];
        foreach ((Vector3D point, double length) in Strips(pontoon))
        {
            foreach ((Vector3D along, double addedArea) in axes)
            {
                Complex sum = 0;
                foreach (Vector3D offset in offsets)
                {
                    Complex acceleration = wave.Acceleration(point + offset, along);
                    Add(load, water.Density * pontoon.Area * length / 4 * acceleration, along, point + offset);
                    sum += acceleration;
                }

                Add(load, water.Density * addedArea * length / 4 * sum, along, point);
            }
        }
    }
}
