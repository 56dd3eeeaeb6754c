namespace MooringSim.Basics;

/// <summary>Input that the user must correct. The message is complete: it is shown without a stack trace.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    /// <summary>An error at a line of a file, in the form that editors can jump to.</summary>
    public static InputException At(string file, int line, string message) => new($"{file}:{line}: {message}");
}
