using MocapWeb.Domain;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;
using MocapWeb.Vision.Tracking.Neural;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tests;

/// <summary>Small generated scenes, and how well a track matches them.</summary>
internal static class Footage
{
    public static readonly Filming Small = new() { Width = 480, Height = 270, FramesPerSecond = 15, Noise = 0 };

    public static async Task<Track> TrackAsync(string path, FootageOptions? options = null, IProgress<double>? progress = null) =>
        await NeuralTracker.TrackAsync(await VideoSource.OpenAsync(path, options ?? new()), progress);

    public static async Task<string> FilmAsync(this Scratch scratch, Motion motion, Motion? bystander = null)
    {
        await CapsuleVideo.WriteAsync(motion, scratch["scene.mp4"], bystander);
        return scratch["scene.mp4"];
    }

    public static Motion ShownWhen(this Motion motion, Func<int, bool> shown) =>
        motion with { Observed = [.. Enumerable.Range(0, motion.Times.Count).Select(shown)] };

    /// <summary>The motion turned about the room's vertical axis, then moved.</summary>
    public static Motion Moved(this Motion motion, Vec3 shift, double turnDegrees = 0)
    {
        var turn = Quat.FromRotationVector(Vec3.UnitY * double.DegreesToRadians(turnDegrees));
        return motion with { Poses = [.. motion.Poses.Select(Move)] };

        Pose Move(Pose pose) => new(turn * pose.HipsPosition + shift, [turn * pose.Rotations[0], .. pose.Rotations.Skip(1)]);
    }

    /// <summary>A frame's median error in the figure's heights; infinite if nobody was seen.</summary>
    /// <param name="left">With <paramref name="top"/>, where the scene's picture lies in the video's.</param>
    public static double Error(this Track track, Scene scene, int frame, int left = 0, int top = 0)
    {
        var (found, truth) = (track.Frame(frame).ToArray(), scene.Track.Frame(frame).ToArray());
        var errors = found.Zip(truth, (a, b) => double.Hypot(a.X - left - b.X, a.Y - top - b.Y)).Order().ToArray();
        return track.ShowsPerson(frame) ? errors[errors.Length / 2] / (truth.Max(point => point.Y) - truth.Min(point => point.Y)) : double.PositiveInfinity;
    }

    public static IEnumerable<int> Frames(this Track track) => Enumerable.Range(0, track.FrameCount);
}
