using MooringSim.Reliability;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class AdaptiveSamplingTests
{
    private const double StatesPerYear = 2920;
    private const int Pilots = 8;
    private const int RunsOfEachPilot = 50;
    private const int Scouts = 352;
    private const int DrawsInRound = 192;

    /// <summary>The correlation of a seed's luck in two sea states.</summary>
    private const double Persistence = 0.85;

    private static readonly WaveClimate Climate = ClimateFile.Read(BuiltInCases.Parse("midgard-climate"));
    private static readonly double[] Annual = [1e-2, 1e-4, 1e-6];

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void EstimatesAreUnbiasedAndTheirIntervalsCoverTheTruth(bool hasResonance)
    {
        NeedTime();
        Gumbel Response(double height, double variate)
        {
            double resonance = hasResonance
                ? 470
                    * height
                    * Math.Exp(-Math.Pow((Climate.Period(height, variate) - 24) / 2.5, 2))
                    * Math.Exp(-Math.Pow(height / 19, 8))
                : 0;
            double dynamic = 12 * height * height;
            return new Gumbel(2000 + dynamic + resonance, 20 + 0.07 * dynamic + 0.02 * resonance);
        }

        // The truth comes from quadrature, which shares nothing with the sampler.
        var truth = new LongTerm(Climate, height => variate => Response(height, variate));
        double[] levels = Array.ConvertAll(Annual, probability => truth.Tension(1 / probability));
        if (hasResonance)
        {
            Assert.InRange(truth.Share(levels[2], (_, variate) => variate > 2.5), 0.2, 0.8);
        }

        List<double> coverages = [];
        foreach ((double probability, double level) in Annual.Zip(levels))
        {
            WeightedMaxima[] runs =
            [
                .. Enumerable.Range(1, Pilots).SelectMany(seed => Runs(Response, probability, seed)),
            ];
            WeightedEstimate[] estimates = Array.ConvertAll(runs, run => run.Exceedance(level));
            double covered = estimates.Count(estimate => estimate.Interval.Holds(probability)) / (double)runs.Length;
            double levelsCovered =
                runs.Count(run => run.ReturnLevel(1 / probability).Interval.Holds(level)) / (double)runs.Length;
            Near(probability, estimates.Average(estimate => estimate.Value), 0.05);
            coverages.AddRange(covered, levelsCovered);
        }

        Assert.All(coverages, coverage => Assert.InRange(coverage, 0.85, 0.95));
    }

    /// <summary>The response is like Midgard's line 5, whose logarithm is Gumbel with a scatter of 10 %.</summary>
    [Fact]
    public void ScoutsNarrowTheIntervalOfARareTensionForTheSameNumberOfStorms()
    {
        static Gumbel Logarithm(double height, double variate) =>
            Gumbel.OfMoments(Math.Log(2700 + 9.5 * height * height) + 0.003 * height * variate, 0.0065 * height);
        double truth = new LongTerm(Climate, height => variate => Logarithm(height, variate)).Tension(10_000);
        WeightedEstimate[] Levels(bool hasScouts) =>
            [
                .. Enumerable
                    .Range(1, 4)
                    .SelectMany(seed => Runs(Logarithm, 1e-4, seed, hasScouts, Math.Exp))
                    .Select(run => run.ReturnLevel(10_000)),
            ];
        static double Median(IEnumerable<double> values) =>
            MathNet.Numerics.Statistics.Statistics.Median(values.Where(double.IsFinite));

        WeightedEstimate[] scouted = Levels(hasScouts: true);
        Near(Math.Exp(truth), scouted.Average(level => level.Value), 0.015);
        Assert.InRange(
            Median(scouted.Select(level => level.Precision))
                / Median(Levels(hasScouts: false).Select(level => level.Precision)),
            0,
            0.75
        );
    }

    [Fact]
    public void AnUncertainStrengthGivesTheClosedFormOfTwoLognormals()
    {
        Random random = Draws.From(3);
        var maxima = new WeightedMaxima(
            Enumerable.Range(0, 200_000).Select(_ => new WeightedMaximum(Math.Exp(0.3 * random.Normal()), 1)),
            statesPerYear: 1
        );
        Near(Tails.NormalExceedance(1 / 0.5), maxima.Exceedance(Math.E, logScatter: 0.4).Value, 0.02);
        Near(Math.Exp(0.5 * Tails.NormalVariate(0.01)), maxima.ReturnLevel(100, logScatter: 0.4).Value, 0.01);
    }

    [Fact]
    public void AFailedDrawExceedsEveryLevelAndALevelBeyondTheDrawsIsThin()
    {
        WeightedMaximum[] draws = [.. Enumerable.Range(1, 100).Select(level => new WeightedMaximum(level, 1e-3))];
        WeightedEstimate beyond = new WeightedMaxima(draws, 1).Exceedance(1000);
        Assert.True(beyond is { Value: 0, IsThin: true, Interval.Upper: > 1e-5 });
        Near(
            1e-3 / 101,
            new WeightedMaxima([.. draws, new(double.PositiveInfinity, 1e-3)], 1).Exceedance(1000).Value,
            1e-6
        );
    }

    private static IEnumerable<WeightedMaxima> Runs(
        Func<double, double, Gumbel> response,
        double target,
        int seed,
        bool hasScouts = true,
        Func<double, double>? tension = null
    )
    {
        Random random = Draws.From(seed);
        double Maximum(ClimatePoint point, double luck)
        {
            double own = Math.Sqrt(Persistence) * luck + Math.Sqrt(1 - Persistence) * random.Normal();
            double value = response(Climate.Heights.At(point.Height), point.Period)
                .At(Gumbel.VariateOfExceedance(Tails.NormalExceedance(own)));
            return tension?.Invoke(value) ?? value;
        }

        SamplingGoal pilot = AdaptiveSampling.Pilot(
            Proposal.Broad([1], windVaries: false),
            [.. AdaptiveSampling.UsualAims(response: 0, target, StatesPerYear)],
            AdaptiveSampling.UsualDraws,
            random,
            (_, draws) => draws.Select(draw => new PilotDraw(draw.Point, [Maximum(draw.Point, random.Normal())]))
        );
        var sampler = new SeedSampler(pilot, Persistence);
        var contour = new ClimatePoint(0, Climate.Radius(100), Period: 0, Wind: 0);
        Proposal unseen = pilot.Broad.Aimed(pilot.Worth());
        IEnumerable<WeightedMaximum> Round(int round)
        {
            if (!hasScouts)
            {
                return Enumerable
                    .Range(0, Scouts + DrawsInRound)
                    .Select(_ => unseen.Draw(random))
                    .Select(draw => new WeightedMaximum(Maximum(draw.Point, random.Normal()), draw.Weight));
            }

            double[] luck = [.. Enumerable.Range(0, Scouts).Select(_ => random.Normal())];
            return sampler
                .Round(Array.ConvertAll(luck, own => Maximum(contour, own)), DrawsInRound, random)
                .Select(draw => new WeightedMaximum(
                    Maximum(draw.Point, luck[draw.Scout]),
                    draw.Weight,
                    round * Scouts + draw.Scout
                ));
        }

        // So rare a level has too few effective draws after the usual six rounds, and the command then asks for more.
        int rounds = target < 1e-5 ? 18 : 6;
        for (int run = 0; run < RunsOfEachPilot; run++)
        {
            yield return new WeightedMaxima(Enumerable.Range(0, rounds).SelectMany(Round), StatesPerYear);
        }
    }
}
