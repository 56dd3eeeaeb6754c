using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Hydro;

/// <summary>A hull given by another panel code's coefficients, in SI units.</summary>
/// <param name="table">A − iB/ω, row by row.</param>
internal sealed class PanelHull(FrequencyTable table) : IHull, IDrift
{
    /// <summary>Of the waves' variance, how much may lie outside the frequencies of the data.</summary>
    private const double LargestShareUncovered = 0.01;
    private readonly Radiation radiation = new(table);

    /// <summary>How the case named the files, so that it can be written again.</summary>
    public required object Source { get; init; }

    public required double Volume { get; init; }

    public required Vector3D CentreOfBuoyancy { get; init; }

    public required Matrix<double> HydrostaticStiffness { get; init; }

    public HeadingTable? FirstOrder { get; init; }

    public HeadingTable? MeanDrift { get; init; }

    /// <summary>
    /// At each frequency, a row of the difference-frequency matrix: six loads for every other frequency.
    /// </summary>
    public HeadingTable? DriftRows { get; init; }

    /// <summary>Whether drift from directions that the data lack is that of a round hull.</summary>
    public bool TurnsDrift { get; init; }

    public RadiationFit? Memory => radiation.Fit;

    public Matrix<double> AddedMass(double frequency) => radiation.AddedMass(frequency);

    public Matrix<double> Damping(double frequency) => radiation.Damping(frequency);

    public Complex[] Excitation(double frequency, double direction) =>
        FirstOrder is null || frequency > FirstOrder.Frequencies[^1]
            ? new Complex[6]
            : FirstOrder.At(frequency, direction);

    public IDrift DriftOf(Func<LinearMotion> motion) => this;

    public DriftMatrix? SlowDrift(double direction)
    {
        if (DriftRows is null)
        {
            return null;
        }

        Complex[][] rows = [.. DriftRows.Frequencies.Select(frequency => Row(DriftRows, frequency, direction))];
        Matrix<Complex> Loads(int freedom) =>
            Matrix<Complex>.Build.Dense(rows.Length, rows.Length, (row, column) =>
                rows[row][Freedoms.Count * column + freedom]
            );
        return new DriftMatrix(DriftRows.Frequencies, [.. Enumerable.Range(0, Freedoms.Count).Select(Loads)]);
    }

    /// <summary>Short waves are wholly reflected, so the last value holds; long ones pass undisturbed.</summary>
    public double[] Drift(double frequency, double direction)
    {
        if (MeanDrift is null)
        {
            return new double[3];
        }

        Complex[] loads = Row(MeanDrift, frequency, direction);
        double fading = Math.Pow(Math.Min(1, frequency / MeanDrift.Frequencies[0]), 2);
        return [fading * loads[0].Real, fading * loads[1].Real, fading * loads[5].Real];
    }

    public string? DescribeMissingData(WaveSpectrum waves, IReadOnlyList<double> directions)
    {
        string? Gap(HeadingTable table, string what, string advice) =>
            directions
                .Where(direction => !table.Covers(direction))
                .Select(direction =>
                    $"the {what} file has no data for waves towards {double.RadiansToDegrees(direction):G4}°; "
                    + $"its headings are {string.Join(", ", table.Degrees.Take(40))}. {advice}"
                )
                .FirstOrDefault();
        if (FirstOrder is null)
        {
            return "waves need the hull's excitation file (.3).";
        }

        double lowest = FirstOrder.Frequencies[0];
        double highest = FirstOrder.Frequencies[^1];
        double[] variance = waves.MeanPerAmplitudeSquared(
            (frequency, _) => [frequency < lowest || frequency > highest ? 1 : 0, 1]
        );

        if (variance[0] > LargestShareUncovered * variance[1])
        {
            return $"{100 * variance[0] / variance[1]:F0} % of the waves' variance lies outside the excitation "
                + $"file's periods, {Math.Tau / highest:G3} to {Math.Tau / lowest:G3} s.";
        }

        return Gap(FirstOrder, "excitation", "Add headings, or state the hull's symmetry.")
            ?? (
                MeanDrift is null || TurnsDrift
                    ? null
                    : Gap(
                        MeanDrift,
                        "drift",
                        "Add headings, or set drift_headings: turn to use the nearest as if the hull were round."
                    )
            );
    }

    private Complex[] Row(HeadingTable loads, double frequency, double direction) =>
        loads.Covers(direction) || !TurnsDrift ? loads.At(frequency, direction) : loads.Turned(frequency, direction);
}
