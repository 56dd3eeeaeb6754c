using System.Runtime.CompilerServices;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>How a storm is cut into windows of equal length, the last of which ends with it.</summary>
/// <param name="steps">Of a window.</param>
/// <param name="lacking">The steps that the first window lacks.</param>
/// <param name="firstSettled">The first step after which the weather has its full strength.</param>
internal readonly struct PeakWindows(int steps, int lacking, int firstSettled)
{
    public readonly int Steps = steps;
    public readonly int FirstSettled = firstSettled;

    [MethodImpl(Compile.Inline)]
    public int Number(int step) => (step - 1 + lacking) / Steps;

    /// <summary>Counts from 0.</summary>
    [MethodImpl(Compile.Inline)]
    public int PlaceIn(int step) => (step - 1 + lacking) % Steps;
}

/// <summary>
/// Table entries of a line whose peaks are refined. The finer mesh's offsets follow, three to a node.
/// </summary>
internal static class PeakEntry
{
    public const int StoreRow = 0;
    public const int FineEntry = StoreRow + 1;

    /// <summary>The finer line's rows, which its own copy of the sea's series follows.</summary>
    public const int FineRow = FineEntry + 1;
    public const int FineRowCount = FineRow + 1;
    public const int SeriesRows = FineRowCount + 1;

    /// <summary>Into how many each segment is cut.</summary>
    public const int Parts = SeriesRows + 1;

    /// <summary>The finer line's steps in each of the <see cref="RefinePeak.SettlingStages"/>.</summary>
    public const int SettlingSteps = Parts + 1;

    /// <summary>The share of its speed that a node keeps in each of them.</summary>
    public const int SpeedKept = SettlingSteps + 1;

    /// <summary>From each node's place at rest to the matching point on the coarse mesh at rest, m.</summary>
    public const int Offsets = SpeedKept + 1;
}

/// <summary>Per-seed rows of one node of a snapshot.</summary>
internal static class SnapshotRow
{
    public const int Displacement = 0;
    public const int Travel = Displacement + 3;

    /// <summary>What the travel gained in the floater's next step.</summary>
    public const int TravelGain = Travel + 3;

    /// <summary>Of the segment above.</summary>
    public const int MeanStrain = TravelGain + 3;
    public const int Size = MeanStrain + 1;
}

/// <summary>Per-seed rows that hold the highest loads of one or more windows.</summary>
internal static class PeakRow
{
    /// <inheritdoc cref="LineRecord.PeakSample"/>
    public const int Sample = 0;
    public const int SlackRecency = Sample + 1;
    public const int Uplift = SlackRecency + 1;

    /// <summary>The anchor's tension, then that at the top of each section.</summary>
    public const int Stations = Uplift + 1;
}

/// <summary>
/// Per-seed rows of a candidate: a window that is kept to be refined. Its <see cref="PeakRow"/>s follow.
/// </summary>
internal static class CandidateRow
{
    /// <summary>The step after which its snapshot was taken.</summary>
    public const int Start = 0;

    /// <summary>0 while it waits; <see cref="Tried"/> or <see cref="Refined"/> afterwards.</summary>
    public const int State = Start + 1;
    public const int Peaks = State + 1;

    public const float Tried = 1;
    public const float Refined = 2;
}

/// <summary>
/// Where the parts of one line's store lie, in rows from its first. A recording is a snapshot of the line, followed by
/// the
/// fairlead's path through a window. The store has two recordings that take turns. A candidate has the recording of the
/// window before
/// its own, which gives the finer line the motion that leads to the peak, and then its own path.
/// </summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct PeakStore(int sections, int segments, int windowSteps)
{
    public const int Candidates = 16;

    /// <summary>
    /// The fairlead's target and velocity. A refined step leaves its tension and peak in the first two.
    /// </summary>
    public const int PathSize = 6;

    /// <summary>The first row of the candidate that is being refined, or 0.</summary>
    public const int Active = 0;

    /// <summary>Non-zero if the finer line has been in distress.</summary>
    public const int HasFailed = Active + 1;

    /// <summary>The <see cref="PeakRow"/>s of the coupled run, over all its windows so far.</summary>
    public const int Coarse = HasFailed + 1;

    public readonly int Sections = sections;
    public readonly int PeakSize = PeakRow.Stations + sections + 1;
    public readonly int SnapshotSize = (segments + 1) * SnapshotRow.Size + 1;
    public readonly int WindowSize = windowSteps * PathSize;

    /// <summary>The fairlead's tension among the <see cref="PeakRow"/>s.</summary>
    public int Top => PeakSize - 1;

    /// <summary>The <see cref="PeakRow"/>s of the coupled run, over the windows that have been refined.</summary>
    public int CoarseOfRefined => Coarse + PeakSize;

    /// <summary>Those of the finer line, over the same windows.</summary>
    public int Refined => CoarseOfRefined + PeakSize;

    /// <summary>
    /// For each load below the fairlead, the first row of the candidate that has its highest value, or 0.
    /// </summary>
    public int Holders => Refined + PeakSize;

    /// <summary>The <see cref="PeakRow"/>s of the window at hand.</summary>
    public int Latest => Holders + PeakSize;

    /// <summary>The last row of a snapshot, after its nodes, as <see cref="FairleadRow.HeldAtAnchor"/>.</summary>
    public int HeldAtAnchor => SnapshotSize - 1;

    /// <summary>Where a candidate's snapshot lies in it.</summary>
    public int CandidateSnapshot => CandidateRow.Peaks + PeakSize;

    public int CandidatePath => CandidateSnapshot + SnapshotSize;

    public int Size => Candidate(Candidates);

    [MethodImpl(Compile.Inline)]
    public static PeakStore Of<TTable>(TTable head, PeakWindows windows)
        where TTable : struct, ITable<TTable> =>
        new((int)head[LineEntry.SectionCount], (int)head[LineEntry.SegmentCount], windows.Steps);

    [MethodImpl(Compile.Inline)]
    public int Recording(int window) => Latest + PeakSize + (window & 1) * (SnapshotSize + WindowSize);

    [MethodImpl(Compile.Inline)]
    public int Candidate(int index) =>
        Recording(1) + SnapshotSize + WindowSize + index * (CandidatePath + 2 * WindowSize);

    /// <summary>Raises one set of <see cref="PeakRow"/>s to another.</summary>
    [MethodImpl(Compile.Inline)]
    public void Merge<T, TRows>(OneLane<T, TRows> from, OneLane<T, TRows> into)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
    {
        if (from[Top] > into[Top])
        {
            from.CopyTo(into, PeakRow.Uplift);
        }

        for (int row = PeakRow.Uplift; row < PeakSize; row++)
        {
            into[row] = Math.Max(into[row], from[row]);
        }
    }
}
