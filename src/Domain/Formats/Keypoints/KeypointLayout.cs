using System.Text.Json;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Domain.Formats.Keypoints;

/// <summary>The order in which another tool lists a person's points, each as x, y and a score.</summary>
/// <param name="Order">Null for a point that we have no use for, such as one midway between two others.</param>
/// <param name="NoiseScore">At this or less a place is noise. OpenPose leaves out what it cannot see, but AlphaPose places every point somewhere.</param>
/// <param name="ClearScore">The lowest score that the tool commonly gives a point in plain view. Scores are heat maps' peaks, not probabilities.</param>
internal sealed record KeypointLayout(Keypoint?[] Order, float NoiseScore, float ClearScore)
{
    private static readonly Keypoint?[] Coco =
    [
        Nose, LeftEye, RightEye, LeftEar, RightEar, LeftArm, RightArm, LeftForeArm, RightForeArm, LeftHand, RightHand,
        LeftUpLeg, RightUpLeg, LeftLeg, RightLeg, LeftFoot, RightFoot,
    ];

    private static readonly KeypointLayout[] All =
    [
        new(Coco, NoiseScore: 0.3f, ClearScore: 0.75f),

        // Halpe: then the head, neck and pelvis, the big toes, the small toes and the heels.
        new([.. Coco, null, null, null, LeftToe, RightToe, null, null, LeftHeel, RightHeel], NoiseScore: 0.3f, ClearScore: 0.75f),

        // BODY_25.
        new(
            [
                Nose, null, RightArm, RightForeArm, RightHand, LeftArm, LeftForeArm, LeftHand, null, RightUpLeg, RightLeg, RightFoot,
                LeftUpLeg, LeftLeg, LeftFoot, RightEye, LeftEye, RightEar, LeftEar, LeftToe, null, LeftHeel, RightToe, null, RightHeel,
            ],
            NoiseScore: 0.1f,
            ClearScore: 0.6f),
    ];

    /// <summary>The count of numbers tells the layout. Pixels' centres move from whole numbers to our halves.</summary>
    /// <returns>By <see cref="Keypoint"/>.</returns>
    public static Sighting[] Read(JsonFields person, string field)
    {
        float[] numbers = [.. person.List(field).Select(Number)];
        var points = new Sighting[Track.Keypoints.Count];
        if (numbers.Length == 0)
        {
            return points;
        }

        var layout = Array.Find(All, known => 3 * known.Order.Length == numbers.Length) ?? throw new BadInputException(
            $"\"{field}\" has {numbers.Length} numbers, but it must have x, y and a score for each of OpenPose's 25 points (BODY_25) or AlphaPose's 17 or 26.");
        foreach (var (index, keypoint) in layout.Order.Index())
        {
            var (x, y, score) = (numbers[3 * index], numbers[3 * index + 1], numbers[3 * index + 2]);
            if (keypoint is { } used && score > layout.NoiseScore && float.IsFinite(x + y) && (x, y) != (0, 0))
            {
                points[(int)used] = new(x + 0.5f, y + 0.5f, Math.Min(1, (score - layout.NoiseScore) / (layout.ClearScore - layout.NoiseScore)));
            }
        }

        return points;

        float Number(JsonElement value) => value.ValueKind switch
        {
            JsonValueKind.Number => value.GetSingle(),
            JsonValueKind.Null => float.NaN,
            _ => throw new BadInputException($"\"{field}\" must hold nothing but numbers, without quotation marks."),
        };
    }
}
