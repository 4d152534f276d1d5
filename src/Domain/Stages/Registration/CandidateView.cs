using MathNet.Numerics.Statistics;
using MocapWeb.Domain.CameraMotion;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Options;
using MocapWeb.Domain.Repair;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Registration;

/// <summary>A view that has yet to be matched with the others, and everybody in it who might be the performer.</summary>
internal sealed class CandidateView
{
    private readonly Lazy<LiftedView[]> mirrored;

    /// <param name="quarterTurns">By which the camera is rolled.</param>
    private CandidateView(
        int index, Track track, int quarterTurns, CaptureOptions capture, ViewLifter lifter, CameraMotionOptions cameraMotion, RepairOptions repair)
    {
        (Index, Track) = (index, track);
        if (!Enumerable.Range(0, track.FrameCount).Any(track.ShowsPerson))
        {
            (People, mirrored) = ([], new([]));
            return;
        }

        var (path, lens) = new RotationZoomEstimator(track, cameraMotion).Solve(FocalPrior.Of(track, capture, index));
        Travels = path.Moves.Count(move => move == CameraMove.Travelling) > track.FrameCount / 4;
        var levelFromOwn = new Rigid(Quat.FromRotationVector(Vec3.UnitZ * (quarterTurns * Math.PI / 2)), Vec3.Zero);
        path = new([.. path.Cameras.Select(camera => camera.In(levelFromOwn))], new CameraMove[track.FrameCount]);
        LiftedView[] Gather(IEnumerable<Track> people) =>
            [.. people.Select(person => lifter.Lift(person, path, lens))
                .Where(gathered => gathered.SeenFrames > 0).Select(gathered => gathered.Levelled())];
        People = Gather(track.Bystanders.Select(other => other.At(track.Times)).Prepend(track).Select(person => SideSwaps.Repair(person, repair)));
        mirrored = new(() => Gather(People.Take(1).Select(person => Mirror(person.Track))));
    }

    public int Index { get; }

    public Track Track { get; }

    /// <summary>Whether the camera changes place for much of the time.</summary>
    public bool Travels { get; }

    /// <summary>The tracker's own choice comes first.</summary>
    public LiftedView[] People { get; }

    /// <summary>That choice with left and right traded throughout, as a tracker has them when it takes a back for a front.</summary>
    public LiftedView[] Mirrored => mirrored.Value;

    /// <summary>The first person's usual direction from hips to shoulders, in the axes of the line of sight.</summary>
    private Vec3 Torso => People is [var first, ..]
        && first.Poses.OfType<Lifting.LiftedPose>().Select(pose => pose.Bones[KeypointSegment.Torso.Index].Direction) is var torsos
        ? new(torsos.Select(torso => torso.X).Median(), torsos.Select(torso => torso.Y).Median(), torsos.Select(torso => torso.Z).Median())
        : default;

    /// <summary>Where the performer stands upright in one view and lies across another, it is that camera which lies on its side.</summary>
    public static CandidateView[] Of(
        IReadOnlyList<Track> tracks, CaptureOptions capture, ViewLifter lifter, CameraMotionOptions cameraMotion, RepairOptions repair)
    {
        const double Plainly = 0.7;
        CandidateView[] candidates = [.. tracks.Select((track, index) => new CandidateView(index, track, 0, capture, lifter, cameraMotion, repair))];
        return candidates.All(candidate => -candidate.Torso.Y < Plainly) ? candidates : Array.ConvertAll(candidates, candidate =>
            candidate.Torso is var torso && double.Hypot(torso.X, torso.Y) > Plainly
                && (int)Math.Round(Math.Atan2(torso.X, -torso.Y) / (Math.PI / 2)) is not 0 and var turns
                ? new(candidate.Index, candidate.Track, turns, capture, lifter, cameraMotion, repair)
                : candidate);
    }

    private static Track Mirror(Track track)
    {
        var copy = track.SightingsAlone();
        for (var frame = 0; frame < copy.FrameCount; frame++)
        {
            SideSwaps.Swap(copy, frame, SideSwaps.Groups[0]);
        }

        return copy;
    }
}
