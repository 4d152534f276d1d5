using System.Numerics;

namespace MocapWeb.Vision.Networks.Runtime;

/// <summary>A turned square of a frame. It is in the source's pixels, whatever size was decoded.</summary>
/// <param name="Radians">From the frame's X axis to the crop's, clockwise as seen.</param>
internal readonly record struct Crop(Vector2 Centre, float Side, float Radians = 0)
{
    /// <summary>The side of a body's crop, in radii of the circle about the hips that holds the body.</summary>
    public const float BodyRadii = 2.5f;

    /// <summary>From the crop's own coordinates, which run from 0 to 1.</summary>
    public Matrix3x2 FrameFromCrop => Matrix3x2.CreateTranslation(-0.5f, -0.5f) * Matrix3x2.CreateScale(Side)
        * Matrix3x2.CreateRotation(Radians) * Matrix3x2.CreateTranslation(Centre);

    /// <summary>A person's region: the hips in the middle, the body upright, and a margin all round.</summary>
    /// <param name="top">Where the body's axis meets the circle about the hips that holds the whole body.</param>
    public static Crop OfBody(Vector2 hips, Vector2 top) =>
        new(hips, BodyRadii * Vector2.Distance(hips, top), MathF.Atan2(top.X - hips.X, hips.Y - top.Y));
}
