namespace MooringSim.Files;

/// <summary>A shell script that submits a sweep as a Slurm job array, with a job that merges its shards.</summary>
/// <param name="Program">The words that start MooringSim.</param>
/// <param name="Arguments">The run or study command, without its output.</param>
/// <param name="Output">An absolute path.</param>
internal sealed record SlurmScript(string[] Program, string[] Arguments, string Output, int Shards)
{
    /// <summary>For both jobs, such as the partition.</summary>
    public string[] Common { get; init; } = [];

    /// <summary>For the array alone, such as its GPUs.</summary>
    public string[] Tasks { get; init; } = [];

    public string Folder => Output + ".shards";

    /// <summary>One word to the shell, whatever it holds.</summary>
    public static string Quote(string word) =>
        word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "_-./=:,%".Contains(letter)) ? word : $"'{word.Replace("'", "'\\''")}'";

    public override string ToString()
    {
        static string Words(params IEnumerable<string> words) => string.Join(' ', words.Select(Quote));
        string start = $"#!/bin/sh\ncd {Quote(Environment.CurrentDirectory)} || exit 1\n";
        string task = $"{start}exec {Words([.. Program, .. Arguments])} --shard \"$SLURM_ARRAY_TASK_ID/{Shards}\" --out {Quote(Folder)}/\"shard-$SLURM_ARRAY_TASK_ID.h5\"";
        string merge = $"{start}set --\nfor index in $(seq {Shards}); do set -- \"$@\" {Quote(Folder)}/\"shard-$index.h5\"; done\nexec {Words(Program)} merge \"$@\" --out {Quote(Output)}";
        string marker = "END";
        while (task.Contains(marker, StringComparison.Ordinal) || merge.Contains(marker, StringComparison.Ordinal))
        {
            marker += "_";
        }

        return $"""
            #!/bin/sh
            # Submits a MooringSim sweep as {Shards} shards. A task that is requeued or submitted again resumes.
            set -e
            mkdir -p {Quote(Folder)}
            cd {Quote(Folder)}
            array=$(sbatch --parsable --job-name=mooringsim --array=1-{Shards} --requeue --open-mode=append --output=shard-%a.log {Words([.. Common, .. Tasks])} <<'{marker}'
            {task}
            {marker}
            )
            # The merge runs however the shards end, so that its log names any that are missing.
            merge=$(sbatch --parsable --job-name=mooringsim-merge --dependency="afterany:$(echo "$array" | cut -d';' -f1)" --open-mode=append --output=merge.log {Words(Common)} <<'{marker}'
            {merge}
            {marker}
            )
            echo "Submitted job array $array and merge job $merge."

            """.ReplaceLineEndings("\n");
    }
}
