using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Formats.Keypoints;
using MocapWeb.Storage.Takes;
using MocapWeb.Vision.Video;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Stages;

/// <summary>Finds which footage frames a take's options keep. The trackers go by the annotations, so this must be known before they run.</summary>
internal static class Trimming
{
    /// <param name="files">Of the first view.</param>
    /// <param name="needsCount">Without it the range has no end, which saves decoding it.</param>
    public static async Task<FrameRange> RangeOfAsync(Take take, ViewFiles files, bool needsCount, CancellationToken ct)
    {
        var (origin, footage) = (take.Results.Origin, take.Options.Footage);
        var isSame = footage.HasTheFramesOf(origin.Footage);
        if (isSame && take.Views is not null)
        {
            return take.Range;
        }

        var first = origin.First + (isSame ? 0 : await FramesBeforeAsync(files, footage, ct) - await FramesBeforeAsync(files, origin.Footage, ct));
        return needsCount && await CountAsync(files, footage, ct) is { } count ? new(first, count) : new(first);
    }

    private static async Task<int> FramesBeforeAsync(ViewFiles files, FootageOptions footage, CancellationToken ct) =>
        footage.StartSeconds is null or 0 ? 0
        : files.VideoPath is { } path ? await OrNullAsync(async () => await (await VideoSource.OpenAsync(path, footage, ct)).FirstFrameAsync(ct)) ?? 0
        : Enumerable.Range(0, Limit.Frames.Most).TakeWhile(frame => footage.StartsAfter(frame / (footage.FramesPerSecond ?? 1))).Count();

    private static Task<int?> CountAsync(ViewFiles files, FootageOptions footage, CancellationToken ct) => OrNullAsync(async () => files.VideoPath is { } path
        ? (await (await VideoSource.OpenAsync(path, footage, ct)).ListFramesAsync(ct)).Empty.FrameCount
        : ImportedKeypoints.Read(files.KeypointsPath!, ct).ToTrack(footage).FrameCount);

    /// <summary>The tracker names the fault of a new range. An old one without frames never numbered any.</summary>
    private static async Task<int?> OrNullAsync(Func<Task<int>> measure)
    {
        try
        {
            return await measure();
        }
        catch (BadInputException)
        {
            return null;
        }
    }
}
