using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Lines;

/// <summary>The force laws of a lumped-mass line. <c>node</c> is a <see cref="NodeEntry"/>.</summary>
internal static class LineForces<T, TTable>
    where T : struct, ILanes<T>
    where TTable : struct, ITable<TTable>
{
    /// <summary>
    /// Stretch, 1 − length / stretched length, of a segment whose span has changed from rest. For steel, a series in
    /// s = (stretched length / length)² − 1 saves the square root; its relative error 0.55 s³ is 1e-4 at 3 % strain.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static T Stretch(TTable node, LaneVector<T> change, out LaneVector<T> span)
    {
        var restSpan = LaneVector<T>.Shared(node, NodeEntry.RestSpan);
        span = restSpan + change;
        T square = T.MultiplyAdd(change.Dot(restSpan + span), node[NodeEntry.InverseSquareLength], node[NodeEntry.RestSquareStrain]);
        if (node[NodeEntry.IsSoft] > 0)
        {
            T ratio = T.Sqrt(T.Max(square + 1f, 1e-2f));
            return square / T.MultiplyAdd(ratio, ratio, ratio);
        }

        return square * T.MultiplyAdd(square, T.MultiplyAdd(square, 5f / 16, -3f / 8), 0.5f);
    }

    /// <summary>Tension per metre of stretched length, N/m: a Kelvin–Voigt spring and damper that cannot push.</summary>
    [MethodImpl(Compile.Inline)]
    public static T SegmentTension(TTable node, T stretch, T previousStretch) =>
        T.Max(T.MultiplyAdd(stretch - previousStretch, node[NodeEntry.Damping], stretch * node[NodeEntry.Stiffness]), 0f);

    /// <summary>Submerged weight plus Morison drag, split along and across the line, in a flow relative to the node (m/s). N.</summary>
    [MethodImpl(Compile.Inline)]
    public static LaneVector<T> WeightAndDrag(TTable node, LaneVector<T> flow, LaneVector<T> tangent)
    {
        T along = flow.Dot(tangent);
        LaneVector<T> across = flow.Plus(tangent, -along);
        LaneVector<T> drag = (across * (across.Length() * node[NodeEntry.NormalDrag]))
            .Plus(tangent, T.Abs(along) * along * node[NodeEntry.AxialDrag]);
        if (node[NodeEntry.PointDrag] > 0)
        {
            drag = drag.Plus(flow, flow.Length() * node[NodeEntry.PointDrag]);
        }

        return new LaneVector<T>(drag.X, drag.Y, drag.Z - node[NodeEntry.Weight]);
    }

    /// <summary>
    /// Corrects a step's travel (m) for the seabed. The spring and damper are implicit, so they do not limit
    /// the step. Coulomb friction is an impulse that can stop the node but never reverse it.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static LaneVector<T> SeabedContact(TTable node, T height, LaneVector<T> travel)
    {
        T penetration = node[NodeEntry.SeabedLevel] - height - travel.Z;
        if (!T.AnyLess(0f, penetration))
        {
            return travel;
        }

        T push = T.Max(penetration * node[NodeEntry.ContactSpring] - travel.Z * node[NodeEntry.ContactDamper], 0f);
        push = T.IfLess(0f, penetration, push, 0f);
        T sliding = T.Sqrt(T.MultiplyAdd(travel.X, travel.X, T.MultiplyAdd(travel.Y, travel.Y, 1e-30f)));
        T kept = T.Max(1f - push * node[NodeEntry.Friction] / sliding, 0f);
        return new LaneVector<T>(travel.X * kept, travel.Y * kept, travel.Z + push);
    }
}
