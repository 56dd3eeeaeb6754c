using MooringSim.Analysis;
using MooringSim.Hydro;
using MooringSim.Simulation;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>Reads a case and the scatter diagram of its service life.</summary>
internal static class FatigueReader
{
    private const int UsualSeeds = 16;

    private static readonly (string Key, Shape Shape, string Meaning)[] StateKeys =
    [
        ("significant_height_m!", Above(0, 50), "Hs."),
        ("peak_period_s!", CaseShape.WavePeriod, "Tp."),
        ("probability!", Between(0, 1), "The share of time. They sum to 1."),
        ("wind_speed_m_s", Between(0, 120), "Default 0."),
        ("current_speed_m_s", Between(0, 10), "At the surface. Default 0."),
        (
            "heading_deg",
            CaseShape.Direction,
            "Of the waves, if it depends on the sea state. Otherwise list directions."
        ),
    ];

    public static Shape State { get; } = Map(StateKeys);

    public static Shape Keys { get; } =
        Map([
            .. StudyShape.ReferenceKeys,
            ("service_life_years", Between(2, 200), "Default 20."),
            (
                "sea_states!",
                Either(Text, List(State, 1, StudyShape.MostScenarios)),
                "The scatter diagram, or a table with these keys as headings."
            ),
            (
                "directions",
                List(
                    Map(
                        ("heading_deg!", CaseShape.Direction, "Towards."),
                        ("probability!", Between(0, 1), "They sum to 1.")
                    ),
                    1,
                    72
                ),
                "The same for every sea state."
            ),
            ("global_share", Between(0, 0.99), "k_g of the reliability analysis. Default 0.5."),
            (
                "components",
                Between(1, 1e6),
                "In every segment. Default: its links, or a length of 30 diameters for rope."
            ),
        ]);

    public static PlanFile<FatiguePlan> Read(CaseReference reference, TableOptions options)
    {
        Node root = reference.Root;
        SeaState template = reference.Template().Sea;
        RequireCurves(reference.Case, root.File, options.Warn);
        Node given = root.Required("sea_states");
        IReadOnlyList<Node> states = given.Kind == NodeKind.List ? given.Children : Rows(given.PathValue, options);
        var plan = new FatiguePlan(
            YamlFile.NameOf(root),
            reference.Case,
            template,
            ReadCells(root, reference.Case, states)
        )
        {
            Years = root.Number("service_life_years", 20),
            GlobalShare = root.Number("global_share", 0.5),
            Components = root["components"]?.Value,
        };
        var contents = new YamlMap { { "sea_states", states.Select(YamlMap.ValueOf) } };
        return reference.Planning(plan, contents) with { Seeds = (int)root.Number("seeds", UsualSeeds) };
    }

    private static void RequireCurves(Case system, string path, Action<string> warn)
    {
        if (system.LineTypes.All(type => type.Fatigue is null))
        {
            throw new InputException(
                $"{path}: no line type has a fatigue_curve. Give one in the case, or here under set."
            );
        }

        foreach (string name in system.LineTypes.Where(type => type.Fatigue is null).Select(type => type.Name))
        {
            warn($"{path}: line type {name} has no fatigue_curve, so its fatigue is not checked.");
        }
    }

    /// <param name="root">Holds the keys <c>sea_states</c> and <c>directions</c>.</param>
    public static List<ScatterCell> ReadCells(Node root, Case system, IReadOnlyList<Node> states)
    {
        Node given = root.Required("sea_states");
        Node? directions = root["directions"];
        double[] turns = directions is null ? [1] : Shares(directions.Children, directions);
        List<ScatterCell> cells = [];
        foreach ((Node state, double share) in states.Zip(Shares(states, given)))
        {
            foreach ((int index, double turn) in turns.Index())
            {
                cells.Add(ReadCell(system, state, directions?.Children[index], share * turn));
            }
        }

        cells.RemoveAll(cell => cell.Probability == 0);
        if (cells.Count > StudyShape.MostScenarios)
        {
            throw given.Error(
                $"with the directions this makes {cells.Count} sea states; expected at most {StudyShape.MostScenarios}."
            );
        }

        if (cells.GroupBy(cell => cell.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw given.Error($"{twice.Key} is listed twice.");
        }

        return cells;
    }

    private static double[] Shares(IEnumerable<Node> items, Node list) =>
        MarginalReader.Probabilities(items.Select(item => item.Number("probability")), list.Error);

    private static ScatterCell ReadCell(Case system, Node state, Node? direction, double probability)
    {
        if ((direction ?? state)["heading_deg"] is not { } heading)
        {
            throw state.Error("expected a heading_deg for each sea state, or one list of directions for all.");
        }

        if (direction is not null)
        {
            state.Exclude("together with directions", "heading_deg");
        }

        WeatherReader.RequirePossibleWaves(state, system.Water);
        double wind = state.Number("wind_speed_m_s", 0);
        if (wind > 0 && system.Floater is { WindLoads: null, Rotor: null })
        {
            throw state.Error("the floater has no wind_loads, so this wind would do nothing.");
        }

        return new ScatterCell(
            state.Number("significant_height_m"),
            state.Number("peak_period_s"),
            wind,
            state.Number("current_speed_m_s", 0),
            heading.Value,
            probability
        );
    }

    /// <summary>A table's rows as if each had been written in the file, so that both are checked alike.</summary>
    private static Node[] Rows(string path, TableOptions options)
    {
        TextTable table = TextTable.Read(path, options);
        Dictionary<string, ColumnRequest> columns = [];
        foreach (int column in table.Columns.Where(column => table.Headings[column].Text.Length > 0))
        {
            if (ScatterColumn.Of(table, column) is not { } known)
            {
                options.Warn($"{path}: the column {table.Listed([column])} holds no numbers, and is not used.");
            }
            else if (!columns.TryAdd(known.Key, known.Request))
            {
                throw table.Error($"two columns give {known.Key}. Remove one.");
            }
        }

        double[][] values = table.Read([.. columns.Values]);
        Node Row(TableRow row, int index)
        {
            Node Cell(string key, double[] column) =>
                new(path, row.Line, key, NodeKind.Scalar, Rounding.Write(column[index]), []);
            return new Node(path, row.Line, "", NodeKind.Map, "", [.. columns.Keys.Zip(values, Cell)]);
        }

        Node[] rows = [.. table.Rows.Select(Row)];
        foreach (Node row in rows)
        {
            State.Check(row);
        }

        return rows;
    }
}
