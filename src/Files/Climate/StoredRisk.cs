using MooringSim.Analysis;
using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>The plan of a risk analysis, as its results keep it.</summary>
internal static class StoredRisk
{
    public const string Kind = "risk";

    public static string Write(RiskPlan plan) =>
        StoredAnalysis.Write(
            Kind,
            new YamlMap
            {
                { "climate", ClimateFile.Write(plan.Climate) },
                { "environment", plan.Template.Name },
                { "line", plan.Line is { } line ? plan.Case.Lines[line].Name : null },
                { "target", plan.Target },
                { "safety_factors", plan.SafetyFactors },
                { "strength_scatter", plan.StrengthScatter },
                { "model_scatter", plan.ModelScatter },
                { "storms", plan.Effort.Storms },
                { "precision", plan.Effort.Precision },
                { "sharded", plan.Effort.IsShard },
            }
        );

    /// <returns>Null if no risk analysis made the results.</returns>
    public static RiskPlan? In(Results results) =>
        StoredAnalysis.In(results) is { Kind: Kind } stored ? Read(stored.Plan, stored.ReadCase()) : null;

    private static RiskPlan Read(Node plan, Case system) =>
        new(system, ClimateFile.Read(plan.Required("climate")), system.FindStorm(plan.Required("environment").Text))
        {
            Line = plan["line"] is { } line ? system.FindLine(line.Text) : null,
            Target = plan.Number("target"),
            SafetyFactors = plan.Required("safety_factors").Values,
            StrengthScatter = plan.Number("strength_scatter"),
            ModelScatter = plan.Number("model_scatter"),
            Effort = new RiskEffort
            {
                Storms = (int?)plan["storms"]?.Value,
                Precision = plan["precision"]?.Value,
                IsShard = plan["sharded"]?.IsTrue == true,
            },
        };

    /// <summary>Which of the choices that steer the draws differs between two risk analyses, if any does.</summary>
    public static string? Mismatch(Results old, Results planned)
    {
        if (
            StoredAnalysis.In(old) is not { Kind: Kind, Plan: Node oldPlan }
            || StoredAnalysis.In(planned) is not { Kind: Kind, Plan: Node newPlan }
        )
        {
            return null;
        }

        static string Text(Node plan, string key) =>
            new YamlMap { { key, plan[key] is { } node ? YamlMap.ValueOf(node) : "" } }.ToString();
        string[] steering = ["climate", "environment", "line", "target"];
        return steering.FirstOrDefault(key => Text(oldPlan, key) != Text(newPlan, key));
    }

    /// <summary>The rounds that the shards of a risk analysis should hold between them, and do not.</summary>
    public static IEnumerable<RiskRound> MissingRounds(Results merged) =>
        In(merged) is { Effort.IsShard: true } plan
            ? RiskRound.Of(plan).Except(RiskRound.Finished(merged.Environments))
            : [];
}
