using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Hydro;

/// <summary>
/// The loads of water and air on the floater. <c>rows</c> starts at its <see cref="HullRow"/>, <c>hull</c> at its
/// <see cref="HullEntry"/>.
/// </summary>
internal static class HullLoads<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    /// <summary>
    /// Sets <see cref="HullRow.Load"/> to all but the <see cref="SpreadLoads{T, TRows, TTable}"/>, given the mixed
    /// channels and the gust.
    /// </summary>
    /// <param name="ramp">How far the mean wind and the current have risen, 0 to 1.</param>
    [MethodImpl(Compile.Hot)]
    public static void Compute(TRows rows, TTable hull, float ramp)
    {
        bool isShip = hull[HullEntry.ShipPlace] > 0;
        TTable ship = hull.Skip((int)hull[HullEntry.ShipPlace]);
        if (isShip)
        {
            ShipLoads<T, TRows, TTable>.FindHeading(rows, Series(rows, hull), ship, hull[HullEntry.RestYaw]);
            ShipLoads<T, TRows, TTable>.IntoShip(rows, HullRow.Velocity);
        }

        RestoringAndDamping(rows, hull);
        WaveLoads(rows, isShip);
        if (hull[HullEntry.ModeCount] > 0)
        {
            Remember(rows, hull, isShip);
        }

        for (int freedom = 0; freedom < 6 && hull[HullEntry.ConstantPlace] > 0; freedom++)
        {
            rows[HullRow.Load + freedom] += ramp * hull[(int)hull[HullEntry.ConstantPlace] + freedom];
        }

        if (isShip)
        {
            ShipLoads<T, TRows, TTable>.Add(rows, ship, ramp);
            ShipLoads<T, TRows, TTable>.IntoEarth(rows, HullRow.Velocity);
            ShipLoads<T, TRows, TTable>.IntoEarth(rows, HullRow.Load);
        }

        WindAndCurrent(rows, hull, ramp);
    }

    /// <summary>The rows of the sea's series.</summary>
    [MethodImpl(Compile.Inline)]
    public static TRows Series(TRows rows, TTable hull) =>
        rows.Skip(HullRow.Channels + (int)hull[HullEntry.ChannelCount]);

    /// <summary>The rows of the <see cref="RadiationMemory"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public static TRows Memory(TRows rows, TTable hull) => Series(rows, hull).Skip((int)hull[HullEntry.SeriesRows]);

    /// <summary>Turns the sea's series into the hull's channels.</summary>
    [MethodImpl(Compile.Hot)]
    public static void MixChannels(TRows rows, TTable hull, Turns turns)
    {
        int count = (int)hull[HullEntry.ChannelCount];
        int components = (int)hull[HullEntry.ComponentCount];
        TRows channels = rows.Skip(HullRow.Channels);
        TTable weights = hull.Skip((int)hull[HullEntry.MixingPlace]);
        for (int block = turns.First; block * HullEntry.ChannelBlock < count; block += turns.Stride)
        {
            int channel = block * HullEntry.ChannelBlock;
            MixBlock(channels.Skip(count), weights.Skip(channel * components), components, out LaneVector<T> second)
                .Store(channels, channel);
            second.Store(channels, channel + 3);
        }
    }

    /// <summary>Six channels at once share each load of a series, and their sums do not wait for each other.</summary>
    /// <returns>The first three.</returns>
    [MethodImpl(Compile.Inline)]
    public static LaneVector<T> MixBlock(TRows series, TTable weights, int count, out LaneVector<T> lastThree)
    {
        (LaneVector<T> first, LaneVector<T> second) = (LaneVector<T>.Zero, LaneVector<T>.Zero);
        for (int index = 0; index < count; index++)
        {
            T value = series[index];
            first = first.Plus(LaneVector<T>.Shared(weights, 0), value);
            second = second.Plus(LaneVector<T>.Shared(weights, 3), value);
            weights = weights.Skip(HullEntry.ChannelBlock);
        }

        lastThree = second;
        return first;
    }

    [MethodImpl(Compile.Inline)]
    private static void Remember(TRows rows, TTable hull, bool isShip)
    {
        TRows memory = Memory(rows, hull);
        RadiationMemory.FindTravel<T, TRows>(rows, memory);
        if (isShip)
        {
            ShipLoads<T, TRows, TTable>
                .IntoShip(rows, LaneVector<T>.Load(memory, RadiationMemory.Travel))
                .Store(memory, RadiationMemory.Travel);
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void WindAndCurrent(TRows rows, TTable hull, float ramp)
    {
        if (hull[HullEntry.RotorPlace] > 0)
        {
            Rotor.Apply<T, TRows, TTable>(rows, hull.Skip((int)hull[HullEntry.RotorPlace]), ramp);
        }

        if (hull[HullEntry.WindPlace] > 0)
        {
            FlowLoad(
                rows,
                rows.Skip(HullRow.Wind),
                hull.Skip((int)hull[HullEntry.WindPlace]),
                hull[HullEntry.RestYaw],
                ramp,
                1
            );
        }

        if (hull[HullEntry.CurrentPlace] > 0)
        {
            FlowLoad(
                rows,
                rows.Skip(HullRow.Current),
                hull.Skip((int)hull[HullEntry.CurrentPlace]),
                hull[HullEntry.RestYaw],
                ramp,
                0
            );
        }
    }

    /// <summary>The sum of six rows, each times its table entry.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Dot(TRows values, TTable weights) =>
        T.MultiplyAdd(values[0], weights[0], T.MultiplyAdd(values[1], weights[1], values[2] * weights[2]))
        + T.MultiplyAdd(values[3], weights[3], T.MultiplyAdd(values[4], weights[4], values[5] * weights[5]));

    [MethodImpl(Compile.Hot)]
    private static void RestoringAndDamping(TRows rows, TTable hull)
    {
        for (int freedom = 0; freedom < 6; freedom++)
        {
            T velocity = rows[HullRow.Velocity + freedom];
            rows[HullRow.Scratch + freedom] = T.Abs(velocity) * velocity;
        }

        for (int freedom = 0; freedom < 6; freedom++)
        {
            TTable row = hull.Skip(6 * freedom);
            rows[HullRow.Load + freedom] =
                hull[HullEntry.RestLoad + freedom]
                - Dot(rows.Skip(HullRow.Displacement), row.Skip(HullEntry.Stiffness))
                - Dot(rows.Skip(HullRow.Velocity), row.Skip(HullEntry.LinearDamping))
                - Dot(rows.Skip(HullRow.Scratch), row.Skip(HullEntry.QuadraticDamping));
        }
    }

    /// <summary>
    /// First-order loads and slow drift. A ship's drift damping follows its slow motion, and comes later.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void WaveLoads(TRows rows, bool isShip)
    {
        for (int freedom = 0; freedom < 6; freedom++)
        {
            rows[HullRow.Load + freedom] += rows[HullRow.Channels + WaveChannels.Excitation + freedom];
        }

        for (int index = 0; index < 3; index++)
        {
            int horizontal = index < 2 ? index : 5;
            TRows extra = rows.Skip(HullRow.ExtraDamping + 2 * index);
            T damping = isShip ? 0f : rows[HullRow.Velocity] * extra[0] + rows[HullRow.Velocity + 1] * extra[1];
            rows[HullRow.Load + horizontal] += rows[HullRow.Drift + horizontal] * rows[HullRow.DriftScale] - damping;
            rows[HullRow.Load + 2 + index] += rows[HullRow.Drift + 2 + index];
        }
    }

    /// <summary>
    /// Tabulated coefficients times the square of the wind or current relative to the moving, yawed floater.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void FlowLoad(TRows rows, TRows own, TTable flow, float restYaw, float ramp, float gustShare)
    {
        T speed = T.MultiplyAdd(rows[HullRow.Gust], gustShare, own[FlowRow.Scale] * (ramp * flow[FlowEntry.Speed]));
        T east =
            speed
                * (
                    own[FlowRow.Turn] * flow[FlowEntry.Direction]
                    - own[FlowRow.Turn + 1] * flow[FlowEntry.Direction + 1]
                )
            - rows[HullRow.Velocity];
        T north =
            speed
                * (
                    own[FlowRow.Turn] * flow[FlowEntry.Direction + 1]
                    + own[FlowRow.Turn + 1] * flow[FlowEntry.Direction]
                )
            - rows[HullRow.Velocity + 1];
        T turns = (rows[HullRow.Displacement + 5] + restYaw) * (0.5f / MathF.PI);
        (T cosine, T sine) = (LaneMath<T>.CosineOfTurns(turns), LaneMath<T>.SineOfTurns(turns));
        TRows sum = rows.Skip(HullRow.Scratch);
        T scale =
            (east * east + north * north)
            / SumHeadings(sum, flow, east * cosine + north * sine, north * cosine - east * sine);
        rows[HullRow.Load] += (sum[0] * cosine - sum[1] * sine) * scale;
        rows[HullRow.Load + 1] += (sum[0] * sine + sum[1] * cosine) * scale;
        for (int freedom = 2; freedom < 6; freedom++)
        {
            rows[HullRow.Load + freedom] += sum[freedom] * scale;
        }
    }

    /// <summary>Interpolates between headings without an arctangent. Returns the sum of the weights.</summary>
    [MethodImpl(Compile.Hot)]
    private static T SumHeadings(TRows sum, TTable flow, T forward, T sideways)
    {
        LaneVector<T>.Zero.Store(sum, 0);
        LaneVector<T>.Zero.Store(sum, 3);
        T total = 1e-20f;
        for (int index = 0; index < (int)flow[FlowEntry.HeadingCount]; index++)
        {
            TTable heading = flow.Skip(FlowEntry.Size + index * FlowEntry.HeadingSize);
            T weight = T.Max(
                T.Min(forward * heading[0] + sideways * heading[1], forward * heading[2] + sideways * heading[3]),
                0f
            );
            if (T.AnyLess(0f, weight))
            {
                total += weight;
                for (int freedom = 0; freedom < 6; freedom++)
                {
                    sum[freedom] += weight * heading[4 + freedom];
                }
            }
        }

        return total;
    }
}
