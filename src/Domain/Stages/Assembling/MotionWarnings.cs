using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Fitting;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using static System.FormattableString;

namespace MocapWeb.Domain.Assembling;

/// <summary>What a user should know before trusting a motion.</summary>
internal static class MotionWarnings
{
    /// <summary>Anything briefer is bridged well enough to go unmentioned.</summary>
    private const double NoticeableSeconds = 0.5;

    private static readonly Dictionary<BodyMeasure, string> BoneNames = new()
    {
        [BodyMeasure.Torso] = "torso",
        [BodyMeasure.Thigh] = "thighs",
        [BodyMeasure.Shin] = "shins",
        [BodyMeasure.UpperArm] = "upper arms",
        [BodyMeasure.Forearm] = "forearms",
    };

    public static IEnumerable<string> About(Motion motion, IReadOnlyList<SolvedShot> shots, CaptureOptions options)
    {
        var times = motion.Times;
        bool ShowsFeet(int frame) => motion.Views.Any(view => view.Track[frame, Keypoint.LeftFoot].Seen || view.Track[frame, Keypoint.RightFoot].Seen);
        double Seconds(Func<int, bool> holds) =>
            Series.Runs(times.Count, holds).Select(run => times[run.Last] - times[run.First] + times.Share(run.Last))
                .Where(seconds => seconds > NoticeableSeconds).Sum();

        if (Seconds(frame => !motion.Observed[frame]) is > 0 and var absent)
        {
            yield return Invariant($"Nobody was seen for {absent:F1} s. The figure holds its pose there, or glides to where the performer returns.");
        }

        if (Seconds(frame => motion.Observed[frame] && !ShowsFeet(frame)) is > 0 and var footless)
        {
            yield return Invariant($"The feet are out of sight for {footless:F1} s. The legs are guessed there, and so is the height above the floor.");
        }

        if (shots.Count > 1)
        {
            var cuts = shots.Select(shot => shot.FirstFrame).Order().Skip(1).Select(frame => Invariant($"{times[frame]:F1} s")).ToArray();
            yield return $"The performer jumps across the picture, as at a cut, at {string.Join(", ", cuts.Take(5))}{(cuts.Length > 5 ? " and later" : "")}. "
                + "Each shot starts where the last one ended.";
        }

        if (shots.Any(solved => solved.Shot.Views[0].Path.Moves.Contains(CameraMove.Travelling)))
        {
            yield return "The camera changes place, so the performer's path comes from planted feet alone and may drift. "
                + "A camera that stays in one spot gives a truer path.";
        }

        if (shots.Any(solved => solved.Shot.Views[0].Path.Moves.Contains(CameraMove.Turning)))
        {
            yield return "The camera seems to pan, tilt or zoom, and with no background to follow, its motion comes from planted feet alone.";
        }

        if (options.Performer is null && BoneNames.Keys.Except(BoneObservability.Of(motion)).Select(measure => BoneNames[measure]).ToArray() is [_, ..] unseen)
        {
            yield return $"Never seen from the side, and so given typical proportions: {string.Join(", ", unseen)}.";
        }
    }
}
