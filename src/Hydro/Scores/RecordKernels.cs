using System.Runtime.CompilerServices;
using MooringSim.Lanes;

namespace MooringSim.Hydro;

/// <summary>Some complex numbers of each seed, two rows to each.</summary>
internal readonly struct ComplexRows(int firstRow, int count)
{
    public readonly int FirstRow = firstRow;
    public readonly int Count = count;

    public int LengthBits => int.Log2(Count);

    public static ComplexRows Reserve(TableBuilder table, int count) => new(table.ReserveRows(2 * count), count);

    [MethodImpl(Compile.Inline)]
    public int Row(int index) => FirstRow + 2 * index;

    public ComplexRows Part(int first, int length) => new(Row(first), length);

    public void Clear(IBatch batch) => batch.Launch(new ClearRows(FirstRow), 2 * Count);
}

/// <summary>Moves each seed's time origin by turning one factor per item.</summary>
/// <param name="shareRow">The move, as a share of the period.</param>
internal readonly struct TurnFactors(ComplexRows factors, int shareRow, float sign) : IKernel
{
    [MethodImpl(Compile.Inline)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        T turns = rows[shareRow] * (sign * item);
        turns -= T.Floor(turns);
        T cosine = LaneMath<T>.CosineOfTurns(turns);
        T sine = LaneMath<T>.SineOfTurns(turns);
        TRows factor = rows.Skip(factors.Row(item));
        T real = factor[0];
        factor[0] = real * cosine - factor[1] * sine;
        factor[1] = real * sine + factor[1] * cosine;
    }
}

/// <summary>Finds the variate Σ_k F_k z_k of one group per item. The groups' filters follow each other.</summary>
internal readonly struct ProjectOnGroup(ComplexRows factors, ComplexRows filters, ComplexRows variates) : IKernel
{
    [MethodImpl(Compile.Hot)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        T real = 0f;
        T imaginary = 0f;
        for (int component = 0; component < factors.Count; component++)
        {
            TRows factor = rows.Skip(factors.Row(component));
            TRows filter = rows.Skip(filters.Row(item * factors.Count + component));
            real += filter[0] * factor[0] - filter[1] * factor[1];
            imaginary += filter[0] * factor[1] + filter[1] * factor[0];
        }

        rows[variates.Row(item)] = real;
        rows[variates.Row(item) + 1] = imaginary;
    }
}

/// <summary>Adds Σ_j conj(F_j) times each filter's amount to one factor per item.</summary>
internal readonly struct AddGroups(ComplexRows factors, ComplexRows filters, ComplexRows amounts) : IKernel
{
    [MethodImpl(Compile.Inline)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        TRows factor = rows.Skip(factors.Row(item));
        for (int index = 0; index < amounts.Count; index++)
        {
            TRows filter = rows.Skip(filters.Row(index * factors.Count + item));
            TRows amount = rows.Skip(amounts.Row(index));
            factor[0] += filter[0] * amount[0] + filter[1] * amount[1];
            factor[1] += filter[0] * amount[1] - filter[1] * amount[0];
        }
    }
}

/// <summary>Adds one factor per item, times the seed's own filter, to a spectrum that is to be transformed.</summary>
internal readonly struct AddFiltered(ComplexRows factors, ComplexRows filter, int spectrumRow, int lengthBits) : IKernel
{
    [MethodImpl(Compile.Inline)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        TRows factor = rows.Skip(factors.Row(item));
        TRows weight = rows.Skip(filter.Row(item));
        TRows sum = rows.Skip(spectrumRow + 2 * FourierStage.ReverseBits(item, lengthBits));
        sum[0] += weight[0] * factor[0] - weight[1] * factor[1];
        sum[1] += weight[0] * factor[1] + weight[1] * factor[0];
    }
}

/// <summary>The same with a filter in the table.</summary>
/// <param name="sign">−1 conjugates the factor.</param>
internal readonly struct AddResponse(ComplexRows factors, float sign, int filter, int spectrumRow, int lengthBits)
    : IKernel
{
    [MethodImpl(Compile.Inline)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        T real = rows[factors.Row(item)];
        T imaginary = rows[factors.Row(item) + 1] * sign;
        TTable weight = table.Skip(filter + 2 * item);
        TRows sum = rows.Skip(spectrumRow + 2 * FourierStage.ReverseBits(item, lengthBits));
        sum[0] += real * weight[0] - imaginary * weight[1];
        sum[1] += imaginary * weight[0] + real * weight[1];
    }
}

/// <summary>Multiplies one factor per item by the seed's own amplitude.</summary>
internal readonly struct ScaleFactors(ComplexRows factors, int amplitudesRow) : IKernel
{
    [MethodImpl(Compile.Inline)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        rows[factors.Row(item)] *= rows[amplitudesRow + item];
        rows[factors.Row(item) + 1] *= rows[amplitudesRow + item];
    }
}

/// <summary>Adds a|c|² + b Re c at one time per item.</summary>
/// <param name="weightsRow">Holds a, and the next row b.</param>
internal readonly struct AddTerm(ComplexRows series, int weightsRow, int sumRow) : IKernel
{
    [MethodImpl(Compile.Inline)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        TRows value = rows.Skip(series.Row(item));
        rows[sumRow + item] +=
            rows[weightsRow] * (value[0] * value[0] + value[1] * value[1]) + rows[weightsRow + 1] * value[0];
    }
}

/// <summary>Writes the squared modulus of one sample per item, in the order that a transform takes.</summary>
internal readonly struct SquareEnvelope(ComplexRows series, int squaresRow, int lengthBits) : IKernel
{
    [MethodImpl(Compile.Inline)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        TRows value = rows.Skip(series.Row(item));
        TRows square = rows.Skip(squaresRow + 2 * FourierStage.ReverseBits(item, lengthBits));
        square[0] = value[0] * value[0] + value[1] * value[1];
        square[1] = 0f;
    }
}

/// <summary>Finds the highest real part of a series in one block per item.</summary>
/// <param name="edges">In the table: the first sample of each block, and the one after the last.</param>
internal readonly struct BlockMaximum(ComplexRows series, int edges, int maximaRow) : IKernel
{
    [MethodImpl(Compile.Hot)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        T highest = float.MinValue;
        for (int sample = (int)table[edges + item]; sample < (int)table[edges + item + 1]; sample++)
        {
            highest = T.Max(highest, rows[series.Row(sample)]);
        }

        rows[maximaRow + item] = highest;
    }
}
