using System.Text.Json.Nodes;
using MooringSim.Library;
using MooringSim.Reliability;
using static MooringSim.Tests.Awkward;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>Verdicts that could look right while they answer another question.</summary>
public sealed class VerdictTests : Sandbox
{
    private static readonly string[] Quick = ["--duration", "400", "--lines", "quasi-static"];

    [Fact]
    public void EveryAnswerLeadsWithTheLineNearestToBreaking()
    {
        Outcome sweep = Run(["run", Input("weak-line.yaml"), .. Quick, "--seeds", "16", "--out", In("out.h5")])
            .Succeeded();
        Assert.Contains("Line 3 is nearest to breaking", sweep.Output);
        Assert.Equal("3", (string)Run("failure", In("out.h5"), "--json").Json["line"]!);
        Assert.Contains("Line 3,", Run("fit", In("out.h5")).Succeeded().Error);
        Assert.Contains("Line 3 reaches", Run("replay", In("out.h5"), "--csv", In("series.csv")).Succeeded().Output);
        Run("report", In("out.h5"), "--out", In("report.html")).Succeeded();
        Assert.Contains("Line 3 is nearest to breaking", File.ReadAllText(In("report.html")));
    }

    [SkippableTheory]
    [InlineData(2500, "so it is not strong enough")]
    [InlineData(30_000, "so it is strong enough")]
    public void FailureNamesItsCaseAndJudgesTheWeakestSection(double breakingLoad, string verdict)
    {
        NeedTime();
        string text = InputText("semi.yaml")
            .Changed(
                "line_types:\n",
                $"line_types:\n  link: {{library: studless-r4, diameter_m: 0.13, breaking_load_kN: {breakingLoad}}}\n"
            )
            .Changed("[{type: chain}]", "[{type: link, length_m: 900}, {type: chain}]");
        Run("run", Write("rig.yaml", text), "--lines", "quasi-static", "--seeds", "16", "--out", In("out.h5"))
            .Succeeded();
        Outcome failure = Run("failure", In("out.h5")).Succeeded();
        Assert.Contains($"of {CaseReader.Read(In("rig.yaml"), _ => { }).Case.Name}", failure.Output);
        Assert.Contains(verdict, failure.Output);
        Assert.DoesNotContain("storms last", failure.Error);
    }

    [Fact]
    public void ShortStormsAreWarnedOfWhereverTheyStandForThreeHours()
    {
        const string Doubt = "these storms last 400 s";
        Run(["run", Input("semi.yaml"), .. Quick, "--out", In("out.h5")]).Succeeded();
        Assert.Contains(Doubt, Run("failure", In("out.h5"), "--json").Json["warnings"]!.ToJsonString());
        Assert.Contains(MooringResults.Open(In("out.h5")).Failure().Warnings, warning => warning.Contains(Doubt));
        string study = Write("study.yaml", $"case: {Input("semi.yaml")}\nvary: [{{heading_deg: [0]}}]\n");
        Assert.Contains(Doubt, Run(["study", study, .. Quick, "--out", In("study.h5")]).Succeeded().Error);
    }

    [SkippableTheory]
    [InlineData("thin-fatigue.yaml")]
    [InlineData("two-lines-fatigue.yaml")]
    public void ALineThatCannotReachItsLastYearMeetsNoTargetForIt(string name)
    {
        NeedTime();
        JsonNode answer = JsonNode.Parse(Run("fatigue", Input(name), "--out", In("out.h5"), "--json").Output)!;
        Assert.Null(answer["probability_in_last_year"]);
        Assert.Null(answer["probability_of_two_lines"]);
        Assert.Contains("certain to fail", answer["warnings"]!.ToJsonString());
    }

    /// <summary>The self-check takes a finer mesh here, and on the usual one the count is half as high again.</summary>
    [SkippableFact]
    public void FatigueCountsItsSampleSeedOnTheMeshOfItsSweep()
    {
        NeedTime();
        JsonNode answer = JsonNode.Parse(
            Run("fatigue", Input("thin-fatigue.yaml"), "--out", In("out.h5"), "--json").Output
        )!;
        EnvironmentResults swept = ResultsReader.Read(In("out.h5")).Environments[0];
        Assert.True(swept.Scheme.MeshScale > 1);
        Near(
            swept.Seeds.Column(Statistic.SectionFatigueDamage, 0)[0],
            (double)answer["estimates"]![0]!["rainflow"]!,
            0.01
        );
    }

