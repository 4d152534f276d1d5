using Microsoft.ML.OnnxRuntime;
using MocapWeb.Vision.Video;
using OpenCvSharp;

namespace MocapWeb.Vision.Neural;

/// <summary>BlazePose's landmark network: from a crop that frames a person to their keypoints.</summary>
internal sealed class BodyEstimator : IDisposable
{
    private readonly CropSampler sampler = new(Landmarks.CropSide, black: 0, BorderTypes.Replicate);
    private readonly InferenceSession session;
    private readonly Network plain;
    private readonly Network? mirror;

    public BodyEstimator(NeuralTrackerOptions options)
    {
        session = Network.Load(options.Model == PoseModel.Heavy ? "pose_landmark_heavy" : "pose_landmark_full");
        plain = new Network(session);
        mirror = options.MirrorAveraging ? new Network(session) : null;
    }

    public Body Estimate(VideoFrame frame, Crop crop)
    {
        sampler.Sample(frame, crop, plain.Input);
        if (mirror is null)
        {
            return Look(plain, crop);
        }

        sampler.Mirror(mirror.Input);
        var looks = new Body[2];
        Parallel.Invoke(() => looks[0] = Look(plain, crop), () => looks[1] = Look(mirror, crop));
        return MirrorAverage.Of(looks[0], looks[1]);
    }

    public void Dispose()
    {
        plain.Dispose();
        mirror?.Dispose();
        sampler.Dispose();
        session.Dispose();
    }

    private Body Look(Network network, Crop crop)
    {
        network.Run();
        return Landmarks.Read(network, crop, mirrored: network == mirror);
    }
}
