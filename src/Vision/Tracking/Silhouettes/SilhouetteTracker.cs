using System.Numerics;
using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Tracking.Silhouettes.Segmentation;
using MocapWeb.Vision.Tracking.Silhouettes.Sequence;

namespace MocapWeb.Vision.Tracking.Silhouettes;

/// <summary>Follows one upright figure by fitting a ten-part body to its silhouettes. It uses no network.</summary>
internal sealed class SilhouetteTracker : ITracker
{
    private const double OpeningShare = 0.3;

    public SilhouetteOptions Options { get; init; } = new();

    /// <exception cref="BadInputException">The camera moves, no figure does, or a background picture or mask video does not fit.</exception>
    public Task<Track> TrackAsync(TrackerInput input, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        FollowAsync(input, null, null, progress, cancellation);

    /// <summary>The other views' joints seed and anchor belief propagation, and settle which way the body faces and which side is which.</summary>
    public async Task<Track?> TrackAgainAsync(TrackerInput input, Track found, Track expected, CancellationToken cancellation = default) =>
        await FollowAsync(input with { KeptPath = null }, found.WithoutSightings(), expected, null, cancellation);

    private async Task<Track> FollowAsync(TrackerInput input, Track? track, Track? expected, IProgress<double>? progress,
        CancellationToken cancellation)
    {
        var (video, inputs) = (input.Video, SilhouetteInputs.Among(input.SideFiles));
        var reader = await SilhouetteReader.OpenAsync(
            video, inputs, Options.Segmentation, share => progress?.Report(OpeningShare * share), cancellation);
        track ??= new Track(video.Width, video.Height, reader.Times) { FocalLengthMillimetres = video.FocalLengthMillimetres };
        var scale = new Vector2((float)video.Width / reader.Size.Width, (float)video.Height / reader.Size.Height);
        var longSide = Math.Max(reader.Size.Width, reader.Size.Height);
        var tracker = new SequentialTracker(
            reader.Times, focalPixels: longSide, expected is null ? null : new(expected, scale), Options.Sequence, cancellation);
        var builder = new TrackBuilder(track, scale, tracker, knowsSides: expected is not null, Options.Sequence);
        using var outlines = input.KeptPath is { } kept ? new OutlineFile(kept(OutlineFile.Name), reader.Size) : null;
        await foreach (var silhouette in reader.ReadAsync(cancellation))
        {
            outlines?.Add(silhouette);
            builder.Take(silhouette);
            progress?.Report(double.Lerp(OpeningShare, 1, (silhouette.Frame + 1 - 0.6 * builder.Waiting) / track.FrameCount));
        }

        if (expected is null && !Enumerable.Range(0, track.FrameCount).Any(track.ShowsPerson))
        {
            throw new BadInputException(inputs.MaskPath is null
                ? "No figure stands out from the background of this video. " +
                    "If it hardly moves, bring a picture of the scene without it, or a mask video."
                : "No figure was found in the mask video. It must be white on the performer and black elsewhere.");
        }

        outlines?.Commit();
        track.Warnings = builder.PoorShare <= Options.MostPoorShare ? [] :
        [
            $"The silhouette does not look like one upright body in {(int)(100 * builder.PoorShare)}% of its frames, so the pose there is a guess." +
            (inputs is (null, null) ? " If the silhouette is at fault, bring a picture of the scene with nobody in it, or a mask video." : ""),
        ];
        return track;
    }
}
