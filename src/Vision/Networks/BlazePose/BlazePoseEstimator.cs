using System.Numerics;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Tracking.Neural.Detection;

namespace MocapWeb.Vision.Networks.BlazePose;

/// <summary>Reads the landmark network's outputs, which are in its crop's frame, as a body in the video's frame.</summary>
internal static class BlazePoseEstimator
{
    public const int CropSide = 256;

    private const int Count = 39;
    private const int Hips = 33;
    private const int Top = 34;
    private const int HeatMapSide = 64;
    private const int HeatMapReach = 3;

    /// <summary>A hidden joint's guessed place is still some evidence.</summary>
    private const float HiddenConfidence = 0.05f;

    /// <summary>BlazePose's number for each <see cref="Keypoint"/>.</summary>
    private static readonly int[] Indices = [0, 7, 8, 11, 12, 13, 14, 15, 16, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 2, 5, 19, 20, 17, 18, 21, 22];

    /// <param name="mirrored">Whether the network saw the crop's mirror image, in which a left hand is a right one.</param>
    public static PoseDetection Read(Network network, Crop crop, bool mirrored)
    {
        var unmirror = Matrix3x2.CreateScale(mirrored ? -1 : 1, 1, new Vector2(0.5f));
        var (frameFromCrop, unturn) = (unmirror * crop.FrameFromCrop, unmirror * Matrix3x2.CreateRotation(crop.Radians));

        var points = new Sighting[Indices.Length];
        for (var keypoint = 0; keypoint < points.Length; keypoint++)
        {
            var index = Indices[mirrored ? (int)Track.Opposite((Keypoint)keypoint) : keypoint];
            var place = Place(index);
            var (visibility, presence) = (Network.Sigmoid(Values(index)[3]), Network.Sigmoid(Values(index)[4]));
            var metres = network.Output(3)[(3 * index)..];
            points[keypoint] = new Sighting(place.X, place.Y, float.Lerp(HiddenConfidence, 1, visibility * presence))
            {
                AboutHips = new Vector3(Vector2.TransformNormal(new Vector2(metres), unturn), metres[2]),
            };
        }

        return new PoseDetection(points, Place(Hips), Place(Top), Presence: network.Output(1)[0]);

        // x, y and z in the crop's pixels, then the logits of being unhidden and of being inside the picture.
        ReadOnlySpan<float> Values(int index) => network.Output(0).Slice(5 * index, 5);

        Vector2 Place(int index) => Vector2.Transform(Refined(new Vector2(Values(index)) / CropSide, index, network.Output(2)), frameFromCrop);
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
