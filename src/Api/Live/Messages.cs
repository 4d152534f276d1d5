using System.ComponentModel;
using MocapWeb.Api.Annotations;

namespace MocapWeb.Api.Live;

[Description("The hub's `annotated`: the step from one revision to the next.")]
internal sealed record AnnotatedMessage(
    int Revision,
    AnnotationResource? Added,
    Guid? Removed,
    [property: Description("Each `overruledBy` that changed, by its annotation's id.")] Dictionary<Guid, Guid?> Overruled);

[Description("The hub's `retouched`: the poses near an edit, solved again ahead of the whole take.")]
internal sealed record RetouchedMessage(int Revision, int FirstFrame, [property: Description("Packed as by `/poses`.")] byte[] Poses);
