using System.Numerics;

namespace MocapWeb.Domain.Tracks;

/// <summary>A keypoint observation: one 2D detection in one frame. The default value means unseen.</summary>
/// <param name="X">Pixels from the left edge of the upright source video; the first pixel's centre is 0.5.</param>
/// <param name="Y">Pixels from its top edge.</param>
/// <param name="Confidence">From 0, unseen, to 1.</param>
public readonly record struct Sighting(float X, float Y, float Confidence)
{
    /// <summary>
    /// The tracker's own root-relative 3D estimate of the point, in metres about the hips: X right and Y down as in the picture,
    /// Z away from the camera. Zero from a tracker that has none.
    /// </summary>
    public Vector3 AboutHips { get; init; }

    /// <summary>How far apart the tracker's separate looks at this point were; zero if it took only one.</summary>
    public float SpreadPixels { get; init; }

    public bool Seen => Confidence > 0;

    /// <summary>Part of the way from one to another, or the nearer of them if either is unseen.</summary>
    internal static Sighting Between(in Sighting from, in Sighting to, float share)
    {
        var nearer = share < 0.5f ? from : to;
        return from.Seen && to.Seen
            ? nearer with
            {
                X = float.Lerp(from.X, to.X, share),
                Y = float.Lerp(from.Y, to.Y, share),
                Confidence = float.Lerp(from.Confidence, to.Confidence, share),
            }
            : nearer;
    }
}
