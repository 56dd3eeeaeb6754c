using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>Damaged versions of a case. Lines are given by their index.</summary>
internal static class Damage
{
    public static Case Removing(this Case system, int line) =>
        system.Changing(line, one => one with { IsRemoved = true });

    /// <param name="time">s from the end of the transient.</param>
    public static Case Breaking(this Case system, int line, double time) =>
        system.Changing(line, one => one with { BreakTime = time });

    /// <param name="factor">The line parts at this share of its breaking load.</param>
    public static Case WithStrength(this Case system, int line, double factor)
    {
        if (system.Lines[line].Sections.FirstOrDefault(section => section.Type.BreakingLoad is null) is { } unknown)
        {
            throw new InputException(
                $"line {system.Lines[line].Name} cannot break at its strength, "
                    + $"because {unknown.Type.Name} has no breaking_load_kN."
            );
        }

        return system.Changing(line, one => one with { StrengthFactor = factor });
    }

    /// <param name="factor">Every line parts at this share of its breaking load.</param>
    public static Case WithStrength(this Case system, double factor)
    {
        for (int line = 0; line < system.Lines.Count; line++)
        {
            system = system.WithStrength(line, factor);
        }

        return system;
    }

    /// <summary>Refuses damage that would silently do nothing.</summary>
    public static void Check(Case system)
    {
        if (system.Lines.FirstOrDefault(line => line.BreakTime >= system.Settings.Duration) is { } late)
        {
            throw new InputException(
                $"line {late.Name} is to break at {late.BreakTime} s, but the storm lasts {system.Settings.Duration} s."
            );
        }
    }

    private static Case Changing(this Case system, int line, Func<MooringLine, MooringLine> change) =>
        system with
        {
            Lines = [.. system.Lines.Select((one, index) => index == line ? change(one) : one)],
        };
}
