using System.CommandLine;
using MooringSim.Analysis;
using MooringSim.Files;
using MooringSim.Hydro;
using MooringSim.Report;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal sealed class HydroCommand(Terminal terminal) : ICommand
{
    private const int MostPeriods = 500;
    private const int MostHeadings = 361;

    private readonly Argument<string> path = Options.File(
        "CASE|MESH",
        "A case file, or a .gdf, Nemoh, HAMS, Gmsh or STL mesh."
    );
    private readonly Option<string> prefix = Options.Text(
        "--out",
        "PREFIX",
        "Writes PREFIX.1, .3, .hst, .8 and .9, and for a case also .12d.",
        isRequired: true
    );
    private readonly Option<double?> depth = Options.Number(
        "--depth",
        "M",
        "Default: the case's, or deep water for a mesh.",
        CaseShape.Depth
    );
    private readonly Option<string> periods = Options.Text(
        "--periods",
        "S,S,...",
        "Default: from long waves to the shortest that the mesh resolves."
    );
    private readonly Option<string> headings = Options.Text(
        "--headings",
        "DEG,DEG,...",
        "That the waves travel towards. Default: every 30°."
    );
    private readonly Option<string> storm = Options.Text(
        "--env",
        "NAME",
        "The sea in which a case's drag is linearised. Default: the first that run sweeps."
    );
    private readonly Option<double?> panelSize = Options.Number(
        "--panel-size",
        "M",
        "Mesh members, or cut a mesh file's larger panels, to this size.",
        CaseShape.Size
    );
    private readonly Option<double?> scale = Options.Number(
        "--scale",
        "F",
        "Metres per unit of a mesh file. Default: 1.",
        CaseShape.MeshScale
    );
    private readonly Option<string> offset = Options.Text(
        "--offset",
        "X,Y,Z",
        "Added to a scaled mesh, to bring its waterline to z = 0."
    );
    private readonly Option<string> up = Options.Choice(
        "--up",
        "Which axis of a mesh file points up. Default: z.",
        "y",
        "z"
    );
    private readonly Output output = new(terminal);

    public Command Create(string name) =>
        Options.Command(
            name,
            "Solve a hull with the panel method, and write its coefficients in WAMIT's format.",
            [path, prefix, depth, periods, headings, storm, panelSize, scale, offset, up, .. output.All],
            Run
        );

    private void Run(ParseResult parsed)
    {
        Destination destination = output.Open(parsed);
        double[]? wantedPeriods = List(parsed, periods, Shape.Between(0.01, 1e4), MostPeriods);
        double[]? degrees = List(parsed, headings, CaseShape.Direction, MostHeadings);
        string source = parsed.GetRequiredValue(path);
        HydroPlan plan = MeshFile.IsMesh(source) ? OfMesh(source, parsed) : OfCase(source, parsed);
        plan = plan with
        {
            Periods = wantedPeriods,
            Headings = degrees is null ? plan.Headings : [.. degrees.Select(double.DegreesToRadians)],
        };

        string[] paths = WamitWriter.Paths(parsed.GetRequiredValue(prefix), plan);
        Array.ForEach(paths, OutputFile.RequireFree);
        HydroAnswer answer = HydroAnalysis.Run(plan, new HullSolving(terminal).Solve);
        new WamitWriter(answer).Write(parsed.GetRequiredValue(prefix));
        destination.Show(HydroReport.Of(answer));
        terminal.Say($"Wrote {string.Join(", ", paths)}.");
    }

    private static double[]? List(ParseResult parsed, Option<string> option, Shape range, int most)
    {
        double[]? values = Options.Numbers(option.Name, parsed.GetValue(option), range)?.Distinct().ToArray();
        if (values?.Length > most)
        {
            throw new InputException($"{option.Name}: expected at most {most} values, but found {values.Length}.");
        }

        return values;
    }

    private HydroPlan OfMesh(string source, ParseResult parsed)
    {
        if (parsed.GetValue(storm) is not null)
        {
            throw new InputException(
                "--env: a bare mesh is held fixed, so it has no environment. Give a case instead."
            );
        }

        if (
            (Options.Numbers(offset.Name, parsed.GetValue(offset), Shape.AnyNumber) ?? [0, 0, 0])
            is not [double x, double y, double z]
        )
        {
            throw new InputException("--offset: expected x, y and z, such as 0,0,-2.");
        }

        var placement = new MeshPlacement(
            parsed.GetValue(scale) ?? 1,
            new Vector3D(x, y, z),
            parsed.GetValue(panelSize)
        )
        {
            Up = parsed.GetValue(up) is { } axis ? Enum.Parse<UpAxis>(axis, ignoreCase: true) : null,
        };
        var shape = new HullShape(
            MeshFile.Read(source, placement, terminal.Warn),
            placement.PanelSize,
            new FlowCache(FlowCache.UsualFolder, terminal.Warn)
        );
        var water = new Water(parsed.GetValue(depth) ?? double.PositiveInfinity);
        InputException.Placed($"{source}: ", () => shape.In(water));
        return new HydroPlan(Path.GetFileName(source), shape, water);
    }

    private HydroPlan OfCase(string source, ParseResult parsed)
    {
        if (
            parsed.GetValue(scale) is not null
            || parsed.GetValue(offset) is not null
            || parsed.GetValue(up) is not null
        )
        {
            throw new InputException(
                "--scale, --offset and --up are for a bare mesh. A case has the keys mesh_scale, "
                    + "mesh_offset_m and mesh_up_axis."
            );
        }

        CaseFile file = CaseReader.Read(
            HullShapeReader.OnPanels(CaseReader.Parse(source), parsed.GetValue(panelSize)),
            terminal.Warn
        );
        Case system = parsed.GetValue(depth) is { } other
            ? DepthScaling.To(file.Case, other, DepthLaw.FixedAnchors)
            : file.Case;
        string? name = parsed.GetValue(storm) ?? (file.DefaultStorms is [string first, ..] ? first : null);
        Storm sea = name is null ? new Storm("calm", new SeaState()) : system.FindStorm(name);
        return new HydroPlan(system.Name, system.Floater!.Shape!, system.Water) { Afloat = new Scenario(system, sea) };
    }
}
