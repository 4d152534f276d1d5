namespace MocapWeb.Domain.Optimisation;

/// <summary>What an error costs. Each loss is the squared error up to about its scale, in standard deviations, and gentler beyond.</summary>
internal readonly record struct Loss(double Scale, bool GivesUp)
{
    public static Loss Squared => Soft(double.PositiveInfinity);

    /// <summary>Pseudo-Huber: a large error pulls no harder than a moderate one.</summary>
    public static Loss Soft(double scale) => new(scale, GivesUp: false);

    /// <summary>Cauchy: a large error is taken for an outlier and hardly pulls at all.</summary>
    public static Loss Robust(double scale) => new(scale, GivesUp: true);

    /// <summary>The cost of a squared error, and its slope, which is the weight in reweighted least squares.</summary>
    public (double Cost, double Slope) Of(double squared)
    {
        var growth = 1 + squared / (Scale * Scale);
        if (GivesUp)
        {
            return (Scale * Scale * Math.Log(growth), 1 / growth);
        }

        var root = Math.Sqrt(growth);
        return (2 * squared / (1 + root), 1 / root);
    }
}
