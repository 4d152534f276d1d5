using static System.FormattableString;

namespace MocapWeb.Domain.Motions;

/// <summary>How well one view of a take went with the rest.</summary>
/// <param name="ErrorPixels">See <see cref="Reprojection.ErrorOf"/>.</param>
/// <param name="Text">Its offset and error in plain words.</param>
public sealed record ViewReport(double? ErrorPixels, string Text)
{
    /// <summary>In metres at the body. The tracker's own error is about a centimetre.</summary>
    private const double Good = 0.02, Fair = 0.04;

    public static ViewReport Of(Motion motion, MotionView view)
    {
        var start = Math.Abs(view.OffsetSeconds) < 0.0005
            ? "Started with the first view"
            : Invariant($"Started {Math.Abs(view.OffsetSeconds):F3} s {(view.OffsetSeconds > 0 ? "after" : "before")} the first view");
        var timing = view.OffsetSource switch
        {
            OffsetSource.First => "Sets the take's time",
            OffsetSource.Given => $"{start}, as given",
            OffsetSource.Sound => $"{start}, by the sound",
            _ => $"{start}, by the movement",
        };
        if (Reprojection.ErrorOf(motion, view) is not var (pixels, metres))
        {
            return new(null, $"{timing}. It shows the performer in none of the take's frames.");
        }

        var verdict = metres < Good ? "a good fit" : metres < Fair ? "a fair fit" : "a poor fit; check its overlay and its offset";
        return new(pixels, Invariant($"{timing}. The skeleton lies typically {pixels:F1} px ({metres * 100:F1} cm) from its joints: {verdict}."));
    }
}
