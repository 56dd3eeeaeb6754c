using MathNet.Numerics;

namespace MooringSim.Reliability;

/// <summary>F(x) = exp(−exp(−(x − location) / scale)).</summary>
internal readonly record struct Gumbel(double Location, double Scale)
{
    public double Mean => Location + Constants.EulerMascheroni * Scale;

    public static Gumbel OfMoments(double mean, double deviation)
    {
        double scale = deviation * Math.Sqrt(6) / Math.PI;
        return new(mean - Constants.EulerMascheroni * scale, scale);
    }

    /// <summary>The reduced variate −ln(−ln F) at a probability of not being exceeded.</summary>
    public static double Variate(double probability) => -Math.Log(-Math.Log(probability));

    /// <summary>The reduced variate at a probability of being exceeded, however small.</summary>
    public static double VariateOfExceedance(double probability) => -Math.Log(-SpecialFunctions.Log1p(-probability));

    /// <summary>1 − F at a reduced variate, without the cancellation that would end the tail at 1e-16.</summary>
    public static double ExceedanceOfVariate(double variate) => Tails.OneMinusExp(-Math.Exp(-variate));

    public double At(double variate) => Location + Scale * variate;

    public double Reduced(double value) => (value - Location) / Scale;

    public double Fractile(double probability) => At(Variate(probability));

    public double Probability(double value) => Math.Exp(-Math.Exp(-Reduced(value)));

    public double Exceedance(double value) => ExceedanceOfVariate(Reduced(value));
}
