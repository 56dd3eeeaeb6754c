using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Hydro;

/// <summary>
/// A wind turbine that faces the mean wind. Its thrust, in N, follows the wind relative to the moving hub at once.
/// The curve runs straight from the origin through rising speeds in m/s, and is held beyond the last.
/// </summary>
internal sealed record Rotor(Vector3D Hub, double[] Speeds, double[] Thrusts)
{
    // Table entries. Pairs of a speed and the change of the curve's slope there follow the count.
    private const int HubEntry = 0;
    private const int DirectionEntry = HubEntry + 3;
    private const int SpeedEntry = DirectionEntry + 2;
    private const int CountEntry = SpeedEntry + 1;
    private const int Bends = CountEntry + 1;

    /// <summary>Adds the thrust to the hull's loads. <c>rows</c> starts at its <see cref="HullRow"/>.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Apply<T, TRows, TTable>(TRows rows, TTable rotor, float ramp)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        TRows own = rows.Skip(HullRow.Wind);
        var along = new LaneVector<T>(
            own[FlowRow.Turn] * rotor[DirectionEntry] - own[FlowRow.Turn + 1] * rotor[DirectionEntry + 1],
            own[FlowRow.Turn] * rotor[DirectionEntry + 1] + own[FlowRow.Turn + 1] * rotor[DirectionEntry],
            0f
        );
        LaneVector<T> arm = LaneVector<T>.Shared(rotor, HubEntry).Cross(along);
        T yielding =
            LaneVector<T>.Load(rows, HullRow.Velocity).Dot(along)
            + LaneVector<T>.Load(rows, HullRow.Velocity + 3).Dot(arm);
        T speed = own[FlowRow.Scale] * (ramp * rotor[SpeedEntry]) + rows[HullRow.Gust + 1] - yielding;
        T thrust = 0f;
        for (int bend = 0; bend < (int)rotor[CountEntry]; bend++)
        {
            thrust = T.MultiplyAdd(T.Max(speed - rotor[Bends + 2 * bend], 0f), rotor[Bends + 2 * bend + 1], thrust);
        }

        LaneVector<T>.Load(rows, HullRow.Load).Plus(along, thrust).Store(rows, HullRow.Load);
        LaneVector<T>.Load(rows, HullRow.Load + 3).Plus(arm, thrust).Store(rows, HullRow.Load + 3);
    }

    /// <summary>How the thrust changes with the wind just above a speed, N s/m.</summary>
    public double SlopeAt(double speed)
    {
        int next = Array.FindIndex(Speeds, known => known > speed);
        return next < 0
            ? 0
            : (Thrusts[next] - Thrusts.ElementAtOrDefault(next - 1))
                / (Speeds[next] - Speeds.ElementAtOrDefault(next - 1));
    }

    public double[] Entries(Wind wind)
    {
        double[] corners = [0, .. Speeds];
        double[] slopes = [0, .. corners.Select(SlopeAt)];
        return
        [
            Hub.X,
            Hub.Y,
            Hub.Z,
            Math.Cos(wind.Direction),
            Math.Sin(wind.Direction),
            wind.MeanSpeedAt(Hub.Z),
            corners.Length,
            .. corners.SelectMany((speed, index) => new[] { speed, slopes[index + 1] - slopes[index] }),
        ];
    }
}
