namespace MooringSim.Reliability;

/// <summary>The distribution of the annual maximum: the storm maximum's distribution integrated over the wave climate (Olsen 2011, section 3.2).</summary>
internal sealed class LongTerm
{
    /// <summary>In standard normal space, where the trapezoidal rule converges very fast.</summary>
    private const double Step = 0.0625;
    private readonly WaveClimate climate;
    private readonly Func<double, Func<double, Gumbel>> response;
    private readonly Cell[] cells;

    /// <param name="response">The distribution of one sea state's maximum, by height and then by the period's normal variate.</param>
    public LongTerm(WaveClimate climate, Func<double, Func<double, Gumbel>> response)
    {
        (this.climate, this.response) = (climate, response);
        static IEnumerable<double> Range(double from, double to, double step) => Enumerable.Range(0, (int)((to - from) / step) + 1).Select(index => from + index * step);
        cells = [.. Range(-4.5, 8.5, Step).SelectMany(first =>
        {
            double height = climate.Heights.At(first);
            Func<double, Gumbel> atHeight = response(height);
            return Range(-6, 6, 4 * Step).Select(second => new Cell(height, second, 4 * Step * Step * Tails.NormalDensity(first) * Tails.NormalDensity(second), atHeight(second)));
        })];
    }

    /// <summary>The sea states with their probabilities, in the same order for every response.</summary>
    public IEnumerable<(double Probability, Gumbel Maximum)> States => cells.Select(cell => (cell.Probability, cell.Maximum));

    public double AnnualExceedance(double tension) => Tails.AnyOf(climate.StatesPerYear, cells.Sum(cell => cell.Probability * cell.Maximum.Exceedance(tension)));

    /// <summary>The tension whose annual probability of being exceeded is one over the return period.</summary>
    public double Tension(double years)
    {
        double guess = response(climate.Heights.At(climate.Radius(years)))(0).Location;
        return Roots.OfRising(tension => -Math.Log(Math.Max(AnnualExceedance(tension), 1e-300) * years), guess, 0.1 * guess);
    }

    /// <summary>The share of the exceedances of a tension that come from some sea states, given by height and period variate.</summary>
    public double Share(double tension, Func<double, double, bool> isCounted) =>
        cells.Where(cell => isCounted(cell.Height, cell.Variate)).Sum(cell => cell.Probability * cell.Maximum.Exceedance(tension)) / cells.Sum(cell => cell.Probability * cell.Maximum.Exceedance(tension));

    /// <summary>The sea state on a contour that most often exceeds a tension, and the fractile of its maxima at that tension.</summary>
    public (SeaPoint Sea, Gumbel Maximum, double Fractile) OnContour(double years, double tension) => climate.Contour(years, ContourKind.Iform, 121, Math.PI / 2)
        .Select(sea => (Sea: sea, Maximum: response(sea.Height)(climate.PeriodVariate(sea))))
        .Select(point => (point.Sea, point.Maximum, Fractile: point.Maximum.Probability(tension))).MinBy(point => point.Maximum.Reduced(tension));

    /// <summary>The largest mean maximum along a contour.</summary>
    public double Characteristic(double years) => climate.Contour(years, ContourKind.Iform, 121, Math.PI / 2).Max(sea => response(sea.Height)(climate.PeriodVariate(sea)).Mean);

    private readonly record struct Cell(double Height, double Variate, double Probability, Gumbel Maximum);
}
