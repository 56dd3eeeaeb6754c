using System.Runtime.CompilerServices;

namespace MooringSim.Lanes;

/// <summary>
/// One pass of an in-place inverse Fourier transform (Cooley–Tukey, radix 2), a butterfly per item.
/// Complex values take two adjacent rows, and enter in bit-reversed order.
/// </summary>
internal readonly struct FourierStage(int firstRow, int twiddles, int lengthBits, int stage) : IKernel
{
    /// <summary>Adds e^(2πik/length) for the first half turn to the table.</summary>
    public static int AddTwiddles(TableBuilder table, int length)
    {
        int first = table.Reserve(length);
        for (int index = 0; index < length / 2; index++)
        {
            (double sine, double cosine) = Math.SinCos(2 * Math.PI * index / length);
            table.Set(first + 2 * index, [cosine, sine]);
        }

        return first;
    }

    /// <summary>Replaces the spectrum X by x[n] = Σ X[k] e^(2πikn/length).</summary>
    public static void Transform(IBatch batch, int firstRow, int twiddles, int lengthBits)
    {
        for (int stage = 0; stage < lengthBits; stage++)
        {
            batch.Launch(new FourierStage(firstRow, twiddles, lengthBits, stage), 1 << (lengthBits - 1));
        }
    }

    [MethodImpl(Compile.Inline)]
    public static int ReverseBits(int index, int bits)
    {
        int reversed = 0;
        for (int bit = 0; bit < bits; bit++)
        {
            reversed = (reversed << 1) | ((index >> bit) & 1);
        }

        return reversed;
    }

    [MethodImpl(Compile.Inline)]
    public void Run<T, TRows, TTable>(TRows rows, TTable table, int item)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T, TRows>
        where TTable : struct, ITable<TTable>
    {
        int half = 1 << stage;
        int position = item & (half - 1);
        TRows even = rows.Skip(firstRow + 2 * (2 * item - position));
        TRows odd = even.Skip(2 * half);
        TTable twiddle = table.Skip(twiddles + (position << (lengthBits - stage)));
        T real = odd[0] * twiddle[0] - odd[1] * twiddle[1];
        T imaginary = odd[0] * twiddle[1] + odd[1] * twiddle[0];
        odd[0] = even[0] - real;
        odd[1] = even[1] - imaginary;
        even[0] += real;
        even[1] += imaginary;
    }
}
