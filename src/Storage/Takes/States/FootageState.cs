using MocapWeb.Domain.Tracks;

namespace MocapWeb.Storage.Takes.States;

/// <summary>What ingest and tracking have found out about the take's frames.</summary>
/// <param name="Views">Of each view's own video; null until they have been tracked.</param>
internal sealed record FootageState(bool HasVideo = false, ViewFrames[]? Views = null, int? FrameCount = null, double? DurationSeconds = null)
{
    public FootageState Tracked(IReadOnlyList<Track> tracks) =>
        Timed(tracks[0].Times) with { Views = [.. tracks.Select(track => new ViewFrames(track.Width, track.Height, track.FrameCount))] };

    /// <summary>The duration runs to the end of the last frame, which is taken to last as long as the average.</summary>
    public FootageState Timed(IReadOnlyList<double> times) =>
        this with { FrameCount = times.Count, DurationSeconds = times.Count < 2 ? 0 : Math.Round(times[^1] * times.Count / (times.Count - 1), 3) };
}
