using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Views;

/// <summary>Everybody in one view who might be the performer.</summary>
internal sealed class Cast
{
    private readonly Lazy<Witness[]> mirrored;

    public Cast(int index, Track track, CaptureOptions options, Hearing hearing)
    {
        (Index, Track) = (index, track);
        if (!Enumerable.Range(0, track.FrameCount).Any(track.ShowsPerson))
        {
            (People, mirrored) = ([], new([]));
            return;
        }

        var (path, lens) = new BackgroundFit(track).Solve(Lens.Of(track, options, index));
        Travels = path.Moves.Count(move => move == CameraMove.Travelling) > track.FrameCount / 4;
        path = path with { Moves = new CameraMove[track.FrameCount] };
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
