using System.CommandLine;
using System.CommandLine.Parsing;
using System.Runtime.InteropServices;

namespace MooringSim.Cli;

internal static class Program
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int BadInput = 2;

    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Time-domain mooring simulation over thousands of seeds, and the reliability analysis on top.")
        {
            RunCommand.Create(terminal),
            FitCommand.Create(terminal),
            FailureCommand.Create(terminal),
            new ContourCommand(terminal).Create(),
            StudyCommand.Create(terminal),
            ReportCommand.Create(terminal),
            DesignCommand.Create(terminal),
            FatigueCommand.Create(terminal),
            RainflowCommand.Create(terminal),
            CollapseCommand.Create(terminal),
            CalibrateCommand.Create(terminal),
            ReliabilityCommand.Create(terminal),
            HurricaneCommand.Create(terminal),
            BreakawayCommand.Create(terminal),
            EvacuateCommand.Create(terminal),
            CheckCommand.Create(terminal),
            DriveCommand.Create(terminal),
            InitCommand.Create(terminal),
            ConvertCommand.Create(terminal),
            MergeCommand.Create(terminal),
            SubmitCommand.Create(terminal),
            DevicesCommand.Create(terminal),
        };
        ParseResult parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Errors.Count > 0
                ? throw new InputException($"{string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct())} See mooringsim {string.Concat(Names(parsed.CommandResult).Select(word => word + " "))}--help.")
                : parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null, Output = terminal.Output, Error = terminal.Error });
        }
        catch (SweepEndedException)
        {
            return Success;
        }
        catch (Exception exception)
        {
            return Report(exception is AggregateException ? exception.GetBaseException() : exception, terminal);
        }
    }

    private static IEnumerable<string> Names(CommandResult result) => result.Parent is CommandResult parent ? Names(parent).Append(result.Command.Name) : [];

    private static int Main(string[] arguments)
    {
        Console.OutputEncoding = new System.Text.UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var terminal = new Terminal(Console.Out, Console.Error, isInteractive: !Console.IsErrorRedirected);
        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = terminal.Interrupt());
        using PosixSignalRegistration terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => signal.Cancel = terminal.Interrupt());
        return Run(arguments, terminal);
    }

    private static int Report(Exception exception, Terminal terminal)
    {
        terminal.Error.WriteLine(exception switch
        {
            InputException or SimulationException or IOException or UnauthorizedAccessException => $"error: {exception.Message}",
            OperationCanceledException => "Stopped.",
            OutOfMemoryException => "error: out of memory. Use fewer threads or a shorter duration.",
            _ when Environment.GetEnvironmentVariable("MOORINGSIM_TRACE") == "1" => exception.ToString(),
            _ => $"error: a fault in MooringSim: {exception.Message} Please report it; MOORINGSIM_TRACE=1 shows where it arose.",
        });
        return exception is InputException ? BadInput : Failure;
    }
}
