namespace MooringSim.Analysis;

/// <summary>A simulated block, as a forecast learns from it.</summary>
internal sealed record KnownBlock(int Sector, double Score, SeaState Sea, LineLoads Loads);

/// <summary>
/// A sea state as a forecast sees it, with its neighbours in the variates of the wind and the current.
/// </summary>
/// <param name="Below">The traits with each variate in turn at −<see cref="FlowTilt.Probe"/>.</param>
internal sealed record ForecastSea(int Sector, TiltSea Sea, double[] Traits, double[][] Below, double[][] Above);

/// <summary>How a sea state would pass a level.</summary>
/// <param name="Probability">A rough one, good to a factor of a few.</param>
/// <param name="Tilt">θ, which makes that likeliest.</param>
/// <param name="Effects">Of the wind and the current, for a <see cref="FlowTilt"/>.</param>
/// <param name="LogTilt">θ for a unit of the load's logarithm.</param>
internal sealed record Passing(double Probability, double Tilt, FlowEffect[] Effects, double LogTilt);

/// <summary>The loads that the calibrated scores expect. It only steers the sampling.</summary>
internal sealed class Forecast
{
    /// <summary>
    /// s. A sea state passes a score about as often as Chernoff's bound for one moment says, times its duration over
    /// this.
    /// </summary>
    private const double EffectiveMoment = 360;

    /// <summary>Too much doubt simulates a few blocks in vain, and too little leaves a heavy record.</summary>
    private const double DeviationMargin = 1.15;

    /// <summary>The same for the tilt. A load's scatter about its score has heavier tails than a normal one.</summary>
    private const double TiltMargin = 1.5;

    private readonly RiskStages stages;
    private readonly SectorPilot[] sectors;
    private readonly Dictionary<RiskResponse, ScoreCalibration[]> calibrations;

    /// <param name="more">Beside the best blocks of the pilot.</param>
    public Forecast(RiskStages stages, SectorPilot[] sectors, RiskAims aims, IEnumerable<KnownBlock> more)
    {
        this.stages = stages;
        this.sectors = sectors;
        ILookup<int, KnownBlock> known = sectors
            .SelectMany(BestBlocks)
            .Concat(more.Where(block => !block.Loads.HasFailed))
            .ToLookup(block => block.Sector);
        ScoreCalibration Calibrate(RiskResponse response, IEnumerable<KnownBlock> blocks) =>
            new([
                .. blocks.Select(block => new ScoredBlock(
                    block.Score,
                    Traits(block.Sea),
                    LogOf(block.Loads[response])
                )),
            ]);
        calibrations = aims
            .All.Select(aim => aim.Response)
            .Distinct()
            .ToDictionary(
                response => response,
                response => sectors.Select((_, sector) => Calibrate(response, known[sector])).ToArray()
            );
    }

    private RiskPlan Plan => stages.Plan;

    public ForecastSea SeaAt(ClimatePoint point)
    {
        double[][] Probed(double variate)
        {
            double[] Only(int moved) =>
                [.. Enumerable.Range(0, FlowTilt.Variates).Select(own => own == moved ? variate : 0)];
            return
            [
                .. Enumerable
                    .Range(0, FlowTilt.Variates)
                    .Select(own => Traits(stages.Weather.Sea(FlowTilt.With(point, Only(own))))),
            ];
        }

        SeaState centre = stages.Weather.Sea(point);
        return new ForecastSea(
            point.Sector,
            TiltSea.Of(centre),
            Traits(centre),
            Probed(-FlowTilt.Probe),
            Probed(FlowTilt.Probe)
        );
    }

    /// <param name="logLevel">The logarithm of the aim's level.</param>
    public Passing PassingIn(ForecastSea sea, RiskAim aim, double logLevel)
    {
        ScoreCalibration calibration = calibrations[aim.Response][sea.Sector];
        double offset = calibration.Offset(sea.Traits);
        FlowEffect[] effects =
        [
            .. sea.Below.Zip(sea.Above, (below, above) =>
                FlowEffect.Through(calibration.Offset(below), offset, calibration.Offset(above))
            ),
        ];
        double score = calibration.ScoreAt(logLevel - offset);
        double slope = calibration.Slope(score);
        double doubt =
            Math.Pow(TiltMargin * calibration.Deviation(score), 2)
            + aim.LogScatter * aim.LogScatter
            + effects.Sum(effect => effect.Slope * effect.Slope);
        Saddle saddle = sectors[sea.Sector].Score.LawIn(sea.Sea).SaddleAt(score, doubt / (slope * slope));
        double probability = Math.Min(1, Plan.Case.Settings.Duration / EffectiveMoment * Math.Exp(saddle.Exponent));
        return new Passing(probability, saddle.Tilt, effects, saddle.Tilt / slope);
    }

