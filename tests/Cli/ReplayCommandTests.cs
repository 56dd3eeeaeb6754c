using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class ReplayCommandTests : Sandbox
{
    [Theory]
    [InlineData("dynamic")]
    [InlineData("quasi-static")]
    public void TheSeriesHaveTheStoredStatisticsAndTheTensionFallsByTheWeightAlongTheLine(string lines)
    {
        Run("run", SmallCase(), "--seeds", "3", "--env", "storm", "--lines", lines, "--out", In("out.h5")).Succeeded();
        Run("replay", In("out.h5"), "--seed", "2", "--csv", In("series.csv"), "--along", "2").Succeeded();
        Assert.Empty(Directory.GetFiles(In(""), "*.html"));

        EnvironmentResults storm = ResultsReader.Read(In("out.h5")).Environments[0];
        string[][] rows = [.. File.ReadLines(In("series.csv")).Select(row => row.Split(','))];
        double[] Column(string name) =>
            [.. rows.Skip(1).Select(row => Numbers.Plain(row[Array.IndexOf(rows[0], name)])!.Value)];
        double Stored(Statistic statistic, int column) => storm.Seeds.Column(statistic, column)[1];
        Near(Stored(Statistic.MotionMaximum, 0), Column("surge_m").Max(), 1e-5);
        Near(Stored(Statistic.TensionMaximum, 1), Column("tension_2_kN").Max(), 0.005);

        // In a catenary, the tension grows from the seabed up by the weight of a line as long as the rise.
        // The case has friction, so only the quasi-static line keeps that tension along the seabed.
        Case mooring = storm.Mooring;
        double weight = mooring.LineTypes.Single().SubmergedWeight(mooring.Water) / 1000;
        double[] means =
        [
            .. rows[0]
                .Where(name => name.Contains("_at_", StringComparison.Ordinal))
                .Select(name => Column(name).Average()),
        ];
        double rise = mooring.Water.Depth + mooring.Lines[1].Fairlead.Z;
        double atTouchdown = Column("tension_2_kN").Average() - weight * rise;
        Assert.Contains(means, mean => Math.Abs(mean / atTouchdown - 1) < 0.03);
        Assert.True(lines == "dynamic" || Math.Abs(means[0] / atTouchdown - 1) < 0.03);
        Assert.InRange(means[^1] / Column("tension_2_kN").Average(), 0.93, 1);
    }

    [Fact]
    public void LengthsSolvedFromPretensionsAreStoredToTheLastBit()
    {
        Case ship = BuiltInCases.Read("turret-ship").Case;
        Case stored = StoredCase.Mooring(CaseKeys.Write(ship));
        Assert.Equal(ship.Lines.Select(line => line.Length), stored.Lines.Select(line => line.Length));
    }

    [Fact]
    public void BadChoicesAreNamedAndNothingIsOverwritten()
    {
        Run("run", SmallCase(duration: 60), "--seeds", "3", "--out", In("out.h5")).Succeeded();
        Run("replay", In("out.h5"), "--seed", "9").Refused("has no seed 9", "between 1 and 3");
        Run("replay", In("out.h5"), "--env", "strom").Refused("unknown environment", "storm");
        Run("replay", In("out.h5"), "--along", "2").Refused("needs --csv");
        Run("replay", In("out.h5"), "--out", Write("mine.html", "kept")).Refused("mine.html");
        Assert.Equal("kept", File.ReadAllText(In("mine.html")));
    }

    [Fact]
    public void AFileOfTheFirstReleaseIsReplayedAndItsOtherMaximumIsPointedOut()
    {
        string said = Run("replay", Data("formats/results-1.h5"), "--out", In("old.html")).Succeeded().Error;
        Assert.Contains("MooringSim 0.1.0 wrote this file", said);
        Assert.Contains("where the file has", said);
        Assert.Contains("where the file has", File.ReadAllText(In("old.html")));
    }

    [Fact]
    public void AHullsFilesAreLookedForBesideTheResults()
    {
        Directory.CreateDirectory(In("hull"));
        Run("run", MadeHull.Write(In("hull")), "--seeds", "1", "--duration", "60", "--out", In("out.h5")).Succeeded();
        Run("replay", In("out.h5"), "--csv", In("series.csv")).Refused("--case-folder");
        Assert.DoesNotContain(
            "warning",
            Run("replay", In("out.h5"), "--csv", In("series.csv"), "--case-folder", In("hull")).Succeeded().Error
        );
    }
}
