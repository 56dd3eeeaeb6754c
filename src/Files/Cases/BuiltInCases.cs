namespace MooringSim.Files;

/// <summary>The case and data files that ship inside the program.</summary>
internal static class BuiltInCases
{
    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(BuiltInCases).Assembly.GetManifestResourceStream($"{name}.yaml")!);
        return reader.ReadToEnd();
    }

    public static Node Parse(string name) => YamlFile.Parse(name, Text(name));

    /// <summary>Whether a name stands for the built-in case. A file of that name comes first.</summary>
    public static bool IsMidgard(string name) => name.Equals("midgard", StringComparison.OrdinalIgnoreCase) && !File.Exists(name);

    public static CaseFile Midgard() => CaseReader.Read(Parse("midgard"), _ => { });
}
