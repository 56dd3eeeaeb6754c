using MooringSim.Hydro;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>Parts of a mooring and its weather that can be simulated, but perhaps not as the user means them.</summary>
internal static class MooringDoubts
{
    /// <summary>Across a line, beyond what friction holds: about 1°.</summary>
    private const double LargestFreeSlope = 0.02;

    public static IEnumerable<string> About(Case system) =>
        [.. AboutBuoys(system), .. AboutAttachments(system), .. AboutSlopes(system)];

    /// <summary>What only matters once a case is swept, perhaps with other settings than its file has.</summary>
    public static IEnumerable<string> AboutSweep(IReadOnlyList<Scenario> scenarios)
    {
        IEnumerable<Case> quasiStatic = scenarios
            .Select(scenario => scenario.Case)
            .Where(system => system.Settings.LineModel == LineModel.QuasiStatic);
        if (
            quasiStatic.SelectMany(system => system.LineTypes).FirstOrDefault(type => type.Dynamic is not null) is
            { } rope
        )
        {
            yield return $"quasi-static lines have only the static stiffness of {rope.Name}, "
                + "so their tensions in waves are too low.";
        }

        if (scenarios.FirstOrDefault(scenario => scenario.Storm.Sea.Waves is { IsRandom: false }) is { } repeated)
        {
            yield return $"environment {repeated.Name}: every seed has the same waves, "
                + "so the scatter of its maxima says nothing about the sea's.";
        }

        foreach (string doubt in WeatherChecks.Doubts(scenarios))
        {
            yield return doubt;
        }
    }

    private static IEnumerable<string> AboutAttachments(Case system)
    {
        // Chain breaks at a strain of about 1 %, and rope at more.
        static double Strength(LineType type) => type.BreakingLoad ?? 0.01 * type.AxialStiffness;
        const double LargestShareOfStrength = 0.3;
        IEnumerable<string> heavy =
            from line in system.Lines
            let strength = line.Sections.Max(section => Strength(section.Type))
            from attachment in line
                .Sections.Select(section => section.Attachment)
                .Concat(line.Junctions.Select(junction => junction.Attachment))
            let weight = attachment.SubmergedWeight(system.Water)
            where Math.Abs(weight) > LargestShareOfStrength * strength
            select weight > 0
                ? $"a clump on line {line.Name} weighs {weight / 1000:F0} kN in water, "
                    + $"which is {100 * weight / strength:F0} % of the line's strength. Is its mass in t?"
                : $"a buoy on line {line.Name} lifts {-weight / 1000:F0} kN, "
                    + $"which is {-100 * weight / strength:F0} % of the line's strength. Is its volume in m³?";
        return heavy.Take(1);
    }

    private static IEnumerable<string> AboutBuoys(Case system)
    {
        List<string?> doubts = [];
        foreach (MooringLine line in system.Lines.Where(line => line.CanFloat(system.Water)))
        {
            HangingLine rest = HangingLine.Of(line, line.Fairlead, system.Water);
            double arc = 0;
            foreach (LineSection section in line.Sections)
            {
                arc += section.Length;
                doubts.Add(AboutBuoy($"a buoy on line {line.Name}", section.Attachment, rest.PositionAt(arc).Z));
            }
        }

        foreach (MooringLine line in system.Lines.Where(line => line.Upper is not null).DistinctBy(line => line.Upper))
        {
            doubts.Add(AboutBuoy($"the buoy at junction {line.Upper!.Name}", line.Upper.Attachment, line.Fairlead.Z));
        }

        return doubts.OfType<string>();
    }

    /// <param name="bottom">Its z at rest, m.</param>
    private static string? AboutBuoy(string name, Attachment buoy, double bottom)
    {
        double top = bottom + buoy.Height;
        if (buoy.GivenHeight is not null && top < 0)
        {
            return $"{name} sinks: at rest its lines hold its top {-top:G3} m under water. "
                + "Give it more volume if it should float.";
        }

        return buoy is { GivenHeight: null, Volume: > 0 } && top > 0
            ? $"{name} floats, and is taken as an upright cylinder {buoy.Height:G3} m tall. "
                + "A case can give its height_m."
            : null;
    }

    private static IEnumerable<string> AboutSlopes(Case system)
    {
        if (system.Seabed.Floor is not { } floor)
        {
            yield break;
        }

        double SlopeAcross(MooringLine line)
        {
            HangingLine rest = HangingLine.Of(line, line.Fairlead, system.Water);
            Vector3D middle = rest.PositionAt(rest.Shape.GroundedLength / 2);
            Vector3D aside = Vector3D.UnitZ.Cross(rest.Direction) * (0.02 * line.Length);
            return rest.Shape.GroundedLength > 0
                ? Math.Abs(floor.HeightUnder(middle + aside) - floor.HeightUnder(middle - aside)) / (2 * aside.Length)
                : 0;
        }

        double held = (system.Seabed.FrictionAcross ?? system.Seabed.Friction) + LargestFreeSlope;
        string[] sliding = [.. system.Lines.Where(line => SlopeAcross(line) > held).Select(line => line.Name).Take(20)];
        if (sliding.Length > 0)
        {
            yield return $"the seabed slopes across line {string.Join(", ", sliding)} by more than its friction "
                + "holds. Only the slope along a line is modelled, so it will not slide sideways.";
        }
    }
}
