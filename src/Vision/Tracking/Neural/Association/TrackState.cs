using System.Numerics;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Tracking.Neural.Detection;

namespace MocapWeb.Vision.Tracking.Neural.Association;

/// <summary>A person when last seen: where they were going and what they looked like. Time may run either way from there.</summary>
/// <param name="Velocity">Of the hips, in pixels a second.</param>
internal sealed record TrackState(PoseDetection Pose, double Seconds, Appearance Appearance, Vector2 Velocity = default)
{
    private const double VelocityMemorySeconds = 0.1;
    private const double AppearanceMemorySeconds = 1;

    /// <summary>An unseen person is expected to keep going for about this long.</summary>
    private const double MomentumSeconds = 0.5;

    // One standard deviation of a person's change from what was expected of them.
    private const float ColourSigma = 0.1f;
    private const float LogSizeSigma = 0.25f;
    private const float PlaceSigmaRadii = 0.2f;
    private const float SpeedSigmaRadiiASecond = 1.5f;

    public Crop CropAt(double seconds)
    {
        var elapsed = seconds - Seconds;
        return Pose.Crop with { Centre = Pose.Hips + Velocity * (float)(elapsed / (1 + Math.Abs(elapsed) / MomentumSeconds)) };
    }

    /// <summary>How unlike this person a body is in colour, size and place, in standard deviations.</summary>
    public float MahalanobisDistance(PoseDetection pose, Appearance appearance, double seconds)
    {
        var reach = Pose.Radius * (PlaceSigmaRadii + SpeedSigmaRadiiASecond * (float)Math.Abs(seconds - Seconds));
        return new Vector3(
            Appearance.DistanceTo(appearance) / ColourSigma,
            MathF.Log(pose.Radius / Pose.Radius) / LogSizeSigma,
            Vector2.Distance(pose.Hips, CropAt(seconds).Centre) / reach).Length();
    }

    public TrackState Then(PoseDetection pose, Appearance appearance, double seconds)
    {
        var elapsed = seconds - Seconds;
        return new(
            pose,
            seconds,
            Appearance.Toward(appearance, Forgotten(AppearanceMemorySeconds)),
            Vector2.Lerp(Velocity, (pose.Hips - Pose.Hips) / (float)elapsed, Forgotten(VelocityMemorySeconds)));

        float Forgotten(double memorySeconds) => (float)(1 - Math.Exp(-Math.Abs(elapsed) / memorySeconds));
    }
}
