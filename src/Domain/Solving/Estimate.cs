using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving;

/// <summary>Everything that the solver adjusts.</summary>
/// <param name="Frames">The take's frames that are solved, in order; long absences are left out.</param>
/// <param name="Times">Their times.</param>
/// <param name="Postures">Their postures.</param>
/// <param name="Cameras">The first view's cameras in them, before its <see cref="Mount"/>.</param>
internal sealed record Estimate(int[] Frames, double[] Times, Posture[] Postures, Camera[] Cameras, Setting Setting)
{
    // A frame's block of a step: the hips' shift, their turn about the world's axes, the angles, and a steered camera.
    public const int Shift = 0, Turn = 3, Angles = 6, Camera = PlainBlock;
    public const int PlainBlock = 48, SteeredBlock = 56;

    /// <summary>Whether each frame's camera is among the unknowns.</summary>
    public bool Steers { get; init; }

    public int Count => Frames.Length;

    public int Block => Steers ? SteeredBlock : PlainBlock;

    public Camera CameraAt(int index) => Setting.Mounts[0].Correct(Cameras[index]);

    /// <summary>A view's cameras by frame of the take. In the first view, a frame that is not solved gets the last camera before it.</summary>
    public Camera[] CamerasThrough(int frameCount, int view = 0) => Setting.Mounts[view] is { Path: { } path } mount
        ? Array.ConvertAll(path, camera => mount.Correct(camera))
        : [.. Enumerable.Range(0, frameCount)
            .Select(frame => CameraAt(Array.BinarySearch(Frames, frame) is var found && found >= 0 ? found : Math.Max(~found - 1, 0)))];

    public Estimate Part(IReadOnlyList<int> indices) => this with
    {
        Frames = [.. indices.Select(index => Frames[index])],
        Times = [.. indices.Select(index => Times[index])],
        Postures = [.. indices.Select(index => Postures[index])],
        Cameras = [.. indices.Select(index => Cameras[index])],
    };

    /// <summary>The hips turn by an increment on their quaternion, so a cartwheel meets no gimbal lock.</summary>
    public Estimate Moved(double[] step)
    {
        var postures = new Posture[Count];
        for (var index = 0; index < Count; index++)
        {
            var change = step.AsSpan(index * Block, Block);
            var (hips, angles) = (Postures[index].WorldFromHips, Postures[index].Angles.ToArray());
            for (var freedom = 0; freedom < angles.Length; freedom++)
            {
                angles[freedom] += change[Angles + freedom];
            }

            var turn = Quat.FromRotationVector(new(change[Turn], change[Turn + 1], change[Turn + 2]));
            var shift = new Vec3(change[Shift], change[Shift + 1], change[Shift + 2]);
            postures[index] = new(new((turn * hips.Rotation).Normalised(), hips.Translation + shift), angles);
        }

        Camera[] cameras = Steers ? [.. Cameras.Select((camera, index) => camera.Steered(step.AsSpan(index * Block + Camera)))] : Cameras;
        return this with { Postures = postures, Cameras = cameras, Setting = Setting.Moved(step[(Count * Block)..]) };
    }

    /// <summary>The same scene in another frame, whose floor is Y = 0.</summary>
    public Estimate In(Rigid newFromWorld) => this with
    {
        Postures = [.. Postures.Select(posture => posture with { WorldFromHips = newFromWorld * posture.WorldFromHips })],
        Cameras = [.. Cameras.Select(camera => camera.In(newFromWorld))],
        Setting = Setting with { Floor = default, Mounts = [.. Setting.Mounts.Select(mount => mount.In(newFromWorld))] },
    };

    /// <summary>A point's acceleration at each index; null at the ends and beside an absence.</summary>
    public Vec3?[] Accelerations(Func<int, Vec3> point)
    {
        var accelerations = new Vec3?[Count];
        for (var index = 1; index < Count - 1; index++)
        {
            var (a, b, c) = Series.SecondDifference(Times[index - 1], Times[index], Times[index + 1]);
            accelerations[index] = Frames[index + 1] - Frames[index - 1] == 2 ? a * point(index - 1) + b * point(index) + c * point(index + 1) : null;
        }

        return accelerations;
    }

    /// <summary>Something read off each frame's body.</summary>
    public T[] Survey<T>(Func<Body, T> read)
    {
        var body = new Body(Postures[0], Setting.Measures);
        return [.. Postures.Select(posture =>
        {
            body.Place(posture, Setting.Measures);
            return read(body);
        })];
    }
}
