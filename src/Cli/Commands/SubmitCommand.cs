using System.CommandLine;
using System.Diagnostics;
using MooringSim.Files;

namespace MooringSim.Cli;

internal sealed class SubmitCommand(Terminal terminal) : ICommand
{
    private readonly Argument<string[]> command = Options.Words(
        "COMMAND",
        "After --, a run or study command, such as: -- run case.yaml --seeds 20000"
    );
    private readonly Option<double?> shards = Options
        .Number("--shards", "N", "Parts of the sweep. Each is a task, up to 5000 tasks.", Shape.Whole(1, 10_000))
        .Needed();
    private readonly Option<string> output = Options.Text(
        "--out",
        "FILE.h5",
        "The merged results. Shards and logs go in FILE.h5.shards.",
        isRequired: true
    );
    private readonly Option<double?> cores = Options.Number(
        "--cpus",
        "N",
        "Cores for each task. Default: 1.",
        Shape.Whole(1, 4096)
    );
    private readonly Option<string> gpus = Options.Text("--gpus", "[TYPE:]N", "GPUs for each task.");
    private readonly Option<string[]> extra = Options.Repeated(
        "--sbatch",
        "OPTION",
        "Any other sbatch option for both jobs, such as --sbatch=--qos=long."
    );
    private readonly Option<bool> print = Options.Flag("--print", "Print the script instead of running it.");
    private readonly Option<string>[] common =
    [
        Options.Text("--partition", "NAME", "For both jobs."),
        Options.Text("--time", "LIMIT", "For each job, as sbatch takes it."),
        Options.Text("--account", "NAME", "For both jobs."),
    ];

    public Command Create(string name) =>
        Options.Command(
            name,
            "Submit a sweep or study to Slurm as a job array, with a job that merges it.",
            [command, shards, output, cores, gpus, .. common, extra, print],
            Run
        );

    private int Run(ParseResult parsed)
    {
        string[] words = parsed.GetRequiredValue(command);
        RequireSweep(words);
        OutputFile.RequireFree(parsed.GetRequiredValue(output));

        // Bad input is found now, not after hours in the queue.
        string[] trial = [.. words, "--shard", $"1/{parsed.GetValue(shards)}", "--dry-run"];
        int code = Program.Run(trial, new Terminal(TextWriter.Null, terminal.Error));
        if (code != Program.Success)
        {
            return code;
        }

        SlurmScript script = Script(words, parsed);
        terminal.Output.Write(parsed.GetValue(print) ? script.ToString() : Execute(script));
        return Program.Success;
    }

    private void RequireSweep(string[] words)
    {
        bool isSweep =
            CommandList.Find(words[0])?.Create(terminal).Options.Any(option => option.Name == SweepOptions.ShardName)
            == true;
        bool setsOurOptions = words.Any(word =>
            word.Split('=')[0] is "--out" or "--shard" or "--threads" or "--report" or "--save"
        );
        if (!isSweep || setsOurOptions)
        {
            throw new InputException(
                "expected run, study or another sweep after --, without --out, --shard, --threads, "
                    + "--report or --save. Draw the report from the merged file."
            );
        }
    }

    private SlurmScript Script(string[] words, ParseResult parsed)
    {
        int threads = (int)(parsed.GetValue(cores) ?? 1);
        string[] others = parsed.GetValue(extra) ?? [];
        string[] gres = parsed.GetValue(gpus) is { } wanted ? [$"--gres=gpu:{wanted}"] : [];
        IEnumerable<string> named =
            from option in common
            where parsed.GetValue(option) is not null
            select $"{option.Name}={parsed.GetValue(option)}";
        string target = Path.GetFullPath(parsed.GetRequiredValue(output));
        return new SlurmScript(Self(), [.. words, "--threads", $"{threads}"], target, (int)parsed.GetValue(shards)!)
        {
            Common = [.. named, .. others.Where(option => !AsksForGpus(option))],
            Tasks = [$"--cpus-per-task={threads}", .. gres, .. others.Where(AsksForGpus)],
        };
    }

    /// <summary>The merge has no use for a GPU.</summary>
    private static bool AsksForGpus(string option) =>
        option.Contains('=') && option.Split('=')[0] is "--gres" or "--gpus" or "--gpus-per-node" or "--gpus-per-task";

    private static string[] Self() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) switch
        {
            "mooringsim" => [Environment.ProcessPath!],
            string host =>
            [
                host == "dotnet" ? Environment.ProcessPath! : "dotnet",
                typeof(SubmitCommand).Assembly.Location,
            ],
            _ => ["mooringsim"],
        };

    private static string Execute(SlurmScript script)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (!folders.Any(folder => File.Exists(Path.Combine(folder, "sbatch"))))
        {
            throw new SimulationException("sbatch was not found. Submit from a Slurm login node, or use --print.");
        }

        var start = new ProcessStartInfo("/bin/sh", ["-c", script.ToString()])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process shell = Process.Start(start)!;
        Task<string> error = shell.StandardError.ReadToEndAsync();
        string said = shell.StandardOutput.ReadToEnd();
        shell.WaitForExit();

        if (shell.ExitCode != 0)
        {
            throw new SimulationException($"Slurm refused the job: {error.Result.Trim().ReplaceLineEndings(" ")}");
        }

        return $"{said}Logs will be in {script.Folder}.\n";
    }
}
