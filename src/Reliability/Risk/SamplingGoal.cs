namespace MooringSim.Reliability;

/// <summary>A level of one response that the draws should pin down.</summary>
/// <param name="Probability">With which one sea state exceeds it.</param>
/// <param name="Importance">Of its squared relative error, against the other aims'.</param>
internal readonly record struct SamplingAim(int Response, double Probability, double Importance);

/// <summary>What a draw from each box of the climate is worth to some aims, by the pilot's surface.</summary>
internal sealed class SamplingGoal
{
    /// <summary>
    /// Where a level is exceeded more seldom than this, draws follow a box's share of the probability instead of the
    /// root rule. That rule would spend most of them on calm seas, for a far tail that no draw could show.
    /// </summary>
    private const double RareExceedance = 1e-3;

    private const double NegligibleVariate = 40;

    private readonly IReadOnlyList<SamplingAim> aims;
    private readonly LocalResponse[][] local;
    private readonly double[] logLevels;

    public SamplingGoal(Proposal broad, PilotSurface surface, IReadOnlyList<SamplingAim> aims)
    {
        Broad = broad;
        Surface = surface;
        this.aims = aims;
        static ClimatePoint Place(ClimateBox box) =>
            new(box.Sector, Math.Max(0, box.Height.Centre), box.Period.Centre, Wind: 0);
        var known = broad.Boxes.Select(Place).Distinct().InParallel().ToDictionary(place => place, surface.Near);
        local = Array.ConvertAll(broad.Boxes, box => known[Place(box)]);
        logLevels = [.. aims.Select(LogLevel)];
    }

    public Proposal Broad { get; }

    public PilotSurface Surface { get; }

    /// <summary>
    /// The sum of the aims' squared relative errors is least if a box is drawn by √(Σ importance × P / p²).
    /// </summary>
    /// <inheritdoc cref="LocalResponse.At(double, double, double)"/>
    public double[] Worth(double severity = 0, double persistence = 0)
    {
        var squares = new double[local.Length];
        foreach ((SamplingAim aim, double level) in aims.Zip(logLevels))
        {
            for (int box = 0; box < squares.Length; box++)
            {
                double exceedance = local[box]
                    [aim.Response]
                    .At(Broad.Boxes[box].Wind.Centre, severity, persistence)
                    .Exceedance(level);
                double tapered = exceedance * exceedance / (exceedance + RareExceedance);
                squares[box] += aim.Importance * tapered / (aim.Probability * aim.Probability);
            }
        }

        return Array.ConvertAll(squares, Math.Sqrt);
    }

    /// <summary>By bisection, to a thousandth.</summary>
    private double LogLevel(SamplingAim aim)
    {
        Gumbel[] maxima = [.. Broad.Boxes.Select((box, index) => local[index][aim.Response].At(box.Wind.Centre))];
        double lower = maxima.Min(gumbel => gumbel.Location);
        double upper = maxima.Max(gumbel => gumbel.At(NegligibleVariate));
        while (upper - lower > 0.001)
        {
            double level = (lower + upper) / 2;
            double sum = 0;
            for (int index = 0; index < maxima.Length; index++)
            {
                double variate = maxima[index].Reduced(level);
                sum +=
                    variate > NegligibleVariate
                        ? 0
                        : Broad.Boxes[index].Probability * Gumbel.ExceedanceOfVariate(variate);
            }

            (lower, upper) = sum > aim.Probability ? (level, upper) : (lower, level);
        }

        return lower;
    }
}
