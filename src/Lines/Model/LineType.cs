namespace MooringSim.Lines;

/// <summary>The make of a chain, wire or rope. Everything is per metre of unstretched length, in SI units.</summary>
internal sealed record LineType
{
    public required string Name { get; init; }

    /// <summary>
    /// The nominal diameter, m. It names the type and gives stresses: the physics uses the volume and the drag widths.
    /// </summary>
    public required double Diameter { get; init; }

    /// <summary>In air, kg/m.</summary>
    public required double Mass { get; init; }

    /// <summary>Displaced volume, m³/m.</summary>
    public required double Volume { get; init; }

    /// <summary>
    /// EA, N. With a curve, its steepest slope; with a <see cref="Dynamic"/> stiffness, the static one.
    /// </summary>
    public required double AxialStiffness { get; init; }

    public StrainCurve? Curve { get; init; }

    public DynamicStiffness? Dynamic { get; init; }

    /// <summary>Force per strain rate, N s.</summary>
    public double AxialDamping { get; init; }

    /// <summary>Drag coefficient times its reference width, m: the force is ½ ρ width |v| v.</summary>
    public double NormalDragWidth { get; init; }

    /// <inheritdoc cref="NormalDragWidth"/>
    public double AxialDragWidth { get; init; }

    /// <summary>Added mass over displaced mass.</summary>
    public double NormalAddedMass { get; init; }

    /// <inheritdoc cref="NormalAddedMass"/>
    public double AxialAddedMass { get; init; }

    /// <summary>N, if known.</summary>
    public double? BreakingLoad { get; init; }

    /// <summary>If given, sweeps count its fatigue damage.</summary>
    public FatigueCurve? Fatigue { get; init; }

    /// <summary>The nominal diameter for stresses, m, where <see cref="Diameter"/> is another.</summary>
    public double? FatigueDiameter { get; init; }

    /// <summary>The diameter that corrosion and wear take in the service life, m. It changes no motion.</summary>
    public double Allowance { get; init; }

    /// <summary>m.</summary>
    public double NominalDiameter => FatigueDiameter ?? Diameter;

    /// <summary>At the end of the service life, N. Strength goes with the area that is left.</summary>
    public double? WornBreakingLoad => BreakingLoad * Math.Pow(1 - Allowance / NominalDiameter, 2);

    /// <summary>The measure of its fatigue curve from 1 N, halfway through the service life.</summary>
    public double StressPerNewton =>
        Fatigue!.PerNewton(NominalDiameter, BreakingLoad) / Math.Pow(1 - Allowance / 2 / NominalDiameter, 2);

    /// <summary>The diameter of a cylinder of the same volume, m; also the width that bears on the seabed.</summary>
    public double VolumeDiameter => Math.Sqrt(4 * Volume / Math.PI);

    /// <summary>Steel lines weigh at least 3,000 kg for each m³ that they displace.</summary>
    public bool IsFibre => Mass < 3000 * Volume;

    /// <summary>The highest EA that it ever shows, which limits the time step, N.</summary>
    public double HighestStiffness => Dynamic?.Highest(AxialStiffness, BreakingLoad) ?? AxialStiffness;

    /// <summary>Under a lasting tension.</summary>
    public double Strain(double tension) => Curve?.Strain(tension) ?? tension / AxialStiffness;

    /// <summary>N/m.</summary>
    public double SubmergedWeight(Water water) => (Mass - water.Density * Volume) * water.Gravity;
}

/// <summary>
/// The stiffness of a fibre rope to quick changes of load, which rises with the mean tension. The rope creeps towards
/// its static stiffness through a damper, as in MoorDyn's viscoelastic model.
/// </summary>
/// <param name="Intercept">EA without a mean tension, N.</param>
/// <param name="Slope">What EA gains for each newton of mean tension.</param>
/// <param name="CreepDamping">Force per rate of creep strain, N s.</param>
internal sealed record DynamicStiffness(double Intercept, double Slope, double CreepDamping)
{
    /// <summary>
    /// s of creep damping per static EA. Assumed: polyester then creeps in about ten minutes, so that slow drift meets
    /// the dynamic stiffness as the design codes have it, and gains little damping.
    /// </summary>
    public const double UsualCreepTime = 1500;

    private const double HighestMeanShare = 0.8;

    /// <summary>Of the static stiffness, where no breaking load bounds the mean tension.</summary>
    private const double HighestGain = 6;

    public double At(double meanTension) => Intercept + Slope * meanTension;

    public double Highest(double staticStiffness, double? breakingLoad)
    {
        if (breakingLoad is null && Slope > 0)
        {
            return Math.Max(Intercept, HighestGain * staticStiffness);
        }

        return Math.Max(staticStiffness, At(HighestMeanShare * breakingLoad ?? 0));
    }
}
