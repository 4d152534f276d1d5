using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Annotations;

/// <summary>The propagated corrections of one take's drags. Each depends only on its own drag and on the video.</summary>
public sealed class Carries
{
    public Dictionary<(int View, int Frame, Joint Joint, double X, double Y), Carry> Found { get; init; } = [];

    public Carry? Of(JointDrag drag) => Found.GetValueOrDefault(KeyOf(drag));

    public void Add(JointDrag drag, Carry carry) => Found[KeyOf(drag)] = carry;

    /// <summary>A view's standing drags that have yet to be matched.</summary>
    public JointDrag[] Missing(IEnumerable<Annotation> annotations, int view) =>
        [.. Annotation.Standing<JointDrag>(annotations).Where(drag => drag.View == view && Of(drag) is null).DistinctBy(KeyOf)];

    /// <summary>The same annotations, each drag with its carry if that is known.</summary>
    public IReadOnlyList<Annotation> Attach(IEnumerable<Annotation> annotations) =>
        [.. annotations.Select(annotation => annotation is JointDrag drag ? drag with { Carry = Of(drag) } : annotation)];

    private static (int, int, Joint, double, double) KeyOf(JointDrag drag) => (drag.View, drag.Frame, drag.Joint, drag.X, drag.Y);
}
