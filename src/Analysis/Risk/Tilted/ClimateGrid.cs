namespace MooringSim.Analysis;

/// <summary>
/// A climate cut into boxes of height and period, with what a forecast expects at the middle of each.
/// </summary>
internal sealed class ClimateGrid
{
    private const double Far = 9;

    private readonly Forecast forecast;

    public ClimateGrid(RiskPlan plan, Forecast forecast)
    {
        this.forecast = forecast;
        NormalBin[] heights = NormalBin.Between([
            -Far,
            .. NormalBin.Steps(-1.5, 0.75, 0.75),
            .. NormalBin.Steps(1.5, Proposal.HighestVariate, 0.375),
        ]);
        NormalBin[] periods = NormalBin.Between([-Far, .. NormalBin.Steps(-3.75, 3.75, 0.75), Far]);
        Boxes =
        [
            .. from sector in plan.Sectors.Index()
            from height in heights
            from period in periods
            select new ClimateBox(sector.Index, sector.Item.Share, height, period, new NormalBin(-Far, Far)),
        ];
        Seas = Array.ConvertAll(Boxes, box =>
            forecast.SeaAt(new ClimatePoint(box.Sector, box.Height.Centre, box.Period.Centre, Wind: 0))
        );
    }

    public ClimateBox[] Boxes { get; }

    public ForecastSea[] Seas { get; }

    /// <summary>For each box.</summary>
    public Passing[] Passings(RiskAim aim, double logLevel) =>
        [.. Seas.InParallel().Select(sea => forecast.PassingIn(sea, aim, logLevel))];

    /// <summary>The logarithm of an aim's level, roughly, before any record is drawn.</summary>
    public double LevelOf(RiskAim aim) =>
        forecast.LevelOf(aim, level =>
            Boxes.Zip(Passings(aim, level), (box, own) => box.Probability * own.Probability).Sum()
        );
}
