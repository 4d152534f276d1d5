using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.ReferenceBar;

namespace MocapWeb.Domain.WandCalibration;

/// <summary>Two cameras from their epipolar geometry, near enough to adjust: the focal lengths under which the bar best keeps its length.</summary>
internal static class WandCameraInitializer
{
    private static readonly double[] Millimetres = [13, 18, 24, 32, 45, 70, 120];

    /// <summary>In the first camera's axes and on its clock, in metres.</summary>
    public static WandView[] Of(BarTrack a, BarTrack b, OffsetCandidate candidate, double barMetres)
    {
        var best = (
            from first in Millimetres.Select(InDiagonals)
            from second in Millimetres.Select(InDiagonals)
            from placing in candidate.Epipolar.SecondFromFirst(first, second)
            select (First: first, Second: second, Placing: placing, Fit: Measure(candidate, first, second, placing)))
            .MinBy(guess => guess.Fit.Error);
        return
        [
            new(a, new(a.Width, a.Height, best.First * a.DiagonalPixels, Rigid.Identity), 0),
            new(b, new Camera(b.Width, b.Height, best.Second * b.DiagonalPixels, best.Placing).Scaled(barMetres / best.Fit.Length),
                candidate.OffsetSeconds),
        ];
    }

    private static double InDiagonals(double millimetres) => Camera.FocalPixelsOf(millimetres, 1, 0);

    /// <returns>The bar's median length, and as a share of that how much it varies and how far its rays miss.</returns>
    private static (double Length, double Error) Measure(OffsetCandidate candidate, double first, double second, Rigid secondFromFirst)
    {
        var firstFromSecond = secondFromFirst.Inverse();
        (Vec3 Point, double Miss) Meet(Vec3 a, Vec3 b)
        {
            Ray one = new(Vec3.Zero, (a with { Z = first }).Normalised());
            Ray other = new(firstFromSecond.Translation, firstFromSecond.Rotation * (b with { Z = second }).Normalised());
            return Triangulation.Meet([one, other]) is { } point ? (point, one.Miss(point) + other.Miss(point)) : (Vec3.Zero, 1);
        }

        var bars = candidate.Bars.Select(bar => (One: Meet(bar.A.One, bar.B.One), Other: Meet(bar.A.Other, bar.B.Other)))
            .Select(bar => ((bar.One.Point - bar.Other.Point).Length, Miss: bar.One.Miss + bar.Other.Miss)).ToArray();
        var length = bars.Select(bar => bar.Length).Median() + 1e-9;
        return (length, bars.Select(bar => Math.Abs(bar.Length - length) + bar.Miss).Median() / length);
    }
}
