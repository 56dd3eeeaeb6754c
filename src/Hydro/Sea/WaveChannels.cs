using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Hydro;

/// <summary>
/// Everything linear in the waves that the floater's step needs. The channels are strongly correlated, so only
/// their principal components are synthesised, and <see cref="Mixing"/> turns those back into channels.
/// </summary>
internal sealed class WaveChannels
{
    /// <summary>The surface at the origin.</summary>
    public const int Elevation = 0;
    public const int Excitation = Elevation + 1;

    /// <summary>For each drag strip: the water's velocity along its two axes, and the surface above it.</summary>
    public const int Strips = Excitation + 6;

    /// <summary>Of any one channel, as a share of the largest variance among channels of its kind.</summary>
    private const double VarianceLeftOut = 1e-4;

    /// <param name="hull">Absent if its loads follow the heading, and so are no channels.</param>
    /// <param name="size">A length (m) that makes moments comparable with forces.</param>
    public WaveChannels(WaveBasis basis, IHull? hull, IReadOnlyList<DragStrip> strips, Water water, double size)
    {
        WaveBand band = basis.Band;
        Matrix<Complex> Transfers(double direction) =>
            Matrix<Complex>.Build.DenseOfColumnArrays(
                band.Frequencies.Select(frequency => Transfer(frequency, direction, hull, strips, water))
            );
        Matrix<double> Covariance(Matrix<Complex> transfer, double direction)
        {
            double Weight(int index) =>
                band.SquareAmplitudes[index] * band.Spectrum.Share(direction, band.Frequencies[index] / Math.Tau);
            Matrix<double> weights = Matrix<double>.Build.Diagonal(transfer.ColumnCount, transfer.ColumnCount, Weight);
            return (transfer.Real() * weights).TransposeAndMultiply(transfer.Real())
                + (transfer.Imaginary() * weights).TransposeAndMultiply(transfer.Imaginary());
        }

        Matrix<Complex>[] transfers = [.. band.Spectrum.Directions.InParallel().Select(Transfers)];
        Matrix<double> covariance = transfers
            .Zip(band.Spectrum.Directions, Covariance)
            .Aggregate((sum, part) => sum + part);
        double[] scales = Scales(covariance, size);
        Matrix<double> directions = PrincipalDirections(
            covariance.MapIndexed((row, column, value) => value / (scales[row] * scales[column]))
        );
        Matrix<Complex> projection = directions
            .MapIndexed((channel, _, value) => value / scales[channel])
            .Transpose()
            .ToComplex();
        Matrix<Complex>[] components = [.. transfers.Select(transfer => projection * transfer)];
        WaveSignal Component(int index)
        {
            Complex Transfer(int direction, int frequency) => components[direction][index, frequency];
            return new WaveSignal(Transfer, 1e-6 * basis.Deviation(Transfer));
        }

        double[][] onSeries = basis.Express([.. Enumerable.Range(0, directions.ColumnCount).Select(Component)]);
        Mixing =
            directions.MapIndexed((channel, _, value) => value * scales[channel])
            * Matrix<double>.Build.DenseOfRowArrays(onSeries);
    }

    /// <summary>A row per channel, and a column for each of the basis's first series.</summary>
    public Matrix<double> Mixing { get; }

    private static Complex[] Transfer(
        double frequency,
        double direction,
        IHull? hull,
        IReadOnlyList<DragStrip> strips,
        Water water
    )
    {
        var wave = new LinearWave(frequency, direction, water);
        return
        [
            1,
            .. hull?.Excitation(frequency, direction) ?? new Complex[Freedoms.Count],
            .. strips.SelectMany(strip =>
                new[]
                {
                    wave.Velocity(strip.Centre, strip.FirstAxis),
                    wave.Velocity(strip.Centre, strip.SecondAxis),
                    strip.Rise > 0 ? wave.Elevation(strip.Centre) : 0,
                }
            ),
        ];
    }

    /// <summary>What counts as large in each channel: the largest deviation among channels of its kind.</summary>
    private static double[] Scales(Matrix<double> covariance, double size)
    {
        (int Kind, double Unit)[] channels =
        [
            .. Enumerable
                .Range(0, covariance.RowCount)
                .Select(channel =>
                    channel switch
                    {
                        Elevation => (0, 1),
                        < Strips => (1, channel < Excitation + 3 ? 1 : size),

                        _ => ((channel - Strips) % 3 == 2 ? 0 : 2, 1.0),
                    }
                ),
        ];
        double Largest(int kind) =>
            channels
                .Select(
                    (channel, index) => channel.Kind == kind ? Math.Sqrt(covariance[index, index]) / channel.Unit : 0
                )
                .Max();
        return [.. channels.Select(channel => channel.Unit * Math.Max(Largest(channel.Kind), 1e-100))];
    }

    private static Matrix<double> PrincipalDirections(Matrix<double> covariance)
    {
        var decomposition = covariance.Evd(Symmetricity.Symmetric);
        var lost = new double[covariance.RowCount];
        int dropped = 0;
        for (; dropped < lost.Length - 1; dropped++)
        {
            // Eigenvalues come in rising order.
            for (int channel = 0; channel < lost.Length; channel++)
            {
                lost[channel] +=
                    decomposition.D[dropped, dropped] * Math.Pow(decomposition.EigenVectors[channel, dropped], 2);
            }

            if (lost.Max() > VarianceLeftOut)
            {
                break;
            }
        }

        return decomposition.EigenVectors.SubMatrix(0, lost.Length, dropped, lost.Length - dropped);
    }
}
