using System.Text.Json;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Scenes;

/// <summary>A track as OpenPose and AlphaPose would have saved it.</summary>
public static class KeypointExport
{
    private const string Coco =
        "Nose LeftEye RightEye LeftEar RightEar LeftArm RightArm LeftForeArm RightForeArm LeftHand RightHand LeftUpLeg RightUpLeg LeftLeg RightLeg LeftFoot RightFoot";

    private const string Halpe = $"{Coco} Head Neck Hip LeftToe RightToe LeftSmallToe RightSmallToe LeftHeel RightHeel";

    private const string Body25 =
        "Nose Neck RightArm RightForeArm RightHand LeftArm LeftForeArm LeftHand MidHip RightUpLeg RightLeg RightFoot LeftUpLeg LeftLeg LeftFoot " +
        "RightEye LeftEye RightEar LeftEar LeftToe LeftSmallToe LeftHeel RightToe RightSmallToe RightHeel";

    /// <param name="points">17, 25 or 26.</param>
    /// <returns>The x, y and score of each.</returns>
    public static float[] Person(Track track, int frame, int points) =>
    [
        .. (points == 17 ? Coco : points == 25 ? Body25 : Halpe).Split(' ').SelectMany(name =>
            Enum.TryParse(name, out Keypoint keypoint) && track[frame, keypoint] is { Seen: true } seen
                ? new[] { seen.X - 0.5f, seen.Y - 0.5f, 0.85f }
                : [0, 0, 0]),
    ];

    public static string AlphaPose(Track track) => AlphaPose(Enumerable.Range(0, track.FrameCount).Select(frame => (frame, Person(track, frame, 26))));

    public static string AlphaPose(IEnumerable<(int Frame, float[] Person)> people) =>
        JsonSerializer.Serialize(people.Select(entry => new { image_id = $"{entry.Frame}.jpg", category_id = 1, keypoints = entry.Person }));
}
