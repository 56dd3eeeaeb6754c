using System.Text.Json.Nodes;
using MooringSim.Report;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>The files that version 0.3.0 wrote, and what it printed of them. They are never changed.</summary>
public sealed class ReleasedFormatTests : Sandbox
{
    [Fact]
    public void ASweepOpensWhole()
    {
        EnvironmentResults storm = ResultsReader.Read(Data("formats/sweep-0.3.0.h5")).Environments.Single();

        Assert.Equal(6, storm.Seeds.Seeds.Count);
        Near(2263.09985, storm.Maxima(0).Average(), 1e-7);
        Assert.Equal(storm.Maxima(0)[0], storm.Series.Single().TensionPeak.Column(0).Max());
        Assert.True(storm.Seeds.Mean(Statistic.SectionFatigueDamage, 0) > 0);
        Assert.True(storm.Seeds.Mean(Statistic.CoarseTensionMaximum, 0) > 0);
        Run("report", Data("formats/sweep-0.3.0.h5"), "--out", In("report.html")).Succeeded();
        Near(1300, Run("check", Data("formats/case-0.3.0.yaml"), "--json").Number("lines.0.fairlead_tension_kN"), 1e-4);
    }

    [Fact]
    public void ADesignCheckGivesEveryFieldThatItGave()
    {
        Results results = ResultsReader.Read(Data("formats/design-0.3.0.h5"));
        StoredAnalysis stored = StoredAnalysis.In(results)!;
        DesignPlan plan = DesignCodes.ReadPlan(stored.Plan, stored.ReadCase());

        Section section = DesignReport.Of(DesignAnalysis.Of(plan).AnswerFrom(results, Fixtures.Simulator()));

        AssertHolds(Printed("design"), section.Json);
    }

    [Fact]
    public void ARiskAnalysisGivesEveryFieldThatItGave()
    {
        Results results = ResultsReader.Read(Data("formats/risk-0.3.0.h5"));
        RiskPlan plan = StoredRisk.In(results)!;

        Section section = RiskReport.Of(new RiskAnswer(plan, results.Environments));

        AssertHolds(Printed("risk"), section.Json);
    }

    private static JsonNode Printed(string command) =>
        JsonNode.Parse(File.ReadAllText(Data($"formats/{command}-0.3.0.json")))!;

    /// <summary>Fields may have been added, and sentences reworded.</summary>
    private static void AssertHolds(JsonNode? released, JsonNode? today)
    {
        switch (released)
        {
            case JsonObject fields:
                foreach ((string key, JsonNode? value) in fields)
                {
                    Assert.True(today!.AsObject().ContainsKey(key), $"{fields.GetPath()} has lost {key}.");
                    AssertHolds(key == "warnings" ? null : value, today[key]);
                }

                break;
            case JsonArray items:
                Assert.All(items.Index(), item => AssertHolds(item.Item, today![item.Index]));
                break;
            case JsonValue value when value.TryGetValue(out double number):
                Near(number, (double)JsonNode.Parse(today!.ToJsonString())!, 1e-9);
                break;
        }
    }
}
