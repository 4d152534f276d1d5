using System.Numerics;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking.Background;

/// <summary>
/// The brightness around some corners of one frame. Comparing it shows that the camera has not moved, at a fraction of the cost of
/// following them.
/// </summary>
internal sealed class StaticCameraTest
{
    /// <summary>In pixels, from a corner to its furthest sample.</summary>
    private const int Reach = 2;

    private readonly BackgroundOptions options;
    private readonly int[] places;
    private readonly byte[] levels;
    private readonly double seconds;

    /// <param name="corners">In the source's pixels.</param>
    public StaticCameraTest(VideoFrame frame, IEnumerable<Vector2> corners, BackgroundOptions options)
    {
        this.options = options;
        var (width, height, steps) = (frame.Size.Width, frame.Size.Height, Enumerable.Range(-Reach, 2 * Reach + 1));
        places =
        [
            .. from corner in corners
               let pixel = corner * frame.Scale
               from down in steps
               from across in steps
               select Math.Clamp((int)pixel.Y + down, 0, height - 1) * width + Math.Clamp((int)pixel.X + across, 0, width - 1),
        ];
        (levels, seconds) = (Array.ConvertAll(places, place => frame.Pixels[place]), frame.Seconds);
    }

    public bool HoldsIn(VideoFrame frame)
    {
        var (pixels, changed) = (frame.Pixels, 0);
        for (var sample = 0; sample < places.Length; sample++)
        {
            changed += Math.Abs(pixels[places[sample]] - levels[sample]) > options.StillNoiseLevels ? 1 : 0;
        }

        return frame.Seconds - seconds < options.StillSeconds && changed <= options.StillChangedShare * places.Length;
    }
}
