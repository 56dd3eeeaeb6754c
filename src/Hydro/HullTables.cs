using MathNet.Numerics.LinearAlgebra;
using MooringSim.Lanes;
using Complex = System.Numerics.Complex;

namespace MooringSim.Hydro;

/// <summary>The floater where it rests in still water.</summary>
/// <param name="Pose">Its six displacements.</param>
/// <param name="Load">Its weight and buoyancy there.</param>
/// <param name="Stiffness">From weight and buoyancy.</param>
/// <param name="MooredStiffness">With the lines' too.</param>
internal sealed record RestingHull(
    IHull Hull,
    Vector<double> Pose,
    Vector<double> Load,
    Matrix<double> Stiffness,
    Matrix<double> MooredStiffness,
    Matrix<double> Mass
);

/// <summary>How a storm's series are laid out and drawn.</summary>
/// <param name="SeedRow">As <see cref="RandomSource"/> takes it.</param>
/// <param name="Period">Of the random series, s.</param>
/// <param name="Step">The floater's, s.</param>
internal sealed record SeriesPlan(int SeedRow, double Period, double Step)
{
    /// <summary>Every seed's weather, if they differ.</summary>
    public IReadOnlyList<SeaState>? OwnSeas { get; init; }

    /// <summary>Whether those seeds bring the factors of their waves and gusts.</summary>
    public bool IsGiven { get; init; }

    public SeedFactors Factors =>
        IsGiven ? SeedFactors.Given
        : OwnSeas is null ? SeedFactors.Random
        : SeedFactors.OwnSpectrum;

    /// <summary>Where the lines want the waves.</summary>
    public IReadOnlyList<WaveProbe> Probes { get; init; } = [];
}

/// <summary>
/// Flattens a floater in one sea state into the table that <c>HullLoads</c> reads, with its wave and gust series.
/// </summary>
internal sealed class HullTables
{
    private readonly TableBuilder table;
    private readonly Floater floater;
    private readonly SeedWeather weather;

    public HullTables(TableBuilder table, Floater floater, RestingHull rest, Water water, SeaState sea, SeriesPlan plan)
    {
        this.table = table;
        this.floater = floater;
        WaveSpectrum? spectrum = SeedWeather.SpectrumOf(sea, plan.OwnSeas);

        // Drift depends a little on how the drag is linearised, and seeds with seas of their own share the middle
        // one's.
        SeaState typical = plan.OwnSeas?.OrderBy(own => own.Waves!.Height).ElementAt(plan.OwnSeas.Count / 2) ?? sea;
        ShipDrift =
            floater.Ship is null || spectrum is null
                ? null
                : new ShipDrift(floater, rest, water, typical.Waves!, spectrum);
        IDrift drift = ShipDrift ?? rest.Hull.DriftOf(() => new LinearMotion(floater, rest, water, typical));
        weather = new SeedWeather(floater, drift, water, sea, spectrum, plan.OwnSeas);
        DragStrip[] strips = [.. DragStrip.Of(floater, water)];
        int blocks = (WaveChannels.Strips + 3 * strips.Length + HullEntry.ChannelBlock - 1) / HullEntry.ChannelBlock;
        int channelCount = blocks * HullEntry.ChannelBlock;

        Entry = table.Reserve(HullEntry.Size);
        table.Set(Entry + HullEntry.ChannelCount, channelCount);
        table.Set(Entry + HullEntry.StripCount, strips.Length);
        Append(HullEntry.StripsPlace, [.. strips.SelectMany(strip => StripEntries(strip, rest.Pose, sea))]);
        SetBody(rest);
        SetSteadyLoads(sea);
        ShipTables? ship = floater.Ship is null ? null : new ShipTables(table, floater, rest, water, sea);
        table.Set(Entry + HullEntry.ShipPlace, ship?.Entry - Entry ?? 0);
        IReadOnlyList<MemoryMode> modes = rest.Hull.Memory?.Modes ?? [];
        table.Set(Entry + HullEntry.ModeCount, modes.Count);
        Append(HullEntry.ModesPlace, [.. modes.SelectMany(mode => RadiationMemory.Entries(mode, plan.Step))]);

        // The series come last, because they may lie beyond the places that the table can hold exactly.
        if (spectrum is not null)
        {
            double size = Math.Cbrt(rest.Hull.Volume);
            var basis = new WaveBasis(new WaveBand(spectrum));
            Matrix<double> mixing = new WaveChannels(
                basis,
                ship is null ? rest.Hull : null,
                strips,
                water,
                size
            ).Mixing;
            table.Set(Entry + HullEntry.ComponentCount, mixing.ColumnCount);
            Append(HullEntry.MixingPlace, InBlocks(mixing.Resize(channelCount, mixing.ColumnCount)));
            ship?.AddWaves(basis, ShipDrift!, sea.Heading, weather.TableCurrent);
            ProbedWaves.Answer(table, plan.Probes, basis, water, floater.Ship?.Turret ?? default, plan.Step);
            Waves = RandomSeries.OfWaves(table, plan.SeedRow, basis, plan.Period, plan.Factors);
            Drift = ship is null
                ? new DriftSeries(table, Waves, basis.Band, [.. SlowDrift(drift, basis.Band, size)])
                : null;
        }

        Gusts = AddGusts(sea.Wind, plan);
        int seriesRows = Waves?.SampleRows ?? 0;
        table.Set(Entry + HullEntry.SeriesRows, seriesRows);
        int memoryRow = modes.Count == 0 ? 0 : HullRow.Channels + channelCount + seriesRows;
        RowCount = HullRow.Channels + channelCount + seriesRows + RadiationMemory.Rows(modes.Count);
        FirstRow = table.ReserveRows(RowCount);
        Weather = new HullWeather(this, weather, memoryRow, rest.Pose[5]);
    }

