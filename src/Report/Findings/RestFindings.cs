using System.Text.Json.Nodes;
using MooringSim.Files;
using MooringSim.Hydro;
using MooringSim.Lines;
using MooringSim.Simulation;

namespace MooringSim.Report;

/// <summary>What <c>check</c> shows: the system in still water, and how it will be simulated.</summary>
internal sealed class RestFindings
{
    private readonly Case system;
    private readonly Statics? statics;
    private readonly Discretisation discretisation;
    private readonly HangingLine[] hanging;

    public RestFindings(Case system)
    {
        this.system = system;
        statics = system.Floater is null ? null : new Statics(system);
        discretisation = new Discretisation(system, statics);
        Pose rest = statics is null ? Pose.Zero : Pose.Of(statics.Rest.Pose);
        hanging = [.. system.Lines.Select(line => HangingLine.Of(line, rest.Place(line.Fairlead), system.Water))];
    }

    public IEnumerable<Table> Tables => statics is null ? [Lines, Types] : [Lines, Types, Floater(statics)];

    private Table Lines => Table.Of(
        $"{system.Name}: lines at rest in {system.Water.Depth} m of water",
        Enumerable.Range(0, hanging.Length),
        ("name", "line", "", line => system.Lines[line].Name),
        ("length_m", "length m", "F2", line => system.Lines[line].Length),
        ("fairlead_tension_kN", "fairlead kN", "G6", line => hanging[line].Shape.Tension / 1000),
        ("horizontal_tension_kN", "horizontal kN", Table.Force, line => hanging[line].Shape.Horizontal / 1000),
        ("angle_deg", "° below level", "F1", line => double.RadiansToDegrees(Math.Atan2(hanging[line].Shape.Vertical, hanging[line].Shape.Horizontal))),
        ("grounded_length_m", "grounded m", "F1", line => hanging[line].Shape.GroundedLength),
        ("segments", "segments", "D", line => discretisation.Meshes[line].Segments.Count),
        ("step_s", "step s", "G3", line => discretisation.Steppings[line].Step),
        ("step_set_by", "step set by", "", line => discretisation.Steppings[line].Cause)) with
    {
        Notes = [$"Fairlead tension is the size of the line's force on the floater. The floater's step is {discretisation.FloaterStep} s, set by {discretisation.FloaterStepCause}."],
    };

    private Table Types => Table.Of(
        "Line types",
        system.LineTypes,
        ("name", "type", "", type => type.Name),
        ("mass_kg_m", "mass in air kg/m", "G6", type => type.Mass),
        ("submerged_weight_kN_m", "weight in water kN/m", "G5", type => type.SubmergedWeight(system.Water) / 1000),
        ("axial_stiffness_kN", "EA kN", Table.Force, type => type.AxialStiffness / 1000),
        ("breaking_load_kN", "breaking load kN", Table.Force, type => type.BreakingLoad / 1000));

    public JsonObject ToJson()
    {
        var json = new JsonObject
        {
            ["lines"] = Lines.ToJson(),
            ["natural_periods_s"] = new JsonObject(Freedoms.Names.Zip(statics?.NaturalPeriods ?? [], (name, period) => KeyValuePair.Create(name, Table.Json(period)))),
            ["line_types"] = Types.ToJson(),
            ["floater_step_s"] = discretisation.FloaterStep,
        };
        if (statics is not null)
        {
            json["mass_t"] = statics.Mass / 1000;
            json["metacentric_height_m"] = new JsonObject { ["roll"] = statics.MetacentricHeights.Roll, ["pitch"] = statics.MetacentricHeights.Pitch };
            json["freedoms"] = Floater(statics).ToJson();
        }

        return json;
    }

    private Table Floater(Statics floating) => Table.Of(
        "Floater at rest",
        Enumerable.Range(0, 6),
        ("freedom", "", "", freedom => Freedoms.Names[freedom]),
        ("equilibrium", "equilibrium m or °", "F3", freedom => floating.Rest.Pose[freedom] * Statistic.MotionScale(freedom)),
        ("natural_period_s", "natural period s", "F2", freedom => floating.NaturalPeriods[freedom])) with
    {
        Notes =
        [
            $"Mass {floating.Mass / 1000:G6} t{(system.Floater!.Mass is null ? " (ballasted level)" : "")}, displacement {floating.Rest.Hull.Volume * system.Water.Density / 1000:G6} t. "
                + $"GM is {floating.MetacentricHeights.Roll:F2} m in roll and {floating.MetacentricHeights.Pitch:F2} m in pitch, without the lines. The transient lasts {discretisation.Transient:F0} s.",
        ],
    };
}
