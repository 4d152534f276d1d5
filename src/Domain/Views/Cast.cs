using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Views;

/// <summary>Everybody in one view who might be the performer.</summary>
internal sealed class Cast
{
    private readonly Lazy<Witness[]> mirrored;

    /// <param name="quarterTurns">By which the camera is rolled.</param>
    private Cast(int index, Track track, int quarterTurns, CaptureOptions options, Hearing hearing)
    {
        (Index, Track) = (index, track);
        if (!Enumerable.Range(0, track.FrameCount).Any(track.ShowsPerson))
        {
            (People, mirrored) = ([], new([]));
            return;
        }

        var (path, lens) = new BackgroundFit(track).Solve(Lens.Of(track, options, index));
        Travels = path.Moves.Count(move => move == CameraMove.Travelling) > track.FrameCount / 4;
        var levelFromOwn = new Rigid(Quat.FromRotationVector(Vec3.UnitZ * (quarterTurns * Math.PI / 2)), Vec3.Zero);
        path = new([.. path.Cameras.Select(camera => camera.In(levelFromOwn))], new CameraMove[track.FrameCount]);
        Witness[] Hear(IEnumerable<Track> people) =>
            [.. people.Select(person => hearing.Hear(person, path, lens)).Where(witness => witness.SeenFrames > 0).Select(witness => witness.Levelled())];
        People = Hear(track.Bystanders.Select(other => other.At(track.Times)).Prepend(track.SightingsAlone()).Select(SideSwaps.Repair));
        mirrored = new(() => Hear(People.Take(1).Select(person => Mirror(person.Track))));
    }

    public int Index { get; }

    public Track Track { get; }

    /// <summary>Whether the camera changes place for much of the time.</summary>
    public bool Travels { get; }

    /// <summary>The tracker's own choice comes first.</summary>
    public Witness[] People { get; }

    /// <summary>That choice with left and right traded throughout, as a tracker has them when it takes a back for a front.</summary>
    public Witness[] Mirrored => mirrored.Value;

    /// <summary>The first person's usual direction from hips to shoulders, in the axes of the line of sight.</summary>
    private Vec3 Torso => People is [var first, ..] && first.Guesses.OfType<Depth.PoseGuess>().Select(guess => guess.Bones[Bone.Torso.Index].Direction) is var torsos
        ? new(torsos.Select(torso => torso.X).Median(), torsos.Select(torso => torso.Y).Median(), torsos.Select(torso => torso.Z).Median())
        : default;

    /// <summary>Where the performer stands upright in one view and lies across another, it is that camera which lies on its side.</summary>
    public static Cast[] Of(IReadOnlyList<Track> tracks, CaptureOptions options, Hearing hearing)
    {
        const double Plainly = 0.7;
        Cast[] casts = [.. tracks.Select((track, index) => new Cast(index, track, 0, options, hearing))];
        return casts.All(cast => -cast.Torso.Y < Plainly) ? casts : Array.ConvertAll(casts, cast =>
            cast.Torso is var torso && double.Hypot(torso.X, torso.Y) > Plainly && (int)Math.Round(Math.Atan2(torso.X, -torso.Y) / (Math.PI / 2)) is not 0 and var turns
                ? new(cast.Index, cast.Track, turns, options, hearing)
                : cast);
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
