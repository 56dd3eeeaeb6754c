using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>Lines as they are read from a case or a deck, each with the means to blame its place in the file.</summary>
internal sealed class MooringDraft(Water water)
{
    private readonly List<MooringLine> lines = [];
    private readonly List<Func<string, InputException>> blames = [];

    public IReadOnlyList<MooringLine> Lines => lines;

    public void Add(MooringLine line, Func<string, InputException> blame)
    {
        if (lines.Any(other => other.Name == line.Name))
        {
            throw blame($"two lines are named {line.Name}.");
        }

        if (LineProblems.OfLayout(line, water) is { } problem)
        {
            throw blame(problem);
        }

        lines.Add(line);
        blames.Add(blame);
    }

    /// <summary>
    /// A line with one section as long as its pretension, in N, needs. One that cannot hang is left for <see
    /// cref="Add"/> to refuse.
    /// </summary>
    public MooringLine Tensioned(MooringLine line, double pretension, int section) =>
        LineProblems.OfLayout(line, water) is null ? line.WithPretension(pretension, section, water) : line;

    /// <summary>With the junctions at rest, once it is known that every line can be simulated.</summary>
    public MooringLine[] Settled()
    {
        foreach ((int index, MooringLine line) in lines.Index())
        {
            if (
                line
                    .Junctions.Select(junction => LineGroups.Problem(lines, junction))
                    .FirstOrDefault(problem => problem is not null) is
                { } loose
            )
            {
                throw blames[index](loose);
            }
        }

        MooringLine[] settled = HangingMooring.Settled(lines, water);
        foreach ((int index, MooringLine line) in settled.Index())
        {
            if (LineProblems.OfLoad(line, water) is { } problem)
            {
                throw blames[index](problem);
            }
        }

        return settled;
    }
}
