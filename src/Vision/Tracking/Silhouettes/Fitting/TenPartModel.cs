using System.Numerics;
using System.Runtime.CompilerServices;

namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>One part's state: a particle of belief propagation.</summary>
/// <param name="Start">Its joint nearer the hips, in the picture.</param>
/// <param name="Direction">
/// To its other joint, in its usual lengths: X right, Y down and Z away from the camera. The picture shows X and Y, so Z is its foreshortening.
/// </param>
internal readonly record struct PartState(Vector2 Start, Vector3 Direction);

/// <summary>The body's size.</summary>
/// <param name="Height">Standing, in the units of the states.</param>
/// <param name="Trunk">With the next two, a thickness as a multiple of the usual one.</param>
internal readonly record struct BodyScale(float Height, float Trunk = 1, float Limbs = 1, float Head = 1)
{
    /// <summary>In heights: how far the silhouette lies outside the body, since a pixel that it only touches counts as its own.</summary>
    public float Rim { get; init; }
}

/// <summary>The ten-part body in one frame, seen in scaled orthographic projection. Its parts are placed apart, and need not quite meet.</summary>
internal struct TenPartModel
{
    private const float HalfShoulders = 0.098f, HalfHips = 0.052f;

    private States states;

    public BodyScale BodyScale { get; set; }

    /// <summary>0 faces the camera, and a quarter turn faces the picture's right.</summary>
    public float YawRadians
    {
        readonly get;
        set => (field, Forward) = (value, new(MathF.Sin(value), 0, -MathF.Cos(value)));
    }

    /// <summary>From 0 at a walk or slower, to 1 at a run.</summary>
    public float RunFactor { get; set; }

    public Vector3 Forward { get; private set; }

    public readonly Vector3 Left => new(-Forward.Z, 0, Forward.X);

    public PartState this[Part part]
    {
        readonly get => states[(int)part];
        set => states[(int)part] = value;
    }

    /// <summary>Upright, with the limbs hanging.</summary>
    public static TenPartModel Standing(Vector2 hips, BodyScale bodyScale, float yawRadians)
    {
        var model = new TenPartModel { BodyScale = bodyScale, YawRadians = yawRadians };
        foreach (var part in Parts.All)
        {
            var outward = part.Side() * (part.IsArm() ? 0.14f : 0.03f) * model.Left;
            model[part] = new(hips, part <= Part.Head ? -Vector3.UnitY : Vector3.Normalize(Vector3.UnitY + outward));
        }

        return model.Joined();
    }

    public readonly Vector2 End(Part part) => End(part, this[part]);

    public readonly Vector2 End(Part part, in PartState state) => state.Start + state.Direction.AsVector2() * (part.Length() * BodyScale.Height);

    /// <summary>Where a part should start, for a state of its parent.</summary>
    public readonly Vector2 Socket(Part part, in PartState parent) => part.IsLower() ? End(part - 1, parent)
        : (part.IsArm() || part == Part.Head ? End(Part.Torso, parent) : parent.Start) + Offset(part, parent.Direction).AsVector2() * BodyScale.Height;

    /// <summary>How far behind the hips a part's middle is, in heights.</summary>
    public readonly float Depth(Part part)
    {
        var (torso, own) = (this[Part.Torso].Direction, this[part].Direction.Z * part.Length() / 2);
        var upper = part.IsLower() ? this[part - 1].Direction.Z * (part - 1).Length() : 0;
        return own + upper + Offset(part, torso).Z + (part.IsArm() || part == Part.Head ? torso.Z * Part.Torso.Length() : 0);
    }

    /// <summary>With every part moved to its socket.</summary>
    public readonly TenPartModel Joined()
    {
        var joined = this;
        for (var part = Part.Head; (int)part < Parts.Count; part++)
        {
            joined[part] = this[part] with { Start = joined.Socket(part, joined[part.Parent()]) };
        }

        return joined;
    }

    /// <summary>Enlarged about the origin, then shifted.</summary>
    public readonly TenPartModel Mapped(float scale, Vector2 shift)
    {
        var mapped = this with { BodyScale = BodyScale with { Height = BodyScale.Height * scale } };
        foreach (var part in Parts.All)
        {
            mapped[part] = this[part] with { Start = this[part].Start * scale + shift };
        }

        return mapped;
    }

    /// <summary>A body of another height with its joints in the same places, and so foreshortened more or less.</summary>
    public readonly TenPartModel Resized(float height)
    {
        var resized = this with { BodyScale = BodyScale with { Height = height } };
        foreach (var part in Parts.All)
        {
            resized[part] = this[part] with { Direction = new(this[part].Direction.AsVector2() * (BodyScale.Height / height), this[part].Direction.Z) };
        }

        return resized;
    }

    /// <summary>With the arms, or the legs, each taken for the other.</summary>
    public readonly TenPartModel Swapped(bool arms)
    {
        var swapped = this;
        foreach (var part in Parts.All.AsSpan((int)(arms ? Part.LeftUpperArm : Part.LeftThigh), 4))
        {
            swapped[part] = this[part.Opposite()];
        }

        return swapped;
    }

    /// <summary>The other body that casts the same silhouette: this one reflected in the picture's plane.</summary>
    public readonly TenPartModel Reflected()
    {
        var reflected = Swapped(arms: true).Swapped(arms: false) with { YawRadians = MathF.PI - YawRadians };
        foreach (var part in Parts.All)
        {
            reflected[part] = reflected[part] with { Direction = reflected[part].Direction * new Vector3(1, 1, -1) };
        }

        return reflected;
    }

    /// <summary>From the spine to a shoulder or a hip, square to the torso.</summary>
    private readonly Vector3 Offset(Part part, Vector3 torso) =>
        (Left - Vector3.Dot(Left, torso) * torso) * (part.Side() * (part.IsArm() ? HalfShoulders : HalfHips) * (1 + BodyScale.Trunk) / 2);

    [InlineArray(Parts.Count)]
    private struct States
    {
        private PartState first;
    }
}
