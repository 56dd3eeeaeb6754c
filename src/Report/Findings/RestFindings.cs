using System.Text.Json.Nodes;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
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
    private readonly Vector<double> rest;

    public RestFindings(Case system)
    {
        this.system = system;
        statics = system.Floater is null ? null : new Statics(system);
        discretisation = new Discretisation(system, statics);
        rest = statics?.Rest.Pose ?? Vector<double>.Build.Dense(6);
    }

    /// <param name="heading">rad, of the offsets and of the waves.</param>
    public Section ToSection(double heading)
    {
        Section section = MooringCharts.Add(new Section($"Check of {system.Name}"), system).Add("lines", Lines()).Add("line_types", Types());
        section.Json["floater_step_s"] = discretisation.FloaterStep;
        section.Json["natural_periods_s"] = new JsonObject(Freedoms.Names.Zip(statics?.NaturalPeriods ?? [], (name, period) => KeyValuePair.Create(name, Table.Json(period))));
        var spread = new MooringSpread(system);
        Matrix<double> stiffness = spread.Stiffness(rest, Vector<double>.Build.Dense(6, freedom => freedom < 3 ? 1e-5 * system.Water.Depth : 1e-4)) / 1000;
        section.Add("mooring_stiffness", Table.Of(
            "Stiffness of the mooring alone, in kN, m and rad",
            Enumerable.Range(0, 6),
            [("freedom", "", "", row => Freedoms.Names[row]), .. Enumerable.Range(0, 6).Select(column => (Freedoms.Names[column], Freedoms.Names[column], "G5", Term(stiffness, column)))]));
        AddRestoring(section, spread, heading);
        return statics is null ? section : AddResponse(AddFloater(section, statics), statics, heading);
    }

    /// <summary>Rounding noise is shown as zero.</summary>
    private static Func<int, object?> Term(Matrix<double> matrix, int column) =>
        row => Math.Abs(matrix[row, column]) < 1e-5 * Math.Sqrt(Math.Abs(matrix[row, row] * matrix[column, column])) ? 0 : matrix[row, column];

    private Table Lines()
    {
        CatenaryShape?[] shapes = [.. system.Lines.Select(line => line.IsRemoved ? (CatenaryShape?)null : HangingLine.Of(line, Pose.Of(rest).Place(line.Fairlead), system.Water).Shape)];
        return Table.Of(
            $"{system.Name}: lines at rest in {system.Water.Depth} m of water",
            Enumerable.Range(0, shapes.Length),
            ("name", "line", "", line => system.Lines[line].Name),
            ("length_m", "length m", "F2", line => system.Lines[line].Length),
            ("fairlead_tension_kN", "fairlead kN", "G6", line => shapes[line]?.Tension / 1000 ?? 0),
            ("horizontal_tension_kN", "horizontal kN", Table.Force, line => shapes[line]?.Horizontal / 1000),
            ("angle_deg", "° below level", "F1", line => shapes[line] is { } shape ? double.RadiansToDegrees(Math.Atan2(shape.Vertical, shape.Horizontal)) : null),
            ("grounded_length_m", "grounded m", "F1", line => shapes[line]?.GroundedLength),
            ("segments", "segments", "D", line => discretisation.Meshes[line].Segments.Count),
            ("step_s", "step s", "G3", line => discretisation.Steppings[line].Step),
            ("step_set_by", "step set by", "", line => shapes[line] is null ? "(removed)" : discretisation.Steppings[line].Cause))
            .Noting($"Fairlead tension is the size of the line's force on the floater. The floater's step is {discretisation.FloaterStep} s, set by {discretisation.FloaterStepCause}.");
    }

    private Table Types() => Table.Of(
        "Line types",
        system.LineTypes,
        ("name", "type", "", type => type.Name),
        ("mass_kg_m", "mass in air kg/m", "G6", type => type.Mass),
        ("submerged_weight_kN_m", "weight in water kN/m", "G5", type => type.SubmergedWeight(system.Water) / 1000),
        ("axial_stiffness_kN", "EA kN", Table.Force, type => type.AxialStiffness / 1000),
        ("breaking_load_kN", "breaking load kN", Table.Force, type => type.BreakingLoad / 1000));

    private void AddRestoring(Section section, MooringSpread spread, double heading)
    {
        (double Offset, double Force, double Tension) At(double offset, double direction)
        {
            Vector3D along = Vector3D.Towards(direction);
            Vector<double> pose = rest + Vector<double>.Build.Dense([offset * along.X, offset * along.Y, 0, 0, 0, 0]);
            Vector<double> load = spread.Load(pose);
            return (offset, -(load[0] * along.X + load[1] * along.Y) / 1000, spread.Pulls(pose).Max(pull => pull.Length) / 1000);
        }

        // As far as a fifth of the depth, or until a line would break.
        double limit = system.LineTypes.Min(type => type.BreakingLoad ?? 0.05 * type.AxialStiffness) / 1000;
        double reach = Generate.LogSpaced(30, Math.Log10(0.2 * system.Water.Depth), Math.Log10(1e-3 * system.Water.Depth)).FirstOrDefault(offset => At(offset, heading).Tension < limit, 1e-3 * system.Water.Depth);
        double step = CsvFile.Rounded(reach / 6, 1);
        section.Add("restoring", Table.Of(
            $"Restoring force at offsets towards {CaseWriter.Degrees(heading)}°, with the other freedoms held",
            Enumerable.Range(0, (int)(reach / step) + 1).Select(index => At(index * step, heading)),
            ("offset_m", "offset m", "G4", row => row.Offset),
            ("force_kN", "force kN", "F1", row => row.Force),
            ("highest_tension_kN", "highest tension kN", Table.Force, row => row.Tension)))
            .Add("restoring", () => Enumerable.Range(0, 4).Aggregate(new Chart("Restoring curves", "Offset, m", "Force, kN"), (chart, quarter) => chart.Line(
                $"towards {(CaseWriter.Degrees(heading) + 90 * quarter) % 360}°",
                Generate.LinearSpaced(30, 0, reach).Select(offset => At(offset, heading + quarter * Math.PI / 2)).Where(row => row.Tension < limit).Select(row => (row.Offset, row.Force)), quarter)));
    }

    private Section AddFloater(Section section, Statics floating)
    {
        RadiationFit? memory = floating.Rest.Hull.Memory;
        section.Json["mass_t"] = floating.Mass / 1000;
        section.Json["metacentric_height_m"] = new JsonObject { ["roll"] = floating.MetacentricHeights.Roll, ["pitch"] = floating.MetacentricHeights.Pitch };
        return section.Add("freedoms", Table.Of(
            "Floater at rest",
            Enumerable.Range(0, 6),
            ("freedom", "", "", freedom => Freedoms.Names[freedom]),
            ("equilibrium", "equilibrium m or °", "F3", freedom => rest[freedom] * Statistic.MotionScale(freedom)),
            ("natural_period_s", "natural period s", "F2", freedom => floating.NaturalPeriods[freedom]),
            ("stiffness", "stiffness with the hull", "G5", freedom => floating.Stiffness[freedom, freedom] / 1000),
            ("radiation_fit_error", "radiation fit error", "P2", freedom => memory?.Errors[freedom])).Noting(
            $"Mass {floating.Mass / 1000:G6} t{(system.Floater!.Mass is null ? " (ballasted level)" : "")}, displacement {floating.Rest.Hull.Volume * system.Water.Density / 1000:G6} t. "
                + $"GM is {floating.MetacentricHeights.Roll:F2} m in roll and {floating.MetacentricHeights.Pitch:F2} m in pitch, without the lines. The transient lasts {discretisation.Transient:F0} s.",
            memory is null ? null : $"The radiation memory has {memory.Modes.Count} oscillators."));
    }

    private Section AddResponse(Section section, Statics floating, double heading)
    {
        if (floating.Rest.Hull is PanelHull panels && panels.FirstOrder?.Covers(heading) != true)
        {
            return section.Warn(true, "no motions in waves: the hull has no excitation data for this heading.");
        }

        // Periods of 4 to 30 s, in Froude scale for a model.
        double scale = CsvFile.Rounded(Math.Min(1, 1.5 * Math.Pow(floating.Rest.Hull.Volume / 20_000, 1.0 / 6)), 1);
        double[] At(double period) => [.. LinearResponse.At(floating, system.Floater!, Math.Tau / period, heading).Select((value, freedom) => value.Magnitude * Statistic.MotionScale(freedom))];
        Chart Draw(string title, string unit, int first)
        {
            (double Period, double[] Values)[] curve = [.. Generate.LinearSpaced(160, 3 * scale, 32 * scale).Select(period => (period, At(period)))];
            double top = 3 * curve.Select(point => point.Values[first..(first + 3)].Max()).Order().ElementAt(100) + 1e-9;
            return Enumerable.Range(first, 3).Aggregate(new Chart(title, "Wave period, s", new(unit, false, 0, top)), (chart, freedom) =>
                chart.Line(Freedoms.Names[freedom], curve.Select(point => (point.Period, point.Values[freedom])), freedom - first));
        }

        return section.Add("raos", Table.Of(
            $"Motion per metre of wave amplitude (RAOs) towards {CaseWriter.Degrees(heading)}°, in m and degrees",
            new[] { 4.0, 6, 8, 10, 12, 14, 16, 18, 20, 25, 30 }.Select(period => (Period: period * scale, Values: At(period * scale))),
            [("period_s", "period s", "G3", row => row.Period), .. Freedoms.Names.Select((name, freedom) => (name, name, "F3", (Func<(double Period, double[] Values), object?>)(row => row.Values[freedom])))])
            .Noting("Linear: without drag, resonances are higher than in a sweep."))
            .Add("raos-translation", () => Draw("RAOs of translation", "m/m", 0)).Add("raos-rotation", () => Draw("RAOs of rotation", "°/m", 3));
    }
}
