using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace MooringSim.Hydro;

/// <summary>The frequencies and times on which a <see cref="Score"/> works. Each length is a power of two.</summary>
/// <param name="Period">Of a whole record, s.</param>
/// <param name="Segment">The length of the score's filters, s.</param>
/// <param name="Step">Between the score's samples, s.</param>
/// <param name="PeakFrequency">Of a typical severe sea, Hz. It places the bands.</param>
internal sealed record ScoreGrid(double Period, double Segment, double Step, double PeakFrequency)
{
    public const int Bands = 8;

    /// <summary>Of the score's samples to one of an envelope's.</summary>
    public const int Stride = 4;

    /// <summary>Of the frequencies of the waves: envelopes and gusts count only in the lowest part.</summary>
    private const int SlowShare = 4;

    /// <summary>Of a filter's length, the part that may lie in the future.</summary>
    private const int FutureShare = 8;

    private const double LowestBand = 0.7;
    private const double BandRatio = 1.28;

    public int Samples => (int)(Period / Step);

    /// <summary>The components of a record's waves that the score sees.</summary>
    public int Waves => Samples / Stride;

    /// <summary>The same of its gusts and envelopes.</summary>
    public int Slow => Waves / SlowShare;

    /// <summary>The frequencies of a filter on the waves.</summary>
    public int FilterWaves => (int)(Segment / Step) / Stride;

    public int FilterSlow => FilterWaves / SlowShare;

    /// <summary>Between the samples of an envelope, and between the times at which a record may be tilted, s.</summary>
    public double SlowStep => Stride * Step;

    /// <summary>
    /// Each band overlaps three neighbours on either side, so that their squares can tell any two apart.
    /// </summary>
    public double BandWeight(int band, double frequency)
    {
        double distance = Math.Abs(Math.Log(frequency / (LowestBand * PeakFrequency), BandRatio) - band);
        return distance < 2 ? Math.Pow(Math.Cos(Math.PI * distance / 4), 2) : 0;
    }

    /// <summary>A filter at a record's frequencies, by padding its impulse response with zeros.</summary>
    /// <param name="response">From frequency 0 up, in steps of one over the segment.</param>
    public Complex[] OnRecord(ReadOnlySpan<Complex> response)
    {
        int length = 2 * response.Length;
        var impulse = new Complex[length];
        impulse[0] = response[0].Real;
        for (int index = 1; index < response.Length; index++)
        {
            impulse[index] = response[index];
            impulse[length - index] = Complex.Conjugate(response[index]);
        }

        Fourier.Inverse(impulse, FourierOptions.Matlab);
        var padded = new Complex[(int)(length * Period / Segment)];
        int future = length / FutureShare;
        impulse.AsSpan(..^future).CopyTo(padded);
        impulse.AsSpan(^future..).CopyTo(padded.AsSpan(^future..));
        Fourier.Forward(padded, FourierOptions.Matlab);
        return padded[..(padded.Length / 2)];
    }
}
