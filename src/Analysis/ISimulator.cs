namespace MooringSim.Analysis;

/// <summary>The one way in which an analysis gets simulations.</summary>
internal interface ISimulator
{
    /// <summary>Runs each scenario's fixed seeds, or else those that the user asked for.</summary>
    /// <returns>In the scenarios' order; nothing, if the stage is another shard's.</returns>
    IReadOnlyList<EnvironmentResults> Sweep(IReadOnlyList<Scenario> scenarios, Stage? stage = null);

    /// <summary>Seeds from 1 of a side question, which are not kept.</summary>
    SeedResults Try(Scenario scenario, int seeds);

    /// <summary>The time series of some seeds. It may be called from several threads.</summary>
    IReadOnlyList<SeedSeries> Replay(Scenario scenario, IReadOnlyList<int> seeds);
}

/// <summary>One sweep of an analysis that chooses its seeds as it goes.</summary>
/// <param name="Round">Counts from 1. All the stages of a round go to one shard.</param>
internal sealed record Stage(string Name, int? Round = null)
{
    /// <summary>Later stages depend on its bits, so every shard runs it whole, and on the CPU.</summary>
    public bool IsPilot => Round is null;
}
