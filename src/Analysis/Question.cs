namespace MooringSim.Analysis;

/// <summary>
/// An analysis in two parts: what to sweep, and how to answer from the results. A dry run or a shard needs only the
/// first, and a report only the second.
/// </summary>
/// <param name="Answer">Takes the results in the scenarios' order, and a simulator for side questions.</param>
internal sealed record Question<T>(
    IReadOnlyList<Scenario> Scenarios,
    Func<IReadOnlyList<EnvironmentResults>, ISimulator, T> Answer
)
{
    /// <summary>From a file that holds the scenarios, perhaps among others.</summary>
    public T AnswerFrom(Results results, ISimulator simulator) =>
        Answer(
            [.. Scenarios.Select(scenario => results.Environment(scenario.Name) with { Labels = scenario.Labels })],
            simulator
        );

    /// <summary>The same question, which refuses results with failed seeds, or with too few to fit.</summary>
    public Question<T> NeedingEverySeed() =>
        this with
        {
            Answer = (results, simulator) => Answer(Whole(results), simulator),
        };

    private static IReadOnlyList<EnvironmentResults> Whole(IReadOnlyList<EnvironmentResults> environments)
    {
        if (
            environments.Select(environment => environment.DescribeFailures()).OfType<string>().FirstOrDefault() is
            { } failures
        )
        {
            throw new SimulationException(failures);
        }

        return environments.All(environment => environment.Seeds.Seeds.Count >= GumbelFit.FewestMaxima)
            ? environments
            : throw new InputException(
                $"the analysis needs at least {GumbelFit.FewestMaxima} seeds. Add more with --seeds."
            );
    }
}
