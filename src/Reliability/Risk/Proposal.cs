namespace MooringSim.Reliability;

/// <summary>A sampling density over the climate, as a probability for each of its boxes.</summary>
internal sealed class Proposal
{
    /// <summary>Higher seas are not drawn. With three-hour sea states they come once in fifty million years.</summary>
    public const double HighestVariate = 6.75;

    /// <summary>Of an aimed proposal, the draws that stay broad, in case the pilot has missed a region.</summary>
    private const double DefensiveShare = 0.1;

    /// <summary>Of the broad draws, those that follow the climate itself, so that no sea state is left out.</summary>
    private const double PlainShare = 0.04;

    private const double Far = 9;

    private readonly double[] chances;
    private readonly double[] cumulative;

    private Proposal(ClimateBox[] boxes, double[] chances)
    {
        Boxes = boxes;
        this.chances = chances;
        double sum = 0;
        cumulative = Array.ConvertAll(chances, chance => sum += chance);
    }

    /// <summary>Those of one sector, height and period follow each other.</summary>
    public ClimateBox[] Boxes { get; }

    /// <summary>Spreads the draws evenly over all severe sea states, whatever their period and direction.</summary>
    /// <param name="shares">Of the time, for each sector.</param>
    public static Proposal Broad(IReadOnlyList<double> shares, bool windVaries)
    {
        NormalBin[] heights = NormalBin.Between([
            -Far,
            .. NormalBin.Steps(-1, 2.75, 0.25),
            .. NormalBin.Steps(3, HighestVariate, 0.125),
        ]);
        NormalBin[] periods = NormalBin.Between([-Far, .. NormalBin.Steps(-5, 5, 0.5), Far]);
        NormalBin[] winds = windVaries ? NormalBin.Between(-Far, -1, 0, 1, 2, 3, Far) : NormalBin.Between(-Far, Far);
        ClimateBox[] boxes =
        [
            .. from sector in shares.Index()
            from height in heights
            from period in periods
            from wind in winds
            select new ClimateBox(sector.Index, sector.Item, height, period, wind),
        ];
        double[] plain = Normalised(boxes.Select(box => box.Probability));
        return new Proposal(boxes, Mixed(Normalised(boxes.Select(Evenness)), plain, PlainShare));
    }

    /// <summary>To be called on the broad proposal.</summary>
    /// <param name="worth">For each box, how much more than the climate has it should be drawn, in any unit.</param>
    public Proposal Aimed(double[] worth)
    {
        double[] aimed = Normalised(Boxes.Select((box, index) => box.Probability * worth[index]));
        return aimed.All(double.IsFinite) ? new Proposal(Boxes, Mixed(aimed, chances, DefensiveShare)) : this;
    }

    public ClimateDraw Draw(Random random)
    {
        int found = Array.BinarySearch(cumulative, random.Open() * cumulative[^1]);
        int index = found < 0 ? ~found : found;
        ClimateBox box = Boxes[index];
        var point = new ClimatePoint(
            box.Sector,
            box.Height.Draw(random),
            box.Period.Draw(random),
            box.Wind.Draw(random)
        )
        {
            Current = random.Normal(),
            WindOffset = random.Normal(),
            CurrentOffset = random.Normal(),
        };
        return new ClimateDraw(point, box.Probability / chances[index]);
    }

    /// <summary>
    /// Even between the contours of about a week and of a million years, and leaning towards strong weather.
    /// </summary>
    private static double Evenness(ClimateBox box)
    {
        double radius = double.Hypot(box.Height.Centre, box.Period.Centre);
        if (radius is < 2 or > 6.3 || box.Height.Lower < 0 || Math.Abs(box.Period.Centre) > 5)
        {
            return 0;
        }

        double area = (box.Height.Upper - box.Height.Lower) * (box.Period.Upper - box.Period.Lower);
        double leaning = (1 + box.Height.Centre) * Math.Exp(0.5 * box.Wind.Centre);
        return area * leaning * Math.Sqrt(Math.Sqrt(box.Share)) * box.Wind.Probability;
    }

    private static double[] Normalised(IEnumerable<double> values)
    {
        double[] all = [.. values];
        double sum = all.Sum();
        return Array.ConvertAll(all, value => value / sum);
    }

    private static double[] Mixed(double[] main, double[] other, double otherShare) =>
        [.. main.Zip(other, (first, second) => (1 - otherShare) * first + otherShare * second)];
}
