using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class ReportCommandTests : Sandbox
{
    [SkippableTheory]
    [InlineData(0.62, 0)]
    [InlineData(0.1, 1)]
    public void AReportDoubtsGumbelOnceAndNotByChance(double tailShare, int warnings)
    {
        NeedTime();
        // Evenly spaced Gumbel fractiles, with the upper tail pressed in until a lone test rejects them.
        double[] variates =
        [
            .. Enumerable.Range(0, 160).Select(rank => Reliability.GumbelFit.PlottingVariate(rank, 160)),
        ];
        double Maximum(int seed) =>
            4000 + 100 * (variates[seed - 1] < 1 ? variates[seed - 1] : 1 + tailShare * (variates[seed - 1] - 1));
        Assert.True(
            new Reliability.MaximaFit(
                [.. Enumerable.Range(1, 160).Select(Maximum)],
                Reliability.FitMethod.Moments
            ).IsRejected
        );

        EnvironmentResults Storm(string name, Func<int, double> maximum) =>
            StoredCase
                .Plan(Midgard, [Midgard.In(name)])
                .Environments[0]
                .With(
                    Enumerable
                        .Range(1, 160)
                        .Select(seed =>
                            SeedResult.Completed(seed, ResultShape.Of(Midgard), (statistic, _) =>
                                statistic == Statistic.TensionMaximum ? 1000 * maximum(seed) : double.NaN
                            )
                        )
                );
        ResultsWriter.Write(
            In("out.h5"),
            new Results(
                CaseKeys.Write(Midgard),
                [Storm("4*", Maximum), Storm("14*", seed => 6000 + 300 * variates[seed - 1])]
            )
        );
        Outcome outcome = Run("report", In("out.h5"), "--out", In("out.html")).Succeeded();
        Assert.Equal(warnings, outcome.Error.Split("not Gumbel").Length - 1);
        Assert.Equal(warnings, File.ReadAllText(In("out.html")).Split("not Gumbel").Length - 1);
    }
}
