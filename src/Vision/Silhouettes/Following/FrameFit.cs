using System.Numerics;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Silhouettes.Fitting;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Silhouettes.Following;

/// <summary>The body as it was found in one frame.</summary>
/// <param name="Figure">In the silhouette's pixels.</param>
/// <param name="Exposures">By <see cref="Part"/>, how much of it the outline vouches for.</param>
internal sealed record FrameFit(int Frame, TenPartFigure Figure, float Similarity, float[] Exposures)
{
    /// <summary>No joint is seen, only inferred from an outline, so none is certain.</summary>
    private const float MostConfidence = 0.9f, TrunkConfidence = 0.7f, HiddenLeg = 0.45f, HiddenArm = 0.15f;

    /// <summary>The face and the feet are not fitted, but drawn where the facing puts them.</summary>
    private const float DrawnConfidence = 0.3f;

    /// <summary>Confidence rises from none to full between these similarities.</summary>
    private const float PoorFit = 0.25f, GoodFit = 0.6f;

    public FrameFit Swapped(bool arms) => this with
    {
        Figure = Figure.Swapped(arms),
        Exposures = [.. Parts.All.Select(part => Exposures[(int)(part.IsArm() == arms ? part.Opposite() : part)])],
    };

    /// <param name="scale">The track's pixels for each of the silhouette's.</param>
    public void WriteTo(Track track, Vector2 scale)
    {
        var (figure, trust) = (Figure, Math.Clamp((Similarity - PoorFit) / (GoodFit - PoorFit), 0, 1));
        var (head, up) = (figure.End(Part.Head), figure[Part.Head].Direction);
        var gaze = Vector3.Cross(figure.Left, up);
        Put(Nose, head + Seen(0.058f * gaze - 0.012f * up), DrawnConfidence);
        foreach (var (side, thigh, arm) in (ReadOnlySpan<(int, Part, Part)>)[(0, Part.LeftThigh, Part.LeftUpperArm),
            (1, Part.RightThigh, Part.RightUpperArm)])
        {
            var (ankle, shin) = (figure.End(thigh + 1), figure[thigh + 1].Direction);
            var foot = Raster.Foot(figure, shin);
            Put(LeftEar + side, head + Seen(0.042f * thigh.Side() * figure.Left), DrawnConfidence);
            Put(LeftArm + side, figure.Socket(arm, figure[Part.Torso]), TrunkConfidence);
            Put(LeftForeArm + side, (figure.End(arm) + figure[arm + 1].Start) / 2,
                Shown(HiddenArm, (Exposures[(int)arm] + Exposures[(int)arm + 1]) / 2));
            Put(LeftHand + side, figure.End(arm + 1), Shown(HiddenArm, Exposures[(int)arm + 1]));
            Put(LeftUpLeg + side, figure.Socket(thigh, figure[Part.Torso]), TrunkConfidence);
            Put(LeftLeg + side, (figure.End(thigh) + figure[thigh + 1].Start) / 2,
                Shown(HiddenLeg, (Exposures[(int)thigh] + Exposures[(int)thigh + 1]) / 2));
            Put(LeftFoot + side, ankle, Shown(HiddenLeg, Exposures[(int)thigh + 1]));
            Put(LeftHeel + side, ankle + Seen(0.028f * shin - 0.027f * foot), DrawnConfidence);
            Put(LeftToe + side, ankle + Seen(0.028f * shin + 0.095f * foot), DrawnConfidence);
        }

        Vector2 Seen(Vector3 heights) => heights.AsVector2() * figure.Stature.Height;

        static float Shown(float hidden, float exposure) => float.Lerp(hidden, MostConfidence, Math.Min(1, 1.4f * exposure));

        void Put(Keypoint keypoint, Vector2 place, float confidence)
        {
            place *= scale;
            var isInside = place.X >= 0 && place.X < track.Width && place.Y >= 0 && place.Y < track.Height;
            track[Frame, keypoint] = isInside && trust > 0 ? new(place.X, place.Y, confidence * trust) : default;
        }
    }
}
