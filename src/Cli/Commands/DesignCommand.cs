using System.CommandLine;
using MooringSim.Files;
using MooringSim.Reliability;
using MooringSim.Report;
using MooringSim.Simulation;

namespace MooringSim.Cli;

internal static class DesignCommand
{
    private const int DefaultSeeds = 32;

    public static Command Create(Terminal terminal)
    {
        Argument<string> path = Options.File("CASE", "A case file.");
        Option<string[]> names = Options.Repeated("--env", "NAME", "The design weather; repeat it for more directions. Default: the default environments with the code's return period.");
        Option<string[]> codes = Options.Repeated("--code", "NAME[:CLASS]", $"One of {string.Join(", ", DesignCodes.Read().Select(code => code.Name))}. Default: iso-permanent, dnv and api, each in its strictest class.");
        Option<string> own = Options.Text("--codes", "FILE.yaml", "Your own factors; init --example design-codes writes ours to start from.");
        (CaseOptions overrides, SweepOptions sweep, Output output) = (new(), new(), new(terminal));
        Symbol[] symbols = [path, names, codes, own, overrides.Duration, overrides.Lines, overrides.Depth, overrides.Law, overrides.Heading, .. sweep.All, .. output.All];
        return Options.Command("design", "Check line strength against design codes: intact, one line missing and transient. Exits with 1 if it fails.", symbols, parsed => output.Judge(parsed, () =>
        {
            string source = parsed.GetRequiredValue(path);
            CaseFile file = CaseReader.Read(source, terminal.Warn).WithStorms(source);
            Case system = overrides.Apply(file.Case, parsed);
            DesignCode[] known = DesignCodes.Read(parsed.GetValue(own));
            string[] wanted = parsed.GetValue(codes) is [_, ..] given ? given : parsed.GetValue(own) is null ? ["iso-permanent", "dnv", "api"] : [.. known.Select(code => code.Name)];
            (DesignCode Code, string Class)[] rules = [.. wanted.Select(entry => Rule(known, entry))];
            Storm[] storms = [.. (parsed.GetValue(names) is [_, ..] chosen ? chosen.Select(name => CaseReader.FindStorm(system, name))
                : file.DefaultStorms.Select(name => CaseReader.FindStorm(system, name)).Where(storm => storm.ReturnPeriod == rules[0].Code.ReturnPeriod)).Distinct()];
            DesignCheck check = rules.DistinctBy(rule => rule.Code).Count() < rules.Length ? throw new InputException("--code: name each code once.")
                : storms.Length == 0 ? throw new InputException($"{source}: no default environment has a return period of {rules[0].Code.ReturnPeriod} years. Name the design weather with --env.")
                : new DesignCheck(system, storms);
            return check.ToSection(new SweepRunner(terminal, sweep.Read(parsed, DefaultSeeds), check.Scenarios).RunWhole(source, system, "-design"), rules);
        }));
    }

    private static (DesignCode, string) Rule(DesignCode[] known, string entry)
    {
        string[] parts = entry.Split(':', 2);
        DesignCode code = Spelling.Choose(known, one => one.Name, parts[0], "unknown code");
        return (code, parts.Length == 1 ? code.Classes.MaxBy(one => one.Value["intact"].Varying).Key : Spelling.Choose(code.Classes.Keys, name => name, parts[1], $"{code.Name} has no class"));
    }
}
