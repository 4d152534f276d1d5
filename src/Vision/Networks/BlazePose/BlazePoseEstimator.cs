using System.Numerics;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Networks.Estimation;
using MocapWeb.Vision.Networks.Runtime;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Networks.BlazePose;

/// <summary>Google's BlazePose GHUM landmark networks, which tools/ModelConverter makes from the npm package @mediapipe/pose.</summary>
internal sealed class BlazePoseEstimator(PoseManifest manifest) : IPoseEstimator
{
    public static readonly PoseManifest Full = new()
    {
        Name = "BlazePose full",
        Version = "0.5.1675469404",
        Network = new("pose_landmark_full.onnx", InputSide: 256, InputRange: (0, 1), ["Identity", "Identity_1", "Identity_3", "Identity_4"])
        {
            RepeatsEdge = true,
        },
        Points = new (Keypoint, int)[]
        {
            (Nose, 0), (LeftEye, 2), (RightEye, 5), (LeftEar, 7), (RightEar, 8),
            (LeftArm, 11), (RightArm, 12), (LeftForeArm, 13), (RightForeArm, 14), (LeftHand, 15), (RightHand, 16),
            (LeftPinky, 17), (RightPinky, 18), (LeftIndex, 19), (RightIndex, 20), (LeftThumb, 21), (RightThumb, 22),
            (LeftUpLeg, 23), (RightUpLeg, 24), (LeftLeg, 25), (RightLeg, 26), (LeftFoot, 27), (RightFoot, 28),
            (LeftHeel, 29), (RightHeel, 30), (LeftToe, 31), (RightToe, 32),
        }.ToDictionary(),
        CirclePoints = (Hips: 33, Top: 34),
    };

    public static readonly PoseManifest Heavy =
        Full with { Name = "BlazePose heavy", Network = Full.Network with { File = "pose_landmark_heavy.onnx" } };

    private const int LandmarksOutput = 0, PresenceOutput = 1, HeatMapsOutput = 2, MetresOutput = 3;
    private const int Count = 39, HeatMapSide = 64, HeatMapReach = 3;

    private readonly Network network = new(manifest.Network);

    public PoseManifest Manifest => manifest;

    public PoseEstimate Estimate(ReadOnlySpan<float> crop) => network.Run(crop, Decode);

    public void Dispose() => network.Dispose();

    private PoseEstimate Decode(Tensors tensors)
    {
        var points = new PointEstimate[Count];
        for (var index = 0; index < Count; index++)
        {
            // x, y and z in the crop's pixels, then the logits of being unhidden and of being inside the picture.
            var values = tensors.Output(LandmarksOutput).Slice(5 * index, 5);
            points[index] = new(
                Refined(new Vector2(values) / manifest.Network.InputSide, index, tensors.Output(HeatMapsOutput)),
                Network.Sigmoid(values[3]) * Network.Sigmoid(values[4]),
                new Vector3(tensors.Output(MetresOutput)[(3 * index)..]));
        }

        return new(points, tensors.Output(PresenceOutput)[0]);
    }

    /// <summary>The centroid of the landmark's heat map around its regressed place, if the map is sure of it there.</summary>
    private static Vector2 Refined(Vector2 place, int index, ReadOnlySpan<float> heatMaps)
    {
        if (place is not { X: >= 0 and < 1, Y: >= 0 and < 1 })
        {
            return place;
        }

        var (column, row) = ((int)(place.X * HeatMapSide), (int)(place.Y * HeatMapSide));
        var (moment, total, peak) = (Vector2.Zero, 0f, 0f);
        for (var y = Math.Max(0, row - HeatMapReach); y <= Math.Min(HeatMapSide - 1, row + HeatMapReach); y++)
        {
            for (var x = Math.Max(0, column - HeatMapReach); x <= Math.Min(HeatMapSide - 1, column + HeatMapReach); x++)
            {
                var heat = Network.Sigmoid(heatMaps[(y * HeatMapSide + x) * Count + index]);
                (moment, total, peak) = (moment + heat * new Vector2(x, y), total + heat, Math.Max(peak, heat));
            }
        }

        return peak >= 0.5f ? moment / (total * HeatMapSide) : place;
    }
}
