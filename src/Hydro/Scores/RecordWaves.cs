using System.Numerics;
using MooringSim.Lanes;

namespace MooringSim.Hydro;

/// <summary>Shows the waves of a tilted record without simulating it.</summary>
internal static class RecordWaves
{
    /// <summary>
    /// The analytic signal in m, whose real part is the elevation and whose modulus is the envelope. It has only the
    /// frequencies that the score sees.
    /// </summary>
    /// <param name="times">Evenly spaced, s.</param>
    public static Complex[] At(SeedSea record, double[] times)
    {
        Score score = record.Tilt!.Groups.Score;
        var table = new TableBuilder();
        var layout = new RecordFactors.Layout(table, score.Grid);
        using var factors = new RecordFactors(layout, table.ToArray(), table.RowCount);
        factors.Draw([record]);
        float[] sizes = score.Sea.RecordWaves(TiltSea.Of(record.Sea));

        var signal = new Complex[times.Length];
        foreach ((int component, Complex factor) in factors.Read(layout.SeenWaves, lane: 0).Index())
        {
            double frequency = Math.Tau * component / score.Grid.Period;
            Complex value = factor * Complex.FromPolarCoordinates(sizes[component], frequency * times[0]);
            Complex turn = Complex.FromPolarCoordinates(1, frequency * (times[1] - times[0]));
            for (int index = 0; index < signal.Length; index++)
            {
                signal[index] += value;
                value *= turn;
            }
        }

        return signal;
    }
}
