using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.ExemplarTracking;
using MocapWeb.Domain.Marking;
using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Neural;
using MocapWeb.Vision.Tracking.Keyframes.Features;
using MocapWeb.Vision.Tracking.Keyframes.Transfer;

namespace MocapWeb.Vision.Tracking.Keyframes;

/// <summary>
/// Follows any figure from joints that the user marks on a few frames: Loy, Eriksson, Sullivan and Carlsson (2004).
/// The video is analysed once, into a <see cref="ShapeFile"/>, from which each new set of marks is transferred.
/// </summary>
internal sealed class KeyframeTracker : ITracker
{
    private const double AnalysisShare = 0.7, TransferShare = 0.25;

    private const string PickIsUnused =
        $"The keyframe tracker followed whatever moves most, since a picked point does not show it the figure. {FigureBox.Advice}";

    public KeyframeOptions Options { get; init; } = new();

    public bool Heeds(Annotation annotation) => MarkedFrames.IsMark(annotation);

    /// <returns>Until there are enough marks, a track with nobody in it that says what it <see cref="Track.WaitsFor"/>.</returns>
    public async Task<Track> TrackAsync(TrackerInput input, IProgress<double>? progress, CancellationToken cancellation)
    {
        var scratch = input.KeptPath is null ? Directory.CreateTempSubdirectory("mocapweb-") : null;
        try
        {
            var path = input.KeptPath?.Invoke(ShapeFile.Name) ?? Path.Join(scratch!.FullName, ShapeFile.Name);
            using (var kept = ShapeFile.Open(path))
            {
                if (kept?.Summary.Footage != input.Footage)
                {
                    await new FeatureExtraction(input.Video, Options.Features, share => progress?.Report(AnalysisShare * share), cancellation)
                        .WriteAsync(path);
                }
            }

            using var shapes = ShapeFile.Open(path)!;
            var track = new Track(input.Video.Width, input.Video.Height, shapes.Times)
            {
                FocalLengthMillimetres = input.Video.FocalLengthMillimetres,
            };
            foreach (var mark in input.Annotations)
            {
                BadInputException.Naming("A mark", () => (mark with { View = 0 }).CheckAgainst([(track.Width, track.Height, track.FrameCount)]));
            }

            var marks = new MarkedFrames(shapes, input.Annotations);
            if ((track.WaitsFor = marks.Need) is null)
            {
                track.Warnings =
                    [.. new[] { marks.Shortfall, input.Footage is { Person: not null, Box: null } ? PickIsUnused : null }.OfType<string>()];
                TransferMarks(shapes, marks.Keys, track, share => progress?.Report(AnalysisShare + TransferShare * share), cancellation);
            }

            return track;
        }
        finally
        {
            scratch?.Delete(recursive: true);
        }
    }

    private void TransferMarks(
        ShapeFile shapes, IReadOnlyList<EdgeTemplate> keys, Track track, Action<double> progress, CancellationToken cancellation)
    {
        var patches = new PatchRefinement(shapes, keys, Options.Transfer);
        TransferredFrame[] frames = [.. JointTransfer.Transfer(shapes, keys, Options.Transfer, progress, cancellation).Select(frame =>
        {
            cancellation.ThrowIfCancellationRequested();
            return patches.Refine(frame);
        })];
        foreach (var (frame, pose, _, confidence) in CrossingLimbs.Untangle(frames, shapes.Times, Options.Transfer))
        {
            foreach (var (joint, place) in pose.Select(shapes.Windows[frame].ToPicture).Index())
            {
                var inside = place.X >= 0 && place.X < track.Width && place.Y >= 0 && place.Y < track.Height;
                track[frame, Stick.KeypointOf(joint)] = new(place.X, place.Y, inside ? confidence[Stick.HalfOf(joint)] : 0);
            }
        }

        var prior = DepthNetwork.Shared;
        KeyPoseInterpolation.Interpolate(track, [.. keys.Select(key => key.Frame)], prior, cancellation);
    }
}
