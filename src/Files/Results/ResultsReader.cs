using System.Globalization;
using MooringSim.Simulation;
using PureHDF;
using PureHDF.VOL.Native;

namespace MooringSim.Files;

/// <summary>Reads a results file whole.</summary>
internal static class ResultsReader
{
    private const ulong MostValuesInDataset = 1 << 28;

    public static bool IsHdf5(string path)
    {
        using FileStream file = TextFile.Open(path);
        Span<byte> start = stackalloc byte[4];
        bool hasStart =
            file.CanSeek && file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) == start.Length;
        return hasStart && start is [0x89, (byte)'H', (byte)'D', (byte)'F'];
    }

    public static Results Read(string path)
    {
        if (!IsHdf5(path))
        {
            throw new InputException(
                $"{path}: this is not an HDF5 file; expected results written by run, study or merge."
            );
        }

        try
        {
            using FileStream stream = TextFile.Open(path);
            using NativeFile file = H5File.Open(stream);
            return Read(path, file);
        }
        catch (Exception exception) when (exception is not InputException)
        {
            // PureHDF reports a damaged file with exceptions of every type.
            throw new InputException($"{path}: this file is damaged, cut short or not a MooringSim results file.");
        }
    }

    private static Results Read(string path, NativeFile file)
    {
        int version = file.Attribute(ResultNames.FormatVersion).Read<int>();
        if (version > ResultsWriter.FormatVersion)
        {
            throw new InputException(
                $"{path}: this file is format version {version}, "
                    + $"and this program reads up to {ResultsWriter.FormatVersion}. Install a newer MooringSim."
            );
        }

        string backend = Text(file, ResultNames.Backend);
        IEnumerable<EnvironmentResults> environments =
            from child in file.Group(ResultNames.Environments).Children().OfType<IH5Group>()
            where child.AttributeExists(ResultNames.Order)
            orderby child.Attribute(ResultNames.Order).Read<int>()
            select ReadEnvironment(child, backend);
        return new Results(Text(file, ResultNames.Case), [.. environments])
        {
            ProgramVersion = Text(file, ResultNames.ProgramVersion),
            StudyText = OptionalText(file, ResultNames.Study),
            AnalysisText = OptionalText(file, ResultNames.Analysis),
            Shard = ReadShard(file),
            InputWarnings = OptionalText(file, ResultNames.Warnings).Split('\n', StringSplitOptions.RemoveEmptyEntries),
        };
    }

    private static Shard? ReadShard(NativeFile file)
    {
        if (!file.AttributeExists(ResultNames.Shard))
        {
            return null;
        }

        int[] numbers = file.Attribute(ResultNames.Shard).Read<int[]>();
        return new Shard(Index: numbers[0], Count: numbers[1], FirstSeed: numbers[2], LastSeed: numbers[3]);
    }

    private static EnvironmentResults ReadEnvironment(IH5Group group, string backend)
    {
        string[] lines = group.Attribute(ResultNames.LineNames).Read<string[]>();
        int sections = (int)group.Dataset(Statistic.SectionTensionMaximum.Dataset()).Space.Dimensions[1];
        var shape = new ResultShape(lines.Length, sections);
        SeedResult[] seeds = ReadSeeds(group, shape, backend);
        foreach (Statistic statistic in StatisticTraits.All)
        {
            Fill(seeds, shape, statistic, group);
        }

        string caseText = Text(group, ResultNames.Case);
        EnvironmentAttributes attributes = ReadAttributes(group);
        return new EnvironmentResults(group.Name, lines, attributes.ToFacts(), new SeedResults(shape, seeds))
        {
            Source = new Lazy<Case>(() => StoredCase.Mooring(caseText)),
            CaseText = caseText,
            Check = attributes.ToCheck(),
            Labels = StoredTilt.Read(
                group,
                attributes.ToLabels() with
                {
                    Draws = StoredDraws.Read(group, attributes.ToFacts()),
                }
            ),
            Series = ReadAllSeries(group),
        };
    }

    /// <summary>The seeds, with room for their statistics.</summary>
    private static SeedResult[] ReadSeeds(IH5Group group, ResultShape shape, string backend)
    {
        int[] seeds = Values<int[]>(group, ResultNames.Seed);
        int[] status = Values<int[]>(group, ResultNames.Status);
        int[] failedLines = Values<int[]>(group, ResultNames.FailedLine);
        float[] failedTimes = Values<float[]>(group, ResultNames.FailedTime);

        // Before devices were recorded, a file had only one.
        bool hasDevices = group.LinkExists(ResultNames.Device);
        string[] deviceNames = hasDevices ? group.Attribute(ResultNames.DeviceNames).Read<string[]>() : [backend];
        int[] devices = hasDevices ? Values<int[]>(group, ResultNames.Device) : new int[seeds.Length];
        SeedResult Row(int seed, int row) =>
            new(seed, (SeedStatus)status[row], failedLines[row], failedTimes[row], new float[shape.ValueCount])
            {
                Device = deviceNames[devices[row]],
            };
        return [.. seeds.Select(Row)];
    }

    private static void Fill(SeedResult[] seeds, ResultShape shape, Statistic statistic, IH5Group group)
    {
        int columns = shape.Columns(statistic);
        int offset = shape.Offset(statistic);
        string name = statistic.Dataset();

        // A statistic that is newer than the file is unknown, not zero.
        float[] values = group.LinkExists(name)
            ? Values<float[]>(group, name)
            : [.. Enumerable.Repeat(float.NaN, columns * seeds.Length)];
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, columns * seeds.Length);
        foreach ((int row, SeedResult seed) in seeds.Index())
        {
            Array.Copy(values, row * columns, seed.Values, offset, columns);
        }
    }

    private static EnvironmentAttributes ReadAttributes(IH5Group group)
    {
        Dictionary<string, object> values = [];
        foreach (IH5Attribute attribute in group.Attributes().Where(one => one.Space.Type == H5DataspaceType.Scalar))
        {
            if (attribute.Type is { Class: H5DataTypeClass.FloatingPoint, Size: sizeof(double) })
            {
                values[attribute.Name] = attribute.Read<double>();
            }
            else if (IsText(attribute))
            {
                values[attribute.Name] = attribute.Read<string>();
            }
        }

        return new EnvironmentAttributes(values);
    }

    private static SeedSeries[] ReadAllSeries(IH5Group group)
    {
        if (!group.LinkExists(ResultNames.Series))
        {
            return [];
        }

        IEnumerable<IH5Group> children = group.Group(ResultNames.Series).Children().OfType<IH5Group>();
        return
        [
            .. children
                .Where(child => child.Name.All(char.IsAsciiDigit))
                .Select(ReadSeries)
                .OrderBy(series => series.Seed),
        ];
    }

    private static SeedSeries ReadSeries(IH5Group group) =>
        new(
            int.Parse(group.Name, CultureInfo.InvariantCulture),
            Values<double[]>(group, ResultNames.Time),
            Values<float[]>(group, ResultNames.Elevation),
            Values<float[,]>(group, ResultNames.Motion),
            Values<float[,]>(group, ResultNames.Tension),
            Values<float[,]>(group, ResultNames.TensionPeak)
        );

    private static bool IsText(IH5Attribute attribute) =>
        attribute.Type.Class is H5DataTypeClass.String or H5DataTypeClass.VariableLength;

    private static string Text(IH5Object owner, string name) => owner.Attribute(name).Read<string>();

    private static string OptionalText(NativeFile file, string name) =>
        file.AttributeExists(name) && IsText(file.Attribute(name)) ? Text(file, name) : "";

    public static T Values<T>(IH5Group group, string name)
    {
        IH5Dataset dataset = group.Dataset(name);
        double size = dataset.Space.Dimensions.Aggregate(1.0, (product, side) => product * side);
        return size <= MostValuesInDataset ? dataset.Read<T>() : throw new InvalidDataException();
    }
}
