using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class FatigueAnalysisTests
{
    [SkippableFact]
    public void AnnualDamageIsTheScatterDiagramsWeightedSum()
    {
        NeedTime();
        Case system = FatigueReader
            .Read(
                CaseReference.Read(Example("midgard-fatigue.yaml"), FatigueReader.Keys, _ => { }),
                new TableOptions(_ => { }, _ => { })
            )
            .Plan.Case.Lasting(20, 120);
        ScatterCell[] cells = [new(2, 8, 0, 0, 45, Probability: 0.75), new(6, 12, 0, 0, 45, Probability: 0.25)];
        var plan = new FatiguePlan("two seas", system, system.Storms[0].Sea, cells);
        static double Law(Wanted one) =>
            one.Statistic == Statistic.SectionFatigueDamage
                ? 1e-9 * one.Sea.Waves!.Height * (one.Column == 0 ? 2 : 1)
                : 0;

        FatigueAnswer answer = FatigueAnalysis.Of(plan).Run(new LawSimulator(4, Law));
        double annual = 2e-9 * (0.75 * 2 + 0.25 * 6) * 365 * 86_400 / 120;
        Assert.Equal(0, answer.Governing.Index);
        Near(annual, answer.Governing.Annual.Value, 1e-6);
        Near(20 * annual * 5, answer.Governing.Utilisation, 1e-6);
        Assert.Equal([0.5, 0.5], answer.ByHeight.Select(share => share.OfDamage), Within(1e-6));
    }

    [Fact]
    public void AUsersSineGivesMinersSum()
    {
        double[] tensions =
        [
            .. Enumerable.Range(0, 40_001).Select(step => 2000 + 500 * Math.Cos(Math.Tau * step / 40)),
        ];
        FatigueCurve studless = FatigueCurve.Standard.Single(curve => curve.Name == "studless");
        RainflowAnswer answer = RainflowAnalysis.Run(
            new RainflowPlan([new TimeSeries("sine", 0.25, tensions)], studless, Diameter: 0.1)
        );

        // A range of 1000 kN over two legs of 100 mm, in MPa, on DNV's curve N = 6e10 / S³.
        double range = 1e6 / (2 * Math.PI * 50 * 50);
        Near(1000 * Math.Pow(range, 3) / 6e10, answer.Series[0].Rainflow, 1e-3);
    }
}
