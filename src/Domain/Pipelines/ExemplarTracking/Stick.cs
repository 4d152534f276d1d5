using System.Numerics;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Skeletons.Joint;

namespace MocapWeb.Domain.Marking;

/// <summary>A 2D limb: a line between two of the marked joints, by their places in <see cref="Joints"/>.</summary>
/// <param name="Half">0 for the upper body and 1 for the lower.</param>
public readonly record struct Stick(int Start, int End, int Half, bool IsLimb)
{
    /// <summary>Each half of the body has so many, and the upper's come first.</summary>
    internal const int JointsAHalf = 6;

    /// <summary>What the user marks, alternately left and right.</summary>
    public static IReadOnlyList<Joint> Joints { get; } =
    [
        LeftArm, RightArm, LeftForeArm, RightForeArm, LeftHand, RightHand,
        LeftUpLeg, RightUpLeg, LeftLeg, RightLeg, LeftFoot, RightFoot,
    ];

    internal static readonly Stick[] All =
    [
        new(0, 1, 0, false), new(0, 6, 0, false), new(1, 7, 0, false), new(6, 7, 1, false),
        .. Enumerable.Range(0, 4).Select(start => new Stick(start, start + 2, 0, true)),
        .. Enumerable.Range(6, 4).Select(start => new Stick(start, start + 2, 1, true)),
    ];

    /// <summary>Someone who stands facing the camera, in a window: the guess before anything is marked.</summary>
    internal static Vector2[] Standing =>
    [
        .. new Vector2[] { new(0.11f, -0.28f), new(0.14f, -0.11f), new(0.16f, 0.03f), new(0.055f, 0.01f), new(0.06f, 0.25f), new(0.06f, 0.48f) }
            .SelectMany(left => new[] { left, left with { X = -left.X } })
            .Select(place => place * FigureWindow.FigureHeight + new Vector2(FigureWindow.Side / 2)),
    ];

    internal static Keypoint KeypointOf(int joint) => Keypoint.LeftArm + joint;

    internal static int HalfOf(int joint) => joint < JointsAHalf ? 0 : 1;

    /// <summary>The line that leads to a joint, whose turning it shares.</summary>
    internal static Stick Bearing(int joint) => All.FirstOrDefault(stick => stick.IsLimb && stick.End == joint, All[1 + joint % 2]);

    internal Vector2 In(ReadOnlySpan<Vector2> pose) => pose[End] - pose[Start];

    /// <summary>
    /// The cosine and sine of its turn from one pose to another. A line that is only a few pixels long says little, and turns less.
    /// </summary>
    internal Vector2 Turn(ReadOnlySpan<Vector2> from, ReadOnlySpan<Vector2> to)
    {
        const float ShortPixels = 6;
        var (before, after) = (In(from), In(to));
        var turn = new Vector2(Vector2.Dot(before, after) + ShortPixels * ShortPixels, Vector2.Cross(before, after));
        return turn == default ? Vector2.UnitX : Vector2.Normalize(turn);
    }

    internal static Vector2 Turned(Vector2 vector, Vector2 turn) =>
        new(vector.X * turn.X - vector.Y * turn.Y, vector.X * turn.Y + vector.Y * turn.X);
}
