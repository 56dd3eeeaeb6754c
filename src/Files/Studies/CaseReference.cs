using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>A checked file that names a case to sweep, and that case with the file's changes.</summary>
internal sealed class CaseReference
{
    private CaseReference(Node root, Node caseRoot, Action<string> warn)
    {
        Root = root;
        CaseRoot = caseRoot;
        File = CaseReader.Read(caseRoot, warn).WithStorms(caseRoot.File);
        IEnumerable<string>? named = root["environments"]?.Children.Select(name => Storm(name).Name).Distinct();
        Storms = [.. named ?? File.DefaultStorms];
    }

    public Node Root { get; }

    public Node CaseRoot { get; }

    public CaseFile File { get; }

    public Case Case => File.Case;

    public string[] Storms { get; }

    public int Seeds => (int)Root.Number("seeds", File.DefaultSeeds);

    /// <param name="shape">Holds <see cref="StudyShape.ReferenceKeys"/>.</param>
    public static CaseReference Read(string path, Shape shape, Action<string> warn)
    {
        Node root = YamlFile.Read(path);
        if (root["water"] is not null)
        {
            throw new InputException(
                $"{path}: this is a case. Expected a file that names a case and what to do with it; "
                    + "mooringsim init writes examples."
            );
        }

        shape.Check(root);
        return Of(root, warn);
    }

    /// <param name="root">A checked map that names a case.</param>
    public static CaseReference Of(Node root, Action<string> warn)
    {
        Node caseRoot = CaseReader.Parse(root.Required("case"));
        foreach (Node change in root.Items("set"))
        {
            caseRoot = caseRoot.With(change.Key, change);
        }

        return new CaseReference(root, caseRoot, warn);
    }

    /// <summary>From a results file, whose case has the changes in it already.</summary>
    public static CaseReference Stored(Node root, Shape shape, Node caseRoot)
    {
        shape.Check(root);
        return new CaseReference(root, caseRoot, _ => { });
    }

    public Storm Storm(Node name) => name.Blame(() => Case.FindStorm(name.Text));

    public int Line(Node name) => name.Blame(() => Case.FindLine(name.Text));

    /// <summary>The environment whose spectrum and current profile other sea states borrow.</summary>
    public Storm Template()
    {
        Storm storm = Case.FindStorm(Storms[0]);
        bool isOneOfSeveral = Root["environments"] is not null && Storms.Length > 1;
        if (isOneOfSeveral || storm.Sea.Waves is null)
        {
            throw new InputException(
                $"{Root.File}: list one name under environments, with waves. "
                    + "It gives the spectrum and the current's profile."
            );
        }

        return storm;
    }

    /// <summary>A plan, with the file as results keep it. That has its name and its template spelt out.</summary>
    /// <param name="contents">Replace the keys that name other files.</param>
    public PlanFile<T> Planning<T>(T plan, YamlMap contents)
    {
        contents.Add("name", YamlFile.NameOf(Root));
        contents.Add("environments", new[] { Storms[0] });
        foreach (Node child in Root.Children.Where(child => !contents.Has(child.Key)))
        {
            contents.Add(child);
        }

        return new PlanFile<T>(plan, Seeds, contents);
    }
}
