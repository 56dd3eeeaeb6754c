using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>How a mooring is redrawn for another depth.</summary>
internal enum DepthLaw
{
    /// <summary>
    /// Anchors keep their place in plan, and the length beyond the straight chord scales with depth (Olsen 2011,
    /// section 6.1).
    /// </summary>
    FixedAnchors,

    /// <summary>
    /// Lengths scale with the fairlead's height above the seabed, and anchors move to keep the pretension.
    /// </summary>
    KeepPretension,
}

internal static class DepthScaling
{
    /// <summary>The longest section of each line takes up the change of length.</summary>
    public static Case To(Case system, double depth, DepthLaw law)
    {
        if (depth != system.Water.Depth && (system.Seabed.Floor is not null || system.Lines.Any(line => line.IsBranch)))
        {
            throw new InputException(
                "a mooring with junctions, or on a seabed that is not level, cannot be redrawn for another depth. "
                    + "Change the case instead."
            );
        }

        double deepest = -system
            .Lines.Select(line => line.Fairlead.Z)
            .Concat(system.Floater?.Members.Select(member => member.From.Z) ?? [])
            .Append(-system.Floater?.Shape?.Mesh.Draught ?? 0)
            .Min();
        if (depth <= deepest)
        {
            throw new InputException(
                $"a depth of {depth} m would ground the floater, which reaches down to {deepest} m."
            );
        }

        Water water = system.Water with { Depth = depth };
        MooringLine Checked(MooringLine line)
        {
            if (LineProblems.Of(line, water) is { } problem)
            {
                throw new InputException($"at a depth of {depth} m, {problem}");
            }

            return line;
        }

        return depth == system.Water.Depth
            ? system
            : system with
            {
                Water = water,
                Lines = [.. system.Lines.Select(line => Checked(Scale(line, system.Water, water, law)))],
            };
    }

    private static MooringLine Scale(MooringLine line, Water from, Water to, DepthLaw law)
    {
        MooringLine moved = line with { Anchor = line.Anchor + Vector3D.UnitZ * (from.Depth - to.Depth) };
        if (law == DepthLaw.FixedAnchors)
        {
            double spare = line.Length - (line.Fairlead - line.Anchor).Length;
            return moved.WithLength((moved.Fairlead - moved.Anchor).Length + spare * to.Depth / from.Depth);
        }

        double height = line.Fairlead.Z + to.Depth;
        moved = moved.WithLength(line.Length * height / (line.Fairlead.Z + from.Depth));
        Catenary catenary = Catenary.Of(moved, to);
        double pretension = HangingLine.Of(line, line.Fairlead, from).Shape.Tension;
        double hangingWeight = catenary.Solve(0, height).Tension;
        if (hangingWeight >= 0.98 * pretension)
        {
            throw new InputException(
                $"line {line.Name} cannot keep its pretension of {pretension / 1000:F0} kN in {to.Depth} m of "
                    + $"water: hanging straight down it weighs {hangingWeight / 1000:F0} kN."
            );
        }

        double span = Roots.OfRising(
            guess => catenary.Solve(Math.Max(guess, 0), height).Tension - pretension,
            0,
            0.5 * moved.Length
        );
        Vector3D outward = line.Anchor - line.Fairlead;
        return moved with
        {
            Anchor = (line.Fairlead + outward * (span / outward.HorizontalLength)) with { Z = moved.Anchor.Z },
        };
    }
}
