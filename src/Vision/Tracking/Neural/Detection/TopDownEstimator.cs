using Microsoft.ML.OnnxRuntime;
using MocapWeb.Domain;
using MocapWeb.Vision.Networks.BlazePose;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Video;
using OpenCvSharp;

namespace MocapWeb.Vision.Tracking.Neural.Detection;

/// <summary>BlazePose's landmark network: from a crop that frames a person to their keypoints.</summary>
internal sealed class TopDownEstimator : IDisposable
{
    private readonly CropSampler sampler = new(BlazePoseEstimator.CropSide, black: 0, BorderTypes.Replicate);
    private readonly InferenceSession session;
    private readonly Network plain;
    private readonly Network mirror;

    public TopDownEstimator(Preset preset)
    {
        session = Network.Load(preset == Preset.Best ? "pose_landmark_heavy" : "pose_landmark_full");
        (plain, mirror) = (new Network(session), new Network(session));
    }

    /// <param name="mirrored">Whether to look at the crop's mirror image too, on a second thread, and average.</param>
    public PoseDetection Estimate(VideoFrame frame, Crop crop, bool mirrored)
    {
        sampler.Sample(frame, crop, plain.Input);
        if (!mirrored)
        {
            return Look(plain, crop);
        }

        sampler.Mirror(mirror.Input);
        var looks = new PoseDetection[2];
        Parallel.Invoke(() => looks[0] = Look(plain, crop), () => looks[1] = Look(mirror, crop));
        return PoseBlend.Of(looks[0], looks[1]);
    }

    public void Dispose()
    {
        plain.Dispose();
        mirror.Dispose();
        sampler.Dispose();
        session.Dispose();
    }

    private PoseDetection Look(Network network, Crop crop)
    {
        network.Run();
        return BlazePoseEstimator.Read(network, crop, mirrored: network == mirror);
    }
}
