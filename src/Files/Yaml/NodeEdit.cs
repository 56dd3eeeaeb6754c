namespace MooringSim.Files;

/// <summary>Changes one value of a parsed file.</summary>
internal static class NodeEdit
{
    /// <param name="path">Keys joined by dots. In a list, a name or a number from 1 picks an item; * picks everything.</param>
    /// <param name="value">Keeps its own file and line, so that a complaint about it points there.</param>
    public static Node With(this Node root, string path, Node value) => Set(root, path.Split('.'), value, path);

    private static Node Set(Node node, string[] steps, Node value, string path)
    {
        if (steps is not [string step, .. string[] rest])
        {
            return value with { Key = node.Key };
        }

        bool isNamed = node.Kind == NodeKind.List && node.Children.Any(item => item["name"]?.Text == step);
        bool Picks(Node child, int index) => step == "*"
            || (node.Kind == NodeKind.Map ? child.Key.Equals(step, StringComparison.OrdinalIgnoreCase) : isNamed ? child["name"]?.Text == step : step == $"{index + 1}");
        if (node.Children.Where(Picks).Any())
        {
            return node with { Children = [.. node.Children.Select((child, index) => Picks(child, index) ? Set(child, rest, value, path) : child)] };
        }

        return node.Kind == NodeKind.Map && step != "*"
            ? node with { Children = [.. node.Children, Set(value with { Key = step, Kind = NodeKind.Map, Children = [] }, rest, value, path)] }
            : throw InputException.At(value.File, value.Line, $"{path}: the case has no item {TextFile.Quote(step)} in {node.Key}.");
    }
}
