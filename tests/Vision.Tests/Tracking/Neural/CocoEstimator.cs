using System.Numerics;
using System.Runtime.InteropServices;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Networks.BlazePose;
using MocapWeb.Vision.Networks.Estimation;
using OpenCvSharp;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Tests.Tracking.Neural;

/// <summary>
/// An estimator that is unlike BlazePose in all that a manifest can say: COCO's 17 points in their order, another size, range and
/// framing of its input, and no feet, depth or body circle. It borrows BlazePose's weights, which it shows the middle of its crop.
/// </summary>
/// <param name="lacking">Points to leave out of the manifest too.</param>
internal sealed class CocoEstimator(params Keypoint[] lacking) : IPoseEstimator
{
    private const int Side = 320, InnerSide = 256, Margin = (Side - InnerSide) / 2;

    private static readonly Keypoint[] Coco =
    [
        Nose, LeftEye, RightEye, LeftEar, RightEar, LeftArm, RightArm, LeftForeArm, RightForeArm, LeftHand, RightHand,
        LeftUpLeg, RightUpLeg, LeftLeg, RightLeg, LeftFoot, RightFoot,
    ];

    private readonly BlazePoseEstimator inner = new(BlazePoseEstimator.Full);
    private int passes;

    public int Passes => passes;

    public PoseManifest Manifest { get; } = new()
    {
        Name = "COCO",
        Version = "1",
        Network = BlazePoseEstimator.Full.Network with { InputSide = Side, InputRange = (-128, 127) },
        Points = Coco.Except(lacking).ToDictionary(keypoint => keypoint, keypoint => Array.IndexOf(Coco, keypoint)),
        CropSideRadii = BlazePoseEstimator.Full.CropSideRadii * Side / InnerSide,
    };

    public PoseEstimate Estimate(ReadOnlySpan<float> crop)
    {
        Interlocked.Increment(ref passes);
        using var whole = Mat.FromPixelData(Side, Side, MatType.CV_32FC3, crop.ToArray());
        using Mat middle = whole[new Rect(Margin, Margin, InnerSide, InnerSide)], input = new();
        middle.ConvertTo(input, MatType.CV_32FC3, 1 / 255.0, 128 / 255.0);
        var (points, presence) = inner.Estimate(MemoryMarshal.Cast<Vec3f, float>(input.AsSpan<Vec3f>()));
        return new(
            [.. Coco.Select(keypoint => points[inner.Manifest.Points[keypoint]])
                .Select(point => new PointEstimate((point.Place * InnerSide + new Vector2(Margin)) / Side, point.Visibility))],
            presence);
    }

    public void Dispose() => inner.Dispose();
}
