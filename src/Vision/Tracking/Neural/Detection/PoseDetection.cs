using System.Numerics;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Networks.Runtime;

namespace MocapWeb.Vision.Tracking.Neural.Detection;

/// <summary>One person as a pose estimator sees them in one frame.</summary>
/// <param name="Points">
/// By <see cref="Keypoint"/>. Hidden points, and those outside the frame, are guessed. Those that the network lacks are unseen.
/// </param>
/// <param name="Hips">With <paramref name="Top"/>, what <see cref="Crop.OfBody"/> takes.</param>
/// <param name="Presence">How likely it is that the crop held a person at all.</param>
internal sealed record PoseDetection(Sighting[] Points, Vector2 Hips, Vector2 Top, float Presence)
{
    public Crop Crop => Crop.OfBody(Hips, Top);

    /// <summary>Of the circle about the hips that holds the body: the unit for distances that should not depend on its size.</summary>
    public float Radius => Vector2.Distance(Hips, Top);

    /// <summary>How far apart the plain and mirrored passes put the unhidden points, in radii; zero after a single pass.</summary>
    public float Spread => Points.Sum(point => point.Confidence * point.SpreadPixels) / Points.Sum(point => point.Confidence) / Radius;

    /// <summary>Between the ears, or the nearest thing to that which the network has.</summary>
    public Vector2 Head => Middle(Has(Keypoint.LeftEar) ? Keypoint.LeftEar : Has(Keypoint.Nose) ? Keypoint.Nose : Keypoint.LeftArm);

    public Vector2 this[Keypoint keypoint] => new(Points[(int)keypoint].X, Points[(int)keypoint].Y);

    public bool Has(Keypoint keypoint) => Points[(int)keypoint].Seen;

    /// <summary>Points outside the picture count as unseen.</summary>
    public void WriteTo(Track track, int frame)
    {
        foreach (var (keypoint, point) in Points.Index())
        {
            var inside = point.X >= 0 && point.X < track.Width && point.Y >= 0 && point.Y < track.Height;
            track[frame, (Keypoint)keypoint] = point with { Confidence = inside ? point.Confidence * Presence : 0 };
        }
    }

    /// <summary>Midway between a left keypoint and its opposite.</summary>
    public Vector2 Middle(Keypoint left) => (this[left] + this[Track.Opposite(left)]) / 2;
}
