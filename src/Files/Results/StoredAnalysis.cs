using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>A plan from a file.</summary>
/// <param name="Seeds">How many the file asks for.</param>
/// <param name="Stored">The plan as its results will keep it. It names no other file.</param>
internal sealed record PlanFile<T>(T Plan, int Seeds, YamlMap Stored);

/// <summary>
/// The plan that a results file was swept for, so that a report can answer it without the plan's files.
/// </summary>
/// <param name="Kind">The name of the command that answers it.</param>
internal sealed record StoredAnalysis(string Kind, Node Plan, Results Results)
{
    private const string KindKey = "mooringsim_analysis";
    private const string PlanKey = "plan";

    public static string Write(string kind, YamlMap plan) =>
        new YamlMap { { KindKey, kind }, { PlanKey, plan } }.ToString();

    /// <returns>Null if no analysis made the results.</returns>
    public static StoredAnalysis? In(Results results)
    {
        // A user may have given a file an attribute of the same name, which is none of ours.
        if (!results.AnalysisText.StartsWith(KindKey + ":", StringComparison.Ordinal))
        {
            return null;
        }

        Node root = YamlFile.Parse("the stored analysis", results.AnalysisText);
        return new StoredAnalysis(root.Required(KindKey).Text, root.Required(PlanKey), results);
    }

    public Case ReadCase() => CaseReader.Read(StoredCase.Parse(Results.CaseText), _ => { }).Case;

    public CaseReference ReadReference(Shape keys) =>
        CaseReference.Stored(Plan, keys, StoredCase.Parse(Results.CaseText));
}
