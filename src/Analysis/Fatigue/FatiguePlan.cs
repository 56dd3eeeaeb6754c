using MooringSim.Lines;

namespace MooringSim.Analysis;

/// <summary>One cell of a scatter diagram in one direction, in m, s, m/s and degrees.</summary>
/// <param name="Probability">The share of time.</param>
internal sealed record ScatterCell(
    double Height,
    double Period,
    double Wind,
    double Current,
    double Heading,
    double Probability
)
{
    public string Name => $"Hs={Height} Tp={Period} heading={Heading}";
}

/// <summary>A case, and the weather of its service life.</summary>
/// <param name="Template">Gives the spectrum and the current's profile.</param>
internal sealed record FatiguePlan(string Name, Case Case, SeaState Template, IReadOnlyList<ScatterCell> Cells)
{
    public double Years { get; init; } = 20;

    /// <summary>k_g: the share of the S–N variance that a line's components have in common.</summary>
    public double GlobalShare { get; init; } = 0.5;

    /// <summary>In every section. By default its links, or for rope a length of 30 diameters.</summary>
    public double? Components { get; init; }

    public Scenario ScenarioOf(ScatterCell cell)
    {
        SeaState sea = Template
            .Like(cell.Height, cell.Period, cell.Wind, cell.Current)
            .TurnedTo(double.DegreesToRadians(cell.Heading));
        return new Scenario(Case, new Storm(cell.Name, sea))
        {
            Labels = new ScenarioLabels { Probability = cell.Probability },
        };
    }

    public double ComponentsOf(LineSection section)
    {
        double diametersEach = section.Type.Fatigue!.IsOfChain ? 4 : 30;
        return Components ?? Math.Max(1, Math.Round(section.Length / (diametersEach * section.Type.NominalDiameter)));
    }
}
