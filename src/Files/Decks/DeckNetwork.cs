using MooringSim.Lines;
using MooringSim.Simulation;

namespace MooringSim.Files;

/// <summary>What MoorDyn calls a line: one section between two points.</summary>
internal sealed record DeckPiece(DeckRow Row, DeckPoint First, DeckPoint Second, LineSection Section)
{
    public DeckPoint OtherEnd(DeckPoint point) => ReferenceEquals(First, point) ? Second : First;
}

/// <summary>
/// Joins a deck's pieces into our lines. A free point between two pieces lies within a line, and one where more meet
/// is a junction. Lines are numbered in the order of their fairleads, and those below junctions follow.
/// </summary>
internal sealed class DeckNetwork(
    IEnumerable<DeckPoint> points,
    IReadOnlyList<DeckPiece> pieces,
    Water water,
    SeaFloor? floor,
    Action<string> warn
)
{
    private readonly ILookup<DeckPoint, DeckPiece> touching = pieces
        .SelectMany(piece => new[] { piece.First, piece.Second }, (piece, point) => (piece, point))
        .ToLookup(end => end.point, end => end.piece);
    private readonly HashSet<DeckPiece> used = [];
    private readonly Dictionary<DeckPoint, Junction> junctions = [];
    private readonly Queue<DeckPoint> tops = new(points.Where(point => point.Role == PointRole.Fairlead));

    public MooringLine[] Lines(string path)
    {
        var lines = new MooringDraft(water);
        List<string> topNumbers = [];
        while (tops.TryDequeue(out DeckPoint? point))
        {
            foreach (DeckPiece top in touching[point].Where(piece => !used.Contains(piece)))
            {
                if (lines.Lines.Count == CaseShape.MostLines)
                {
                    throw top.Row.Error($"more than {CaseShape.MostLines} lines.");
                }

                topNumbers.Add(top.Row.Words[0]);
                MooringLine line = Follow(top, point, $"{lines.Lines.Count + 1}");
                lines.Add(SeabedReader.Grounded(line, floor, water, note => warn(top.Row.Note(note))), top.Row.Error);
            }
        }

        if (pieces.FirstOrDefault(piece => !used.Contains(piece)) is { } stray)
        {
            throw stray.Row.Error(
                "this line does not lead to a fairlead (a Coupled or Vessel point); such lines are not modelled."
            );
        }

        bool isOneToOne = lines.Lines.All(line => line.Sections.Count == 1);
        if (isOneToOne && !topNumbers.SequenceEqual(lines.Lines.Select(line => line.Name)))
        {
            warn(
                $"{path}: lines are numbered from 1 in the order of their fairleads, "
                    + $"so they are the deck's lines {string.Join(", ", topNumbers.Take(30))}."
            );
        }

        if (points.FirstOrDefault(point => point.Role == PointRole.Joint && !touching.Contains(point)) is { } loose)
        {
            warn(loose.Row.Note("no line holds this free point, so it is left out."));
        }

        return lines.Settled();
    }

    /// <summary>
    /// Walks down from a fairlead or junction to an anchor or junction, using up the pieces on the way.
    /// </summary>
    private MooringLine Follow(DeckPiece top, DeckPoint start, string name)
    {
        if (start is { Role: PointRole.Fairlead, Attachment: not { Mass: 0, Volume: 0, DragArea: 0 } })
        {
            warn(start.Row.Note("mass, volume and drag at a fairlead belong to the floater, and are not read."));
        }

        used.Add(top);
        List<LineSection> sections = [top.Section];
        DeckPoint end = top.OtherEnd(start);
        while (end.Role == PointRole.Joint && touching[end].Count() <= 2)
        {
            DeckPiece next = touching[end].FirstOrDefault(used.Add)
                ?? throw end.Row.Error(
                    "nothing holds this free point: only one line ends there, and hanging ends are not modelled."
                );
            if (sections.Count == CaseShape.MostSections)
            {
                throw top.Row.Error($"more than {CaseShape.MostSections} lines are joined end to end.");
            }

            sections.Insert(0, next.Section with { Attachment = end.Attachment });
            end = next.OtherEnd(end);
        }

        if (end.Role == PointRole.Fairlead)
        {
            throw top.Row.Error("this line joins two fairleads; shared lines are not modelled.");
        }

        if (ReferenceEquals(end, start))
        {
            throw top.Row.Error("this line leads back to the point that it starts from.");
        }

        return new MooringLine(name, end.Place, start.Place, sections)
        {
            Lower = JunctionAt(end),
            Upper = JunctionAt(start),
        };
    }

    private Junction? JunctionAt(DeckPoint point)
    {
        if (
            point.Role == PointRole.Joint
            && junctions.TryAdd(point, new Junction(point.Row.Words[0], point.Attachment))
        )
        {
            tops.Enqueue(point);
        }

        return junctions.GetValueOrDefault(point);
    }
}
