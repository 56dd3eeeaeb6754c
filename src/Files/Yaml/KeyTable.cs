using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Reflection;

namespace MooringSim.Files;

/// <summary>
/// The keys that describe one type in a file. The same rows check the file, make its schema, read it and write it.
/// </summary>
internal sealed class KeyTable<T>
    where T : class
{
    private static readonly MethodInfo Copy = typeof(object).GetMethod(
        nameof(MemberwiseClone),
        BindingFlags.Instance | BindingFlags.NonPublic
    )!;

    private readonly List<Row> rows = [];

    public static implicit operator Shape(KeyTable<T> table) =>
        Shape.Map([.. table.rows.Select(row => (row.Name, row.Shape, row.Meaning))]);

    /// <summary>
    /// With nothing more, it is a key that only changes what others resolve to, and is never written.
    /// </summary>
    /// <param name="name">One that ends in ! is required.</param>
    public KeyTable<T> Key(string name, Shape shape, string meaning)
    {
        rows.Add(new Row(name, shape, meaning));
        return this;
    }

    /// <summary>The last key is this property, in both reading and writing.</summary>
    /// <param name="unit">The key's unit in the property's, such as 1000 for kN.</param>
    public KeyTable<T> Is(Expression<Func<T, object?>> access, double unit = 1)
    {
        Expression member = access.Body is UnaryExpression boxing ? boxing.Operand : access.Body;
        var property = (PropertyInfo)((MemberExpression)member).Member;
        rows[^1] = rows[^1] with { Property = property, Unit = unit };
        return Writes(owner => property.GetValue(owner) is double number ? number / unit : property.GetValue(owner));
    }

    /// <summary>The last key is written so. A reader takes it in, since its meaning depends on other keys.</summary>
    /// <param name="value">As <see cref="YamlMap.Add(string, object?)"/> takes it.</param>
    public KeyTable<T> Writes(Func<T, object?> value)
    {
        rows[^1] = rows[^1] with { Value = value };
        return this;
    }

    /// <summary>A copy of some defaults, with the properties that a checked node gives.</summary>
    public T Read(Node? node, T usual)
    {
        var owner = (T)Copy.Invoke(usual, null)!;
        foreach (Row row in rows)
        {
            if (row.Property is { } property && node?[row.Key] is { } given)
            {
                property.SetValue(
                    owner,
                    ValueOf(given, Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType, row.Unit)
                );
            }
        }

        return owner;
    }

    [return: NotNullIfNotNull(nameof(owner))]
    public YamlMap? Write(T? owner)
    {
        if (owner is null)
        {
            return null;
        }

        var map = new YamlMap();
        rows.ForEach(row => map.Add(row.Key, row.Value?.Invoke(owner)));
        return map;
    }

    private static object ValueOf(Node node, Type type, double unit) =>
        Type.GetTypeCode(type) switch
        {
            TypeCode.Boolean => node.IsTrue,
            TypeCode.Double => unit * node.Value,
            TypeCode.Int32 => (int)node.Value,
            TypeCode.String => node.Text,
            _ => type == typeof(Vector3D) ? node.Point : node.Values,
        };

    private sealed record Row(string Name, Shape Shape, string Meaning)
    {
        public string Key => Name.TrimEnd('!');

        public Func<T, object?>? Value { get; init; }

        public PropertyInfo? Property { get; init; }

        public double Unit { get; init; }
    }
}
