using System.Runtime.CompilerServices;
using MooringSim.Hydro;
using MooringSim.Lanes;

namespace MooringSim.Simulation;

/// <summary>Where a step falls in a run.</summary>
/// <param name="step">Counts from 1; 0 only places the floater and its lines.</param>
/// <param name="sample">Counts from 0 at the end of the transient.</param>
/// <param name="ramp">How far the weather has risen, 0 to 1.</param>
internal readonly struct Moment(int step, int sample, float ramp)
{
    public readonly int Step = step;
    public readonly int Sample = sample;
    public readonly float Ramp = ramp;

    /// <summary>Rises from 0 to 1 as a share does, without a kink at either end.</summary>
    public static double Smoothed(double share)
    {
        share = Math.Clamp(share, 0, 1);
        return share * share * (3 - 2 * share);
    }

    /// <summary>Keeps the number of the first step at which distress reached 1 or became NaN.</summary>
    [MethodImpl(Compile.Inline)]
    public T NoteFailure<T>(T failedStep, T distress)
        where T : struct, ILanes<T> => T.IfLess(0f, failedStep, failedStep, T.IfLess(distress, 1f, 0f, (float)Step));
}

/// <summary>Turns a step's number into its place in the run and in the sea, on any device.</summary>
internal readonly struct StormClock
{
    public readonly PeakWindows Windows;
    private readonly int transientSteps;

    private readonly SeriesClock waves;
    private readonly SeriesClock drift;
    private readonly SeriesClock gusts;

    public StormClock(CoupledModel model)
    {
        transientSteps = model.TransientSteps;
        waves = model.Hull.Waves?.Clock(model.Step) ?? default;
        drift = model.Hull.Drift?.Clock(model.Step) ?? default;
        gusts = model.Hull.Gusts?.Clock(model.Step) ?? default;
        Windows = model.Peaks.Windows;
    }

    /// <summary>The weather rises smoothly over the first half of the transient.</summary>
    [MethodImpl(Compile.Inline)]
    public Moment At(int step)
    {
        // As Moment.Smoothed, in the single precision that a GPU needs.
        float share = 2 * step >= transientSteps ? 1 : 2f * step / transientSteps;
        return new Moment(step, step - transientSteps - 1, share * share * (3 - 2 * share));
    }

    /// <summary>A step feels the sea as it is at its start.</summary>
    [MethodImpl(Compile.Inline)]
    public SeriesInstant WavesAt(int step) => waves.At(SeaStep(step));

    /// <summary>Puts a step's waves, drift and gusts into the hull's rows.</summary>
    [MethodImpl(Compile.Inline)]
    public void SampleSea<T, TRows, THull, TTable>(TRows rows, THull hull, TTable entry, Moment moment, Turns turns)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
        where THull : struct, IRows<T, THull>
    {
        float ramp = moment.Ramp;
        int step = SeaStep(moment.Step);
        waves.At(step).Sample<T, TRows, THull>(rows, HullLoads<T, THull, TTable>.Series(hull, entry), ramp, turns);
        drift.At(step).Sample<T, TRows, THull>(rows, hull.Skip(HullRow.Drift), ramp * ramp, turns);
        gusts.At(step).Sample<T, TRows, THull>(rows, hull.Skip(HullRow.Gust), ramp, turns);
    }

    [MethodImpl(Compile.Inline)]
    private int SeaStep(int step) => step - 1 - transientSteps;
}
