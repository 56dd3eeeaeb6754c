using MooringSim.Reliability;
using static MooringSim.Files.Shape;

namespace MooringSim.Files;

/// <summary>Random variables and a margin that is a sum of products of their powers. Failure is a margin under 0.</summary>
internal sealed record LimitStateFile(string Name, Nataf Variables, Func<double[], double> Margin, int Samples)
{
    private const int MostVariables = 60;

    private static readonly Shape Root = Map(
        ("name", Text, "Default: the file's name."),
        ("variables!", Named(MarginalReader.Variable, MostVariables), "By name."),
        ("correlations", MarginalReader.Correlations, "Of the variables themselves."),
        ("margin!", List(Map(("factor", AnyNumber, "Default 1."), ("powers", Named(Between(-20, 20), MostVariables), "By variable.")), 1, 500), "Terms to add up."),
        ("samples", Whole(100, 1_000_000), "For each sampling method. Default 100000."));

    public static LimitStateFile Read(string path)
    {
        Node root = YamlFile.Read(path);
        Root.Check(root);
        Nataf variables = root.Items("variables").Count == 0 ? throw root.Required("variables").Error("expected at least one.") : MarginalReader.Joint(root.Items("variables"), root["correlations"], areNormalised: false);
        (double Factor, (int Variable, double Power)[] Powers)[] terms = [.. root.Items("margin").Select(term => (term.Number("factor", 1),
            term.Items("powers").Select(power => (power.Blame(() => Spelling.Choose(variables.Names.Index(), name => name.Item, power.Key, "unknown variable").Index), power.Value)).ToArray()))];
        double Margin(double[] values) => terms.Sum(term => term.Powers.Aggregate(term.Factor, (product, one) => product * Math.Pow(values[one.Variable], one.Power)));
        return new(YamlFile.NameOf(root), variables, Margin, (int)root.Number("samples", 100_000));
    }
}
