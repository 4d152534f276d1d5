using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Solving;

/// <summary>Turns an estimate into a motion at true size that starts over the origin, with the camera looking along −Z.</summary>
internal static class Staging
{
    public static Motion Present(Estimate estimate, Track track, Evidence evidence, Contacts contacts, Lens lens, CaptureOptions options)
    {
        var turn = Quat.Aligning(Vec3.UnitY, Vec3.UnitY, estimate.Setting.Camera.CameraFromWorld.Rotation.Inverse() * Vec3.UnitX, Vec3.UnitX);
        estimate = estimate.In(new(turn, -(turn * estimate.Postures[0].WorldFromHips.Translation) with { Y = 0 }));

        var (scale, camera) = (options.Scale, estimate.Setting.Camera.Scaled(options.Scale));
        return new()
        {
            Times = track.Times,
            Skeleton = Build.SkeletonOf(estimate.Setting.Measures, scale),
            Poses = [.. Enumerable.Range(0, track.FrameCount).Select(frame => PostureAt(estimate, frame, track.Times[frame]).ToPose(scale))],
            Observed = [.. evidence.Guesses.Select(guess => guess is not null)],
            Views = [new(track, [.. track.Times.Select(_ => camera)], lens.Source)],
            HeightMetres = options.HeightMetres ?? Build.TypicalHeightMetres,
            HeightSource = options.HeightMetres is null ? Provenance.Typical : Provenance.Given,
            Workings = new(estimate.Setting.Measures, evidence.Leanings, contacts),
        };
    }

    /// <summary>Through an absence the figure glides from where it left to where it returns.</summary>
    private static Posture PostureAt(Estimate estimate, int frame, double seconds)
    {
        var found = Array.BinarySearch(estimate.Frames, frame);
        if (found >= 0 || ~found == 0 || ~found == estimate.Count)
        {
            return estimate.Postures[found >= 0 ? found : Math.Min(~found, estimate.Count - 1)];
        }

        var share = (seconds - estimate.Times[~found - 1]) / (estimate.Times[~found] - estimate.Times[~found - 1]);
        return Posture.Blend(estimate.Postures[~found - 1], estimate.Postures[~found], share * share * (3 - 2 * share));
    }
}
