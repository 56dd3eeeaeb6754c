using MooringSim.Lines;
using static MooringSim.Files.CaseShape;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>The keys of a case's lines and seabed. Some are written differently in other water.</summary>
internal static class MooringKeys
{
    public static KeyTable<Attachment> Attachment { get; } =
        new KeyTable<Attachment>()
            .Key("mass_t", Between(0, 1e6), "In air. Default 0.")
            .Is(point => point.Mass, Kilo)
            .Key("volume_m3", Between(0, 1e6), "Displaced when wholly under water. Default 0.")
            .Is(point => point.Volume)
            .Key(
                "height_m",
                Size,
                "Of an upright buoy that floats, with the line at its bottom. Default: as tall as it is wide."
            )
            .Is(point => point.GivenHeight)
            .Key("drag_area_m2", Between(0, 1e6), "Drag coefficient times area. Default 0.")
            .Is(point => point.DragArea)
            .Key("added_mass_coefficient", Coefficient, "On the displaced volume. Default 0.")
            .Is(point => point.AddedMass);

    public static KeyTable<LineSection> Section { get; } =
        new KeyTable<LineSection>()
            .Key("type!", Text, "A name from line_types.")
            .Writes(section => section.Type.Name)
            .Key(
                "length_m",
                Between(1e-3, 1e5),
                "Unstretched. One section may leave it out if the line has a pretension_kN."
            )
            // A length solved from a pretension needs its last digit for a replay to repeat the sweep.
            .Writes(section => new Unrounded(section.Length))
            .Key("segments", Whole(1, Mesher.MostSegments), "Overrides the automatic mesh.")
            .Is(section => section.Segments)
            .Key("attachment", Attachment, "A clump weight or buoy at the end nearer the fairlead.")
            .Writes(section =>
                section.Attachment == Lines.Attachment.None ? null : Attachment.Write(section.Attachment)
            );

    private static KeyTable<GridFloor> Grid { get; } =
        new KeyTable<GridFloor>()
            .Key("x_m!", List(Coordinate, 2, 500), "Rising.")
            .Writes(grid => grid.Xs)
            .Key("y_m!", List(Coordinate, 2, 500), "Rising.")
            .Writes(grid => grid.Ys)
            .Key(
                "depths_m!",
                List(List(Between(-12_000, 12_000), 2, 500), 2, 500),
                "A row for each y, with a depth for each x."
            )
            .Writes(grid => grid.Depths);

    public static KeyTable<Seabed> Seabed { get; } =
        new KeyTable<Seabed>()
            .Key("friction", Between(0, 10), "Coulomb coefficient along a line. Default 0.")
            .Is(seabed => seabed.Friction)
            .Key("friction_across", Between(0, 10), "Across a line. Default: friction.")
            .Is(seabed => seabed.FrictionAcross)
            .Key("stiffness_kPa_m", Between(1e-3, 1e9), "Pressure per penetration. Default 3000.")
            .Is(seabed => seabed.Stiffness, Kilo)
            .Key("damping_kPa_s_m", Between(0, 1e9), "Pressure per sinking speed. Default 300.")
            .Is(seabed => seabed.Damping, Kilo)
            .Key("slope_deg", Between(-45, 45), "Of a plane through depth_m at the origin. Default 0.")
            .Writes(seabed => seabed.Floor is SlopingFloor plane ? Rounding.Degrees(plane.Slope) : null)
            .Key("rises_towards_deg", Direction, "The direction in which that plane rises.")
            .Writes(seabed => seabed.Floor is SlopingFloor plane ? Rounding.Degrees(plane.Direction) : null)
            .Key("grid", Either(Text, Grid), "A file of depths, or the depths themselves, instead of a plane.")
            .Writes(seabed => Grid.Write(seabed.Floor as GridFloor));