    /// <summary>The mean logarithm of the followed tension's maximum, from the scores of some ordinary seeds.</summary>
    public double Severity(ClimatePoint point)
    {
        const int Seeds = 32;
        SeaState sea = stages.Weather.Sea(point);
        ScoreCalibration calibration = calibrations[Plan.Followed][point.Sector];
        IEnumerable<RecordScores> records = sectors[point.Sector]
            .Scorer.Of(Enumerable.Range(1, Seeds).Select(seed => new SeedSea(sea, seed)));
        return records.Average(record => calibration.Mean(record.Blocks.Max())) + calibration.Offset(Traits(sea));
    }

    /// <summary>The logarithm of an aim's level.</summary>
    /// <param name="probability">Of passing a level, by its logarithm.</param>
    public double LevelOf(RiskAim aim, Func<double, double> probability)
    {
        const double Reach = 4;
        const double Tolerance = 1e-3;
        double usual = calibrations[aim.Response].Max(calibration => calibration.Mean(0));
        (double lower, double upper) = (usual - Reach, usual + Reach);
        while (upper - lower > Tolerance)
        {
            double middle = (lower + upper) / 2;
            (lower, upper) = probability(middle) > aim.Probability ? (middle, upper) : (lower, middle);
        }

        return lower;
    }

    /// <summary>For the blocks of highest rank in a record.</summary>
    public BlockForecast[] Of(TiltedRecord record, RiskAim aim)
    {
        ScoreCalibration calibration = calibrations[aim.Response][record.Sector];
        double offset = calibration.Offset(Traits(record.Sea));
        BlockForecast At(double score) =>
            new(calibration.Mean(score) + offset, DeviationMargin * calibration.Deviation(score), aim.LogScatter);
        return [.. record.InRank.Take(BlockChances.Ranked).Select(block => At(record.Scores[block]))];
    }

    private static double LogOf(double load) => Math.Log(Math.Max(load, 1e-9));

    private static IEnumerable<KnownBlock> BestBlocks(SectorPilot pilot, int sector) =>
        from storm in pilot.Sound
        from block in BlockPlan.InRank(storm.Scores).Take(Math.Max(2, storm.Scores.Length / 10))
        select new KnownBlock(sector, storm.Scores[block], storm.Sea, storm.Blocks[block]);

    /// <summary>What the steady loads follow, and the score does not know.</summary>
    private double[] Traits(SeaState sea)
    {
        double[] OfFlow(double speed, double direction)
        {
            (double across, double along) = Math.SinCos(direction - sea.Heading);
            return [speed * speed * along, speed * speed * across, speed * speed * across * across];
        }

        Rotor? rotor = Plan.Case.Floater!.Rotor;
        double thrust =
            rotor is null || sea.Wind is null
                ? 0
                : Interpolation.Linear([0, .. rotor.Speeds], [0, .. rotor.Thrusts], sea.Wind.MeanSpeedAt(rotor.Hub.Z));
        return
        [
            .. OfFlow(sea.Wind?.Speed ?? 0, sea.Wind?.Direction ?? 0),
            .. OfFlow(sea.CurrentAt(0).Length, sea.Current?.Direction ?? 0),
            thrust,
            sea.Waves!.Height,
            Math.Log(sea.Waves.PeakPeriod),
        ];
    }
}

/// <summary>The normal law of the logarithm of a block's load.</summary>
/// <param name="Scatter">Of the logarithm of the strength that it meets.</param>
internal readonly record struct BlockForecast(double Mean, double Deviation, double Scatter)
{
    /// <param name="logLevel">The logarithm of the median strength.</param>
    public double Passing(double logLevel) =>
        Tails.NormalExceedance((logLevel - Mean) / double.Hypot(Deviation, Scatter));

    /// <summary>
    /// Of the chance of passing once the load is known. It is that of passing two strengths, whose margins have the
    /// correlation ρ, and in the tail that is about p^(2/(1 + ρ)).
    /// </summary>
    public double MeanSquare(double logLevel)
    {
        double correlation = Math.Pow(Deviation / double.Hypot(Deviation, Scatter), 2);
        return Math.Pow(Passing(logLevel), 2 / (1 + correlation));
    }

    /// <summary>The chance that its load is higher than another's.</summary>
    public double Beating(BlockForecast other) =>
        Tails.NormalExceedance((other.Mean - Mean) / double.Hypot(Deviation, other.Deviation));
}
