using MocapWeb.Domain;
using MocapWeb.Vision.Networks.BlazePose;
using MocapWeb.Vision.Networks.Estimation;

namespace MocapWeb.Vision.Networks;

/// <summary>Which networks the neural tracker uses.</summary>
internal static class PoseNetworks
{
    public static IPoseEstimator Estimator(Preset preset) => preset switch
    {
        Preset.Best => new BlazePoseEstimator(BlazePoseEstimator.Heavy),
        _ => new BlazePoseEstimator(BlazePoseEstimator.Full),
    };

    public static IPersonDetector Detector() => new BlazePoseDetector();
}
