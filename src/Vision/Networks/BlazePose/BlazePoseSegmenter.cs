using System.Numerics;
using MocapWeb.Domain.Shapes;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Networks.Estimation;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Networks.BlazePose;

/// <summary>BlazePose's landmark network with its mask of the person, which tracking does without.</summary>
internal sealed class BlazePoseSegmenter : IDisposable
{
    private const int PresenceOutput = 0, MaskOutput = 1;

    private static readonly NetworkManifest Manifest =
        BlazePoseEstimator.Full.Network with { File = "pose_mask.onnx", Outputs = ["Identity_1", "Identity_2"] };

    private static readonly int Side = Manifest.InputSide;

    private readonly Network network = new(Manifest);
    private readonly CropSampler sampler = new(Manifest);

    /// <summary>Of the person at some keypoints: the flip average of two passes. Null if the network sees nobody there.</summary>
    public PersonMask? Find(VideoFrame frame, ReadOnlySpan<Sighting> keypoints)
    {
        var (hips, top) = BodyCircle.Around(keypoints.ToArray());
        var crop = Crop.OfBody(hips, top);
        sampler.Cut(frame, crop);
        var (plain, presence) = network.Run(sampler.Plain(), tensors => (tensors.Output(MaskOutput).ToArray(), tensors.Output(PresenceOutput)[0]));
        if (presence < 0.5f || !Matrix3x2.Invert(Matrix3x2.CreateScale(1f / Side) * crop.FrameFromCrop, out var maskFromPicture))
        {
            return null;
        }

        var mirrored = network.Run(sampler.Mirrored(), tensors => tensors.Output(MaskOutput).ToArray());
        var values = new byte[Side * Side];
        for (var pixel = 0; pixel < values.Length; pixel++)
        {
            var (x, y) = (pixel % Side, pixel / Side);
            var isShown = frame.Shows(Vector2.Transform(new Vector2(x + 0.5f, y + 0.5f) / Side, crop.FrameFromCrop));
            values[pixel] = isShown ? (byte)(255.5f * Network.Sigmoid((plain[pixel] + mirrored[pixel - x + Side - 1 - x]) / 2)) : default;
        }

        return new(Side, Side, values, maskFromPicture);
    }

    public void Dispose()
    {
        network.Dispose();
        sampler.Dispose();
    }
}
