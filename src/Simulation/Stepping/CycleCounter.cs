using System.Runtime.CompilerServices;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>
/// Counts rainflow cycles as a tension passes (ASTM E1049), keeping only the turning points that are still open.
/// Tensions are in units of <see cref="FatigueCurve.LargestRange"/>, and powers come from a table, since devices
/// disagree on
/// them.
/// </summary>
internal static class CycleCounter
{
    /// <summary>
    /// Open turning points swing ever less. In a random sea they are seldom a dozen; past this many, the oldest swing
    /// counts as a half cycle.
    /// </summary>
    public const int Depth = 30;
    public const int Size = Stack + Depth;

    private const int Last = 0;
    private const int Direction = Last + 1;
    private const int Count = Direction + 1;
    private const int Sum = Count + 1;
    private const int Stack = Sum + 1;
    private const int PowerSteps = 2048;

    /// <summary>Range to the power of the slope, at even steps of the range's fourth root.</summary>
    public static double[] Powers(double slope) =>
        [.. Enumerable.Range(0, PowerSteps + 2).Select(step => Math.Pow((double)step / PowerSteps, 4 * slope))];

    /// <summary>The Miner sum from one seed's rows, with the open swings as half cycles.</summary>
    public static double Damage(Func<int, double> row, FatigueCurve curve)
    {
        double[] open = [.. Enumerable.Range(Stack, (int)row(Count)).Select(row), row(Last)];
        double sum = row(Sum) + Rainflow.Sum(open, curve.Slope);
        return sum * Math.Pow(curve.LargestRange, curve.Slope) / curve.Intercept;
    }

    /// <param name="scratch">One row of working space.</param>
    /// <param name="isBroken">Non-zero once the line has parted, which is no cycle.</param>
    [MethodImpl(Compile.Hot)]
    public static void Add<T, TRows, TTable>(
        TRows rows,
        TRows scratch,
        TRows isBroken,
        TRows tension,
        float scale,
        TTable powers,
        int sample
    )
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        T value = T.IfLess(0f, isBroken[0], rows[Last], tension[0] * scale);
        T change = sample == 0 ? 0f : value - rows[Last];
        T direction = T.IfLess(0f, change, 1f, T.IfLess(change, 0f, -1f, rows[Direction]));
        T turned = T.Abs(direction - rows[Direction]);
        rows[Direction] = direction;
        scratch[0] = rows[Last];
        rows[Last] = value;
        for (int lanes = T.LanesLess(0f, turned); lanes != 0; lanes &= lanes - 1)
        {
            Push<T, TRows, TTable>(rows, powers, scratch.GetLane(0, T.LowestLane(lanes)), T.LowestLane(lanes));
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void Push<T, TRows, TTable>(TRows rows, TTable powers, float point, int lane)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        int count = (int)rows.GetLane(Count, lane);
        float sum = rows.GetLane(Sum, lane);
        while (count >= 2)
        {
            float top = rows.GetLane(Stack + count - 1, lane);
            float range = MathF.Abs(top - rows.GetLane(Stack + count - 2, lane));
            if (!(MathF.Abs(point - top) >= range))
            {
                break;
            }

            // The swing from the very first point can close only half a cycle.
            sum += Power(powers, range) * (count == 2 ? 0.5f : 1f);
            rows.SetLane(Stack + count - 2, lane, top);
            count -= count == 2 ? 1 : 2;
        }

        if (count == Depth)
        {
            sum += 0.5f * Power(powers, MathF.Abs(rows.GetLane(Stack + 1, lane) - rows.GetLane(Stack, lane)));
            count--;
            for (int index = 0; index < count; index++)
            {
                rows.SetLane(Stack + index, lane, rows.GetLane(Stack + index + 1, lane));
            }
        }

        rows.SetLane(Stack + count, lane, point);
        rows.SetLane(Count, lane, count + 1);
        rows.SetLane(Sum, lane, sum);
    }

    [MethodImpl(Compile.Inline)]
    private static float Power<TTable>(TTable powers, float range)
        where TTable : struct, ITable<TTable>
    {
        float place = MathF.Sqrt(MathF.Sqrt(range < 1 ? range : 1)) * PowerSteps;
        int step = (int)place;
        return powers[step] + (place - step) * (powers[step + 1] - powers[step]);
    }
}
