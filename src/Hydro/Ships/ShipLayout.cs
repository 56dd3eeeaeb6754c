namespace MooringSim.Hydro;

/// <summary>What is linear in the waves for a ship at one heading, in its own axes.</summary>
internal static class ShipChannel
{
    public const int Excitation = 0;

    /// <summary>
    /// The yaw, and the rates of surge, sway and yaw, that first-order waves give. The rest of the motion is slow.
    /// </summary>
    public const int WaveYaw = Excitation + 6;
    public const int WaveRates = WaveYaw + 1;

    /// <summary>
    /// The waves weighted by their mean drift in surge, sway and yaw, and the same a quarter period later.
    /// </summary>
    public const int Drift = WaveRates + 3;
    public const int LaterDrift = Drift + 3;
    public const int Elevation = LaterDrift + 3;
    public const int LaterElevation = Elevation + 1;
    public const int Count = LaterElevation + 1;
}

/// <summary>Per-seed rows of a ship, from <see cref="HullRow.Ship"/>.</summary>
internal static class ShipRow
{
    public const int Channels = 0;

    /// <summary>As <see cref="WaveDrift.HorizontalTerms"/>, with loads in the ship's axes.</summary>
    public const int DriftDamping = ShipChannel.Count;

    /// <summary>The cosine and sine of the slow yaw, which turns the ship's axes into the earth's.</summary>
    public const int Turn = DriftDamping + 6;

    /// <summary>In turns.</summary>
    public const int SlowYaw = Turn + 2;
    public const int Size = SlowYaw + 1;
}

/// <summary>Table entries of a ship. Added masses are those at zero frequency.</summary>
internal static class ShipEntry
{
    /// <summary>In turns.</summary>
    public const int WaveDirection = 0;

    /// <summary>
    /// How far from this entry the headings lie, or 0 without waves. Each has six damping terms and then its weights.
    /// </summary>
    public const int HeadingsPlace = WaveDirection + 1;
    public const int SeriesCount = HeadingsPlace + 1;

    /// <summary>x and y at half the draught, m/s.</summary>
    public const int Current = SeriesCount + 1;
    public const int Length = Current + 2;
    public const int Draught = Length + 1;

    /// <summary>½ ρ Cd A of one strip in cross flow, and of the hull in surge, kg/m.</summary>
    public const int StripDrag = Draught + 1;
    public const int SurgeDrag = StripDrag + 1;

    /// <summary>1, or 0 if a table gives the loads of a steady current.</summary>
    public const int SteadyShare = SurgeDrag + 1;

    /// <summary>Sway's added mass less surge's, kg.</summary>
    public const int AddedMassGap = SteadyShare + 1;

    /// <summary>The force along x and y per yaw rate squared, from mass and added mass off the origin, kg m.</summary>
    public const int Centrifugal = AddedMassGap + 1;

    /// <summary>The part of the added mass in surge and in sway that the radiation memory gives, kg.</summary>
    public const int MemoryMass = Centrifugal + 2;

    /// <summary>The added mass per metre that the flow has where it leaves the hull, ½ π ρ T², kg/m.</summary>
    public const int ShedMass = MemoryMass + 2;
    public const int Size = ShedMass + 1;

    public const int Strips = 12;
}