    public HullWeather Weather { get; }

    public int Entry { get; }

    public int FirstRow { get; }

    public int RowCount { get; }

    public RandomSeries? Waves { get; }

    public DriftSeries? Drift { get; }

    public RandomSeries? Gusts { get; }

    /// <summary>Of a ship in waves.</summary>
    public ShipDrift? ShipDrift { get; }

    /// <summary>The most items that synthesis launches at once.</summary>
    public int LargestLaunch =>
        Math.Max(Math.Max(Waves?.Butterflies ?? 0, Drift?.Samples ?? 0), Gusts?.Butterflies ?? 0);

    /// <summary>A mixing matrix in the order that the kernels read.</summary>
    public static double[] InBlocks(Matrix<double> mixing)
    {
        List<double> entries = [];
        for (int first = 0; first < mixing.RowCount; first += HullEntry.ChannelBlock)
        {
            entries.AddRange(
                mixing.SubMatrix(first, HullEntry.ChannelBlock, 0, mixing.ColumnCount).ToColumnMajorArray()
            );
        }

        return [.. entries];
    }

    private static double[] StripEntries(DragStrip strip, Vector<double> restPose, SeaState sea)
    {
        double[] vertical = Vector3D.UnitZ.LoadAt(strip.Centre);
        double restHeight = strip.Centre.Z + restPose.DotProduct(Vector<double>.Build.Dense(vertical));
        Vector3D current = sea.CurrentAt(strip.Centre.Z);
        return
        [
            .. strip.FirstAxis.LoadAt(strip.Centre),
            .. strip.SecondAxis.LoadAt(strip.Centre),
            .. vertical,
            current.Dot(strip.FirstAxis),
            current.Dot(strip.SecondAxis),
            strip.FirstDrag,
            strip.SecondDrag,
            strip.Rise > 0 ? 0.5 - restHeight / strip.Rise : 1,
            strip.Rise > 0 ? 1 / strip.Rise : 0,
            Vector3D.UnitZ.Cross(current).Dot(strip.FirstAxis),
            Vector3D.UnitZ.Cross(current).Dot(strip.SecondAxis),
        ];
    }

