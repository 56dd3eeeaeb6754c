using MathNet.Numerics.Statistics;

namespace MooringSim.Simulation;

/// <summary>Turns the rows of one seed, at the end of its storm, into its result.</summary>
/// <param name="row">The seed's number in a row.</param>
/// <param name="blockPeaks">For a line, the seed's highest tension in each block.</param>
internal sealed class LaneReader(CoupledModel model, Func<int, double> row, Func<int, IEnumerable<double>> blockPeaks)
{
    private readonly PlacedSection[] sections = [.. model.Scenario.Case.Sections];

    public SeedResult Result(int seed)
    {
        var shape = ResultShape.Of(model.Scenario.Case);
        double firstFailure = row(FloaterRow.FailedStep);
        int failedLine = -1;
        for (int line = 0; line < shape.Lines; line++)
        {
            double step = Link(line, LinkRow.FailedStep);
            if (step > 0 && (firstFailure == 0 || step < firstFailure))
            {
                firstFailure = step;
                failedLine = line;
            }
        }

        if (firstFailure == 0)
        {
            return SeedResult.Completed(seed, shape, Value);
        }

        bool isDynamic = model.Scenario.Case.Settings.LineModel == LineModel.Dynamic;
        SeedStatus ofLine = isDynamic ? SeedStatus.LineDiverged : SeedStatus.LineOutOfRange;
        SeedStatus status = failedLine < 0 ? SeedStatus.FloaterDiverged : ofLine;
        return SeedResult.Failed(seed, status, failedLine, model.TimeAfter((int)firstFailure), shape);
    }

    /// <summary>In SI units.</summary>
    private double Value(Statistic statistic, int column) =>
        statistic switch
        {
            Statistic.TensionMaximum => Tension(column).Maximum,
            Statistic.TensionMinimum => Tension(column).Minimum,
            Statistic.TensionMean => Tension(column).Mean,
            Statistic.TensionDeviation => Tension(column).Deviation,
            Statistic.MotionMaximum => Motion(column).Maximum + model.Statics.Rest.Pose[column],
            Statistic.MotionMinimum => Motion(column).Minimum + model.Statics.Rest.Pose[column],
            Statistic.MotionMean => Motion(column).Mean + model.Statics.Rest.Pose[column],
            Statistic.MotionDeviation => Motion(column).Deviation,
            Statistic.OffsetMaximum => Math.Sqrt(row(model.Statistics.Floater + FloaterRecord.SquareOffset)),
            Statistic.AnchorLoadMaximum => OnAnchor(column, LineRecord.AnchorLoad),
            Statistic.AnchorUpliftMaximum => OnAnchor(column, LineRecord.AnchorUplift),
            Statistic.SlackEvents => Line(column, LineRecord.SlackEvents),
            Statistic.MaximumAfterSlack => Line(column, LineRecord.RecencyAtPeak) > 0 ? 1 : 0,
            Statistic.TensionMaximumTime => (Line(column, LineRecord.PeakSample) + 1) * model.Step,
            Statistic.BreakTime => BreakTime(column),
            Statistic.SectionTensionMaximum => Section(column, SectionRecord.Maximum),
            Statistic.SectionTensionMean => (
                Section(column, SectionRecord.Sum) - Section(column, SectionRecord.Sum + 1)
            ) / SamplesWhole(sections[column].Line),
            Statistic.SectionFatigueDamage => Damage(column),
            Statistic.BlockMaximumMean => blockPeaks(column).Mean(),
            Statistic.BlockMaximumDeviation => blockPeaks(column).StandardDeviation(),
            Statistic.CoarseTensionMaximum => OfRefinedLine(column, LineRecord.CoarsePeak),
            Statistic.MaximumUnrefined => OfRefinedLine(column, LineRecord.IsUnrefined),
            Statistic.GroundedLengthMinimum => Line(column, LineRecord.LeastGrounded),
            Statistic.SectionTensionMinimum => Section(column, SectionRecord.LeastTension),
            Statistic.SectionClearanceMinimum => Section(column, SectionRecord.LeastClearance),
            Statistic.SectionGroundedMaximum => Section(column, SectionRecord.MostGrounded),
            _ => throw new ArgumentOutOfRangeException(nameof(statistic)),
        };

    private double Link(int line, int offset) => row(FloaterRow.Link(line) + offset);

    private double Line(int line, int offset) => row(model.Statistics.Lines[line] + offset);

    private double OnAnchor(int line, int offset) =>
        model.Scenario.Case.Lines[line].Lower is null ? Line(line, offset) : 0;

    private double Section(int section, int offset) => row(model.Statistics.Sections[section] + offset);

    private SeriesSummary Tension(int line) =>
        RunningStatistics.Read(offset => Line(line, LineRecord.Statistics + offset), SamplesWhole(line));

    /// <summary>A line's statistics end with the step in which it broke.</summary>
    private int SamplesWhole(int line)
    {
        int step = (int)Link(line, LinkRow.BrokenStep);
        return step > 0 ? Math.Max(1, step - model.TransientSteps) : model.Samples;
    }

    private double OfRefinedLine(int line, int offset) =>
        model.Peaks.Lines.Contains(line) ? Line(line, offset) : double.NaN;

    private SeriesSummary Motion(int freedom)
    {
        int first = model.Statistics.Floater + FloaterRecord.Statistics + freedom * RunningStatistics.Size;
        return RunningStatistics.Read(offset => row(first + offset), model.Samples);
    }

    private double BreakTime(int line)
    {
        int step = (int)Link(line, LinkRow.BrokenStep);
        return step > 0 ? model.TimeAfter(step) : double.NaN;
    }

    private double Damage(int section) =>
        sections[section].Section.Type.Fatigue is { } curve
            ? CycleCounter.Damage(offset => row(model.Statistics.Counters[section] + offset), curve)
            : double.NaN;
}
