using System.Runtime.InteropServices;
using System.Security.Cryptography;
using MooringSim.Files;
using MooringSim.Simulation;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>
/// Resuming and merging rely on a version giving each seed the same bits. If a change is meant to move them, raise the
/// version, and copy the digests that these tests then report into Data/digests.txt.
/// </summary>
public sealed class DigestTests : Sandbox
{
    public static TheoryData<string> ShippedCases =>
        [
            .. Directory
                .GetFiles(Example(""), "*.yaml")
                .Where(path => YamlFile.Read(path)["floater"] is not null)
                .Select(path => Path.GetFileName(path))
                .Order(),
        ];

    [SkippableTheory]
    [MemberData(nameof(ShippedCases))]
    public void SeedsKeepTheirBitsWithinAVersion(string name)
    {
        NeedTime();
        Need(
            OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64,
            "Linux on x64, whose mathematical library made the digests"
        );
        Results results = Swept(Source(name), "--seeds", "15-18", "--duration", "120", "--device", "cpu");
        string line = $"{Results.ThisVersion} {name} {Digest(results)}";
        Assert.True(File.ReadLines(Data("digests.txt")).Contains(line), $"Not among the digests: {line}");
    }

    /// <summary>One case needs the public data.</summary>
    private string Source(string name)
    {
        string text = File.ReadAllText(Example(name));
        return text.Contains(": IEA-15")
            ? Write(name, text.Replace(": IEA-15", $": {Public("volturnus/IEA-15")}"))
            : Example(name);
    }

    private static string Digest(Results results)
    {
        // NaN has many bit patterns.
        float[] values =
        [
            .. results
                .Environments.SelectMany(environment => environment.Seeds.Seeds)
                .SelectMany(seed => seed.Values)
                .Select(value => float.IsNaN(value) ? float.MinValue : value),
        ];
        return Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(values.AsSpan())))[..16];
    }
}
