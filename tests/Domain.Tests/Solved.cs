using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Reviews;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Neural;
using MocapWeb.Vision.Tracking.Neural.Detection;

namespace MocapWeb.Domain.Tests;

/// <summary>Solves with the real depth prior, and reads results.</summary>
internal static class Solved
{
    public static readonly DepthNetwork Network = new();

    public static Motion Solve(this Track track, params Annotation[] annotations) => track.Solve(new CaptureOptions { Annotations = annotations });

    public static Motion Solve(this Track track, CaptureOptions options) => Reconstruction.Solve(track, options, Network, null, default);

    public static Lazy<PoseLikeness>[] Likeness(this Motion motion) => PoseLikeness.Of(motion);

    public static Review Review(this Motion motion, params Annotation[] annotations) => new(motion, annotations, motion.Likeness());

    public static Vec3 At(this Motion motion, int frame, Joint joint) => motion.Skeleton.Place(motion.Poses[frame])[(int)joint].Translation;

    public static Vec3 Pixel(this Motion motion, int frame, Joint joint)
    {
        var (x, y) = motion.Views[0].Cameras[frame].Project(motion.At(frame, joint));
        return new(x, y, 0);
    }

    public static IEnumerable<int> Frames(this Motion motion) => Enumerable.Range(0, motion.Times.Count);

    /// <summary>The height of the lowest heel or toe, in the solver's metres.</summary>
    public static double LowestSole(this Motion motion, int frame)
    {
        var body = new SkeletonState(BodyRig.ParametersOf(motion.Poses[frame], motion.HeightMetres / Anthropometry.TypicalHeightMetres),
            motion.Workings!.Measures);
        return BodyLocators.Underfoot.Min(locator => body[locator].Y);
    }

    public static DepthClick Contradicting(this Motion motion, int frame, Joint bone) =>
        new() { Frame = frame, Bone = bone, Direction = motion.Lean(frame, bone) > 0 ? DepthDirection.Toward : DepthDirection.Away };
}
