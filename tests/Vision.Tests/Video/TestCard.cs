using System.Drawing;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tests.Video;

/// <summary>Twelve frames at 25 a second with a colour in each quarter, so that any turn, flip or tint shows.</summary>
internal static class TestCard
{
    public const string Input =
        "-f lavfi -i color=0x808080:s=96x160:r=25:d=0.48,format=yuv444p," +
        "drawbox=0:0:48:80:0xB04040:fill,drawbox=48:0:48:80:0x40A040:fill,drawbox=0:80:48:80:0x4040B0:fill";

    public const string H264 = "-c:v libx264 -preset ultrafast -pix_fmt yuv420p";

    public static IEnumerable<double> Times => Enumerable.Range(0, 12).Select(frame => frame * 0.04);

    /// <summary>Checks that every frame shows the card upright, and gives the frames' times.</summary>
    public static async Task<List<double>> ReadAsync(VideoSource source, int colourTolerance = 12)
    {
        (int X, int Y, int Rgb)[] quarters = [(1, 1, 0xB04040), (3, 1, 0x40A040), (1, 3, 0x4040B0), (3, 3, 0x808080)];
        var (times, size) = (new List<double>(), source.SizeWithin(160));
        await foreach (var frame in source.DecodeAsync(size, PixelLayout.Rgb))
        {
            using (frame)
            {
                Assert.Equal(times.Count, frame.Index);
                times.Add(frame.Seconds);
                foreach (var (x, y, rgb) in quarters)
                {
                    var (start, colour) = (3 * (y * size.Height / 4 * size.Width + x * size.Width / 4), Color.FromArgb(rgb));
                    Assert.Equal([colour.R, colour.G, colour.B], frame.Pixels.Slice(start, 3), (a, b) => Math.Abs(a - b) <= colourTolerance);
                }
            }
        }

        return times;
    }

    public static void AssertTimes(IEnumerable<double> expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 1.5e-6);
}
