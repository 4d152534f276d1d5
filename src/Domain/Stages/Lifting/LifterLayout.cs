using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Lifting;

/// <summary>The lifter's input, as tools/depth-prior/layout.py lays it out. Its bones are <see cref="Skeletons.KeypointSegment.All"/>.</summary>
internal static class LifterLayout
{
    /// <summary>The first so many of <see cref="Keypoint"/>.</summary>
    public const int Points = (int)Keypoint.RightToe + 1;

    /// <summary>x and y over the focal length, from the picture's middle, and confidence.</summary>
    public const int ValuesAPoint = 3;

    public static readonly double[] InstantSeconds = [-0.8, -0.4, -0.2, -0.1, 0, 0.1, 0.2, 0.4, 0.8];
}
