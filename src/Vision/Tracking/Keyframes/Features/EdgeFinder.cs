using System.Numerics;
using System.Runtime.InteropServices;
using MocapWeb.Domain.ExemplarTracking;
using MocapWeb.Domain.Marking;
using MocapWeb.Vision.Imaging.Foreground;
using OpenCvSharp;

namespace MocapWeb.Vision.Tracking.Keyframes.Features;

/// <summary>Describes a window by directed edge elements. An edge between two of the figure's colours gives one for each side.</summary>
internal sealed class EdgeFinder(ColourHistogram colours, FeatureOptions options)
{
    private const int Side = FigureWindow.Side;
    private const float InsidePixels = 1.5f;

    private readonly (byte Region, byte Resembles)[] regions = ColourRegions.Of(colours);

    public EdgeElement[] Find(Mat picture, Mat mask)
    {
        using Mat smooth = picture.GaussianBlur(new(3, 3), 0.7), dx = smooth.Sobel(MatType.CV_16S, 1, 0), dy = smooth.Sobel(MatType.CV_16S, 0, 1);
        using var canny = new Mat();
        Cv2.Canny(dx, dy, canny, options.WeakEdge, options.StrongEdge, L2gradient: true);
        ReadOnlySpan<byte> rgb = MemoryMarshal.AsBytes(picture.AsSpan<Vec3b>()), edges = canny.AsSpan<byte>(), figure = mask.AsSpan<byte>();
        ReadOnlySpan<Vec3s> rights = dx.AsSpan<Vec3s>(), downs = dy.AsSpan<Vec3s>();
        var (elements, taken) = (new List<EdgeElement>(), new HashSet<(int, int, int)>());
        for (var y = 2; y < Side - 2; y++)
        {
            for (var x = 2; x < Side - 2; x++)
            {
                for (var sense = -1; sense <= 1 && edges[y * Side + x] > 0; sense += 2)
                {
                    var inward = sense * Steepest(rights[y * Side + x], downs[y * Side + x]);
                    var (inside, turn) = (new Vector2(x + 0.5f, y + 0.5f) + InsidePixels * inward, EdgeElement.TurnOf(inward));
                    var pixel = (int)inside.Y * Side + (int)inside.X;

                    // One element to a cell for each quarter of a turn.
                    if (figure[pixel] > 127 && taken.Add((x / options.EdgeSpacingPixels, y / options.EdgeSpacingPixels, (byte)(turn + 32) / 64)))
                    {
                        var (region, resembles) = regions[ColourHistogram.BinOf(rgb, pixel)];
                        elements.Add(new((byte)x, (byte)y, turn, region, resembles));
                    }
                }
            }
        }

        return [.. elements.Where((_, index) => index % (elements.Count / EdgeElement.Most + 1) == 0)];
    }

    /// <summary>The direction of the gradient in the channel that changes most.</summary>
    private static Vector2 Steepest(Vec3s right, Vec3s down)
    {
        var best = Vector2.UnitX / 2;
        for (var channel = 0; channel < 3; channel++)
        {
            var gradient = new Vector2(right[channel], down[channel]);
            best = gradient.LengthSquared() > best.LengthSquared() ? gradient : best;
        }

        return Vector2.Normalize(best);
    }
}