    [Fact]
    public void AShorterLifeNeverMakesTheLastYearSaferNorTwoLinesLikelierThanOne()
    {
        var model = new FatigueReliability(components: 2000, slope: 3, years: 25, globalShare: 0.5);
        double[] lives =
        [
            .. Enumerable
                .Range(0, 20)
                .Select(step => 10 * Math.Pow(0.7, step))
                .Where(life => double.IsFinite(model.InLastYear(life))),
        ];
        Assert.InRange(lives.Length, 6, 19);
        Assert.Equal(lives.Select(model.InLastYear).Order(), lives.Select(model.InLastYear));
        Assert.All(lives, life => Assert.False(model.TwoLines(life, damageRatio: 1) > model.InLastYear(life)));
    }

    /// <summary>R4 chain is 0.0274 / 0.0211 times as strong as ORQ chain.</summary>
    [Fact]
    public void ApisCurveRefersToOrqChain()
    {
        string Curve(string curve) =>
            InputText("semi.yaml").Changed("diameter_m: 0.13", $"diameter_m: 0.13, fatigue_curve: {curve}");
        Results Sweep(string curve) => Swept(Write("case.yaml", Curve(curve)), [.. Quick, "--env", "storm"]);
        double Damage(Results results) => results.Environments[0].Seeds.Mean(Statistic.SectionFatigueDamage, 1);
        Results own = Sweep("{of: tension, intercept: 316, slope: 3}");
        Assert.Contains(own.Warnings, warning => warning.Contains("ORQ"));
        Near(Math.Pow(0.0274 / 0.0211, 3) * Damage(own), Damage(Sweep("api-studless")), 0.01);
        Near(
            Damage(Sweep("api-studless")),
            Damage(Sweep("{of: tension, intercept: 316, slope: 3, reference_strength_kN: 11981}")),
            0.001
        );
    }

    [Fact]
    public void RopeOnTheSeabedFailsUnlessItIsAllowed()
    {
        Outcome aground = Design(Input("rope-on-seabed.yaml"), "--duration", "200");
        Assert.Equal(1, aground.Code);
        Assert.Contains("These exceed their limits: rope aground", aground.Output);
        Design(Input("rope-on-seabed.yaml"), "--duration", "200", "--rope-aground", "1440").Succeeded();
    }

    [SkippableFact]
    public void ARopeCanBeHeldToAClearance()
    {
        NeedTime();
        string text = InputText("rope-on-seabed.yaml")
            .Changed("line_types:\n", "line_types:\n  chain: {library: studless-r4, diameter_m: 0.13}\n")
            .Changed(
                "sections: [{type: poly, length_m: 1440}]",
                "pretension_kN: 1500, sections: [{type: chain}, {type: poly, length_m: 60}]"
            );
        string source = Write("case.yaml", text);
        Design(source, "--duration", "200", "--rope-clearance", "2").Succeeded();
        Assert.Contains("too near the seabed", Design(source, "--duration", "200", "--rope-clearance", "500").Output);
    }

    [Fact]
    public void WhatFailsItsLimitIsSaidToExceedIt() =>
        Assert.Contains(
            "These exceed their limits: offset",
            Design(Input("design-wording.yaml"), "--lines", "quasi-static", "--offset-limit", "1,300").Output
        );

    [Fact]
    public void ADesignTakesTheCasesSeedsAndACodeWithoutDamagedConditions()
    {
        Outcome design = Run([
            "design",
            Input("semi.yaml"),
            "--codes",
            Input("intact-only-codes.yaml"),
            "--env",
            "storm",
            .. Quick,
            "--out",
            In("out.h5"),
            "--json",
        ]);
        Assert.Equal((8, 1), (design.Number("seeds"), design.Number("cases")));
        AssertReportShows(design, In("out.h5"), "governing");
    }

    [Fact]
    public void ADryRunOfADesignSolvesNoHull()
    {
        string source = Write("case.yaml", BuiltInCases.Text("starter").Changed("depth_m: 200", "depth_m: 203.25"));
        Assert.Contains("is sound", Run("design", source, "--dry-run").Succeeded().Error);
        Case system = CaseReader.Read(source, _ => { }).Case;
        Assert.NotEmpty(HullWork.For(system.Scenarios(["storm"])));
    }

    [Fact]
    public void TheLibraryHasTheDesignsDoubts()
    {
        MooringCase rig = MooringCase.Load(Input("design-wording.yaml")).With("simulation.lines", "quasi-static");
        Assert.Contains(rig.CheckDesign(["api"]).Results.Warnings, warning => warning.Contains("three hours"));
    }

    private Outcome Design(string source, params string[] options) =>
        Run(["design", source, "--code", "api", "--out", In("design.h5"), .. options]);
}
