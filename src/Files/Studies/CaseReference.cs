using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>A checked file that names a case to sweep, and that case with the file's changes.</summary>
internal sealed class CaseReference
{
    /// <param name="shape">Holds <see cref="StudyShape.CaseKeys"/>.</param>
    public CaseReference(string path, Shape shape, Action<string> warn)
    {
        Root = YamlFile.Read(path);
        shape.Check(Root["water"] is null ? Root : throw new InputException($"{path}: this is a case. Expected a file that names a case and what to do with it; mooringsim init writes examples."));
        CaseRoot = Root.Items("set").Aggregate(CaseReader.Parse(Root.Required("case")), (node, change) => node.With(change.Key, change));
        File = CaseReader.Read(CaseRoot, warn).WithStorms(CaseRoot.File);
        Storms = Root["environments"] is { } names ? [.. names.Children.Select(name => Storm(name).Name).Distinct()] : [.. File.DefaultStorms];
    }

    public Node Root { get; }

    public Node CaseRoot { get; }

    public CaseFile File { get; }

    public Case Case => File.Case;

    public string[] Storms { get; }

    public int Seeds => (int)Root.Number("seeds", File.DefaultSeeds);

    public Storm Storm(Node name) => name.Blame(() => CaseReader.FindStorm(Case, name.Text));

    public int Line(Node name) => name.Blame(() => CaseReader.FindLine(Case, name.Text));

    /// <summary>The environment whose spectrum and current profile other sea states borrow.</summary>
    public Storm Template() => (Root["environments"] is null || Storms.Length == 1) && CaseReader.FindStorm(Case, Storms[0]) is { Sea.Waves: not null } storm
        ? storm
        : throw new InputException($"{Root.File}: list one name under environments, with waves. It gives the spectrum and the current's profile.");
}
