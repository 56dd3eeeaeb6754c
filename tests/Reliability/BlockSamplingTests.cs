using CsCheck;
using MathNet.Numerics.Statistics;
using MooringSim.Reliability;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>Choosing some blocks of each record by a score, and counting the records that pass a level.</summary>
public sealed class BlockSamplingTests
{
    /// <summary>Of the one sea state that is drawn. It is small, so that no estimate is cut off at 1.</summary>
    private const double SeaProbability = 1e-3;
    private const int Blocks = 12;

    /// <summary>
    /// A record's 12 blocks have independent lognormal loads, so it passes x with the probability 1 − Φ(ln x)¹². At the
    /// lower level most records that pass do so in several blocks.
    /// </summary>
    [Theory]
    [InlineData(0.95)]
    [InlineData(0)]
    [InlineData(-0.3)]
    public void ARecordCountsOnceAndWithoutBiasHoweverPoorItsScore(double correlation)
    {
        const int Runs = 150;
        WeightedMaxima[] runs = [.. Enumerable.Range(1, Runs).Select(seed => Sample(correlation, Draws.From(seed)))];
        foreach (double variate in (double[])[1, 2.8])
        {
            double truth = SeaProbability * Tails.AnyOf(Blocks, Tails.NormalExceedance(variate));
            (double mean, double deviation) = runs.Select(run => run.Exceedance(Math.Exp(variate)).Value)
                .MeanStandardDeviation();
            Assert.Equal(truth, mean, 3 * deviation / Math.Sqrt(Runs));
            Assert.InRange(deviation / Math.Sqrt(Runs), 0, 0.06 * truth);
        }
    }

    [Fact]
    public void ChancesMeetTheBudgetAndNeverRiseWithTheRank() =>
        Seeded(Gen.Select(Gen.Double[-30, 3].Select(Math.Exp).Array[6].Array[1, 30], Gen.Double[0.01, 1.2]), drawn =>
        {
            (double[][] worths, double share) = drawn;
            double[][] chances = BlockChances.Of(worths, Blocks, budget: share * Blocks * worths.Length);

            Near(Math.Min(share, 1) * Blocks * worths.Length, chances.Sum(record => record.Sum()), 1e-6);
            Assert.All(chances, record => Assert.Equal(record.OrderDescending(), record));
            Assert.All(chances.SelectMany(record => record), chance => Assert.InRange(chance, double.Epsilon, 1));
        });

    [Fact]
    public void NothingIsReportedBeyondTheAimsButABound()
    {
        WeightedMaximum[] draws =
        [
            .. Enumerable.Range(1, 10_000).Select(rank => new WeightedMaximum(10_000.0 / rank, 1)),
        ];
        var maxima = new WeightedMaxima(
            draws,
            1,
            new SampleBasis(draws.Length) { Carried = new ProbabilityRange(1e-2, 1e-1) }
        );

        Near(0.05, maxima.Exceedance(20).Value, 0.01);
        Assert.True(
            maxima.Exceedance(500)
                is { Value: double.NaN, IsThin: true, Interval: { Lower: 0, Upper: > 1e-2 and < 1.3e-2 } }
        );
        Assert.True(maxima.Exceedance(2) is { Value: double.NaN, Interval: { Lower: > 0.09 and < 0.1, Upper: 1 } });
        Assert.All([2.0, 500], years => Assert.True(double.IsNaN(maxima.ReturnLevel(years).Value)));
    }

    [Fact]
    public void AStrengthFarAboveEveryDrawIsThinWhateverItsScatter()
    {
        var maxima = new WeightedMaxima(Enumerable.Range(1, 100).Select(level => new WeightedMaximum(level, 1e-3)), 1);
        Assert.All(Enumerable.Range(2, 60), times =>
            Assert.True(maxima.Exceedance(100 * times, logScatter: 0.05).IsThin)
        );
    }

