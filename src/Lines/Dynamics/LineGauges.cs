using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Lines;

/// <summary>
/// Reads the tensions of a lumped-mass line at its anchor, the tops of its sections and its fairlead.
/// </summary>
internal static class LineGauges<T, TRows, TTable>
    where T : struct, ILanes<T>
    where TRows : struct, IRows<T, TRows>
    where TTable : struct, ITable<TTable>
{
    /// <summary>Forgets the extremes of the previous step.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Reset(TRows rows, TTable line)
    {
        rows[FairleadRow.Trough] = float.MaxValue;
        rows[FairleadRow.Uplift] = 0f;
        rows[FairleadRow.LeastStretch] = 1f;
        for (int station = 0; station <= (int)line[LineEntry.SectionCount]; station++)
        {
            rows[FairleadRow.Station(station) + StationRow.Peak] = 0f;
        }
    }

    [MethodImpl(Compile.Hot)]
    public static void Measure(TRows rows, TTable line, TRows nodes, TTable entries)
    {
        int sections = (int)line[LineEntry.SectionCount];
        for (int index = 0; index < sections; index++)
        {
            TTable station = line.Skip(LineEntry.Size + index * StationEntry.Size);
            int segment = (int)station[StationEntry.Segment];
            TRows node = nodes.Skip(segment * NodeRow.Size);
            T perLength = Filtered(node, entries.Skip(segment * NodeEntry.Size), segment);
            T rise = node[NodeRow.Span + 2];
            float length = station[StationEntry.SegmentLength];
            T tension = T.MultiplyAdd(
                rise,
                station[StationEntry.Weight] / length,
                perLength * length / (1f - node[NodeRow.Stretch])
            );
            tension = T.Max(tension, 0f);
            if (index == 0)
            {
                var normal = LaneVector<T>.Shared(entries, NodeEntry.GroundNormal);
                T pull = perLength * LaneVector<T>.Load(node, NodeRow.Span).Dot(normal);
                T uplift = T.MultiplyAdd(normal.Z, station[StationEntry.Weight], pull);
                rows[FairleadRow.Uplift] = T.Max(rows[FairleadRow.Uplift], uplift);
                tension = PastFriction(rows, line, tension, reaction: T.Max(-uplift, 0f));
            }

            Note(rows, index, tension);
        }

        // The force on the floater: the top segment's pull, with the load on its upper half.
        int last = (int)line[LineEntry.SegmentCount] - 1;
        TRows below = nodes.Skip(last * NodeRow.Size);
        LaneVector<T> force = LaneVector<T>
            .Load(below, NodeRow.Size + NodeRow.SlowForce)
            .Plus(LaneVector<T>.Load(below, NodeRow.Span), -Filtered(below, entries.Skip(last * NodeEntry.Size), last));
        T atFairlead = force.Length();
        force.Store(rows, FairleadRow.Force);
        rows[FairleadRow.Trough] = T.Min(rows[FairleadRow.Trough], atFairlead);
        Note(rows, sections, atFairlead);
    }

    [MethodImpl(Compile.Inline)]
    public static void Note(TRows rows, int index, T tension)
    {
        TRows station = rows.Skip(FairleadRow.Station(index));
        station[StationRow.Tension] = tension;
        station[StationRow.Peak] = T.Max(station[StationRow.Peak], tension);
    }

    /// <summary>A segment's tension per metre, after the filter.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Filtered<TEntry>(TRows node, TEntry entry, int segment)
        where TEntry : struct, IEntries =>
        LineForces<T, TEntry>.Filtered(
            entry,
            node[NodeRow.Tension - (segment > 0 ? NodeRow.Size : 0)],
            node[NodeRow.Tension],
            node[NodeRow.Size + NodeRow.Tension]
        );

    /// <summary>A segment's pull on the node below it, N.</summary>
    [MethodImpl(Compile.Inline)]
    public static LaneVector<T> Pull<TEntry>(TRows node, TEntry entry, int segment)
        where TEntry : struct, IEntries => LaneVector<T>.Load(node, NodeRow.Span) * Filtered(node, entry, segment);

    /// <summary>
    /// The half segment at the anchor belongs to no node, so its friction is taken here. The anchor's tension stays as
    /// it was until the segment's differs from it by more than that friction holds.
    /// </summary>
    /// <param name="reaction">Of the seabed on that half segment, N.</param>
    [MethodImpl(Compile.Inline)]
    private static T PastFriction(TRows rows, TTable line, T tension, T reaction)
    {
        T held = reaction * line[LineEntry.AnchorFriction];
        T before = rows[FairleadRow.AnchorLoadChange] + line[LineEntry.RestAnchorLoad];
        T atAnchor = T.Min(T.Max(before, tension - held), tension + held);
        rows[FairleadRow.AnchorLoadChange] = atAnchor - line[LineEntry.RestAnchorLoad];
        rows[FairleadRow.HeldAtAnchor] = tension - atAnchor;
        return atAnchor;
    }
}
