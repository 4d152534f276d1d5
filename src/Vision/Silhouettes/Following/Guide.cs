using System.Numerics;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Silhouettes.Fitting;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Silhouettes.Following;

/// <summary>Where the other views put the joints in this video.</summary>
/// <param name="Scale">The track's pixels for each of the silhouette's.</param>
internal sealed record Guide(Track Track, Vector2 Scale)
{
    /// <summary>By <see cref="Part"/>; null where the other views know nothing.</summary>
    public Anchor[]? AnchorsIn(Cutout cutout)
    {
        if (cutout.Frame >= Track.FrameCount || !Track.ShowsPerson(cutout.Frame))
        {
            return null;
        }

        var neck = Middle(LeftArm);
        return [new(Middle(LeftUpLeg), neck), new(neck, Middle(LeftEar)), .. Limb(LeftUpLeg), .. Limb(RightUpLeg),
            .. Limb(LeftArm), .. Limb(RightArm)];

        Anchor[] Limb(Keypoint root) => [new(At(root), At(root + 2)), new(At(root + 2), At(root + 4))];

        Vector3 Middle(Keypoint left) => ((At(left) + At(left + 1)) / 2) with { Z = Math.Min(At(left).Z, At(left + 1).Z) };

        Vector3 At(Keypoint keypoint) => Track[cutout.Frame, keypoint] is { Seen: true } sighting
            ? new((new Vector2(sighting.X, sighting.Y) / Scale - cutout.Origin) / cutout.PixelsACell, sighting.Confidence)
            : default;
    }
}
