using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Registration;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Scenes;

/// <summary>A performance before two scaled orthographic cameras, as in the tests of the paper on two uncalibrated cameras.</summary>
internal sealed class OrthographicPair
{
    /// <param name="noise">Each coordinate is off by up to this share of the body's height, uniformly.</param>
    public OrthographicPair(Performance performance, int frameCount, Quat firstFromWorld, Quat secondFromFirst, double scale, double noise, int seed)
    {
        var random = new Random(seed);
        Vec3 Seen(Vec3 point) =>
            point with { Z = 0 } + new Vec3(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1, 0) * (noise * Anthropometry.TypicalHeightMetres);
        Times = [.. Enumerable.Range(0, frameCount).Select(frame => frame * performance.Seconds / frameCount)];
        Points = [.. Times.Select(time => new SkeletonState(performance.PostureAt(time), performance.Measures))
            .Select(body => Array.ConvertAll(BodyKeypoints.Landmarks, locator => firstFromWorld * body[locator]))];
        var mean = Mean(Points);
        Points = [.. Points.Select(frame => Array.ConvertAll(frame, point => point - mean))];
        Pictures = [.. Points.Select(frame => Array.ConvertAll(frame, point => new PointPair(Seen(point), Seen(secondFromFirst * point * scale))))];
        Links = [.. RelativePoseInitializer.Links.Select(link => link with { Length = (Points[0][link.To] - Points[0][link.From]).Length })];
    }

    public double[] Times { get; }

    /// <summary>By frame and <see cref="Keypoint"/>, in the first camera's axes.</summary>
    public Vec3[][] Points { get; }

    public PointPair[][] Pictures { get; }

    public RigidLink[] Links { get; }

    /// <summary>What the closed form makes of the limbs' joints in some frames, in both reflections.</summary>
    public TwoViews[] Solve(Range frames) =>
        AffineSelfCalibration.Solve([.. Pictures[frames].Select(frame => frame.Select((pair, index) => IsLimb(index) ? pair : (PointPair?)null).ToArray())],
            Links) is { } views
            ? [views, views.Reflected()]
            : [];

    /// <summary>The paper's E3D: the mean distance of the limbs' joints from the truth, as a share of the body's height.</summary>
    public double Error(Range frames, Vec3[][] found)
    {
        var (truth, shift) = (Points[frames], Mean(Points[frames]) - Mean(found));
        return truth.Zip(found).Average(frame =>
            frame.First.Zip(frame.Second, (real, ours) => (ours + shift - real).Length).Where((_, index) => IsLimb(index)).Average())
            / Anthropometry.TypicalHeightMetres;
    }

    public double Error(Range frames, TwoViews views) => Error(frames, [.. views.Points.Select(frame => Array.ConvertAll(frame, point => point ?? default))]);

    private static bool IsLimb(int index) => (Keypoint)index is >= Keypoint.LeftArm and <= Keypoint.RightFoot;

    private static Vec3 Mean(Vec3[][] frames)
    {
        Vec3[] points = [.. frames.SelectMany(frame => frame.Where((_, index) => IsLimb(index)))];
        return points.Aggregate((a, b) => a + b) / points.Length;
    }
}
