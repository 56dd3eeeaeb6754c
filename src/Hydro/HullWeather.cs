using MooringSim.Lanes;

namespace MooringSim.Hydro;

/// <summary>Gives each seed of a batch its weather, in the rows that some <see cref="HullTables"/> laid out.</summary>
/// <param name="memoryRow">From the hull's first row; 0 without a radiation memory.</param>
/// <param name="restYaw">rad.</param>
internal sealed class HullWeather(HullTables hull, SeedWeather weather, int memoryRow, double restYaw)
{
    /// <summary>Also synthesises each seed's waves and gusts.</summary>
    /// <param name="given">For each seed, if the series' plan said that they bring their factors.</param>
    /// <param name="start">
    /// Six displacements from rest, for a floater that starts where its weather holds it.
    /// </param>
    public void Prepare(
        IBatch batch,
        IReadOnlyList<SeaState> seas,
        IReadOnlyList<GivenFactors>? given = null,
        Func<SeaState, double[]>? start = null
    )
    {
        WriteBySea(batch, HullRow.Wind, seas, weather.Rows);
        Dictionary<SeaState, double[]>? starts = start is null ? null : seas.Distinct().ToDictionary(sea => sea, start);
        if (starts is not null)
        {
            Displace(batch, seas, sea => starts[sea]);
        }

        if (hull.ShipDrift is { } ship && weather.Varies)
        {
            double MeanYaw(SeaState sea) => restYaw + (starts?[sea][5] ?? 0);
            WriteBySea(batch, HullRow.DampingScale, seas, sea => weather.ShipDampingRows(ship, sea, MeanYaw(sea)));
        }

        if (given is not null)
        {
            Give(batch, seas, given);
        }

        hull.Waves?.Synthesise(batch, seas.Select(weather.WaveShare));
        hull.Drift?.Synthesise(batch);
        hull.Gusts?.Synthesise(batch, seas.Select(weather.GustShare));
    }

    /// <summary>Puts each seed at six displacements from rest.</summary>
    public void Displace(IBatch batch, IReadOnlyList<SeaState> seas, Func<SeaState, double[]> start)
    {
        WriteBySea(batch, HullRow.Displacement, seas, start);
        if (memoryRow > 0)
        {
            WriteBySea(batch, memoryRow, seas, start);
        }
    }

    private void Give(IBatch batch, IReadOnlyList<SeaState> seas, IReadOnlyList<GivenFactors> given)
    {
        hull.Waves!.Give(batch, [.. given.Select(own => own.Waves)]);
        if (hull.Gusts is not { } gusts)
        {
            return;
        }

        gusts.Give(batch, [.. given.Select(own => own.Gusts)]);
        IEnumerable<float> scales = seas.Zip(given, (sea, own) => (float)weather.WindScale(sea, own.SteadyGust));
        batch.Write(hull.FirstRow + HullRow.Wind + FlowRow.Scale, [.. scales]);
    }

    private void WriteBySea(IBatch batch, int row, IReadOnlyList<SeaState> seas, Func<SeaState, double[]> rowsOf)
    {
        Dictionary<SeaState, double[]> known = seas.Distinct().ToDictionary(sea => sea, rowsOf);
        IEnumerable<float> Row(int index) => seas.Select(sea => (float)known[sea][index]);
        batch.Write(hull.FirstRow + row, [.. Enumerable.Range(0, known[seas[0]].Length).SelectMany(Row)]);
    }
}
