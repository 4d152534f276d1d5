using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain;

/// <summary>From 2D keypoints to 3D motion: gathers the evidence, and fits one skeleton to all of it.</summary>
public static class Reconstruction
{
    private const double GatheringShare = 0.2;

    /// <param name="network">The depth prior. Without it, only the tracker's own depth is used.</param>
    public static Motion Solve(Track track, CaptureOptions options, IDepthNetwork? network, IProgress<double>? progress, CancellationToken cancellation)
    {
        options.CheckAnnotations(track);
        var (likeness, leanings) = (new Lazy<PoseLikeness>(() => new(track)), new Leanings(track.FrameCount));
        var shots = new List<(int First, Evidence Evidence, Lens Lens)>();
        foreach (var (first, count) in Shots.Of(track))
        {
            var stretch = track.Part(first, count);
            var (path, lens) = new BackgroundFit(stretch).Solve(Lens.Of(track, options));
            var evidence = new Evidence(stretch, first, path, options, options.Performer?.Measures() ?? Build.Typical(), likeness, network, cancellation);
            if (evidence.Guesses.Any(guess => guess is not null))
            {
                evidence.FindCameras();
                evidence.Leanings.Values.CopyTo(leanings.Values, first * Bone.All.Length);
                shots.Add((first, evidence, lens));
            }
        }

        if (shots.Count == 0)
        {
            throw new BadInputException("Nobody can be seen well enough in this video to follow.");
        }

        // The longest shot measures the performer for all of them.
        var (holds, build, done, solved) = (DepthHolds.Of(options.Annotations, leanings, likeness), options.Performer?.Measures(), 0.0, new List<SolvedShot>());
        foreach (var (first, evidence, lens) in shots.OrderByDescending(shot => shot.Evidence.Guesses.Count(guess => guess is not null)))
        {
            var share = (double)evidence.Guesses.Length / track.FrameCount;
            evidence.Obey(holds.Part(first, evidence.Guesses.Length));
            solved.Add(new ShotSolver(evidence, lens, cancellation).Solve(first, build, part => progress?.Report(double.Lerp(GatheringShare, 1, done + part * share))));
            (build, done) = (build ?? solved[0].Estimate.Setting.Measures, done + share);
        }

        var motion = Staging.Present([.. solved.OrderBy(shot => shot.FirstFrame)], build!, track, options);
        return motion with { Warnings = [.. Warnings.About(motion, solved, options)] };
    }
}
