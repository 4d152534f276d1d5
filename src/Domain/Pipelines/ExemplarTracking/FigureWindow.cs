using System.Numerics;

namespace MocapWeb.Domain.Marking;

/// <summary>
/// A normalised crop: the square about the subject in one frame. Edges are compared in its own pixels, in which the subject is always
/// centred and of about the same size. The default value means that the subject is absent.
/// </summary>
/// <param name="Corner">The top left, in pixels of the upright source video.</param>
/// <param name="Scale">The source's pixels for each of the window's.</param>
public readonly record struct FigureWindow(Vector2 Corner, Vector2 Scale)
{
    public const int Side = 192;

    /// <summary>The figure's usual height, in the window's pixels.</summary>
    public const int FigureHeight = 120;

    public bool ShowsFigure => Scale != default;

    public Vector2 ToPicture(Vector2 inWindow) => Corner + inWindow * Scale;

    internal Vector2 ToWindow(Vector2 inPicture) => (inPicture - Corner) / Scale;
}
