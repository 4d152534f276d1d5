using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using MocapWeb.Domain.Annotations;

namespace MocapWeb.Api.Schemas;

// These only describe what AnnotationJson reads and writes, a record for each kind.

[Description("Says whether a bone, named by the joint at its start, points toward the camera or away.")]
internal sealed record DepthAnnotation(
    [property: AllowedValues("depth")] string Kind, int View, int Frame, string Bone, DepthDirection Direction, bool LookAlikes = false);

[Description("Says where a joint is, in pixels of the upright video.")]
internal sealed record JointAnnotation(
    [property: AllowedValues("joint")] string Kind, int View, int Frame, string Joint, double X, double Y, bool LookAlikes = false);

[Description("Says that the tracker has left and right the wrong way round.")]
internal sealed record SwapAnnotation([property: AllowedValues("swap")] string Kind, int View, int Frame, int LastFrame, SwapPart Part);

[Description("Says whether a foot stays in its place on the floor.")]
internal sealed record FootAnnotation(
    [property: AllowedValues("foot")] string Kind, int View, int Frame, int LastFrame, Side Foot, [property: AllowedValues("planted", "free")] string State);

[Description("Says which way the body faces in the picture, from this frame on.")]
internal sealed record FacingAnnotation(
    [property: AllowedValues("facing")] string Kind,
    int View,
    int Frame,
    [property: AllowedValues("auto", "toward", "towardRight", "right", "awayRight", "away", "awayLeft", "left", "towardLeft")] string Direction);
