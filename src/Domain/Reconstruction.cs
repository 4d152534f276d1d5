using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Solving.Terms;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain;

/// <summary>From 2D keypoints to 3D motion: gathers the evidence, and fits one skeleton to all of it.</summary>
public static class Reconstruction
{
    /// <summary>The first pass has no floor. Each later one reads the floor, contacts, flights and pace off the one before.</summary>
    private const int Passes = 3;

    private const int MostIterations = 10;

    /// <param name="network">The depth prior. Without it, only the tracker's own depth is used.</param>
    public static Motion Solve(Track track, CaptureOptions options, IDepthNetwork? network, IProgress<double>? progress, CancellationToken cancellation)
    {
        options.CheckAnnotations(track);
        var (lens, likeness) = (Lens.Of(track, options), new Lazy<PoseLikeness>(() => new(track)));
        var setting = new Setting(Build.Typical(), new(track.Width, track.Height, lens.FocalPixels, Rigid.Identity), default);
        var evidence = new Evidence(track, 0, options, setting, likeness, network, cancellation);
        if (evidence.Guesses.All(guess => guess is null))
        {
            throw new BadInputException("Nobody can be seen well enough in this video to follow.");
        }

        evidence.Obey(DepthHolds.Of(options.Annotations, evidence.Leanings, likeness));
        var cameraFromWorld = Quat.Aligning(Vec3.UnitY, Upright.Estimate(evidence.Guesses, setting.Camera), Vec3.UnitX, Vec3.UnitX);
        var estimate = FirstEstimate.From(track.Times, evidence.Guesses, setting with { Camera = setting.Camera with { CameraFromWorld = new(cameraFromWorld, Vec3.Zero) } });

        Estimate Fit(int pass, IEnumerable<ITerm> terms)
        {
            progress?.Report((pass + 1.0) / (Passes + 1));
            ITerm[] all = [.. terms, new BuildTerm(), new LensTerm(lens), new UprightTerm(Upright.Estimate(evidence.Guesses, estimate.Setting.Camera))];
            return new Solver(all, MostIterations, cancellation).Fit(estimate, share => progress?.Report((pass + 1 + share) / (Passes + 1)));
        }

        var contacts = evidence.Feet.Planted();
        estimate = Fit(0, evidence.FirstTerms());
        estimate = estimate.In(FloorFinder.Find(estimate, contacts).LevelFromWorld());
        for (var pass = 1; pass < Passes; pass++)
        {
            contacts = evidence.Feet.OnFloor(estimate);
            estimate = Fit(pass, evidence.Terms(estimate, contacts));
            estimate = estimate.In(estimate.Setting.Floor.LevelFromWorld());
        }

        return Staging.Present(estimate, track, evidence, contacts, lens, options);
    }
}
