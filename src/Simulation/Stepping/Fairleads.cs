using System.Runtime.CompilerServices;
using MooringSim.Hydro;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>
/// Where a line meets the floater, as <see cref="FairleadMount"/> has it. <c>line</c> starts at its
/// <see cref="FairleadRow"/>, <c>entry</c> at its <see cref="LinkEntry"/>.
/// </summary>
internal static class Fairleads<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    [MethodImpl(Compile.Hot)]
    public static void Aim(TRows rows, TRows hull, TRows line, TTable table, TTable entry)
    {
        LaneVector<T> arm = Arm(rows, table, entry, out LaneVector<T> fromTurret);
        LaneVector<T> target =
            arm - LaneVector<T>.Shared(entry, LinkEntry.RestArm) + LaneVector<T>.Load(hull, HullRow.Displacement);
        LaneVector<T> velocity =
            LaneVector<T>.Load(rows, FloaterRow.Spin).Cross(arm) + LaneVector<T>.Load(hull, HullRow.Velocity);
        velocity = velocity.Plus(new LaneVector<T>(fromTurret.Y, -fromTurret.X, 0f), hull[HullRow.Velocity + 5]);

        // A broken line's end stays where it was, so that it is not stretched without limit as the floater drifts off.
        T broken = line[FairleadRow.IsBroken];
        LaneVector<T>
            .IfLess(0f, broken, LaneVector<T>.Load(line, FairleadRow.Target), target)
            .Store(line, FairleadRow.Target);
        LaneVector<T>.IfLess(0f, broken, LaneVector<T>.Zero, velocity).Store(line, FairleadRow.TargetVelocity);
    }

    [MethodImpl(Compile.Hot)]
    public static void HandBack(TRows rows, TRows link, TRows line, TTable table, TTable entry)
    {
        var force = LaneVector<T>.Load(line, FairleadRow.Force);
        force.Store(link, LinkRow.Load);
        Arm(rows, table, entry, out LaneVector<T> fromTurret).Cross(force).Store(link, LinkRow.Load + 3);
        link[LinkRow.Load + 5] -= fromTurret.X * force.Y - fromTurret.Y * force.X;
    }

    /// <summary>Turns a vector from the floater's axes into the earth's.</summary>
    [MethodImpl(Compile.Inline)]
    public static LaneVector<T> Rotated(TRows rows, T x, T y, T z) =>
        (LaneVector<T>.Load(rows, FloaterRow.Axes) * x)
            .Plus(LaneVector<T>.Load(rows, FloaterRow.Axes + 3), y)
            .Plus(LaneVector<T>.Load(rows, FloaterRow.Axes + 6), z);

    /// <summary>From the floater's origin to the fairlead, in earth axes.</summary>
    /// <param name="fromTurret">The part of it that does not turn with the yaw.</param>
    [MethodImpl(Compile.Inline)]
    private static LaneVector<T> Arm(TRows rows, TTable table, TTable entry, out LaneVector<T> fromTurret)
    {
        fromTurret = LaneVector<T>.Zero;
        if (table[FloaterEntry.HasTurret] == 0)
        {
            return Rotated(
                rows,
                entry[LinkEntry.Fairlead],
                entry[LinkEntry.Fairlead + 1],
                entry[LinkEntry.Fairlead + 2]
            );
        }

        float east = entry[LinkEntry.Fairlead] - table[FloaterEntry.Turret];
        float north = entry[LinkEntry.Fairlead + 1] - table[FloaterEntry.Turret + 1];
        T sine = -rows[FloaterRow.PitchAxis];
        T cosine = rows[FloaterRow.PitchAxis + 1];
        fromTurret = Rotated(rows, cosine * east + sine * north, cosine * north - sine * east, 0f);
        return Rotated(rows, table[FloaterEntry.Turret], table[FloaterEntry.Turret + 1], entry[LinkEntry.Fairlead + 2])
            + fromTurret;
    }
}
