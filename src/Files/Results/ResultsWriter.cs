using MooringSim.Hydro;
using MooringSim.Simulation;
using PureHDF;

namespace MooringSim.Files;

/// <summary>Writes results as HDF5. Datasets are contiguous and uncompressed, which every reader accepts.</summary>
internal static class ResultsWriter
{
    public const int FormatVersion = 1;
    private const string TensionDefinition = "magnitude of the line's force on the floater, at the fairlead";

    /// <summary>Writes a new file, under the lock that keeps a sweep from taking the same name.</summary>
    public static void WriteNew(string path, Results results)
    {
        OutputFile.RequireFree(path);
        using var guard = new Checkpoint(path);
        Write(path, results);
    }

    /// <param name="replace">
    /// Only under the file's lock, with every seed that it has. What the user added to it is kept.
    /// </param>
    public static void Write(string path, Results results, bool replace = false)
    {
        H5File file = Tree(results);
        if (replace && File.Exists(path))
        {
            UserAdditions.Carry(path, file);
        }

        OutputFile.Write(
            path,
            stream => file.Write(stream, new H5WriteOptions(PreferCompactDatasetLayout: false)),
            replace
        );
    }

    /// <summary>Fails now, before any long work, if a file could not be replaced without loss.</summary>
    public static void RequireReplaceable(string path, Results held) => UserAdditions.Carry(path, Tree(held));

    private static H5File Tree(Results results)
    {
        var environments = new H5Group();
        foreach ((int index, EnvironmentResults environment) in results.Environments.Index())
        {
            environments[environment.Name] = Group(environment, index);
        }

        var file = new H5File
        {
            [ResultNames.Environments] = environments,
            Attributes = new()
            {
                [ResultNames.FormatVersion] = FormatVersion,
                [ResultNames.ProgramVersion] = results.ProgramVersion,
                [ResultNames.Backend] = results.Backend,
                [ResultNames.Case] = results.CaseText,
                ["tension_definition"] = TensionDefinition,
            },
        };
        if (results.StudyText.Length > 0)
        {
            file.Attributes[ResultNames.Study] = results.StudyText;
        }

        if (results.AnalysisText.Length > 0)
        {
            file.Attributes[ResultNames.Analysis] = results.AnalysisText;
        }

        if (results.InputWarnings.Count > 0)
        {
            file.Attributes[ResultNames.Warnings] = string.Join('\n', results.InputWarnings);
        }

        if (results.Shard is { } shard)
        {
            file.Attributes[ResultNames.Shard] = new[] { shard.Index, shard.Count, shard.FirstSeed, shard.LastSeed };
        }

        return file;
    }

    private static H5Dataset Dataset(object values, StatisticUnit unit = StatisticUnit.None) =>
        new(values) { Attributes = new() { ["units"] = ResultNames.Of(unit) } };

    private static H5Group Group(EnvironmentResults environment, int index)
    {
        IReadOnlyList<SeedResult> seeds = environment.Seeds.Seeds;
        string[] devices = environment.Devices;
        var group = new H5Group
        {
            [ResultNames.Seed] = Dataset(seeds.Select(seed => seed.Seed).ToArray()),
            [ResultNames.Status] = Dataset(seeds.Select(seed => (int)seed.Status).ToArray()),
            [ResultNames.Device] = Dataset(seeds.Select(seed => Array.IndexOf(devices, seed.Device)).ToArray()),
            [ResultNames.FailedLine] = Dataset(seeds.Select(seed => seed.FailedLine).ToArray()),
            [ResultNames.FailedTime] = Dataset(seeds.Select(seed => seed.FailedTime).ToArray(), StatisticUnit.Seconds),
            Attributes = new(EnvironmentAttributes.Of(environment).Values)
            {
                [ResultNames.Order] = index,
                [ResultNames.Case] = environment.CaseText,
                [ResultNames.LineNames] = environment.LineNames.ToArray(),
                [ResultNames.DeviceNames] = devices,
                ["motion_names"] = Freedoms.Names.ToArray(),
            },
        };
        foreach (Statistic statistic in StatisticTraits.All)
        {
            float[,] values = Matrix(environment.Seeds, statistic);
            if (!statistic.IsOptional() || HasNumber(values))
            {
                group[statistic.Dataset()] = Dataset(values, statistic.Unit());
            }
        }

        if (environment.Labels.Draws.Count > 0)
        {
            group[StoredDraws.GroupName] = StoredDraws.Write(environment.Labels.Draws);
        }

        if (environment.Labels.Tilted is { } tilted)
        {
            group[StoredTilt.GroupName] = StoredTilt.Write(tilted, environment.Labels.Draws);
        }

        if (environment.Series.Count > 0)
        {
            group[ResultNames.Series] = Group(environment.Series);
        }

        return group;
    }

    /// <summary>One row for each seed.</summary>
    private static float[,] Matrix(SeedResults results, Statistic statistic)
    {
        int columns = results.Shape.Columns(statistic);
        int rowBytes = columns * sizeof(float);
        int offsetBytes = results.Shape.Offset(statistic) * sizeof(float);
        var values = new float[results.Seeds.Count, columns];
        foreach ((int row, SeedResult seed) in results.Seeds.Index())
        {
            Buffer.BlockCopy(seed.Values, offsetBytes, values, row * rowBytes, rowBytes);
        }

        return values;
    }

    private static bool HasNumber(float[,] values)
    {
        foreach (float value in values)
        {
            if (float.IsFinite(value))
            {
                return true;
            }
        }

        return false;
    }

    private static H5Group Group(IEnumerable<SeedSeries> all)
    {
        var group = new H5Group();
        foreach (SeedSeries series in all)
        {
            group[$"{series.Seed}"] = new H5Group
            {
                [ResultNames.Time] = Dataset(series.Time, StatisticUnit.Seconds),
                [ResultNames.Elevation] = Dataset(series.Elevation, StatisticUnit.Metres),
                [ResultNames.Motion] = Dataset(series.Motion, StatisticUnit.Motion),
                [ResultNames.Tension] = Dataset(series.Tension, StatisticUnit.Kilonewtons),
                [ResultNames.TensionPeak] = Dataset(series.TensionPeak, StatisticUnit.Kilonewtons),
            };
        }

        return group;
    }
}
