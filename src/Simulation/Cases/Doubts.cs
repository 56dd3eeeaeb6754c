using MooringSim.Hydro;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>
/// What is wrong with a case that can still be simulated: values far outside what their neighbours allow, which mostly
/// means another unit, and parts that are modelled otherwise than they are given.
/// </summary>
internal static class Doubts
{
    /// <summary>m/s. Carbon fibre carries sound at about 11,000.</summary>
    private const double FastestAxialWave = 15_000;

    /// <summary>N per kg/m. The best fibre ropes reach about 2 million.</summary>
    private const double HighestSpecificStrength = 5e6;

    public static IEnumerable<string> About(Case system) =>
        [
            .. system.LineTypes.SelectMany(type => AboutType(type).Select(doubt => $"line type {type.Name}: {doubt}")),
            .. AboutDamping(system),
            .. MooringDoubts.About(system),
            .. AboutFloater(system),
            .. HullDoubts.AboutMesh(system),
            .. AboutSite(system),
            .. WeatherChecks.Doubts(system),
        ];

    private static IEnumerable<string> AboutType(LineType type)
    {
        string stiffness = $"EA of {type.AxialStiffness / 1000:G4} kN";
        if (Math.Sqrt(type.AxialStiffness / type.Mass) > FastestAxialWave)
        {
            yield return $"an {stiffness} is more than any material gives at {type.Mass:G4} kg/m. "
                + "Are both in the right unit?";
        }

        if (type.BreakingLoad / type.Mass > HighestSpecificStrength || type.BreakingLoad > type.AxialStiffness)
        {
            yield return $"a breaking load of {type.BreakingLoad / 1000:G4} kN is far too high for "
                + $"{type.Mass:G4} kg/m and "
                + $"an {stiffness}. Is it in kN?";
        }

        double width = type.Diameter / type.VolumeDiameter;
        if (width is < 0.1 or > 10 || type.Mass / type.Volume is < 20 or > 25_000)
        {
            yield return $"a diameter of {type.Diameter:G4} m does not suit a mass of {type.Mass:G4} kg/m. "
                + "Are both in the right unit?";
        }

        if (type.FatigueDiameter / type.VolumeDiameter is < 0.2 or > 3)
        {
            yield return $"a fatigue diameter of {type.FatigueDiameter:G4} m is far from the line's own "
                + "size. Is it in m?";
        }

        if (!type.IsFibre && type.Fatigue is { LooksLikeApiChain: true })
        {
            yield return "its fatigue curve has API's constants for chain, "
                + "which refer to ORQ chain and not to the line's own strength. "
                + "Use api-studless or api-studlink, or give reference_strength_kN.";
        }

        if (type.Dynamic is { Slope: > 0 and < 1 })
        {
            yield return "its dynamic stiffness hardly rises with the mean tension. "
                + "Is the slope per cent of the breaking load? Then multiply it by 100.";
        }

        if (Math.Max(type.NormalDragWidth, type.AxialDragWidth) > 20 * type.Diameter)
        {
            yield return "a drag coefficient is several times that of any chain.";
        }
    }

    private static IEnumerable<string> AboutDamping(Case system)
    {
        var raised = system.Lines.SelectMany(line =>
            line.Sections.Where(section => LeastDamping.Raises(section.Type, line))
                .Select(section => (section.Type, Least: LeastDamping.Apply(section.Type, line)))
        );
        foreach ((LineType given, LineType least) in raised.DistinctBy(pair => pair.Type.Name))
        {
            yield return $"line type {given.Name}: its axial damping of {given.AxialDamping / 1000:G3} kN s "
                + "is raised to "
                + $"{least.AxialDamping / 1000:G3}, the least that keeps a line stable when it goes slack.";
        }
    }

    private static IEnumerable<string> AboutFloater(Case system)
    {
        if (system.Floater is not { } floater)
        {
            yield break;
        }

        double size = Math.Cbrt(floater.Hull(system.Water).Volume);
        double[] radii = [floater.RadiiOfGyration.X, floater.RadiiOfGyration.Y, floater.RadiiOfGyration.Z];
        if (radii.Max() > 30 * size || radii.Min() < size / 100)
        {
            yield return $"the radii of gyration are far from the hull's size of about {size:G2} m. "
                + "Are they radii, in m?";
        }

        // The drag of a flat plate several times larger than the hull.
        double area = Math.Pow(8 * size, 2);
        if (HighestDrag(floater.WindLoads) > 1.2 * area)
        {
            yield return "wind_loads are far more than a hull of this size can have. Are they in kN?";
        }

        if (HighestDrag(floater.CurrentLoads) > system.Water.Density * area / 4)
        {
            yield return "current_loads are far more than a hull of this size can have. Are they in kN?";
        }
    }

    private static double HighestDrag(FlowCoefficients? flow) =>
        flow?.Loads.Max(loads => double.Hypot(loads[0], loads[1])) ?? 0;

    private static IEnumerable<string> AboutSite(Case system)
    {
        if (system.Seabed.Friction > 3)
        {
            yield return $"a seabed friction of {system.Seabed.Friction} is several times that of any soil.";
        }
    }
}
