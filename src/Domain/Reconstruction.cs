using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Solving.Terms;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain;

/// <summary>From 2D keypoints to 3D motion: gathers the evidence, and fits one skeleton to all of it.</summary>
public static class Reconstruction
{
    private const double Gravity = 9.81;
    private const double DepthWeight = 1, AcrossWeight = 0.5, TrackerWeight = 0.3;
    private const int Passes = 3, MostIterations = 10;

    /// <param name="network">The depth prior. Without it, only the tracker's own depth is used.</param>
    public static Motion Solve(Track track, CaptureOptions options, IDepthNetwork? network, IProgress<double>? progress, CancellationToken cancellation)
    {
        var (clean, lens) = (SideSwaps.Repair(track), Lens.Of(track, options));
        var scale = (options.HeightMetres ?? Build.TypicalHeightMetres) / Build.TypicalHeightMetres;
        var setting = new Setting(Build.Typical(), new(track.Width, track.Height, lens.FocalPixels, Rigid.Identity), default);

        var trackers = TrackerDepth.Guess(clean, setting.Camera);
        PoseGuess?[] Guess(Setting known) => network is null
            ? DepthSigns.Choose(clean, known.Camera, trackers, null, known.Measures)
            : DepthSigns.Choose(clean, known.Camera, DepthPrior.Guess(clean, known.Camera, network, cancellation), trackers, known.Measures);
        var guesses = Guess(setting);
        if (guesses.All(guess => guess is null))
        {
            throw new BadInputException("Nobody can be seen well enough in this video to follow.");
        }

        var cameraFromWorld = Quat.Aligning(Vec3.UnitY, Upright.Estimate(guesses, setting.Camera), Vec3.UnitX, Vec3.UnitX);
        var estimate = FirstEstimate.From(track.Times, guesses, setting with { Camera = setting.Camera with { CameraFromWorld = new(cameraFromWorld, Vec3.Zero) } });

        var finder = new ContactFinder(clean, guesses);
        var (contacts, airborne, pace) = (finder.Planted(), new bool[track.FrameCount], Pace.Unknown);
        for (var pass = 0; pass < Passes; pass++)
        {
            if (pass > 0)
            {
                estimate = estimate.In((pass == 1 ? FloorFinder.Find(estimate, contacts) : estimate.Setting.Floor).LevelFromWorld());
                contacts = finder.OnFloor(estimate);
                airborne = Flights.Find(estimate, contacts, track.FrameCount, Gravity / scale);
                pace = Pace.Of(estimate);
            }

            ITerm[] terms =
            [
                new ReprojectionTerm(clean, guesses),
                new BoneGuessTerm(guesses, DepthWeight, AcrossWeight),
                .. network is null ? [] : new[] { new BoneGuessTerm(trackers, TrackerWeight, 0) },
                new JointRangeTerm(),
                new AngleSmoothnessTerm(),
                new AccelerationTerm(pace),
                new MomentumTerm(airborne, Gravity / scale),
                new FootContactTerm(contacts),
                .. pass == 0 ? [] : new[] { new FloorTerm(contacts) },
                new BuildTerm(),
                new LensTerm(lens),
                new UprightTerm(Upright.Estimate(guesses, estimate.Setting.Camera)),
            ];
            estimate = new Solver(terms, MostIterations, cancellation).Fit(estimate, share => progress?.Report((pass + share) / Passes));
            progress?.Report((pass + 1.0) / Passes);
        }

        return Staging.Present(estimate, track, guesses, lens, options);
    }
}
