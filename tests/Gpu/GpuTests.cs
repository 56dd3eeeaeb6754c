using System.Text.RegularExpressions;
using ILGPU;
using ILGPU.Backends.EntryPoints;
using ILGPU.Backends.PTX;
using ILGPU.Runtime;
using ILGPU.Runtime.CPU;
using ILGPU.Runtime.Cuda;
using MooringSim.Cli;
using MooringSim.Gpu;
using MooringSim.Lanes;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

/// <summary>Proves the GPU path without a GPU: on ILGPU's emulator, as PTX text, and as OpenCL C on PoCL.</summary>
public sealed class GpuTests
{
    private static readonly Scenario[] Scenarios =
    [
        Midgard.Lasting(20, 30).In("4*"),
        Midgard.QuasiStatic().Lasting(20, 30).In("3*"),
        ImportedAndDamaged(),
        OwnWeatherWithFatigue(),
    ];

    /// <summary>One device serves them all, since compiling the kernels takes far longer than running them.</summary>
    private static IEnumerable<Scenario> WithEveryFeature =>
        [
            .. Scenarios,
            MadeCases.Read(MadeCases.Bridled).Breaking(0, 5).Lasting(5, 10).Named("storm"),
            RopeAndRotor(),
            SlopeAndBuoy(),
            MadeScore.Blocks(Midgard, Midgard.FindStorm("4").Sea, [300, 500], lead: 20, length: 20),
            Midgard.Lasting(10, 20).In(new SeaState(Waves.Of(Recorded(), 0))),
            Midgard.Lasting(10, 20).In(new SeaState(Waves.Of(Recorded().Spectrum, 0))),
            MadeCases
                .Read(MadeCases.Ship())
                .Lasting(10, 20)
                .In(new SeaState(new Waves(SpectrumShape.Jonswap, 6, 12, 1), new Wind(20, 2), new Current([0], [1]))),
        ];

    public static TheoryData<string> Kernels => [.. KernelTypes.Select(type => type.Name)];

    private static IEnumerable<Type> KernelTypes =>
        new[] { typeof(IKernel), typeof(HullTables), typeof(Catenary), typeof(Case) }
            .SelectMany(type => type.Assembly.GetTypes())
            .Where(type => type is { IsValueType: true, IsGenericType: false } && type.IsAssignableTo(typeof(IKernel)));

    internal static EntryPointDescription Entry(Type kernel) =>
        EntryPointDescription.FromImplicitlyGroupedKernel(
            typeof(DeviceKernel).GetMethod(nameof(DeviceKernel.Run))!.MakeGenericMethod(kernel)
        );

    [SkippableFact]
    public void TheEmulatorRunsTheRealLaunchCodeAndAgreesWithSimd()
    {
        NeedTime();
        using Context context = GpuDevice.CreateContext(builder => builder.CPU(new CPUDevice(2, 1, 1)));
        using var backend = new GpuBackend(context, [context.Devices[0], context.Devices[0]]);
        Assert.All(Scenarios, scenario =>
            Assert.InRange(BackendCheck.Difference(backend, scenario, seeds: 3), 0, BackendCheck.Tolerance)
        );
    }

    [SkippableTheory]
    [MemberData(nameof(Kernels))]
    public void PtxHasNoDoublesExternsOrRecursion(string name)
    {
        NeedTime();
        using Context context = GpuDevice.CreateContext(builder => builder.DefaultCPU());
        using var backend = new PTXBackend(context, CudaArchitecture.SM_80, CudaInstructionSet.ISA_70, null!);
        string text = (
            (PTXCompiledKernel)backend.Compile(Entry(KernelTypes.Single(type => type.Name == name)), default)
        ).PTXAssembly;
        Assert.Contains("st.global.f32", text);
        Assert.DoesNotMatch(@"\.f64|\.extern|\.local", text);

        // With everything inlined, no call can recur.
        Assert.Empty(Regex.Matches(text, @"^\s*call", RegexOptions.Multiline));
    }

    [SkippableFact]
    public void TheRealBackEndOnPoclAgreesWithSimd()
    {
        using Context context = Pocl.Open();
        using var backend = new GpuBackend(context, GpuBackend.Gpus(context).Take(1));
        Assert.All(WithEveryFeature, scenario =>
            Assert.InRange(BackendCheck.Difference(backend, scenario), 0, BackendCheck.Tolerance)
        );

        // Step by step, as for a series, a team gives the bits that it gives in long launches.
        AssertRunsInTeams(backend, Scenarios[0]);
        SeedSeries series = Replay.Run(backend, new CoupledModel(Scenarios[0]), [1])[0];
        SeedResults results = Sweeps.Sweep.Run(backend, Scenarios[0], [1]);
        Assert.Equal(results.Mean(Statistic.TensionMaximum, 4), series.TensionPeak.Column(4).Max());

        // The refinement moves a maximum by less than the check allows, so it is compared by itself.
        static double Change(SeedResults of) =>
            of.Mean(Statistic.TensionMaximum, 0) - of.Mean(Statistic.CoarseTensionMaximum, 0);
        Near(Change(Scenarios[0].Sweep()), Change(results), 0.2);
    }

