using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class DesignScreenTests
{
    private static readonly Case Starter = BuiltInCases.Read("starter").Case.OnStrips().Lasting(300, 400);

    private static readonly DesignPlan Plan = new(
        Starter,
        [Starter.Storms[0]],
        [DesignRule.Find(DesignCodes.Read().All, "api")]
    )
    {
        Headings = [new(0), new(20), new(45)],
    };

    [SkippableFact]
    public void TheScreenFindsWhatSimulatingEveryCaseFinds()
    {
        NeedTime();
        using Sweeper simulator = Fixtures.Simulator(seeds: 8);
        DesignAnswer screened = DesignAnalysis.Of(Plan).Run(simulator);
        DesignAnswer whole = DesignAnalysis.Of(Plan with { IsExhaustive = true }).Run(simulator);
        Assert.True(screened.Screen.Chosen.Count < whole.Screen.Chosen.Count);
        Assert.Equal(
            whole.Governing.Select(verdict => verdict.Utilisation),
            screened.Governing.Select(verdict => verdict.Utilisation)
        );
    }

    [Fact]
    public void AScreenWhoseRankingTheSimulationsContradictIsDoubted()
    {
        var screen = new DesignScreen(
            Plan with
            {
                Headings = [new(0), new(5), new(20), new(45), new(10, HeightFactor: 0.5)],
            }
        );
        var statics = new Statics(Starter);
        double Estimate(DesignCase one) =>
            StaticExtreme.Of(Starter, statics, one, StaticExtreme.LoadOf(Starter, statics, one.Storm.Sea))!.Highest;
        Assert.Null(screen.Doubt("tension", estimate => estimate.Highest, one => 1.3 * Estimate(one)));

        // A heading whose weather is three times as bad as statics say, as a resonance could make it.
        string unseen = screen
            .All.Except(screen.Chosen)
            .Select(one => one.Storm.Name)
            .First(name =>
                screen.Chosen.All(one => one.Storm.Name != name || one.Condition == MooringCondition.Intact)
            );
        Assert.StartsWith(
            unseen,
            screen
                .Doubt(
                    "tension",
                    estimate => estimate.Highest,
                    one => (one.Storm.Name == unseen ? 3 : 1) * Estimate(one)
                )
                ?.Case
        );

        double Offset(DesignCase one) =>
            StaticExtreme.Of(Starter, statics, one, StaticExtreme.LoadOf(Starter, statics, one.Storm.Sea))!.Offset;
        Assert.Null(screen.Doubt("offset", estimate => estimate.Offset, Offset));
        Assert.StartsWith(
            unseen,
            screen
                .Doubt("offset", estimate => estimate.Offset, one => (one.Storm.Name == unseen ? 3 : 1) * Offset(one))
                ?.Case
        );
    }
}
