using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Views;

/// <summary>Solves a take of one video, shot by shot. Its camera may move.</summary>
internal static class OneView
{
    private const double GatheringShare = 0.2;

    public static Motion Solve(Track track, CaptureOptions options, EvidenceGatherer gatherer, Action<double> progress, CancellationToken cancellation)
    {
        var (likeness, leanings, lens) = (new Lazy<PoseLikeness>(() => new(track)), new Leanings(track.FrameCount), Lens.Of(track, options, view: 0));
        var shots = new List<(int First, ViewEvidence Evidence)>();
        foreach (var (first, count) in Shots.Of(track))
        {
            var stretch = SideSwaps.Repair(track.Part(first, count));
            var (path, shown) = new BackgroundFit(stretch).Solve(lens);
            if (gatherer.Gather(stretch, first, path, shown, options.Annotations, likeness) is { SeenFrames: > 0 } gathered)
            {
                shots.Add((first, gatherer.AskFeet(gathered.Levelled())));
                shots[^1].Evidence.Leanings.Values.CopyTo(leanings.Values, first * Bone.All.Length);
            }
        }

        if (shots.Count == 0)
        {
            throw new BadInputException(
                "Nobody can be seen well enough in this video to follow. If it shows a costume, a puppet or a very small figure, "
                + "try the tracker silhouette or keyframes.");
        }

        // The longest shot measures the performer for all of them.
        var (holds, build) = (DepthHolds.Of(options.Annotations, leanings, likeness), options.Performer?.Measures());
        var (done, solved) = (0.0, new List<SolvedShot>());
        foreach (var (first, gathered) in shots.OrderByDescending(shot => shot.Evidence.SeenFrames))
        {
            var share = (double)gathered.Track.FrameCount / track.FrameCount;
            var evidence = new Evidence([gathered.Obeying(holds.Part(first, gathered.Track.FrameCount))])
            {
                Marks = Evidence.MarksFrom(first, options.Annotations),
                Scale = options.Scale,
            };
            solved.Add(new ShotSolver(evidence, cancellation).Solve(first, build, part => progress(double.Lerp(GatheringShare, 1, done + part * share))));
            (build, done) = (build ?? solved[0].Estimate.Setting.Measures, done + share);
        }

        var motion = MotionAssembly.Of([.. solved.OrderBy(shot => shot.FirstFrame)], build!, [new(track, [], lens.Source)], options);
        return motion with { Warnings = [.. track.Warnings, .. Warnings.About(motion, solved, options)] };
    }
}
