using System.Numerics;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Tracking.Neural.Detection;

namespace MocapWeb.Vision.Tracking.Neural.Association;

/// <summary>A person when last seen: where they were going and what they looked like. Time may run either way from there.</summary>
/// <param name="Velocity">Of the hips, in pixels a second.</param>
internal sealed record TrackState(PoseDetection Pose, double Seconds, Appearance Appearance, AssociationOptions Options, Vector2 Velocity = default)
{
    public Crop CropAt(double seconds)
    {
        var elapsed = seconds - Seconds;
        return Pose.Crop with { Centre = Pose.Hips + Velocity * (float)(elapsed / (1 + Math.Abs(elapsed) / Options.MomentumSeconds)) };
    }

    /// <summary>How unlike this person a body is in colour, size and place, in standard deviations.</summary>
    public float MahalanobisDistance(PoseDetection pose, Appearance appearance, double seconds)
    {
        var reach = Pose.Radius * (Options.PlaceSigmaRadii + Options.SpeedSigmaRadiiASecond * (float)Math.Abs(seconds - Seconds));
        return new Vector3(
            Appearance.DistanceTo(appearance) / Options.ColourSigma,
            MathF.Log(pose.Radius / Pose.Radius) / Options.LogSizeSigma,
            Vector2.Distance(pose.Hips, CropAt(seconds).Centre) / reach).Length();
    }

    public TrackState Then(PoseDetection pose, Appearance appearance, double seconds)
    {
        var elapsed = seconds - Seconds;
        return new(
            pose,
            seconds,
            Appearance.Toward(appearance, Forgotten(Options.AppearanceMemorySeconds)),
            Options,
            Vector2.Lerp(Velocity, (pose.Hips - Pose.Hips) / (float)elapsed, Forgotten(Options.VelocityMemorySeconds)));

        float Forgotten(double memorySeconds) => (float)(1 - Math.Exp(-Math.Abs(elapsed) / memorySeconds));
    }
}
