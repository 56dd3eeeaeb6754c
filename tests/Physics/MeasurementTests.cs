using Xunit.Abstractions;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>Lines against a physical experiment, and against other programs' results.</summary>
public sealed class MeasurementTests(ITestOutputHelper log) : Sandbox
{
    [Fact]
    public void TheChalmersChainMatchesItsMeasuredMaxima()
    {
        Case chain = CaseReader.Read(Data("chalmers/chain.dat"), _ => { }).Case;
        TextTable measured = TextTable.Read(Data("chalmers/measured.csv"));
        double[] errors = [.. measured.Column(0).Zip(measured.Column(1), measured.Column(2)).Select(test =>
        {
            (double period, double radius, double expected) = test;
            Motion circle = Sampled(10 * period, period / 500, time =>
                new Basics.Vector3D(Math.Cos(Math.Tau * time / period), 0, -Math.Sin(Math.Tau * time / period)) * (radius * (1 - Math.Cos(Math.PI * Math.Min(1, time / period / 3))) / 2));
            return Drive.Run(chain, circle)[0][2500..5000].Chunk(500).Average(cycle => cycle.Max()) / expected - 1;
        })];
        log.WriteLine($"Chalmers: mean {errors.Average(Math.Abs):P1}; {string.Join(", ", errors.Select(error => $"{error:P1}"))}");
        Assert.InRange(errors.Average(Math.Abs), 0, 0.04);
        Assert.InRange(errors.Max(Math.Abs), 0, 0.08);
    }

    [SkippableTheory]
    [InlineData("orcaflex-chain/WD0200_Chain.txt", 2065.4)]
    [InlineData("orcaflex-chain/WD0600_Chain.txt", 5232.6)]
    [InlineData("oc4/NRELOffshrBsline5MW_OC4DeepCwindSemi_MoorDyn.dat", 1105)]
    [InlineData("moordyn-decks/f2_oc4_mhkit.dat", 1105)]
    [InlineData("moordyn-decks/f1_volturnus_2021.dat", 2435.6)]
    [InlineData("volturnus/IEA-15-240-RWT-UMaineSemi_MoorDyn.dat", 2435.6)]
    public void PublicDecksGiveTheirPublishedStaticTensions(string deck, double expected) => Near(expected, Run("check", Public(deck), "--json").Number("lines.0.fairlead_tension_kN"), 0.005);

    /// <summary>As the deck stands we are 1.02 % above OrcaFlex. In 50 m of water it matters that OrcaFlex's chain has a thickness.</summary>
    [SkippableFact]
    public void TheShallowOrcaFlexChainAgreesOnceItRestsOnItsRadius()
    {
        Case system = CaseReader.Read(Public("orcaflex-chain/WD0050_Chain.txt"), _ => { }).Case;
        (MooringLine line, double depth) = (system.Lines[0], 50 - 0.252 / 2);
        Near(991.6e3, HangingLine.Of(line with { Anchor = line.Anchor with { Z = -depth } }, line.Fairlead, system.Water with { Depth = depth }).Shape.Tension, 0.005);
    }

    [SkippableTheory]
    [InlineData("c2_bodies_and_rods.dat", "rods")]
    [InlineData("c2_complex_system.txt", "bodies")]
    [InlineData("moorpy_semitaut.dat", "viscoelastic")]
    [InlineData("raft_shared_mooring.dat", "shared lines")]
    public void WhatIsNotModelledIsRefusedByName(string deck, string feature) => Run("check", Public($"moordyn-decks/{deck}")).Refused(deck, feature);

    [SkippableTheory]
    [InlineData("c1_wecsim_rm3.txt")]
    [InlineData("c2_oc3_lines.txt")]
    [InlineData("c2_polyester.txt")]
    [InlineData("f1_oc3_spar.dat")]
    [InlineData("f1_tlp.dat")]
    [InlineData("f2_mhk_rm1.dat")]
    public void EveryDialectSurvivesConversionBothWays(string deck)
    {
        Run("convert", Public($"moordyn-decks/{deck}"), "--out", In("case.yaml")).Succeeded();
        Run("convert", In("case.yaml"), "--out", In("deck.dat")).Succeeded();
        Near(Run("check", Public($"moordyn-decks/{deck}"), "--json").Number("lines.0.fairlead_tension_kN"), Run("check", In("deck.dat"), "--json").Number("lines.0.fairlead_tension_kN"), 1e-6);
    }
}
