using System.Numerics;
using MathNet.Numerics.Statistics;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class ShipTests : Sandbox
{
    private static readonly Case Turret = MadeCases.Read(MadeCases.Ship());

    private static readonly SeaState Crossed = new(
        new Waves(SpectrumShape.Jonswap, 5, 12, Radians(20)),
        new Wind(25, Radians(55)),
        new Current([0], [0.8], Radians(-30))
    );

    [Fact]
    public void TheSimpleFormHasItsDimensionsAndDisplacement()
    {
        PanelMesh mesh = Turret.Floater!.Shape!.Mesh;
        Near(120e6 / 1025, mesh.Hydrostatics.Volume, 1e-5);
        Vector3D[] corners = [.. mesh.Panels.SelectMany(panel => panel.Corners)];
        Assert.Equal(
            (107.5, 21, -16),
            (
                corners.Max(corner => corner.X),
                corners.Max(corner => corner.Y),
                Math.Round(corners.Min(corner => corner.Z), 9)
            )
        );

        // Only a closed hull has the same volume along x as along z.
        Near(mesh.Hydrostatics.Volume, mesh.Panels.Sum(panel => panel.Area * panel.Normal.X * panel.Centre.X), 2e-3);
    }

    /// <summary>
    /// The wind holds the bow at 140°, and a small wave comes from a direction that the hull was not tabulated at.
    /// </summary>
    [Theory]
    [InlineData(283, 12)]
    [InlineData(25, 15)]
    public void ASwungShipMovesInAWaveAsInTheFrequencyDomain(double direction, double period)
    {
        var sea = new SeaState(
            new Waves(SpectrumShape.Regular, 0.4, period, Radians(direction)),
            new Wind(25, Radians(320), Gusts: false)
        );
        SeedSeries series = Turret.QuasiStatic().Lasting(2500, 20 * period).In(sea).Series();
        double relative = Radians(direction - series.Motion.Column(5).Average());
        Complex[] expected = LinearResponse.At(new Statics(Turret), Turret.Floater!, Math.Tau / period, relative);
        double phase = new LinearWave(Math.Tau / period, 0, Turret.Water).Number * 90 * Math.Cos(relative);
        foreach (int freedom in new[] { 2, 3, 4, 5 })
        {
            double[] motion = series.Motion.Column(freedom);
            double mean = motion.Average();

            // Hann's window keeps the slow motion out.
            double Window(int row) => 1 - Math.Cos(Math.Tau * row / motion.Length);
            Complex actual =
                series
                    .Time.Select(
                        (time, row) =>
                            Complex.FromPolarCoordinates(
                                Window(row) * (motion[row] - mean),
                                -Math.Tau * time / period - phase
                            )
                    )
                    .Aggregate(Complex.Add)
                * 2
                / motion.Length;
            double error = (actual / (0.2 * expected[freedom] * Freedoms.ShownScale(freedom)) - 1).Magnitude;
            Console.WriteLine($"ship motion {freedom}: {error:P1}");
            Assert.InRange(error, 0, 0.05);
        }
    }

    /// <summary>
    /// What the lines hold on average is compared with the hull's own drift, solved at that very heading.
    /// </summary>
    [SkippableTheory]
    [InlineData(180)]
    [InlineData(143)]
    [InlineData(67)]
    public void ASpreadMooredShipHasTheFrequencyDomainsMeanDrift(double direction)
    {
        NeedTime();
        Case system = Spread();
        var waves = new Waves(SpectrumShape.Regular, 2, 9.5, Radians(direction));
        SeedResults results = system.Lasting(1500, 950).In(new SeaState(waves)).Sweep();
        var statics = new Statics(system);
        var pose = MathNet.Numerics.LinearAlgebra.CreateVector.Dense(6, freedom =>
            results.Mean(Statistic.MotionMean, freedom) / Freedoms.ShownScale(freedom)
        );
        var held = -new MooringSpread(system).Load(pose);
        IDrift hull = statics.Rest.Hull.DriftOf(() =>
            new LinearMotion(system.Floater!, statics.Rest, system.Water, new SeaState(waves))
        );
        double[] drift = hull.Drift(Math.Tau / 9.5, Radians(direction) - pose[5]);
        Vector3D force = Pose.Yawed(pose[5]).Rotate(new Vector3D(drift[0], drift[1], 0));
        double error = (new Vector3D(held[0], held[1], 0) - force).Length / force.Length;
        Console.WriteLine($"ship drift: {error:P1}, moment {held[5]:G3} against {drift[2]:G3}");
        Assert.InRange(error, 0, 0.05);
        Assert.InRange(Math.Abs(held[5] - drift[2]), 0, 0.05 * Math.Max(Math.Abs(drift[2]), 10 * force.Length));
    }

    [Fact]
    public void TurningTheWeatherTurnsTheAnswer()
    {
        Case system = Turret.Lasting(400, 400);
        SeedResults before = system.In(Crossed).Sweep(2);
        SeedResults after = system.In(Crossed.TurnedTo(Crossed.Heading + Math.PI / 2)).Sweep(2);
        Assert.InRange(
            Math.IEEERemainder(after.Mean(Statistic.MotionMean, 5) - before.Mean(Statistic.MotionMean, 5) - 90, 360),
            -0.1,
            0.1
        );
        Near(before.Mean(Statistic.OffsetMaximum, 0), after.Mean(Statistic.OffsetMaximum, 0), 0.01);
        Assert.All(Enumerable.Range(0, 4), line =>
            Near(
                before.Mean(Statistic.TensionMaximum, line),
                after.Mean(Statistic.TensionMaximum, (line + 1) % 4),
                0.01
            )
        );
    }

    /// <summary>It is let go broadside, so that the heading is the simulation's own.</summary>
    [Fact]
    public void AShipThatIsLetGoHeadsIntoCollinearWeather()
    {
        var sea = new SeaState(
            new Waves(SpectrumShape.Jonswap, 4, 11, Math.PI / 2),
            new Wind(25, Math.PI / 2),
            new Current([0], [0.5], Math.PI / 2)
        );
        var model = new CoupledModel(Turret.QuasiStatic().Lasting(2500, 1500).In(sea));
        using Lanes.IBatch batch = new CpuBackend(1).CreateBatch(0, model, 1);
        var realisation = new Realisation(model, batch, [1]);
        model.Hull.Weather.Displace(batch, [.. Enumerable.Repeat(sea, batch.Width)], _ => new double[6]);
        while (realisation.Step < realisation.StepCount)
        {
            realisation.Advance();
        }

        Assert.InRange(realisation.Results().Mean(Statistic.MotionMean, 5), -95, -85);
    }

    [Fact]
    public void InCrossedWeatherItFindsTheStaticHeading()
    {
        ShipBalance balance = ShipBalance.Of(Turret, new Statics(Turret), Crossed);
        SeedResults results = Turret.QuasiStatic().Lasting(1000, 5000).In(Crossed).Sweep(8);
        Assert.True(balance.IsStable);
        Assert.InRange(
            Math.IEEERemainder(
                results.Mean(Statistic.MotionMean, 5) - double.RadiansToDegrees(balance.Yaw!.Value),
                360
            ),
            -3,
            3
        );
    }

    /// <summary>
    /// Blendermann's side force acts 0.18 L (π/2 − e) ahead of the area's centre, and the ship lies where that is the
    /// turret.
    /// </summary>
    [Fact]
    public void InWindAloneATurretFarAftHoldsTheShipWhereTheSideForceActs()
    {
        Case system = MadeCases.Read(MadeCases.Ship(turret: 20));
        ShipBalance balance = ShipBalance.Of(system, new Statics(system), new SeaState(Wind: new Wind(25, Math.PI)));
        Near(Math.PI / 2 - (20 + 10) / (0.18 * 215), Math.Abs(balance.Yaw!.Value), 0.01);
        Assert.False(balance.IsStable);
        Assert.Single(balance.OtherYaws, yaw => Math.Abs(yaw + balance.Yaw.Value) < 0.01);
    }

    /// <summary>On soft lines, sway and yaw have like periods, and the wind feeds one from the other.</summary>
    [Theory]
    [InlineData(100, true)]
    [InlineData(70, false)]
    public void ItFishtailsPastTheLinearLimit(double turret, bool isStable)
    {
        string soft = MadeCases
            .Ship(turret)
            .Changed(
                "library: studless-r4, diameter_m: 0.16",
                "diameter_m: 0.1, mass_kg_m: 8.1, axial_stiffness_kN: 12000, normal_drag_coefficient: 1"
            )
            .Changed("3500", "600");
        Case system = MadeCases.Read(soft).QuasiStatic();
        var sea = new SeaState(Wind: new Wind(30, Math.PI, Gusts: false));
        ShipBalance balance = ShipBalance.Of(system, new Statics(system), sea);
        SeedSeries series = system.Lasting(1500, 8000).In(sea).Series();
        double[] yaw = series.Motion.Column(5);
        double swing = yaw[^15_000..].Max(Math.Abs);
        Console.WriteLine($"fishtail {turret}: {balance.Period} s; swing {swing}");
        Assert.Equal((isStable, isStable), (balance.IsStable, swing < 2));
        if (!isStable)
        {
            double[] crossings =
            [
                .. Enumerable
                    .Range(1, yaw.Length - 1)
                    .Where(row => yaw[row - 1] < 0 && yaw[row] >= 0)
                    .Select(row => series.Time[row]),
            ];
            Near(balance.Period!.Value, crossings[1] - crossings[0], 0.1);
        }
    }

    [Fact]
    public void CheckGivesEachEnvironmentsHeadingAndTheCaseIsWrittenAgain()
    {
        string path = Write(
            "ship.yaml",
            MadeCases.Ship() + "environments:\n  gale: {wind: {speed_m_s: 25, direction_deg: 300}}"
        );
        Run("convert", path, "--out", In("again.yaml")).Succeeded();
        Outcome check = Run("check", In("again.yaml"), "--json");
        Near(120, check.Number("headings.0.heading_deg"), 1e-3);
        Assert.Null(check.Json["natural_periods_s"]!["yaw"]);
    }

    [SkippableFact]
    public void TheShippedShipHeadsIntoItsStormAndNoSeedDiverges()
    {
        NeedTime();
        SeedResults results = BuiltInCases.Read("turret-ship").Case.Named("storm").Sweep(16);
        Assert.Empty(results.Failures);
        Assert.InRange(results.Mean(Statistic.MotionMean, 5), -5, 5);
    }

    [Theory]
    [InlineData("turret_m: [90, 0]", "turret_m: [120, 0]", "ship.yaml:3: turret_m: the turret lies outside the hull")]
    [InlineData("turret_m: [90, 0]", "turret_m: [0, 0]", "from the turret's axis")]
    [InlineData("displacement_t: 120000", "displacement_t: 12000", "block coefficient of 0.08")]
    [InlineData("  panel_size_m: 7", "  columns: []", "on a ship")]
    public void ABadShipGetsOneMessage(string old, string changed, string message) =>
        Run("check", Write("ship.yaml", MadeCases.Ship().Changed(old, changed))).Refused(message);

    private static double Radians(double degrees) => double.DegreesToRadians(degrees);

    private static Case Spread()
    {
        MooringLine Corner(MooringLine line, int index)
        {
            var fairlead = new Vector3D(index is 0 or 3 ? 90 : -90, index < 2 ? 10 : -10, 0);
            Vector3D outward = Vector3D.Towards(Math.PI / 4 + index * Math.PI / 2) * 1492;
            return line with { Fairlead = fairlead with { Z = -3 }, Anchor = (fairlead + outward) with { Z = -350 } };
        }

        Floater floater = Turret.Floater! with { Ship = Turret.Floater.Ship! with { Turret = null } };
        return (Turret with { Floater = floater, Lines = [.. Turret.Lines.Select(Corner)] }).QuasiStatic();
    }
}
