using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving.Observations;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Lifting.LifterLayout;

namespace MocapWeb.Domain.Lifting;

/// <summary>Asks the lifter for each frame's 3D pose, and for its mirror image's, and averages the two.</summary>
internal static class PoseLifter
{
    private const int BatchFrames = 128;

    private static readonly int WindowSize = InstantSeconds.Length * Points * ValuesAPoint;

    /// <summary>Null for a frame that shows too little.</summary>
    public static LiftedPose?[] Lift(Track track, Camera[] cameras, IDepthNetwork network, LiftingOptions options, CancellationToken cancellation)
    {
        var poses = new LiftedPose?[track.FrameCount];
        double[] times = [.. track.Times];

        // The lifter has seldom seen a camera on its side.
        var upright = CameraEuler.UprightFromCamera(cameras[0]);
        foreach (var frames in Enumerable.Range(0, track.FrameCount).Where(track.ShowsPerson).Chunk(BatchFrames))
        {
            cancellation.ThrowIfCancellationRequested();
            var input = new float[2 * frames.Length * WindowSize];
            for (var index = 0; index < frames.Length; index++)
            {
                var (window, mirrored) = (2 * index * WindowSize, (2 * index + 1) * WindowSize);
                var now = upright * cameras[frames[index]].CameraFromWorld.Rotation;
                for (var instant = 0; instant < InstantSeconds.Length; instant++)
                {
                    var at = instant * Points * ValuesAPoint;
                    var seconds = times[frames[index]] + InstantSeconds[instant];
                    Sample(track, times, cameras, now, seconds, options.BlurSeconds, input.AsSpan(window + at), input.AsSpan(mirrored + at));
                }
            }

            var outputs = network.Run(input, [2 * frames.Length, InstantSeconds.Length, Points, ValuesAPoint]);
            for (var index = 0; index < frames.Length; index++)
            {
                poses[frames[index]] = Read(outputs, 2 * index, track.Frame(frames[index]), cameras[frames[index]], upright.Inverse());
            }
        }

        return poses;
    }

    /// <summary>Each keypoint at any time, as a weighted mean of the frames beside it, seen with the camera turned as it is now.</summary>
    private static void Sample(
        Track track, double[] times, Camera[] cameras, Quat now, double seconds, double blurSeconds, Span<float> values, Span<float> mirrored)
    {
        var next = Array.BinarySearch(times, seconds) is var found && found >= 0 ? found : ~found;
        var reach = Math.Max(times.Share(Math.Min(next, times.Length - 1)), 2 * blurSeconds);
        var first = next;
        while (first > 0 && seconds - times[first - 1] < reach)
        {
            first--;
        }

        for (var point = 0; point < Points; point++)
        {
            var (sum, total) = (Vec3.Zero, 0.0);
            for (var frame = first; frame < times.Length && times[frame] - seconds < reach; frame++)
            {
                var (sighting, weight) = (track[frame, (Keypoint)point], 1 - Math.Abs(times[frame] - seconds) / reach);
                var ray = now * cameras[frame].RayThrough(sighting.X, sighting.Y);
                sum += ray with { Z = Math.Max(ray.Z, 0.1) } * (weight * sighting.Confidence / Math.Max(ray.Z, 0.1));
                total += weight;
            }

            if (sum.Z > 1e-6 && total > 0.5)
            {
                var (at, opposite) = (point * ValuesAPoint, (int)Track.Opposite((Keypoint)point) * ValuesAPoint);
                mirrored[opposite] = -(values[at] = (float)(sum.X / sum.Z));
                mirrored[opposite + 1] = values[at + 1] = (float)(sum.Y / sum.Z);
                mirrored[opposite + 2] = values[at + 2] = (float)(sum.Z / total);
            }
        }
    }

    /// <summary>Joins a row of the outputs with the next, which is its mirror image.</summary>
    private static LiftedPose? Read(IReadOnlyDictionary<string, float[]> outputs, int row, ReadOnlySpan<Sighting> frame, Camera camera, Quat cameraFromUpright)
    {
        float Mean(string name, int rowLength, int index, int mirroredIndex, int sign = 1) =>
            (outputs[name][row * rowLength + index] + sign * outputs[name][(row + 1) * rowLength + mirroredIndex]) / 2;
        Vec3 MeanVector(string name, int rowLength, int index, int mirroredIndex) => cameraFromUpright * new Vec3(
            Mean(name, rowLength, index, mirroredIndex, -1),
            Mean(name, rowLength, index + 1, mirroredIndex + 1),
            Mean(name, rowLength, index + 2, mirroredIndex + 2));

        Vec3[] joints = [.. Track.Keypoints.Take(Points).Select(point => MeanVector("joints", 3 * Points, 3 * (int)point, 3 * (int)Track.Opposite(point)))];
        if (WeakPerspectiveFrame.Of(frame, joints, camera) is not { } sight)
        {
            return null;
        }

        var (sightFromCamera, count) = (camera.CameraFromSight(sight.X, sight.Y).Inverse(), KeypointSegment.All.Length);
        BoneDirection[] bones = [.. KeypointSegment.All.Select(bone =>
        {
            var (index, crosses) = (bone.Index, bone.Start is [var start] && Track.Opposite(start) == bone.End[0]);
            var twin = index < KeypointSegment.UpperArms[0].Index ? index : index ^ 1;
            return new BoneDirection(
                sightFromCamera * bone.In(joints).Normalised(),
                Mean("sigmas", 2 * count, 2 * index, 2 * twin),
                Mean("sigmas", 2 * count, 2 * index + 1, 2 * twin + 1),
                Mean("away", count, index, twin, crosses ? -1 : 1));
        })];
        float[] contacts = [.. Enumerable.Range(0, BodyLocators.Soles.Length).Select(sole => Mean("contacts", BodyLocators.Soles.Length, sole, sole ^ 1))];
        return new(sight, bones, sightFromCamera * MeanVector("up", 4, 0, 0).Normalised(), Mean("up", 4, 3, 3), contacts);
    }
}
