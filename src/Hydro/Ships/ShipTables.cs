using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MooringSim.Lanes;

namespace MooringSim.Hydro;

/// <summary>Flattens a ship in one sea into the entries that <c>ShipLoads</c> reads.</summary>
internal sealed class ShipTables
{
    /// <summary>Of a channel's largest deviation over all headings: the error that it may have.</summary>
    private const double Tolerance = 0.004;

    /// <summary>The first-order motions only pick out the slow ones, so they may be rougher.</summary>
    private const double MotionTolerance = 0.02;

    /// <summary>
    /// Motions are solved at every so many of a band's frequencies, and damping at every so many headings.
    /// </summary>
    private const int FrequencyStride = 8;
    private const int HeadingStride = 5;

    private readonly TableBuilder table;
    private readonly Ship ship;
    private readonly IHull hull;
    private readonly Water water;

    public ShipTables(TableBuilder table, Floater floater, RestingHull rest, Water water, SeaState sea)
    {
        this.table = table;
        this.water = water;
        ship = floater.Ship!;
        hull = rest.Hull;
        Matrix<double> slow = hull.AddedMass(0);
        Matrix<double> memory = slow - hull.AddedMass(double.PositiveInfinity);
        Vector3D current = sea.CurrentAt(-ship.Draught / 2);
        Entry = table.Reserve(ShipEntry.Size);
        table.Set(Entry + ShipEntry.WaveDirection, sea.Heading / Math.Tau);
        table.Set(Entry + ShipEntry.Current, [current.X, current.Y]);
        table.Set(Entry + ShipEntry.Length, ship.Length);
        table.Set(Entry + ShipEntry.Draught, ship.Draught);
        table.Set(
            Entry + ShipEntry.StripDrag,
            water.Density / 2 * ship.CrossFlowDrag * ship.Length * ship.Draught / ShipEntry.Strips
        );
        table.Set(Entry + ShipEntry.SurgeDrag, water.Density / 2 * ship.SurgeDrag * ship.Breadth * ship.Draught);
        table.Set(Entry + ShipEntry.SteadyShare, floater.CurrentLoads is null ? 1 : 0);
        table.Set(Entry + ShipEntry.AddedMassGap, slow[1, 1] - slow[0, 0]);
        table.Set(Entry + ShipEntry.Centrifugal, [rest.Mass[1, 5] + slow[1, 5], -rest.Mass[0, 5] - slow[0, 5]]);
        table.Set(Entry + ShipEntry.MemoryMass, [memory[0, 0], memory[1, 1]]);
        table.Set(Entry + ShipEntry.ShedMass, Math.PI / 2 * water.Density * ship.Draught * ship.Draught);
    }

    public int Entry { get; }

    /// <summary>
    /// Tabulates the <see cref="ShipChannel"/>s for every heading of the waves, as weights on the sea's series.
    /// </summary>
    /// <param name="heading">Of the sea, rad.</param>
    /// <param name="current">At the surface, m/s.</param>
    public void AddWaves(WaveBasis basis, ShipDrift drift, double heading, Vector3D current)
    {
        WaveBand band = basis.Band;
        WaveTransfer[][] transfers = Transfers(band, drift, heading, current);
        double Allowed(int channel)
        {
            double largest = transfers
                .Where((_, index) => index % HeadingStride == 0)
                .Max(own => basis.Deviation(own[channel]));
            return largest * (channel is >= ShipChannel.WaveYaw and < ShipChannel.Drift ? MotionTolerance : Tolerance);
        }

        // With the elevation exact, the errors of the drift's channels leave its mean right.
        basis.Express([
            .. transfers[0]
                [ShipChannel.Elevation..]
                .Select(transfer => new WaveSignal(transfer, 1e-6 * basis.Deviation(transfer))),
        ]);
        double[] tolerances = [.. Enumerable.Range(0, ShipChannel.Count).Select(Allowed)];
        double[][] weights = basis.Express([
            .. transfers.SelectMany(own =>
                own.Zip(tolerances, (transfer, allowed) => new WaveSignal(transfer, allowed))
            ),
        ]);
        double[] Damping(int index) =>
            [
                .. WaveDrift.HorizontalTerms(
                    drift
                        .AtYaw(heading - HeadingGrid.DirectionOf(index * HeadingStride), current)
                        .Damping(band.Spectrum)
                ),
            ];
        double[][] dampings =
        [
            .. Enumerable.Range(0, HeadingGrid.Headings / HeadingStride + 1).InParallel().Select(Damping),
        ];

        List<double> entries = [];
        foreach ((int index, double[][] own) in weights.Chunk(ShipChannel.Count).Index())
        {
            (int before, int past) = Math.DivRem(index, HeadingStride);
            entries.AddRange(
                dampings[before]
                    .Zip(dampings[before + 1], (first, second) =>
                        double.Lerp(first, second, (double)past / HeadingStride)
                    )
            );
            entries.AddRange(HullTables.InBlocks(Matrix<double>.Build.DenseOfRowArrays(own)));
        }

        int place = table.Reserve(entries.Count);
        table.Set(place, entries);
        table.Set(Entry + ShipEntry.HeadingsPlace, place - Entry);
        table.Set(Entry + ShipEntry.SeriesCount, basis.Count);
    }

