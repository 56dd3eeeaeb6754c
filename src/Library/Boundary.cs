namespace MooringSim.Library;

/// <summary>Turns the internal exception for bad input into one that callers can name.</summary>
internal static class Boundary
{
    public static T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException exception)
        {
            throw new InvalidDataException(exception.Message);
        }
    }
}
