using System.Numerics;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Networks.Estimation;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Neural.Detection;

/// <summary>Runs any pose estimator on a person's region of a frame, and turns its points into our keypoints in the video's pixels.</summary>
internal sealed class TopDownEstimator(IPoseEstimator estimator, DetectionOptions options) : IDisposable
{
    private readonly CropSampler sampler = new(estimator.Manifest.Network);

    /// <summary>The network's crop over a person's region.</summary>
    private readonly float cropScale = estimator.Manifest.CropSideRadii / Crop.BodyRadii;

    /// <summary>How many of the network's pixels lie across a person's region. A region with fewer is enlarged.</summary>
    public float RegionSidePixels => estimator.Manifest.Network.InputSide / cropScale;

    public bool Has(Keypoint keypoint) => estimator.Manifest.Points.ContainsKey(keypoint);

    public PoseDetection SinglePass(VideoFrame frame, Crop region) => Pass(Cut(frame, region), mirrored: false);

    /// <summary>Flip-test augmentation: the average of two passes, on two threads, over the crop and its mirror image.</summary>
    public PoseDetection FlipAveraged(VideoFrame frame, Crop region)
    {
        var (crop, passes) = (Cut(frame, region), new PoseDetection[2]);
        Parallel.Invoke(() => passes[0] = Pass(crop, mirrored: false), () => passes[1] = Pass(crop, mirrored: true));
        return PoseBlend.FlipAverage(passes[0], passes[1], options);
    }

    public void Dispose()
    {
        sampler.Dispose();
        estimator.Dispose();
    }

    private Crop Cut(VideoFrame frame, Crop region)
    {
        var crop = region with { Side = region.Side * cropScale };
        sampler.Cut(frame, crop);
        return crop;
    }

    /// <param name="mirrored">Whether the network sees the crop's mirror image, in which a left hand is a right one.</param>
    private PoseDetection Pass(Crop crop, bool mirrored)
    {
        var (found, presence) = estimator.Estimate(mirrored ? sampler.Mirrored() : sampler.Plain());
        var unmirror = Matrix3x2.CreateScale(mirrored ? -1 : 1, 1, new Vector2(0.5f));
        var (frameFromCrop, unturn) = (unmirror * crop.FrameFromCrop, unmirror * Matrix3x2.CreateRotation(crop.Radians));
        var points = new Sighting[Track.Keypoints.Count];
        foreach (var (keypoint, index) in estimator.Manifest.Points)
        {
            var (place, (_, visibility, metres)) = (InFrame(index), found[index]);
            points[(int)(mirrored ? Track.Opposite(keypoint) : keypoint)] = new(place.X, place.Y, float.Lerp(options.HiddenConfidence, 1, visibility))
            {
                AboutHips = new(Vector2.TransformNormal(metres.AsVector2(), unturn), metres.Z),
            };
        }

        var (hips, top) = estimator.Manifest.CirclePoints is { } circle ? (InFrame(circle.Hips), InFrame(circle.Top)) : BodyCircle.Around(points);
        return new(points, hips, top, presence);

        Vector2 InFrame(int index) => Vector2.Transform(found[index].Place, frameFromCrop);
    }
}
