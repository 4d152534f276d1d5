using System.Numerics;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Vision.Neural;

/// <summary>One person as the landmark network sees them in one frame, in that frame's pixels.</summary>
/// <param name="Points">By <see cref="Keypoint"/>. Hidden points, and those outside the frame, are guessed.</param>
/// <param name="Hips">With <paramref name="Top"/>, what <see cref="Crop.OfBody"/> takes.</param>
/// <param name="Presence">How likely it is that the crop held a person at all.</param>
internal sealed record Body(Sighting[] Points, Vector2 Hips, Vector2 Top, float Presence)
{
    public Crop Crop => Crop.OfBody(Hips, Top);

    public Vector2 this[Keypoint keypoint] => new(Points[(int)keypoint].X, Points[(int)keypoint].Y);
}
