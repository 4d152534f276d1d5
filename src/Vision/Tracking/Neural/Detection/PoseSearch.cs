using System.Numerics;
using MocapWeb.Domain;
using MocapWeb.Vision.Networks.BlazePose;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Neural.Detection;

/// <summary>Decides how hard to look for a body, and whether to believe what the networks then report.</summary>
internal sealed class PoseSearch(Preset preset) : IDisposable
{
    private const float LeastPresence = 0.5f;

    /// <summary>A face and two shoulders make seven.</summary>
    private const float LeastVisiblePoints = 6.5f;

    // On a person in plain view, presence is near 1 and the plain and mirrored looks are about 0.02 radii apart.
    // On a bare floor presence can be as high, but the two looks seldom agree.
    private const float SurePresence = 0.9f;
    private const float SureSpreadRadii = 0.07f;

    // The networks load side by side, while the caller starts its decoder.
    private readonly Task<BlazePoseDetector> detector = Task.Run(() => new BlazePoseDetector());
    private readonly Task<TopDownEstimator> estimator = Task.Run(() => new TopDownEstimator(preset));

    private BlazePoseDetector Detector => detector.GetAwaiter().GetResult();

    private TopDownEstimator Estimator => estimator.GetAwaiter().GetResult();

    public List<PersonDetection> Detect(VideoFrame frame, Crop region) => Detector.Detect(frame, region);

    /// <summary>One cheap look, enough to keep up with someone.</summary>
    public PoseDetection? SinglePass(VideoFrame frame, Crop crop) => Accepted(Estimator.Estimate(frame, crop, mirrored: false), frame);

    /// <summary>The best that can be made of someone who is expected in a crop. A doubtful look is retried in other crops.</summary>
    public PoseDetection? Measure(VideoFrame frame, Crop crop)
    {
        var best = Look(crop);

        // A body that was seen may only be badly framed; one that was missed may have turned, as in a somersault.
        Crop[] retries = best.Presence >= LeastPresence
            ? [best.Crop, crop with { Side = 0.85f * crop.Side }]
            : [crop with { Radians = crop.Radians + 0.5f }, crop with { Radians = crop.Radians - 0.5f }];
        foreach (var retry in retries.TakeWhile(_ => !IsSure(best) || !Frames(crop, best)))
        {
            if (Look(retry) is var pose && (Quality(pose) > Quality(best) || IsSure(pose)))
            {
                (best, crop) = (pose, retry);
            }
        }

        // A near miss in a turned crop still shows where to look.
        return Accepted(best.Presence is > LeastPresence / 2 and < LeastPresence ? Look(best.Crop) : best, frame);

        PoseDetection Look(Crop region) => Estimator.Estimate(frame, region, mirrored: true);
    }

    /// <summary>The body that a crop roughly frames, if there is no doubt of it: a false start would be followed for long.</summary>
    public PoseDetection? Confirm(VideoFrame frame, Crop crop) =>
        SinglePass(frame, crop) is { } rough
        && SinglePass(frame, rough.Crop) is { } nearer
        && Estimator.Estimate(frame, nearer.Crop, mirrored: true) is var pose && IsSure(pose) && Frames(nearer.Crop, pose)
            ? Accepted(pose, frame)
            : null;

    public void Dispose()
    {
        Detector.Dispose();
        Estimator.Dispose();
    }

    private static bool IsSure(PoseDetection pose) => pose.Presence >= SurePresence && pose.Spread <= SureSpreadRadii;

    private static float Quality(PoseDetection pose) => pose.Presence - 2 * pose.Spread;

    /// <summary>Whether a crop was near enough to the body's own for the network, which was trained on such crops.</summary>
    private static bool Frames(Crop crop, PoseDetection pose) =>
        Vector2.Distance(crop.Centre, pose.Hips) < 0.2f * pose.Radius && crop.Side / pose.Crop.Side is > 0.8f and < 1.25f;

    /// <summary>The network goes on inventing someone who has walked out of the picture, so at its edge there may be no doubt.</summary>
    private static PoseDetection? Accepted(PoseDetection pose, VideoFrame frame) =>
        pose.Presence >= LeastPresence
        && pose.Points.Sum(point => frame.Shows(new(point.X, point.Y)) ? point.Confidence : 0) >= LeastVisiblePoints
        && (IsSure(pose) || frame.Shows(pose.Hips))
            ? pose
            : null;
}
