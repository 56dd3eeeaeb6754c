using System.Runtime.CompilerServices;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>Where the rows and entries of a rig lie: one dynamic line, or all that junctions join.</summary>
/// <param name="row">Of the first line's <see cref="FairleadRow"/>.</param>
/// <param name="entry">Of its <see cref="LineEntry"/>.</param>
/// <param name="group">Of the <see cref="GroupEntry"/>; 0 for a plain line.</param>
internal readonly struct RigPlace(int row, int entry, int group)
{
    public readonly int Row = row;
    public readonly int Entry = entry;
    public readonly int Group = group;
}

/// <summary>
/// Drives lines whose fairleads have their targets. The coupled run, its self-check, the refined peaks and
/// <c>drive</c> all step their lines here, from rest or from the state that they have laid in the rows.
/// </summary>
internal static class LineRig<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    /// <param name="series">The sea's series at this moment.</param>
    [MethodImpl(Compile.Hot)]
    public static void FeelWaves(TRows rows, TTable table, RigPlace place, TRows series)
    {
        if (table[place.Entry + LineEntry.WaveRate] == 0)
        {
            return;
        }

        if (place.Group == 0)
        {
            LineWater<T, TRows, TTable>.FeelWaves(rows.Skip(place.Row), table.Skip(place.Entry), series);
            return;
        }

        BranchDynamics<T, TRows, TTable>.FeelWaves(rows, table, table.Skip(place.Group), series);
    }

    /// <inheritdoc cref="LineDynamics{T, TRows, TTable}.Advance"/>
    [MethodImpl(Compile.Inline)]
    public static void Advance(TRows rows, TTable table, RigPlace place, bool isStart, bool endsWithRefresh = true)
    {
        if (place.Group == 0)
        {
            LineDynamics<T, TRows, TTable>.Advance(
                rows.Skip(place.Row),
                table.Skip(place.Entry),
                isStart,
                endsWithRefresh
            );
        }
        else
        {
            BranchDynamics<T, TRows, TTable>.Advance(rows, table, table.Skip(place.Group), isStart, endsWithRefresh);
        }
    }
}
