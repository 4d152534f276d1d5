using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Lifting;

/// <summary>Which way is up, judged from how the performer holds themselves over the whole take.</summary>
internal static class GravityEstimator
{
    /// <summary>In the world. A robust mean that starts from the picture's own up, so a handstand does not turn the room over.</summary>
    public static Vec3 Up(IEnumerable<LiftedPose?> poses, Camera[] cameras)
    {
        (Vec3 Up, double Sigma)[] votes = [.. poses.Zip(cameras).Where(frame => frame.First is not null)
            .Select(frame => (frame.First!.Framing.WorldFromSight(frame.Second) * frame.First.Up, frame.First.UpSigmaRadians))];
        var up = (CameraEuler.UprightFromCamera(cameras[0]) * cameras[0].CameraFromWorld.Rotation).Inverse() * -Vec3.UnitY;
        foreach (var scaleRadians in new[] { 0.6, 0.3, 0.15, 0.15 })
        {
            up = votes.Aggregate(1e-6 * up, (sum, vote) =>
                sum + vote.Up / (vote.Sigma * vote.Sigma * Math.Pow(1 + Math.Pow(vote.Up.AngleTo(up) / scaleRadians, 2), 2))).Normalised();
        }

        return up;
    }
}
