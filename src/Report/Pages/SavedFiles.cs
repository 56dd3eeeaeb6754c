using MooringSim.Files;

namespace MooringSim.Report;

/// <summary>Saves each chart as SVG and each table as CSV and JSON.</summary>
internal static class SavedFiles
{
    public static void RequireFree(string folder)
    {
        if (File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
        {
            throw new InputException($"{folder}: already exists, and is never overwritten. Name a new or empty folder.");
        }

        OutputFile.RequireWritable(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)) + ".partial");
    }

    public static void Write(string folder, IReadOnlyList<Section> sections)
    {
        RequireFree(folder);
        Directory.CreateDirectory(folder);
        foreach ((int index, Section section) in sections.Index())
        {
            // Keys are ours, never a user's text, so they are safe in a file name.
            string Name(string key, string extension) => Path.Combine(folder, $"{(sections.Count > 1 ? $"{index + 1}-" : "")}{key}.{extension}");
            section.Charts.ForEach(entry => OutputFile.WriteText(Name(entry.Key, "svg"), entry.Chart.Value.ToSvg()));
            foreach ((string key, Table table) in section.Tables)
            {
                OutputFile.Write(Name(key, "csv"), stream => stream.Write(table.ToCsv()));
                OutputFile.WriteText(Name(key, "json"), Table.Text(table.ToJson()) + "\n");
            }
        }
    }
}
