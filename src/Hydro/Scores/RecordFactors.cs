using System.Numerics;
using System.Runtime.InteropServices;
using MooringSim.Lanes;

namespace MooringSim.Hydro;

/// <summary>
/// The factors of a batch of whole records, one to a lane. They are the engine's own for each seed, and then tilted.
/// </summary>
internal sealed class RecordFactors : IDisposable
{
    private readonly Layout layout;

    /// <summary>By lane, those whose filters its rows hold.</summary>
    private readonly WaveGroups?[] written;

    /// <param name="table">With every row that the caller needs beside the layout's.</param>
    public RecordFactors(Layout layout, float[] table, int rowCount)
    {
        this.layout = layout;
        Batch = HostBatch.Widest(table, rowCount);
        written = new WaveGroups?[Batch.Width];
    }

    public IHostBatch Batch { get; }

    /// <param name="records">At most a lane's worth. Spare lanes repeat the last.</param>
    public void Draw(IReadOnlyList<SeedSea> records)
    {
        SeedSea[] lanes =
        [
            .. Enumerable.Range(0, Batch.Width).Select(lane => records[Math.Min(lane, records.Count - 1)]),
        ];
        Batch.Write(layout.SeedRow, RandomSource.SeedRows([.. lanes.Select(record => record.RandomSeed)]));
        DrawStream(layout.Waves, RandomSource.WaveStream);
        DrawStream(layout.Gusts, RandomSource.WindStream);
        if (lanes[0].Tilt is not null)
        {
            Apply([.. lanes.Select(record => record.Tilt!)]);
        }
    }

    public Complex[] Read(ComplexRows values, int lane)
    {
        var parts = new float[2 * values.Count];
        Batch.ReadLane(values.FirstRow, lane, parts);
        var numbers = new Complex[values.Count];
        Span<double> wide = MemoryMarshal.Cast<Complex, double>(numbers.AsSpan());
        for (int index = 0; index < parts.Length; index++)
        {
            wide[index] = parts[index];
        }

        return numbers;
    }

    public void Dispose() => Batch.Dispose();

    private void DrawStream(ComplexRows factors, int stream)
    {
        var source = new RandomSource(layout.SeedRow, stream, gainsRow: 0, givenRow: 0, ticksPerSecond: 0);
        Batch.Launch(new DrawWaves(source, factors.FirstRow), factors.Count);
    }

    private void Apply(Tilt[] tilts)
    {
        foreach ((int lane, Tilt tilt) in tilts.Index().Where(own => own.Item.Groups != written[own.Index]))
        {
            Batch.WriteLane(layout.Filters.FirstRow, lane, tilt.Groups.Rows);
            written[lane] = tilt.Groups;
        }

        Batch.Write(layout.TimeRow, [.. tilts.Select(tilt => (float)(tilt.Time / layout.Grid.Period))]);
        Turn(sign: 1);
        Batch.Launch(new ProjectOnGroup(layout.SeenWaves, layout.Filters, layout.Amounts), ScoreLaw.Groups);
        foreach ((int lane, Tilt tilt) in tilts.Index())
        {
            IEnumerable<Complex> changes = Read(layout.Amounts.Part(0, ScoreLaw.Groups), lane)
                .Select((variate, group) => tilt.Groups.Change(group, variate, tilt.Strength))
                .Append(tilt.Strength / 2);
            float[] parts = [.. changes.SelectMany(change => new[] { (float)change.Real, (float)change.Imaginary })];
            Batch.WriteLane(layout.Amounts.FirstRow, lane, parts);
        }

        ComplexRows linearAmount = layout.Amounts.Part(ScoreLaw.Groups, 1);
        Batch.Launch(new AddGroups(layout.SeenWaves, layout.Filters, layout.Amounts), layout.SeenWaves.Count);
        Batch.Launch(new AddGroups(layout.SeenGusts, layout.GustFilter, linearAmount), layout.SeenGusts.Count);
        Turn(sign: -1);
    }

    private void Turn(float sign)
    {
        Batch.Launch(new TurnFactors(layout.SeenWaves, layout.TimeRow, sign), layout.SeenWaves.Count);
        Batch.Launch(new TurnFactors(layout.SeenGusts, layout.TimeRow, sign), layout.SeenGusts.Count);
    }

    /// <param name="waves">How many components to draw, if more than the score sees.</param>
    internal sealed class Layout(TableBuilder table, ScoreGrid grid, int waves = 0, int gusts = 0)
    {
        public ScoreGrid Grid => grid;

        public int SeedRow { get; } = table.ReserveRows(RandomSource.Rows);

        public int TimeRow { get; } = table.ReserveRows(1);

        /// <summary>Of each filter, how much is added to the factors.</summary>
        public ComplexRows Amounts { get; } = ComplexRows.Reserve(table, ScoreLaw.Groups + 1);

        public ComplexRows Waves { get; } = ComplexRows.Reserve(table, Math.Max(waves, grid.Waves));

        public ComplexRows Gusts { get; } = ComplexRows.Reserve(table, Math.Max(gusts, grid.Slow));

        /// <summary>As <see cref="WaveGroups.Rows"/> has them.</summary>
        public ComplexRows Filters { get; } =
            ComplexRows.Reserve(table, (ScoreLaw.Groups + 1) * grid.Waves + grid.Slow);

        public ComplexRows SeenWaves => Waves.Part(0, grid.Waves);

        public ComplexRows SeenGusts => Gusts.Part(0, grid.Slow);

        public ComplexRows GustFilter => Filters.Part((ScoreLaw.Groups + 1) * grid.Waves, grid.Slow);

        /// <summary>A group's, or after the last group the linear term's.</summary>
        public ComplexRows WaveFilter(int index) => Filters.Part(index * grid.Waves, grid.Waves);
    }
}
