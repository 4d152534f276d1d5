using MocapWeb.Domain.Rigs;
using static MocapWeb.Domain.Skeletons.BodyMeasure;

namespace MocapWeb.Domain.Skeletons;

/// <summary>
/// How each <see cref="BodyMeasure"/> varies among people. Everything is solved at the height of a typical adult
/// and scaled afterwards, so that each threshold in metres suits a child as well.
/// </summary>
internal static class Anthropometry
{
    public const double TypicalHeightMetres = 1.70;

    /// <summary>The measures that stand on one another to make the height.</summary>
    public static readonly (BodyMeasure Measure, double Share)[] Stature =
        [(AnkleHeight, 1), (Shin, 1), (Thigh, 1), (Torso, 1.12), (Neck, 1), (Head, 1)];

    public static readonly BodyMeasure[] Measures = Enum.GetValues<BodyMeasure>();

    public static double[] Typical() => [.. Measures.Select(measure => Spread(measure).Metres)];

    /// <summary>A measure's mean and standard deviation among adults of the typical height.</summary>
    public static (double Metres, double Sigma) Spread(BodyMeasure measure) => measure switch
    {
        HalfHips => (0.088, 0.005),
        Thigh => (0.41, 0.015),
        Shin => (0.408, 0.015),
        AnkleHeight => (0.07, 0.005),
        Foot => (0.255, 0.015),
        Torso => (0.5, 0.018),
        HalfShoulders => (0.183, 0.008),
        UpperArm => (0.293, 0.012),
        Forearm => (0.255, 0.012),
        Hand => (0.18, 0.015),
        Neck => (0.085, 0.01),
        Head => (0.167, 0.01),
        ShoulderOutward => (-0.028, 0.018),
        ShoulderUp => (0.01, 0.015),
        HipOutward => (0.005, 0.014),
        HipUp => (0.01, 0.025),
        HipForward or FaceUp or FaceForward => (0, 0.015),
        KneeUp or AnkleUp => (0, 0.012),
        LimbRatio => (0, 0.04),
        _ => throw new ArgumentOutOfRangeException(nameof(measure)),
    };

    public static double HeightOf(double[] measures) => Stature.Sum(part => part.Share * measures[(int)part.Measure]);

    public static double[] AtTypicalHeight(double[] measures) => [.. measures.Select(metres => metres * TypicalHeightMetres / HeightOf(measures))];

    /// <summary>A child's limbs are far shorter than an adult's, so the prior lets go of their ratio early.</summary>
    public static ShapeParameter Parameter(BodyMeasure measure) => new(measure.ToString(), Spread(measure).Metres, Spread(measure).Sigma)
    {
        Follows = Growth(measure) == 0 ? null : ((int)LimbRatio, Spread(measure).Metres * Growth(measure)),
        OutlierSigmas = measure == LimbRatio ? 1 : 3,
    };

    /// <summary>How a measure grows, as a share of itself, with <see cref="LimbRatio"/>. The height stays the same.</summary>
    private static double Growth(BodyMeasure measure) => measure switch
    {
        Thigh or Shin or UpperArm or Forearm => 1,
        Torso => -0.8,
        Head => -2.2,
        _ => 0,
    };
}
