using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class DesignAnalysisTests
{
    /// <summary>API's factors are 1.67 intact, 1.25 with one line missing, and 1.05 in the transient.</summary>
    [Theory]
    [InlineData(0.7, true)]
    [InlineData(0.9, false)]
    public void TheUtilisationIsTheFactoredTensionOverTheBreakingLoad(double damagedShare, bool passes)
    {
        Case system = CaseReader.Read(Example("starter.yaml"), Assert.Fail).Case;
        double strength = system.LineTypes.Single().BreakingLoad!.Value;
        double Law(Wanted one)
        {
            double share = one.Scenario.Labels.Condition == MooringCondition.Intact ? 0.5 : damagedShare;
            return one.Statistic is Statistic.SectionTensionMaximum or Statistic.TensionMaximum
                ? share * strength + one.Variate
                : 0;
        }

        var plan = new DesignPlan(system, [system.Storms[0]], [DesignRule.Find(DesignCodes.Read().All, "api")]);
        DesignAnswer answer = DesignAnalysis.Of(plan).Run(new LawSimulator(8, Law));
        Assert.Equal(
            [1.67 * 0.5, 1.25 * damagedShare, 1.05 * damagedShare],
            answer.Governing.Select(verdict => verdict.Utilisation),
            Within(1e-4)
        );
        Near(damagedShare / 0.5, answer.OneFailureRatio, 1e-4);
        Assert.Equal(passes, answer.Passes);
    }

    /// <summary>ISO's third class has 1.5 for two lines missing, and 1.1 just after the second breaks.</summary>
    [Fact]
    public void TwoFailuresAllowancesAndLimitsFollowTheirRules()
    {
        Case system = BuiltInCases.Read("starter").Case.OnStrips();
        double strength = system.LineTypes.Single().BreakingLoad!.Value;
        var mild = new Storm("mild", system.Storms[0].Sea.Like(5, 10, 15, 0.3), ReturnPeriod: 10);
        system = system with
        {
            Storms = [.. system.Storms, mild],
            Lines = [.. system.Lines.Select(line => line.WithTypes(type => type with { Allowance = 0.013 }))],
        };
        double Law(Wanted one) =>
            one.Statistic switch
            {
                Statistic.SectionTensionMaximum or Statistic.TensionMaximum => 0.03 * one.Sea.Waves!.Height * strength
                    + one.Variate,
                Statistic.OffsetMaximum => one.Scenario.Labels.Condition == MooringCondition.Intact ? 20 : 50,
                Statistic.AnchorLoadMaximum => 1e6,
                _ => 0,
            };

        var limits = new DesignLimits
        {
            IntactOffset = 25,
            DamagedOffset = 60,
            AnchorLoad = 1001,
            AnchorUplift = 0,
        };
        var plan = new DesignPlan(
            system,
            [system.Storms[0]],
            [DesignRule.Find(DesignCodes.Read().All, "iso-permanent:3")]
        )
        {
            Limits = limits,
        };
        DesignAnswer Check(DesignPlan changed) => DesignAnalysis.Of(changed).Run(new LawSimulator(8, Law));
        DesignAnswer answer = Check(plan);
        double[] factored = [2.2 * 0.27, 1.5 * 0.27, 1.1 * 0.27, 1.5 * 0.15, 1.1 * 0.15];
        Assert.Equal(
            factored.Select(share => share / (0.9 * 0.9)),
            answer.Governing.Select(verdict => verdict.Utilisation),
            Within(1e-4)
        );
        Assert.True(answer.Passes);
        Assert.False(Check(plan with { Limits = limits with { DamagedOffset = 49 } }).Passes);
        Assert.False(Check(plan with { Limits = limits with { AnchorLoad = 999 } }).Passes);
    }

    [Fact]
    public void ASectorsWavesAreLowerByTheRatioOfItsReturnValue()
    {
        DesignHeading[] headings = DesignHeading.Of(
            ClimateFile.Read(BuiltInCases.Parse("midgard-sectors")),
            years: 100
        );
        static double Height(double scale, double shape, double share) =>
            scale * Math.Pow(Math.Log(292_000 * share), 1 / shape);
        Assert.Equal(1, headings[0].HeightFactor);
        Near(
            Height(1.9, 1.5, 0.03) / Height(2.472, 1.356, 0.25),
            headings.Single(one => one.Direction == 180).HeightFactor,
            1e-3
        );
    }
}
