using MocapWeb.Domain.Motions;

namespace MocapWeb.Scenes.Bodies;

public static class BodyVideo
{
    /// <summary>Films a lofted body's motion through one view's cameras, as H.264 at an even rate.</summary>
    public static Task WriteAsync(LoftedBody body, Motion motion, int view, string path, CancellationToken cancellation = default)
    {
        var cameras = motion.Views[view].Cameras;
        var canvas = new BodyCanvas(body, cameras[0].Width, cameras[0].Height);
        return VideoFile.WriteAsync(path, cameras[0].Width, cameras[0].Height, motion.Times, motion.Poses.Zip(cameras, (pose, camera) =>
        {
            canvas.Draw(pose, camera);
            return canvas.Rgb;
        }), cancellation);
    }
}
