using MooringSim.Hydro;
using MooringSim.Lanes;
using MooringSim.Lines;

namespace MooringSim.Simulation;

/// <summary>A line's highest tension in one event, in N, on the usual mesh and on a finer one.</summary>
internal readonly record struct MeshChange(double Usual, double Fine)
{
    /// <summary>The error, against a converged mesh, beyond which the user is warned.</summary>
    public const double LargestSound = 0.03;

    /// <summary>
    /// The finer mesh has an error of its own, so the change shows only about this share of the whole.
    /// </summary>
    private const double ShareSeen = 0.8;

    /// <summary>How far the usual mesh is above the finer one.</summary>
    public double Share => Usual / Fine - 1;

    public bool IsSound => Math.Abs(Share) <= ShareSeen * LargestSound;
}

/// <summary>
/// Repeats the event that gave a maximum on a finer mesh and step, with the fairlead on the same path.
/// </summary>
internal static class MeshCheck
{
    public const int Refinement = 3;

    /// <summary>
    /// A snap converges so slowly that the finer mesh may show under half of the error. So a larger change that still
    /// passes is judged again, on a mesh twice as fine.
    /// </summary>
    private const double SettledChange = 0.008;

    /// <summary>What the finer run of a given motion may cost: about a second.</summary>
    private const double MostNodeSteps = 3e8;

    /// <summary>
    /// Under an imposed motion: all of it if that is cheap, and otherwise the part around the maximum.
    /// </summary>
    /// <param name="member">Which of the driven lines the history is of.</param>
    /// <returns>Null if the line cannot be meshed finer.</returns>
    public static MeshChange? Along(DrivenLines usual, int member, FairleadTrack track, TensionHistory history)
    {
        if (Finer(usual, Refinement, track, history.Start) is not { } fine)
        {
            return null;
        }

        // Joined lines are all run again for each of them.
        int nodes = fine.Meshes.Sum(mesh => mesh.Nodes.Count) * fine.Meshes.Count * fine.Meshes.Count;
        double affordable = MostNodeSteps * fine.Stepping(track, history.Start).Step / nodes;

        // 8 √(h/g) is 40 s in 250 m of water, and scales with a model.
        double length = Math.Max(affordable, 8 * Math.Sqrt(usual.System.Water.Depth / usual.System.Water.Gravity));
        double start = history.TimeOfHighest - 0.9 * length;
        Window window =
            start <= history.Start
                ? new Window(history.Start, RiseTime: 0, history.Start, Math.Min(history.End, history.Start + length))
                : new Window(start, RiseTime: length / 4, start + length / 2, Math.Min(history.End, start + length));
        MeshChange change = Compare(usual, fine, member, track, window);
        if (!change.IsSound || Math.Abs(change.Share) <= SettledChange)
        {
            return change;
        }

        return Finer(usual, 2 * Refinement, track, history.Start) is { } finest
            ? Compare(usual, finest, member, track, window)
            : change;
    }

    private static MeshChange Compare(
        DrivenLines usual,
        DrivenLines fine,
        int member,
        FairleadTrack track,
        Window window
    )
    {
        // Easing the motion in spares the resting line a blow.
        Vector3D Eased(Vector3D fairlead, double time)
        {
            if (time >= window.Start + window.RiseTime)
            {
                return track(fairlead, time);
            }

            Vector3D first = track(fairlead, window.Start);
            double risen = Moment.Smoothed((time - window.Start) / window.RiseTime);
            return first + (track(fairlead, time) - first) * risen;
        }

        double Highest(DrivenLines lines) =>
            lines.Follow(Eased, window.Start, window.End)[member].HighestFrom(window.CountedFrom);
        return new MeshChange(Highest(usual), Highest(fine));
    }

    private static DrivenLines? Finer(DrivenLines usual, int parts, FairleadTrack track, double time)
    {
        LineMesh[] meshes = [.. usual.Meshes.Select(mesh => mesh.Split(parts)).OfType<LineMesh>()];
        if (meshes.Length < usual.Meshes.Count)
        {
            return null;
        }

        DrivenLines WithStep(double? step) =>
            usual with
            {
                Meshes = meshes,
                System = usual.System with { Settings = usual.System.Settings with { LineStep = step } },
            };
        return WithStep(Math.Min(WithStep(null).Stepping(track, time).Step, usual.Stepping(track, time).Step / 2));
    }

    /// <summary>Times in s.</summary>
    private readonly record struct Window(double Start, double RiseTime, double CountedFrom, double End);
}
