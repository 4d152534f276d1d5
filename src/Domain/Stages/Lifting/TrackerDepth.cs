using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving.Observations;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Lifting;

/// <summary>The pose network's own 3D points, as a second opinion beside the lifter: it sees the pixels, but errs more.</summary>
internal static class TrackerDepth
{
    public static LiftedPose?[] Lift(Track track, Camera[] cameras, LiftingOptions options) =>
        [.. Enumerable.Range(0, track.FrameCount).Select(frame => Lift(track.Frame(frame)[..LifterLayout.Points].ToArray(), cameras[frame], options))];

    private static LiftedPose? Lift(Sighting[] frame, Camera camera, LiftingOptions options)
    {
        // The network sees only a crop, so its axes are those of the line of sight.
        Vec3[] points = [.. frame.Select(sighting => new Vec3(sighting.AboutHips.X, sighting.AboutHips.Y, sighting.AboutHips.Z))];
        if (points.All(point => point == Vec3.Zero))
        {
            return null;
        }

        var (x, y) = Torso.MiddleIn(frame);
        var cameraFromSight = camera.CameraFromSight(x, y);
        if (WeakPerspectiveFrame.Of(frame, [.. points.Select(point => cameraFromSight * point)], camera) is not { } sight)
        {
            return null;
        }

        BoneDirection[] bones = [.. KeypointSegment.All.Select(bone =>
        {
            var known = bone.Start.Concat(bone.End).All(point => frame[(int)point].Seen && points[(int)point] != Vec3.Zero);
            var direction = known ? bone.In(points).Normalised() : Vec3.Zero;

            // A logistic curve of slope 1.7 / sigma stands in for the normal distribution's.
            return new BoneDirection(direction, options.TrackerSigma, options.TrackerSigma, (float)(1.7 * direction.Z / options.TrackerSigma));
        })];
        return new(sight, bones, cameraFromSight.Inverse() * -Vec3.UnitY, UpSigmaRadians: 0.2, new float[BodyLocators.Soles.Length]);
    }
}
