using MathNet.Numerics.LinearAlgebra;

namespace MocapWeb.Domain.BodyShape.Metaballs;

/// <summary>
/// The unknowns of a shape, all zero for the typical one and shared by left and right: for each fitted metaball the logarithms
/// of two radii over the typical ones, and for some a slide forward in metres.
/// </summary>
internal static class MetaballParameters
{
    /// <summary>Stands for the slide where an axis is expected.</summary>
    public const int Slide = 3;

    /// <summary>Standard deviations of a log radius: the whole body's, times a ball's fat; a neighbourhood's; and a single radius's.</summary>
    private const double Stoutness = 0.22, Regional = 0.13, Own = 0.04;

    private const double RegionMetres = 0.16, SlideMetres = 0.01, BellyMetres = 0.02, MostSigmas = 2.5;

    public static readonly (int Ball, int Axis)[] Unknowns =
    [
        .. from ball in TypicalBody.Half.Index()
           from axis in Enumerable.Range(0, 4)
           where axis == Slide ? ball.Item.Slides : ball.Item.Fat > 0 && axis != ball.Item.LongAxis
           select (ball.Index, axis),
    ];

    private static readonly Matrix<double> Covariance =
        Matrix<double>.Build.Dense(Unknowns.Length, Unknowns.Length, (row, column) => CovarianceOf(Unknowns[row], Unknowns[column]));

    /// <summary>The prior. It ties the radii together, so a width that is seen tells the depth that is not.</summary>
    public static Matrix<double> Precision { get; } = Covariance.Inverse();

    public static double[] Typical() => new double[Unknowns.Length];

    public static double[] WithinReason(IEnumerable<double> sizes) =>
        [.. sizes.Zip(Covariance.Diagonal().PointwiseSqrt(), (size, sigma) => Math.Clamp(size, -MostSigmas * sigma, MostSigmas * sigma))];

    /// <summary>The middle and the left side, as in <see cref="TypicalBody.Half"/>.</summary>
    public static Metaball[] Apply(double[] sizes)
    {
        var balls = TypicalBody.Half.ToArray();
        foreach (var ((index, axis), size) in Unknowns.Zip(sizes))
        {
            var (centre, radii) = (balls[index].Centre, balls[index].Radii);
            if (axis == Slide)
            {
                centre.Z += (float)size;
            }
            else
            {
                radii[axis] *= (float)Math.Exp(size);
            }

            balls[index] = balls[index] with { Centre = centre, Radii = radii };
        }

        return balls;
    }

    private static double CovarianceOf((int Ball, int Axis) one, (int Ball, int Axis) other)
    {
        var (a, b) = (TypicalBody.Half[one.Ball], TypicalBody.Half[other.Ball]);
        var nearness = a.Group == b.Group ? Math.Exp(-(a.Centre - b.Centre).LengthSquared() / (2 * RegionMetres * RegionMetres)) : 0;
        var same = one == other ? 1 : 0;
        return WithStoutness(a, one.Axis) * WithStoutness(b, other.Axis) + (one.Axis == Slide, other.Axis == Slide) switch
        {
            (true, true) => SlideMetres * SlideMetres * (nearness + 0.1 * same),
            (false, false) => Math.Sqrt(Math.Min(1, a.Fat) * Math.Min(1, b.Fat))
                * (Regional * Regional * nearness * (one.Axis == other.Axis ? 1 : 0.7) + Own * Own * same),
            _ => 0,
        };
    }

    /// <summary>A stout trunk gains more in depth than in width, and most of that in front.</summary>
    private static double WithStoutness(Metaball ball, int axis) => axis == Slide
        ? BellyMetres * Math.Max(0, ball.Fat - 0.7) / 0.4
        : Stoutness * ball.Fat * (!ball.Slides ? 1 : axis == 0 ? 0.85 : 1.2);
}
