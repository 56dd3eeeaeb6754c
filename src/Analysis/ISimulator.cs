namespace MooringSim.Analysis;

/// <summary>The one way in which an analysis gets simulations.</summary>
internal interface ISimulator
{
    /// <summary>Runs each scenario's fixed seeds, or else those that the user asked for.</summary>
    /// <returns>In the scenarios' order.</returns>
    IReadOnlyList<EnvironmentResults> Sweep(IReadOnlyList<Scenario> scenarios, Stage? stage = null);

    /// <summary>A side question's fixed seeds, or else so many from 1. They are not kept.</summary>
    SeedResults Try(Scenario scenario, int seeds);

    /// <summary>The time series of some seeds. It may be called from several threads.</summary>
    IReadOnlyList<SeedSeries> Replay(Scenario scenario, IReadOnlyList<int> seeds);
}

/// <summary>One sweep of an analysis that chooses its seeds as it goes.</summary>
/// <param name="Steers">Whether later stages depend on its bits. Every shard then runs it, and on the CPU.</param>
internal sealed record Stage(string Name, bool Steers = true);