    private static double[] FlowEntries(FlowCoefficients coefficients, double direction, double speed)
    {
        IReadOnlyList<double> headings = coefficients.Headings;
        double[] Edge(int index, int side)
        {
            double neighbour = headings[(index + side + headings.Count) % headings.Count];
            double gap = Math.Sin(headings[index] - neighbour);
            return [-Math.Sin(neighbour) / gap, Math.Cos(neighbour) / gap];
        }

        return
        [
            Math.Cos(direction),
            Math.Sin(direction),
            speed,
            headings.Count,
            .. coefficients.Loads.SelectMany((loads, index) => Edge(index, -1).Concat(Edge(index, 1)).Concat(loads)),
        ];
    }

    /// <summary>
    /// A matrix holds pairs of waves from one direction, so a spread sea gets Newman's approximation.
    /// </summary>
    private IEnumerable<DriftTerm> SlowDrift(IDrift drift, WaveBand band, double size)
    {
        IReadOnlyList<double> directions = band.Spectrum.Directions;
        DriftMatrix? matrix = floater.UsesNewman || directions.Count > 1 ? null : drift.SlowDrift(directions[0]);
        return matrix is null
            ? DriftTerms.Newman(weather.Drift, band)
            : DriftTerms.Full(matrix, weather.Drift, band, size);
    }

    private void SetBody(RestingHull rest)
    {
        // A ship's wave-drift damping follows its heading.
        Matrix<double> driftDamping = weather.DriftDamping * (floater.Ship is null ? 1 : 0);
        table.Set(Entry + HullEntry.RestLoad, rest.Load);
        table.Set(Entry + HullEntry.RestYaw, rest.Pose[5]);
        table.Set(Entry + HullEntry.Stiffness, rest.Stiffness.ToRowMajorArray());
        table.Set(Entry + HullEntry.LinearDamping, (floater.Damping(rest) + driftDamping).ToRowMajorArray());
        table.Set(Entry + HullEntry.QuadraticDamping, floater.QuadraticDamping.ToRowMajorArray());
    }

    private void SetSteadyLoads(SeaState sea)
    {
        if (floater.WindLoads is { } windLoads)
        {
            Append(
                HullEntry.WindPlace,
                FlowEntries(windLoads, sea.Wind?.Direction ?? 0, sea.Wind?.MeanSpeedAt(windLoads.Height) ?? 0)
            );
        }

        if (floater.CurrentLoads is { } currentLoads)
        {
            double direction = sea.Current?.Direction ?? 0;
            double speed = sea.CurrentAt(currentLoads.Height).Dot(Vector3D.Towards(direction));
            Append(HullEntry.CurrentPlace, FlowEntries(currentLoads, direction, speed));
        }

        if (floater.Rotor is { } rotor && sea.Wind is { Speed: > 0 } wind)
        {
            Append(HullEntry.RotorPlace, rotor.Entries(wind));
        }

        if (floater.ConstantLoads.Count > 0)
        {
            double[][] loads =
            [
                .. floater.ConstantLoads.Select(load => (load.Force with { Z = 0 }).LoadAt(load.Point)),
            ];
            Append(
                HullEntry.ConstantPlace,
                [.. Enumerable.Range(0, Freedoms.Count).Select(freedom => loads.Sum(load => load[freedom]))]
            );
        }
    }

    /// <summary>One gust blows on the hull and on the rotor, each with the spectrum of its own height.</summary>
    private RandomSeries? AddGusts(Wind? wind, SeriesPlan plan)
    {
        if (wind is not { Gusts: true, Speed: > 0 } || floater is { WindLoads: null, Rotor: null })
        {
            return null;
        }

        double?[] heights = [floater.WindLoads?.Height, floater.Rotor?.Hub.Z];
        Complex Amplitude(double frequency, double? height) =>
            height is null || frequency < Wind.SlowestGust
                ? 0
                : Math.Sqrt(2 * wind.Density(frequency, height.Value) / plan.Period);
        return new RandomSeries(
            table,
            plan.SeedRow,
            RandomSource.WindStream,
            plan.Period,
            Wind.FastestGust,
            heights.Length,
            index => Array.ConvertAll(heights, height => Amplitude(index / plan.Period, height)),
            plan.Factors
        );
    }

    private void Append(int placeEntry, double[] values)
    {
        int first = table.Reserve(values.Length);
        table.Set(first, values);
        table.Set(Entry + placeEntry, first - Entry);
    }
}
