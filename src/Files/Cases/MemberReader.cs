using MooringSim.Hydro;

namespace MooringSim.Files;

/// <summary>A member, with its place in the case file.</summary>
internal sealed record PlacedMember(Node Node, Member Member);

/// <summary>Reads the columns and pontoons of a floater.</summary>
/// <param name="isPanelled">Whether the panel solver gives the hull's coefficients.</param>
internal sealed class MemberReader(bool isPanelled)
{
    public PlacedMember[] Read(Node floater, Water water, Action<string> warn)
    {
        PlacedMember[] members =
        [
            .. floater.Items("columns").Select(column => new PlacedMember(column, ReadColumn(column))),
            .. floater.Items("pontoons").Select(pontoon => new PlacedMember(pontoon, ReadPontoon(pontoon))),
        ];
        if (
            members.FirstOrDefault(entry => Math.Min(entry.Member.From.Z, entry.Member.To.Z) <= -water.Depth) is
            { } grounded
        )
        {
            throw grounded.Node.Error($"this member reaches the seabed, {water.Depth} m down.");
        }

        if (
            !isPanelled
            && members.Select(entry => entry.Node["corner_radius_m"]).FirstOrDefault(radius => radius is not null)
                is { } unused
        )
        {
            warn($"{unused.Place}only the panel solver rounds corners, so these members are sharp.");
        }

        CheckOverlaps(members, warn);
        return members;
    }

    private void CheckOverlaps(PlacedMember[] members, Action<string> warn)
    {
        foreach ((Node node, Member member) in members)
        {
            // Points just inside the ends show a pontoon drawn to a column's axis, the usual slip.
            Vector3D[] inside =
            [
                .. new[] { 0.01, 0.5, 0.99 }.Select(share => member.From + (member.To - member.From) * share),
            ];
            if (
                members.FirstOrDefault(other =>
                    !ReferenceEquals(other.Member, member) && inside.Any(other.Member.Contains)
                )
                is not { } overlapped
            )
            {
                continue;
            }

            string overlap = $"this member runs into the one on line {overlapped.Node.Line}";
            if (!isPanelled || inside.All(overlapped.Member.Contains) && member.Area <= overlapped.Member.Area)
            {
                throw node.Error($"{overlap}, so their shared volume would count twice. End it at the other's face.");
            }

            warn(
                $"{node.Place}{overlap}. Members that overlap are joined, and what lies inside another takes no drag."
            );
            return;
        }
    }

    private Member ReadColumn(Node node)
    {
        double[] centre = node.Required("centre_m").Values;
        double bottom = node.Number("bottom_m");
        double top = node.Number("top_m");
        double[] sides = RoundSection(node)
            ?? (
                node["width_m"] is { Kind: NodeKind.List } list
                    ? list.Values
                    : [node.Number("width_m"), node.Number("width_m")]
            );
        if (top <= bottom)
        {
            throw node.Required("top_m").Error($"expected more than bottom_m, {bottom}.");
        }

        Member usual = Usual(node, new(centre[0], centre[1], bottom), new(centre[0], centre[1], top), sides);
        Member dragged = node["drag_coefficient"] is { } drag
            ? usual with
            {
                UpwardDrag = drag.Value,
                SplashDrag = null,
            }
            : usual;
        return FloaterKeys.Column.Read(node, dragged);
    }

    private Member ReadPontoon(Node node)
    {
        double[] sides = RoundSection(node) ?? [node.Number("width_m"), node.Number("height_m")];
        Vector3D from = node.Required("from_m").Point;
        Vector3D to = node.Required("to_m").Point;
        if ((to - from).HorizontalLength == 0)
        {
            throw node.Error("from_m and to_m have the same x and y. List a vertical member under columns.");
        }

        Member usual = Usual(node, from, to, sides);
        if (Math.Max(from.Z, to.Z) + Math.Abs(usual.HeightAxis.Z) * sides[1] / 2 >= 0)
        {
            throw node.Error("a pontoon must lie wholly under water; only columns may pierce the surface.");
        }

        return FloaterKeys.Pontoon.Read(
            node,
            usual with
            {
                UpwardDrag = node.Number("drag_coefficient", usual.UpwardDrag),
            }
        );
    }

    /// <summary>The member with its default drag.</summary>
    private Member Usual(Node node, Vector3D from, Vector3D to, double[] sides)
    {
        var member = new Member(from, to, sides[0], sides[1], node["diameter_m"] is not null);
        if (!isPanelled)
        {
            return member with { SidewaysDrag = 1, UpwardDrag = 1 };
        }

        if (node["added_mass_factor"] is { Value: not 1 } factor)
        {
            throw factor.Error("cannot be given with hydrodynamics: panels, since the solver finds the added mass.");
        }

        if (node["corner_radius_m"] is { } radius && radius.Value > sides.Min() / 2)
        {
            throw radius.Error($"expected at most half the smaller side, {sides.Min() / 2} m.");
        }

        return DragRules.Apply(member with { CornerRadius = node.Number("corner_radius_m", 0) });
    }

    private static double[]? RoundSection(Node node)
    {
        if (node["diameter_m"] is not { } diameter)
        {
            return null;
        }

        node.Exclude("together with diameter_m", "width_m", "height_m", "corner_radius_m");
        return [diameter.Value, diameter.Value];
    }
}
