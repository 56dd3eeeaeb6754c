using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Hydro;

/// <summary>
/// The loads that follow a ship's heading. They are found in axes that turn with its slow yaw, in which the linear
/// equations of a floater hold. <c>rows</c> starts at its <see cref="HullRow"/>, <c>ship</c> at its
/// <see cref="ShipEntry"/>.
/// </summary>
internal static class ShipLoads<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    private const float TurnsPerRadian = 0.5f / MathF.PI;
    private const int WaveYaw = HullRow.Ship + ShipChannel.WaveYaw;
    private const int WaveRates = HullRow.Ship + ShipChannel.WaveRates;

    /// <summary>Finds the waves at this heading, and the slow yaw.</summary>
    [MethodImpl(Compile.Hot)]
    public static void FindHeading(TRows rows, TRows series, TTable ship, float restYaw)
    {
        T yaw = rows[HullRow.Displacement + 5] + restYaw;
        if (ship[ShipEntry.HeadingsPlace] > 0)
        {
            // The last step's slow yaw picks the heading. Any first-order yaw in it would add a false drift.
            MixHeadings(
                rows.Skip(HullRow.Ship),
                series,
                ship,
                ship[ShipEntry.WaveDirection] - rows[HullRow.Ship + ShipRow.SlowYaw]
            );
        }

        T turns = (yaw - rows[WaveYaw]) * TurnsPerRadian;
        rows[HullRow.Ship + ShipRow.SlowYaw] = turns;
        rows[HullRow.Ship + ShipRow.Turn] = LaneMath<T>.CosineOfTurns(turns);
        rows[HullRow.Ship + ShipRow.Turn + 1] = LaneMath<T>.SineOfTurns(turns);
    }

    /// <summary>Turns a vector from the earth's axes into the ship's.</summary>
    [MethodImpl(Compile.Inline)]
    public static LaneVector<T> IntoShip(TRows rows, LaneVector<T> vector) =>
        vector.Turned(rows[HullRow.Ship + ShipRow.Turn], -rows[HullRow.Ship + ShipRow.Turn + 1]);

    /// <summary>Turns a vector from the ship's axes into the earth's.</summary>
    [MethodImpl(Compile.Inline)]
    public static LaneVector<T> IntoEarth(TRows rows, LaneVector<T> vector) =>
        vector.Turned(rows[HullRow.Ship + ShipRow.Turn], rows[HullRow.Ship + ShipRow.Turn + 1]);

    /// <summary>The same, for a vector that stays in its rows.</summary>
    [MethodImpl(Compile.Inline)]
    public static void IntoShip(TRows rows, int row) => IntoShip(rows, LaneVector<T>.Load(rows, row)).Store(rows, row);

    /// <inheritdoc cref="IntoShip(TRows, int)"/>
    [MethodImpl(Compile.Inline)]
    public static void IntoEarth(TRows rows, int row) =>
        IntoEarth(rows, LaneVector<T>.Load(rows, row)).Store(rows, row);

    /// <summary>Adds to loads in the ship's axes, given velocities in those axes.</summary>
    /// <param name="ramp">How far the current has risen, 0 to 1.</param>
    [MethodImpl(Compile.Hot)]
    public static void Add(TRows rows, TTable ship, float ramp)
    {
        T surge = rows[HullRow.Velocity] - rows[WaveRates];
        T sway = rows[HullRow.Velocity + 1] - rows[WaveRates + 1];
        T turning = rows[HullRow.Velocity + 5] - rows[WaveRates + 2];
        rows[HullRow.Scratch] = surge;
        rows[HullRow.Scratch + 1] = sway;
        IntoEarth(rows, HullRow.Scratch);
        Waves(rows, rows.Skip(HullRow.Ship), rows[HullRow.Scratch], rows[HullRow.Scratch + 1]);

        // The memory answers to the change of velocity in the ship's axes. This makes that the true acceleration.
        rows[HullRow.Load] += sway * turning * ship[ShipEntry.MemoryMass];
        rows[HullRow.Load + 1] -= surge * turning * ship[ShipEntry.MemoryMass + 1];

        TRows flow = rows.Skip(HullRow.Current);
        T share = flow[FlowRow.Scale] * ramp;
        rows[HullRow.Scratch] =
            (flow[FlowRow.Turn] * ship[ShipEntry.Current] - flow[FlowRow.Turn + 1] * ship[ShipEntry.Current + 1])
            * share;
        rows[HullRow.Scratch + 1] =
            (flow[FlowRow.Turn] * ship[ShipEntry.Current + 1] + flow[FlowRow.Turn + 1] * ship[ShipEntry.Current])
            * share;
        IntoShip(rows, HullRow.Scratch);
        T ahead = surge - rows[HullRow.Scratch];
        T sideways = sway - rows[HullRow.Scratch + 1];
        IdealFlow(rows.Skip(HullRow.Load), ship, ahead, sideways, turning);
        Lift(rows.Skip(HullRow.Load), ship, ahead, sideways, turning);
        ViscousFlow(rows.Skip(HullRow.Load), ship, ahead, sideways, turning);
    }

    /// <summary>Straight between the two nearest of the tabulated headings.</summary>
    /// <param name="turns">The direction of the waves in the ship's axes.</param>
    [MethodImpl(Compile.Hot)]
    private static void MixHeadings(TRows own, TRows series, TTable ship, T turns)
    {
        for (int row = 0; row < ShipRow.Turn; row++)
        {
            own[row] = 0f;
        }

        int count = (int)ship[ShipEntry.SeriesCount];
        TTable headings = ship.Skip((int)ship[ShipEntry.HeadingsPlace]);
        T place = (turns - T.Floor(turns)) * (float)HeadingGrid.Headings;
        for (int index = 0; index <= HeadingGrid.Headings; index++)
        {
            T share = T.Max(1f - T.Abs(place - (float)index), 0f);
            if (T.AnyLess(0f, share))
            {
                int heading = index < HeadingGrid.Headings ? index : 0;
                AddHeading(own, series, headings.Skip(heading * (6 + count * ShipChannel.Count)), count, share);
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void AddHeading(TRows own, TRows series, TTable heading, int count, T share)
    {
        for (int term = 0; term < 6; term++)
        {
            own[ShipRow.DriftDamping + term] += share * heading[term];
        }

        for (int channel = 0; channel < ShipChannel.Count; channel += HullEntry.ChannelBlock)
        {
            LaneVector<T> first = HullLoads<T, TRows, TTable>.MixBlock(
                series,
                heading.Skip(6 + channel * count),
                count,
                out LaneVector<T> second
            );
            LaneVector<T>.Load(own, channel).Plus(first, share).Store(own, channel);
            LaneVector<T>.Load(own, channel + 3).Plus(second, share).Store(own, channel + 3);
        }
    }

    /// <summary>
    /// First-order loads, slow drift and its damping. The drift of two waves is the mean of each one's own (Newman
    /// 1974), which is linear in the drift and so can follow the heading.
    /// </summary>
    /// <param name="east">The slow velocity along the earth's x.</param>
    [MethodImpl(Compile.Hot)]
    private static void Waves(TRows rows, TRows own, T east, T north)
    {
        for (int freedom = 0; freedom < 6; freedom++)
        {
            rows[HullRow.Load + freedom] += own[ShipChannel.Excitation + freedom];
        }

        for (int part = 0; part < 3; part++)
        {
            T drift =
                own[ShipChannel.Drift + part] * own[ShipChannel.Elevation]
                + own[ShipChannel.LaterDrift + part] * own[ShipChannel.LaterElevation];
            T damping = east * own[ShipRow.DriftDamping + 2 * part] + north * own[ShipRow.DriftDamping + 2 * part + 1];
            T extra = east * rows[HullRow.ExtraDamping + 2 * part] + north * rows[HullRow.ExtraDamping + 2 * part + 1];
            rows[HullRow.Load + (part < 2 ? part : 5)] +=
                drift * rows[HullRow.DriftScale] - damping * rows[HullRow.DampingScale] - extra;
        }
    }

    /// <summary>
    /// Kirchhoff's terms for slow motion through the water. The last is Munk's moment, which turns a hull broadside.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void IdealFlow(TRows load, TTable ship, T ahead, T sideways, T turning)
    {
        float gap = ship[ShipEntry.AddedMassGap];
        load[0] += turning * (sideways * gap + turning * ship[ShipEntry.Centrifugal]);
        load[1] += turning * (ahead * gap + turning * ship[ShipEntry.Centrifugal + 1]);
        load[5] -= ahead * sideways * (gap * ship[ShipEntry.SteadyShare]);
    }

    /// <summary>
    /// The hull as a wing of low aspect ratio (slender-body theory). The flow takes its sideways momentum with it at
    /// the trailing end, which cancels about half of Munk's moment.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void Lift(TRows load, TTable ship, T ahead, T sideways, T turning)
    {
        T end = T.IfLess(0f, ahead, -ship[ShipEntry.Length] / 2, ship[ShipEntry.Length] / 2);
        T force =
            T.Abs(ahead)
            * T.MultiplyAdd(turning, end, sideways * ship[ShipEntry.SteadyShare])
            * -ship[ShipEntry.ShedMass];
        load[1] += force;
        load[3] += force * (ship[ShipEntry.Draught] / 2);
        load[5] += force * end;
    }

    /// <summary>Friction along the hull, and drag on the flow across each strip of it.</summary>
    [MethodImpl(Compile.Hot)]
    private static void ViscousFlow(TRows load, TTable ship, T ahead, T sideways, T turning)
    {
        T inTable = T.Abs(sideways) * sideways * (1 - ship[ShipEntry.SteadyShare]);
        T force = 0f;
        T moment = 0f;
        for (int strip = 0; strip < ShipEntry.Strips; strip++)
        {
            float arm = ship[ShipEntry.Length] * ((strip + 0.5f) / ShipEntry.Strips - 0.5f);
            T across = T.MultiplyAdd(turning, arm, sideways);
            T drag = (inTable - T.Abs(across) * across) * ship[ShipEntry.StripDrag];
            force += drag;
            moment = T.MultiplyAdd(drag, arm, moment);
        }

        load[0] -= T.Abs(ahead) * ahead * (ship[ShipEntry.SurgeDrag] * ship[ShipEntry.SteadyShare]);
        load[1] += force;
        load[3] += force * (ship[ShipEntry.Draught] / 2);
        load[5] += moment;
    }
}