    /// <returns>By heading and channel.</returns>
    private WaveTransfer[][] Transfers(WaveBand band, ShipDrift drift, double heading, Vector3D current)
    {
        HeadingGrid linear = FirstOrder(band, drift.Motion);
        IReadOnlyList<double> directions = band.Spectrum.Directions;
        double[] numbers = Array.ConvertAll(band.Frequencies, frequency => new LinearWave(frequency, 0, water).Number);
        WaveDrift inCurrent = drift.AtYaw(0, current);
        Encounter[][] encounters =
        [
            .. directions.Select(direction =>
                Array.ConvertAll(band.Frequencies, frequency => inCurrent.Encounter(frequency, direction))
            ),
        ];

        WaveTransfer[] AtHeading(int index)
        {
            double[] relative =
            [
                .. directions.Select(direction => HeadingGrid.DirectionOf(index) + direction - heading),
            ];

            // The waves' phase refers to the turret, which stays in place as the hull swings round it.
            double[] leads = Array.ConvertAll(relative, direction =>
                Vector3D.Towards(direction).Dot(ship.Turret ?? default)
            );
            WaveTransfer Linear(int quantity) =>
                (direction, frequency) =>
                    linear.At(relative[direction], frequency, quantity)
                    * Complex.FromPolarCoordinates(1, numbers[frequency] * leads[direction]);
            WaveTransfer Drift(int part, Complex phase) =>
                (direction, frequency) =>
                    phase
                    * encounters[direction][frequency].Gain
                    * drift.Still(encounters[direction][frequency].Frequency, relative[direction], part);

            Complex later = -Complex.ImaginaryOne;
            return
            [
                .. Enumerable.Range(0, ShipChannel.Drift).Select(Linear),
                .. Enumerable.Range(0, 3).Select(part => Drift(part, 1)),
                .. Enumerable.Range(0, 3).Select(part => Drift(part, later)),
                (_, _) => 1,
                (_, _) => later,
            ];
        }

        return [.. Enumerable.Range(0, HeadingGrid.Headings).Select(AtHeading)];
    }

    /// <summary>The channels before the drift's, with the phase of the waves at the origin.</summary>
    private HeadingGrid FirstOrder(WaveBand band, LinearMotion motion)
    {
        int stride = FrequencyStride / band.Spectrum.Stretch;
        double[] solved = [.. band.Frequencies.Where((_, index) => index % stride == 0)];
        IEnumerable<Complex[]> Towards(double direction)
        {
            var motions = new FrequencyTable(
                solved,
                Array.ConvertAll(solved, frequency => motion.At(frequency, direction).Motion)
            );
            foreach (double frequency in band.Frequencies)
            {
                Complex[] moved = motions.At(frequency);
                var rate = new Complex(0, frequency);
                yield return
                [
                    .. hull.Excitation(frequency, direction),
                    moved[5],
                    rate * moved[0],
                    rate * moved[1],
                    rate * moved[5],
                ];
            }
        }

        return new HeadingGrid(Towards, ShipChannel.Drift);
    }
}
