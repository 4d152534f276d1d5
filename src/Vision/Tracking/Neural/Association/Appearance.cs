using System.Numerics;
using MocapWeb.Vision.Tracking.Neural.Detection;
using MocapWeb.Vision.Video;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Tracking.Neural.Association;

/// <summary>What tells one person from another: the mean colour of their head, trunk, thighs and shins.</summary>
/// <param name="Colours">RGB from 0 to 1; null for a part that is outside the picture, or whose keypoints the network lacks.</param>
internal sealed record Appearance(Vector3?[] Colours)
{
    public static Appearance Of(PoseDetection pose, VideoFrame frame)
    {
        var (neck, hips, head) = (pose.Middle(LeftArm), pose.Middle(LeftUpLeg), pose.Head);
        return new(
        [
            pose.Has(LeftEar) ? Mean((pose[LeftEar], pose[RightEar]), (head, Vector2.Lerp(neck, head, 1.4f))) : null,
            Mean((neck, hips), (pose[LeftArm], pose[RightUpLeg]), (pose[RightArm], pose[LeftUpLeg])),
            pose.Has(LeftLeg) ? Mean((pose[LeftUpLeg], pose[LeftLeg]), (pose[RightUpLeg], pose[RightLeg])) : null,
            pose.Has(LeftLeg) && pose.Has(LeftFoot) ? Mean((pose[LeftLeg], pose[LeftFoot]), (pose[RightLeg], pose[RightFoot])) : null,
        ]);

        Vector3? Mean(params ReadOnlySpan<(Vector2 Start, Vector2 End)> lines)
        {
            var (sum, count) = (Vector3.Zero, 0);
            foreach (var (start, end) in lines)
            {
                for (var share = 0.15f; share < 0.86f; share += 0.05f)
                {
                    if (frame.ColourAt(Vector2.Lerp(start, end, share)) is { } colour)
                    {
                        (sum, count) = (sum + colour, count + 1);
                    }
                }
            }

            return count > 0 ? sum / count : null;
        }
    }

    /// <summary>The mean distance between the colours of the parts that both show.</summary>
    public float DistanceTo(Appearance other) => Colours.Zip(other.Colours, (a, b) => (a - b)?.Length()).Average() ?? 0;

    public Appearance Toward(Appearance other, float share) =>
        new([.. Colours.Zip(other.Colours, (a, b) => a + (b - a) * share ?? a ?? b)]);
}
