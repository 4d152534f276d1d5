using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Text;

namespace MocapWeb.Domain.Formats;

/// <summary>A motion's clinical angles, shaped for plots. Lists hold one entry a frame.</summary>
public sealed record AnglesJson(int? Revision, IReadOnlyList<double> Times, IReadOnlyList<bool> Observed, IReadOnlyList<AngleCurve> Angles)
{
    /// <param name="labels">Of the angles that are wanted; none means all.</param>
    /// <exception cref="BadInputException">No angle has one of the labels.</exception>
    public static AnglesJson Of(Motion motion, ExportOptions options, string[] labels)
    {
        if (labels.Except(ClinicalAngle.All.Select(angle => angle.Label)).Any())
        {
            throw new BadInputException($"label must be one of {string.Join(", ", ClinicalAngle.All.Select(angle => angle.Label).Distinct())}.");
        }

        var wanted = ClinicalAngle.All.Where(angle => labels.Length == 0 || labels.Contains(angle.Label));
        var clip = new ExportClip(motion, options);
        return new(
            options.Revision,
            [.. clip.Times.Select(time => Decimals.Round(time, 6))],
            [.. clip.Observed],
            [.. wanted.Select(angle => new AngleCurve(
                angle.Name, angle.Label, angle.Side, [.. clip.Poses.Select(pose => Decimals.Round(angle.Degrees(pose), 2))]))]);
    }
}

/// <param name="Label">The same for both sides.</param>
/// <param name="Side"><c>left</c>, <c>right</c>, or null on the midline.</param>
public sealed record AngleCurve(string Name, string Label, string? Side, IReadOnlyList<double> Degrees);
