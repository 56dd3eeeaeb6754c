using System.CommandLine;
using System.CommandLine.Parsing;
using System.Runtime.InteropServices;
using System.Text;

namespace MooringSim.Cli;

internal static class Program
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int BadInput = 2;

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            if (arguments is [] or ["--help" or "-h" or "-?" or "/?" or "/h"])
            {
                terminal.Output.Write(CommandList.Help(terminal));
                return Success;
            }

            ParseResult parsed = Parse(arguments, terminal);
            var configuration = new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
                Output = terminal.Output,
                Error = terminal.Error,
            };
            return parsed.Invoke(configuration);
        }
        catch (Exception exception)
        {
            return Explain(
                exception is AggregateException several ? several.Flatten().InnerExceptions[0] : exception,
                terminal
            );
        }
    }

    private static int Main(string[] arguments)
    {
        // Our own loops hand out the threads, and keep to --threads. Those of the numerics library would not.
        MathNet.Numerics.Control.UseSingleThread();
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var terminal = new Terminal(Console.Out, Console.Error, isInteractive: !Console.IsErrorRedirected);
        void Stop(PosixSignalContext signal) => signal.Cancel = terminal.Interrupt();
        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using PosixSignalRegistration terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        return Run(arguments, terminal);
    }

    private static ParseResult Parse(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand(CommandList.Purpose);
        IEnumerable<CommandEntry> needed = arguments[0] switch
        {
            "--version" => [],
            string name when CommandList.Find(name) is { } only => [only],
            _ => CommandList.All,
        };
        foreach (CommandEntry entry in needed)
        {
            root.Add(entry.Create(terminal));
        }

        ParseResult parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            string errors = string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct());
            throw new InputException($"{errors} See {CommandLineOf(parsed.CommandResult)} --help.");
        }

        return parsed;
    }

    private static string CommandLineOf(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{CommandLineOf(parent)} {result.Command.Name}" : "mooringsim";

    private static int Explain(Exception exception, Terminal terminal)
    {
        string message = exception switch
        {
            InputException or SimulationException or IOException or UnauthorizedAccessException =>
                $"error: {exception.Message}",
            OperationCanceledException => "Stopped.",
            OutOfMemoryException => "error: out of memory. Use fewer threads or a shorter duration.",
            _ when Environment.GetEnvironmentVariable("MOORINGSIM_TRACE") == "1" => exception.ToString(),
            _ => $"error: a fault in MooringSim: {exception.Message} Please report it; "
                + "MOORINGSIM_TRACE=1 shows where it arose.",
        };
        terminal.Say(message);
        return exception is InputException ? BadInput : Failure;
    }
}