    [SkippableFact]
    public void ConcurrentBatchesOnOneOpenClDeviceGiveTheBitsOfOneAtATime()
    {
        using Context context = Pocl.Open();
        using var backend = new GpuBackend(context, GpuBackend.Gpus(context).Take(1));
        Scenario scenario = Midgard.QuasiStatic().Lasting(20, 600).In("4*");
        SeedResults together = Sweeps.Sweep.Run(backend, scenario, [1, 2, 3, 4]);
        Assert.Equal(2, backend.Workers);
        Assert.All(together.Seeds, seed =>
            Assert.Equal(Sweeps.Sweep.Run(backend, scenario, [seed.Seed]).Seeds[0].Values, seed.Values)
        );
        Assert.StartsWith("gpu: ", together.Seeds[0].Device);

        using var device = new GpuDevice(context, GpuBackend.Gpus(context).First());
        Assert.InRange(device.LargestBuffer, 1 << 20, GpuBackend.Gpus(context).First().MemorySize);
    }

    [SkippableTheory]
    [InlineData("auto", true)]
    [InlineData("gpu", false)]
    public void TheCpuTakesOverFromAFailingGpuOnlyIfTheGpuWasOurChoice(string wish, bool takesOver)
    {
        NeedTime();
        using var choice = new DeviceChoice(_ => { }, _ => { })
        {
            CpuSeconds = _ => 1e9,
            Candidates = context => context.Devices.Where(device => device.AcceleratorType == AcceleratorType.CPU),
        };
        choice.Choose(
            Enum.Parse<DeviceWish>(wish, ignoreCase: true),
            1,
            [Midgard.QuasiStatic().Lasting(10, 10).In(new SeaState(new Waves(SpectrumShape.Jonswap, 0.5, 3)))],
            seeds: 1
        );
        Exception? failure = Record.Exception(() => choice.WithFallback(backend => Assert.IsType<CpuBackend>(backend)));
        Assert.Equal(takesOver, failure is null);
    }

    [Fact]
    public void TheCheckCatchesADeviceThatComputesWrongly() =>
        Assert.InRange(
            BackendCheck.Difference(new FaultyBackend(), BackendCheck.Shortened(Midgard.In("4*"))),
            2 * BackendCheck.Tolerance,
            double.PositiveInfinity
        );

    [SkippableTheory]
    [InlineData(1, "(?s)The CPU runs .* seeds a second.*Device: CPU.*before a GPU's kernels are compiled")]
    [InlineData(1e9, "(?s)The CPU runs.*agrees with the CPU.*seeds a second.*counting compilation.*Device: GPU")]
    public void AutoTakesWhatWillFinishFirstAndSaysWhatItMeasured(double cpuSeconds, string said)
    {
        NeedTime();
        using var error = new StringWriter();
        using var choice = new DeviceChoice(error.WriteLine, Assert.Fail)
        {
            Candidates = context => context.Devices.Where(device => device.AcceleratorType == AcceleratorType.CPU),
            CpuSeconds = _ => cpuSeconds,
        };
        choice.Choose(
            DeviceWish.Auto,
            1,
            [Midgard.Lasting(10, 10).In(new SeaState(new Waves(SpectrumShape.Jonswap, 1, 4)))],
            seeds: 2
        );
        Assert.Matches(said, error.ToString());
    }

    [Fact]
    public void AFasterGpuGetsALargerBatch()
    {
        using Context context = GpuDevice.CreateContext(builder => builder.CPU(new CPUDevice(2, 1, 1)));
        using var backend = new GpuBackend(context, [context.Devices[0], context.Devices[0]]) { Speeds = [1, 3] };
        var model = new CoupledModel(Scenarios[0]);
        using IBatch slow = backend.CreateBatch(0, model, seeds: 64);
        using IBatch fast = backend.CreateBatch(1, model, seeds: 64);
        Assert.Equal((32, 96), (slow.Width, fast.Width));
    }

    [SkippableFact]
    public void TeamsOnTheEmulatorAgreeWithSimd()
    {
        NeedTime();
        using Context context = GpuDevice.CreateContext(builder => builder.CPU(new CPUDevice(32, 2, 1)));
        using var backend = new GpuBackend(context, context.Devices);
        Case three = Midgard with { Lines = [Midgard.Lines[3], Midgard.Lines[8], Midgard.Lines[11]] };
        Scenario scenario = three.Lasting(6, 6).In(new SeaState(new Waves(SpectrumShape.Jonswap, 2, 6)));
        AssertRunsInTeams(backend, scenario);
        Assert.InRange(BackendCheck.Difference(backend, scenario, seeds: 1), 0, BackendCheck.Tolerance);
    }

