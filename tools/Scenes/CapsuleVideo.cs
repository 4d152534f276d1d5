using MocapWeb.Domain.Motions;

namespace MocapWeb.Scenes;

/// <summary>Films a motion as real video, with a figure just human enough for the pose network to follow.</summary>
public static class CapsuleVideo
{
    /// <summary>Writes H.264 through the first view's cameras, at an even rate, in the container that the extension names.</summary>
    /// <param name="motion">The performer, who is left out of frames that are not <see cref="Motion.Observed"/>.</param>
    /// <param name="bystander">Someone else, in other clothes, with as many frames.</param>
    public static Task WriteAsync(Motion motion, string path, Motion? bystander = null, CancellationToken cancellation = default)
    {
        var cameras = motion.Views[0].Cameras;
        var canvas = new CapsuleCanvas(cameras[0].Width, cameras[0].Height);
        return VideoFile.WriteAsync(path, cameras[0].Width, cameras[0].Height, motion.Times, motion.Times.Select((_, frame) =>
        {
            canvas.Clear(cameras[frame]);
            foreach (var (person, outfit) in new[] { (motion, Outfit.Red), (bystander, Outfit.Green) })
            {
                if (person?.Observed[frame] == true)
                {
                    CapsuleFigure.Draw(canvas, person.Skeleton, person.Poses[frame], person.HeightMetres, outfit);
                }
            }

            return canvas.Rgb;
        }), cancellation);
    }
}
