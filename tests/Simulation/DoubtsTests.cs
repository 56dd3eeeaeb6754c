using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class DoubtsTests : Sandbox
{
    [Theory]
    [InlineData("diameter_m: 0.13}", "diameter_m: 0.13, breaking_load_kN: 15559000}", "breaking load of")]
    [InlineData("diameter_m: 0.13}", "diameter_m: 0.13, axial_stiffness_kN: 1.4e9}", "more than any material")]
    [InlineData("diameter_m: 0.13}", "diameter_m: 0.13, fatigue_diameter_m: 130}", "fatigue diameter")]
    [InlineData("drag_kN_s2_m2: 0.9", "drag_kN_s2_m2: 900", "wind_loads")]
    [InlineData("friction: 0.7", "friction: 7", "friction")]
    [InlineData("speed_m_s: 0.6", "speed_m_s: 6", "current")]
    public void AValueFarFromWhatItsNeighboursAllowIsWarnedOf(string old, string changed, string message)
    {
        List<string> warnings = [];
        CaseReader.Read(Starter(old, changed), warnings.Add);
        Assert.Contains(warnings, warning => warning.Contains(message, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("midgard")]
    [InlineData("starter")]
    [InlineData("gulf-modu")]
    [InlineData("semi-350m")]
    [InlineData("turret-ship")]
    public void TheShippedCasesRaiseNoDoubt(string name) =>
        Assert.Empty(Doubts.About(CaseReader.Read(BuiltInCases.Parse(name), _ => { }).Case));

    [Fact]
    public void ImpossiblySteepWavesAreRefused() =>
        Run("run", Starter("peak_period_s: 13", "peak_period_s: 0.48"), "--dry-run")
            .Refused("starter.yaml:", "impossibly steep");

    [SkippableFact]
    public void MaximaAboveTheBreakingLoadAreWarnedOf()
    {
        NeedTime();
        string weak = Starter("diameter_m: 0.13}", "diameter_m: 0.13, breaking_load_kN: 1500}");
        Outcome outcome = Run("run", weak, "--env", "storm", "--seeds", "3", "--duration", "100", "--out", In("out.h5"))
            .Succeeded();
        Assert.Contains("in 3 of 3 seeds of storm, a line passed its breaking load", outcome.Error);
    }

    [SkippableFact]
    public void ADryRunNamesTheLongestDurationAndThatOneIsAccepted()
    {
        NeedTime();
        Outcome refused = Run("run", Example("midgard-simo.yaml"), "--env", "4*", "--duration", "400000", "--dry-run");
        refused.Refused("the longest duration is");
        string longest = refused.Error.Split("the longest duration is ")[1].Split(' ')[0];
        Run("run", Example("midgard-simo.yaml"), "--env", "4*", "--duration", longest, "--dry-run").Succeeded();
    }

    private string Starter(string old, string changed)
    {
        Assert.Contains(old, BuiltInCases.Text("starter"));
        return Write("starter.yaml", BuiltInCases.Text("starter").Replace(old, changed));
    }
}