    [Theory]
    [InlineData(typeof(StormTeam))]
    [InlineData(typeof(PeakTeam))]
    public void TheTeamsPtxKeepsItsStateOnTheChip(Type kernel)
    {
        using Context context = GpuDevice.CreateContext(builder => builder.DefaultCPU());
        using var backend = new PTXBackend(context, CudaArchitecture.SM_80, CudaInstructionSet.ISA_70, null!);
        var entry = EntryPointDescription.FromExplicitlyGroupedKernel(
            typeof(DeviceKernel).GetMethod(nameof(DeviceKernel.RunLargeTeam))!.MakeGenericMethod(kernel)
        );
        string text = ((PTXCompiledKernel)backend.Compile(entry, default)).PTXAssembly;
        Assert.Contains("st.shared.f32", text);
        Assert.DoesNotMatch(@"\.f64|\.extern|\.local|(?m)^\s*call", text);
    }

    [Fact]
    public void BatchesFitInTheDevicesMemory()
    {
        var model = new CoupledModel(Scenarios[0]);
        int width = GpuDevice.BatchWidth(1L << 28, long.MaxValue, model, 100_000);
        Assert.InRange(4L * width * model.RowCount, 1L << 26, 1L << 28);
        Assert.Equal(0, width % 32);
        Assert.InRange(
            4L * GpuDevice.BatchWidth(1L << 34, 1L << 26, model, 100_000) * model.RowCount,
            1L << 25,
            1L << 26
        );
    }

    private static void AssertRunsInTeams(GpuBackend backend, Scenario scenario)
    {
        var model = new CoupledModel(scenario);
        using var batch = (ITeamBatch)backend.CreateBatch(0, model, 1);
        Assert.True(batch.Fits<StormTeam>(model.Teams.Storm!.Value));
        Assert.True(batch.Fits<PeakTeam>(model.Teams.Peaks!.Value));
    }

    private static WaveRecord Recorded()
    {
        SeedSeries series = Midgard.QuasiStatic().Lasting(20, 600).In("4").Series();
        return new WaveRecord(series.Step, [.. series.Elevation.Select(height => (double)height)]);
    }

    private static Scenario RopeAndRotor()
    {
        const string Loads =
            "  rotor: {hub_m: [0, 0, 60], wind_speeds_m_s: [11, 60], thrust_kN: [500, 900]}\n  constant_loads: "
            + "[{force_kN: [0, 300, -200], at_m: [10, 0, -5]}]\n";
        Case system = MadeCases.Read(MadeCases.Roped.Changed("line_types:", Loads + "line_types:"));
        var waves = new Waves(SpectrumShape.Jonswap, 4, 8) { Swell = new Waves(SpectrumShape.Jonswap, 3, 14, 1) };
        return system.Lasting(10, 20).In(new SeaState(waves, new Wind(10)));
    }

    private static Scenario SlopeAndBuoy()
    {
        string text = BuiltInCases
            .Text("starter")
            .Changed("hydrodynamics: panels", "hydrodynamics: strips")
            .Changed("friction: 0.7", "friction: 0.7\n  friction_across: 1\n  slope_deg: 3\n  rises_towards_deg: 20")
            .Changed(
                "[{type: chain}]",
                "[{type: chain, attachment: {volume_m3: 200, mass_t: 20, height_m: 6, drag_area_m2: 20}}, {type: "
                    + "chain, length_m: 100}]"
            );
        return MadeCases.Read(text).Lasting(10, 20).In(new SeaState(new Waves(SpectrumShape.Regular, 3, 10)));
    }

    private static Scenario ImportedAndDamaged()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("mooringsim");
        Case system = CaseReader.Read(MadeHull.Write(folder.FullName), Assert.Fail).Case;
        folder.Delete(recursive: true);
        return new Scenario(system.Lasting(20, 30).Breaking(0, 10), system.Storms[0]);
    }

    private static Scenario OwnWeatherWithFatigue()
    {
        Node counted = BuiltInCases
            .Parse("starter")
            .With("line_types.chain.fatigue_curve", new Node("", 0, "", NodeKind.Scalar, "six-strand", []));
        Case system = CaseReader.Read(counted, Assert.Fail).Case.Lasting(20, 30);
        Hurricanes.Condition[] conditions =
        [
            .. Enumerable
                .Range(1, 4)
                .Select(step => new Hurricanes.Condition(
                    3 + step,
                    9 + step,
                    8 * step,
                    0.3 * step,
                    20,
                    15 * step,
                    -30 * step
                )),
        ];
        return Hurricanes
            .ConditionSpace.Scenarios(
                system with
                {
                    Settings = system.Settings with { Block = 10 },
                },
                system.Storms[0].Sea,
                conditions
            )
            .Single();
    }

    private sealed class FaultyBackend : IBackend
    {
        public string Description => "faulty";

        public int Workers => 1;

        public string DeviceOf(int worker) => "faulty";

        public IBatch CreateBatch(int worker, CoupledModel model, int seeds)
        {
            float[] table = [.. model.Table];
            table[FloaterEntry.InverseMass] *= 1.2f;
            return new HostBatch<NativeLanes>(table, model.RowCount);
        }

        public void Dispose() { }
    }
}
