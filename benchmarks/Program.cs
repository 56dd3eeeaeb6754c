using MooringSim.Benchmarks;

try
{
    switch (args)
    {
        case ["moordyn", string library]:
            PeerBenchmark.Run(library);
            return 0;
        default:
            return 2;
    }
}
catch (Exception exception) when (exception is InputException or SimulationException)
{
    Console.Error.WriteLine($"error: {exception.Message}");
    return 1;
}
