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
                { "stream", plan.Stream },
                { "whole_storms", plan.WantsWholeStorms },
                { "blocks", plan.Blocks is { } blocks ? Write(blocks) : null },
            }
        );

    /// <returns>Null if no risk analysis made the results.</returns>
    public static RiskPlan? In(Results results) =>
        StoredAnalysis.In(results) is { Kind: Kind } stored ? Read(stored.Plan, stored.ReadCase()) : null;

    private static YamlMap Write(BlockPlan blocks) =>
        new()
        {
            { "count", blocks.Count },
            { "length_s", blocks.Length },
            { "lead_s", blocks.Lead },
        };

    private static RiskPlan Read(Node plan, Case system) =>
        new(system, ClimateFile.Read(plan.Required("climate")), system.FindStorm(plan.Required("environment").Text))
        {
            Line = plan["line"] is { } line ? system.FindLine(line.Text) : null,
            Target = plan.Number("target"),
            SafetyFactors = plan.Required("safety_factors").Values,
            StrengthScatter = plan.Number("strength_scatter"),
            ModelScatter = plan.Number("model_scatter"),
            Stream = (int?)plan["stream"]?.Value ?? 0,
            WantsWholeStorms = plan["whole_storms"]?.IsTrue == true,
            Blocks = plan["blocks"] is { } blocks
                ? new BlockPlan((int)blocks.Number("count"), blocks.Number("length_s"), blocks.Number("lead_s"))
                : null,
            Effort = new RiskEffort
            {
                Storms = (int?)plan["storms"]?.Value,
                Precision = plan["precision"]?.Value,
                IsShard = plan["sharded"]?.IsTrue == true,
            },
        };

    /// <summary>
    /// Which of the choices that steer the draws differs between two risk analyses of one version, if any does.
    /// </summary>
    public static string? Mismatch(Results old, Results planned)
    {
        if (
            old.ProgramVersion != planned.ProgramVersion
            || StoredAnalysis.In(old) is not { Kind: Kind, Plan: Node oldPlan }
            || StoredAnalysis.In(planned) is not { Kind: Kind, Plan: Node newPlan }
        )
        {
            return null;
        }

        static string Text(Node plan, string key) =>
            new YamlMap { { key, plan[key] is { } node ? YamlMap.ValueOf(node) : "" } }.ToString();
        bool Differs(string key) => Text(oldPlan, key) != Text(newPlan, key);
        string[] steering = ["climate", "environment", "line", "target", "stream"];
        return steering.FirstOrDefault(Differs) ?? (Differs("whole_storms") ? "method of sampling" : null);
    }

    /// <summary>The rounds that the shards of a risk analysis should hold between them, and do not.</summary>
    public static IEnumerable<RiskRound> MissingRounds(Results merged) =>
        In(merged) is { Effort.IsShard: true } plan
            ? RiskRound
                .Of(plan, RiskRound.MethodOf(plan, merged.Environments))
                .Except(RiskRound.Finished(merged.Environments))
            : [];
}
