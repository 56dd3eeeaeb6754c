using CsCheck;
using MooringSim.Hurricanes;
using MooringSim.Reliability;
using static MooringSim.Tests.Fixtures;

namespace MooringSim.Tests;

public sealed class EvacuationTests : Sandbox
{
    /// <summary>The wind passes 30 knots from hour 10 to hour 14. Daylight is hours 2 to 12, and 26 to 36.</summary>
    private const string Setting = """
        start_clock_h: 4
        daylight_h: [6, 16]
        error_deviation: [0, 0]
        start_hours: [0]
        forecast: [{hour: 8, wind_kn: 20, waves_m: 1}, {hour: 12, wind_kn: 40, waves_m: 1}, {hour: 16, wind_kn: 20, waves_m: 1}, {hour: 48, wind_kn: 20, waves_m: 1}]
        resources: {crew: {}, pair: {count: 2}, crane: {wind_limit_kn: 30}, boat: {daylight_only: true}, slow: {wind_limit_kn: 30, shortest_spell_h: 11}}
        tasks:

        """;

    [Theory]
    [InlineData("{a: {hours: 2}, b: {hours: 5}, c: {hours: 1, after: [a, b]}}", "b, c", 2, 5, 6)]
    [InlineData("{a: {hours: 2, needs: [crew]}, b: {hours: 5, needs: [crew]}, c: {hours: 1, after: [a]}}", "a, b", 2, 7, 3)]
    [InlineData("{a: {hours: 2, needs: [pair]}, b: {hours: 5, needs: [pair]}, c: {hours: 4, needs: [pair]}}", "a, c", 2, 5, 6)]
    [InlineData("{a: {hours: 8}, b: {hours: 3, after: [a], needs: [crane]}, c: {hours: 3, after: [b], needs: [boat]}}", "a, b, c", 8, 15, 29)]
    [InlineData("{a: {hours: 8}, b: {hours: 3, after: [a], needs: [crane], unbroken: true}, c: {hours: 1, needs: [slow]}}", "a, b", 8, 17, 15)]
    [InlineData("{a: {hours: 6, needs: [pair], shared_by: pair}, b: {hours: 1, needs: [pair]}, c: {hours: 1, needs: [boat]}}", "a, b", 3, 4, 3)]
    public void SmallNetworksMatchSchedulesWorkedOutOnPaper(string tasks, string critical, params int[] ends)
    {
        Outcome outcome = Run("evacuate", Write("plan.yaml", $"{Setting}  {tasks}"), "--trials", "1", "--json");
        Assert.Equal(ends.Select(end => (double)end), Enumerable.Range(0, 3).Select(task => outcome.Number($"schedule.{task}.end_h")));
        Assert.Equal(critical, string.Join(", ", outcome.Json["schedule"]!.AsArray().Where(task => (bool)task!["critical"]!).Select(task => task!["task"])));
    }

    [Fact]
    public void AnyScheduleKeepsItsOrderAndNeverLendsAResourceTwice() => Seeded(Gen.Select(Gen.Double[0.5, 4], Gen.Int[0, 255], Gen.Int[0, 1], Gen.Bool).Array[1, 8], tasks =>
    {
        Activity[] activities = [.. tasks.Select((task, index) => new Activity("", Marginal.Constant(task.Item1), [.. Enumerable.Range(0, index).Where(before => (task.Item2 >> before & 1) == 1)], [task.Item3], task.Item4, null))];
        var plan = new EvacuationPlan(activities, [new("", 1, 99, 99, false, 0), new("", 1, 99, 99, true, 0)], new(6, 18), 0, 99);
        IReadOnlyList<Booking> bookings = new Schedule(plan, plan.Workable(new Weather([0, 500], [1, 1], [1, 1])), [.. tasks.Select(task => task.Item1)], 0).Bookings;
        Assert.All(activities.Index(), one => Assert.True(one.Item.After.All(before => bookings[before].End <= bookings[one.Index].Work[0].From)));
        Assert.All(activities.Index(), one => Near(tasks[one.Index].Item1, bookings[one.Index].Work.Sum(spell => spell.Length), 1e-9));
        Assert.All(activities.Index().GroupBy(one => one.Item.Resources[0], one => bookings[one.Index]).Select(users => users.OrderBy(booking => booking.End)),
            users => Assert.All(users.Zip(users.Skip(1)), pair => Assert.True(pair.First.End <= pair.Second.Work[0].From)));
    });

    [Fact]
    public void ForecastErrorsHaveTheirSignSizeAndCorrelation()
    {
        (var forecast, Random random) = (new Weather([6, 12, 24], [30, 30, 30], [5, 5, 5]), new Random(1));
        double[][] errors = [.. Enumerable.Range(0, 20_000).Select(_ => forecast.Perturbed(random, _ => 0.1, 0.8).Winds.Select(wind => (30 - wind) / wind).ToArray())];
        Assert.Equal(0, errors.Average(error => error[0]), 0.003);
        Near(0.01 * 0.8, errors.Average(error => error[0] * error[1]), 0.04);
        Near(0.01 * 0.64, errors.Average(error => error[1] * error[2]), 0.04);
    }

    /// <summary>Waves pass the boat's 6 m at hour 42, so boarding must end by then; halving its three hours is all that a second boat changes.</summary>
    [Fact]
    public void ASecondBoatBuysTime()
    {
        Outcome outcome = Run("evacuate", Example("evacuation.yaml"), "--trials", "500", "--report", In("report.html"), "--json");
        Assert.Equal((17, 18.5), (outcome.Number("plans.0.latest_start_h"), outcome.Number("plans.1.latest_start_h")));
        Assert.True(outcome.Number("starts.8.upper") < outcome.Number("starts.2.lower"));
    }

    [Theory]
    [InlineData("{a: {hours: 1, after: [c]}, b: {hours: 1, after: [a]}, c: {hours: 1, after: [b]}, d: {hours: 1, after: [c]}}", "cycle: a after c after b after a")]
    [InlineData("{a: {hours: 1, after: [a]}}", "cycle: a after a")]
    [InlineData("{a: {hours: 1, needs: [crow]}}", "unknown resource 'crow'")]
    public void ABadNetworkGetsOneMessage(string tasks, string message) => Run("evacuate", Write("plan.yaml", $"{Setting}  {tasks}")).Refused("plan.yaml:8", message);
}
