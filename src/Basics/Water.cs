namespace MooringSim.Basics;

/// <summary>Water over a flat seabed: depth in m, density in kg/m³ and gravity in m/s².</summary>
internal sealed record Water(double Depth, double Density = Water.SeaDensity, double Gravity = Water.StandardGravity)
{
    public const double SeaDensity = 1025;
    public const double StandardGravity = 9.80665;
}
