namespace MooringSim.Files;

/// <summary>The case files that ship inside the program.</summary>
internal static class BuiltInCases
{
    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(BuiltInCases).Assembly.GetManifestResourceStream($"{name}.yaml")!);
        return reader.ReadToEnd();
    }

    public static CaseFile Midgard() => CaseReader.Read(YamlFile.Parse("midgard", Text("midgard")), _ => { });
}
