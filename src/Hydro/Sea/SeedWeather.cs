using System.Collections.Concurrent;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace MooringSim.Hydro;

/// <summary>
/// Lets the seeds of one batch ride out different weather. The table holds one reference sea; each seed turns and
/// scales its wind and current, and reweights its wave and gust spectra. With one sea for all, every factor is exactly
/// 1.
/// </summary>
internal sealed class SeedWeather
{
    private readonly Floater floater;
    private readonly Water water;
    private readonly SeaState reference;
    private readonly Func<double, double, double[]> stillDrift;

    /// <param name="ownSeas">Absent if every seed has the reference sea. They share its waves' directions.</param>
    public SeedWeather(
        Floater floater,
        IDrift hull,
        Water water,
        SeaState reference,
        WaveSpectrum? spectrum,
        IReadOnlyList<SeaState>? ownSeas
    )
    {
        this.floater = floater;
        this.water = water;
        this.reference = reference;
        Varies = ownSeas is not null;
        bool sharesCurrent = ownSeas?.All(sea => sea.CurrentAt(0) == reference.CurrentAt(0)) ?? true;
        TableCurrent = sharesCurrent ? reference.CurrentAt(0) : default;
        Spectrum = spectrum;

        stillDrift = Varies ? Tabulated(hull, Spectrum!) : hull.Drift;
        Drift = new WaveDrift(stillDrift, floater.DriftFactor, TableCurrent, water)
        {
            CurrentShiftsFrequency = !hull.FollowsSimulatedMotion,
        };
        DriftDamping = Spectrum is null ? Matrix<double>.Build.Dense(6, 6) : Drift.Damping(Spectrum);
    }

    /// <summary>Whether the seeds have weather of their own.</summary>
    public bool Varies { get; }

    /// <summary>The table's spectrum, which covers every seed's.</summary>
    public WaveSpectrum? Spectrum { get; }

    /// <summary>The current at the surface that the drift in the table has, m/s.</summary>
    public Vector3D TableCurrent { get; }

    public WaveDrift Drift { get; }

    public Matrix<double> DriftDamping { get; }

    private double WindHeight => floater.WindHeight ?? 10;

    /// <summary>
    /// The rows from <see cref="HullRow.Wind"/> on. The current changes the drift by one factor at all frequencies,
    /// which keeps its mean right.
    /// </summary>
    public double[] Rows(SeaState sea)
    {
        if (!Varies)
        {
            return [1, 0, 1, 1, 0, 1, 1, 1, .. new double[6]];
        }

        var spectrum = new WaveSpectrum(sea.Waves!);
        var own = new WaveDrift(stillDrift, floater.DriftFactor, sea.CurrentAt(0), water)
        {
            CurrentShiftsFrequency = Drift.CurrentShiftsFrequency,
        };
        Vector3D along = Vector3D.Towards(sea.Heading);
        double Mean(WaveDrift drift)
        {
            var load = spectrum.MeanPerAmplitudeSquared(drift.InCurrent);
            return load[0] * along.X + load[1] * along.Y;
        }

        Matrix<double> extraDamping = floater.Ship is null ? own.Damping(spectrum) - DriftDamping : 0 * DriftDamping;
        double windTurn = sea.Wind?.Direction - reference.Wind?.Direction ?? 0;
        double currentTurn = sea.Current?.Direction - reference.Current?.Direction ?? 0;
        return
        [
            Math.Cos(windTurn),
            Math.Sin(windTurn),
            Ratio(sea.Wind?.MeanSpeedAt(WindHeight) ?? 0, reference.Wind?.MeanSpeedAt(WindHeight) ?? 0),
            Math.Cos(currentTurn),
            Math.Sin(currentTurn),
            Ratio(sea.Current?.Speeds[0] ?? 0, reference.Current?.Speeds[0] ?? 0),
            sea.CurrentAt(0) == TableCurrent ? 1 : Ratio(Mean(own), Mean(Drift)),
            1,
            .. WaveDrift.HorizontalTerms(extraDamping),
        ];
    }

    /// <summary>
    /// The rows from <see cref="HullRow.DampingScale"/> on. They make a ship's drift damping the seed's own at its mean
    /// yaw in rad, and let it change with the heading as the table's does.
    /// </summary>
    public double[] ShipDampingRows(ShipDrift ship, SeaState sea, double yaw)
    {
        double[] Terms(WaveSpectrum spectrum, Vector3D current) =>
            [.. WaveDrift.HorizontalTerms(ship.AtYaw(yaw, current).Damping(spectrum))];
        double[] own = Terms(new WaveSpectrum(sea.Waves!), sea.CurrentAt(0));
        double[] shared = Terms(Spectrum!, TableCurrent);

        // Of the forces alone, since the moment's terms have another unit.
        static double Size(double[] terms) => Math.Sqrt(terms.Take(4).Sum(term => term * term));
        double scale = Ratio(Size(own), Size(shared));
        return [scale, .. own.Zip(shared, (mine, theirs) => mine - scale * theirs)];
    }

    /// <summary>Of the reference sea, or the mean shape of the seeds' own. Null without waves.</summary>
    public static WaveSpectrum? SpectrumOf(SeaState reference, IReadOnlyList<SeaState>? ownSeas)
    {
        if (reference.Waves is not { } waves)
        {
            return null;
        }

        return ownSeas is null ? new WaveSpectrum(waves) : new WaveSpectrum([.. ownSeas.Select(sea => sea.Waves!)]);
    }

    /// <summary>The wind's <see cref="FlowRow.Scale"/>, with a gust in m/s that lasts through the run.</summary>
    public double WindScale(SeaState sea, double steadyGust) =>
        (sea.Wind!.MeanSpeedAt(WindHeight) + steadyGust) / reference.Wind!.MeanSpeedAt(WindHeight);

    public SpectrumShare WaveShare(SeaState sea)
    {
        WaveSpectrum own = new(sea.Waves!);
        return (component, frequency) =>
            Spectrum!.Carried(component, own, frequency) is > 0 and double density
                ? density / Spectrum.Density(frequency)
                : 0;
    }

    public SpectrumShare GustShare(SeaState sea) =>
        (_, frequency) => sea.Wind!.Density(frequency, WindHeight) / reference.Wind!.Density(frequency, WindHeight);

    private static double Ratio(double part, double whole) => whole == 0 ? 1 : part / whole;

    /// <summary>
    /// Every seed needs the drift at thousands of frequencies, and a current shifts them by up to a quarter.
    /// </summary>
    private static Func<double, double, double[]> Tabulated(IDrift hull, WaveSpectrum spectrum)
    {
        double[] frequencies = Generate.LinearSpaced(
            400 * spectrum.Stretch,
            0.7 * Math.Tau * spectrum.LowestFrequency,
            1.3 * Math.Tau * spectrum.HighestFrequency
        );
        double[][] Loads(double direction) => [.. frequencies.Select(frequency => hull.Drift(frequency, direction))];

        var known = new ConcurrentDictionary<double, double[][]>();
        Func<double, double[][]> tabulate = Loads;
        return (frequency, direction) =>
        {
            double[][] loads = known.GetOrAdd(direction, tabulate);
            (int below, double fraction) = Basics.Interpolation.Locate(frequencies, frequency);
            double Part(int index) => loads[below][index] + fraction * (loads[below + 1][index] - loads[below][index]);
            return fraction == 0 ? loads[below] : [Part(0), Part(1), Part(2)];
        };
    }
}
