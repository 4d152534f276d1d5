namespace MocapWeb.Domain.Optimisation;

/// <summary>What an error costs. Each loss is the squared error up to about its scale, in standard deviations, and gentler beyond.</summary>
internal readonly record struct Loss(double Scale, bool IsCauchy)
{
    public static Loss Squared => PseudoHuber(double.PositiveInfinity);

    /// <summary>A large error pulls no harder than a moderate one.</summary>
    public static Loss PseudoHuber(double scale) => new(scale, IsCauchy: false);

    /// <summary>A large error is taken for an outlier and hardly pulls at all.</summary>
    public static Loss Cauchy(double scale) => new(scale, IsCauchy: true);

    /// <summary>The cost of a squared error, and its slope, which is the weight in reweighted least squares.</summary>
    public (double Cost, double Slope) Of(double squared)
    {
        var growth = 1 + squared / (Scale * Scale);
        if (IsCauchy)
        {
            return (Scale * Scale * Math.Log(growth), 1 / growth);
        }

        var root = Math.Sqrt(growth);
        return (2 * squared / (1 + root), 1 / root);
    }
}
