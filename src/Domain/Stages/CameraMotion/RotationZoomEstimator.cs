using MathNet.Numerics.LinearAlgebra;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Options;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.CameraMotion;

/// <summary>
/// Each frame's rotation and zoom from the scenery. A frame is tied to a reference frame and not to the one before,
/// so error piles up only from reference to reference.
/// </summary>
internal sealed class RotationZoomEstimator(Track track, CameraMotionOptions options)
{
    private readonly double diagonal = double.Hypot(track.Width, track.Height);

    /// <summary>Of the references that lie before the track's start, only the first frame's own has a known place.</summary>
    private readonly BackgroundMatch?[] matches = [.. Enumerable.Range(0, track.FrameCount).Select(frame =>
        track.Background?[frame] is { } match && (match.FramesBack <= frame || match.FramesBack - frame == track.Background[0]?.FramesBack) ? match : null)];

    /// <summary>The path, starting at the origin and looking along −Z, and the lens with what a turn has shown of it.</summary>
    public (CameraPath Path, FocalPrior Lens) Solve(FocalPrior lens)
    {
        int[] all = [.. Enumerable.Range(0, track.FrameCount)];
        CameraMove[] moves = [.. all.Select(frame => frame == 0 || matches[frame] is not null ? CameraMove.Known : CameraMove.Unseen)];
        if (all.Count(frame => matches[frame] is { } match && Reach(match) > options.StillReach) <= all.Length / 50)
        {
            return (new([.. all.Select(_ => First(lens.FocalPixels) with { Optics = lens.Optics })], moves), lens);
        }

        var (cameras, misses) = Follow(lens.FocalPixels, all, zooms: true);
        if (cameras.Max(camera => (camera.CameraFromWorld.Rotation * cameras[0].CameraFromWorld.Rotation.Inverse()).ToRotationVector().Length)
            > options.TellingTurnRadians)
        {
            var measured = lens.Known(lens.IsKnown ? lens.FocalPixels : MeasureFocal(lens));
            (cameras, misses) = Follow(measured.FocalPixels, all, zooms: true);
            lens = Travels(misses).Contains(true) ? lens : measured;
        }

        if (Travels(misses) is var travels && travels.Contains(true))
        {
            // Moving closer looks much like zooming, and people who walk with a camera seldom zoom.
            cameras = Follow(lens.FocalPixels, all, zooms: false).Cameras;
            moves = [.. all.Select(frame => travels[frame] ? CameraMove.Travelling : moves[frame])];
        }

        return (new([.. cameras.Select(camera => camera with { Optics = lens.Optics })], moves), lens);
    }

    private Camera First(double focalPixels) => new(track.Width, track.Height, focalPixels, new(default(CameraEuler).CameraFromWorld, Vec3.Zero));

    private double Reach(BackgroundMatch match) => match.Points.Average(point => double.Hypot(point.Z - point.X, point.W - point.Y)) / diagonal;

    /// <summary>Parallax takes a while to show after each new reference, so a frame is judged by the worst of those around it.</summary>
    private bool[] Travels(double[] misses)
    {
        bool Slides(int frame) =>
            matches[frame] is { } match
                && (misses[frame] > options.TravelMiss || (match.Agreement < options.TravelAgreement && Reach(match) > 10 * options.StillReach));
        var sliding = Viterbi.Decide(misses.Length, frame => (Slides(frame) ? 2 : -1) * track.Times.Share(frame) / options.TravelSeconds, changeCost: 0.5);
        return [.. misses.Select((_, frame) => track.Times.Around(frame, options.TravelSeconds / 3).Any(other => sliding[other.Index]))];
    }

    /// <summary>A turn bends the picture more at its edges the wider the lens is; this finds the lens that explains the bending.</summary>
    private double MeasureFocal(FocalPrior lens)
    {
        const int MostFrames = 60;
        var references = matches.Select((match, frame) => frame - (match?.FramesBack ?? 0) is var reference && reference < frame ? reference : 0).ToHashSet();
        int[] frames = [.. Enumerable.Range(0, matches.Length).Where(frame => references.Contains(frame) || frame % (matches.Length / MostFrames + 1) == 0)];
        double Cost(double logRatio)
        {
            var misses = Follow(lens.FocalPixels * Math.Exp(logRatio), frames, zooms: true).Misses;
            return options.IndependentPoints * Math.Log(frames.Average(frame => misses[frame] * misses[frame]) + options.PointSigma * options.PointSigma / 25)
                + Math.Pow(logRatio / lens.LogSigma, 2);
        }

        var coarse = Enumerable.Range(-3, 12).Select(step => 0.25 * step).MinBy(Cost);
        var fine = Enumerable.Range(-2, 5).Select(step => coarse + 0.06 * step).MinBy(Cost);
        return lens.FocalPixels * Math.Exp(Enumerable.Range(-2, 5).Select(step => fine + 0.015 * step).MinBy(Cost));
    }

    /// <summary>The cameras of some frames, which must include their references, and each one's root mean square miss.</summary>
    private (Camera[] Cameras, double[] Misses) Follow(double focalPixels, int[] frames, bool zooms)
    {
        var (cameras, misses, last) = (new Camera[matches.Length], new double[matches.Length], First(focalPixels));
        foreach (var frame in frames)
        {
            (last, misses[frame]) = matches[frame] is { } match
                ? Fit(match.FramesBack > frame ? First(focalPixels) : cameras[frame - match.FramesBack], match, zooms) : (last, 0);
            cameras[frame] = last;
        }

        return (cameras, misses);
    }

    /// <summary>Gauss–Newton over a turn about the camera's own axes and the logarithm of its zoom.</summary>
    private (Camera Camera, double Miss) Fit(Camera reference, BackgroundMatch match, bool zooms)
    {
        var (camera, miss) = (reference, 0.0);
        Vec3[] rays = [.. match.Points.Select(point => reference.RayThrough(point.X, point.Y))];
        for (var iteration = 0; iteration < 4; iteration++)
        {
            var (jacobian, errors) = (Matrix<double>.Build.Dense(2 * rays.Length, 4), Vector<double>.Build.Dense(2 * rays.Length));
            for (var row = 0; row < errors.Count; row++)
            {
                var (ray, point, axis) = (camera.CameraFromWorld * rays[row / 2], match.Points[row / 2], row % 2);
                var projected = camera.FocalPixels * ray[axis] / ray.Z;
                var turn = ray.Cross(Vec3.Axes[axis] with { Z = -ray[axis] / ray.Z }) * (camera.FocalPixels / ray.Z);
                errors[row] = (axis == 0 ? point.Z - camera.Width / 2.0 : point.W - camera.Height / 2.0) - projected;
                jacobian.SetRow(row, [turn.X, turn.Y, turn.Z, zooms ? projected : 0]);
            }

            var step = (jacobian.TransposeThisAndMultiply(jacobian) + Matrix<double>.Build.DenseIdentity(4)).Solve(jacobian.TransposeThisAndMultiply(errors));
            var rotation = (Quat.FromRotationVector(new(step[0], step[1], step[2])) * camera.CameraFromWorld.Rotation).Normalised();
            (camera, miss) = (camera with { FocalPixels = camera.FocalPixels * Math.Exp(step[3]), CameraFromWorld = new(rotation, Vec3.Zero) },
                errors.L2Norm() / Math.Sqrt(rays.Length) / diagonal);
        }

        return (camera, miss);
    }
}
