using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>The upper end of one driven line: it takes the track in, and the tension out.</summary>
/// <param name="firstRow">Of the line's <see cref="FairleadRow"/>.</param>
internal sealed class DrivenEnd(
    IBatch batch,
    MooringLine line,
    int firstRow,
    FairleadTrack track,
    TensionHistory history
)
{
    private readonly Vector3D start = track(line.Fairlead, history.Start);
    private readonly float[] rows = new float[FairleadRow.Station(line.Sections.Count + 1) * batch.Width];

    public TensionHistory History => history;

    /// <param name="current">How far the current has risen, 0 to 1.</param>
    public void Aim(int step, double current)
    {
        if (step > 0 && line.HasFairlead)
        {
            double probe = 1e-3 * history.Step;
            Vector3D before = track(line.Fairlead, TimeOf(step) - probe);
            Vector3D after = track(line.Fairlead, TimeOf(step) + probe);
            Set(FairleadRow.Target, (before + after) * 0.5 - start);
            Set(FairleadRow.TargetVelocity, (after - before) * (0.5 / probe));
        }

        Set(FairleadRow.CurrentFactor, current);
        batch.Write(firstRow, rows);
    }

    /// <exception cref="SimulationException">The line diverged.</exception>
    public void Measure(int step)
    {
        batch.Read(firstRow, rows);
        if (!(rows[FairleadRow.Distress * batch.Width] < 1))
        {
            throw new SimulationException(
                $"line {line.Name} diverged at {TimeOf(step):G6} s. Check the motion there for a jump, and its units."
            );
        }

        history.Tensions[step] = rows[(FairleadRow.Station(line.Sections.Count) + StationRow.Tension) * batch.Width];
    }

    private double TimeOf(int step) => history.Start + step * history.Step;

    private void Set(int row, double value) => rows.AsSpan(row * batch.Width, batch.Width).Fill((float)value);

    private void Set(int row, Vector3D vector)
    {
        Set(row, vector.X);
        Set(row + 1, vector.Y);
        Set(row + 2, vector.Z);
    }
}

/// <summary>Tensions in N at even steps from a start, in s.</summary>
internal sealed record TensionHistory(double Start, double Step, double[] Tensions)
{
    public double End => Start + (Tensions.Length - 1) * Step;

    public double TimeOfHighest => Start + Step * Array.IndexOf(Tensions, Tensions.Max());

    public double At(double time)
    {
        double place = Math.Clamp((time - Start) / Step, 0, Tensions.Length - 1);
        int before = Math.Min((int)place, Tensions.Length - 2);
        return double.Lerp(Tensions[before], Tensions[before + 1], place - before);
    }

    public double HighestFrom(double time) => Tensions.Skip((int)((time - Start) / Step)).Max();
}
