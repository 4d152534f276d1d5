using MocapWeb.Domain.Annotations;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Motions;

namespace MocapWeb.Api.Reviews;

/// <summary>Where a drag was carried, at each of a run of the take's frames.</summary>
internal sealed record PropagatedPath(Guid Id, int FirstFrame, double[][] Places)
{
    public int[] Reach => [FirstFrame, FirstFrame + Places.Length - 1];

    /// <summary>For each standing drag that matching took beyond its own frame.</summary>
    public static IEnumerable<PropagatedPath> Of(LoadedMotion motion, IReadOnlyList<StoredAnnotation> standing)
    {
        var byJoint = standing.Select(item => item.Annotation).OfType<JointDrag>().ToLookup(drag => drag.Joint);
        foreach (var item in standing)
        {
            if (item.Annotation is JointDrag drag && motion.Carries.Of(drag)?.Between(drag, byJoint[drag.Joint]) is { Places.Count: > 1 } carry
                && motion.Motion.Views.FirstOrDefault(view => view.Index == drag.View) is { } view
                && Enumerable.Range(carry.FirstFrame, carry.Places.Count).Select(view.TakeFrame)
                    .OfType<int>().ToArray() is [var first, .., var last])
            {
                yield return new(item.Id, first,
                [
                    .. Enumerable.Range(first, last - first + 1)
                        .Select(frame => carry.Places[Math.Clamp((view.VideoFrame(frame) ?? 0) - carry.FirstFrame, 0, carry.Places.Count - 1)])
                        .Select(place => new[] { Math.Round(place.X, 1), Math.Round(place.Y, 1) }),
                ]);
            }
        }
    }
}
