using System.Numerics;

namespace MocapWeb.Vision.Networks.Runtime;

/// <summary>A turned square of a frame. Like every place in this folder, it is in the source's pixels, whatever size was decoded.</summary>
/// <param name="Radians">From the frame's X axis to the crop's, clockwise as seen.</param>
internal readonly record struct Crop(Vector2 Centre, float Side, float Radians = 0)
{
    /// <summary>From the crop's own coordinates, which run from 0 to 1.</summary>
    public Matrix3x2 FrameFromCrop => Matrix3x2.CreateTranslation(-0.5f, -0.5f) * Matrix3x2.CreateScale(Side)
        * Matrix3x2.CreateRotation(Radians) * Matrix3x2.CreateTranslation(Centre);

    /// <summary>The crop that BlazePose was trained on: the hips in the middle and the body upright.</summary>
    /// <param name="top">Where the body's axis meets the circle about the hips that holds the whole body.</param>
    public static Crop OfBody(Vector2 hips, Vector2 top) =>
        new(hips, 2.5f * Vector2.Distance(hips, top), MathF.Atan2(top.X - hips.X, hips.Y - top.Y));
}
