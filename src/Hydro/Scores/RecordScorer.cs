using System.Numerics;
using MooringSim.Lanes;

namespace MooringSim.Hydro;

/// <summary>What the score makes of one record.</summary>
/// <param name="Blocks">The highest score in each block, kN.</param>
/// <param name="Statistic">G at each time at which it could have been tilted, kN. Empty if it has no tilt.</param>
internal sealed record RecordScores(float[] Blocks, float[] Statistic);

/// <summary>Scores whole records, one to a lane, for a few thousandths of the cost of simulating them.</summary>
internal sealed class RecordScorer
{
    private readonly Score score;
    private readonly int blocks;
    private readonly RecordFactors.Layout layout;
    private readonly float[] table;
    private readonly int rowCount;

    private readonly ComplexRows envelope;
    private readonly ComplexRows squares;
    private readonly ComplexRows series;
    private readonly int amplitudesRow;
    private readonly int statisticRow;
    private readonly int weightsRow;
    private readonly int maximaRow;

    private readonly int slowTwiddles;
    private readonly int twiddles;
    private readonly int edges;
    private readonly int onWaves;
    private readonly int onGusts;
    private readonly int[] bands;
    private readonly int[] onEnvelopes;

    /// <param name="duration">Of the storm, s. It is divided into equal blocks.</param>
    public RecordScorer(Score score, double duration, int blocks)
    {
        this.score = score;
        this.blocks = blocks;
        ScoreGrid grid = score.Grid;
        TiltTimes = (int)(duration / grid.SlowStep) + 1;

        var builder = new TableBuilder();
        layout = new RecordFactors.Layout(builder, grid);
        envelope = ComplexRows.Reserve(builder, grid.Waves);
        squares = ComplexRows.Reserve(builder, grid.Waves);
        series = ComplexRows.Reserve(builder, grid.Samples);
        amplitudesRow = builder.ReserveRows(grid.Waves);
        statisticRow = builder.ReserveRows(TiltTimes);
        weightsRow = builder.ReserveRows(2);
        maximaRow = builder.ReserveRows(blocks);

        int Add(IEnumerable<Complex> values)
        {
            double[] parts = [.. values.SelectMany(value => new[] { value.Real, value.Imaginary })];
            int first = builder.Reserve(parts.Length);
            builder.Set(first, parts);
            return first;
        }

        IEnumerable<Complex> Band(int band) =>
            Enumerable.Range(0, grid.Waves).Select(index => (Complex)grid.BandWeight(band, index / grid.Period));

        // The transform of a real series gives half of each amplitude but the mean, times the length.
        IEnumerable<Complex> FromTransform(Complex[] response) =>
            response.Select((value, index) => value * (index == 0 ? 1 : 2) / grid.Waves);

        slowTwiddles = FourierStage.AddTwiddles(builder, grid.Waves);
        twiddles = FourierStage.AddTwiddles(builder, grid.Samples);
        edges = builder.Reserve(blocks + 1);
        builder.Set(
            edges,
            Enumerable.Range(0, blocks + 1).Select(edge => Math.Floor(edge * duration / blocks / grid.Step))
        );
        onWaves = Add(score.OnWaves);
        onGusts = Add(score.OnGusts);
        bands = [.. Enumerable.Range(0, ScoreGrid.Bands).Select(Band).Select(Add)];
        onEnvelopes = [.. score.OnEnvelopes.Select(FromTransform).Select(Add)];
        table = builder.ToArray();
        rowCount = builder.RowCount;
    }

    /// <summary>At how many times a record may be tilted, one slow step apart from time 0.</summary>
    public int TiltTimes { get; }

    /// <summary>It is quickest where records with the same groups follow each other.</summary>
    public IEnumerable<RecordScores> Of(IEnumerable<SeedSea> records)
    {
        using var factors = new RecordFactors(layout, table, rowCount);
        IHostBatch batch = factors.Batch;
        foreach (SeedSea[] lanes in records.Chunk(batch.Width))
        {
            factors.Draw(lanes);
            bool isTilted = lanes[0].Tilt is not null;
            if (isTilted)
            {
                FindStatistic(batch, lanes);
            }

            FindScore(batch, lanes);
            for (int lane = 0; lane < lanes.Length; lane++)
            {
                var scores = new RecordScores(new float[blocks], new float[isTilted ? TiltTimes : 0]);
                batch.ReadLane(maximaRow, lane, scores.Blocks);
                batch.ReadLane(statisticRow, lane, scores.Statistic);
                yield return scores;
            }
        }
    }

    private void FindStatistic(IHostBatch batch, SeedSea[] lanes)
    {
        void Filter(ComplexRows factors, ComplexRows filter) =>
            batch.Launch(new AddFiltered(factors, filter, envelope.FirstRow, envelope.LengthBits), factors.Count);

        batch.Launch(new ClearRows(statisticRow), TiltTimes);
        for (int term = 0; term <= ScoreLaw.Groups; term++)
        {
            bool isLinear = term == ScoreLaw.Groups;
            envelope.Clear(batch);
            Filter(layout.SeenWaves, layout.WaveFilter(term));
            if (isLinear)
            {
                Filter(layout.SeenGusts, layout.GustFilter);
            }

            foreach ((int lane, SeedSea record) in lanes.Index())
            {
                batch.WriteLane(weightsRow, lane, isLinear ? [0, 1] : [(float)record.Tilt!.Groups.StrengthOf(term), 0]);
            }

            FourierStage.Transform(batch, envelope.FirstRow, slowTwiddles, envelope.LengthBits);
            batch.Launch(new AddTerm(envelope, weightsRow, statisticRow), TiltTimes);
        }
    }

    private void FindScore(IHostBatch batch, SeedSea[] lanes)
    {
        void Scale(ComplexRows factors, Func<TiltSea, float[]> amplitudes)
        {
            foreach ((int lane, SeedSea record) in lanes.Index())
            {
                batch.WriteLane(amplitudesRow, lane, amplitudes(TiltSea.Of(record.Sea)));
            }

            batch.Launch(new ScaleFactors(factors, amplitudesRow), factors.Count);
        }

        void Respond(ComplexRows input, int filter, float sign = 1) =>
            batch.Launch(new AddResponse(input, sign, filter, series.FirstRow, series.LengthBits), input.Count);

        Scale(layout.SeenWaves, score.Sea.RecordWaves);
        Scale(layout.SeenGusts, score.Sea.RecordGusts);
        series.Clear(batch);
        Respond(layout.SeenWaves, onWaves);
        Respond(layout.SeenGusts, onGusts);
        int bits = envelope.LengthBits;
        for (int band = 0; band < ScoreGrid.Bands; band++)
        {
            batch.Launch(
                new WeightWaves(layout.Waves.FirstRow, envelope.FirstRow, bands[band], envelope.Count, bits),
                envelope.Count
            );
            FourierStage.Transform(batch, envelope.FirstRow, slowTwiddles, bits);
            batch.Launch(new SquareEnvelope(envelope, squares.FirstRow, bits), envelope.Count);

            // Of a real series, the forward transform is the conjugate of the inverse one.
            FourierStage.Transform(batch, squares.FirstRow, slowTwiddles, bits);
            Respond(squares.Part(0, score.Grid.Slow), onEnvelopes[band], sign: -1);
        }

        FourierStage.Transform(batch, series.FirstRow, twiddles, series.LengthBits);
        batch.Launch(new BlockMaximum(series, edges, maximaRow), blocks);
    }
}
