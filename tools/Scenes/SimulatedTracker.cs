using MathNet.Numerics.Distributions;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Scenes;

/// <summary>
/// Sees keypoints as a pose network does: off the joints' centres, with a lasting offset, a slow wander and jitter,
/// worse behind the torso, and with a depth of its own that is often wrong.
/// </summary>
/// <param name="view">The views of one scene share where on this body the keypoints sit, and have all other errors of their own.</param>
internal sealed class SimulatedTracker(Camera[] cameras, double noise, int seed, int view)
{
    private const double OffsetMetres = 0.009, WanderMetres = 0.009, JitterMetres = 0.0035;
    private const double DepthOffsetMetres = 0.09, DepthWanderMetres = 0.05;
    private const double WanderSeconds = 0.3;

    private Random random = new(seed);

    public Track Follow(double[] times, SkeletonState[] bodies, double[] measures)
    {
        double[] seenMeasures = [.. Anthropometry.Measures.Select(measure =>
            measures[(int)measure] + (measure >= BodyMeasure.ShoulderOutward ? noise * Gaussian() * Anthropometry.Spread(measure).Sigma : 0))];
        random = view == 0 ? random : new(seed + 1000 * view);
        Vec3[] offsets = [.. Track.Keypoints.Select(_ => Scatter())], wanders = [.. Track.Keypoints.Select(_ => Scatter())];
        var track = new Track(cameras[0].Width, cameras[0].Height, times);
        for (var frame = 0; frame < times.Length; frame++)
        {
            var (body, camera) = (new SkeletonState(bodies[frame].Pose, seenMeasures), cameras[frame]);
            Vec3[] points = [.. BodyKeypoints.Locators.Select(locator => camera.CameraFromWorld * body[locator])];
            var hips = KeypointSegment.Middle(KeypointSegment.Torso.Start, points);
            var kept = frame == 0 ? 1 : Math.Exp((times[frame - 1] - times[frame]) / WanderSeconds);
            foreach (var keypoint in Track.Keypoints)
            {
                var index = (int)keypoint;
                wanders[index] = kept * wanders[index] + Math.Sqrt(1 - kept * kept) * Scatter();
                var hidden = keypoint is (> Keypoint.RightArm and < Keypoint.LeftUpLeg) or >= Keypoint.LeftIndex && IsBehindTorso(points[index], points);

                // The points of a face, a hand or a foot err together.
                var leader = (int)LeaderOf(keypoint);
                Vec3 Error(int of) => OffsetMetres * offsets[of] + WanderMetres * wanders[of];
                var error = (leader == index ? Error(index) : Error(leader) + 0.6 * Error(index)) + JitterMetres * Scatter();
                var seen = points[index] + error * noise * (hidden ? 2.2 : 1);
                var (x, y) = (camera with { CameraFromWorld = Rigid.Identity }).Project(seen);

                // A network that sees only a crop takes its line of sight for the camera's axis.
                var about = Quat.Between(hips, Vec3.UnitZ) * (seen - hips);
                var depthError = noise * (DepthOffsetMetres * offsets[leader].Z + DepthWanderMetres * wanders[leader].Z);
                track[frame, keypoint] = new((float)x, (float)y, hidden ? 0.4f : 0.98f)
                {
                    AboutHips = new((float)about.X, (float)about.Y, (float)(about.Z + depthError)),
                };
            }
        }

        return track;
    }

    private static Keypoint LeaderOf(Keypoint keypoint) => keypoint switch
    {
        Keypoint.LeftEar or Keypoint.RightEar or Keypoint.LeftEye or Keypoint.RightEye => Keypoint.Nose,
        >= Keypoint.LeftIndex => Keypoint.LeftHand + (keypoint - Keypoint.LeftIndex) % 2,
        >= Keypoint.LeftHeel => Keypoint.LeftFoot + (keypoint - Keypoint.LeftHeel) % 2,
        _ => keypoint,
    };

    private static bool IsBehindTorso(Vec3 point, Vec3[] points)
    {
        var (hips, spine, ray) = (KeypointSegment.Middle(KeypointSegment.Torso.Start, points), KeypointSegment.Torso.In(points), point.Normalised());
        var (start, along) = (hips.Across(ray), spine.Across(ray));
        var nearest = hips + spine * Math.Clamp(-start.Dot(along) / along.Dot(along), 0, 1);
        return nearest.Across(ray).Length < 0.14 && nearest.Length < point.Length;
    }

    private double Gaussian() => Normal.Sample(random, 0, 1);

    private Vec3 Scatter() => new(Gaussian(), Gaussian(), Gaussian());
}
