using System.Numerics;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Repair;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Domain.Corrections;

/// <summary>
/// Turns the keypoints to face as a person says. The limbs stay where they were seen; what changes is which is left and which right,
/// and the points that an outline does not show: the shoulders, the hips, the face and the feet. Frames that already agree are left alone.
/// </summary>
internal static class FacingCorrections
{
    /// <summary>In torso lengths.</summary>
    private const float HalfShoulders = 0.33f, HalfHips = 0.18f, HalfEars = 0.14f, NoseReach = 0.2f, HeadRise = 0.4f;

    /// <summary>Likewise, from the ankle.</summary>
    private const float SoleDrop = 0.1f, HeelReach = 0.09f, ToeReach = 0.32f;

    /// <summary>A sine or cosine of the facing that is further off than this is redrawn; a cosine nearer to zero is side-on.</summary>
    private const float Tolerance = 0.5f, SideOn = 0.3f;

    private const float DrawnConfidence = 0.5f;

    /// <param name="firstFrame">The take's frame at which the stretch starts.</param>
    public static void Apply(Track stretch, int firstFrame, IEnumerable<Annotation> annotations)
    {
        Facing[] facings = [.. annotations.OfType<Facing>().OrderBy(facing => facing.Frame)];
        foreach (var (index, facing) in facings.Index().Where(entry => entry.Item.Direction != FacingDirection.Auto))
        {
            var end = Math.Min(stretch.FrameCount, index + 1 < facings.Length ? facings[index + 1].Frame - firstFrame : int.MaxValue);
            for (var frame = Math.Max(0, facing.Frame - firstFrame); frame < end; frame++)
            {
                Turn(stretch, frame, float.SinCosPi((int)facing.Direction / 4f));
            }
        }
    }

    private static void Turn(Track track, int frame, (float Sine, float Cosine) wanted)
    {
        if (Middle(LeftArm) is not { } neck || Middle(LeftUpLeg) is not { } hips || Vector2.Distance(neck, hips) is not (> 1 and var torso))
        {
            return;
        }

        var cosine = Math.Clamp((Apart(LeftArm) + Apart(LeftUpLeg)) / (2 * (HalfShoulders + HalfHips) * torso), -1, 1);
        if (Math.Abs(cosine) >= SideOn && cosine * wanted.Cosine < -0.1f)
        {
            SideSwaps.Swap(track, frame, SideSwaps.Groups[(int)SwapPart.Body]);
            cosine = -cosine;
        }
        else if (Math.Abs(cosine) < SideOn && Math.Abs(wanted.Cosine) > 0.9f)
        {
            // From the front or the back, each limb is on its own side.
            foreach (var limbs in SideSwaps.Groups[(int)SwapPart.Legs..].Where(limbs => (Apart(limbs[0]) + Apart(limbs[1])) * wanted.Cosine < 0))
            {
                SideSwaps.Swap(track, frame, limbs);
            }
        }

        var head = Middle(LeftEar) ?? neck + HeadRise * (neck - hips);
        var sine = track[frame, Nose].Seen ? Math.Clamp((track[frame, Nose].X - head.X) / (NoseReach * torso), -1, 1) : float.NaN;
        if (Math.Abs(cosine - wanted.Cosine) < Tolerance && Math.Abs(sine - wanted.Sine) < Tolerance)
        {
            return;
        }

        foreach (ref var sighting in track.Frame(frame))
        {
            sighting = sighting with { AboutHips = default };
        }

        for (var side = 0; side < 2; side++)
        {
            var ankle = track[frame, LeftFoot + side];
            Sighting OnSole(float ahead) =>
                new(ankle.X + ahead * torso * wanted.Sine, ankle.Y + SoleDrop * torso, Math.Min(ankle.Confidence, DrawnConfidence));
            (track[frame, LeftHeel + side], track[frame, LeftToe + side], track[frame, LeftEye + side]) =
                (OnSole(-HeelReach), OnSole(ToeReach), default);
        }

        Spread(LeftArm, neck, HalfShoulders);
        Spread(LeftUpLeg, hips, HalfHips);
        Spread(LeftEar, head, HalfEars);
        track[frame, Nose] = new(head.X + NoseReach * torso * wanted.Sine, head.Y + 0.04f * torso, DrawnConfidence);

        void Spread(Keypoint left, Vector2 middle, float half)
        {
            var (across, confidence) = (half * torso * wanted.Cosine, Math.Max(DrawnConfidence, track[frame, left].Confidence));
            (track[frame, left], track[frame, left + 1]) =
                (new(middle.X + across, middle.Y, confidence), new(middle.X - across, middle.Y, confidence));
        }

        float Apart(Keypoint left) => Middle(left) is null ? 0 : track[frame, left].X - track[frame, left + 1].X;

        Vector2? Middle(Keypoint left) => (track[frame, left], track[frame, left + 1]) is ({ Seen: true } one, { Seen: true } other)
            ? new Vector2(one.X + other.X, one.Y + other.Y) / 2
            : null;
    }
}
