using System.Numerics;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Networks.Estimation;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Video;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Tracking.Neural.Detection;

/// <summary>The retry policy: how many passes are spent on a person, and whether what the networks then report is accepted.</summary>
internal sealed class PoseSearch(IPersonDetector detector, TopDownEstimator estimator, DetectionOptions options) : IDisposable
{
    private static readonly Keypoint[] HeadAndShoulders = [Nose, LeftEye, RightEye, LeftEar, RightEar, LeftArm, RightArm];

    /// <summary>The summed confidence of a person who shows no more than that, as far as the network has those points.</summary>
    private readonly float leastVisiblePoints = HeadAndShoulders.Count(estimator.Has) - 0.5f;

    public int DetectorSidePixels => detector.InputSide;

    /// <inheritdoc cref="TopDownEstimator.RegionSidePixels"/>
    public float RegionSidePixels => estimator.RegionSidePixels;

    public List<PersonDetection> Detect(VideoFrame frame, Crop region) => detector.Detect(frame, region, options.LeastDetectorScore);

    /// <summary>One cheap inference, enough to keep up with someone.</summary>
    public PoseDetection? SinglePass(VideoFrame frame, Crop crop) => Accepted(estimator.SinglePass(frame, crop), frame);

    /// <summary>The best that can be made of someone who is expected in a crop. A doubtful pose is retried in other crops.</summary>
    public PoseDetection? Measure(VideoFrame frame, Crop crop)
    {
        var best = Estimate(crop);

        // A body that was seen may only be badly framed; one that was missed may have turned, as in a somersault.
        Crop[] retries = best.Presence >= options.LeastPresence
            ? [best.Crop, crop with { Side = 0.85f * crop.Side }]
            : [crop with { Radians = crop.Radians + 0.5f }, crop with { Radians = crop.Radians - 0.5f }];
        foreach (var retry in retries.TakeWhile(_ => !IsSure(best) || !Frames(crop, best)))
        {
            if (Estimate(retry) is var pose && (Quality(pose) > Quality(best) || IsSure(pose)))
            {
                (best, crop) = (pose, retry);
            }
        }

        // A near miss in a turned crop still shows where to look.
        var isNearMiss = best.Presence > options.LeastPresence / 2 && best.Presence < options.LeastPresence;
        return Accepted(isNearMiss ? Estimate(best.Crop) : best, frame);

        PoseDetection Estimate(Crop region) => estimator.FlipAveraged(frame, region);
    }

    /// <summary>The body that a crop roughly frames, if there is no doubt of it: a false start would be followed for long.</summary>
    public PoseDetection? Confirm(VideoFrame frame, Crop crop) =>
        SinglePass(frame, crop) is { } rough
        && SinglePass(frame, rough.Crop) is { } nearer
        && estimator.FlipAveraged(frame, nearer.Crop) is var pose && IsSure(pose) && Frames(nearer.Crop, pose)
            ? Accepted(pose, frame)
            : null;

    public void Dispose()
    {
        detector.Dispose();
        estimator.Dispose();
    }

    private bool IsSure(PoseDetection pose) => pose.Presence >= options.SurePresence && pose.Spread <= options.SureSpreadRadii;

    private static float Quality(PoseDetection pose) => pose.Presence - 2 * pose.Spread;

    /// <summary>Whether a crop was near enough to the body's own for the network, which was trained on such crops.</summary>
    private static bool Frames(Crop crop, PoseDetection pose) =>
        Vector2.Distance(crop.Centre, pose.Hips) < 0.2f * pose.Radius && crop.Side / pose.Crop.Side is > 0.8f and < 1.25f;

    /// <summary>The network goes on inventing someone who has walked out of the picture, so at its edge there may be no doubt.</summary>
    private PoseDetection? Accepted(PoseDetection pose, VideoFrame frame) =>
        pose.Presence >= options.LeastPresence
        && pose.Points.Sum(point => frame.Shows(new(point.X, point.Y)) ? point.Confidence : 0) >= leastVisiblePoints
        && (IsSure(pose) || frame.Shows(pose.Hips))
            ? pose
            : null;
}
