using System.Numerics;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Shapes.Metaballs;

/// <summary>Metaballs of one part add their fields, and so melt into each other. Parts only meet.</summary>
internal enum Part
{
    Trunk, Head, Features, LeftArm, RightArm, LeftLeg, RightLeg,
}

/// <summary>An ellipsoid that rides on a joint's bone, as it lies in the rest pose of the <see cref="TypicalBody"/>.</summary>
/// <param name="Radii">In metres, of the surface that it would have alone.</param>
/// <param name="Fat">How strongly it grows with the body's stoutness; 0 for one that is not fitted.</param>
internal sealed record Metaball(Part Part, Joint Joint, Vector3 Centre, Vector3 Radii, float Fat)
{
    /// <summary>The axis along its bone. That radius follows the bone's length, and the other two are fitted.</summary>
    public int LongAxis => Part is Part.LeftArm or Part.RightArm ? 0 : Joint is Joint.LeftFoot or Joint.RightFoot ? 2 : 1;

    /// <summary>Whether it may also slide forward and back, since a spine is not in the middle of every trunk.</summary>
    public bool Slides => Fat > 0 && Part is Part.Trunk && Centre.X == 0;

    public Metaball Opposite() =>
        this with { Part = Part is Part.LeftArm or Part.LeftLeg ? Part + 1 : Part, Joint = Joint.Opposite(), Centre = Centre with { X = -Centre.X } };
}
