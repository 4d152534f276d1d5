using System.Numerics;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Tracking.Silhouettes.Fitting;
using static MocapWeb.Domain.Tracks.Keypoint;

namespace MocapWeb.Vision.Tracking.Silhouettes.Sequence;

/// <summary>The body as it was found in one frame.</summary>
/// <param name="Model">In the silhouette's pixels.</param>
/// <param name="Visibilities">By <see cref="Part"/>, how much of it the outline vouches for.</param>
internal sealed record FrameFit(int Frame, TenPartModel Model, float Similarity, float[] Visibilities)
{
    /// <summary>No joint is seen, only inferred from an outline, so none is certain.</summary>
    private const float MostConfidence = 0.9f, TrunkConfidence = 0.7f, HiddenLeg = 0.45f, HiddenArm = 0.15f;

    /// <summary>The face and the feet are not fitted, but drawn where the facing puts them.</summary>
    private const float DrawnConfidence = 0.3f;

    /// <summary>Confidence rises from none to full between these similarities.</summary>
    private const float PoorFit = 0.25f, GoodFit = 0.6f;

    public FrameFit Swapped(bool arms) => this with
    {
        Model = Model.Swapped(arms),
        Visibilities = [.. Parts.All.Select(part => Visibilities[(int)(part.IsArm() == arms ? part.Opposite() : part)])],
    };

    /// <param name="scale">The track's pixels for each of the silhouette's.</param>
    public void WriteTo(Track track, Vector2 scale)
    {
        var (model, trust) = (Model, Math.Clamp((Similarity - PoorFit) / (GoodFit - PoorFit), 0, 1));
        var (head, up) = (model.End(Part.Head), model[Part.Head].Direction);
        var gaze = Vector3.Cross(model.Left, up);
        Put(Nose, head + Seen(0.058f * gaze - 0.012f * up), DrawnConfidence);
        foreach (var (side, thigh, arm) in (ReadOnlySpan<(int, Part, Part)>)[(0, Part.LeftThigh, Part.LeftUpperArm),
            (1, Part.RightThigh, Part.RightUpperArm)])
        {
            var (ankle, shin) = (model.End(thigh + 1), model[thigh + 1].Direction);
            var foot = PartMask.Foot(model, shin);
            Put(LeftEar + side, head + Seen(0.042f * thigh.Side() * model.Left), DrawnConfidence);
            Put(LeftArm + side, model.Socket(arm, model[Part.Torso]), TrunkConfidence);
            Put(LeftForeArm + side, (model.End(arm) + model[arm + 1].Start) / 2,
                Shown(HiddenArm, (Visibilities[(int)arm] + Visibilities[(int)arm + 1]) / 2));
            Put(LeftHand + side, model.End(arm + 1), Shown(HiddenArm, Visibilities[(int)arm + 1]));
            Put(LeftUpLeg + side, model.Socket(thigh, model[Part.Torso]), TrunkConfidence);
            Put(LeftLeg + side, (model.End(thigh) + model[thigh + 1].Start) / 2,
                Shown(HiddenLeg, (Visibilities[(int)thigh] + Visibilities[(int)thigh + 1]) / 2));
            Put(LeftFoot + side, ankle, Shown(HiddenLeg, Visibilities[(int)thigh + 1]));
            Put(LeftHeel + side, ankle + Seen(0.028f * shin - 0.027f * foot), DrawnConfidence);
            Put(LeftToe + side, ankle + Seen(0.028f * shin + 0.095f * foot), DrawnConfidence);
        }

        Vector2 Seen(Vector3 heights) => heights.AsVector2() * model.BodyScale.Height;

        static float Shown(float hidden, float visibility) => float.Lerp(hidden, MostConfidence, Math.Min(1, 1.4f * visibility));

        void Put(Keypoint keypoint, Vector2 place, float confidence)
        {
            place *= scale;
            var isInside = place.X >= 0 && place.X < track.Width && place.Y >= 0 && place.Y < track.Height;
            track[Frame, keypoint] = isInside && trust > 0 ? new(place.X, place.Y, confidence * trust) : default;
        }
    }
}
