namespace MooringSim.Hydro;

/// <summary>Per-seed rows through which the hull's loads meet the equation of motion.</summary>
internal static class HullRow
{
    /// <summary>Input: the six displacements from rest, m and rad.</summary>
    public const int Displacement = 0;

    /// <summary>Input: their rates.</summary>
    public const int Velocity = Displacement + 6;

    /// <summary>Output: the six loads, N and N m.</summary>
    public const int Load = Velocity + 6;

    /// <summary>Working space: |v| v of each freedom, then a weighted sum of flow coefficients.</summary>
    public const int Scratch = Load + 6;

    /// <summary>The gust speed on the hull, and that at a rotor's hub.</summary>
    public const int Gust = Scratch + 6;

    /// <summary>
    /// Input, set by <see cref="SeedWeather"/>: a <see cref="FlowRow"/> for the wind and one for the current.
    /// </summary>
    public const int Wind = Gust + 2;
    public const int Current = Wind + 3;

    /// <summary>Input: this seed's drift over the table's, and then the same of a ship's drift damping.</summary>
    public const int DriftScale = Current + 3;
    public const int DampingScale = DriftScale + 1;

    /// <summary>
    /// Input: what this seed's drift damping has beyond that, as <see cref="WaveDrift.HorizontalTerms"/>.
    /// </summary>
    public const int ExtraDamping = DampingScale + 1;

    /// <summary>Input: the six loads of the <see cref="DriftSeries"/>.</summary>
    public const int Drift = ExtraDamping + 6;

    /// <summary>The <see cref="ShipRow"/>s.</summary>
    public const int Ship = Drift + 6;

    /// <summary>
    /// The <see cref="WaveChannels"/>, followed by the sea's series and the <see cref="RadiationMemory"/>.
    /// </summary>
    public const int Channels = Ship + ShipRow.Size;
}

/// <summary>Per-seed rows that turn the table's wind or current into the seed's own.</summary>
internal static class FlowRow
{
    /// <summary>The cosine and sine of the turn.</summary>
    public const int Turn = 0;
    public const int Scale = Turn + 2;
}

/// <summary>
/// Table entries of the hull. Matrices are 6 × 6, row by row; places count from the first entry, and 0 means none.
/// </summary>
internal static class HullEntry
{
    /// <summary>Weight and buoyancy at rest.</summary>
    public const int RestLoad = 0;
    public const int Stiffness = RestLoad + 6;
    public const int LinearDamping = Stiffness + 36;
    public const int QuadraticDamping = LinearDamping + 36;
    public const int RestYaw = QuadraticDamping + 36;
    public const int ChannelCount = RestYaw + 1;
    public const int ComponentCount = ChannelCount + 1;
    public const int MixingPlace = ComponentCount + 1;
    public const int StripCount = MixingPlace + 1;
    public const int StripsPlace = StripCount + 1;
    public const int WindPlace = StripsPlace + 1;
    public const int CurrentPlace = WindPlace + 1;
    public const int ModeCount = CurrentPlace + 1;
    public const int ModesPlace = ModeCount + 1;

    /// <summary>The rows of all the sea's series. The hull's own channels need only the first few.</summary>
    public const int SeriesRows = ModesPlace + 1;
    public const int ShipPlace = SeriesRows + 1;
    public const int RotorPlace = ShipPlace + 1;

    /// <summary>Of the six loads from the horizontal constant forces.</summary>
    public const int ConstantPlace = RotorPlace + 1;
    public const int Size = ConstantPlace + 1;

    /// <summary>The mixing matrix is stored in blocks of so many channels, each column by column.</summary>
    public const int ChannelBlock = 6;
}

/// <summary>Table entries of a <see cref="DragStrip"/>.</summary>
internal static class StripEntry
{
    /// <summary>
    /// The six loads from a unit force along the first axis; they also turn the floater's rates into speed along it.
    /// </summary>
    public const int FirstAxis = 0;
    public const int SecondAxis = FirstAxis + 6;

    /// <summary>The same for the vertical.</summary>
    public const int Vertical = SecondAxis + 6;
    public const int FirstCurrent = Vertical + 6;
    public const int SecondCurrent = FirstCurrent + 1;
    public const int FirstDrag = SecondCurrent + 1;
    public const int SecondDrag = FirstDrag + 1;

    /// <summary>The wet share, before clamping to 0 and 1, with the floater at rest in still water.</summary>
    public const int RestWetness = SecondDrag + 1;
    public const int WetnessPerMetre = RestWetness + 1;

    /// <summary>The two currents if the flow were turned a right angle.</summary>
    public const int CrossCurrents = WetnessPerMetre + 1;
    public const int Size = CrossCurrents + 2;
}

/// <summary>
/// Table entries of <see cref="FlowCoefficients"/> in one flow, followed by <see cref="HeadingSize"/> entries per
/// heading.
/// </summary>
internal static class FlowEntry
{
    /// <summary>The direction of travel, as x and y.</summary>
    public const int Direction = 0;
    public const int Speed = Direction + 2;
    public const int HeadingCount = Speed + 1;
    public const int Size = HeadingCount + 1;

    /// <summary>
    /// Two vectors whose products with the flow are 1 at this heading and 0 at the one before and after; then six
    /// loads.
    /// </summary>
    public const int HeadingSize = 10;
}
