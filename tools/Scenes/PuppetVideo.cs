using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using static MocapWeb.Domain.Skeletons.Joint;

namespace MocapWeb.Scenes;

/// <summary>
/// Films a motion as a headless puppet of rods and beads, which the pose network does not take for a person. Its left and right
/// are alike, posts in its own colours stand behind it, and the picture is grainy.
/// </summary>
public static class PuppetVideo
{
    private const int Teal = 0x1F9E96, Violet = 0x7A3FB8, Yellow = 0xE0C020, GrainLevels = 6;

    /// <summary>Small and brief enough for tests.</summary>
    public static Scene OneSquat => Scene.Film(Performance.Squat(2), new() { Width = 320, Height = 240, FramesPerSecond = 12 });

    /// <summary>Writes H.264 through the first view's cameras. The puppet is left out of frames that are not <see cref="Motion.Observed"/>.</summary>
    public static Task WriteAsync(Motion motion, string path, CancellationToken cancellation = default)
    {
        var cameras = motion.Views[0].Cameras;
        var (canvas, random) = (new CapsuleCanvas(cameras[0].Width, cameras[0].Height), new Random(1));
        int[] grain = [.. Enumerable.Range(0, 2 * canvas.Rgb.Length).Select(_ => random.Next(-GrainLevels, GrainLevels + 1))];
        var behind = motion.Poses[motion.Poses.Count / 2].HipsPosition with { Y = 0 };
        var away = (behind - cameras[0].Position with { Y = 0 }).Normalised();
        return VideoFile.WriteAsync(path, cameras[0].Width, cameras[0].Height, motion.Times, motion.Times.Select((_, frame) =>
        {
            canvas.Clear(cameras[frame]);
            foreach (var (across, rgb) in new[] { (-2.4, Violet), (-0.7, 0x8A5A3C), (0.5, 0x50565E), (2.0, Teal) })
            {
                var foot = behind + away * 2.5 + away.Cross(Vec3.UnitY) * across;
                canvas.Draw(foot, 0.08, foot + 1.5 * Vec3.UnitY, 0.08, rgb);
            }

            if (motion.Observed[frame])
            {
                Draw(canvas, motion.Skeleton.Place(motion.Poses[frame]));
            }

            var (picture, shift) = (canvas.Rgb, random.Next(canvas.Rgb.Length));
            for (var index = 0; index < picture.Length; index++)
            {
                picture[index] = (byte)Math.Clamp(picture[index] + grain[shift + index], 0, 255);
            }

            return picture;
        }), cancellation);
    }

    private static void Draw(CapsuleCanvas canvas, Rigid[] worldFromJoint)
    {
        Vec3 At(Joint joint, double x = 0, double y = 0) => worldFromJoint[(int)joint] * new Vec3(x, y, 0);

        canvas.Draw(At(Hips, 0, 0.05), 0.13, At(Spine2), 0.09, Yellow);
        canvas.Draw(At(Spine2), 0.015, At(Head, 0, 0.15), 0.015, Violet);
        canvas.Draw(At(LeftArm), 0.03, At(RightArm), 0.03, Yellow);
        foreach (var root in new[] { LeftArm, RightArm, LeftUpLeg, RightUpLeg })
        {
            canvas.Draw(At(root), 0.03, At(root + 1), 0.03, Violet);
            canvas.Draw(At(root + 1), 0.028, At(root + 2), 0.028, Teal);
            canvas.Draw(At(root + 2), 0.045, At(root is LeftUpLeg or RightUpLeg ? root + 3 : root + 2), 0.04, Yellow);
        }
    }
}
