using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Depth;

/// <summary>The pose network's own 3D points, as a second opinion beside the prior: it sees the pixels, but errs more.</summary>
internal static class TrackerDepth
{
    private const float DepthSigma = 0.3f, AcrossSigma = 0.3f;

    public static PoseGuess?[] Guess(Track track, Camera[] cameras) =>
        [.. Enumerable.Range(0, track.FrameCount).Select(frame => Guess(track.Frame(frame)[..PriorLayout.Points].ToArray(), cameras[frame]))];

    private static PoseGuess? Guess(Sighting[] frame, Camera camera)
    {
        // The network sees only a crop, so its axes are those of the line of sight.
        Vec3[] points = [.. frame.Select(sighting => new Vec3(sighting.AboutHips.X, sighting.AboutHips.Y, sighting.AboutHips.Z))];
        if (points.All(point => point == Vec3.Zero))
        {
            return null;
        }

        var (x, y) = Sight.TorsoIn(frame);
        var cameraFromSight = Sight.CameraFromSight(camera, x, y);
        if (Sight.Of(frame, [.. points.Select(point => cameraFromSight * point)], camera) is not { } sight)
        {
            return null;
        }

        BoneGuess[] bones = [.. Bone.All.Select(bone =>
        {
            var known = bone.Start.Concat(bone.End).All(point => frame[(int)point].Seen && points[(int)point] != Vec3.Zero);
            var direction = known ? bone.In(points).Normalised() : Vec3.Zero;

            // A logistic curve of slope 1.7 / sigma stands in for the normal distribution's.
            return new BoneGuess(direction, DepthSigma, AcrossSigma, (float)(1.7 * direction.Z / DepthSigma));
        })];
        return new(sight, bones, cameraFromSight.Inverse() * -Vec3.UnitY, UpSigmaRadians: 0.2, new float[Sites.Soles.Length]);
    }
}