    /// <summary>The probability falls as 1/x, so an error of 5 % in every load is one of 5 % in it.</summary>
    [Fact]
    public void AnErrorThatAllTheLoadsShareWidensBothIntervals()
    {
        WeightedMaximum[] draws =
        [
            .. Enumerable.Range(1, 100_000).Select(rank => new WeightedMaximum(100_000.0 / rank, 1)),
        ];
        var maxima = new WeightedMaxima(draws, 1, new SampleBasis(draws.Length) { LogError = 0.05 });
        double expected = Interval.Reach * double.Hypot(0.05, Math.Sqrt(0.9 / 10_000));

        Near(expected, maxima.Exceedance(10).Precision, 0.02);
        Near(expected, maxima.ReturnLevel(10).Precision, 0.02);
    }

    [Fact]
    public void ACalibrationFindsTheMeanTheScatterAndTheWeathersPart()
    {
        Random random = Draws.From(1);
        static double Mean(double score) => Math.Log(2000 + score);
        ScoredBlock Block(int _)
        {
            double score = 1000 + 4000 * random.Open();
            double wind = random.Normal();
            return new ScoredBlock(score, [wind, 7], Mean(score) + 0.05 * wind + 0.03 * random.Normal());
        }

        var calibration = new ScoreCalibration([.. Enumerable.Range(0, 3000).Select(Block)]);

        Assert.All([1200.0, 3000, 4800], score =>
        {
            Assert.Equal(Mean(score), calibration.Mean(score) + calibration.Offset([0, 7]), 0.01);
            Near(0.03, calibration.Deviation(score), 0.1);
            Near(score, calibration.ScoreAt(calibration.Mean(score)), 1e-9);
        });
        Near(0.1, calibration.Offset([1, 7]) - calibration.Offset([-1, 7]), 0.05);
        Assert.Equal(calibration.Offset([10, 7]), calibration.Offset([100, 70]));
    }

    /// <summary>Mild seas are so common that a forecast which is too high in them would draw all the blocks.</summary>
    [Fact]
    public void AFewMildBlocksAmongManySevereOnesAreForecastRightly()
    {
        Random random = Draws.From(1);
        static double Mean(double score) => Math.Log(2000 + score);
        ScoredBlock Block(int index)
        {
            double score = index < 60 ? 10_000 * random.Open() : 10_000 + 10_000 * random.Open();
            return new ScoredBlock(score, [], Mean(score) + 0.03 * random.Normal());
        }

        var calibration = new ScoreCalibration([.. Enumerable.Range(0, 2000).Select(Block)]);

        Assert.Equal(Mean(500), calibration.Mean(500), 0.05);
    }

    [Fact]
    public void ACalibrationRisesWhateverItsData() =>
        Seeded(
            Gen.Select(Gen.Double[-100, 100], Gen.Double[0, 10], (score, load) =>
                new ScoredBlock(score, [], load)
            ).Array[6, 40],
            blocks =>
            {
                var calibration = new ScoreCalibration(blocks);
                Assert.All([-500.0, -20, 0, 30, 500], score =>
                    Assert.Equal(score, calibration.ScoreAt(calibration.Mean(score)), 1e-6)
                );
                Assert.True(
                    calibration.Mean(-500) < calibration.Mean(0) && calibration.Mean(0) < calibration.Mean(500)
                );
            }
        );

    private static WeightedMaxima Sample(double correlation, Random random)
    {
        const int Records = 1500;
        double[][] scores =
        [
            .. Enumerable
                .Range(0, Records)
                .Select(_ => Enumerable.Range(0, Blocks).Select(_ => random.Normal()).OrderDescending().ToArray()),
        ];
        double[][] worths = Array.ConvertAll(scores, record => Array.ConvertAll(record, Math.Exp));
        double[][] chances = BlockChances.Of(worths, Blocks, budget: 4 * Records);
        List<WeightedMaximum> draws = [];
        for (int record = 0; record < Records; record++)
        {
            double drawn = random.Open();
            double earlier = 0;
            foreach (
                (double score, double chance) in scores[record]
                    .Zip(chances[record])
                    .TakeWhile(block => block.Second > drawn)
            )
            {
                double load = Math.Exp(
                    correlation * score + Math.Sqrt(1 - correlation * correlation) * random.Normal()
                );
                draws.Add(new WeightedMaximum(load, SeaProbability / chance, record) { Earlier = earlier });
                earlier = Math.Max(earlier, load);
            }
        }

        return new WeightedMaxima(draws, statesPerYear: 1, new SampleBasis(Records));
    }
}
