using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using MooringSim.Lanes;
using MooringSim.Reliability;
using static MooringSim.Tests.Fixtures;
using static MooringSim.Tests.MadeScore;

namespace MooringSim.Tests;

/// <summary>The score of a record's waves, and the tilt along it.</summary>
public sealed class ScoreTests
{
    private const int BlockCount = 8;

    private static readonly SeaState Sea = new(new Waves(SpectrumShape.Jonswap, 10, 13), new Wind(30));

    private static readonly SeaState Crossed = Sea with
    {
        Waves = Sea.Waves! with { Spreading = 4, Swell = new Waves(SpectrumShape.Jonswap, 3, 18, Direction: 1) },
    };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheKernelGivesTheScoreOfItsDefinition(bool isCrossed)
    {
        var record = new SeedSea(isCrossed ? Crossed : Sea, RandomSeed: 7);
        var score = new Score(Filters, record.Sea);
        double[] expected = [.. BySums(score, record).Chunk((int)Duration / BlockCount).Select(block => block.Max())];

        float[] blocks = new RecordScorer(score, Duration, BlockCount).Of([record]).Single().Blocks;

        Assert.Equal(expected, blocks.Select(block => (double)block), Within(1e-3));
    }

    /// <summary>The count shares nothing with the tilt, its normaliser or the mean over time.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TiltedRecordsWithTheirWeightsGiveAPlainCountOfHighScores(bool isCrossed)
    {
        const int Plain = 30_000;
        const int Tilted = 6000;
        SeaState sea = isCrossed ? Crossed : Sea;
        var score = new Score(Filters, sea);
        var scorer = new RecordScorer(score, Duration, BlockCount);
        double[] highest =
        [
            .. scorer
                .Of(Enumerable.Range(1, Plain).Select(seed => new SeedSea(sea, seed)))
                .Select(own => (double)own.Blocks.Max()),
        ];
        WaveGroups groups = score.GroupsIn(TiltSea.Of(sea));
        Random random = Draws.From(1);
        foreach (double probability in (double[])[1e-1, 1e-2, 2e-3])
        {
            double level = highest.Quantile(1 - probability);
            double tilt = score.LawIn(TiltSea.Of(sea)).SaddleAt(level, noise: 0).Tilt;
            SeedSea Record(int seed) =>
                new(sea, seed) { Tilt = new Tilt(groups, tilt, Grid.SlowStep * random.Next(scorer.TiltTimes)) };
            double[] weights =
            [
                .. scorer
                    .Of(Enumerable.Range(Plain + 1, Tilted).Select(Record))
                    .Select(own => own.Blocks.Max() > level ? 1 / groups.Ratio(tilt, own.Statistic) : 0),
            ];

            double tiltedError = weights.StandardDeviation() / Math.Sqrt(Tilted) / probability;
            Near(probability, weights.Average(), 3 * double.Hypot(tiltedError, 1 / Math.Sqrt(probability * Plain)));
            Assert.InRange(tiltedError, 0, 0.05);
        }
    }

    [Fact]
    public void AFitFindsTheScoreThatMadeTheTension()
    {
        var truth = new Score(Filters, Sea);
        SeedSea[] records =
        [
            .. Enumerable.Range(1, 64).Select(seed => new SeedSea(Sea.Like(6 + seed % 7, 10 + seed % 5, 30, 0), seed)),
        ];
        TracedStorm Traced(SeedSea record) =>
            new(record, Array.ConvertAll(BySums(truth, record), value => (float)(2000 + value)));
        var fitted = new Score(ScoreFit.Of(Grid, [.. records.Select(Traced)], gustHeight: 10), Sea);

        SeedSea[] others = [.. Enumerable.Range(100, 16).Select(seed => new SeedSea(Sea, seed))];
        double[] Scores(Score score) =>
            [
                .. new RecordScorer(score, Duration, BlockCount)
                    .Of(others)
                    .SelectMany(own => own.Blocks)
                    .Select(block => (double)block),
            ];
        Assert.InRange(MathNet.Numerics.Statistics.Correlation.Pearson(Scores(truth), Scores(fitted)), 0.99, 1);
        Near(Scores(truth).StandardDeviation(), Scores(fitted).StandardDeviation(), 0.1);
    }

    [Fact]
    public void TheLeadingGroupsAreThoseOfAFullDecomposition()
    {
        var score = new Score(Filters, Sea);
        Seeded(
            CsCheck.Gen.Select(CsCheck.Gen.Double[2, 20], CsCheck.Gen.Double[7, 22], (height, period) =>
                new TiltSea(height, period, 20)
            ),
            sea =>
            {
                double[] sizes = score.Sea.FilterWaves(sea);
                var matrix = Matrix<Complex>.Build.Dense(sizes.Length, sizes.Length, (k, l) =>
                    sizes[k] * sizes[l] * score.Pairs[k][l]
                );
                IEnumerable<double> values = matrix.Evd(Symmetricity.Hermitian).EigenValues.Select(value => value.Real);
                Assert.Equal(
                    values.OrderDescending().Take(ScoreLaw.Groups),
                    score.LawIn(sea).Shapes.Select(shape => shape.Strength),
                    Within(0.01)
                );
            },
            count: 8
        );
    }

    [Fact]
    public void AScoreThatSeesNothingTiltsNothing()
    {
        Complex[][] silent = Array.ConvertAll(Filters.Responses, response => new Complex[response.Length]);
        var score = new Score(Filters with { Responses = silent }, Sea);
        Assert.Equal(0, score.LawIn(TiltSea.Of(Sea)).SaddleAt(level: 100, noise: 1).Tilt);
        Assert.Equal(1, score.GroupsIn(TiltSea.Of(Sea)).Ratio(tilt: 0.01, [0]));
    }

    /// <summary>At each second, by sums over the components and over the pairs of them, with no transform.</summary>
    private static double[] BySums(Score score, SeedSea record)
    {
        var table = new TableBuilder();
        var layout = new RecordFactors.Layout(table, Grid);
        using var factors = new RecordFactors(layout, table.ToArray(), table.RowCount);
        factors.Draw([record]);
        Complex[] Amplitudes(ComplexRows rows, float[] sizes) =>
            [.. factors.Read(rows, 0).Zip(sizes, (factor, size) => factor * size)];
        Complex[] waves = Amplitudes(layout.SeenWaves, score.Sea.RecordWaves(TiltSea.Of(record.Sea)));
        Complex[] gusts = Amplitudes(layout.SeenGusts, score.Sea.RecordGusts(TiltSea.Of(record.Sea)));

        Complex[] spectrum =
        [
            .. waves.Select((wave, k) => wave * score.OnWaves[k] + (k < Grid.Slow ? gusts[k] * score.OnGusts[k] : 0)),
        ];
        for (int band = 0; band < ScoreGrid.Bands; band++)
        {
            Complex[] own = [.. waves.Select((wave, k) => wave * Grid.BandWeight(band, k / Grid.Period))];
            for (int gap = 0; gap < Grid.Slow; gap++)
            {
                Complex pairs = ScoreLaw.Dot(own[..^gap], own[gap..]);
                spectrum[gap] += (gap == 0 ? 1 : 2) * pairs * score.OnEnvelopes[band][gap];
            }
        }

        double At(int time) =>
            spectrum
                .Select((value, k) => (value * Complex.FromPolarCoordinates(1, Math.Tau * k * time / Grid.Period)).Real)
                .Sum();
        return [.. Enumerable.Range(0, (int)Duration).Select(At)];
    }
}
