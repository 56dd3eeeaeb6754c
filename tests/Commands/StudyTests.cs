using System.Text.RegularExpressions;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed partial class StudyTests : Sandbox
{
    public static TheoryData<string> Studies => [.. BuiltInCases.Examples.Where(name => BuiltInCases.Parse(name) is var root && (root["vary"] ?? root["long_term"]) is not null && root["direct"] is null)];

    [Theory]
    [MemberData(nameof(Studies))]
    public void EveryShippedStudyCanBeWrittenOutAndIsSound(string name)
    {
        Run("init", In("mine.yaml"), "--example", name).Succeeded();
        Assert.Contains("is sound", Run("study", In("mine.yaml"), "--dry-run").Succeeded().Error);
    }

    [Fact]
    public void AStudyVariantEqualsTheSameRunByHand()
    {
        ShortCase();
        Outcome study = Run("study", Write("study.yaml", "case: case.yaml\nseeds: 5\nvary:\n- depth_m: [263, 300]\n- heading_deg: [315]"), "--out", In("study.h5"), "--json");
        Run("run", In("case.yaml"), "--seeds", "5", "--env", "14*", "--depth", "300", "--heading", "315", "--out", In("run.h5")).Succeeded();
        Assert.Equal(Values(ResultsReader.Read(In("run.h5")).Environments[0]), Values(ResultsReader.Read(In("study.h5")).Environment("14* depth_m=300 heading_deg=315")));
        Assert.Equal(4, study.Json["variants"]!.AsArray().Count);
        Run("failure", In("study.h5")).Refused("different variants");
    }

    [Fact]
    public void AnyCaseValueCanVaryAndADepthLawKeepsThePretension()
    {
        ShortCase();
        Study study = StudyReader.Read(Write("study.yaml", """
            case: case.yaml
            environments: ["4"]
            vary:
              - {key: lines.*.pretension_kN, values: [2500, 3000]}
              - {depth_m: [350], depth_law: keep-pretension}
            """), _ => { });
        Assert.All(study.Scenarios.Zip([2.5e6, 3e6]), one => Assert.All(one.First.Case.Lines, line => Near(one.Second, HangingLine.Of(line, line.Fairlead, new Basics.Water(350)).Shape.Tension, 1e-6)));
    }

    [Theory]
    [InlineData("vary:\n- {key: water.dept_m, values: [300]}", "study.yaml:3: unknown key 'dept_m'")]
    [InlineData("vary:\n- {key: lines.15.pretension_kN, values: [300]}", "no item '15'")]
    [InlineData("vary:\n- {depth_m: [200, 200]}", "listed twice")]
    [InlineData("vary:\n- {depth_m: [200], heading_deg: [0]}", "start a new item")]
    [InlineData("vary:\n- {depth_m: [5]}", "ground the floater")]
    [InlineData("long_term: {}", "needs the study's climate")]
    [InlineData("seeds: 3", "expected vary or long_term")]
    public void ABadStudyGetsOneMessage(string text, string message) => Run("study", Write("study.yaml", "case: midgard\n" + text), "--out", In("out.h5")).Refused(message);

    [Fact]
    public void ALongTermStudyRunsAndItsFileStandsAlone()
    {
        ShortCase();
        File.Copy(Example("midgard-climate.yaml"), In("climate.yaml"));
        string study = Write("study.yaml", "case: case.yaml\nenvironments: ['4']\nseeds: 16\nclimate: climate.yaml\nlong_term: {heights_m: [8, 15, 22], period_variates: [-3, 3]}");
        Outcome first = Run("study", study, "--lines", "quasi-static", "--out", In("out.h5"), "--json");
        File.Delete(In("climate.yaml"));
        Outcome again = Run("failure", In("out.h5"), "--json");
        Assert.Equal(first.Number("sections.0.return_periods.1.tension_kN"), again.Number("return_periods.1.tension_kN"));
        Assert.True(again.Number("return_periods.3.tension_kN") > again.Number("return_periods.1.tension_kN"));
    }

    [Fact]
    public void FailedSeedsAreNotLeftOutOfAFitUnlessTheUserSaysSo()
    {
        Run("run", ShortCase(), "--seeds", "6", "--env", "4*", "--out", In("out.h5")).Succeeded();
        Results results = ResultsReader.Read(In("out.h5"));
        ResultsWriter.Write(In("failed.h5"), results with { Environments = [results.Environments[0].With([SeedResult.Failed(7, SeedStatus.LineDiverged, 0, 3, results.Environments[0].Seeds.Shape)])] });
        Run("fit", In("failed.h5")).Refused("1 of 7 seeds");
        Outcome fit = Run("fit", In("failed.h5"), "--without-failed", "--json");
        Assert.Equal(6, fit.Number("count"));
        Assert.Contains("seed 7", fit.Error);
    }

    [SkippableFact]
    public void ChromiumShowsEveryChartOfTheReportAndAUsersNamesStayText()
    {
        const string Name = "<script>document.title='ran'</script>";
        Run("run", ShortCase(("name: Midgard", $"name: \"{Name}\""), ("name: 4,", "name: '=1+<b>',")), "--seeds", "12", "--series", "worst", "--out", In("out.h5")).Succeeded();
        Run("report", In("out.h5"), "--out", In("report.html"), "--save", In("saved"), "--line", "=1+<b>").Succeeded();
        Assert.Contains("\n'=1+<b>,", File.ReadAllText(Directory.GetFiles(In("saved"), "*-lines.csv")[0]));
        Assert.All(Directory.GetFiles(In("saved"), "*.svg"), path => Assert.Equal("svg", System.Xml.Linq.XDocument.Load(path).Root!.Name.LocalName));

        // The page forbids scripts, so the probe replaces that rule: anything that slipped through would now run.
        string page = File.ReadAllText(In("report.html"));
        Assert.DoesNotMatch("(src|href)=\"(?!data:|#)", page);
        string probe = Write("probe.html", Policy().Replace(page, """
            <script>onload = () => document.body.textContent = [document.title, document.querySelector('h1').textContent, document.scripts.length,
              document.querySelectorAll('b').length, [...document.images].filter(image => image.naturalWidth > 0).length].join('|')</script>
            """));
        string shown = Execute(Tool("chromium"), "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking", $"--user-data-dir={In("profile")}", "--dump-dom", new Uri(probe).AbsoluteUri).Output;
        Assert.Contains($"{Name}|{Name}|1|0|{Directory.GetFiles(In("saved"), "*.svg").Length}", System.Net.WebUtility.HtmlDecode(shown));
    }

    [GeneratedRegex("<meta http-equiv[^>]*>")]
    private static partial Regex Policy();
}
