using System.Numerics;

namespace MooringSim.Analysis;

/// <summary>The waves round the peaks that pass the target's tension.</summary>
/// <param name="Times">From the peak, s.</param>
/// <param name="Elevation">Of one typical record, m.</param>
/// <param name="Envelope">
/// The root mean square over the records that pass, each counted by what it adds to the probability, m.
/// </param>
/// <param name="Ordinary">The same at any other time of their seas, m.</param>
/// <param name="Typical">The record whose elevation is given.</param>
internal sealed record CriticalGroup(
    double[] Times,
    double[] Elevation,
    double[] Envelope,
    double Ordinary,
    WeatherDraw Typical
)
{
    private const int Records = 64;
    private const double Step = 0.5;

    /// <summary>The time shown after the peak, as a share of that before it.</summary>
    private const double ShareAfter = 0.3;

    /// <summary>The index of the envelope's highest point.</summary>
    public int Highest => Array.IndexOf(Envelope, Envelope.Max());

    /// <returns>Null unless tilted blocks gave the answer, and some storm of their audit passes the target.</returns>
    public static CriticalGroup? Of(RiskAnswer answer)
    {
        RiskDraw[] drawn = [.. answer.EquallyLikely(Records).Where(draw => !draw.Loads.HasFailed)];
        if (answer.Method != RiskMethod.TiltedBlocks || answer.Typical is not { } typical || drawn.Length == 0)
        {
            return null;
        }

        RiskPlan plan = answer.Plan;
        int before = (int)(plan.Blocks!.Length / Step);
        double[] times = [.. Enumerable.Range(-before, (int)((1 + ShareAfter) * before)).Select(index => index * Step)];
        Dictionary<int, Complex[]> signals = drawn
            .Append(typical)
            .DistinctBy(draw => draw.Weather.Seed)
            .GroupBy(draw => draw.Weather.Direction)
            .SelectMany(sector => Signals(plan, [.. sector], times))
            .ToDictionary();
        double Envelope(double _, int index) =>
            Math.Sqrt(drawn.Average(draw => Math.Pow(signals[draw.Weather.Seed][index].Magnitude, 2)));

        // A Gaussian sea's envelope has the mean square Hs²/8.
        double swell = plan.Template.Sea.Waves!.Swell?.Height ?? 0;
        double ordinary = Math.Sqrt((drawn.Average(draw => Math.Pow(draw.Weather.Height, 2)) + swell * swell) / 8);
        double[] elevation = Array.ConvertAll(signals[typical.Weather.Seed], value => value.Real);
        return new CriticalGroup(times, elevation, [.. times.Select(Envelope)], ordinary, typical.Weather);
    }

    private static KeyValuePair<int, Complex[]>[] Signals(RiskPlan plan, RiskDraw[] sector, double[] times)
    {
        SeaState reference = plan.Template.Sea.TurnedTo(double.DegreesToRadians(sector[0].Weather.Direction));
        var score = new Score(sector[0].Group.Labels.Tilted!.Score, reference);
        KeyValuePair<int, Complex[]> Signal(RiskDraw draw)
        {
            SeedSea record = TiltedScenario.RecordOf(draw.Weather, new SeaState(reference.Waves), score);
            double peak = draw.PeakTime(plan.Followed);
            return new(draw.Weather.Seed, RecordWaves.At(record, Array.ConvertAll(times, time => peak + time)));
        }

        return Threads.Map(sector, Signal);
    }
}
