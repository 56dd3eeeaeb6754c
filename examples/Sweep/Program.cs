using MooringSim.Library;

// Sweeps 32 ten-minute storms of the built-in case, and prints the worst line's 90 % fractile.
MooringCase midgard = MooringCase.Load("midgard");
SweepResult storm = midgard.Sweep("4*", Enumerable.Range(1, 32), durationSeconds: 600);
Console.WriteLine($"Line {storm.MostLoadedLine}: {storm.Fractile(storm.MostLoadedLine, 0.9):F0} kN");
