using System.Numerics;
using Microsoft.ML.OnnxRuntime;
using MocapWeb.Domain.Shapes;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Video;
using OpenCvSharp;

namespace MocapWeb.Vision.Networks.BlazePose;

/// <summary>BlazePose's landmark network with its mask of the person, which tracking does without.</summary>
internal sealed class BlazePoseSegmenter : IDisposable
{
    private const int Side = BlazePoseEstimator.CropSide, MaskOutput = 4;

    private readonly CropSampler sampler = new(Side, black: 0, BorderTypes.Replicate);
    private readonly InferenceSession session = Network.Load("pose_mask");
    private readonly Network network;

    public BlazePoseSegmenter() => network = new(session);

    /// <summary>Of the person at some keypoints: the mean of a look and a mirrored one. Null if the network sees nobody there.</summary>
    public PersonMask? Find(VideoFrame frame, ReadOnlySpan<Sighting> keypoints)
    {
        var crop = Around(keypoints.ToArray());
        sampler.Sample(frame, crop, network.Input);
        network.Run();
        var (plain, presence) = (network.Output(MaskOutput).ToArray(), network.Output(1)[0]);
        if (presence < 0.5f || !Matrix3x2.Invert(Matrix3x2.CreateScale(1f / Side) * crop.FrameFromCrop, out var maskFromPicture))
        {
            return null;
        }

        sampler.Mirror(network.Input);
        network.Run();
        var mirrored = network.Output(MaskOutput);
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
        session.Dispose();
    }

    /// <summary>As the network frames a body: about the hips, the trunk upright, in a circle that reaches past the crown and the limbs.</summary>
    private static Crop Around(Sighting[] keypoints)
    {
        const float Beyond = 1.06f, CrownInTrunks = 1.65f;
        Vector2 Middle(Keypoint left) => (At(keypoints[(int)left]) + At(keypoints[(int)Track.Opposite(left)])) / 2;
        var (hips, trunk) = (Middle(Keypoint.LeftUpLeg), Middle(Keypoint.LeftArm) - Middle(Keypoint.LeftUpLeg));
        var reach = keypoints.Where(point => point.Seen).Max(point => Vector2.Distance(At(point), hips));
        return Crop.OfBody(hips, hips + trunk * MathF.Max(CrownInTrunks, Beyond * reach / MathF.Max(1, trunk.Length())));

        static Vector2 At(Sighting point) => new(point.X, point.Y);
    }
}
