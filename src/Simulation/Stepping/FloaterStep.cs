using System.Runtime.CompilerServices;
using MooringSim.Hydro;
using MooringSim.Lanes;

namespace MooringSim.Simulation;

/// <summary>Advances the floater by one leapfrog step, under the loads of the sea and of the lines.</summary>
internal readonly struct FloaterStep(StormClock clock, Moment moment) : IKernel
{
    /// <summary>rad. Linear hydrostatics means nothing beyond this.</summary>
    private const float LargestTilt = MathF.PI / 4;

    [MethodImpl(Compile.Hot)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        TRows hull = rows.Skip((int)table[FloaterEntry.HullRow]);
        if (moment.Step == 0)
        {
            Orient<T, TRows, TTable>(rows, hull, table);
            return;
        }

        TTable entry = table.Skip((int)table[FloaterEntry.HullEntry]);
        clock.SampleSea<T, TRows, TRows, TTable>(rows, hull, entry, moment, Turns.All);
        HullLoads<T, TRows, TTable>.MixChannels(hull, entry, Turns.All);
        HullLoads<T, TRows, TTable>.Compute(hull, entry, moment.Ramp);
        SpreadLoads<T, TRows, TTable>.Add(hull, entry, moment.Ramp, Turns.All, hull.Skip(HullRow.Load));
        Move<T, TRows, TTable>(rows, hull, table);
    }

    /// <summary>The rest of the step, once the hull's loads are known.</summary>
    [MethodImpl(Compile.Hot)]
    public void Move<T, TRows, TTable>(TRows rows, TRows hull, TTable table)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        bool isShip = table[(int)table[FloaterEntry.HullEntry] + HullEntry.ShipPlace] > 0;
        AddLineLoads<T, TRows>(rows, hull, (int)table[FloaterEntry.LineCount]);
        Accelerate<T, TRows, TTable>(hull, table, isShip);
        Leapfrog<T, TRows, TTable>(rows, hull, table);
        Orient<T, TRows, TTable>(rows, hull, table);
        Record<T, TRows, TTable>(rows, hull.Skip(HullRow.Displacement), table);
    }

    /// <summary>Summed in a fixed order, so that every device gets the same result.</summary>
    [MethodImpl(Compile.Hot)]
    private static void AddLineLoads<T, TRows>(TRows rows, TRows hull, int lines)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
    {
        var force = LaneVector<T>.Load(hull, HullRow.Load);
        LaneVector<T> moment = LaneVector<T>.Zero;
        for (int line = 0; line < lines; line++)
        {
            TRows link = rows.Skip(FloaterRow.Link(line));
            force += LaneVector<T>.Load(link, LinkRow.Load);
            moment += LaneVector<T>.Load(link, LinkRow.Load + 3);
        }

        force.Store(hull, HullRow.Load);
        hull[HullRow.Load + 3] += moment.Dot(LaneVector<T>.Load(rows, FloaterRow.Axes));
        hull[HullRow.Load + 4] += moment.Dot(LaneVector<T>.Load(rows, FloaterRow.PitchAxis));
        hull[HullRow.Load + 5] += moment.Z;
    }

    /// <summary>Leaves the six accelerations in the scratch rows. A ship's mass is known in its own axes.</summary>
    [MethodImpl(Compile.Hot)]
    private static void Accelerate<T, TRows, TTable>(TRows hull, TTable table, bool isShip)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        if (isShip)
        {
            ShipLoads<T, TRows, TTable>.IntoShip(hull, HullRow.Load);
        }

        for (int freedom = 0; freedom < 6; freedom++)
        {
            hull[HullRow.Scratch + freedom] = HullLoads<T, TRows, TTable>.Dot(
                hull.Skip(HullRow.Load),
                table.Skip(FloaterEntry.InverseMass + 6 * freedom)
            );
        }

        if (isShip)
        {
            ShipLoads<T, TRows, TTable>.IntoEarth(hull, HullRow.Scratch);
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void Leapfrog<T, TRows, TTable>(TRows rows, TRows hull, TTable table)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        T step = table[FloaterEntry.Step];
        for (int freedom = 0; freedom < 6; freedom++)
        {
            T acceleration = hull[HullRow.Scratch + freedom];
            T velocity = T.MultiplyAdd(acceleration, step, rows[FloaterRow.HalfStepVelocity + freedom]);
            hull[HullRow.Displacement + freedom] += velocity * step;

            // The rate at the end of the step, exact if the acceleration changes steadily. Damping and the lines need
            // it there.
            hull[HullRow.Velocity + freedom] =
                velocity + step * (acceleration * (5f / 6) - rows[FloaterRow.Acceleration + freedom] * (1f / 3));
            rows[FloaterRow.HalfStepVelocity + freedom] = velocity;
            rows[FloaterRow.Acceleration + freedom] = acceleration;
        }
    }

    /// <summary>Turns roll, pitch and yaw into the floater's axes and angular velocity.</summary>
    [MethodImpl(Compile.Hot)]
    private static void Orient<T, TRows, TTable>(TRows rows, TRows hull, TTable table)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        TRows trigonometry = hull.Skip(HullRow.Scratch);
        for (int axis = 0; axis < 3; axis++)
        {
            // The half-angle form gives a cosine of exactly 1 at rest.
            T turns =
                (hull[HullRow.Displacement + 3 + axis] + table[FloaterEntry.RestPose + 3 + axis]) * (0.5f / MathF.PI);
            T half = LaneMath<T>.SineOfTurns(turns * 0.5f);
            trigonometry[axis] = LaneMath<T>.SineOfTurns(turns);
            trigonometry[3 + axis] = 1f - 2f * half * half;
        }

        StoreAxes<T, TRows>(rows, trigonometry, hull.Skip(HullRow.Velocity + 3));
    }

    [MethodImpl(Compile.Hot)]
    private static void StoreAxes<T, TRows>(TRows rows, TRows trigonometry, TRows rates)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
    {
        var sine = LaneVector<T>.Load(trigonometry, 0);
        var cosine = LaneVector<T>.Load(trigonometry, 3);
        var forward = new LaneVector<T>(cosine.Z * cosine.Y, sine.Z * cosine.Y, -sine.Y);
        var pitchAxis = new LaneVector<T>(-sine.Z, cosine.Z, 0f);
        var pitchedUp = new LaneVector<T>(cosine.Z * sine.Y, sine.Z * sine.Y, cosine.Y);
        forward.Store(rows, FloaterRow.Axes);
        (pitchAxis * cosine.X).Plus(pitchedUp, sine.X).Store(rows, FloaterRow.Axes + 3);
        (pitchedUp * cosine.X).Plus(pitchAxis, -sine.X).Store(rows, FloaterRow.Axes + 6);
        pitchAxis.Store(rows, FloaterRow.PitchAxis);
        new LaneVector<T>(0f, 0f, rates[2])
            .Plus(forward, rates[0])
            .Plus(pitchAxis, rates[1])
            .Store(rows, FloaterRow.Spin);
    }

    [MethodImpl(Compile.Hot)]
    private void Record<T, TRows, TTable>(TRows rows, TRows displacement, TTable table)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        TRows record = rows.Skip((int)table[FloaterEntry.RecordRow]);
        for (int freedom = 0; freedom < 6; freedom++)
        {
            TRows value = displacement.Skip(freedom);
            RunningStatistics.Add<T, TRows>(
                record.Skip(FloaterRecord.Statistics + freedom * RunningStatistics.Size),
                value,
                value,
                value,
                moment.Sample
            );
        }

        LaneVector<T> turret = Fairleads<T, TRows, TTable>.Rotated(
            rows,
            table[FloaterEntry.Turret],
            table[FloaterEntry.Turret + 1],
            0f
        );
        T surge = displacement[0] + turret.X + (table[FloaterEntry.RestPose] - table[FloaterEntry.Turret]);
        T sway = displacement[1] + turret.Y + (table[FloaterEntry.RestPose + 1] - table[FloaterEntry.Turret + 1]);
        record[FloaterRecord.SquareOffset] =
            moment.Sample < 0 ? 0f : T.Max(record[FloaterRecord.SquareOffset], surge * surge + sway * sway);

        // The other freedoms are in the sum only to carry NaN or overflow into it.
        T others = T.Abs(displacement[0] + displacement[1] + displacement[2] + displacement[5]) * 1e-12f;
        T tilt =
            (displacement[3] * displacement[3] + displacement[4] * displacement[4]) * (1 / (LargestTilt * LargestTilt));
        rows[FloaterRow.FailedStep] = moment.NoteFailure(rows[FloaterRow.FailedStep], tilt + others);
    }
}
