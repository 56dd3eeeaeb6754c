using MooringSim.Library;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class MooringCaseTests : Sandbox
{
    [Fact]
    public void ACaseTakesItsMooringFromADeckAndTheLibraryGivesTheCommandsSeeds()
    {
        Run("convert", ShortCase(), "--out", In("deck.dat")).Succeeded();
        string text = File.ReadAllText(In("case.yaml"));
        string withDeck = Write(
            "with-deck.yaml",
            text[..text.IndexOf("line_types:", StringComparison.Ordinal)]
                + "moordyn_deck: deck.dat\n"
                + text[text.IndexOf("\nenvironments:", StringComparison.Ordinal)..]
        );
        Run("run", withDeck, "--strength-factor", "1").Refused("no breaking_load_kN");
        Run("run", In("case.yaml"), "--out", In("out.h5")).Succeeded();
        SweepResult stored = SweepResult.Read(In("out.h5"))[0];
        Assert.Equal(stored.Maxima("5"), MooringCase.Load(In("case.yaml")).Sweep("4*", [3, 1, 2]).Maxima("5"));
        Near(stored.Fractile("5", 0.9), MooringCase.Load(withDeck).Sweep("4*", [1, 2, 3]).Fractile("5", 0.9), 1e-3);
        Assert.Throws<InvalidDataException>(() => MooringCase.Load(In("deck.dat")));
    }

    [Fact]
    public void ACaseBuiltInCodeEqualsTheSameCaseFromAFile()
    {
        var column = new
        {
            centre_m = new[] { 0, 0 },
            bottom_m = -100,
            top_m = 10,
            diameter_m = 12,
        };
        var floater = new
        {
            centre_of_gravity_height_m = -70,
            radii_of_gyration_m = new[] { 30, 30, 5 },
            columns = new[] { column },
        };
        static object Line(int east, int north) =>
            new
            {
                fairlead_m = new[] { 6 * east, 6 * north, -60 },
                anchor_m = new[] { 600 * east, 600 * north },
                sections = new[] { new { type = "chain", length_m = 640 } },
            };
        var description = new
        {
            water = new { depth_m = 200 },
            floater,
            line_types = new { chain = new { library = "studless-r4", diameter_m = 0.1 } },
            lines = new[] { Line(1, 0), Line(0, 1), Line(-1, 0), Line(0, -1) },
            environments = new
            {
                storm = new
                {
                    waves = new
                    {
                        spectrum = "jonswap",
                        significant_height_m = 6,
                        peak_period_s = 11,
                    },
                },
            },
            simulation = new { transient_s = 30 },
        };

        // JSON is YAML too.
        MooringCase loaded = MooringCase.Load(
            Write("spar.yaml", System.Text.Json.JsonSerializer.Serialize(description))
        );
        MooringCase built = MooringCase.Create("spar", description);
        IReadOnlyList<double> Maxima(MooringCase system) => system.Sweep("storm", [1], durationSeconds: 30).Maxima("1");
        Assert.Equal(Maxima(loaded), Maxima(built));
        Assert.NotEqual(Maxima(loaded), Maxima(built.With("environments.storm.waves.significant_height_m", 7)));
    }

    [Fact]
    public void AChangeOfDepthAndHeadingIsTheCommands()
    {
        string path = ShortCase();
        Run("run", path, "--env", "4*", "--depth", "400", "--heading", "10", "--out", In("out.h5")).Succeeded();
        MooringResults results = MooringCase
            .Load(path)
            .WithDepth(400)
            .WithHeading(10)
            .Run(new SweepSettings { Environments = ["4*"] });
        Assert.Equal(MooringResults.Open(In("out.h5"))["4*"].Maxima("5"), results["4*"].Maxima("5"));
    }

    [Theory]
    [InlineData("water.depht_m", 300, "depth_m")]
    [InlineData("water.depth_m", -3, "depth_m")]
    [InlineData("lines.99.name", "x", "no item '99'")]
    [InlineData("water.depth_m", double.NaN, "finite")]
    public void ABadChangeIsRefusedByName(string key, object value, string message)
    {
        var refusal = Assert.Throws<InvalidDataException>(() => MooringCase.Load("midgard").With(key, value));
        Assert.Contains(message, refusal.Message);
    }

    [SkippableFact]
    public void ProgressRisesUntilTheSweepIsCancelled()
    {
        NeedTime();
        using var stop = new CancellationTokenSource();
        var progress = new StoppingProgress(stop);
        var settings = new SweepSettings
        {
            Seeds = [1],
            Threads = 1,
            Progress = progress,
            Cancellation = stop.Token,
        };
        Assert.ThrowsAny<OperationCanceledException>(() => MooringCase.Load("midgard").Run(settings));
        Assert.Equal(progress.Shares.Order(), progress.Shares);
        Assert.InRange(progress.Shares[^1], 0.02, 0.5);
    }

    private sealed class StoppingProgress(CancellationTokenSource stop) : IProgress<double>
    {
        public List<double> Shares { get; } = [];

        public void Report(double value)
        {
            Shares.Add(value);
            if (value > 0.02)
            {
                stop.Cancel();
            }
        }
    }
}
