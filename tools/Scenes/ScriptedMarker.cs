using System.Numerics;
using MathNet.Numerics.Distributions;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Marking;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Scenes;

/// <summary>Stands in for someone who marks keyframes of a generated video, and measures what comes of the marks.</summary>
public sealed class ScriptedMarker(Motion truth)
{
    /// <summary>The standard deviation of a mark along each axis, in body heights.</summary>
    private const double HandError = 0.005;

    /// <summary>The twelve limb joints on each frame, hidden ones too.</summary>
    public JointDrag[] Mark(IEnumerable<int> frames) =>
    [
        .. from frame in frames
           let error = new Normal(0, HandError * HeightPixels(frame), new Random(frame))
           from joint in JointPaths.Joints
           let place = PlaceOf(joint, frame)
           select new JointDrag { Frame = frame, Joint = joint, X = place.X + error.Sample(), Y = place.Y + error.Sample() },
    ];

    /// <summary>Where there is no truth in the picture: another tracker's joints, on those frames in which it saw anyone.</summary>
    public static JointDrag[] MarkAs(Track track, IEnumerable<int> frames) =>
    [
        .. frames.Where(track.ShowsPerson).SelectMany(frame => Stick.Joints.Select((joint, index) =>
            new JointDrag { Frame = frame, Joint = joint, X = track[frame, Stick.KeypointOf(index)].X,
                Y = track[frame, Stick.KeypointOf(index)].Y })),
    ];

    /// <summary>
    /// For each frame that both see, the mean distance between two tracks' limb joints, in the second's greatest extent within a second.
    /// </summary>
    public static IEnumerable<double> Differences(Track track, Track other) =>
        from frame in Enumerable.Range(0, track.FrameCount)
        where track.ShowsPerson(frame) && other.ShowsPerson(frame)
        let height = other.Times.Around(frame, 1 / 3.0).Where(near => other.ShowsPerson(near.Index)).Max(near => other.ExtentPixels(near.Index))
        select Stick.Joints.Select((_, index) => (Ours: track[frame, Stick.KeypointOf(index)], Theirs: other[frame, Stick.KeypointOf(index)]))
            .Average(pair => double.Hypot(pair.Ours.X - pair.Theirs.X, pair.Ours.Y - pair.Theirs.Y)) / height;

    /// <summary>Each frame's mean distance from the true limb joints, in body heights. An unseen joint counts as a whole one.</summary>
    public double[] Errors(Track track) =>
    [
        .. Enumerable.Range(0, track.FrameCount).Select(frame => Stick.Joints.Select((joint, index) =>
            track[frame, Stick.KeypointOf(index)] is { Seen: true } seen
                ? Vector2.Distance(new(seen.X, seen.Y), PlaceOf(joint, frame)) / HeightPixels(frame) : 1).Average()),
    ];

    public Vector2 PlaceOf(Joint joint, int frame) =>
        truth.Views[0].Cameras[frame].Project(truth.Skeleton.Place(truth.Poses[frame])[(int)joint].Translation) is var (x, y)
            ? new((float)x, (float)y) : default;

    /// <summary>The standing height, at the distance of the hips.</summary>
    public double HeightPixels(int frame) =>
        truth.Views[0].Cameras[frame] is var camera
            ? truth.HeightMetres * camera.FocalPixels / (camera.CameraFromWorld * truth.Poses[frame].HipsPosition).Z : 0;
}
