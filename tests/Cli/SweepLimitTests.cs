using System.Text.RegularExpressions;
using static MooringSim.Tests.Awkward;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>Cases that a sweep must refuse or warn of, and what it says.</summary>
public sealed class SweepLimitTests : Sandbox
{
    [Theory]
    [InlineData("beam", true)]
    [InlineData("head", false)]
    public void AFloaterThatTurnsFarFromItsWaveLoadsIsWarnedOf(string sea, bool isWarned)
    {
        Results results = Swept(Input("large-yaw.yaml"), "--env", sea, "--seeds", "2");
        Assert.Equal(isWarned, results.Warnings.Any(warning => warning.Contains("in yaw")));
    }

    [Theory]
    [InlineData("-9999")]
    [InlineData("-32768")]
    public void AFillValueInADepthGridIsRefusedByItsRow(string fill)
    {
        int[] places = [-1000, -500, 0, 500, 1000];
        IEnumerable<string> rows =
            from y in places
            from x in places
            select $"{x},{y},{(x == 500 && y == 500 ? fill : "-200")}\n";
        Write("grid.csv", "x_m,y_m,z_m\n" + string.Concat(rows));
        string text = InputText("four-lines.yaml").Changed("{friction: 0.7}", "{friction: 0.7, grid: grid.csv}");
        Run("check", Write("case.yaml", text)).Refused("grid.csv:20", fill);
    }

    [Theory]
    [InlineData("mass_t: 8000", "Is its mass in t?")]
    [InlineData("volume_m3: 20000", "Is its volume in m³?")]
    public void AnAttachmentInAnotherUnitIsWarnedOfInEveryForm(string attachment, string question)
    {
        string text = InputText("clump-in-kg.yaml").Changed("mass_t: 8000", attachment);
        Outcome check = Run("check", Write("case.yaml", text), "--json", "--report", In("check.html"));
        Assert.Contains(question, check.Error);
        Assert.Contains(check.Json["warnings"]!.AsArray(), warning => ((string)warning!).Contains(question));
        Assert.Contains(System.Net.WebUtility.HtmlEncode(question), File.ReadAllText(In("check.html")));
    }

    [Fact]
    public void AClumpOfAUsualSizeIsNot() =>
        MadeCases.Read(InputText("clump-in-kg.yaml").Changed("mass_t: 8000", "mass_t: 8"), warn: Assert.Fail);

    [SkippableTheory]
    [InlineData("300000")]
    [InlineData("399000")]
    public void AStormThatIsTooLongNamesADurationThatIsAccepted(string duration)
    {
        NeedTime();
        Outcome Try(string seconds) => Run("run", Input("four-lines.yaml"), "--duration", seconds, "--dry-run");
        Outcome refusal = Try(duration);
        refusal.Refused("the longest duration is");
        Try(Regex.Match(refusal.Error, "longest duration is ([0-9]+)").Groups[1].Value).Succeeded();
    }

    [Theory]
    [InlineData(400, 2000)]
    [InlineData(480, 1300)]
    public void TooManySegmentsAreRefused(int lines, int segments)
    {
        string Line(int index)
        {
            Vector3D anchor = Vector3D.Towards(Math.Tau * index / lines) * 1050;
            Vector3D fairlead = anchor.Unit * 40;
            return $"- {{fairlead_m: [{fairlead.X:F2}, {fairlead.Y:F2}, -12], anchor_m: [{anchor.X:F1}, "
                + $"{anchor.Y:F1}], "
                + $"sections: [{{type: "
                + $"chain, length_m: 1080, segments: {segments}}}]}}\n";
        }

        string all = string.Concat(Enumerable.Range(0, lines).Select(Line));
        string text = Regex.Replace(
            InputText("four-lines.yaml"),
            "(?s)\nlines:.*environments:",
            $"\nlines:\n{all}environments:"
        );
        Run("run", Write("case.yaml", text.Changed("diameter_m: 0.13", "diameter_m: 0.02")), "--dry-run")
            .Refused("too many segments");
    }

    [Theory]
    [InlineData("slack800.yaml")]
    [InlineData("semitaut800.yaml")]
    public void CheckSaysWhyALineIsSlowAndItsAdviceHelps(string name)
    {
        Outcome slow = Run("check", Input(name), "--json");
        string advice = (string)slow.Json["slow_line"]!;
        Assert.Matches(@"Segment \d+ from the anchor sets the step", advice);

        int fewer = int.Parse(Regex.Match(advice, @"segments: (\d+) in section 1").Groups[1].Value);
        Case system = CaseReader.Read(Input(name), _ => { }).Case;
        MooringLine Coarser(MooringLine line) =>
            line with
            {
                Sections = [line.Sections[0] with { Segments = fewer }, .. line.Sections.Skip(1)],
            };
        var changed = new Discretisation(system with { Lines = [.. system.Lines.Select(Coarser)] });
        Assert.True(changed.Steppings[0].Step > 1.3 * slow.Number("lines.0.step_s"), $"{changed.Steppings[0]}");
    }

    [Fact]
    public void CheckSaysNothingOfTheSpeedOfAPlainChain() =>
        Assert.Null(Run("check", Input("four-lines.yaml"), "--json").Json["slow_line"]);

    [Fact]
    public void DrawnWindsMustLieOnTheThrustCurve() =>
        Run("risk", Input("risk-rotor.yaml"), "--climate", Input("risk-rotor-climate.yaml"), "--out", In("risk.h5"))
            .Refused("the rotor's curve ends at 50 m/s");

    [Fact]
    public void TheWindsOfAScatterDiagramMustLieOnItToo()
    {
        string plan = InputText("thin-fatigue.yaml")
            .Changed("semi.yaml", Input("risk-rotor.yaml"))
            .Changed("[storm]", "[s]")
            .Changed("wind_speed_m_s: 18", "wind_speed_m_s: 45");
        Run("fatigue", Write("plan.yaml", plan), "--out", In("out.h5")).Refused("the rotor's curve ends");
    }

    [Fact]
    public void ALimitOfOneThreadHoldsInNestedLoops()
    {
        using IDisposable limit = Threads.LimitTo(1);
        int running = 0;
        int AtOnce(int item)
        {
            int count = Interlocked.Increment(ref running);
            Thread.Sleep(1);
            Interlocked.Decrement(ref running);
            return count;
        }

        Assert.Equal(1, Enumerable.Range(0, 8).InParallel().Max(_ => Enumerable.Range(0, 8).InParallel().Max(AtOnce)));
    }
}
