using System.Numerics;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Tracking.Silhouettes.Fitting;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Tracking.Silhouettes.Sequence;

/// <summary>Where the other views put the joints in this video.</summary>
/// <param name="Scale">The track's pixels for each of the silhouette's.</param>
internal sealed record CrossViewPrior(Track Track, Vector2 Scale)
{
    /// <summary>By <see cref="Part"/>; null where the other views know nothing.</summary>
    public Anchor[]? AnchorsIn(SilhouetteRoi roi)
    {
        if (roi.Frame >= Track.FrameCount || !Track.ShowsPerson(roi.Frame))
        {
            return null;
        }

        var neck = Middle(LeftArm);
        return [new(Middle(LeftUpLeg), neck), new(neck, Middle(LeftEar)), .. Limb(LeftUpLeg), .. Limb(RightUpLeg),
            .. Limb(LeftArm), .. Limb(RightArm)];

        Anchor[] Limb(Keypoint root) => [new(At(root), At(root + 2)), new(At(root + 2), At(root + 4))];

        Vector3 Middle(Keypoint left) => ((At(left) + At(left + 1)) / 2) with { Z = Math.Min(At(left).Z, At(left + 1).Z) };

        Vector3 At(Keypoint keypoint) => Track[roi.Frame, keypoint] is { Seen: true } sighting
            ? new((new Vector2(sighting.X, sighting.Y) / Scale - roi.Origin) / roi.PixelsACell, sighting.Confidence)
            : default;
    }
}