    public static KeyTable<LineType> LineType(Water water) =>
        new KeyTable<LineType>()
            .Key("library", Choice(LineLibrary.Names), "Typical values for whatever is left out, by diameter_m.")
            .Key("diameter_m", Size, "Both drag coefficients refer to this.")
            .Writes(type => type.Diameter)
            .Key("mass_kg_m", Between(1e-5, 1e5), "In air.")
            .Writes(type => type.Mass)
            .Key(
                "submerged_weight_kN_m",
                Between(-1e3, 1e3),
                "Sets the displaced volume. Default: that of a cylinder of diameter_m."
            )
            .Writes(type => type.SubmergedWeight(water) / Kilo)
            .Key("axial_stiffness_kN", Between(1e-3, 1e10), "EA; for a rope with a dynamic stiffness, the static one.")
            .Writes(type => type.Curve is null ? type.AxialStiffness / Kilo : null)
            .Key("dynamic_stiffness_kN", Between(1e-3, 1e10), "A fibre rope's EA in waves, without a mean tension.")
            .Writes(type => type.Dynamic?.Intercept / Kilo)
            .Key("dynamic_stiffness_slope", Between(0, 1000), "What that gains for each kN of mean tension. Default 0.")
            .Writes(type => type.Dynamic?.Slope)
            .Key(
                "creep_damping_kN_s",
                Between(1e-3, 1e15),
                "Force per rate of creep towards the static stiffness. Default: 1500 s times the static EA."
            )
            .Writes(type => type.Dynamic?.CreepDamping / Kilo)
            .Key(
                "tension_strain",
                List(
                    Map(
                        ("strain!", Above(0, 1), "Extension over unstretched length."),
                        ("tension_kN!", Positive, "At that strain.")
                    ),
                    1,
                    StrainCurve.MostPoints
                ),
                "Rising points of a nonlinear curve from the origin, instead of EA."
            )
            .Writes(type => type.Curve?.Points.Select(point => CurveRow(point.Strain, point.Tension)))
            .Key("axial_damping_kN_s", Between(0, 1e10), "Force per strain rate. Default: 0.002 s times EA.")
            .Is(type => type.AxialDamping, Kilo)
            .Key("normal_drag_coefficient", Coefficient, "On diameter times length.")
            .Writes(type => type.NormalDragWidth / type.Diameter)
            .Key("axial_drag_coefficient", Coefficient, "On diameter times length, without π. Default 0.")
            .Writes(type => type.AxialDragWidth / type.Diameter)
            .Key("normal_added_mass_coefficient", Coefficient, "On the displaced volume. Default 1.")
            .Is(type => type.NormalAddedMass)
            .Key("axial_added_mass_coefficient", Coefficient, "On the displaced volume. Default 0.")
            .Is(type => type.AxialAddedMass)
            .Key("breaking_load_kN", Positive, "Minimum breaking load.")
            .Is(type => type.BreakingLoad, Kilo)
            .Key("fatigue_curve", FatigueCurves.Keys, "The S–N or T–N curve. With one, sweeps count fatigue damage.")
            .Writes(type => type.Fatigue is { } curve ? FatigueCurves.Write(curve) : null)
            .Key("fatigue_diameter_m", Size, "The nominal diameter for stresses. Default: diameter_m.")
            .Is(type => type.FatigueDiameter)
            .Key("corrosion_allowance_m", Between(0, 0.1), "The diameter lost in the service life. Default 0.")
            .Writes(type => type.Allowance > 0 ? type.Allowance : null)
            .Key("wear_allowance_m", Between(0, 0.1), "The same by wear. The two are added.");

    public static KeyTable<MooringLine> Line(Water water) =>
        new KeyTable<MooringLine>()
            .Key("name", Text, "Default: its number in the list.")
            .Writes(line => line.Name)
            .Key("fairlead_m", Point, "In floater axes.")
            .Writes(line => line.HasFairlead ? line.Fairlead : null)
            .Key("anchor_m", List(Coordinate, 2, 3), "x and y, and z if the anchor is not on the seabed.")
            .Writes(line => line.Lower is null ? Anchor(line, water) : null)
            .Key("from_junction", Text, "The junction at its lower end, instead of an anchor.")
            .Writes(line => line.Lower?.Name)
            .Key("to_junction", Text, "The junction at its upper end, instead of a fairlead.")
            .Writes(line => line.Upper?.Name)
            .Key(
                "pretension_kN",
                Positive,
                "At the fairlead, with the floater in place. "
                    + "It sets the length of the section that has none, or else of the longest."
            )
            .Key("sections!", List(Section, 1, MostSections), "From the anchor up.")
            .Writes(line => line.Sections.Select(Section.Write));

    private static YamlMap CurveRow(double strain, double tension) =>
        new() { { "strain", strain }, { "tension_kN", tension / Kilo } };

    private static object Anchor(MooringLine line, Water water) =>
        line.Anchor.Z == line.FloorUnder(line.Anchor, water) ? new[] { line.Anchor.X, line.Anchor.Y } : line.Anchor;
}
