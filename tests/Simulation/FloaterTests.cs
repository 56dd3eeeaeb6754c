using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using MooringSim.Lanes;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class FloaterTests
{
    private const double Radius = 10;
    private const double Draught = 60;
    private const double SparMass = 1025 * Math.PI * Radius * Radius * Draught;
    private static readonly Water Deep = new(1000);

    [Fact]
    public void ACylindersHydrostaticsMatchTheTextbook()
    {
        var statics = new Statics(Spar());
        Near(1025 * Deep.Gravity * Math.PI * Radius * Radius, statics.HullStiffness[2, 2], 1e-9);
        Near(-Draught / 2 + Radius * Radius / (4 * Draught) + 40, statics.MetacentricHeights.Pitch, 1e-4);
        Near(SparMass, statics.Rest.Hull.AddedMass(0)[0, 0], 1e-9);
    }

    [Fact]
    public void DiffractionHasItsLongAndShortWaveLimits()
    {
        Assert.InRange((CylinderDiffraction.InertiaFactor(0.01) - Complex.One).Magnitude, 0, 1e-3);
        Near(5 * Math.PI * Math.PI / 16 * Math.Pow(0.05, 3), CylinderDiffraction.Drift(0.05), 0.02);
        Near(2.0 / 3, CylinderDiffraction.Drift(12), 0.05);
    }

    [Fact]
    public void HeaveDecaysWithTheClosedFormPeriodAndDamping()
    {
        double mass = SparMass + 1025 * 4.0 / 3 * Math.Pow(Radius, 3);
        double frequency = Math.Sqrt(1025 * Deep.Gravity * Math.PI * Radius * Radius / mass);
        (double period, double[] peaks) = Decay(
            Spar(floater => floater with { LinearDamping = Only(2, 2 * 0.03 * frequency * mass) }),
            2,
            2,
            150
        );
        Near(2 * Math.PI / frequency / Math.Sqrt(1 - 0.03 * 0.03), period, 0.003);
        Near(2 * Math.PI * 0.03, Math.Log(peaks[0] / peaks[5]) / 5, 0.01);
    }

    [Fact]
    public void QuadraticDampingAddsTheSameToTheInverseAmplitudeEveryCycle()
    {
        double mass = SparMass + 1025 * 4.0 / 3 * Math.Pow(Radius, 3);
        (_, double[] peaks) = Decay(
            Spar(floater => floater with { QuadraticDamping = Only(2, 0.02 * mass) }),
            2,
            2,
            150
        );
        Near(8.0 / 3 * 0.02, (1 / peaks[5] - 1 / peaks[0]) / 5, 0.02);
    }

    [Theory]
    [InlineData(0, 0.3, 900)]
    [InlineData(5, 0.005, 500)]
    public void MooredModesSwingAtThePeriodsThatCheckReports(int freedom, double start, double duration)
    {
        Case system = Midgard.QuasiStatic() with { Floater = Midgard.Floater! with { LinearDamping = Only(0, 0) } };
        Near(new Statics(system).NaturalPeriods[freedom], Decay(system, freedom, start, duration).Period, 0.02);
    }

    [Fact]
    public void InVeryLongWavesTheFloaterFollowsTheWater()
    {
        Case system = Spar(floater => floater with { LinearDamping = Only(2, 5e5) + Only(4, 1e9), DriftFactor = 0 });
        var statics = new Statics(system);
        var wave = new LinearWave(0.02, 0, Deep);
        Matrix<double> dynamic =
            statics.HullStiffness - 0.02 * 0.02 * (statics.RigidMass + statics.Rest.Hull.AddedMass(0.02));
        MathNet.Numerics.LinearAlgebra.Vector<Complex> response = dynamic
            .ToComplex()
            .Solve(CreateVector.Dense(statics.Rest.Hull.Excitation(0.02, 0)));
        Assert.InRange((response[2] - 1).Magnitude, 0, 0.01);
        Assert.InRange(
            (response[0] * new Complex(0, 0.02) / wave.Velocity(default, Vector3D.UnitX) - 1).Magnitude,
            0,
            0.02
        );

        SeedSeries series = system
            .Lasting(1500, 2000)
            .In(new SeaState(new Waves(SpectrumShape.Jonswap, 0.1, 100) { Peakedness = 10 }))
            .Series();
        double[] surface = [.. series.Elevation.Select(value => (double)value)];
        Near(surface.StandardDeviation(), series.Motion.Column(2).StandardDeviation(), 0.02);
        Assert.InRange(Correlation.Pearson(surface, series.Motion.Column(2)), 0.99, 1);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AnUnloadedSystemStaysStill(bool isDynamic)
    {
        SeedResults results = (isDynamic ? Midgard : Midgard.QuasiStatic()).Lasting(0, 600).In(new SeaState()).Sweep();
        Assert.All(Enumerable.Range(0, 6), freedom =>
            Assert.InRange(
                results.Mean(Statistic.MotionMaximum, freedom) - results.Mean(Statistic.MotionMinimum, freedom),
                0,
                1e-3
            )
        );
        Assert.All(Enumerable.Range(0, 14), line =>
            Near(results.Mean(Statistic.TensionMinimum, line), results.Mean(Statistic.TensionMaximum, line), 2e-4)
        );
    }

    [Fact]
    public void ASteadyWindSettlesWhereStaticsSays()
    {
        Case system = Midgard.QuasiStatic().Lasting(4000, 100);
        SeedResults results = system.In(new SeaState(Wind: new Wind(30, 0.5, Gusts: false))).Sweep();
        var statics = new Statics(system);
        var expected = statics.Equilibrium(
            CreateVector.Dense((Vector3D.Towards(0.5) * (2850 * 900)).LoadAt(Vector3D.UnitZ * 5.5)),
            statics.Rest.Pose
        );
        Near(expected[0], results.Mean(Statistic.MotionMean, 0), 0.003);
        Near(expected[1], results.Mean(Statistic.MotionMean, 1), 0.003);
    }

    [Fact]
    public void TheMeanDriftIsTwiceTheIntegralOfSpectrumTimesDriftCoefficient()
    {
        Case system = Midgard.QuasiStatic().Lasting(600, 6000);
        system = system with
        {
            Floater = system.Floater! with
            {
                Members =
                [
                    .. system.Floater.Members.Select(member => member with { SidewaysDrag = 0, UpwardDrag = 0 }),
                ],
            },
        };
        var waves = new Waves(SpectrumShape.Jonswap, 3, 7);
        var statics = new Statics(system);
        double force = MathNet.Numerics.Integrate.GaussLegendre(
            frequency =>
                2
                * SpectrumFormulas.Of(waves)(frequency)
                * system.Floater.DriftFactor
                * ((MemberHull)statics.Rest.Hull).Drift(2 * Math.PI * frequency, 0)[0],
            0.05,
            1.5,
            512
        );
        Near(
            statics.Equilibrium(CreateVector.Dense([force, 0, 0, 0, 0, 0]), statics.Rest.Pose)[0],
            system.In(new SeaState(waves)).Sweep(8).Mean(Statistic.MotionMean, 0),
            0.04
        );
    }

    [Fact]
    public void AMirroredSystemInMirroredWeatherGivesMirroredResults()
    {
        static Vector3D Mirror(Vector3D point) => point with { Y = -point.Y };
        Case system = Midgard.Lasting(60, 100);
        Case mirrored = system with
        {
            Lines =
            [
                .. system.Lines.Select(line =>
                    line with
                    {
                        Anchor = Mirror(line.Anchor),
                        Fairlead = Mirror(line.Fairlead),
                    }
                ),
            ],
        };
        SeaState sea = Midgard.In("4*").Storm.Sea;
        SeedResults first = system.In(sea.TurnedTo(0.6)).Sweep();
        SeedResults second = mirrored.In(sea.TurnedTo(-0.6)).Sweep();
        Assert.All(Enumerable.Range(0, 14), line =>
            Near(first.Mean(Statistic.TensionMean, line), second.Mean(Statistic.TensionMean, line), 0.002)
        );
        Assert.All(Enumerable.Range(0, 6), freedom =>
            Near(
                first.Mean(Statistic.MotionMean, freedom),
                (freedom % 2 == 1 ? -1 : 1) * second.Mean(Statistic.MotionMean, freedom),
                0.02
            )
        );
    }

    [Fact]
    public void MidgardSurgesAsInTheBasin()
    {
        SeedResults results = Midgard.In("4*").Sweep(8);
        Assert.InRange(results.Mean(Statistic.MotionMean, 0), 29.5, 32.5);
        Assert.InRange(results.Mean(Statistic.MotionDeviation, 0), 4.3, 5.7);
    }

    private static Matrix<double> Only(int freedom, double value) =>
        Matrix<double>.Build.Dense(6, 6, (row, column) => row == freedom && column == freedom ? value : 0);

    /// <summary>A dragless spar on three threads too light to matter.</summary>
    private static Case Spar(Func<Floater, Floater>? change = null)
    {
        var thread = new LineType
        {
            Name = "thread",
            Diameter = 0.001,
            Mass = 0.05,
            Volume = 1e-6,
            AxialStiffness = 1e6,
        };
        var floater = new Floater
        {
            CentreOfGravity = new(0, 0, -40),
            RadiiOfGyration = new(20, 20, 1),
            Members = [new(new(0, 0, -Draught), new(0, 0, 10), 2 * Radius, 2 * Radius, IsRound: true)],
        };
        MooringLine Line(int index) =>
            new(
                $"{index}",
                Vector3D.Towards(2.0944 * index) * 3000 - Vector3D.UnitZ * 1000,
                Vector3D.Towards(2.0944 * index) * 10 - Vector3D.UnitZ * 30,
                [new(thread, 3250)]
            );
        return new Case(
            "spar",
            Deep,
            new Seabed(),
            change?.Invoke(floater) ?? floater,
            [Line(0), Line(1), Line(2)]
        ).QuasiStatic();
    }

    private static (double Period, double[] Peaks) Decay(Case system, int freedom, double start, double duration)
    {
        var model = new CoupledModel(system.Lasting(0, duration).In(new SeaState()));
        using IBatch batch = new CpuBackend(1).CreateBatch(0, model, 1);
        var realisation = new Realisation(model, batch, [1]);
        float[] row = [.. Enumerable.Repeat((float)start, batch.Width)];
        batch.Write(model.Hull.FirstRow + HullRow.Displacement + freedom, row);
        double[] values =
        [
            .. Enumerable
                .Range(0, realisation.StepCount)
                .Select(_ =>
                {
                    realisation.Advance();
                    batch.Read(model.Hull.FirstRow + HullRow.Displacement + freedom, row);
                    return (double)row[0];
                }),
        ];
        int[] crossings =
        [
            .. Enumerable.Range(1, values.Length - 1).Where(index => values[index - 1] < 0 && values[index] >= 0),
        ];
        double Time(int index) => model.Step * (index - values[index] / (values[index] - values[index - 1]));
        return (
            (Time(crossings[^1]) - Time(crossings[0])) / (crossings.Length - 1),
            [.. crossings.Zip(crossings.Skip(1), (from, to) => values[from..to].Max())]
        );
    }
}
