using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.ReferenceBar;

namespace MocapWeb.Scenes.Bars;

/// <summary>A camera that films the bar.</summary>
/// <param name="StartSeconds">The waving's time at its first frame.</param>
public sealed record BarCamera(Camera Camera, double StartSeconds, double FramesPerSecond);

/// <summary>A bar that is waved about, through some two metres each way above the origin. The same seed gives the same waving.</summary>
public sealed record WavedBar(int Seed = 1)
{
    public const double Metres = 0.6, BallMetres = 0.035;

    private readonly double[] phases = Draw(new Random(Seed));

    /// <summary>1 for the whole space, and 0 for a bar that is held still.</summary>
    public double Vigour { get; init; } = 1;

    /// <summary>Of each end, as 0xRRGGBB. White is a lamp, and has no shaded side.</summary>
    public (int One, int Other) Colours { get; init; } = (0xFF7A10, 0xFF7A10);

    /// <summary>Cameras around the space, each with its own distance, roll, lens, start and rate.</summary>
    public BarCamera[] Cameras(int width, int height, params double[] azimuthDegrees)
    {
        var random = new Random(Seed);
        double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());
        return [.. azimuthDegrees.Select(double.DegreesToRadians).Select((azimuth, index) =>
        {
            var eye = new Vec3(Math.Sin(azimuth), 0, Math.Cos(azimuth)) * Between(2.9, 3.5) + Vec3.UnitY * Between(1, 2);
            var turn = Quat.Aligning(Vec3.UnitZ, new Vec3(Between(-0.2, 0.2), 1.2, 0) - eye, Vec3.UnitY, new(Between(-0.1, 0.1), -1, 0));
            var camera = new Camera(width, height, Camera.FocalPixelsOf(Between(26, 34), width, height), new Rigid(turn, eye).Inverse())
            {
                Optics = new()
                {
                    K1 = Between(-0.2, 0.05),
                    K2 = Between(0, 0.05),
                    CentreX = Between(-0.01, 0.01) * width,
                    CentreY = Between(-0.01, 0.01) * height,
                },
            };
            return new BarCamera(camera, Between(0, 2), index % 3 == 2 ? 25 : 30);
        })];
    }

    public (Vec3 One, Vec3 Other) At(double seconds)
    {
        double Wave(int index, double perSecond) =>
            Vigour * Math.Sin(perSecond * seconds + phases[index] + 0.6 * Math.Sin(0.37 * perSecond * seconds + phases[index + 5]));
        var middle = new Vec3(1.1 * Wave(0, 1.1), 1.2 + 0.7 * Wave(1, 1.7), 1.1 * Wave(2, 0.8));
        var half = Quat.FromRotationVector(Vec3.UnitY * (1 + 2.5 * Wave(3, 0.7)))
            * Quat.FromRotationVector(Vec3.UnitZ * (0.7 + 1.5 * Wave(4, 1.3))) * Vec3.UnitX;
        return (middle + half * (Metres / 2), middle - half * (Metres / 2));
    }

    /// <summary>
    /// What a finder would give without any video: noisy, with gaps after which the ends may trade places, and with some wrong balls.
    /// </summary>
    public BarTrack Track(BarCamera filming, double seconds, double noisePixels)
    {
        var (camera, random, sightings) = (filming.Camera, new Random(Seed + (int)(1000 * filming.StartSeconds)), new List<BarSighting>());
        var (stretch, isSwapped, isWrong) = (0, false, false);
        for (var frame = 0; frame < seconds * filming.FramesPerSecond; frame++)
        {
            Vec3 See(Vec3 end) => camera.Project(end) is var (x, y)
                ? new Vec3(x, y, 0) + noisePixels * Math.Sqrt(12) * new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, 0)
                : default;
            var (one, other) = At(filming.StartSeconds + frame / filming.FramesPerSecond);
            var ends = new BarEnds(See(one), See(isWrong ? other + new Vec3(0.2, -0.3, 0.1) : other));
            if (random.NextDouble() < 0.04
                || new[] { ends.One, ends.Other }.Any(end => end.X < 0 || end.Y < 0 || end.X > camera.Width || end.Y > camera.Height))
            {
                (stretch, isSwapped, isWrong) = (stretch + 1, random.Next(2) == 0, random.Next(8) == 0);
                continue;
            }

            sightings.Add(new(frame / filming.FramesPerSecond, isSwapped ? ends.Swapped : ends, stretch));
        }

        return new(camera.Width, camera.Height, sightings);
    }

    private static double[] Draw(Random random) => [.. Enumerable.Range(0, 10).Select(_ => Math.Tau * random.NextDouble())];
}
