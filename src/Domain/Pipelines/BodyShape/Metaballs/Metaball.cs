using System.Numerics;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.BodyShape.Metaballs;

/// <summary>Metaballs of one group add their fields, and so melt into each other. Groups only meet.</summary>
internal enum BlendGroup
{
    Trunk, Head, Features, LeftArm, RightArm, LeftLeg, RightLeg,
}

/// <summary>An ellipsoid that rides on a joint's bone, as it lies in the rest pose of the <see cref="TypicalBody"/>.</summary>
/// <param name="Radii">In metres, of the surface that it would have alone.</param>
/// <param name="Fat">How strongly it grows with the body's stoutness; 0 for one that is not fitted.</param>
internal sealed record Metaball(BlendGroup Group, Joint Joint, Vector3 Centre, Vector3 Radii, float Fat)
{
    /// <summary>The axis along its bone. That radius follows the bone's length, and the other two are fitted.</summary>
    public int LongAxis => Group is BlendGroup.LeftArm or BlendGroup.RightArm ? 0 : Joint is Joint.LeftFoot or Joint.RightFoot ? 2 : 1;

    /// <summary>Whether it may also slide forward and back, since a spine is not in the middle of every trunk.</summary>
    public bool Slides => Fat > 0 && Group is BlendGroup.Trunk && Centre.X == 0;

    public Metaball Opposite() =>
        this with
        {
            Group = Group is BlendGroup.LeftArm or BlendGroup.LeftLeg ? Group + 1 : Group,
            Joint = Joint.Opposite(),
            Centre = Centre with { X = -Centre.X },
        };
}
