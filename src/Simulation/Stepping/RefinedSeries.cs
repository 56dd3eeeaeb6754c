using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>The steps of one seed's series that a line's finer mesh has simulated again.</summary>
internal sealed class RefinedSeries
{
    private readonly SortedDictionary<int, Step> steps = [];
    private readonly CoupledModel model;
    private readonly int line;
    private readonly int fadingSteps;

    /// <summary>Once the storm is over.</summary>
    public RefinedSeries(CoupledModel model, IBatch batch, int line, int lane)
    {
        this.model = model;
        this.line = line;
        PeakStore layout = model.Peaks.LayoutOf(line);
        int windowSteps = model.Peaks.Windows.Steps;
        fadingSteps = windowSteps;
        var store = new float[layout.Size * batch.Width];
        batch.Read(model.Peaks.StoreRowOf(line), store);
        float At(int row) => store[row * batch.Width + lane];

        IEnumerable<int> candidates = Enumerable.Range(0, PeakStore.Candidates).Select(layout.Candidate);
        foreach (
            int candidate in candidates.Where(candidate => At(candidate + CandidateRow.State) == CandidateRow.Refined)
        )
        {
            int firstSample = (int)At(candidate + CandidateRow.Start) + windowSteps - model.TransientSteps;
            for (int step = Math.Max(0, -firstSample); step < windowSteps; step++)
            {
                int row = candidate + layout.CandidatePath + layout.WindowSize + step * PeakStore.PathSize;
                steps[firstSample + step] = new Step(
                    (float)(At(row + StationRow.Tension) * 1e-3),
                    (float)(At(row + StationRow.Peak) * 1e-3)
                );
            }
        }
    }

    /// <summary>
    /// Puts them in place of the coupled run's. The two meshes differ a little, and a jump between them would count as
    /// a cycle, so the difference fades out to each side.
    /// </summary>
    /// <param name="lead">The rows of the series before its first sample.</param>
    public void SpliceInto(SeedSeries series, int lead, SeedResult result)
    {
        var fading = new float[series.Time.Length];
        foreach ((int sample, Step step) in steps)
        {
            float difference = step.Tension - series.Tension[lead + sample, line];
            Fade(fading, difference, sample, lead, direction: -1);
            Fade(fading, difference, sample, lead, direction: 1);
        }

        for (int row = 0; row < fading.Length; row++)
        {
            bool isRefined = steps.TryGetValue(row - lead, out Step step);
            series.Tension[row, line] = isRefined ? step.Tension : series.Tension[row, line] + fading[row];
            series.TensionPeak[row, line] = isRefined ? step.Peak : series.TensionPeak[row, line] + fading[row];
        }

        if (result.IsCompleted)
        {
            Limit(series, lead, result);
        }
    }

    /// <summary>
    /// Makes the seed's maximum that of the series. One of many like peaks may be higher on the coupled mesh than any
    /// is on the finer one.
    /// </summary>
    private void Limit(SeedSeries series, int lead, SeedResult result)
    {
        var shape = ResultShape.Of(model.Scenario.Case);
        float maximum = result.Values[shape.Offset(Statistic.TensionMaximum) + line];
        float time = result.Values[shape.Offset(Statistic.TensionMaximumTime) + line];
        int sampleOfMaximum = (int)Math.Round(time / model.Step) - 1;
        for (int row = lead; row < series.Time.Length; row++)
        {
            series.TensionPeak[row, line] = Math.Min(series.TensionPeak[row, line], maximum);
            series.Tension[row, line] = Math.Min(series.Tension[row, line], maximum);
        }

        series.TensionPeak[lead + sampleOfMaximum, line] = maximum;
    }

    private void Fade(float[] fading, float difference, int sample, int lead, int direction)
    {
        int length = 1;
        while (length < fadingSteps && !steps.ContainsKey(sample + direction * length))
        {
            length++;
        }

        for (int distance = 1; distance < length; distance++)
        {
            int row = lead + sample + direction * distance;
            if (row >= 0 && row < fading.Length)
            {
                fading[row] += difference * (1 - (float)distance / length);
            }
        }
    }

    /// <summary>In kN.</summary>
    private readonly record struct Step(float Tension, float Peak);
}
