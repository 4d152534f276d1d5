using System.Numerics;
using MathNet.Numerics.Distributions;
using MocapWeb.Domain.Cameras;

namespace MocapWeb.Scenes;

/// <summary>Points of a room, from three to twelve metres off, followed to a third of a pixel.</summary>
internal static class SimulatedBackground
{
    private const int Points = 24, FramesAReference = 15;

    public static BackgroundMatch?[] Follow(Camera[] cameras, int seed)
    {
        var random = new Random(seed);
        return [.. cameras.Select((camera, frame) =>
        {
            var back = (frame - 1) % FramesAReference + 1;
            return frame == 0 ? null : new BackgroundMatch(back, [.. Enumerable.Range(0, Points).Select(_ =>
            {
                var (x, y) = (random.NextDouble() * camera.Width, random.NextDouble() * camera.Height);
                var now = camera.Project(cameras[frame - back].PointAt(x, y, 3 + 9 * random.NextDouble()));
                return new Vector4((float)x, (float)y, (float)Normal.Sample(random, now.X, 0.3), (float)Normal.Sample(random, now.Y, 0.3));
            })], 1);
        })];
    }
}
