using MooringSim.Hurricanes;
using MooringSim.Reliability;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class HurricaneAnalysisTests
{
    /// <summary>The paper's 100-year peak height is 16.04 m.</summary>
    [SkippableFact]
    public void ATensionThatFollowsTheHeightHasTheHeightsReturnValue()
    {
        NeedTime();
        HurricanePlan plan = HurricaneReader
            .Read(
                CaseReference.Read(Example("gulf-hurricanes.yaml"), HurricaneReader.Keys, _ => { }),
                TableOptions.Silent
            )
            .Plan with
        {
            Conditions = 320,
            ScaleFactors = [],
            ScaleUncertainty = 0.1,
            Strength = Marginal.Constant(1),
            Load = Marginal.Constant(1.2),
        };

        // A new line is stronger, and has its usual 6,001 kN after it has lost a tenth of its diameter.
        static LineType Worn(LineType type) =>
            type with
            {
                BreakingLoad = type.BreakingLoad / 0.81,
                Allowance = 0.1 * type.NominalDiameter,
            };
        plan = plan with
        {
            Case = plan.Case with { Lines = [.. plan.Case.Lines.Select(line => line.WithTypes(Worn))] },
        };
        static double Law(Wanted one)
        {
            double tension = (one.Column == 0 ? 1e6 : 2e6) * Math.Exp(0.05 * one.Sea.Waves!.Height);
            return one.Statistic switch
            {
                Statistic.TensionMaximum => tension * (1 + 0.002 * one.Variate),
                Statistic.BlockMaximumMean => tension,
                Statistic.BlockMaximumDeviation => 0.002 * tension,
                _ => 0,
            };
        }

        HurricaneAnswer answer = HurricaneAnalysis.Of(plan).Run(new LawSimulator(ConditionSpace.GroupSize, Law));
        Near(2000 * Math.Exp(0.05 * 16.04), answer.Levels.Single(level => level.Years == 100).Sampled.Value, 0.03);
        Near(1000 * Math.Exp(0.05 * 16.04), answer.Risk.Lines[1].Tension.ReturnLevel(100).Value, 0.03);
        Assert.Equal([0, 0], answer.Checks.Select(check => Math.Round(check.Change.Value / 0.04)));

        // A line fails when the peak height passes that at which 1.2 times its tension is 6,001 kN.
        double critical = Math.Log(6001 / 1.2 / 2000) / 0.05;
        double Fails(double scale) => 1 - Math.Exp(-0.356 * Math.Exp(-Math.Pow((critical - 6) / (3.95 * scale), 1.36)));
        Near(Fails(1), answer.Risk.Steps!.WithLoad.Value, 0.25);
        double uncertain = Marginal
            .Quadrature(20)
            .Sum(point => point.Weight * Fails(Marginal.Lognormal(1, 0.1).At(point.Variate)));
        Near(uncertain / Fails(1), answer.Risk.Steps.WithStatistics.Value / answer.Risk.Steps.WithLoad.Value, 0.1);
    }
}
